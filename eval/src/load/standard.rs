//! The members of standard packages that are written in CUE.

use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use rustc_hash::FxHashMap;
use tercet_resolve::cue::FileNames;
use tercet_syntax::{Options, SmolStr, cue};

use super::new_id;
use crate::builtins;
use crate::ir::{Imported, Lowerer, Package, PackageLink};

/// Each is lowered once in a process, when it is first imported.
pub(super) fn package(specifier: &str) -> Imported {
    static LOWERED: LazyLock<Mutex<FxHashMap<SmolStr, Arc<Package>>>> =
        LazyLock::new(Mutex::default);
    let path = SmolStr::new(specifier.split(':').next().unwrap_or(specifier));
    let mut lowered = LOWERED.lock().unwrap_or_else(PoisonError::into_inner);
    let package =
        lowered.entry(path.clone()).or_insert_with(|| Arc::new(lower(builtins::source_of(&path))));
    Imported::Standard(path, PackageLink::to(package.clone()))
}

/// It has no file, so no error points into it.
fn lower(text: &str) -> Package {
    let (id, options) = (new_id(), Options::default());
    let tree = cue::parse(text, &options).tree();
    let names = FileNames::of(&tree, &options);
    let root = Lowerer::new(0, id, &names, &|_| false, &tree, &options).file(&tree);
    Package {
        id,
        roots: vec![root],
        names: names.fields().iter().cloned().collect(),
        ..Package::default()
    }
}
