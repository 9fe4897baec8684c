//! A file's outline, with the targets of its loads.

use std::path::Path;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use tercet_syntax::TextRange;

use super::built_in;
use super::module::Module;
use super::outline::{Outline, outline};
use crate::model::{Import, ImportKind, Location, Status};
use crate::project::{Loader, Unit};

pub(super) struct Stylesheet {
    pub(super) path: Arc<Path>,
    pub(super) real_path: Arc<Path>,
    pub(super) outline: Arc<Outline>,
    /// By the range of the URL. A load that did not resolve, or that is on a loop, has none.
    targets: FxHashMap<TextRange, Target>,
}

pub(super) enum Target {
    /// The files of an `@import`, which are several for a glob.
    Imported(Vec<Unit>),
    Module(Unit),
    BuiltIn(&'static Arc<Module>),
}

pub(super) fn stylesheet(loader: &dyn Loader, unit: &Unit) -> Arc<Stylesheet> {
    let project = loader.project();
    project.files.memos.get_or::<Stylesheet, _, _>(unit, || {
        let target = |import: &Import| match (import.status, import.kind) {
            // The file may be only a namesake of the one that is meant.
            _ if import.is_inferred && import.warning.is_some() => None,
            (Status::Builtin, _) => built_in::module(import.uri.as_deref()?).map(Target::BuiltIn),
            (Status::File, ImportKind::Import) => {
                let units = import.paths.iter().map(|path| loader.loaded(path, unit));
                units.collect::<Option<_>>().map(Target::Imported)
            }
            (Status::File, ImportKind::Use | ImportKind::Forward) => {
                loader.loaded(import.paths.first()?, unit).map(Target::Module)
            }
            _ => None,
        };
        let imports = &loader.imports(unit).imports;
        Arc::new(Stylesheet {
            path: unit.path.as_path().into(),
            real_path: project.real_file(&unit.path),
            outline: outline(project, unit),
            targets: imports.iter().filter_map(|it| Some((it.range, target(it)?))).collect(),
        })
    })
}

impl Stylesheet {
    pub(super) fn target(&self, url: TextRange) -> Option<&Target> {
        self.targets.get(&url)
    }

    pub(super) fn targets(&self) -> impl Iterator<Item = &Target> {
        self.targets.values()
    }

    pub(super) fn location(&self, range: TextRange) -> Location {
        Location { file: self.path.clone(), range }
    }
}
