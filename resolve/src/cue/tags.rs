//! `@if(...)` and `@ignore()`, which leave a file out of its package.

use tercet_syntax::cue::SyntaxKind;
use tercet_syntax::cue::ast::{self, Expr};
use tercet_syntax::rowan::WalkEvent;
use tercet_syntax::{AstNode, Diagnostic};

use crate::model::codes;

/// What a file's attributes say of whether it counts.
#[derive(Clone)]
pub(super) enum Condition {
    Always,
    Never,
    /// The text within `@if(...)`.
    If(String),
}

impl Condition {
    pub(super) fn of(file: &ast::SourceFile) -> Self {
        match (named(file, "ignore").next(), named(file, "if").next()) {
            (Some(_), _) => Condition::Never,
            (None, Some(attribute)) => Condition::If(body(&attribute)),
            (None, None) => Condition::Always,
        }
    }

    pub(super) fn mentions(&self, tag: &str) -> bool {
        let is_between_tags = |c: char| c.is_whitespace() || "!&|()".contains(c);
        matches!(self, Condition::If(expression) if expression.split(is_between_tags).any(|it| it == tag))
    }

    pub(super) fn holds(&self, tags: &[String]) -> bool {
        match self {
            Condition::Always => true,
            Condition::Never => false,
            Condition::If(expression) => evaluate(expression, tags) == Some(true),
        }
    }
}

fn named(file: &ast::SourceFile, name: &'static str) -> impl Iterator<Item = ast::Attribute> {
    file.file_attributes()
        .filter(move |attribute| attribute.name().is_some_and(|own| own.text() == name))
}

fn body(attribute: &ast::Attribute) -> String {
    attribute.body().map(|body| body.text().to_owned()).unwrap_or_default()
}

/// The warnings for a second `@if`, or one that is no condition. They are no errors, since `cue`
/// refuses such a file only when it loads it as part of a package.
pub(super) fn check(file: &ast::SourceFile) -> impl Iterator<Item = Diagnostic> {
    named(file, "if").enumerate().filter_map(|(index, attribute)| {
        let message = match index {
            0 if evaluate(&body(&attribute), &[]).is_some() => return None,
            0 => "expected a condition made of tags, `!`, `&&`, `||` and parentheses",
            _ => "a file can have only one `@if`; join the conditions with `&&`",
        };
        Some(Diagnostic::warning(codes::CUE_INVALID_USE, attribute.syntax().text_range(), message))
    })
}

/// `None` if `expression` is no condition. Operands are evaluated on a stack, as they are left.
fn evaluate(expression: &str, tags: &[String]) -> Option<bool> {
    let parse = tercet_syntax::cue::parse(expression, &Default::default());
    let mut values: Vec<bool> = Vec::new();
    for event in parse.syntax().preorder() {
        let WalkEvent::Leave(node) = event else { continue };
        let value = match Expr::cast(node.clone()) {
            Some(Expr::NameRef(tag)) => tags.iter().any(|set| set == tag.text()),
            Some(Expr::UnaryExpr(not)) if not.operator()?.kind() == SyntaxKind::BANG => {
                !values.pop()?
            }
            Some(Expr::BinaryExpr(chain)) => {
                let operands =
                    values.split_off(values.len().checked_sub(chain.operands().count())?);
                match chain.operators().next()?.kind() {
                    SyntaxKind::AMP_AMP => !operands.contains(&false),
                    SyntaxKind::PIPE_PIPE => operands.contains(&true),
                    _ => return None,
                }
            }
            _ if matches!(
                node.kind(),
                SyntaxKind::PAREN_EXPR | SyntaxKind::EMBEDDING | SyntaxKind::SOURCE_FILE
            ) =>
            {
                continue;
            }
            _ => return None,
        };
        values.push(value);
    }
    values.pop().filter(|_| values.is_empty() && !parse.has_errors())
}

#[cfg(test)]
mod tests {
    use super::evaluate;

    #[test]
    fn conditions_are_evaluated_with_cue_s_precedence() {
        let tags = ["a".to_owned()];
        for (expression, value) in [
            ("a", Some(true)),
            ("!a || b", Some(false)),
            ("a || b && c", Some(true)),
            ("(a || b) && !!c", Some(false)),
            ("a & b", None),
            ("a, b", None),
            ("", None),
        ] {
            assert_eq!(evaluate(expression, &tags), value, "{expression}");
        }
    }
}
