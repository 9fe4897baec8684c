//! Moving nodes, each with its own comments.

use std::collections::HashSet;

use rowan::{SyntaxNode, SyntaxToken, TextRange};

use super::extent::Extent;
use super::insertion::{self, Side};
use super::lines::LineStyle;
use super::trivia::{self, comma_after, ends_line, is_line_comment, starts_line};
use super::{NodeExt, removal, role, trial};
use crate::{Grammar, TextEdit};

/// The edits that put `nodes` in the order given, each with its own comments. They fill the places
/// that they had, so blank lines, commas, the file's header and all other nodes stay where they are.
///
/// `None` if a node is given twice or within another, or if the new order is a syntax error.
///
/// ```
/// use tercet_syntax::{AstNode, Options, apply_edits, dart, reorder_nodes};
///
/// let text = "// Copyright.\nimport b; // Why.\n// ignore: unused_import\nimport a;\n";
/// let mut imports: Vec<_> = dart::parse(text, &Options::default()).tree().directives().collect();
/// imports.sort_by_key(|import| import.to_string());
/// let edits = reorder_nodes(imports.iter().map(|import| import.syntax().clone())).unwrap();
/// assert_eq!(
///     apply_edits(text, edits).unwrap(),
///     "// Copyright.\n// ignore: unused_import\nimport a;\nimport b; // Why.\n"
/// );
/// ```
pub fn reorder_nodes<G: Grammar>(
    nodes: impl IntoIterator<Item = SyntaxNode<G>>,
) -> Option<Vec<TextEdit>> {
    let nodes: Vec<_> = nodes.into_iter().collect();
    let mut places = nodes.clone();
    places.sort_by_key(|node| node.text_range().start());
    if !places.is_sorted_by(|a, b| a.text_range().end() <= b.text_range().start()) {
        return None;
    }
    let moves = places.iter().zip(&nodes).filter(|(place, node)| place != node);
    let edits = moves.map(|(place, node)| fill(place, &Piece::of(node)?)).collect::<Option<_>>()?;
    nodes.first().map_or(Some(Vec::new()), |node| trial::checked(node, edits))
}

pub(super) fn move_beside<G: Grammar>(
    node: &SyntaxNode<G>,
    side: Side,
    target: &SyntaxNode<G>,
) -> Option<Vec<TextEdit>> {
    if !role::is_in_run(target)
        || node.ancestors().last() != target.ancestors().last()
        || target.ancestors().any(|outer| outer == *node)
    {
        return None;
    }
    if node.parent() == target.parent() {
        return reorder_nodes(rotated(node, side, target)?);
    }
    let piece = Piece::of(node)?;
    let style = LineStyle::at(&Extent::of(target)?.first);
    let code = style.shift(&piece.terminated_code(), &piece.indentation);
    let mut edits = removal::edits(HashSet::from([node.clone()]))?;
    edits.extend(insertion::edits(target, side, &code, &piece.tail)?);
    trial::checked(node, edits)
}

/// The siblings from `node` to its new place beside `target`, in their new order.
fn rotated<G: Grammar>(
    node: &SyntaxNode<G>,
    side: Side,
    target: &SyntaxNode<G>,
) -> Option<Vec<SyntaxNode<G>>> {
    let span = node.index().min(target.index())..=node.index().max(target.index());
    let between = node.parent()?.children().filter(|it| span.contains(&it.index()) && it != node);
    let mut siblings: Vec<_> = between.collect();
    let place = siblings.iter().position(|sibling| sibling == target)?;
    siblings.insert(place + usize::from(side == Side::After), node.clone());
    Some(siblings)
}

/// The text that moves. The comma stays, and goes between `code` and `tail`.
struct Piece {
    /// The node, with its comments above and those before its comma.
    code: String,
    /// The comments after its comma, with the space before each.
    tail: insertion::Tail,
    has_line_above: bool,
    lacks_semicolon: bool,
    indentation: String,
}

impl Piece {
    fn of<G: Grammar>(node: &SyntaxNode<G>) -> Option<Self> {
        let Extent { first, .. } = Extent::of(node)?;
        let comments = node.trailing_comments();
        let comma = comma_after(node).map(|comma| comma.text_range().start());
        let is_before_comma = |comment: &&SyntaxToken<G>| {
            Some(comment.text_range().end()) <= comma && !is_line_comment(comment)
        };
        let inner = comments.iter().take_while(is_before_comma).count();
        let end = comments[..inner].last().map_or(node.text_range(), SyntaxToken::text_range).end();
        let tokens = std::iter::successors(Some(first.clone()), SyntaxToken::next_token);
        let own = tokens.take_while(|token| token.text_range().end() <= end);
        Some(Piece {
            code: own.map(|token| token.text().to_owned()).collect(),
            tail: insertion::Tail::of(&comments[inner..]),
            has_line_above: !trivia::is_code(&first) && ends_line(&first),
            lacks_semicolon: insertion::lacks_semicolon(node),
            indentation: LineStyle::at(&first).indentation,
        })
    }

    fn terminated_code(&self) -> String {
        [&*self.code, if self.lacks_semicolon { ";" } else { "" }].concat()
    }
}

/// The edit that puts `piece` where the node `place` is.
fn fill<G: Grammar>(place: &SyntaxNode<G>, piece: &Piece) -> Option<TextEdit> {
    let extent = Extent::of(place)?;
    let style = LineStyle::at(&extent.first);
    let mut text = String::new();
    // Left at the end of a line, a comment above the node would belong to what is before it.
    if piece.has_line_above && !starts_line(&extent.first) {
        text += &style.line_break();
    }
    let is_last = insertion::lacks_semicolon(place);
    let code = if is_last { piece.code.clone() } else { piece.terminated_code() };
    text += &style.shift(&code, &piece.indentation);
    text.extend(comma_after(place).map(|_| ','));
    text += &piece.tail.text;
    let mut range = extent.range();
    if piece.tail.must_end_line && !ends_line(&extent.last) {
        text += &style.line_break();
        let space = extent.last.next_token().filter(trivia::is_whitespace);
        range = space.map_or(range, |space| TextRange::cover(range, space.text_range()));
    }
    Some(TextEdit::replace(range, text))
}
