//! What a builtin takes, and what it is given. The arguments have been checked against the parameters.

use std::borrow::Cow;
use std::fmt;

use num_bigint::BigInt;
use regex::Regex;

use super::data::Data;
use crate::codes;
use crate::kinds::Kinds;
use crate::number::{Number, Overflow};
use crate::output::describe;
pub(super) use crate::unify::{Call, Outcome, Parameter};
use crate::unify::{Form, Problem, Signature, Term, V, Val};

/// How deep the lists and structs of an argument that is read whole may nest.
const DEEPEST_DATA: u32 = 2_000;

pub(super) const BOOL: Parameter = Parameter::Concrete(Kinds::BOOL);
pub(super) const INT: Parameter = Parameter::Concrete(Kinds::INT);
pub(super) const NUMBER: Parameter = Parameter::Concrete(Kinds::NUMBER);
pub(super) const STRING: Parameter = Parameter::Concrete(Kinds::STRING);
pub(super) const OPTIONAL_STRING: Parameter = Parameter::Optional(Kinds::STRING);
/// A string or bytes.
pub(super) const TEXT: Parameter = Parameter::Concrete(Kinds::TEXT);
pub(super) const LIST: Parameter = Parameter::Concrete(Kinds::LIST);
pub(super) const STRUCT: Parameter = Parameter::Concrete(Kinds::STRUCT);
pub(super) const ANY: Parameter = Parameter::Concrete(Kinds::ANY);
pub(super) const SCHEMA: Parameter = Parameter::Schema;

/// `None` if the builtin has added its result to the call's vertex itself.
pub(super) type Returned<'e> = Outcome<'e, Option<Val<'e>>>;

pub(super) struct Builtin {
    pub(super) signature: Signature,
    pub(super) run: for<'c, 'e> fn(&Call<'c, 'e>) -> Returned<'e>,
}

impl Builtin {
    /// The same function, which cannot be called with its first argument.
    pub(super) const fn only_as_validator(self) -> Self {
        Builtin { signature: Signature { form: Form::Validator, ..self.signature }, ..self }
    }

    /// The same function, whose time does not grow with the length of its arguments.
    pub(super) const fn in_constant_time(self) -> Self {
        Builtin { signature: Signature { scans_arguments: false, ..self.signature }, ..self }
    }
}

pub(super) const fn function(
    name: &'static str,
    parameters: &'static [Parameter],
    run: for<'c, 'e> fn(&Call<'c, 'e>) -> Returned<'e>,
) -> Builtin {
    Builtin {
        signature: Signature { name, parameters, form: Form::Function, scans_arguments: true },
        run,
    }
}

pub(super) const fn predicate(
    name: &'static str,
    parameters: &'static [Parameter],
    run: for<'c, 'e> fn(&Call<'c, 'e>) -> Returned<'e>,
) -> Builtin {
    Builtin {
        signature: Signature { name, parameters, form: Form::Predicate, scans_arguments: true },
        run,
    }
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
        self.require(index, self.number(index)?.to_i64(), "does not fit in 64 bits")
    }

    pub(super) fn count(&self, index: usize) -> Outcome<'e, usize> {
        self.require(index, usize::try_from(self.int(index)?).ok(), "cannot be negative")
    }

    pub(super) fn vertex(&self, index: usize) -> V<'e> {
        self.evaluator.as_vertex(self.site, self.arguments[index])
    }

    /// Fails for an error anywhere in an argument that must be a list, even in an element that the function would
    /// not look at, as in `list.Take([1, 2 & 3], 1)`.
    pub(super) fn check_lists(&self) -> Outcome<'e, ()> {
        let mut pairs = self.builtin.parameters.iter().zip(self.arguments);
        let error = pairs.find_map(|pair| match pair {
            (Parameter::Concrete(Kinds::LIST), Val::Vertex(list)) => {
                self.evaluator.first_error(list)
            }
            _ => None,
        });
        error.map_or(Ok(()), Err)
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
        Ok(Some(self.evaluator.store.number(number)))
    }

    pub(super) fn give_string(&self, text: &str) -> Returned<'e> {
        self.give_pieces(&[text.as_bytes()], 1)
    }

    pub(super) fn give_list(&self, values: impl IntoIterator<Item = Val<'e>>) -> Returned<'e> {
        Ok(Some(Val::Vertex(self.evaluator.list(self.site, values.into_iter().collect()))))
    }

    /// Asks before making a list of `count` elements, or adding as many to one.
    pub(super) fn reserve(&self, count: u64) -> Outcome<'e, ()> {
        self.evaluator.budget.step(self.site.vertex)?;
        self.evaluator.store.count_heap(count.saturating_mul(size_of::<Val>() as u64));
        self.evaluator.budget.reserve(self.site.vertex, self.span, count.saturating_mul(256))
    }
}

