//! Modules, and where their dependencies are.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::import_path::ImportPath;
use super::module_file::ModuleFile;
use crate::model::{Options, paths};
use crate::project::manifests::{self, manifest_error};
use crate::project::{Project, Unit};

/// The directories in `cue.mod` whose packages of one path are merged.
pub(super) const VENDOR_FOLDERS: [&str; 3] = ["gen", "pkg", "usr"];

pub(super) struct Module {
    pub(super) root: PathBuf,
    pub(super) file: ModuleFile,
    /// Whether a file that describes it is broken, so that what it can import is unknown.
    pub(super) is_broken: bool,
}

/// The module of the nearest `cue.mod` in or above `directory`. One with no `module.cue` counts only if no
/// other is around it, and so does one that has been copied into another's `cue.mod`.
pub(super) fn module(project: &Project, directory: &Path) -> Option<Arc<Module>> {
    project.remember(directory, |project, directory| {
        let folder = directory.join("cue.mod");
        let outer = || module(project, paths::parent(directory)?);
        if project.files.is_file(&folder) {
            let message = "`cue.mod` must be a directory; move this file to `cue.mod/module.cue`";
            manifests::read::<()>(project, &folder, |_| {
                Err(manifest_error(Default::default(), message))
            });
            let (root, file) = (directory.to_owned(), ModuleFile::default());
            return Some(Arc::new(Module { root, file, is_broken: true }));
        } else if !project.files.is_directory(&folder) {
            return outer();
        }
        let is_run_there = || project.working_directory.starts_with(directory);
        let is_part_of_outer =
            vendor_folder(directory).is_some() || !is_module_root(project, directory);
        if let Some(outer) = (is_part_of_outer && !is_run_there()).then(outer).flatten() {
            return Some(outer);
        }
        let mut module =
            Module { root: directory.to_owned(), file: ModuleFile::default(), is_broken: false };
        for (name, is_local) in [("module.cue", false), ("local-module.cue", true)] {
            let read = manifests::read_in_part(project, &folder.join(name), |text, faults| {
                module.file.read(text, is_local, faults)?;
                let replacements = module
                    .file
                    .dependencies
                    .values()
                    .filter_map(|it| it.replacement.as_ref())
                    .filter(|_| is_local);
                let is_missing = |path: &str| {
                    local_path(directory, path).is_some_and(|it| !project.files.is_directory(&it))
                };
                let missing = replacements.filter(|(path, _)| is_missing(path));
                faults.extend(missing.map(|(path, range)| {
                    *manifest_error(*range, format!("there is no directory `{path}`"))
                }));
                Some(())
            });
            module.is_broken |= read == Some(None);
        }
        Some(Arc::new(module))
    })
}

/// The nearest `cue.mod/gen`, `cue.mod/pkg` or `cue.mod/usr` above `directory`.
fn vendor_folder(directory: &Path) -> Option<&Path> {
    paths::ancestors(directory).find(|it| {
        it.file_name().is_some_and(|name| VENDOR_FOLDERS.iter().any(|own| name == *own))
            && paths::directory(it).ends_with("cue.mod")
    })
}

/// The root of the module that a vendored package, in one of `directories`, was copied with.
pub(super) fn vendored_root(project: &Project, directories: &[PathBuf]) -> Option<PathBuf> {
    let root_around = |project: &Project, directory: &Path| {
        let top = vendor_folder(directory).filter(|_| project.files.is_directory(directory))?;
        let mut within = paths::ancestors(directory).take_while(|it| *it != top);
        within.find(|it| project.files.has(&it.join("cue.mod"))).map(Path::to_owned)
    };
    directories.iter().find_map(|directory| project.remember(directory, root_around))
}

pub(super) fn is_module_root(project: &Project, directory: &Path) -> bool {
    let folder = directory.join("cue.mod");
    project.files.is_directory(&folder) && project.files.has(&folder.join("module.cue"))
}

/// The module that `cue` would be run in to load the file of `unit`. A dependency of the module around
/// the working directory is loaded by that one, with the versions that it has chosen.
pub(super) fn main_module(project: &Project, unit: &Unit) -> Option<Arc<Module>> {
    let own = module(project, unit.directory());
    let cache = unit.options().cue_cache_directory.as_deref();
    let loads_file = |here: &Arc<Module>| {
        let mut roots =
            here.file.dependencies.keys().filter_map(|name| here.dependency_root(name, cache));
        own.as_ref().is_none_or(|own| own.root != here.root)
            && roots.any(|root| paths::below(&root, &unit.path).is_some())
    };
    module(project, &project.working_directory).filter(loads_file).or(own)
}

pub(super) fn syntax_options(project: &Project, unit: &Unit) -> tercet_syntax::Options {
    syntax_options_in(project, unit.directory(), unit.options())
}

pub(super) fn syntax_options_in(
    project: &Project,
    directory: &Path,
    own: &Options,
) -> tercet_syntax::Options {
    let mut options = own.for_parser();
    options.cue_version = module(project, directory).and_then(|module| module.file.language);
    options
}

