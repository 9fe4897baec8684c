//! The last check on an output: that it parses to what its input did.
//!
//! The layout writes tokens in turn and cannot lose one by accident. But in CUE a line end can be a
//! comma, so white space alone could turn `a[0]` into two declarations.

use tercet_syntax::cue::{Cue, SyntaxKind, SyntaxKind::*, SyntaxNode};
use tercet_syntax::{Parse, TextRange, WalkEvent};

use super::{Style, simplify};
use crate::Error;

/// Fails at the first node of `input` that `output` does not have in the same place.
pub(super) fn require_same(
    input: &Parse<Cue>,
    output: &Parse<Cue>,
    style: &Style,
) -> Result<(), Error> {
    let end = TextRange::empty(input.syntax().text_range().end());
    let mut after = outline(output, style);
    for (entry, node) in outline(input, style) {
        if after.next().is_none_or(|(other, _)| other != entry) {
            return Err(Error::LostToken(node.text_range()));
        }
    }
    if after.next().is_some() || output.has_errors() { Err(Error::LostToken(end)) } else { Ok(()) }
}

#[derive(PartialEq)]
enum Entry {
    Start(SyntaxKind),
    End,
}

/// The starts and ends of a tree's nodes, less those that the style adds or drops.
fn outline(parse: &Parse<Cue>, style: &Style) -> impl Iterator<Item = (Entry, SyntaxNode)> {
    let (mut walk, simplify) = (parse.syntax().preorder(), style.simplify);
    std::iter::from_fn(move || {
        loop {
            let (node, is_start) = match walk.next()? {
                WalkEvent::Enter(node) => (node, true),
                WalkEvent::Leave(node) => (node, false),
            };
            let kind = match node.kind() {
                FIELD | ELLIPSIS_ITEM if simplify && simplify::is_open_marker(&node) => {
                    if is_start {
                        walk.skip_subtree();
                    }
                    continue;
                }
                // `a: {b: 1}` is `a: b: 1`, `((a))` is `(a)`, and `..._` is `...`.
                STRUCT_LIT | PAREN_EXPR => continue,
                NAME_REF if node.parent().is_some_and(|it| it.kind() == ELLIPSIS_ITEM) => continue,
                // `"a": 1` is `a: 1`.
                STRING_LITERAL => NAME,
                kind => kind,
            };
            return Some((if is_start { Entry::Start(kind) } else { Entry::End }, node));
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn white_space_that_changes_the_meaning_is_found() {
        let style = Style::default();
        let cases = [
            ("a: b[0]", "a: b\n[0]", Some("b[0]")),
            ("a: 1 - 2", "a: 1\n- 2", Some("1 - 2")),
            ("a: 1 @x()", "a: 1\n@x()", Some("@x()")),
            ("a: f(b)", "a: f\n(b)", Some("f(b)")),
            ("a: < -1", "a: <-1", Some("")),
            ("a: {\"b\": ((1))}", "a: b: (1)", None),
        ];
        for (input, output, place) in cases {
            let fault = require_same(&style.parse(input), &style.parse(output), &style).err();
            assert_eq!(fault.map(|fault| &input[fault.range()]), place, "{input}");
        }
    }
}
