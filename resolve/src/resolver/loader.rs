//! The engine, as a language sees it.

use std::path::Path;
use std::sync::Arc;

use super::cycles;
use super::engine::Engine;
use crate::model::FileImports;
use crate::project::{Loader, Project, Unit};

impl Loader for Engine {
    fn project(&self) -> &Project {
        &self.project
    }

    fn entry(&self, path: &Path) -> Unit {
        Engine::entry(self, path)
    }

    fn loaded(&self, path: &Path, importer: &Unit) -> Option<Unit> {
        Engine::loaded(self, &[path.to_owned()], importer).next()
    }

    fn imports(&self, unit: &Unit) -> Arc<FileImports> {
        cycles::imports(self, unit, None)
    }
}
