//! What a builtin takes, and what it is given. The arguments have been checked against the parameters.

use std::fmt;

use num_bigint::BigInt;

use crate::codes;
use crate::ir::Span;
use crate::kinds::Kinds;
use crate::number::Number;
use crate::unify::{Evaluator, Outcome, Site, V, Val};

#[derive(Clone, Copy)]
pub(crate) enum Parameter {
    Concrete(Kinds),
    /// Any value, as a vertex that need not have been evaluated.
    Schema,
}

pub(super) const INT: Parameter = Parameter::Concrete(Kinds::INT);
pub(super) const NUMBER: Parameter = Parameter::Concrete(Kinds::NUMBER);
pub(super) const STRING: Parameter = Parameter::Concrete(Kinds::STRING);
pub(super) const LIST: Parameter = Parameter::Concrete(Kinds::LIST);
pub(super) const STRUCT: Parameter = Parameter::Concrete(Kinds::STRUCT);
pub(super) const ANY: Parameter = Parameter::Concrete(Kinds::ANY);
pub(super) const SCHEMA: Parameter = Parameter::Schema;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    Function,
    /// A function that gives a bool, and so a validator too.
    Predicate,
    Validator,
}

/// `None` if the builtin has added its result to the call's vertex itself.
pub(super) type Returned<'e> = Outcome<'e, Option<Val<'e>>>;

pub(crate) struct Builtin {
    /// With its package's name, if it has one: `strings.Join`.
    pub(super) name: &'static str,
    pub(crate) parameters: &'static [Parameter],
    pub(crate) form: Form,
    pub(crate) run: for<'c, 'e> fn(&Call<'c, 'e>) -> Returned<'e>,
}

pub(super) const fn function(
    name: &'static str,
    parameters: &'static [Parameter],
    run: for<'c, 'e> fn(&Call<'c, 'e>) -> Returned<'e>,
) -> Builtin {
    Builtin { name, parameters, form: Form::Function, run }
}

pub(super) const fn predicate(
    name: &'static str,
    parameters: &'static [Parameter],
    run: for<'c, 'e> fn(&Call<'c, 'e>) -> Returned<'e>,
) -> Builtin {
    Builtin { name, parameters, form: Form::Predicate, run }
}

impl fmt::Display for Builtin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}

pub(crate) struct Call<'c, 'e> {
    pub(crate) evaluator: &'c Evaluator<'e>,
    pub(crate) site: Site<'e>,
    pub(crate) arguments: &'e [Val<'e>],
    pub(crate) span: Span,
    pub(crate) is_validator: bool,
}

impl<'e> Call<'_, 'e> {
    pub(super) fn refuse<T>(&self, message: &str) -> Outcome<'e, T> {
        self.evaluator.refuse(self.site.vertex, self.span, codes::OPERAND, message)
    }

    /// The call fails, though more information could make it hold.
    pub(super) fn lacks<T>(&self, message: &str) -> Outcome<'e, T> {
        self.evaluator.refuse(self.site.vertex, self.span, codes::INCOMPLETE, message)
    }

    pub(super) fn as_string(&self, value: Val<'e>) -> Outcome<'e, &'e str> {
        if let Val::String(text) = value {
            Ok(text)
        } else {
            self.refuse(&format!("expected a string, found {}", value.kinds()))
        }
    }

    pub(super) fn as_number(&self, value: Val<'e>) -> Outcome<'e, &'e Number> {
        if let Val::Number(number) = value {
            Ok(number)
        } else {
            self.refuse(&format!("expected a number, found {}", value.kinds()))
        }
    }

    pub(super) fn string(&self, index: usize) -> Outcome<'e, &'e str> {
        self.as_string(self.arguments[index])
    }

    pub(super) fn number(&self, index: usize) -> Outcome<'e, &'e Number> {
        self.as_number(self.arguments[index])
    }

    pub(super) fn int(&self, index: usize) -> Outcome<'e, i64> {
        self.number(index)?
            .to_i64()
            .map_or_else(|| self.refuse("an argument does not fit in 64 bits"), Ok)
    }

    pub(super) fn count(&self, index: usize) -> Outcome<'e, usize> {
        usize::try_from(self.int(index)?)
            .or_else(|_| self.refuse("a count or an index cannot be negative"))
    }

    pub(super) fn vertex(&self, index: usize) -> V<'e> {
        self.evaluator.as_vertex(self.site, self.arguments[index])
    }

    /// A list's elements, which are not evaluated.
    pub(super) fn elements(&self, index: usize) -> Vec<Val<'e>> {
        self.vertex(index).elements().into_iter().map(Val::Vertex).collect()
    }

    /// A list's elements, which must be concrete.
    pub(super) fn values(&self, index: usize) -> Outcome<'e, Vec<Val<'e>>> {
        self.vertex(index)
            .elements()
            .into_iter()
            .map(|element| self.evaluator.value_of(element, self.span))
            .collect()
    }

    pub(super) fn give_bool(&self, value: bool) -> Returned<'e> {
        Ok(Some(Val::Bool(value)))
    }

    pub(super) fn give_int(&self, value: impl Into<BigInt>) -> Returned<'e> {
        self.give_number(Number::int(value))
    }

    pub(super) fn give_number(&self, number: Number) -> Returned<'e> {
        Ok(Some(self.evaluator.number(number)))
    }

    pub(super) fn give_string(&self, text: &str) -> Returned<'e> {
        self.evaluator
            .text(self.site.vertex, self.span, &[text.as_bytes()], 1, Kinds::STRING)
            .map(Some)
    }

    pub(super) fn give_list(&self, values: impl IntoIterator<Item = Val<'e>>) -> Returned<'e> {
        Ok(Some(Val::Vertex(self.evaluator.list(self.site, values.into_iter().collect()))))
    }

    /// Asks before making a list of `count` elements.
    pub(super) fn reserve(&self, count: u64) -> Outcome<'e, ()> {
        self.evaluator.reserve(self.site.vertex, self.span, count.saturating_mul(256))
    }
}