/// The directory that a `replaceWith` names, unless it names a module.
fn local_path(root: &Path, source: &str) -> Option<PathBuf> {
    (source.starts_with(['.', '/']) || paths::split_scheme(source).is_some())
        .then(|| paths::absolute(root, Path::new(source)))
}

impl Module {
    /// The path by which the package in `directory`, which is in this module, is imported.
    pub(super) fn import_path_of(&self, directory: &Path) -> Option<String> {
        let way = paths::below(&self.root, directory)?;
        if let Some(vendored) = VENDOR_FOLDERS
            .iter()
            .find_map(|name| way.strip_prefix(Path::new("cue.mod").join(name)).ok())
        {
            return Some(paths::slashed(vendored));
        }
        let path = format!("{}/{}", self.file.path, paths::slashed(way));
        (!self.file.path.is_empty()).then(|| path.trim_end_matches('/').to_owned())
    }

    /// The major versions of the module at `path` that this one knows, the default first.
    pub(super) fn majors(&self, path: &str) -> Vec<(&str, bool)> {
        let own = (self.file.path == path).then_some((&*self.file.major, true));
        let others = self.file.dependencies.iter().filter_map(|(name, it)| {
            Some((name.strip_prefix(path)?.strip_prefix('@')?, it.is_default))
        });
        let mut majors: Vec<_> = own.into_iter().chain(others).collect();
        majors.sort_by_key(|&(_, is_default)| !is_default);
        majors
    }

    /// The major version that this module means where it imports the one at `path` without any.
    pub(super) fn default_major(&self, path: &str) -> Option<&str> {
        match self.majors(path)[..] {
            [(major, true), ..] | [(major, _)] => Some(major),
            _ => None,
        }
    }

    /// Where the files of the dependency `name` are or would be, if that can be told.
    pub(super) fn dependency_root(&self, name: &str, cache: Option<&Path>) -> Option<PathBuf> {
        let source = self.source_of(name)?;
        local_path(&self.root, source).or_else(|| {
            let (path, version) = self.release(source)?;
            Some(in_cache(cache?, &format!("mod/extract/{path}@{version}")))
        })
    }

    /// The root of the dependency `name`, if all its files are there. While `cue` unpacks a module, and if that is
    /// interrupted, a `.partial` file lies beside the download.
    pub(super) fn downloaded_root(
        &self,
        project: &Project,
        name: &str,
        cache: Option<&Path>,
    ) -> Option<PathBuf> {
        let root = self.dependency_root(name, cache).filter(|it| project.files.is_directory(it))?;
        let source = self.source_of(name).filter(|it| local_path(&self.root, it).is_none());
        let is_partial = source.and_then(|it| self.release(it)).zip(cache).is_some_and(
            |((path, version), cache)| {
                project
                    .files
                    .has(&in_cache(cache, &format!("mod/download/{path}/@v/{version}.partial")))
            },
        );
        (!is_partial).then_some(root)
    }

    /// Of the downloaded dependencies that require the module `name`, the one that requires its latest release.
    pub(super) fn requirer_of(
        &self,
        project: &Project,
        name: &str,
        cache: Option<&Path>,
    ) -> Option<Arc<Module>> {
        let roots = self.file.dependencies.keys();
        let roots = roots.filter_map(|own| self.downloaded_root(project, own, cache));
        let with_release = |root: PathBuf| {
            let module = module(project, &root).filter(|it| it.root == root)?;
            let version = module.file.dependencies.get(name)?.version.as_deref()?;
            let numbers = version.trim_start_matches('v').split(['.', '-']).take(3);
            let numbers: Vec<Option<u64>> = numbers.map(|it| it.parse().ok()).collect();
            Some(((numbers, !version.contains('-'), version.to_owned()), module))
        };
        roots.filter_map(with_release).max_by(|a, b| a.0.cmp(&b.0)).map(|(_, module)| module)
    }

    /// The dependency `name`, or the directory or module that replaces it.
    fn source_of<'m>(&'m self, name: &'m str) -> Option<&'m str> {
        Some(
            self.file
                .dependencies
                .get(name)?
                .replacement
                .as_ref()
                .map_or(name, |(source, _)| source),
        )
    }

    /// The path and the full version of the module `source`.
    fn release<'m>(&'m self, source: &'m str) -> Option<(&'m str, &'m str)> {
        let ImportPath { path, major, .. } = ImportPath::split(source);
        let listed = || self.file.dependencies.get(source)?.version.as_deref();
        Some((path, major.filter(|full| full.contains('.')).or_else(listed)?))
    }
}

/// For file systems that ignore case, the cache writes a capital as `!` and the small letter.
fn in_cache(cache: &Path, path: &str) -> PathBuf {
    let mut escaped = String::with_capacity(path.len());
    for character in path.chars() {
        escaped.extend(character.is_ascii_uppercase().then_some('!'));
        escaped.push(character.to_ascii_lowercase());
    }
    paths::absolute(cache, Path::new(&escaped))
}
