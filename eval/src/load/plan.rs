//! Finds the packages that a load needs, and reads their files. Each is begun as soon as a file's header imports it.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use petgraph::algo::toposort;
use petgraph::graphmap::DiGraphMap;
use rayon::Scope;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use tercet_resolve::{Import, ImportKind, Report, Resolver, Source, Status, codes};
use tercet_syntax::Diagnostic;

use super::new_id;
use crate::error::Error;
use crate::ir::PackageLink;

pub(super) struct Plan {
    /// One for each list of files that was asked for.
    pub(super) roots: Vec<Entry>,
    /// Those that were asked for come first.
    pub(super) packages: Vec<PlannedPackage>,
}

/// Stands for a package before it is loaded.
#[derive(Clone)]
pub(super) struct Entry {
    pub(super) id: u32,
    pub(super) link: PackageLink,
}

pub(super) struct PlannedPackage {
    pub(super) entry: Entry,
    pub(super) files: Vec<PlannedFile>,
    /// Whether it was asked for, and so takes tags.
    pub(super) is_root: bool,
}

pub(super) struct PlannedFile {
    pub(super) path: PathBuf,
    pub(super) source: Result<Source, Box<Diagnostic>>,
    /// Each with its package, if that has files.
    pub(super) imports: Vec<(Import, Option<Entry>)>,
    pub(super) embeds: Vec<Import>,
}

/// What makes two packages one.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Identity {
    files: Vec<PathBuf>,
    /// The root of the main module, which chooses the versions of what the package imports.
    module: Option<PathBuf>,
    /// An import takes no tags, so it cannot share a package that does.
    takes_tags: bool,
}

/// A package to read.
struct Task {
    identity: Identity,
    entry: Entry,
    /// A file of the main module.
    main: Arc<Path>,
    is_root: bool,
}

struct Planner<'p> {
    resolver: &'p Resolver,
    entries: Mutex<FxHashMap<Identity, Entry>>,
    /// In no order.
    packages: Mutex<Vec<PlannedPackage>>,
}

/// `cue` unifies a package's files from the module's root down, and that order shows in `for` and in the output.
pub(crate) fn put_outer_files_first(files: &mut [PathBuf]) {
    files.sort_by_cached_key(|file| file.components().count());
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Plan {
    pub(super) fn new(resolver: &Resolver, roots: &[Vec<PathBuf>]) -> Plan {
        let planner = Planner { resolver, entries: Mutex::default(), packages: Mutex::default() };
        let build = resolver.cue_build();
        let enter = |files: &Vec<PathBuf>| {
            let main: Arc<Path> = files.first().map_or(Path::new(""), PathBuf::as_path).into();
            let (module, takes_tags) = (build.main_module(&main), !build.tags().is_empty());
            planner.enter(Identity { files: files.clone(), module, takes_tags }, &main, true)
        };
        // All are entered before any is begun, so that none is taken for a mere import of another.
        let (roots, tasks): (_, Vec<_>) = roots.iter().map(enter).unzip();
        rayon::scope(|scope| tasks.into_iter().flatten().for_each(|it| planner.begin(scope, it)));
        let mut packages = std::mem::take(&mut *lock(&planner.packages));
        packages.sort_by(|a, b| b.is_root.cmp(&a.is_root).then_with(|| a.paths().cmp(b.paths())));
        Plan { roots, packages }
    }

    pub(super) fn paths(&self) -> impl Iterator<Item = &Path> {
        self.packages.iter().flat_map(PlannedPackage::paths)
    }

    pub(super) fn imports(&self) -> impl Iterator<Item = &Import> {
        let files = self.packages.iter().flat_map(|package| &package.files);
        files.flat_map(|file| &file.imports).map(|(import, _)| import)
    }

    /// Fails if packages import each other.
    pub(super) fn check_for_cycle(&self, resolver: &Resolver) -> Result<(), Error> {
        let mut graph = DiGraphMap::<u32, ()>::new();
        for PlannedPackage { entry, files, .. } in &self.packages {
            let targets =
                files.iter().flat_map(|file| &file.imports).flat_map(|(_, target)| target);
            targets.for_each(|target| _ = graph.add_edge(entry.id, target.id, ()));
        }
        if toposort(&graph, None).is_ok() {
            return Ok(());
        }
        let named = self.paths().find_map(|path| {
            let imports = resolver.imports(path);
            let mut errors = imports.imports.iter().filter_map(|it| it.error.as_deref());
            let error: &Diagnostic = errors.find(|it| it.code == codes::CYCLE)?;
            Some(Report::new(path, resolver.read(path).ok()?, vec![error.clone()]))
        });
        Err(named.map_or_else(
            || Error::plain(codes::CYCLE, "the packages import each other"),
            |it| Error::in_files([it]),
        ))
    }
}

impl PlannedPackage {
    pub(super) fn paths(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(|file| &*file.path)
    }
}

impl Planner<'_> {
    /// The package's entry, and if that is new the task of reading it.
    fn enter(&self, identity: Identity, main: &Arc<Path>, is_root: bool) -> (Entry, Option<Task>) {
        let mut entries = lock(&self.entries);
        if let Some(known) = entries.get(&identity) {
            return (known.clone(), None);
        }
        let entry = Entry { id: new_id(), link: PackageLink::default() };
        entries.insert(identity.clone(), entry.clone());
        (entry.clone(), Some(Task { identity, entry, main: main.clone(), is_root }))
    }

    fn begin<'s>(&'s self, scope: &Scope<'s>, task: Task) {
        scope.spawn(move |scope| {
            let paths = task.identity.files.par_iter().with_max_len(1);
            let files = paths.map(|path| self.file(scope, &task, path)).collect();
            let package = PlannedPackage { entry: task.entry, files, is_root: task.is_root };
            lock(&self.packages).push(package);
        });
    }

    /// Reads a file of the `task`, and begins the packages that it is the first to import.
    fn file<'s>(&'s self, scope: &Scope<'s>, task: &Task, path: &Path) -> PlannedFile {
        let (build, source) = (self.resolver.cue_build(), self.resolver.read(path));
        let all = source.iter().flat_map(|source| build.imports(path, source, &task.main));
        let (embeds, imports): (_, Vec<_>) = all.partition(|it| it.kind == ImportKind::Embed);
        let entry_of = |mut files: Vec<PathBuf>| {
            put_outer_files_first(&mut files);
            let identity =
                Identity { files, module: task.identity.module.clone(), takes_tags: false };
            let (entry, new) = self.enter(identity, &task.main, false);
            new.into_iter().for_each(|task| self.begin(scope, task));
            entry
        };
        let with_entry = |mut import: Import| {
            let files = std::mem::take(&mut import.paths);
            let entry = (import.status == Status::File).then(|| entry_of(files));
            (import, entry)
        };
        let imports = imports.into_iter().map(with_entry).collect();
        PlannedFile { path: path.to_owned(), source, imports, embeds }
    }
}
