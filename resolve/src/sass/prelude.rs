//! What a bundler puts before each stylesheet that it compiles.

use super::conventions::{injection, old_compilers};
use crate::project::{Loader, Unit};

#[derive(Default)]
pub(super) struct Prelude {
    pub(super) files: Vec<Unit>,
    /// Whether one of the listed files is not there, and may declare anything.
    pub(super) is_incomplete: bool,
    /// Whether none is listed, and the build is seen to inject text.
    pub(super) is_injected: bool,
}

/// The files of `prelude` in `tercet.toml`. Without that key, a script tells only that there is something.
pub(super) fn prelude(loader: &dyn Loader, entry: &Unit) -> Prelude {
    let (project, listed) = (loader.project(), &entry.settings.prelude);
    if listed.is_empty() {
        let is_injected = entry.follows_conventions()
            && !injection::injectors(project, entry.directory()).is_empty();
        return Prelude { is_injected, ..Prelude::default() };
    }
    let there = listed.iter().filter(|path| project.files.is_file(path));
    let files: Vec<_> = there.filter_map(|path| loader.loaded(path, entry)).collect();
    Prelude { is_incomplete: files.len() < listed.len(), files, is_injected: false }
}

/// Whether a `@use` may be added to `unit`. LibSass has no modules, and no `@use` may follow an injected `@import`.
pub(crate) fn takes_modules(loader: &dyn Loader, unit: &Unit) -> bool {
    let prelude = prelude(loader, unit);
    old_compilers::asked_for(loader.project(), unit).is_none()
        && prelude.files.is_empty()
        && !prelude.is_incomplete
        && !prelude.is_injected
}
