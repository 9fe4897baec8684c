//! Small questions about the tokens around a node.

use rowan::{Language, SyntaxNode, SyntaxToken};

use crate::line_index::count_line_ends;
use crate::{Any, AnyKind, Grammar, Kind};

pub(super) fn any_kind<G: Grammar>(kind: G::Kind) -> AnyKind {
    Any::kind_from_raw(G::kind_to_raw(kind))
}

pub(super) fn is_whitespace<G: Grammar>(token: &SyntaxToken<G>) -> bool {
    token.kind().is_trivia() && token.text().starts_with(char::is_whitespace)
}

/// The number of line ends in white space; 0 for any other token.
pub(super) fn line_ends<G: Grammar>(token: &SyntaxToken<G>) -> usize {
    if is_whitespace(token) { count_line_ends(token.text()) } else { 0 }
}

pub(super) fn starts_file<G: Grammar>(token: &SyntaxToken<G>) -> bool {
    token.prev_token().is_none_or(|before| before.text() == "\u{feff}")
}

pub(super) fn starts_line<G: Grammar>(token: &SyntaxToken<G>) -> bool {
    starts_file(token)
        || token.prev_token().is_some_and(|before| {
            line_ends(&before) > 0 || is_whitespace(&before) && starts_file(&before)
        })
}

pub(super) fn ends_line<G: Grammar>(token: &SyntaxToken<G>) -> bool {
    token.next_token().is_none_or(|after| {
        line_ends(&after) > 0 || is_whitespace(&after) && after.next_token().is_none()
    })
}

pub(super) fn tokens_after<G: Grammar>(
    token: &SyntaxToken<G>,
) -> impl Iterator<Item = SyntaxToken<G>> + use<G> {
    std::iter::successors(token.next_token(), SyntaxToken::next_token)
}

pub(super) fn tokens_before<G: Grammar>(
    token: &SyntaxToken<G>,
) -> impl Iterator<Item = SyntaxToken<G>> + use<G> {
    std::iter::successors(token.prev_token(), SyntaxToken::prev_token)
}

pub(super) fn is_code<G: Grammar>(token: &SyntaxToken<G>) -> bool {
    !token.kind().is_trivia()
}

/// The first token of a node other than the root that is not trivia.
pub(super) fn first_code<G: Grammar>(node: &SyntaxNode<G>) -> Option<SyntaxToken<G>> {
    std::iter::successors(node.first_token(), SyntaxToken::next_token).find(is_code)
}

pub(super) fn is_line_comment<G: Grammar>(token: &SyntaxToken<G>) -> bool {
    token.kind().is_comment() && token.text().starts_with("//")
}

pub(super) fn is_opening_bracket<G: Grammar>(token: &SyntaxToken<G>) -> bool {
    matches!(token.kind().name(), "L_BRACE" | "L_BRACKET" | "L_PAREN")
}

pub(super) fn is_comma<G: Grammar>(token: &SyntaxToken<G>) -> bool {
    token.kind().name() == "COMMA"
}

/// The comma that follows `node` in its parent.
pub(super) fn comma_after<G: Grammar>(node: &SyntaxNode<G>) -> Option<SyntaxToken<G>> {
    tokens_after(&node.last_token()?)
        .find(is_code)
        .filter(|next| is_comma(next) && next.parent() == node.parent())
}
