//! Lists and terminators, and error recovery within them.

use super::*;
use crate::line_index::indentation_at;
use crate::parser::Opener;

/// What a comma-separated list holds.
#[derive(Clone, Copy)]
pub(super) struct Items {
    /// The tokens that can start one.
    pub(super) first: TokenSet,
    /// One of them in words, for messages.
    pub(super) what: &'static str,
}

#[derive(Clone, Copy, Default)]
pub(super) struct ListShape {
    pub(super) count: usize,
    pub(super) has_trailing_comma: bool,
}

/// The opening bracket that the parser is at, `(item (',' item)* ','?)?`, and `closer`.
#[inline(always)]
pub(super) fn comma_list(
    p: &mut Parser,
    closer: SyntaxKind,
    items: &Items,
    mut item: impl FnMut(&mut Parser),
) -> ListShape {
    let opener = p.open();
    let mut shape = ListShape::default();
    while p.is_within(opener) {
        let start = p.index();
        if p.at_any(items.first) {
            item(p);
            shape.count += 1;
        }
        let found_item = p.index() > start;
        shape.has_trailing_comma = found_item && p.eat(COMMA);
        if !shape.has_trailing_comma
            && (!p.is_within(opener) || !resume_list(p, opener, closer, items, found_item))
        {
            break;
        }
    }
    p.close(opener, closer);
    shape
}

/// Reports what stands in place of an item or comma, and says whether the list goes on.
#[cold]
fn resume_list(
    p: &mut Parser,
    opener: Opener,
    closer: SyntaxKind,
    items: &Items,
    after_item: bool,
) -> bool {
    if !opener.is_closed() {
        return false;
    }
    if after_item {
        p.expected(&format!("`,` or `{}`", closer.fixed_text().unwrap_or_default()));
        if p.at_line_start() && p.at_any(items.first) {
            return true;
        }
    } else {
        p.expected(items.what);
    }
    p.skip_to(TokenSet::of(&[COMMA]));
    p.eat(COMMA)
}

/// The `;` that ends what started at `item`.
#[inline]
pub(super) fn semicolon(p: &mut Parser, item: Marker) {
    if !p.eat(SEMICOLON) {
        missing_semicolon(p, item);
    }
}

#[cold]
fn missing_semicolon(p: &mut Parser, item: Marker) {
    let is_certain = p.at(EOF) || p.at(R_BRACE) || at_next_item(p, item);
    p.missing_terminator(";", is_certain);
    skip_rest_of_item(p, item);
}

/// Whether the current token starts a line that does not continue what started at `item`.
pub(super) fn at_next_item(p: &Parser, item: Marker) -> bool {
    // One column of slack: an item that lost its first word starts with a space.
    let indentation = |offset: u32| indentation_at(p.text, offset as usize);
    p.at_line_start() && indentation(p.offset()) <= indentation(item.start) + 1
}

/// Skips to the end of a broken statement or declaration: past its `;`, or to the next line that
/// is not indented further than its first.
#[cold]
pub(super) fn skip_rest_of_item(p: &mut Parser, item: Marker) {
    p.skip_until(|p| p.at(SEMICOLON) || p.offset() > item.start && at_next_item(p, item));
    p.eat(SEMICOLON);
}

/// Reports and skips what cannot start a statement or declaration. It takes at least one token.
#[cold]
pub(super) fn skip_unknown_item(p: &mut Parser, what: &str) {
    let (item, start) = (p.start(), p.index());
    p.expected(what);
    p.skip_until(|p| p.at(SEMICOLON) || p.index() > start && at_next_item(p, item));
    if p.at(SEMICOLON) || p.index() == start {
        p.skip_token();
    }
}
