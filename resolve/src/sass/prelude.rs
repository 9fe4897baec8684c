//! What a bundler puts before each stylesheet that it compiles.

use super::conventions::injection;
use crate::project::{Loader, Unit};

#[derive(Default)]
pub(super) struct Prelude {
    pub(super) files: Vec<Unit>,
    /// Whether there is text beside those, which may declare anything.
    pub(super) is_unknown: bool,
}

/// The files of `prelude` in `tercet.toml`. Without that key, a bundler's configuration tells only that there
/// is something.
pub(super) fn prelude(loader: &dyn Loader, entry: &Unit) -> Prelude {
    let (project, listed) = (loader.project(), &entry.settings.prelude);
    if listed.is_empty() {
        let is_unknown = entry.follows_conventions()
            && injection::evidence(project, entry.directory()).is_some();
        return Prelude { files: Vec::new(), is_unknown };
    }
    let there = listed.iter().filter(|path| project.files.is_file(path));
    let files: Vec<_> = there.filter_map(|path| loader.loaded(path, entry)).collect();
    Prelude { is_unknown: files.len() < listed.len(), files }
}
