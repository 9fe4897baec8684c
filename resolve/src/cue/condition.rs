//! `@if(...)` and `@ignore()`, which leave a file out of its package.

use tercet_syntax::cue::SyntaxKind;
use tercet_syntax::cue::ast::{self, Expr};
use tercet_syntax::rowan::WalkEvent;
use tercet_syntax::{AstNode, Diagnostic};

use crate::model::codes;

/// What a file's attributes say of whether it counts.
#[derive(Clone)]
pub enum Condition {
    /// It has no condition.
    Always,
    /// It has `@ignore()`.
    Never,
    /// The text within `@if(...)`.
    If(String),
}

impl Condition {
    /// The header of `file` is enough.
    pub fn of(file: &ast::SourceFile) -> Self {
        let is_ignored = file.file_attributes().any(|it| is_named(&it, "ignore"));
        match &conditions(file)[..] {
            [] | [_] if is_ignored => Condition::Never,
            [only] => Condition::If(body(only)),
            _ => Condition::Always,
        }
    }

    pub(super) fn mentions(&self, tag: &str) -> bool {
        let is_between_tags = |c: char| c.is_whitespace() || "!&|()".contains(c);
        matches!(self, Condition::If(expression) if expression.split(is_between_tags).any(|it| it == tag))
    }

    /// A malformed condition holds, so that its file is loaded and [`fault`] is reported.
    pub fn holds(&self, tags: &[String]) -> bool {
        match self {
            Condition::Always => true,
            Condition::Never => false,
            Condition::If(expression) => evaluate(expression, tags) != Some(false),
        }
    }
}

fn is_named(attribute: &ast::Attribute, name: &str) -> bool {
    attribute.name().is_some_and(|own| own.text() == name)
}

/// Each `@if` of the file. Like `cue`, this reads no further than an `@ignore()`.
fn conditions(file: &ast::SourceFile) -> Vec<ast::Attribute> {
    let read = file.file_attributes().take_while(|it| !is_named(it, "ignore"));
    read.filter(|it| is_named(it, "if")).collect()
}

fn body(attribute: &ast::Attribute) -> String {
    attribute.body().map(|body| body.text().to_owned()).unwrap_or_default()
}

/// The error for a second `@if`, or for an `@if` that is no condition.
pub(super) fn fault(file: &ast::SourceFile) -> Option<Diagnostic> {
    let error = |attribute: &ast::Attribute, message| {
        Diagnostic::error(codes::CUE_INVALID_USE, attribute.syntax().text_range(), message)
    };
    match &conditions(file)[..] {
        [] => None,
        [only] => {
            let is_malformed =
                matches!(Condition::of(file), Condition::If(it) if evaluate(&it, &[]).is_none());
            let message = "expected a condition made of tags, `!`, `&&`, `||` and parentheses";
            is_malformed.then(|| {
                error(only, message).with_note("a tag is an identifier, such as `us_east`")
            })
        }
        [first, second, ..] => Some(
            error(second, "a file can have only one `@if`; join the conditions with `&&`")
                .with_label(first.syntax().text_range(), "the first is here"),
        ),
    }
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
