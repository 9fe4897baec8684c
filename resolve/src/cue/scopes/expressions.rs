//! The faults of an expression that `cue`'s parser leaves to its compiler, and that need no name looked up.

use tercet_syntax::cue::ast::{self, Expr};
use tercet_syntax::cue::{Cue, SyntaxKind, SyntaxNode};
use tercet_syntax::rowan::{GreenTokenData, Language};
use tercet_syntax::{AstNode, CueGrammar, Diagnostic, Kind};

use crate::model::codes;

/// The fault of `expression` itself, and not of its parts.
pub(super) fn fault(expression: &Expr, grammar: CueGrammar) -> Option<Diagnostic> {
    let node = expression.syntax();
    let (code, message) = match expression {
        Expr::NumberLiteral(number) if is_plain(number) => return None,
        Expr::NumberLiteral(number) if number.written_exponent().is_none() => {
            (codes::CUE_LIMIT, "this number's exponent is too large")
        }
        Expr::NumberLiteral(number) if grammar != CueGrammar::Spec && number.is_truncated() => {
            (codes::CUE_OPERAND, "a number with a multiplier must come to a whole number")
        }
        Expr::StringExpr(_) | Expr::SelectorExpr(_) if has_half_surrogate(expression) => (
            tercet_syntax::codes::INVALID_ESCAPE,
            "this string has half of a surrogate pair without the other",
        ),
        Expr::UnaryExpr(_) => match operator(node)? {
            SyntaxKind::STAR if !is_where_a_mark_can_be(node) => {
                (codes::CUE_INVALID_USE, "`*` can mark only an arm of a disjunction")
            }
            SyntaxKind::STAR | SyntaxKind::PLUS | SyntaxKind::MINUS | SyntaxKind::BANG => {
                return None;
            }
            _ => {
                return must_be_concrete(node)
                    .filter(|_| grammar != CueGrammar::Spec)
                    .map(|it| not_concrete(node, &it));
            }
        },
        _ => return None,
    };
    Some(Diagnostic::error(code, node.text_range(), message))
}

/// The operator that `node` is an operand of, if that needs concrete values, as all but `&` and `|` do.
pub(super) fn must_be_concrete(node: &SyntaxNode) -> Option<SyntaxNode> {
    let outer = node.ancestors().skip(1).find(|it| it.kind() != SyntaxKind::PAREN_EXPR)?;
    let computes = outer.kind() == SyntaxKind::BINARY_EXPR
        && !matches!(operator(&outer)?, SyntaxKind::AMP | SyntaxKind::PIPE);
    computes.then_some(outer)
}

/// The error for a type or a bound that is an `operand` of an `operation`, as in `int + 1`.
pub(super) fn not_concrete(operand: &SyntaxNode, operation: &SyntaxNode) -> Diagnostic {
    let operator = tokens(operation).next().map_or("", |it| it.text());
    let message = format!("`{operator}` needs concrete values, and `{operand}` can never be one");
    Diagnostic::error(codes::CUE_OPERAND, operand.text_range(), message)
}

/// A node's own tokens, less trivia. The green tree gives them without allocating.
fn tokens(node: &SyntaxNode) -> impl Iterator<Item = &GreenTokenData> {
    let all = node.green().children().filter_map(|child| child.into_token());
    all.filter(|token| !Cue::kind_from_raw(token.kind()).is_trivia())
}

/// The first operator of a unary or binary expression.
fn operator(node: &SyntaxNode) -> Option<SyntaxKind> {
    tokens(node).next().map(|token| Cue::kind_from_raw(token.kind()))
}

/// Whether a number has no multiplier and no exponent.
fn is_plain(number: &ast::NumberLiteral) -> bool {
    tokens(number.syntax())
        .all(|token| !token.text().bytes().any(|byte| byte.is_ascii_alphabetic()))
}

/// `cue` takes `**a` for `*a`, so only the outer mark is judged.
fn is_where_a_mark_can_be(marked: &SyntaxNode) -> bool {
    marked.parent().is_some_and(|parent| {
        matches!(
            (parent.kind(), operator(&parent)),
            (SyntaxKind::BINARY_EXPR, Some(SyntaxKind::PIPE))
                | (SyntaxKind::UNARY_EXPR, Some(SyntaxKind::STAR))
        )
    })
}

/// Of a string, or of the quoted selector in `a."b"`.
fn has_half_surrogate(expression: &Expr) -> bool {
    let has_unicode_escape = |text: &&str| text.contains('\\') && text.contains(['u', 'U']);
    let Some(text) = tokens(expression.syntax()).map(|it| it.text()).find(has_unicode_escape)
    else {
        return false;
    };
    match expression {
        Expr::StringExpr(string) => string.parts().is_none(),
        _ => tercet_syntax::cue::parse(text, &Default::default())
            .all::<ast::StringExpr>()
            .any(|it| it.parts().is_none()),
    }
}
