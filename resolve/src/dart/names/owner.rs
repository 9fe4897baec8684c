//! Finds the library that a file belongs to.

use std::ffi::OsString;
use std::path::Path;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::library::{Library, Source, library};
use super::outline::outline;
use crate::model::{ImportKind, paths};
use crate::project::{Loader, Unit};

/// The question of which library in a directory names each part.
enum Owners {}

/// The question of each file's index in a library.
enum Indices {}

/// The library of `unit`, and the file's index in that. A part that no library names has none.
pub(super) fn owner(loader: &dyn Loader, unit: &Unit) -> Option<(Arc<Library>, usize)> {
    let own = outline(loader.project(), unit);
    if !own.is_part {
        return Some((library(loader, &Source::File(unit.clone())), 0));
    }
    let imports = loader.imports(unit);
    let head = match imports.imports.iter().find(|it| it.kind == ImportKind::PartOf) {
        Some(part_of) => loader.entry(part_of.files().first()?),
        None => by_search(loader, unit)?,
    };
    let library = library(loader, &Source::File(head));
    let indices = loader.project().files.memos.get_or::<Indices, _, _>(&library.source, || {
        let files = self::library(loader, &library.source).files.clone();
        Arc::new(
            files.iter().map(|it| it.real_path.clone()).zip(0..).collect::<FxHashMap<_, usize>>(),
        )
    });
    let index = *indices.get(&own.real_path).filter(|&&index| index > 0)?;
    Some((library, index))
}

/// `part of a.name` does not say where its library is. That is nearly always beside the part, or above it.
fn by_search(loader: &dyn Loader, part: &Unit) -> Option<Unit> {
    const MOST_LEVELS: usize = 8;
    for directory in paths::ancestors(part.directory()).take(MOST_LEVELS) {
        if let Some(owner) = owners(loader, directory).get(part.path.as_os_str()) {
            return Some(owner.clone());
        }
        if ["pubspec.yaml", ".git"]
            .iter()
            .any(|name| loader.project().files.has(&directory.join(name)))
        {
            break;
        }
    }
    None
}

fn owners(loader: &dyn Loader, directory: &Path) -> Arc<FxHashMap<OsString, Unit>> {
    loader.project().files.memos.get_or_wait::<Owners, _, _>(directory.as_os_str(), || {
        let (listing, mut owners) =
            (loader.project().files.listing(directory), FxHashMap::default());
        for name in listing.names().filter(|name| name.ends_with(".dart")) {
            let unit = loader.entry(&directory.join(name));
            for part in
                loader.imports(&unit).imports.iter().filter(|it| it.kind == ImportKind::Part)
            {
                owners.extend(
                    part.files().iter().map(|file| (file.clone().into_os_string(), unit.clone())),
                );
            }
        }
        Arc::new(owners)
    })
}
