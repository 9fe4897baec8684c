//! The top-level names that a file sees.

use super::members::Member;
use crate::dart::names::outline::BindingKind;
use crate::dart::names::owner::owner;
use crate::dart::names::scope::scope;
use crate::project::{Loader, Unit};

pub(crate) fn visible(loader: &dyn Loader, unit: &Unit, prefix: &str) -> Vec<Member> {
    let Some((library, _)) = owner(loader, unit) else { return Vec::new() };
    let scope = scope(loader, &library.source);
    let mut members = Vec::new();
    if prefix.is_empty() {
        members.extend(
            library.declarations().map(|it| Member::of(&it)).filter(|it| !it.name.is_empty()),
        );
        let prefix =
            |name: &str| Member { name: name.into(), kind: BindingKind::Prefix, declaration: None };
        members.extend(scope.prefixes().map(prefix));
    }
    let mut names: Vec<_> = scope.imported_names(prefix).collect();
    names.sort_unstable();
    names.dedup();
    let declared = |name| scope.providers(prefix, name).find_map(|(_, entry)| entry.any());
    members.extend(names.into_iter().filter_map(declared).map(Member::of));
    members
}
