//! Loads packages, with all that they import.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;
use rustc_hash::FxHashSet;
use tercet_resolve::{Report, Resolver};
use tercet_syntax::cue::Version;
use tercet_syntax::{Diagnostic, SmolStr};

use super::file::{Job, LoweredFile, ParsedFile};
use super::place;
use super::plan::{Plan, PlannedFile};
use super::tags::Tags;
use crate::codes;
use crate::error::Error;
use crate::ir::Package;

/// Enough to lower the highest tree that the parser makes. Only what is used takes memory.
const STACK_BYTES: usize = 64 << 20;

/// More threads than this cost a small module more to start than they save.
const MOST_THREADS: usize = 16;

/// How much text is parsed ahead of its round. Its trees take several times as much memory.
const MOST_BYTES_AHEAD: usize = 2 << 20;

const NEWEST_VERSION: Version = Version::new(0, 17);

pub(crate) struct Loaded {
    /// One for each list of files that was given.
    pub(crate) packages: Vec<Arc<Package>>,
    /// The first of the resolver's tags that neither a `@tag` nor an `@if` has a use for.
    pub(crate) unused_tag: Option<String>,
}

/// `roots` has the absolute paths of each package's files.
pub(crate) fn packages(resolver: &Resolver, roots: &[Vec<PathBuf>]) -> Result<Loaded, Error> {
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(rayon::current_num_threads().min(MOST_THREADS))
        .stack_size(STACK_BYTES)
        .build()
        .map_err(|error| Error::plain(codes::LIMIT, format!("cannot start threads: {error}")))?;
    pool.install(|| {
        let plan = Plan::new(resolver, roots);
        Error::in_files(resolver.manifest_reports()).or(())?;
        plan.packages
            .iter()
            .filter_map(|it| it.files.first())
            .try_for_each(|it| check_version(resolver, &it.path))?;
        let tags = Tags::new(resolver.cue_build().tags());
        let mut loader = Loader {
            resolver,
            plan: &plan,
            tags: &tags,
            packages: vec![None; plan.packages.len()],
        };
        let (mut ahead, mut reports) = (parse_ahead(resolver, &plan), Vec::new());
        for round in plan.rounds(resolver)? {
            let work: Vec<_> =
                round.iter().map(|&index| (index, std::mem::take(&mut ahead[index]))).collect();
            let load = |(index, parsed)| loader.package(index, parsed);
            let loaded: Vec<_> = work.into_par_iter().with_max_len(1).map(load).collect();
            for (index, (package, faults)) in round.into_iter().zip(loaded) {
                loader.packages[index] = Some(Arc::new(package));
                reports.extend(faults);
            }
        }
        // A file belongs to the packages of the directories below it too.
        reports.sort_by(|a, b| a.path.cmp(&b.path));
        reports.dedup();
        place::with_paths(Error::in_files(reports), resolver).or(())?;
        let is_tested = |tag: &str| {
            let mut files = plan.packages.iter().flat_map(|package| &package.files);
            files.any(|file| resolver.cue_build().tests_tag(&file.path, tag))
        };
        Ok(Loaded {
            unused_tag: tags.unused().find(|tag| !is_tested(tag)).map(str::to_owned),
            packages: loader.packages.into_iter().take(roots.len()).flatten().collect(),
        })
    })
}

/// A round of one large file would leave the other threads idle, so parsing starts on all rounds at once. It gives each
/// package's files, as far as they have been parsed. A fault is left for the file's round to find again.
fn parse_ahead(resolver: &Resolver, plan: &Plan) -> Vec<Vec<Option<ParsedFile>>> {
    let bytes = AtomicUsize::new(0);
    let parse = |file: &PlannedFile| {
        let has_room = bytes.load(Ordering::Relaxed) < MOST_BYTES_AHEAD;
        let parsed = has_room.then(|| ParsedFile::read(resolver, &file.path).ok())??;
        bytes.fetch_add(parsed.bytes(), Ordering::Relaxed);
        Some(parsed)
    };
    let packages = plan.packages.par_iter().with_max_len(1);
    packages.map(|package| package.files.par_iter().with_max_len(1).map(parse).collect()).collect()
}

/// A later version may give the same text another value.
fn check_version(resolver: &Resolver, file: &Path) -> Result<(), Error> {
    match resolver.syntax_options(file).cue_version.filter(|it| *it > NEWEST_VERSION) {
        None => Ok(()),
        Some(version) => {
            let message = format!(
                "its module is written for CUE {version}, and Tercet evaluates up to {NEWEST_VERSION}"
            );
            let error =
                Diagnostic::error(tercet_syntax::codes::CUE_VERSION, Default::default(), message);
            Err(Error::in_files([Report::new(file, Default::default(), vec![error])]))
        }
    }
}

struct Loader<'l> {
    resolver: &'l Resolver,
    plan: &'l Plan,
    tags: &'l Tags<'l>,
    /// Those of the rounds so far, by their indexes in the plan.
    packages: Vec<Option<Arc<Package>>>,
}

impl Loader<'_> {
    /// As much of the package as can be loaded, and what is wrong with its files.
    fn package(&self, index: usize, ahead: Vec<Option<ParsedFile>>) -> (Package, Vec<Report>) {
        let planned = &self.plan.packages[index];
        let job = |file| Job {
            resolver: self.resolver,
            file,
            package: planned.id,
            packages: &self.packages,
            tags: planned.is_root.then_some(self.tags),
        };
        let read = |file: &PlannedFile| ParsedFile::read(self.resolver, &file.path);
        let lower = |(parsed, file): (Option<_>, _)| -> Result<_, Box<Report>> {
            Ok(job(file).lower(parsed.map_or_else(|| read(file), Ok)?, None))
        };
        let lowered: Vec<_> =
            ahead.into_par_iter().zip(&planned.files).with_max_len(1).map(lower).collect();
        let mut package = Package { id: planned.id, ..Package::default() };
        // The fields of a file that is broken are unknown, so the others' names cannot be judged.
        let reports: Vec<_> =
            lowered.iter().filter_map(|it| it.as_ref().err()).map(|it| (**it).clone()).collect();
        if !reports.is_empty() {
            return (package, reports);
        }
        let lowered: Vec<_> = lowered.into_iter().flatten().collect();
        let fields = |has_clause: bool| -> FxHashSet<SmolStr> {
            let files = lowered.iter().filter(|file| file.has_package_clause == has_clause);
            files.flat_map(|file| file.names.fields()).cloned().collect()
        };
        // A file with no package clause keeps its fields to itself.
        let (shared, private) = (fields(true), fields(false));
        let finish = |(file, planned): (LoweredFile, _)| match file.hides_predeclared(&shared) {
            true => job(planned).lower(read(planned)?, Some(&shared)).checked(&shared),
            false => file.checked(&shared),
        };
        let mut reports = Vec::new();
        for file in lowered.into_par_iter().zip(&planned.files).map(finish).collect::<Vec<_>>() {
            match file {
                Ok(file) => {
                    package.files.extend(file.files);
                    package.roots.push(file.root);
                    package.imports.extend(file.imports);
                }
                Err(report) => reports.push(*report),
            }
        }
        package.names = shared.into_iter().chain(private).collect();
        (package, reports)
    }
}
