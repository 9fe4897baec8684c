//! The library that a file is, or is a part of.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;
use tercet_project::paths;
use tercet_resolve::{ImportKind, Resolver};

use super::package::Package;
use super::prelude::*;

/// The library of each part that a file of one directory names.
type Libraries = FxHashMap<PathBuf, PathBuf>;

/// The file itself, or the library of a part. `None` if that library is not found.
pub(super) fn library_file(file: &SyntaxNode, cx: &Context) -> Option<PathBuf> {
    if !file.has(PART_OF_DIRECTIVE) {
        return Some(cx.path().to_owned());
    }
    if let Some(part_of) = cx.imports().imports.iter().find(|it| it.kind == ImportKind::PartOf) {
        return part_of.paths.first().cloned();
    }
    // `part of a.name` does not say where its library is. That is nearly always beside the part, or above it.
    let (own, package) = (paths::directory(cx.path()), Package::around(cx));
    let top = package.as_ref().map_or(own, |it| &it.root);
    let mut directories = paths::ancestors(own).take_while(|it| it.starts_with(top));
    directories.find_map(|it| libraries_in(cx.resolver(), it).get(cx.path()).cloned())
}

/// The path of each part of a library, or `None` for a part that is not found.
pub(super) fn parts_of(resolver: &Resolver, library: &Path) -> Vec<Option<PathBuf>> {
    let file = resolver.imports(library);
    let parts = file.imports.iter().filter(|it| it.kind == ImportKind::Part);
    parts.map(|part| part.paths.first().cloned()).collect()
}

fn libraries_in(resolver: &Resolver, directory: &Path) -> Arc<Libraries> {
    let files = &resolver.project().files;
    files.memos.get_or::<Libraries, _, _>(directory, || {
        let (listing, mut libraries) = (files.listing(directory), Libraries::default());
        for name in listing.names().filter(|name| name.ends_with(".dart")) {
            let library = directory.join(name);
            let parts = parts_of(resolver, &library).into_iter().flatten();
            libraries.extend(parts.map(|part| (part, library.clone())));
        }
        Arc::new(libraries)
    })
}
