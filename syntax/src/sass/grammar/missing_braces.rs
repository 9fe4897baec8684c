//! Finds, from a first tree of a file with too few `}`, where the indentation says they belong.

use rowan::{GreenNode, NodeOrToken};

use super::*;
use crate::Kind;
use crate::parser::{Bracket, Brackets, repair};
use crate::sass::SyntaxNode;

impl Brackets for SyntaxKind {
    const CLOSING_BRACE: Self = R_BRACE;

    fn bracket(self) -> Option<Bracket> {
        match self {
            L_BRACE => Some(Bracket::Open(Bracket::BRACE)),
            R_BRACE => Some(Bracket::Close(Bracket::BRACE)),
            L_PAREN => Some(Bracket::Open(Bracket::PAREN)),
            R_PAREN => Some(Bracket::Close(Bracket::PAREN)),
            _ => None,
        }
    }
}

pub(super) fn find(text: &str, tree: GreenNode) -> Vec<MissingBrace> {
    let elements = SyntaxNode::new_root(tree).descendants_with_tokens();
    let tokens =
        elements.filter_map(NodeOrToken::into_token).filter(|token| !token.kind().is_trivia());
    let tokens = tokens.map(|token| {
        let closes_interpolation = token.kind() == R_BRACE
            && token.parent().is_some_and(|node| node.kind() == INTERPOLATION);
        let range = token.text_range();
        Token::new(
            if closes_interpolation { RAW_TEXT } else { token.kind() },
            range.start().into(),
            range.end().into(),
        )
    });
    let mut tokens: Vec<_> = tokens.chain([Token::new(EOF, text.len(), text.len())]).collect();
    let (_, missing) = repair(text, &mut tokens);
    missing
}
