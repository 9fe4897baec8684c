//! Putting a sibling beside a node, laid out as the node is.

use rowan::{SyntaxNode, SyntaxToken};

use super::extent::Extent;
use super::lines::LineStyle;
use super::role;
use super::trial;
use super::trivia::{self, any_kind, comma_after, ends_line, is_line_comment};
use crate::{AnyKind, Grammar, Kind, TextEdit, cue, sass};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Before,
    After,
}

/// Comments that follow a node's comma.
#[derive(Default)]
pub(super) struct Tail {
    pub(super) text: String,
    pub(super) must_end_line: bool,
}

impl Tail {
    pub(super) fn of<G: Grammar>(comments: &[SyntaxToken<G>]) -> Self {
        let spaced = |comment: &SyntaxToken<G>| {
            let space = comment.prev_token().filter(trivia::is_whitespace);
            [space.as_ref().map_or("", SyntaxToken::text), comment.text()].concat()
        };
        let must_end_line = comments.last().is_some_and(is_line_comment);
        Tail { text: comments.iter().map(spaced).collect(), must_end_line }
    }
}

pub(super) fn insert<G: Grammar>(
    node: &SyntaxNode<G>,
    side: Side,
    text: &str,
) -> Option<Vec<TextEdit>> {
    let text = LineStyle::at(&Extent::of(node)?.first).fit(text);
    trial::checked(node, edits(node, side, &text, &Tail::default())?)
}

/// The edits that put `text`, which is laid out already, and `tail` beside `node`.
pub(super) fn edits<G: Grammar>(
    node: &SyntaxNode<G>,
    side: Side,
    text: &str,
    tail: &Tail,
) -> Option<Vec<TextEdit>> {
    let extent = Extent::of(node).filter(|_| role::is_in_run(node))?;
    let (is_on_own_lines, line_break) =
        (extent.is_on_own_lines(), LineStyle::at(&extent.first).line_break());
    let needs_comma = needs_comma(node, is_on_own_lines);
    let Tail { text: comments, must_end_line } = tail;
    if side == Side::Before {
        let comma = if needs_comma { "," } else { "" };
        let space = if is_on_own_lines || *must_end_line { &line_break } else { " " };
        let text = format!("{text}{comma}{comments}{space}");
        return Some(vec![TextEdit::insert(extent.range().start(), text)]);
    }
    let (own_separator, new_separator) = if comma_after(node).is_some() {
        ("", ",")
    } else if needs_comma {
        (",", "")
    } else if lacks_semicolon(node) || may_lack_semicolon(node) && text.ends_with([';', '}']) {
        (";", "")
    } else {
        ("", "")
    };
    let is_at_line_end = ends_line(&extent.last);
    let must_break = is_on_own_lines || extent.last.kind().is_comment() && is_at_line_end;
    let before = if must_break { &line_break } else { " " };
    let after = if *must_end_line && !is_at_line_end { &line_break } else { "" };
    let edits = [
        TextEdit::insert(node.text_range().end(), own_separator),
        TextEdit::insert(
            extent.range().end(),
            [before, text, new_separator, comments, after].concat(),
        ),
    ];
    Some(edits.into_iter().filter(|edit| !edit.text.is_empty()).collect())
}

/// In a CUE struct or file, a line end does for a comma.
fn needs_comma<G: Grammar>(node: &SyntaxNode<G>, is_on_own_lines: bool) -> bool {
    use cue::SyntaxKind::{IMPORT_DECL, SOURCE_FILE, STRUCT_LIT};
    let parent = node.parent().map(|parent| any_kind::<G>(parent.kind()));
    let has_automatic_commas =
        matches!(parent, Some(AnyKind::Cue(SOURCE_FILE | STRUCT_LIT | IMPORT_DECL)));
    role::is_list_item(node)
        && !(has_automatic_commas && is_on_own_lines && comma_after(node).is_none())
}

/// Whether `node` is an SCSS statement that does without its `;`, as the last in a block or file can.
pub(super) fn lacks_semicolon<G: Grammar>(node: &SyntaxNode<G>) -> bool {
    let is_terminated = |statement: SyntaxNode<G>| ends_in_scss_mark(&statement);
    let in_braces = || node.next_sibling().is_none() && node.parent().is_some_and(is_terminated);
    // At the end of a file, only the statement before tells SCSS from the indented syntax.
    may_lack_semicolon(node) && (in_braces() || node.prev_sibling().is_some_and(is_terminated))
}

fn may_lack_semicolon<G: Grammar>(node: &SyntaxNode<G>) -> bool {
    use crate::AstNode;
    let is_statement = match any_kind::<G>(node.kind()) {
        AnyKind::Sass(sass::SyntaxKind::INTERPOLATED_COMMENT) => false,
        AnyKind::Sass(kind) => sass::ast::Stmt::can_cast(kind),
        _ => false,
    };
    is_statement && node.next_sibling().is_none() && !ends_in_scss_mark(node)
}

/// Whether `node` ends in `;`, or in the `}` of a block.
fn ends_in_scss_mark<G: Grammar>(node: &SyntaxNode<G>) -> bool {
    let is_block = |parent: SyntaxNode<G>| {
        any_kind::<G>(parent.kind()) == AnyKind::Sass(sass::SyntaxKind::BLOCK)
    };
    node.last_token().is_some_and(|last| {
        last.text() == ";" || last.text() == "}" && last.parent().is_some_and(is_block)
    })
}
