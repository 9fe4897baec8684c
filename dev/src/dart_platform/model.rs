//! A platform library, with its names and what each function takes.

use std::collections::BTreeMap;

/// By the table's word for their kind, names with their signatures. A signature is empty if it is not known.
pub(super) type Names = BTreeMap<String, BTreeMap<String, String>>;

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
    pub(super) type_parameters: Option<usize>,
    /// Each with its keyword, such as `extends`, and as `dart:core#Object` or `?`.
    pub(super) supertypes: Vec<(&'static str, String)>,
    pub(super) members: Names,
}

pub(super) fn add(names: &mut Names, kind: impl Into<String>, name: impl Into<String>) {
    names.entry(kind.into()).or_default().insert(name.into(), String::new());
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
    let own = library.types.keys().chain(library.values.values().flat_map(BTreeMap::keys));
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
