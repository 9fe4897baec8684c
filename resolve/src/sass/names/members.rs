//! A module's members, as callers see them.

use tercet_syntax::SmolStr;

use super::outline::BindingKind;
use super::run::{Start, outcome};
use crate::model::Location;
use crate::project::{Loader, Unit};

/// What `@use` gets from a stylesheet.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Module {
    /// Its own public members and those that it forwards: the variables, the mixins and the functions, each
    /// in the order of their names.
    pub members: Vec<Member>,
    /// Whether there can be no more. A load that did not resolve, or a syntax error, may hide some.
    pub is_complete: bool,
}

/// A variable, a mixin or a function.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Member {
    /// The name, with no `$`. That of a [`Module`]'s member has `-` for `_`, and any prefix that a `@forward`
    /// has given it.
    pub name: SmolStr,
    /// What sort of member it is.
    pub kind: BindingKind,
    /// The name that declares it, unless it is built in.
    pub declaration: Option<Location>,
}

pub(crate) fn module(loader: &dyn Loader, unit: &Unit) -> Module {
    let module = &outcome(loader, &(unit.clone(), Start::Module)).module;
    Module { members: listed(module), is_complete: !module.is_open }
}

pub(super) fn listed(module: &super::module::Module) -> Vec<Member> {
    let mut members: Vec<_> = (module.members.iter())
        .map(|(key, member)| Member {
            name: key.text.clone(),
            kind: key.kind,
            declaration: member.declaration().cloned(),
        })
        .collect();
    members.sort_by(|a, b| (a.kind, &a.name).cmp(&(b.kind, &b.name)));
    members
}
