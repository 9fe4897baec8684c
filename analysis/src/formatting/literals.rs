//! The plain literals of a configuration in JavaScript, TypeScript, JSON5 or JSON. Nothing is run.

use std::ops::Range;

use tercet_project::range_in;
use tercet_project::yaml::Yaml;

/// No option lies deeper, and the bound keeps the recursion short.
const DEEPEST: usize = 16;

pub(super) struct Literals {
    /// The exported object, less all that is not a plain literal.
    pub(super) value: Yaml,
    /// The first thing in it that is not a plain literal.
    pub(super) unread: Option<Range<usize>>,
}

/// `is_script` if the object is exported, and is not the whole text.
pub(super) fn read(text: &str, is_script: bool) -> Literals {
    let mut reader = Reader { text, tokens: tokens(text), next: 0, unread: None };
    if is_script {
        match reader.exported() {
            Some(start) => reader.next = start,
            None => return Literals { value: Yaml::Null, unread: Some(0..0) },
        }
    }
    let value = if reader.peek().is_empty() { None } else { reader.value(0) };
    Literals { value: value.unwrap_or_default(), unread: reader.unread }
}

/// The places of the words, strings and signs of `text`.
fn tokens(text: &str) -> Vec<Range<usize>> {
    let (mut tokens, mut rest) = (Vec::new(), text.trim_start());
    while let Some(first) = rest.chars().next() {
        let is_in_word = |it: char| it.is_alphanumeric() || matches!(it, '_' | '$');
        let after =
            |closer: &str| rest[2..].find(closer).map_or(rest.len(), |at| 2 + at + closer.len());
        let length = match first {
            '/' if rest.starts_with("//") => after("\n"),
            '/' if rest.starts_with("/*") => after("*/"),
            '"' | '\'' | '`' => string_length(rest, first),
            _ if is_in_word(first) => rest.find(|it| !is_in_word(it)).unwrap_or(rest.len()),
            _ => first.len_utf8(),
        };
        let start = text.len() - rest.len();
        tokens.extend((first != '/' || length == 1).then_some(start..start + length));
        rest = rest[length..].trim_start();
    }
    tokens
}

fn string_length(text: &str, quote: char) -> usize {
    let mut characters = text.char_indices().skip(1);
    while let Some((at, character)) = characters.next() {
        match character {
            '\\' => _ = characters.next(),
            _ if character == quote => return at + 1,
            _ => {}
        }
    }
    text.len()
}

struct Reader<'t> {
    text: &'t str,
    tokens: Vec<Range<usize>>,
    next: usize,
    unread: Option<Range<usize>>,
}

