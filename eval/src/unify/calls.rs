//! Calls. With its first argument left out, a function that gives a bool is a validator:
//!
//! ```text
//! strings.MaxRunes("abc", 2)        false
//! "abc" & strings.MaxRunes(2)       an error
//! ```

use super::evaluator::Evaluator;
use super::fault::{Outcome, Problem};
use super::vertex::{Context, Site, V, Val, Validator};
use crate::builtins::{self, Builtin, Call, Form, Parameter};
use crate::codes;
use crate::ir::{Expr, ExprKind, Span};
use crate::kinds::Kinds;

impl<'e> Evaluator<'e> {
    pub(super) fn add_call(
        &self,
        site: Site<'e>,
        callee: &'e Expr,
        written: &'e [Expr],
        span: Span,
    ) -> Outcome<'e, ()> {
        let refuse = |code, message: String| self.refuse(site.vertex, span, code, &message);
        let ExprKind::Builtin(package, name) = &callee.kind else {
            return self
                .checked(self.vertex_of(site, callee)?)
                .and_then(|_| refuse(codes::OPERAND, "only a builtin can be called".to_owned()));
        };
        let Some(builtin) = builtins::find(package, name) else {
            return refuse(
                codes::UNSUPPORTED,
                format!("`{name}` of the package `{package}` does not exist, or is not supported"),
            );
        };
        let is_validator =
            builtin.form != Form::Function && written.len() + 1 == builtin.parameters.len();
        let counts = builtin.required()..=builtin.parameters.len();
        if !is_validator && (!counts.contains(&written.len()) || builtin.form == Form::Validator) {
            let count = builtin.parameters.len() - usize::from(builtin.form == Form::Validator);
            return refuse(
                codes::OPERAND,
                format!("`{builtin}` takes {count} arguments, and is given {}", written.len()),
            );
        }
        let parameters = builtin.parameters[usize::from(is_validator)..].iter();
        let arguments = parameters
            .zip(written)
            .map(|(&parameter, expr)| self.argument(site, builtin, parameter, expr));
        let arguments = self.keep_all(arguments.collect::<Result<_, _>>()?);
        if is_validator {
            let kinds = if let Parameter::Concrete(kinds) = builtin.parameters[0] {
                kinds
            } else {
                Kinds::ANY
            };
            self.restrict(site, kinds, None, span)?;
            site.vertex.work.edit().validators.push(Validator { builtin, arguments, span });
            return Ok(());
        }
        match (builtin.run)(&Call { evaluator: self, builtin, site, arguments, span })? {
            Some(value) => self.add_value(site, value, span),
            None => Ok(()),
        }
    }

    fn argument(
        &self,
        site: Site<'e>,
        builtin: &Builtin,
        parameter: Parameter,
        expr: &'e Expr,
    ) -> Outcome<'e, Val<'e>> {
        let kinds = match parameter {
            Parameter::Schema => return Ok(Val::Vertex(self.vertex_of(site, expr)?)),
            Parameter::Concrete(kinds) | Parameter::Optional(kinds) => kinds,
        };
        let value = match expr.kind {
            // As an argument `int` is only incomplete, though as an operand it is an error.
            ExprKind::Type(_) | ExprKind::Bound(..) => {
                self.value_of(self.vertex_of(site, expr)?, expr.span)
            }
            _ => self.concrete(site, expr),
        };
        let own = value.map_or_else(
            |fault| {
                if let (Problem::NotConcrete(it), true) = (fault.problem, fault.span == expr.span) {
                    it.kinds()
                } else {
                    Kinds::ANY
                }
            },
            Val::kinds,
        );
        if own.meets(kinds) {
            value
        } else {
            self.refuse(
                site.vertex,
                expr.span,
                codes::OPERAND,
                &format!("`{builtin}` needs {kinds} here, and this is {own}"),
            )
        }
    }

    pub(super) fn run_validator(
        &self,
        vertex: V<'e>,
        value: Val<'e>,
        validator: Validator<'e>,
    ) -> Outcome<'e, ()> {
        let arguments = self.keep_all([&[value], validator.arguments].concat());
        let call = Call {
            evaluator: self,
            builtin: validator.builtin,
            site: Site { vertex, env: None, context: Context::default() },
            arguments,
            span: validator.span,
        };
        match self.nested(vertex, || (validator.builtin.run)(&call)) {
            Ok(Some(Val::Bool(true))) => Ok(()),
            outcome => {
                Err(self.fault(vertex, validator.span, Problem::Invalid(validator, outcome.err())))
            }
        }
    }
}
