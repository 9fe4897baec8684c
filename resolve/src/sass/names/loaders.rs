//! Which stylesheets load a file. Loads point the other way, so this takes a walk of the project.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use tercet_syntax::Language;

use super::outline::{BindingKind, Key, outline};
use crate::model::naming::{bare, may_name};
use crate::model::{ImportKind, Status, paths};
use crate::project::{self, Loader, Unit, roots};
use crate::sass::conventions::{committed, components};

/// Where stylesheets are looked for.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Area {
    /// A project or a repository.
    Tree(PathBuf),
    /// What is right in one directory.
    Directory(PathBuf),
    /// The options' `search_paths`.
    Named,
}

/// The stylesheets of an area, and all that they load.
#[derive(Default)]
pub(super) struct Index {
    pub(super) units: Vec<Unit>,
    /// By the real path of what is loaded.
    loads: FxHashMap<Arc<Path>, Vec<Load>>,
    /// The URLs that did not resolve, by their last names.
    loose_ends: FxHashMap<String, Vec<String>>,
    folders: FxHashMap<PathBuf, Folder>,
}

/// How the files of a directory are `@import`ed.
#[derive(Clone, Copy, Default)]
pub(super) struct Folder {
    /// Whether any is whose name does not start with `_`.
    pub(super) has_unmarked_partials: bool,
    /// Whether any is by a stylesheet in a directory above.
    pub(super) is_imported_from_above: bool,
}

#[derive(Clone)]
pub(super) enum Load {
    /// By this file.
    Imported(Unit),
    /// As this module.
    Module(Unit),
    /// From a place that cannot be told, as on a loop.
    Somehow,
}

/// The areas that may hold what loads `file`: its project, or with none its directory and those above it as far
/// as the working directory; and what the caller has named.
pub(super) fn areas(loader: &dyn Loader, file: &Path) -> Arc<[Area]> {
    loader.project().remember(paths::directory(file), |project, directory| {
        let own: Vec<_> = match roots::scope(project, directory) {
            Some(root) => vec![Area::Tree(root)],
            None => {
                let is_within =
                    |it: &&Path| *it == directory || it.starts_with(&project.working_directory);
                paths::ancestors(directory)
                    .take_while(is_within)
                    .map(|it| Area::Directory(it.to_owned()))
                    .collect()
            }
        };
        let named = project.remember_by(&(), |project, ()| -> Arc<FxHashSet<PathBuf>> {
            Arc::new(project.options.search_paths.iter().cloned().collect())
        });
        let is_within_named = |area: &Area| match area {
            Area::Tree(path) | Area::Directory(path) => {
                paths::ancestors(path).any(|it| named.contains(it))
            }
            Area::Named => true,
        };
        own.into_iter()
            .filter(|it| !is_within_named(it))
            .chain((!named.is_empty()).then_some(Area::Named))
            .collect()
    })
}

pub(super) fn indexes(loader: &dyn Loader, file: &Path) -> Vec<Arc<Index>> {
    areas(loader, file).iter().map(|area| index(loader, area)).collect()
}

pub(super) fn index(loader: &dyn Loader, area: &Area) -> Arc<Index> {
    let project = loader.project();
    project.files.memos.search::<Index, _, _>(area, || {
        let (roots, is_deep) = match area {
            Area::Tree(root) => (std::slice::from_ref(root), true),
            Area::Directory(directory) => (std::slice::from_ref(directory), false),
            Area::Named => (&project.options.search_paths[..], true),
        };
        let is_wanted = |path: &Path, is_directory: bool| match is_directory {
            true => is_deep && project::may_hold_sources(path),
            false => may_load(path) || path.ends_with(".gitignore"),
        };
        let files = project::walk_on_this_thread(project, roots, &is_wanted);
        let (ignores, mut files): (Vec<_>, Vec<_>) =
            files.into_iter().partition(|it| it.ends_with(".gitignore"));
        let excepted =
            ignores.iter().flat_map(|it| committed::excepted(project, paths::directory(it)));
        files.extend(excepted.filter(|it| may_load(it)));
        files.sort();
        files.dedup();
        let units = files.iter().map(|path| loader.entry(path));
        Arc::new(Index::of(loader, units.filter(is_sass).collect()))
    })
}

fn may_load(path: &Path) -> bool {
    matches!(Language::from_path(path), Some(Language::Scss | Language::Sass))
        || components::is_component(path)
}