impl<'t> Reader<'t> {
    /// The empty string after the last token.
    fn token(&self, index: usize) -> &'t str {
        self.tokens.get(index).map_or("", |range| &self.text[range.clone()])
    }

    fn peek(&self) -> &'t str {
        self.token(self.next)
    }

    fn eat(&mut self, wanted: &str) -> bool {
        let is_there = self.peek() == wanted;
        self.next += usize::from(is_there);
        is_there
    }

    /// The index of the token after the first run of the tokens `wanted`.
    fn after(&self, wanted: &[&str]) -> Option<usize> {
        let is_at =
            |&start: &usize| (start..).zip(wanted).all(|(at, word)| self.token(at) == *word);
        (0..self.tokens.len()).find(is_at).map(|start| start + wanted.len())
    }

    /// Where the exported object starts, as in `export default {`, or in `const a: T = {` if `a` is exported.
    fn exported(&self) -> Option<usize> {
        let start = self
            .after(&["export", "default"])
            .or_else(|| self.after(&["module", ".", "exports", "="]))?;
        // A call such as `defineConfig({...})` only gives the object a type.
        let start = start + if self.token(start + 1) == "(" { 2 } else { 0 };
        if self.token(start) == "{" {
            return Some(start);
        }
        let declared =
            ["const", "let", "var"].iter().find_map(|it| self.after(&[it, self.token(start)]))?;
        let equals = (declared..self.tokens.len()).find(|&at| self.token(at) == "=")?;
        (self.token(equals + 1) == "{").then_some(equals + 1)
    }

    /// `None` for what is not a plain literal, which is then passed over.
    fn value(&mut self, depth: usize) -> Option<Yaml> {
        let start = self.next;
        let value = match self.peek() {
            "{" if depth < DEEPEST => {
                Some(Yaml::Mapping(self.items("}", |it| it.pair(depth)).concat().into()))
            }
            "[" if depth < DEEPEST => {
                Some(Yaml::Sequence(self.items("]", |it| it.value(depth + 1)).into()))
            }
            word if word.starts_with([
                '"', '\'', '`', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9',
            ]) || matches!(word, "true" | "false" | "Infinity") =>
            {
                self.scalar()
            }
            _ => None,
        };
        if depth > 0 && self.peek() == "as" {
            self.next += 2;
        }
        if value.is_some() && (depth == 0 || matches!(self.peek(), "," | "}" | "]")) {
            return value;
        }
        self.skip_item(start)
    }

    fn scalar(&mut self) -> Option<Yaml> {
        let (written, range) = (self.peek(), self.tokens.get(self.next)?.clone());
        let text = match written.chars().next()? {
            quote @ ('"' | '\'' | '`') => {
                written[1..].strip_suffix(quote).filter(|it| !it.contains("${"))?
            }
            first if first.is_alphanumeric() || matches!(first, '_' | '$') => written,
            _ => return None,
        };
        self.next += 1;
        Some(Yaml::Scalar(text.replace("\\\\", "\\").into(), range_in(self.text, range)))
    }

    fn pair(&mut self, depth: usize) -> Option<[Yaml; 2]> {
        let start = self.next;
        match self.scalar().filter(|_| self.eat(":")) {
            Some(key) => Some([key, self.value(depth + 1)?]),
            None => self.skip_item(start),
        }
    }

    /// The items from an opening bracket to its `closer`.
    fn items<T>(&mut self, closer: &str, item: impl Fn(&mut Self) -> Option<T>) -> Vec<T> {
        let (opener, mut items) = (self.next, Vec::new());
        self.next += 1;
        while !self.eat(closer) {
            items.extend(item(self));
            if !self.eat(",") && self.peek() != closer {
                self.unread = self.unread.take().or(self.tokens.get(opener).cloned());
                break;
            }
        }
        items
    }

    /// Passes over the item that begins with the token `start`, up to the `,` or the bracket that ends it.
    fn skip_item<T>(&mut self, start: usize) -> Option<T> {
        self.unread = self.unread.take().or(self.tokens.get(start).cloned());
        let mut depth = 0_usize;
        self.next = start;
        loop {
            match self.peek() {
                "" => return None,
                "," | "}" | "]" | ")" if depth == 0 => return None,
                "{" | "[" | "(" => depth += 1,
                "}" | "]" | ")" => depth -= 1,
                _ => {}
            }
            self.next += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    /// The value of `a.b`, and the text where reading first failed.
    fn read(text: &str) -> (Vec<String>, Option<&str>) {
        let found = super::read(text, true);
        let value = found.value.at(&["a", "b"]).strings().map(str::to_owned).collect();
        (value, found.unread.map(|range| &text[range]))
    }

    #[test]
    fn the_exported_object_is_found_however_it_is_written() {
        for text in [
            "module.exports = { a: { 'b': [1, \"x\"], }, /* } */ }",
            "// export default 1\nconst c: Config = {a: {b: [1, `x` as const]}};\nexport default c;",
            "export default define({a: {b: [1, 'x']}} satisfies T)",
        ] {
            assert_eq!(read(text), (vec!["1".to_owned(), "x".to_owned()], None), "{text}");
        }
    }

    #[test]
    fn what_is_computed_is_passed_over_and_named() {
        for (text, unread) in [
            ("export default {...base, a: {b: 1}}", "."),
            ("export default {c: f(1, [2]), a: {b: 1}}", "f"),
            ("export default {a: {c: 1 + 1, b: 1}}", "1"),
            ("export default {a: {b: 1}", "{"),
        ] {
            assert_eq!(read(text).1, Some(unread), "{text}");
        }
        assert_eq!(read("export default {c: f(1, [2]), a: {b: 1}}").0, ["1"]);
        assert_eq!(read("module.exports = require('shared')"), (vec![], Some("")));
    }
}
