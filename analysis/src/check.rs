//! The check of many files, kept up to date through changes.

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};

use tercet_project::fs::Cancelled;
use tercet_resolve::{Report, Walk, codes};
use tercet_syntax::Language;

use crate::host::{Affected, Analysis};
use crate::schemas::paired_files;
use crate::snapshot::{Depth, Snapshot};

/// Which files to check, and how.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    /// Files, and directories to walk.
    pub paths: Vec<PathBuf>,
    /// Whether all that those files load is checked too.
    pub is_transitive: bool,
    /// The language of the files that the walk finds, whatever their extensions.
    pub language: Option<Language>,
    /// How much of each file is checked.
    pub depth: Depth,
}

/// A result for each selected file. `T` is what the caller keeps of a report, such as its rendered text.
///
/// Call [`run`](Self::run) first, and after each change [`revise`](Self::revise) and `run` again. The results
/// then equal those of a new check, though only the files that the change bears on were looked at.
pub struct Check<T> {
    selection: Selection,
    /// The selection's paths, made absolute.
    roots: Vec<PathBuf>,
    walk: Walk,
    /// Those of the files that are data, and have a schema.
    paired: Vec<PathBuf>,
    /// The files that have no result yet.
    pending: Vec<PathBuf>,
    results: BTreeMap<PathBuf, T>,
    /// The faults of the manifests that the results rest on.
    manifests: Vec<Report>,
}

impl<T: Send> Check<T> {
    /// Finds the files, and checks none yet.
    pub fn new(analysis: &mut Analysis, selection: Selection) -> Self {
        let roots = selection.paths.iter().map(|path| analysis.resolver().absolute(path)).collect();
        let (walk, paired, pending, results, manifests) = Default::default();
        let mut check = Check { selection, roots, walk, paired, pending, results, manifests };
        check.find_files(analysis);
        check.list_pending();
        check
    }

    /// Drops the results that a change has `affected`, and says whether any file may now have another.
    pub fn revise(&mut self, analysis: &mut Analysis, affected: &Affected) -> bool {
        // A file that is still pending has no answer that a change could be seen to affect.
        let mut has_news = self.drop_results(affected) || !self.pending.is_empty();
        if affected.files.is_empty() && !affected.may_change_walks {
            return has_news;
        }
        // A broken manifest is reported for as long as it is remembered. Forgetting it shows if any file still needs it.
        let manifests = analysis.files_changed(self.manifests.iter().map(|report| &report.path));
        self.drop_results(&manifests);
        if affected.may_change_walks || manifests.may_change_walks || self.selection.is_transitive {
            // What a schema is read from is not recorded, but any change to CUE or to data may change a walk.
            has_news |= self.paired.iter().filter_map(|file| self.results.remove(file)).count() > 0;
            let before = std::mem::take(&mut self.walk);
            self.find_files(analysis);
            has_news |= self.walk != before;
        }
        self.list_pending();
        has_news
    }

    /// Says whether there was any to drop.
    fn drop_results(&mut self, affected: &Affected) -> bool {
        affected.files.iter().filter_map(|file| self.results.remove(file)).count() > 0
    }

    fn find_files(&mut self, analysis: &mut Analysis) {
        self.walk = analysis.resolver().walk(&self.selection.paths);
        if let Some(language) = self.selection.language {
            self.drop_results(&analysis.set_language(&self.walk.files, language));
        }
        if self.selection.is_transitive {
            let graph = analysis.resolver().graph(&self.walk.files);
            self.walk.files = graph.paths().map(PathBuf::from).collect();
        }
        if self.selection.depth != Depth::Syntax && self.selection.language.is_none() {
            self.paired = paired_files(analysis.resolver(), &self.selection.paths);
        }
        if !self.paired.is_empty() {
            self.walk.files.extend(self.paired.iter().cloned());
            self.walk.files.sort();
            self.walk.files.dedup();
        }
        if !self.results.is_empty() {
            let found: HashSet<_> = self.walk.files.iter().map(|file| file.as_os_str()).collect();
            self.results.retain(|file, _| found.contains(file.as_os_str()));
        }
    }

    fn list_pending(&mut self) {
        // Hashing the bytes of paths is much faster than comparing their components.
        let done: HashSet<_> = self.results.keys().map(|file| file.as_os_str()).collect();
        let pending = self.walk.files.iter().filter(|file| !done.contains(file.as_os_str()));
        self.pending = pending.cloned().collect();
    }

    /// The files that the next [`run`](Self::run) will check.
    pub fn pending(&self) -> &[PathBuf] {
        &self.pending
    }

    /// Checks each file that has no result, on the current rayon thread pool, and says whether the manifests' faults
    /// differ from the last run's. If it is cancelled, the files stay pending.
    pub fn run(
        &mut self,
        snapshot: &Snapshot,
        keep: impl Fn(Report) -> T + Sync,
    ) -> Result<bool, Cancelled> {
        let results = snapshot.diagnostics_of_each(&self.pending, self.selection.depth, keep)?;
        self.results.extend(self.pending.drain(..).zip(results));
        let pubspecs = match self.selection.depth {
            Depth::Lint => snapshot.pubspec_lints(&self.walk.files)?,
            _ => Vec::new(),
        };
        let is_selected =
            |report: &Report| self.roots.iter().any(|root| report.path.starts_with(root));
        let mut manifests = snapshot.manifest_diagnostics()?;
        manifests.extend(pubspecs.into_iter().filter(is_selected));
        let before = std::mem::replace(&mut self.manifests, manifests);
        Ok(before != self.manifests)
    }

    /// The files that are selected.
    pub fn files(&self) -> &[PathBuf] {
        &self.walk.files
    }

    /// Each checked file with its result, in path order.
    pub fn results(&self) -> impl ExactSizeIterator<Item = (&Path, &T)> {
        self.results.iter().map(|(path, result)| (&**path, result))
    }

    /// The faults of the manifests, less those that a manifest's own result has too, such as its encoding.
    pub fn manifests(&self) -> impl Iterator<Item = &Report> {
        self.manifests.iter().filter(|report| {
            !self.results.contains_key(&report.path)
                || report.diagnostics.iter().any(|found| found.code == codes::INVALID_MANIFEST)
        })
    }

    /// A message for each directory that could not be listed.
    pub fn problems(&self) -> &[String] {
        &self.walk.problems
    }
}
