//! `@tag` gives a field the value that the caller has for its key. A shorthand stands for itself as the value.
//!
//! ```text
//! port: int @tag(port,type=int)               -t port=80
//! env: string @tag(env,short=prod|staging)    -t prod
//! ```

use std::sync::atomic::{AtomicBool, Ordering};

use tercet_resolve::cue::{FileNames, Tag, TagType};
use tercet_syntax::cue::{self, ast};
use tercet_syntax::{Diagnostic, Options};

use super::expression::only_expression;
use crate::codes;
use crate::ir::{Expr, ExprKind, File, Lowerer, Span};

/// The caller's tags, each `key=value` or a name, and whether a field has taken it.
pub(super) struct Tags<'t>(Vec<(&'t str, AtomicBool)>);

impl<'t> Tags<'t> {
    pub(super) fn new(given: &'t [String]) -> Self {
        Tags(given.iter().map(|tag| (tag.as_str(), AtomicBool::new(false))).collect())
    }

    pub(super) fn unused(&self) -> impl Iterator<Item = &'t str> {
        self.0.iter().filter(|(_, is_used)| !is_used.load(Ordering::Relaxed)).map(|(tag, _)| *tag)
    }

    /// Gives `lowerer` the value of each `@tag` in the `tree` of `file`, or what is wrong with it.
    pub(super) fn inject(&self, tree: &ast::SourceFile, file: &File, lowerer: &mut Lowerer) {
        for tag in Tag::all_in(tree, file.source.text()) {
            match tag.and_then(|tag| Ok((tag.range.start(), self.values(&tag, file.id)?))) {
                Ok((start, values)) => _ = lowerer.injected.insert(start, values),
                Err(error) => lowerer.diagnostics.push(*error),
            }
        }
    }

    fn values(&self, tag: &Tag, file: u32) -> Result<Vec<Expr>, Box<Diagnostic>> {
        let (mut values, span) = (Vec::new(), Span { file, range: tag.label_range });
        for (given, is_used) in &self.0 {
            let Some(text) = text_for(tag, given) else { continue };
            is_used.store(true, Ordering::Relaxed);
            let kind = read(text, tag.value_type).ok_or_else(|| {
                let message = format!(
                    "the tag `{}` takes {}, and is given `{text}`",
                    tag.key,
                    tag.value_type.name()
                );
                Diagnostic::error(codes::TAG, span.range, message)
            })?;
            values.push(Expr { kind, span });
        }
        Ok(values)
    }
}

/// The value that the caller's `given` has for `tag`, if it is meant for that.
fn text_for<'g>(tag: &Tag, given: &'g str) -> Option<&'g str> {
    match given.split_once('=') {
        Some((key, value)) => (key == tag.key).then_some(value),
        None => tag.shorthands.iter().any(|it| it == given).then_some(given),
    }
}

fn read(text: &str, value_type: TagType) -> Option<ExprKind> {
    match (value_type, text.trim()) {
        (TagType::String, _) => Some(ExprKind::String(text.into())),
        (TagType::Bool, "1" | "t" | "T" | "true" | "True" | "TRUE") => Some(ExprKind::Bool(true)),
        (TagType::Bool, "0" | "f" | "F" | "false" | "False" | "FALSE") => {
            Some(ExprKind::Bool(false))
        }
        (TagType::Bool, _) => None,
        (TagType::Int | TagType::Number, _) => number(text, value_type == TagType::Int),
    }
}

/// A literal with a sign if it likes.
fn number(text: &str, must_be_int: bool) -> Option<ExprKind> {
    let options = Options::default();
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    let parse = Some(cue::parse(digits, &options)).filter(|it| !it.has_errors())?;
    let node = only_expression(&parse.tree())
        .filter(|it| matches!(it, cue::ast::Expr::NumberLiteral(_)))?;
    let names = Some(FileNames::of(&parse.tree(), &options))
        .filter(|it| it.check(|_| false, []).is_empty())?;
    let literal =
        Lowerer::new(0, 0, &names, &|_| false, &parse.tree(), &options).in_package_scope(node)?;
    match &literal.kind {
        ExprKind::Number(number) if must_be_int && !number.is_int => None,
        ExprKind::Number(number) if text.starts_with('-') => {
            Some(ExprKind::number(number.negated(), None))
        }
        _ => Some(literal.kind),
    }
}
