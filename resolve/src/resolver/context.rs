//! What a file's imports depend on beside its text.

use std::hash::{Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::Language;

use super::Resolver;
use crate::config::{self, Settings};
use crate::{Import, cue, dart, paths};

/// A file as it is compiled. A library outside the project is compiled with the project's load
/// paths and packages, not with its own, so one file can be several units.
#[derive(Clone)]
pub(crate) struct Unit {
    pub(crate) path: PathBuf,
    pub(crate) language: Language,
    pub(crate) context: Context,
}

#[derive(Clone)]
pub(crate) struct Context {
    pub(crate) settings: Arc<Settings>,
    pub(crate) project: Project,
}

#[derive(Clone)]
pub(crate) enum Project {
    Dart(Arc<dart::Packages>),
    Sass,
    /// The module that `cue` would be run in, and the one that the file is in.
    Cue {
        main: Option<Arc<cue::Module>>,
        own: Option<Arc<cue::Module>>,
    },
}

impl Unit {
    pub(crate) fn options(&self) -> &crate::Options {
        &self.context.settings.options
    }

    pub(crate) fn syntax_options(&self) -> tercet_syntax::Options {
        let mut options = self.options().for_parser();
        match &self.context.project {
            Project::Dart(packages) => {
                options.dart_version =
                    options.dart_version.or_else(|| packages.version_of(&self.path));
            }
            Project::Sass => {}
            Project::Cue { own, .. } => {
                options.cue_version = own.as_ref().and_then(|module| module.language)
            }
        }
        options
    }

    /// Settings and projects are cached, so their addresses identify them.
    fn identity(&self) -> (&std::ffi::OsStr, usize, usize) {
        let project = match &self.context.project {
            Project::Dart(packages) => Arc::as_ptr(packages).addr(),
            Project::Cue { main: Some(module), .. } => Arc::as_ptr(module).addr(),
            _ => 0,
        };
        (self.path.as_os_str(), Arc::as_ptr(&self.context.settings).addr(), project)
    }
}

impl PartialEq for Unit {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for Unit {}

impl Hash for Unit {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}

impl Resolver {
    /// The unit of `path`, as an entry point or as `importer` loads it.
    pub(crate) fn unit(&self, path: PathBuf, importer: Option<&Unit>) -> Unit {
        let directory = paths::directory(&path);
        let settings = match (self.settings(directory), importer) {
            (own, Some(importer)) if own.root.is_none() => importer.context.settings.clone(),
            (own, _) => own,
        };
        let language = match importer {
            // Dart imports a file of any name as Dart.
            Some(importer) if importer.language == Language::Dart => Language::Dart,
            _ => self.language(&path),
        };
        let project = match (language, importer.map(|importer| &importer.context.project)) {
            (_, Some(Project::Dart(packages))) if packages.is_complete() => {
                Project::Dart(packages.clone())
            }
            (Language::Dart, _) => Project::Dart(dart::packages(self, directory)),
            (Language::Cue, inherited) => {
                let own = cue::module(self, directory);
                let main =
                    if let Some(Project::Cue { main, .. }) = inherited { main } else { &own };
                Project::Cue { main: main.clone(), own }
            }
            _ => Project::Sass,
        };
        Unit { path, language, context: Context { settings, project } }
    }

    /// The units that those imports of `unit` load that are `wanted`, with repeats.
    pub(crate) fn loaded_by(&self, unit: &Unit, wanted: impl Fn(&Import) -> bool) -> Vec<Unit> {
        let file = self.imports_ignoring_cycles(unit);
        let paths =
            file.imports.iter().filter(|import| wanted(import)).flat_map(|import| &import.paths);
        let followed = paths.filter(|path| !self.files.is_lost_in_links(path));
        followed.map(|path| self.unit(path.clone(), Some(unit))).collect()
    }

    /// The settings from the nearest `tercet.toml` in or above `directory`.
    pub(super) fn settings(&self, directory: &Path) -> Arc<Settings> {
        self.settings.get_or(directory.as_os_str(), || {
            let path = directory.join(config::FILE_NAME);
            let parse = |text: &str| Settings::parse(text, directory, &self.options);
            match (self.manifest(&path, parse), paths::parent(directory)) {
                (Some(Some(settings)), _) => Arc::new(settings),
                (None, Some(parent)) => self.settings(parent),
                _ => Arc::new(Settings::without_file(self.options.clone())),
            }
        })
    }
}
