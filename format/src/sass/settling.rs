//! Makes sure that respacing a statement kept its meaning, and that a second run would change nothing.
//!
//! Most statements need no such care. But spaces decide what `a -b`, `a - b` and `#{a}b` mean, and a
//! comment that passes a comma belongs to the next item the next time. So if the formatter reports
//! either, its output is parsed and formatted again until it settles. A statement that then has
//! another tree, or does not settle, is left as its author wrote it.

use tercet_syntax::FlatNode;
use tercet_syntax::sass::SyntaxKind::{self, *};

use super::formatter::Formatter;
use super::source::{Element, Span, Tree};
use super::{Style, Syntax};
use crate::Error;
use crate::error::require_valid;

/// How often the output is formatted again before it counts as unsettled.
const MAX_PASSES: usize = 4;
/// How many statements are frozen one by one, before all that were respaced are.
const MAX_RETRIES: usize = 3;

struct Pass {
    text: String,
    respaced: Vec<Span>,
}

/// Formats `text`, whose lines end in `\n` and which was parsed to `tree`.
pub(super) fn format(
    tree: &Tree,
    text: &str,
    syntax: Syntax,
    style: &Style,
) -> Result<String, Error> {
    let mut frozen: Vec<Span> = Vec::new();
    loop {
        let Pass { text: output, respaced } = pass(tree, text, syntax, style, &frozen)?;
        if respaced.is_empty() || output == text {
            return Ok(output);
        }
        let place = match settle(tree, output, &frozen, syntax, style) {
            Ok(settled) => return Ok(settled),
            Err(place) => place.filter(|_| frozen.len() < MAX_RETRIES),
        };
        match place.and_then(|place| respaced.iter().find(|head| head.end >= place)) {
            Some(head) => frozen.push(head.clone()),
            None => frozen.extend(respaced),
        }
        frozen.sort_by_key(|head| head.start);
    }
}

fn pass(
    tree: &Tree,
    text: &str,
    syntax: Syntax,
    style: &Style,
    frozen: &[Span],
) -> Result<Pass, Error> {
    let mut formatter = Formatter::new(tree, text, syntax, style, frozen);
    formatter.stylesheet(Element::root(tree, text));
    formatter.comments.finish()?;
    Ok(Pass { text: formatter.page.into_text(), respaced: formatter.respaced })
}

/// Formats `output` again until it no longer changes. If it comes to differ from the `input` in more
/// than layout, or does not settle, this fails with the place in the input where that shows.
fn settle(
    input: &Tree,
    mut output: String,
    frozen: &[Span],
    syntax: Syntax,
    style: &Style,
) -> Result<String, Option<usize>> {
    let (expected, mut place) = (outline(input), None);
    for _ in 0..MAX_PASSES {
        let tree = super::parse(&output, syntax);
        let found = outline(&tree);
        let same = expected
            .iter()
            .zip(&found)
            .take_while(|(a, b)| a.kind == b.kind && a.depth == b.depth)
            .count();
        if same < expected.len().max(found.len()) || require_valid(&tree).is_err() {
            return Err(expected.get(same.saturating_sub(1)).map(|node| node.start));
        }
        // A frozen statement is known in the output by its place among the nodes.
        let is_frozen =
            |node: &Node| frozen.binary_search_by_key(&node.start, |head| head.start).is_ok();
        let moved = expected.iter().zip(&found).filter(|(before, _)| is_frozen(before));
        let frozen: Vec<Span> = moved.map(|(_, after)| after.start..after.start).collect();
        let next = pass(&tree, &output, syntax, style, &frozen).map_err(|_| place)?.text;
        if next == output {
            return Ok(output);
        }
        let changed = next.bytes().zip(output.bytes()).take_while(|(a, b)| a == b).count();
        let nodes_before = found.partition_point(|node| node.start <= changed);
        place = expected.get(nodes_before.saturating_sub(1)).map(|node| node.start);
        output = next;
    }
    Err(place)
}

struct Node {
    kind: SyntaxKind,
    depth: u32,
    start: usize,
}

/// The nodes of a tree in order, less those that formatting may add or drop.
fn outline(tree: &Tree) -> Vec<Node> {
    // The parser bounds the height of the tree, and so this recursion.
    fn collect(parent: FlatNode<SyntaxKind>, depth: u32, nodes: &mut Vec<Node>) {
        for child in parent.children() {
            match child.kind() {
                // An attribute's value gains quotes.
                EMPTY_STMT | STRING_LITERAL => {}
                // A list of one item is no list without its trailing comma.
                SELECTOR_LIST | INTERPOLATED_STRING => collect(child, depth, nodes),
                COMMA_LIST if parent.kind() == DECLARATION => collect(child, depth, nodes),
                // `- 1` becomes the one token `-1`.
                UNARY_EXPR if child.children().any(|operand| operand.kind() == NUMBER_LITERAL) => {
                    collect(child, depth, nodes)
                }
                kind => {
                    nodes.push(Node { kind, depth, start: child.text_range().start().into() });
                    if kind != ATTRIBUTE_SELECTOR {
                        collect(child, depth + 1, nodes);
                    }
                }
            }
        }
    }
    let mut nodes = Vec::new();
    collect(tree.root(), 0, &mut nodes);
    nodes
}
