//! Attributes.

use super::*;

/// `Attribute = '@' '#ident'? '(' '#attribute_text'? ')'`. Gives the range of its text, if any.
///
/// The text must be CUE tokens in balanced brackets, but it means nothing to CUE and its spacing
/// may matter, so the tree holds it as one token.
pub(super) fn attribute(p: &mut Parser) -> Option<TextRange> {
    let m = p.start();
    p.bump(AT);
    if p.is_adjacent() && p.at_any(WORD) {
        p.bump_as(IDENT);
    }
    let text = if p.at(L_PAREN) { body(p) } else { p.expect(L_PAREN).then(|| p.gap()) };
    p.finish(m, ATTRIBUTE);
    text
}

fn body(p: &mut Parser) -> Option<TextRange> {
    let closer = p.source.after_group(p.index()).map(|after| after - 1);
    let opener = p.open();
    let text = closer.filter(|&closer| closer > p.index()).map(|closer| {
        (p.index()..closer).for_each(|index| check_token(p, index, closer));
        let text = parser::range(p.offset(), p.source.token(closer - 1).end);
        p.bump_bytes(ATTRIBUTE_TEXT, text.len().into());
        while p.index() < closer {
            p.bump_any();
        }
        text
    });
    p.close(opener, R_PAREN);
    text
}

fn check_token(p: &mut Parser, index: usize, closer: usize) {
    let mut token = p.source.token(index);
    let fault = match token.kind {
        INT | FLOAT => return literals::check_number(p, token),
        STRING => return literals::check_string(p, token),
        INTERPOLATION_OPEN => "an attribute cannot have an interpolation",
        UNKNOWN => "expected a CUE token in this attribute",
        R_PAREN | R_BRACKET | R_BRACE | L_PAREN | L_BRACKET | L_BRACE
            if token.is_implied() || !p.source.is_paired(index) =>
        {
            if token.is_implied() || matches!(token.kind, L_PAREN | L_BRACKET | L_BRACE) {
                token = p.source.token(closer);
            }
            "the brackets in an attribute must balance"
        }
        _ => return,
    };
    p.error(codes::EXPECTED, token.range(), fault);
}
