//! What a language may ask of the resolver above it, to follow imports itself.

use std::path::Path;
use std::sync::Arc;

use super::Project;
use super::unit::Unit;
use crate::model::FileImports;

pub(crate) trait Loader {
    fn project(&self) -> &Project;

    /// The unit of a file that nothing loads.
    fn entry(&self, path: &Path) -> Unit;

    /// The unit of a file as `importer` loads it, unless links have given it endless names.
    fn loaded(&self, path: &Path, importer: &Unit) -> Option<Unit>;

    /// With an error on each import of a loop.
    fn imports(&self, unit: &Unit) -> Arc<FileImports>;
}
