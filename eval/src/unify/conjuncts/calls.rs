//! Calls. With its first argument left out, a function that gives a bool is a validator:
//!
//! ```text
//! strings.MaxRunes("abc", 2)        false
//! "abc" & strings.MaxRunes(2)       an error
//! ```

use std::ptr;

use crate::codes;
use crate::ir::{Expr, ExprKind, Span};
use crate::kinds::Kinds;
use crate::unify::evaluator::Evaluator;
use crate::unify::library::{Call, Missing};
use crate::unify::model::{
    Constraint, Form, Function, Outcome, Parameter, Problem, Site, Term, V, Val, Validator,
    atoms_equal,
};

impl<'e> Evaluator<'e> {
    /// `expr` is a call, or a builtin with no parentheses.
    pub(in crate::unify) fn add_call(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, ()> {
        let span = expr.span;
        let (builtin, written) = match &expr.kind {
            ExprKind::Call(callee, arguments) => (self.callee(site, callee, true)?, &arguments[..]),
            _ => match self.callee(site, expr, false)? {
                builtin if builtin.is_validator_with(0) => (builtin, &[][..]),
                builtin => return Err(self.fault(site.vertex, span, Problem::Uncalled(builtin))),
            },
        };
        if builtin.is_validator_with(written.len()) {
            let arguments =
                self.arguments(site, builtin, &builtin.signature.parameters[1..], written)?;
            return self.add_validator(site, builtin, arguments, span);
        }
        let counts = builtin.required()..=builtin.parameters.len();
        if !counts.contains(&written.len()) || builtin.form == Form::Validator {
            let count = builtin.parameters.len() - usize::from(builtin.form == Form::Validator);
            let message =
                format!("`{builtin}` takes {count} arguments, and is given {}", written.len());
            return self.refuse(site.vertex, span, codes::OPERAND, &message);
        }
        let arguments = self.arguments(site, builtin, builtin.parameters, written)?;
        match self.call(Call {
            evaluator: self,
            builtin,
            site,
            arguments,
            span,
            is_validator: false,
        })? {
            Some(value) => self.add_value(site, value, span),
            None => Ok(()),
        }
    }

    fn callee(&self, site: Site<'e>, callee: &'e Expr, is_called: bool) -> Outcome<'e, Function> {
        let refuse = |code, message: &str| self.refuse(site.vertex, callee.span, code, message);
        if let ExprKind::Builtin(package, name) = &callee.kind {
            return self.library.find(package, name).or_else(|missing| match missing {
                Missing::Package(why) => refuse(codes::UNSUPPORTED, &why),
                Missing::Member => refuse(
                    if is_called { codes::OPERAND } else { codes::INCOMPLETE },
                    &format!("the package `{package}` has no `{name}`"),
                ),
            });
        }
        match self.vertex_of(site, callee).and_then(|it| self.checked(it)) {
            Err(fault) => match fault.problem {
                Problem::Uncalled(builtin) => Ok(builtin),
                // In `f: f(1)`, nothing but the call could make `f` a builtin.
                Problem::Cycle
                    if self.vertex_of(site, callee).is_ok_and(|it| it.is_at(site.vertex)) =>
                {
                    refuse(codes::OPERAND, "only a builtin can be called")
                }
                Problem::Absent(label, _) if is_called && !fault.is_blocked() => {
                    refuse(codes::OPERAND, &format!("there is no function `{label}` to call"))
                }
                _ => Err(fault),
            },
            Ok(vertex) => match vertex.constraints() {
                [Constraint::Validator(bare)] if bare.arguments.is_empty() => Ok(bare.builtin),
                [] if vertex.kinds() == Kinds::ANY => Err(self.not_concrete(vertex, callee.span)),
                _ => refuse(codes::OPERAND, "only a builtin can be called"),
            },
        }
    }