/// Failures and limits.
impl<'e> Call<'_, 'e> {
    /// Blames an argument. The `complaint` goes on from it: "is no UUID".
    pub(super) fn reject<T>(&self, index: usize, complaint: &str) -> Outcome<'e, T> {
        let shown = describe::value(self.arguments[index]);
        self.refuse(&format!("argument {} of `{}`, {shown}, {complaint}", index + 1, self.builtin))
    }

    /// What was made of an argument, which is [rejected](Self::reject) if that is nothing.
    pub(super) fn require<T>(
        &self,
        index: usize,
        made: Option<T>,
        complaint: &str,
    ) -> Outcome<'e, T> {
        made.map_or_else(|| self.reject(index, complaint), Ok)
    }

    /// What an argument was read as, which is [rejected](Self::reject) for not being a `noun`.
    pub(super) fn read_as<T>(
        &self,
        index: usize,
        noun: &str,
        read: Result<T, impl fmt::Display>,
    ) -> Outcome<'e, T> {
        read.or_else(|why| self.reject(index, &format!("is no {noun}: {why}")))
    }

    /// The function has no value for arguments that are each in order.
    pub(super) fn undefined<T>(&self) -> Outcome<'e, T> {
        let shown: Vec<_> = self.arguments.iter().map(|&it| describe::value(it)).collect();
        self.refuse(&format!("`{}({})` is no finite number", self.builtin, shown.join(", ")))
    }

    /// Ends the evaluation, for a limit of the builtin's own.
    pub(super) fn exceed<T>(&self, message: &str) -> Outcome<'e, T> {
        Err(self.evaluator.budget.exhaust(self.site.vertex, self.span, message))
    }

    /// Asks before making a string of `size` bytes or adding as many to one, or doing as much work. They count as in
    /// use until the call ends.
    pub(super) fn reserve_bytes(&self, size: usize) -> Outcome<'e, ()> {
        self.evaluator.budget.scan(self.site.vertex, size.min(1 << 28))?;
        self.evaluator.budget.reserve(self.site.vertex, self.span, size as u64)?;
        self.evaluator.store.hold(size as u64);
        Ok(())
    }

    pub(super) fn exact<T>(&self, result: Result<T, Overflow>) -> Outcome<'e, T> {
        self.evaluator.budget.exact(self.site.vertex, self.span, result)
    }

    /// The digits of an inexact result.
    pub(super) fn precision(&self) -> i64 {
        self.evaluator.precision()
    }
}

/// Arguments as plain Rust values.
impl<'e> Call<'_, 'e> {
    pub(super) fn bool(&self, index: usize) -> bool {
        matches!(self.arguments[index], Val::Bool(true))
    }

    pub(super) fn big_int(&self, index: usize) -> Outcome<'e, &'e BigInt> {
        Ok(&self.number(index)?.coefficient)
    }

    pub(super) fn float(&self, index: usize) -> Outcome<'e, f64> {
        self.require(index, self.number(index)?.to_f64(), "is beyond the range of a 64-bit float")
    }

    /// A count for which any negative number means "all".
    pub(super) fn count_or_all(&self, index: usize) -> Outcome<'e, usize> {
        Ok(usize::try_from(self.int(index)?).unwrap_or(usize::MAX))
    }

    pub(super) fn optional_string(&self, index: usize) -> Outcome<'e, Option<&'e str>> {
        self.arguments.get(index).map(|&value| self.as_string(value)).transpose()
    }

    /// Of bytes or of a string.
    pub(super) fn bytes(&self, index: usize) -> Outcome<'e, &'e [u8]> {
        match self.arguments[index] {
            Val::Bytes(bytes) => Ok(bytes),
            other => self.as_string(other).map(str::as_bytes),
        }
    }

    /// The first argument, to be matched against the second if there is one.
    pub(super) fn regex(&self) -> Outcome<'e, &'e Regex> {
        let length = self.optional_string(1)?.map_or(0, str::len);
        self.evaluator.regex(self.site.vertex, self.span, self.string(0)?, length)
    }

    /// A list's elements. One that can never be a string is an error even before it is concrete.
    pub(super) fn strings(&self, index: usize) -> Outcome<'e, Vec<&'e str>> {
        let mut strings = Vec::new();
        for (position, element) in self.vertex(index).elements().into_iter().enumerate() {
            let kinds = match self.evaluator.value_of(element, self.span) {
                Ok(Val::String(text)) => {
                    strings.push(text);
                    continue;
                }
                Ok(other) => other.kinds(),
                Err(fault) => match fault.problem {
                    Problem::NotConcrete(it) if !it.kinds().meets(Kinds::STRING) => it.kinds(),
                    _ => return Err(fault),
                },
            };
            return self
                .reject(index, &format!("must hold strings, and has {kinds} at {position}"));
        }
        Ok(strings)
    }

    /// An argument with all that is in it, which must be concrete.
    pub(super) fn data(&self, index: usize) -> Outcome<'e, Data<'e>> {
        self.data_of(self.arguments[index], 0)
    }

    fn data_of(&self, value: Val<'e>, depth: u32) -> Outcome<'e, Data<'e>> {
        if depth > DEEPEST_DATA {
            return self.exceed(&format!("an argument is more than {DEEPEST_DATA} levels deep"));
        }
        // Its reader makes another tree of it.
        self.reserve_bytes(2 * size_of::<Data>())?;
        let inner = |part| self.data_of(self.evaluator.value_of(part, self.span)?, depth + 1);
        Ok(match value {
            Val::Null => Data::Null,
            Val::Bool(value) => Data::Bool(value),
            Val::Number(number) => Data::Number(Cow::Borrowed(number)),
            Val::String(text) => Data::from(text),
            Val::Bytes(bytes) => Data::Bytes(bytes),
            Val::Vertex(list) if list.kinds() == Kinds::LIST => {
                Data::List(list.elements().into_iter().map(inner).collect::<Result<_, _>>()?)
            }
            Val::Vertex(structure) => {
                self.evaluator.check_required_fields(structure)?;
                let mut fields = Vec::new();
                for (label, field) in structure.ordered_fields() {
                    fields.push((Cow::Borrowed(label.name.as_str()), inner(field)?));
                }
                Data::Struct(fields)
            }
        })
    }
}

