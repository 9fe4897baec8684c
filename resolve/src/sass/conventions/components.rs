//! The `<style>` blocks of Vue, Svelte and Astro components, on by the file's extension.

use std::ops::Range;
use std::path::Path;

use tercet_syntax::Language;

pub(in crate::sass) fn is_component(file: &Path) -> bool {
    file.extension().is_some_and(|own| {
        ["vue", "svelte", "astro"].iter().any(|known| own.eq_ignore_ascii_case(known))
    })
}

#[derive(Debug, PartialEq)]
pub(in crate::sass) struct Block {
    pub(in crate::sass) range: Range<usize>,
    pub(in crate::sass) language: Language,
    pub(in crate::sass) is_postcss: bool,
}

/// The blocks in a syntax that Tercet reads. One must start a line or follow a tag, so that the word in a
/// string is not taken for one, and in Vue it must lie outside the template.
pub(in crate::sass) fn blocks(file: &Path, text: &str) -> Vec<Block> {
    let has_extension =
        |wanted: &str| file.extension().is_some_and(|own| own.eq_ignore_ascii_case(wanted));
    let after = |from: usize, closer: &str| {
        text[from..].find(closer).map_or(text.len(), |length| from + length + closer.len())
    };
    let fence = text.find("---").filter(|&at| {
        has_extension("astro") && text[..at].trim_matches(['\u{feff}', ' ', '\r', '\n']).is_empty()
    });
    let (mut at, mut templates, mut blocks) =
        (fence.map_or(0, |at| after(at + 3, "\n---")), 0_usize, Vec::new());
    while let Some(start) = text[at..].find('<').map(|length| at + length) {
        let rest = &text[start + 1..];
        let name = rest
            .split(|c: char| c.is_whitespace() || matches!(c, '>' | '<'))
            .next()
            .unwrap_or_default();
        at = start + 1;
        if name.starts_with("!--") {
            at = after(at, "-->");
        } else if name == "/template" {
            templates = templates.saturating_sub(1);
        } else if matches!(name, "script" | "style" | "template") {
            at = end_of_tag(text, start);
            let (tag, body) = (&text[start..at], at);
            let before = text[..start].trim_end_matches([' ', '\t', '\u{feff}']);
            if tag.ends_with("/>")
                || name != "template" && !(before.is_empty() || before.ends_with(['\n', '\r', '>']))
            {
                continue;
            } else if name == "template" {
                templates += usize::from(has_extension("vue"));
                continue;
            }
            at = text[body..].find(&format!("</{name}")).map_or(text.len(), |length| body + length);
            let language = attribute(tag, "lang")
                .or_else(|| attribute(tag, "type")?.strip_prefix("text/"))
                .unwrap_or("css");
            let is_postcss = matches!(language, "postcss" | "pcss");
            let language = if is_postcss { Some(Language::Css) } else { language.parse().ok() };
            if let Some(language @ (Language::Css | Language::Scss | Language::Sass)) =
                language.filter(|_| name == "style" && templates == 0)
            {
                blocks.push(Block { range: body..at, language, is_postcss });
            }
        }
    }
    blocks
}

/// The offset after the `>` of the tag at `start`. One within quotes or braces is an attribute's.
fn end_of_tag(text: &str, start: usize) -> usize {
    let (mut quote, mut braces) = (None, 0_usize);
    for (index, byte) in text.bytes().enumerate().skip(start) {
        match (quote, byte) {
            (Some(open), _) if open == byte => quote = None,
            (Some(_), _) => {}
            (None, b'"' | b'\'') => quote = Some(byte),
            (None, b'{') => braces += 1,
            (None, b'}') => braces = braces.saturating_sub(1),
            (None, b'>') if braces == 0 => return index + 1,
            _ => {}
        }
    }
    text.len()
}

fn attribute<'t>(tag: &'t str, name: &str) -> Option<&'t str> {
    let mut words = tag
        .split(|c: char| c.is_whitespace() || "=\"'>".contains(c))
        .filter(|word| !word.is_empty());
    words.find(|word| *word == name).and(words.next())
}

/// A block of the indented syntax with the indentation that all its lines share moved to the end of the line
/// before, so that no offset changes.
pub(in crate::sass) fn unindented(block: &str) -> String {
    let indentation = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let shared = block
        .lines()
        .skip(1)
        .filter(|line| !line.trim().is_empty())
        .map(indentation)
        .min()
        .unwrap_or(0);
    let mut lines = block.split('\n');
    let first = lines.next().unwrap_or_default().to_owned();
    lines.fold(first, |mut all, line| {
        let (moved, rest) = line.split_at(shared.min(indentation(line)));
        let line_end = if all.ends_with('\r') { all.pop().map(|_| "\r\n") } else { None };
        all + moved + line_end.unwrap_or("\n") + rest
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_true_blocks_are_found() {
        let text = "<template><template v-if='a>b'/>\n<style>no</style></template>\n<!--\n<style>no</style> -->\n\
            <script>\n`\n<style>no</style>`</script>\n<style scoped lang='scss'>one</style><style lang=less>no</style>\n\
            <style src='a.css' />\n<style>two</style>";
        let found: Vec<_> = blocks(Path::new("a.vue"), text)
            .into_iter()
            .map(|it| (&text[it.range], it.language))
            .collect();
        assert_eq!(found, [("one", Language::Scss), ("two", Language::Css)]);
    }

    #[test]
    fn unindenting_keeps_offsets() {
        assert_eq!(unindented("\r\n  a\r\n\n    b: c\n"), "  \r\na\r\n  \n  b: c\n");
    }
}
