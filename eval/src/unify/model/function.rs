//! What the evaluator knows of a builtin function: its name and its parameters.

use std::fmt;

use crate::kinds::Kinds;

/// A function that the library has found.
#[derive(Clone, Copy)]
pub(crate) struct Function {
    pub(crate) signature: &'static Signature,
    /// The library's numbers for the function's package, and for the function within that package.
    pub(crate) address: (u8, u8),
}

pub(crate) struct Signature {
    /// With its package's name, if it has a package: `strings.Join`.
    pub(crate) name: &'static str,
    pub(crate) parameters: &'static [Parameter],
    pub(crate) form: Form,
    /// Whether its time grows with the length of its arguments.
    pub(crate) scans_arguments: bool,
}

#[derive(Clone, Copy)]
pub(crate) enum Parameter {
    Concrete(Kinds),
    /// A concrete parameter that may be left out, at the end of the list.
    Optional(Kinds),
    /// Any value, as a vertex that need not have been evaluated.
    Schema,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    Function,
    /// A function that gives a bool, and so can be a validator too.
    Predicate,
    Validator,
}

impl Signature {
    /// How many of the parameters cannot be left out.
    pub(in crate::unify) fn required(&self) -> usize {
        self.parameters.iter().filter(|it| !matches!(it, Parameter::Optional(_))).count()
    }

    /// Whether it judges a value against a schema, which then decides which fields there may be.
    pub(in crate::unify) fn takes_schema(&self) -> bool {
        self.parameters.iter().any(|it| matches!(it, Parameter::Schema))
    }

    /// Whether a call with `count` arguments is a validator, which gets its first argument later.
    pub(in crate::unify) fn is_validator_with(&self, count: usize) -> bool {
        self.form != Form::Function && count + 1 == self.parameters.len()
    }
}

impl std::ops::Deref for Function {
    type Target = Signature;

    fn deref(&self) -> &Signature {
        self.signature
    }
}

impl PartialEq for Function {
    fn eq(&self, other: &Self) -> bool {
        self.address == other.address
    }
}

impl fmt::Display for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}
