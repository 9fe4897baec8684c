//! Putting a sibling beside a node, laid out as the node is.

use rowan::{SyntaxNode, SyntaxToken};

use super::removal::extent;
use super::role::{self, Role};
use super::trivia::{self, any_kind, comma_after, ends_line, starts_line};
use crate::{AnyKind, Grammar, Kind, TextEdit, cue, sass};

pub(super) fn before<G: Grammar>(node: &SyntaxNode<G>, text: &str) -> Option<Vec<TextEdit>> {
    let (first, last) = extent_in_run(node)?;
    let is_on_own_lines = starts_line(&first) && ends_line(&last);
    let comma = if needs_comma(node, is_on_own_lines) { "," } else { "" };
    let space = if is_on_own_lines { line_break(&first, &last) } else { " ".to_owned() };
    Some(vec![TextEdit::insert(first.text_range().start(), format!("{text}{comma}{space}"))])
}

pub(super) fn after<G: Grammar>(node: &SyntaxNode<G>, text: &str) -> Option<Vec<TextEdit>> {
    let (first, last) = extent_in_run(node)?;
    let is_on_own_lines = starts_line(&first) && ends_line(&last);
    let (mut own_separator, mut new_separator) = ("", "");
    if comma_after(node).is_some() {
        new_separator = ",";
    } else if needs_comma(node, is_on_own_lines) {
        own_separator = ",";
    } else if lacks_semicolon(node, text) {
        own_separator = ";";
    }
    let must_break = is_on_own_lines || last.kind().is_comment() && ends_line(&last);
    let space = if must_break { line_break(&first, &last) } else { " ".to_owned() };
    let edits = [
        TextEdit::insert(node.text_range().end(), own_separator),
        TextEdit::insert(last.text_range().end(), format!("{space}{text}{new_separator}")),
    ];
    Some(edits.into_iter().filter(|edit| !edit.text.is_empty()).collect())
}

fn extent_in_run<G: Grammar>(node: &SyntaxNode<G>) -> Option<(SyntaxToken<G>, SyntaxToken<G>)> {
    extent(node)
        .filter(|_| matches!(role::of(node), Role::Item { .. }) && !role::is_bare_import(node))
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

/// The last statement of an SCSS block or file needs no `;`, until `text` follows it.
fn lacks_semicolon<G: Grammar>(node: &SyntaxNode<G>, text: &str) -> bool {
    let last = node.last_token();
    let next = last.as_ref().and_then(|last| trivia::tokens_after(last).find(trivia::is_code));
    let is_in = |token: &SyntaxToken<G>, kind| {
        token.parent().is_some_and(|parent| any_kind::<G>(parent.kind()) == AnyKind::Sass(kind))
    };
    let ends_block =
        |token: &SyntaxToken<G>| token.text() == "}" && is_in(token, sass::SyntaxKind::BLOCK);
    // At the end of the file, only the new text tells SCSS from the indented syntax.
    let is_scss =
        matches!(any_kind::<G>(node.kind()), AnyKind::Sass(_)) && text.ends_with([';', '}']);
    next.map_or(is_scss, |next| ends_block(&next) && next.parent() == node.parent())
        && last.is_some_and(|last| last.text() != ";" && !ends_block(&last))
}

/// A line end like those nearby, and the indentation of the line of `first`.
fn line_break<G: Grammar>(first: &SyntaxToken<G>, last: &SyntaxToken<G>) -> String {
    let above = trivia::tokens_before(first).find(|token| trivia::line_ends(token) > 0);
    let indentation = above
        .as_ref()
        .and_then(|space| space.text().rsplit(['\n', '\r']).next())
        .unwrap_or_default();
    let nearby = above.clone().or_else(|| last.next_token());
    let line_end = ["\r\n", "\r"]
        .into_iter()
        .find(|end| nearby.as_ref().is_some_and(|space| space.text().contains(end)));
    format!("{}{indentation}", line_end.unwrap_or("\n"))
}
