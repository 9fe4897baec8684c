//! Tells the `?` of a conditional from that of `a?[i]` and of a nullable type.
//!
//! It is a conditional's if a `:` is left for it further on in the expression. One scan counts the
//! colons for every `?` up to the expression's end, so each token is looked at once.

use super::expressions::{Context, EXPRESSION_START};
use super::*;

/// Whether the `?` at `index` starts the branches of a conditional.
pub(super) fn is_conditional(p: &mut Parser, index: usize, context: Context) -> bool {
    if !EXPRESSION_START.contains(p.source.kind(index + 1)) {
        return false;
    }
    if !p.state.spare_colons.contains_key(&index) {
        count_spare_colons(p, index);
    }
    p.state.spare_colons.get(&index).is_some_and(|&spare| spare > context.colons_awaited)
}

fn count_spare_colons(p: &mut Parser, start: usize) {
    let mut marks = Vec::new();
    let mut index = start;
    while let Some(next) = after_piece(p, index) {
        match p.source.kind(index) {
            COLON | DOT_DOT | QUESTION_DOT_DOT | FAT_ARROW => marks.push(index),
            QUESTION if EXPRESSION_START.contains(p.source.kind(next)) => marks.push(index),
            _ => {}
        }
        index = next;
    }
    // A later `?` has the first claim on a colon, as in the analyzer.
    let (mut spare, mut behind_cascade) = (0_u32, 0);
    for index in marks.into_iter().rev() {
        match p.source.kind(index) {
            COLON => spare += 1,
            QUESTION => {
                // Those behind a cascade cannot be its own, but they can be the awaited ones.
                let left = if spare > 0 { spare + behind_cascade } else { 0 };
                p.state.spare_colons.insert(index, left);
                spare = spare.saturating_sub(1);
            }
            // A branch has a cascade only in an arrow's body, so `{a?[i]..b(): c}` is a map.
            FAT_ARROW => spare += std::mem::take(&mut behind_cascade),
            _ => behind_cascade += std::mem::take(&mut spare),
        }
    }
}

/// The index after the token or group at `index`, or `None` if the expression ends there.
fn after_piece(p: &Parser, index: usize) -> Option<usize> {
    match p.source.kind(index) {
        COMMA | SEMICOLON | R_PAREN | R_BRACKET | R_BRACE | INTERPOLATION_CLOSE | EOF => None,
        CASE_KW | DEFAULT_KW | ELSE_KW => None,
        // Only a map's value starts with `?`, so in `{a?[i]: ?b}` the colon is the entry's.
        COLON if matches!(p.source.kind(index + 1), QUESTION | QUESTION_DOT) => None,
        L_PAREN | L_BRACKET | INTERPOLATION_OPEN => p.source.after_group(index),
        // A word after braces starts the member that follows a constructor's body.
        L_BRACE => p.source.after_group(index).filter(|&next| {
            let next = p.source.kind(next);
            let is_word = names::IDENTIFIER.union(names::RESERVED).contains(next);
            matches!(next, IS_KW | AS_KW) || !(is_word || next == AT)
        }),
        // A comma among type arguments or parameters does not end the expression.
        LT if lookahead::is_function_rest(p, index) => p.source.after_group(index),
        LT => lookahead::after_type_arguments(p, index).or(Some(index + 1)),
        _ => Some(index + 1),
    }
}