    fn arguments(
        &self,
        site: Site<'e>,
        builtin: Function,
        parameters: &[Parameter],
        written: &'e [Expr],
    ) -> Outcome<'e, &'e [Val<'e>]> {
        let (mut arguments, mut lack) = (Vec::with_capacity(written.len()), None);
        for (parameter, expr) in parameters.iter().zip(written) {
            let argument = match *parameter {
                // It is the reference to `#A.b` that closes the schema, and not the field that it leads to.
                Parameter::Schema if builtin.form != Form::Function && expr.names_definition() => {
                    self.vertex_of(site, expr)
                        .map(|it| Val::Vertex(self.unify(site, &[Term::Definition(it)])))
                }
                Parameter::Schema => self.vertex_of(site, expr).map(Val::Vertex),
                Parameter::Concrete(kinds) | Parameter::Optional(kinds) => {
                    self.concrete_of_kinds(site, expr, kinds, format_args!("`{builtin}`"))
                }
            };
            match argument {
                Ok(argument) => arguments.push(argument),
                // An error in a later argument outweighs it.
                Err(fault) if fault.is_incomplete() => lack = lack.or(Some(fault)),
                Err(fault) => return Err(fault),
            }
        }
        lack.map_or_else(|| Ok(self.store.keep_all(arguments)), Err)
    }

    fn call(&self, call: Call<'_, 'e>) -> Outcome<'e, Option<Val<'e>>> {
        let site = call.site;
        for argument in call.arguments.iter().filter(|_| call.builtin.scans_arguments) {
            match argument {
                Val::String(text) => self.budget.scan(site.vertex, text.len())?,
                Val::Bytes(bytes) => self.budget.scan(site.vertex, bytes.len())?,
                Val::Vertex(list) => {
                    self.budget.scan(site.vertex, 8 * list.each_element().len())?
                }
                _ => {}
            }
        }
        // What the library has written in CUE, such as `list.Ascending`, is in no file.
        self.store.releasing(|| self.library.run(&call)).map_err(|fault| match fault.span.file {
            0 if !fault.is_incomplete()
                && !fault.vertex.is_written()
                && fault.code() != codes::LIMIT =>
            {
                self.fault(site.vertex, call.span, fault.problem)
            }
            _ => fault,
        })
    }

    fn add_validator(
        &self,
        site: Site<'e>,
        builtin: Function,
        arguments: &'e [Val<'e>],
        span: Span,
    ) -> Outcome<'e, ()> {
        match builtin.parameters.first() {
            Some(&Parameter::Concrete(kinds)) if kinds != Kinds::ANY => {
                self.narrow(site.vertex, kinds, span)?
            }
            _ => site.vertex.note_top(),
        }
        let validator = Validator { builtin, arguments, span, group: site.context.group };
        self.work(site.vertex).constraints.push(Constraint::Validator(validator));
        Ok(())
    }

    pub(in crate::unify) fn run_validator(
        &self,
        vertex: V<'e>,
        value: Val<'e>,
        validator: &Validator<'e>,
    ) -> Outcome<'e, ()> {
        let (span, subject) = (validator.span, subject(value));
        let is_again = |&(other, known): &(Span, Val<'e>)| match (known, subject) {
            _ if other != span => false,
            (Val::Vertex(a), Val::Vertex(b)) => {
                ptr::eq(a, b) || is_from_schema(a) && is_from_schema(b)
            }
            (a, b) => atoms_equal(a, b),
        };
        if self.validations.borrow().iter().any(is_again) {
            let message = "this validator needs its own result";
            return self.refuse(vertex, span, codes::STRUCTURAL_CYCLE, message);
        }
        self.validations.borrow_mut().push((span, subject));
        let outer = self.current.replace(Some(vertex));
        let arguments = self.store.keep_all([&[value], validator.arguments].concat());
        let call = Call {
            evaluator: self,
            builtin: validator.builtin,
            site: Site::at(vertex),
            arguments,
            span,
            is_validator: true,
        };
        let outcome = self.budget.nested(vertex, || self.call(call));
        self.current.set(outer);
        self.validations.borrow_mut().pop();
        self.budget.within_limits()?;
        match outcome {
            Ok(Some(Val::Bool(true))) => Ok(()),
            _ => {
                let problem = Problem::Invalid(value, self.store.keep(*validator), outcome.err());
                Err(self.fault(vertex, span, problem))
            }
        }
    }
}

/// Whether a schema that is being tried has brought it, and not the data, which alone is sure to end.
fn is_from_schema(subject: V<'_>) -> bool {
    subject
        .and_containers()
        .skip(1)
        .any(|outer| outer.terms().any(|term| matches!(term, Term::Data(_))))
}

/// The value that `value` is the data of, if it is only a copy that a schema is being tried on.
fn subject(mut value: Val<'_>) -> Val<'_> {
    while let Val::Vertex(vertex) = value
        && let Some(Term::Data(source)) = vertex.terms().find(|it| matches!(it, Term::Data(_)))
    {
        value = Val::Vertex(source);
    }
    value
}