/// Results from plain Rust values.
impl<'e> Call<'_, 'e> {
    /// A borrowed string is not copied.
    pub(super) fn give(&self, data: impl Into<Data<'e>>) -> Returned<'e> {
        self.value_from(data.into()).map(Some)
    }

    /// A list, which stops growing as soon as it passes the limit.
    pub(super) fn give_each(&self, items: impl IntoIterator<Item: Into<Data<'e>>>) -> Returned<'e> {
        self.list_from(items.into_iter().map(Into::into)).map(Some)
    }

    pub(super) fn give_bytes(&self, bytes: &[u8]) -> Returned<'e> {
        self.evaluator.text(self.site.vertex, self.span, &[bytes], 1, Kinds::BYTES).map(Some)
    }

    /// The string that `pieces` make, all of them `count` times.
    pub(super) fn give_pieces(&self, pieces: &[&[u8]], count: usize) -> Returned<'e> {
        self.evaluator
            .text(self.site.vertex, self.span, pieces, count as u64, Kinds::STRING)
            .map(Some)
    }

    pub(super) fn give_float(&self, value: f64) -> Returned<'e> {
        Number::from_f64(value).map_or_else(|| self.undefined(), |number| self.give_number(number))
    }

    /// An `int` if the number is whole, whatever it was made from.
    pub(super) fn give_decimal(&self, number: Number) -> Returned<'e> {
        self.give_number(self.exact(number.int_if_whole())?)
    }

    fn value_from(&self, data: Data<'e>) -> Outcome<'e, Val<'e>> {
        Ok(match data {
            Data::Null => Val::Null,
            Data::Bool(value) => Val::Bool(value),
            Data::Number(number) => self.evaluator.store.number(number.into_owned()),
            Data::String(Cow::Borrowed(text)) => Val::String(text),
            Data::String(Cow::Owned(text)) => {
                self.reserve_bytes(text.len())?;
                Val::String(self.evaluator.store.keep_text(&text))
            }
            Data::Bytes(bytes) => Val::Bytes(bytes),
            Data::List(items) => self.list_from(items.into_iter())?,
            Data::Struct(fields) => {
                self.reserve(fields.len() as u64)?;
                let mut values = Vec::new();
                for (name, field) in fields {
                    values.push((self.evaluator.store.label(&name), self.value_from(field)?));
                }
                let terms = [Term::Fields(self.evaluator.store.keep_all(values))];
                Val::Vertex(self.evaluator.unify(self.site, &terms))
            }
        })
    }

    fn list_from(&self, items: impl Iterator<Item = Data<'e>>) -> Outcome<'e, Val<'e>> {
        let mut values = Vec::new();
        for item in items {
            self.reserve(1)?;
            values.push(self.value_from(item)?);
        }
        Ok(Val::Vertex(self.evaluator.list(self.site, values)))
    }
}
