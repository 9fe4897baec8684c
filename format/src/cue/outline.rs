//! The last check on an output: that it parses to what its input did.
//!
//! The layout writes tokens in turn and cannot lose one by accident. But in CUE a line end can be a
//! comma, so white space alone could turn `a[0]` into two declarations.

use tercet_syntax::cue::{SyntaxKind, SyntaxKind::*};
use tercet_syntax::{TextRange, TextSize};

use super::source::{Node, Tree};
use super::{Style, simplify};
use crate::Error;
use crate::error::require_valid;

/// Fails at the first node of `input` that `output` does not have in the same place. Each is a tree with its text.
pub(super) fn require_same(
    input: (&Tree, &str),
    output: (&Tree, &str),
    style: &Style,
) -> Result<(), Error> {
    let mut after = outline(output, style);
    for (entry, node) in outline(input, style) {
        if after.next().is_none_or(|(other, _)| other != entry) {
            return Err(Error::LostToken(node.text_range()));
        }
    }
    let is_same = after.next().is_none() && require_valid(output.0).is_ok();
    is_same.then_some(()).ok_or(Error::LostToken(TextRange::empty(TextSize::of(input.1))))
}

#[derive(PartialEq)]
enum Entry {
    Start(SyntaxKind),
    End,
}

/// The starts and ends of a tree's nodes, less those that the style adds or drops.
fn outline<'t>(
    (tree, text): (&'t Tree, &'t str),
    style: &Style,
) -> impl Iterator<Item = (Entry, Node<'t>)> {
    // The nodes that the walk is in, each with its children that are left, and whether it has entries.
    let mut open = vec![(tree.root(), tree.root().children(), true)];
    let simplify = style.simplify;
    std::iter::from_fn(move || {
        loop {
            let (parent, children, _) = open.last_mut()?;
            let Some(node) = children.next() else {
                match open.pop()? {
                    (node, _, true) => return Some((Entry::End, node)),
                    _ => continue,
                }
            };
            let kind = match node.kind() {
                FIELD | ELLIPSIS_ITEM if simplify && simplify::is_open_marker(node, text) => {
                    continue;
                }
                // `a: {b: 1}` is `a: b: 1`, `((a))` is `(a)`, and `..._` is `...`.
                STRUCT_LIT | PAREN_EXPR => None,
                NAME_REF if parent.kind() == ELLIPSIS_ITEM => None,
                // `"a": 1` is `a: 1`.
                STRING_LITERAL => Some(NAME),
                kind => Some(kind),
            };
            open.push((node, node.children(), kind.is_some()));
            if let Some(kind) = kind {
                return Some((Entry::Start(kind), node));
            }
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
            let fault =
                require_same((&style.parse(input), input), (&style.parse(output), output), &style)
                    .err();
            assert_eq!(fault.map(|fault| &input[fault.range()]), place, "{input}");
        }
    }
}
