use crate::dart::docs::{Doc, Line, docs_containing};
use crate::dart::prelude::*;

rule! {
    /// Angle brackets in a doc comment will be read as HTML.
    ///
    /// Bad:
    /// ```dart
    /// /// Gives a List<int>.
    /// void f() {}
    /// ```
    /// Good:
    /// ```dart
    /// /// Gives a `List<int>`.
    /// void f() {}
    /// ```
    RULE = "dart/unintended-html-in-doc-comment", dart[SOURCE_FILE] => check;
}

const ELEMENTS: &str = "a abbr address area article aside audio b bdi bdo blockquote br button canvas caption cite \
    code col colgroup data datalist dd del dfn div dl dt em fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 \
    header hr i iframe img input ins kbd keygen label legend li link main map mark meta meter nav noscript object ol \
    optgroup option output p param pre progress q s samp script section select small source span strong style sub sup \
    table tbody td template textarea tfoot th thead time title tr track u ul var video wbr";

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let prose = |doc: Doc| match doc.is_block(cx) {
        // There a tag, or code between backticks, may go on over several lines.
        true => vec![doc.range()],
        false => doc.lines(cx).iter().filter(|it| it.1 == Line::Prose).map(|it| it.0).collect(),
    };
    let docs = docs_containing("<", node, cx).into_iter().filter(Doc::is_markdown);
    let tags = docs.flat_map(prose).flat_map(|range| unknown_tags(range, cx));
    tags.map(|tag| RULE.warning(tag, "this will be read as HTML")).collect()
}

fn unknown_tags(prose: TextRange, cx: &Context) -> Vec<TextRange> {
    let (text, mut index, mut tags) = (cx.text_of(prose), 0, Vec::new());
    while let Some(skipped) = text[index..].find(['\\', '`', '[', '<']) {
        index += skipped;
        let (before, rest) = text.split_at(index);
        index += harmless_length(before, rest).unwrap_or_else(|| {
            let Some(tag) = tag_at(rest) else { return 1 };
            tags.extend((!is_link_or_html(tag)).then(|| range_at(prose.start(), index, tag.len())));
            tag.len()
        });
    }
    tags
}

/// The length of the escape, code, reference or HTML comment that `text` starts with.
fn harmless_length(before: &str, text: &str) -> Option<usize> {
    let through = |end: &str, start: usize| Some(start + text.get(start..)?.find(end)? + end.len());
    match text.as_bytes() {
        [b'\\', ..] => Some(1 + text[1..].chars().next()?.len_utf8()),
        [b'`', ..] => {
            let ticks = text.len() - text.trim_start_matches('`').len();
            Some(through(&text[..ticks], ticks).unwrap_or(ticks))
        }
        // `[List<int>]` refers to code, but the parts of `[a](b)` and `[a][b]` are prose.
        [b'[', ..] => through("]", 1)
            .filter(|&end| !before.ends_with(']') && !text[end..].starts_with(['(', '['])),
        [b'<', b'!', b'-', b'-', ..] => through("-->", 2),
        [b'<', b'?', ..] => through("?>", 2),
        _ => None,
    }
}

/// The `<name ...>` or `</name ...>` that `text` starts with.
fn tag_at(text: &str) -> Option<&str> {
    let name = text.strip_prefix("</").or_else(|| text.strip_prefix('<'))?;
    require(name.starts_with(|it: char| it.is_ascii_alphabetic()))?;
    Some(&text[..=text.find('>')?])
}

fn is_link_or_html(tag: &str) -> bool {
    let inner = &tag[1..tag.len() - 1];
    let is_scheme = |word: &str| {
        word.len() > 1 && word.chars().all(|it| it.is_ascii_alphanumeric() || "-+.".contains(it))
    };
    let is_link = inner.split_once(':').is_some_and(|(scheme, _)| is_scheme(scheme))
        && !inner.contains(|it: char| it <= ' ' || it == '<');
    let bare = inner.strip_prefix('/').or_else(|| inner.strip_suffix('/')).unwrap_or(inner);
    let name = bare.split([' ', '\t', '\r', '\n']).next().unwrap_or(bare);
    is_link || ELEMENTS.split(' ').any(|it| it.eq_ignore_ascii_case(name))
}
