//! `@tag` gives a field the value that the caller has for its key. A shorthand stands for itself as the value.
//!
//! ```text
//! port: int @tag(port,type=int)               -t port=80
//! env: string @tag(env,short=prod|staging)    -t prod
//! ```

use std::sync::atomic::{AtomicBool, Ordering};

use tercet_resolve::cue::FileNames;
use tercet_syntax::cue::{self, ast::AttributeArgument};
use tercet_syntax::{Diagnostic, Options};

use super::expression::only_expression;
use super::fields::{Within, add_value, each_field};
use crate::codes;
use crate::ir::{Expr, ExprKind, Field, Lowerer};

/// The caller's tags, each `key=value` or a name, and whether a field has taken it.
pub(super) struct Tags<'t>(Vec<(&'t str, AtomicBool)>);

impl<'t> Tags<'t> {
    pub(super) fn new(given: &'t [String]) -> Self {
        Tags(given.iter().map(|tag| (tag.as_str(), AtomicBool::new(false))).collect())
    }

    pub(super) fn unused(&self) -> impl Iterator<Item = &'t str> {
        self.0.iter().filter(|(_, is_used)| !is_used.load(Ordering::Relaxed)).map(|(tag, _)| *tag)
    }

    pub(super) fn inject(&self, root: &mut Expr) -> Vec<Diagnostic> {
        let mut diagnostics = Vec::new();
        each_field(root, &mut |field, within| match self.values(field, within) {
            Ok(values) => values.into_iter().for_each(|value| add_value(field, value)),
            Err(message) => {
                diagnostics.push(Diagnostic::error(codes::TAG, field.label_span.range, message))
            }
        });
        diagnostics
    }

    fn values(&self, field: &Field, within: Within) -> Result<Vec<Expr>, String> {
        let mut values = Vec::new();
        for arguments in field.arguments_of("tag") {
            if let Some(place) = within {
                return Err(format!("`@tag` cannot be used in {place}"));
            }
            let tag = Tag::new(&arguments)?;
            for (given, is_used) in &self.0 {
                if let Some(text) = tag.value_in(given) {
                    is_used.store(true, Ordering::Relaxed);
                    values.push(Expr { kind: tag.read(text)?, span: field.label_span });
                }
            }
        }
        Ok(values)
    }
}

struct Tag<'a> {
    key: &'a str,
    type_name: &'a str,
    /// With `|` between them.
    shorthands: Option<&'a str>,
}

impl<'a> Tag<'a> {
    fn new(arguments: &'a [AttributeArgument]) -> Result<Self, String> {
        let key = arguments.first().filter(|it| it.key.is_none()).map_or("", |it| &it.value);
        let option = |name| {
            arguments
                .iter()
                .skip(1)
                .find(|it| it.key.as_deref() == Some(name))
                .map(|it| it.value.as_str())
        };
        let bare = key.trim_start_matches('_').trim_start_matches('#');
        if key.is_empty()
            || key.starts_with(|c: char| c.is_numeric())
            || !bare.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '$'))
        {
            return Err("`@tag` must start with an identifier, as in `@tag(env)`".to_owned());
        }
        match option("type").unwrap_or("string") {
            type_name @ ("string" | "int" | "number" | "bool") => {
                Ok(Tag { key, type_name, shorthands: option("short") })
            }
            other => Err(format!(
                "a tag's type is `string`, `int`, `number` or `bool`, and not `{other}`"
            )),
        }
    }

    fn value_in<'g>(&self, given: &'g str) -> Option<&'g str> {
        match given.split_once('=') {
            Some((key, value)) => (key == self.key).then_some(value),
            None => self.shorthands?.split('|').any(|it| it == given).then_some(given),
        }
    }

    fn read(&self, text: &str) -> Result<ExprKind, String> {
        let value = match (self.type_name, text.trim()) {
            ("string", _) => Some(ExprKind::String(text.into())),
            ("bool", "1" | "t" | "T" | "true" | "True" | "TRUE") => Some(ExprKind::Bool(true)),
            ("bool", "0" | "f" | "F" | "false" | "False" | "FALSE") => Some(ExprKind::Bool(false)),
            ("bool", _) => None,
            (type_name, _) => number(text, type_name == "int"),
        };
        value.ok_or_else(|| {
            format!("the tag `{}` takes {}, and is given `{text}`", self.key, self.type_name)
        })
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
