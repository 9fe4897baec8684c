//! A platform library, with nothing but its names.

use std::collections::{BTreeMap, BTreeSet};

/// Names by the table's word for their kind.
pub(super) type Names = BTreeMap<String, BTreeSet<String>>;

#[derive(Default)]
pub(super) struct Library {
    pub(super) exports: Vec<Export>,
    pub(super) values: Names,
    pub(super) types: BTreeMap<String, Type>,
}

pub(super) struct Export {
    pub(super) uri: String,
    /// Each `show` or `hide`, with its names.
    pub(super) combinators: Vec<(&'static str, Vec<String>)>,
}

#[derive(Default)]
pub(super) struct Type {
    pub(super) kind: String,
    /// Each as `dart:core#Object`, or `?`.
    pub(super) supertypes: Vec<String>,
    pub(super) members: Names,
}

pub(super) fn add(names: &mut Names, kind: impl Into<String>, name: impl Into<String>) {
    names.entry(kind.into()).or_default().insert(name.into());
}

/// The names that `uri` exports, each after the library that declares it. `way` leads here, and ends a loop.
pub(super) fn exported<'l>(
    all: &'l BTreeMap<String, Library>,
    uri: &str,
    way: &mut Vec<&'l str>,
) -> Vec<(&'l str, &'l str)> {
    let Some((uri, library)) = all.get_key_value(uri).filter(|_| !way.contains(&uri)) else {
        return Vec::new();
    };
    let own = library.types.keys().chain(library.values.values().flatten());
    let mut names: Vec<_> =
        own.filter(|it| !it.starts_with('_')).map(|name| (&**uri, &**name)).collect();
    way.push(uri);
    for export in &library.exports {
        let passes = |name: &str| {
            export
                .combinators
                .iter()
                .all(|(word, names)| names.iter().any(|it| it == name) == (*word == "show"))
        };
        names.extend(exported(all, &export.uri, way).into_iter().filter(|(_, name)| passes(name)));
    }
    way.pop();
    names
}
