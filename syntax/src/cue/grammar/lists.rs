//! Commas, written or automatic, and error recovery at them.

use super::*;
use crate::line_index::indentation_at;

/// The comma after the item that started at `item`. The last before a closing bracket may be left out.
#[inline]
pub(super) fn separator(p: &mut Parser, item: Marker) {
    if !p.eat(COMMA) && !p.at(EOF) && !p.at_paired_closer() {
        missing_separator(p, item);
    }
}

#[cold]
fn missing_separator(p: &mut Parser, item: Marker) {
    p.expected("`,` or a new line");
    if !at_next_item(p, item) {
        p.skip_until(|p| p.at(COMMA) || at_next_item(p, item));
        p.eat(COMMA);
    }
}

/// Whether the current token starts a line that does not go on with what started at `item`.
fn at_next_item(p: &Parser, item: Marker) -> bool {
    // One column of slack: an item that lost its first word starts with a space.
    let indentation = |offset: u32| indentation_at(p.text, offset as usize);
    p.offset() > item.start
        && p.at_line_start()
        && indentation(p.offset()) <= indentation(item.start) + 1
}

/// `item` and its comma. It takes at least one token.
#[inline]
pub(super) fn separated(p: &mut Parser, item: impl FnOnce(&mut Parser)) {
    let (m, start) = (p.start(), p.index());
    item(p);
    separator(p, m);
    if p.index() == start {
        p.skip_token();
    }
}

/// The opening bracket that the parser is at, `(item ','?)*`, and `closer`.
#[inline]
pub(super) fn list(p: &mut Parser, closer: SyntaxKind, mut item: impl FnMut(&mut Parser)) {
    let opener = p.open();
    while p.is_within(opener) {
        // A list that is never closed ends where the fields of the struct around it go on.
        if !opener.is_closed() && closer != R_BRACE && (p.at(closer) || fields::at_field(p)) {
            break;
        }
        separated(p, &mut item);
    }
    p.close(opener, closer);
}