/// Whether it can have Sass's names in it.
pub(super) fn is_sass(unit: &Unit) -> bool {
    match unit.is_language_stated {
        true => matches!(unit.language, Language::Scss | Language::Sass),
        false => components::is_component(&unit.path),
    }
}

pub(super) fn has_underscore(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"_"))
}

impl Index {
    #[expect(clippy::mutable_key_type, reason = "a unit's hash leaves out its caches")]
    pub(super) fn of(loader: &dyn Loader, units: Vec<Unit>) -> Index {
        // More URLs of one name are not compared, or the time would be quadratic.
        const MOST_OF_ONE_NAME: usize = 16;
        let mut seen: FxHashSet<_> = units.iter().cloned().collect();
        let (mut index, mut next) = (Index { units, ..Index::default() }, 0);
        while let Some(unit) = index.units.get(next).cloned() {
            next += 1;
            for import in &loader.imports(&unit).imports {
                if import.paths.is_empty()
                    && matches!(import.status, Status::Error | Status::External)
                {
                    let name = bare(import.specifier.rsplit('/').next().unwrap_or_default());
                    let known = index.loose_ends.entry(name.to_owned()).or_default();
                    if known.len() < MOST_OF_ONE_NAME && !known.contains(&import.specifier) {
                        known.push(import.specifier.clone());
                    }
                }
                for loaded in import.paths.iter().filter_map(|path| loader.loaded(path, &unit)) {
                    let load = match import.kind {
                        _ if import.status != Status::File => Load::Somehow,
                        ImportKind::Import => Load::Imported(unit.clone()),
                        _ => Load::Module(loaded.clone()),
                    };
                    if import.kind == ImportKind::Import {
                        index.note_import(&unit, &loaded);
                    }
                    index
                        .loads
                        .entry(loader.project().real_file(&loaded.path))
                        .or_default()
                        .push(load);
                    index.units.extend(seen.insert(loaded.clone()).then_some(loaded));
                }
            }
        }
        index
    }

    pub(super) fn loads(&self, real_path: &Path) -> &[Load] {
        self.loads.get(real_path).map_or(&[], Vec::as_slice)
    }

    /// Whether a URL that did not resolve may be meant for `file`.
    pub(super) fn may_load(&self, file: &Path) -> bool {
        let names = file.iter().rev().take(2).filter_map(|name| name.to_str());
        names
            .filter_map(|name| self.loose_ends.get(bare(name)))
            .flatten()
            .any(|url| may_name(url, file))
    }

    fn note_import(&mut self, importer: &Unit, imported: &Unit) {
        let (above, own) = (importer.directory(), imported.directory());
        let folder = self.folders.entry(own.to_owned()).or_default();
        folder.has_unmarked_partials |= !has_underscore(&imported.path);
        folder.is_imported_from_above |=
            importer.is_language_stated && own != above && own.starts_with(above);
    }

    pub(super) fn folder(&self, directory: &Path) -> Folder {
        self.folders.get(directory).copied().unwrap_or_default()
    }
}

/// A stylesheet other than `file` that declares `key` at its top level.
pub(super) fn declarer(loader: &dyn Loader, file: &Path, key: &Key) -> Option<Arc<Path>> {
    areas(loader, file).iter().find_map(|area| {
        declarers(loader, area).get(key)?.iter().find(|it| ***it != *file).cloned()
    })
}

/// The first two files of `area` that declare each name. A namespace is by the file's name.
pub(super) fn declarers(
    loader: &dyn Loader,
    area: &Area,
) -> Arc<FxHashMap<Key, SmallVec<[Arc<Path>; 2]>>> {
    enum Declarers {}
    loader.project().files.memos.search::<Declarers, _, _>(area, || {
        let mut declarers = FxHashMap::<_, SmallVec<_>>::default();
        for unit in
            index(loader, area).units.iter().filter(|it| !components::is_component(&it.path))
        {
            let (outline, path) = (outline(loader.project(), unit), Arc::<Path>::from(&*unit.path));
            let mut names = unit.path.iter().rev().filter_map(|it| it.to_str()).map(bare);
            let namespace =
                names.find(|it| *it != "index").map(|it| Key::new(BindingKind::Namespace, it));
            let declared = outline.top_level().chain(outline.set_globally());
            for key in declared.map(|name| name.key.clone()).chain(namespace) {
                let files = declarers.entry(key).or_default();
                files.extend((files.len() < 2 && !files.contains(&path)).then(|| path.clone()));
            }
        }
        Arc::new(declarers)
    })
}
