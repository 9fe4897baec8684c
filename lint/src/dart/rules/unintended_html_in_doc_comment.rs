use crate::dart::docs::{Line, docs};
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
    let docs = docs(node, cx);
    let with_brackets =
        docs.iter().filter(|doc| doc.comments.iter().any(|it| cx.text_of(it).contains('<')));
    let mut found = Vec::new();
    for (line, _) in
        with_brackets.flat_map(|doc| doc.lines(cx)).filter(|&(_, line)| line == Line::Prose)
    {
        let (text, mut index) = (cx.text_of(line), 0);
        while let Some(skipped) =
            text.get(index..).and_then(|rest| rest.find(['\\', '`', '[', '<']))
        {
            index += skipped;
            let (length, is_unintended) = span(&text[index..]).unwrap_or((1, false));
            if is_unintended {
                found.push(
                    RULE.warning(
                        range_at(line.start(), index, length),
                        "this will be read as HTML",
                    ),
                );
            }
            index += length;
        }
    }
    found
}

/// The length of the escape, code, link or tag that `text` starts with, and whether it is a tag that HTML lacks.
fn span(text: &str) -> Option<(usize, bool)> {
    let through = |end: &str, start: usize| Some(start + text.get(start..)?.find(end)? + end.len());
    match text.as_bytes()[0] {
        b'\\' => Some((1 + text[1..].chars().next()?.len_utf8(), false)),
        b'`' => {
            let ticks = text.len() - text.trim_start_matches('`').len();
            Some((through(&text[..ticks], ticks).unwrap_or(ticks), false))
        }
        b'[' => Some((through("]", 1)?, false)),
        _ if text.starts_with("<!--") => Some((through("-->", 2).unwrap_or(text.len()), false)),
        _ => {
            let length = through(">", 1)?;
            let tag = text[1..length - 1].strip_prefix('/').unwrap_or(&text[1..length - 1]);
            require(tag.starts_with(|it: char| it.is_ascii_alphabetic()))?;
            let name = tag.split([' ', '\t']).next()?.trim_end_matches('/');
            let is_link = tag.split_once(':').is_some_and(|(scheme, _)| scheme.len() > 1)
                && !tag.contains([' ', '<']);
            Some((length, !is_link && !ELEMENTS.split(' ').any(|it| it.eq_ignore_ascii_case(name))))
        }
    }
}
