//! What a library exports.

use tercet_syntax::SmolStr;

use crate::dart::names::exports::exported;
use crate::dart::names::library::{Declared, Source};
use crate::dart::names::namespace::Openness;
use crate::dart::names::outline::BindingKind;
use crate::dart::names::owner::owner;
use crate::model::Location;
use crate::project::{Loader, Unit};

/// What an `import` gets from a library.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exports {
    /// Its own public declarations and those that it exports, in the order of their names. A getter and its setter
    /// are two.
    pub members: Vec<Member>,
    /// Whether there can be no more. An absent package, a missing part or a syntax error may hide some.
    pub is_complete: bool,
}

/// A top-level declaration.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Member {
    /// Its name.
    pub name: SmolStr,
    /// What sort of thing it is.
    pub kind: BindingKind,
    /// The name that declares it, unless it is the platform's.
    pub declaration: Option<Location>,
}

impl Member {
    pub(super) fn of(declared: &Declared) -> Member {
        let declaration = (!declared.library.is_platform()).then(|| declared.location());
        Member { name: declared.name().into(), kind: declared.get().kind, declaration }
    }
}

pub(crate) fn exports(loader: &dyn Loader, unit: &Unit) -> Exports {
    let source = owner(loader, unit)
        .map_or_else(|| Source::File(unit.clone()), |(library, _)| library.source.clone());
    let namespace = &exported(loader, &source).namespace;
    let mut members: Vec<_> =
        namespace.iter().flat_map(|(_, entry)| entry.halves()).map(Member::of).collect();
    members.sort_by(|a, b| (&a.name, a.kind).cmp(&(&b.name, b.kind)));
    members.dedup();
    Exports {
        members,
        is_complete: namespace.openness == Openness::Closed && !namespace.has_unknown(),
    }
}
