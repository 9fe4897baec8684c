//! Loads packages, with all that they import.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashSet;
use tercet_resolve::{Report, Resolver};
use tercet_syntax::cue::Version;
use tercet_syntax::{Diagnostic, SmolStr};

use super::file::{Job, LoweredFile};
use super::left_out::Searched;
use super::plan::{Entry, Plan};
use super::tags::Tags;
use super::{new_id, place};
use crate::error::{Error, Failure};
use crate::ir::{File, Package};
use crate::stack;

/// More threads than this cost a small module more to start than they save.
const MOST_THREADS: usize = 16;

const NEWEST_VERSION: Version = Version::new(0, 17);

type Lowered = Result<LoweredFile, Box<Report>>;

pub(crate) struct Loaded {
    /// One for each list of files that was given.
    pub(crate) packages: Vec<Arc<Package>>,
    /// The first of the resolver's tags that neither a `@tag` nor an `@if` has a use for.
    pub(crate) unused_tag: Option<String>,
}

/// `roots` has the absolute paths of each package's files.
pub(crate) fn packages(resolver: &Resolver, roots: &[Vec<PathBuf>]) -> Result<Loaded, Error> {
    packages_found_in(resolver, roots, Searched::default())
}

/// [`packages`] whose files were chosen from the `searched` directories. The other files there are checked too.
pub(crate) fn packages_found_in(
    resolver: &Resolver,
    roots: &[Vec<PathBuf>],
    searched: Searched,
) -> Result<Loaded, Error> {
    stack::in_pool(MOST_THREADS, || load(resolver, roots, searched))?
}

fn load(
    resolver: &Resolver,
    roots: &[Vec<PathBuf>],
    mut searched: Searched,
) -> Result<Loaded, Error> {
    let plan = Plan::new(resolver, roots);
    Error::in_files(resolver.cue_build().manifest_reports(&Vec::from_iter(plan.paths()))).or(())?;
    let mut first_files = plan.packages.iter().filter_map(|it| it.paths().next());
    first_files.try_for_each(|file| check_version(resolver, file))?;
    plan.check_for_cycle(resolver)?;

    let tags = Tags::new(resolver.cue_build().tags());
    let mut jobs = Vec::new();
    for planned in &plan.packages {
        let (package, tags) = (planned.entry.id, planned.is_root.then_some(&tags));
        jobs.extend(planned.files.iter().map(|file| Job { resolver, file, package, tags }));
    }
    plan.imports().for_each(|import| searched.add_imported(import));
    let mut reports = searched.check_left_out(resolver, plan.paths());
    // A file whose lines end in CR may be one comment, with no package clause. The first package carries its warning.
    let as_file = |it: &Report| {
        Arc::new(File {
            id: new_id(),
            path: it.path.clone(),
            source: it.source.clone(),
            is_data: false,
        })
    };
    let mut doubtful: Vec<_> = reports.iter().map(as_file).collect();
    let mut lowered = jobs.iter().zip(lower_all(&jobs));
    for planned in &plan.packages {
        let Entry { id, link } = &planned.entry;
        let files = lowered.by_ref().take(planned.files.len()).collect();
        let mut package = assemble(*id, files, &mut reports);
        package.files.append(&mut doubtful);
        link.set(Arc::new(package));
    }
    // A file belongs to the packages of the directories below it too.
    reports.sort_by(|a, b| a.path.cmp(&b.path));
    reports.dedup();
    place::with_paths(failure(reports), resolver).or(())?;

    let is_tested = |tag: &str| plan.paths().any(|file| resolver.cue_build().tests_tag(file, tag));
    Ok(Loaded {
        packages: plan.roots.iter().map(|root| root.link.package().clone()).collect(),
        unused_tag: tags.unused().find(|tag| !is_tested(tag)).map(str::to_owned),
    })
}

/// The errors of the `reports`, with the warnings of line ends that may explain them. It is empty if they have no error.
pub(crate) fn failure(reports: Vec<Report>) -> Error {
    let line_ends = reports.iter().filter_map(|report| {
        let warning =
            report.diagnostics.iter().find(|it| it.code == tercet_syntax::codes::CUE_LINE_END)?;
        let report = Report::new(&report.path, report.source.clone(), vec![warning.clone()]);
        Some(Failure { path: String::new(), report })
    });
    let line_ends: Vec<_> = line_ends.collect();
    let mut error = Error::in_files(reports);
    if !error.0.is_empty() {
        error.0.extend(line_ends);
    }
    error
}

/// In the order of the `jobs`. The largest files are begun first, so that none is left for one thread at the end.
fn lower_all(jobs: &[Job]) -> impl Iterator<Item = Lowered> + use<> {
    let mut queue: Vec<_> = jobs.iter().enumerate().collect();
    queue.sort_by_key(|(_, job)| Reverse(job.file.source.as_ref().map_or(0, |it| it.text().len())));
    let lower = |(index, job): (usize, &Job)| (index, job.lower(None));
    let mut lowered: Vec<_> = queue.into_iter().par_bridge().map(lower).collect();
    lowered.sort_by_cached_key(|&(index, _)| index);
    lowered.into_iter().map(|(_, file)| file)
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

/// As much of a package as its files give. What is wrong with them is added to `reports`.
fn assemble(id: u32, files: Vec<(&Job, Lowered)>, reports: &mut Vec<Report>) -> Package {
    let mut package = Package { id, ..Package::default() };
    // The fields of a file that is broken are unknown, so the others' names cannot be judged.
    if files.iter().any(|(_, file)| file.is_err()) {
        reports.extend(files.into_iter().filter_map(|(_, file)| Some(*file.err()?)));
        return package;
    }
    let files: Vec<_> =
        files.into_iter().filter_map(|(job, file)| Some((job, file.ok()?))).collect();
    let fields = |has_clause: bool| -> FxHashSet<SmolStr> {
        let files = files.iter().filter(|(_, file)| file.has_package_clause == has_clause);
        files.flat_map(|(_, file)| file.names.fields()).cloned().collect()
    };
    // A file with no package clause keeps its fields to itself.
    let (shared, private) = (fields(true), fields(false));
    let finish = |(job, file): (&Job, LoweredFile)| match file.hides_predeclared(&shared) {
        true => job.lower(Some(&shared))?.checked(&shared),
        false => file.checked(&shared),
    };
    // Most packages have a few files, which are done before another thread could wake.
    for file in files.into_par_iter().with_min_len(16).map(finish).collect::<Vec<_>>() {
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
    package
}
