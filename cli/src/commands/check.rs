//! `tercet check`

use std::collections::{BTreeMap, HashSet};
use std::io::Write;
use std::mem::ManuallyDrop;
use std::path::PathBuf;
use std::time::Instant;

use rayon::prelude::*;
use tercet_resolve::Report;
use tercet_syntax::Language;

use super::watch::Watcher;
use crate::args::{CheckArgs, DiagnosticFormat};
use crate::console::{Console, counted};
use crate::render::{Rendered, Tally, sarif};
use crate::session::{Session, Setup};
use crate::{Outcome, Verdict};

struct Checker<'a> {
    session: Session,
    args: &'a CheckArgs,
    colours: bool,
    results: BTreeMap<PathBuf, Rendered>,
}

pub(super) fn run(setup: &Setup, args: &CheckArgs, console: &mut Console) -> Outcome {
    if args.fix && !super::rewrite::fix(setup, args, console)? {
        return Ok(());
    }
    let session = setup.open(&args.inputs.paths, console)?;
    let mut checker =
        Checker { session, args, colours: console.colours_out, results: BTreeMap::new() };
    checker.update();
    if args.watch {
        return checker.watch(console);
    }
    // The process ends next, and freeing all that it remembers can take a quarter of its time.
    ManuallyDrop::new(checker).show("", console)
}

impl Checker<'_> {
    /// Checks each file that has no result.
    fn update(&mut self) {
        if self.args.transitive {
            self.session.files = self
                .session
                .resolver
                .graph(&self.session.files)
                .paths()
                .map(PathBuf::from)
                .collect();
        }
        let listed: HashSet<_> = self.session.files.iter().map(|file| file.as_os_str()).collect();
        self.results.retain(|file, _| listed.contains(file.as_os_str()));
        let checked: HashSet<_> = self.results.keys().map(|file| file.as_os_str()).collect();
        let (resolver, files) = (&self.session.resolver, &self.session.files);
        let unchecked: Vec<_> =
            files.iter().filter(|file| !checked.contains(file.as_os_str())).cloned().collect();
        if !self.args.syntax_only {
            unchecked.par_iter().with_max_len(1).for_each(|file| resolver.prepare_check(file));
        }
        let results = Session::each(&unchecked, |file| {
            self.render(&if self.args.syntax_only {
                resolver.check_syntax(file)
            } else {
                resolver.check(file)
            })
        });
        self.results.extend(unchecked.into_iter().zip(results));
    }

    fn render(&self, report: &Report) -> Rendered {
        Rendered::of_report(report, &self.session.renderer(self.args.format, self.colours))
    }

    /// Prints all results, and a summary that ends with `remark`.
    fn show(&self, remark: &str, console: &mut Console) -> Outcome {
        let is_new = |report: &Report| {
            !self.results.contains_key(&report.path)
                || report
                    .diagnostics
                    .iter()
                    .any(|found| found.code == tercet_resolve::codes::INVALID_MANIFEST)
        };
        let manifests = self.session.resolver.manifest_reports().into_iter().filter(is_new);
        let manifests: Vec<_> =
            manifests.map(|report| (self.render(&report), report.path)).collect();
        let mut results: Vec<_> = self
            .results
            .iter()
            .chain(manifests.iter().map(|(result, path)| (path, result)))
            .collect();
        let mut tally =
            results.iter().fold(Tally::default(), |sum, (_, result)| sum.plus(result.tally));
        results.retain(|(_, result)| !result.bytes.is_empty());
        results.sort_by_key(|&(path, _)| path);

        if self.results.is_empty() {
            console.summary("warning: there is no Dart, Sass or CUE file to check, or `.gitignore` or `exclude` covers them all")?;
            tally.warnings += 1;
        }
        console.judge(tally.verdict);
        if self.args.deny_warnings && tally.warnings > 0 {
            console.judge(Verdict::ErrorsFound);
        }
        let rendered: Vec<u8> =
            results.into_iter().flat_map(|(_, result)| &result.bytes).copied().collect();
        match self.args.format {
            DiagnosticFormat::Sarif => sarif::write_log(&mut console.out, &rendered)?,
            _ => console.out.write_all(&rendered)?,
        }
        let [files, errors, warnings] =
            [(self.results.len(), "file"), (tally.errors, "error"), (tally.warnings, "warning")]
                .map(|(count, noun)| counted(count, noun));
        let sorts = tally
            .unchecked
            .iter()
            .zip(["external", "generated", "dynamic"])
            .filter(|(count, _)| **count > 0);
        let sorts: Vec<_> = sorts.map(|(count, sort)| format!("{count} {sort}")).collect();
        let unchecked = if sorts.is_empty() {
            String::new()
        } else {
            format!("; imports not checked: {}", sorts.join(", "))
        };
        Ok(console.summary(&format!("checked {files}: {errors}, {warnings}{unchecked}{remark}"))?)
    }

    /// Shows the results again after each change that bears on them, until the process is stopped.
    fn watch(mut self, console: &mut Console) -> Outcome {
        if self.session.piped.is_some() {
            return Err("standard input cannot be watched".to_owned().into());
        }
        let mut watcher = Watcher::new()?;
        watcher.watch(self.session.resolver.directories())?;
        self.show("; watching for changes", console)?;
        loop {
            let mut changed = watcher.changes()?;
            let (start, faults, mut has_news) =
                (Instant::now(), self.session.resolver.manifest_reports(), false);
            while !changed.is_empty() {
                has_news |= self.forget(&changed, console);
                self.update();
                let new = watcher.watch(self.session.resolver.directories())?;
                changed = new
                    .into_iter()
                    .filter(|it| changed.iter().any(|path| it.starts_with(path)))
                    .collect();
            }
            if has_news || faults != self.session.resolver.manifest_reports() {
                console.clear()?;
                self.show(
                    &format!(", in {} ms; watching for changes", start.elapsed().as_millis()),
                    console,
                )?;
            }
        }
    }

    /// Drops the results that `changed` bears on, and says whether there is any such, or any new file.
    fn forget(&mut self, changed: &[PathBuf], console: &mut Console) -> bool {
        let count = self.results.len();
        // Only in CUE does a file's text decide which files a walk takes.
        let is_plain_save = |path: &PathBuf| {
            self.results.contains_key(path)
                && path.is_file()
                && Language::from_path(path) != Some(Language::Cue)
        };
        let has_same_files = !self.args.transitive && changed.iter().all(is_plain_save);
        for file in self.session.resolver.forget(changed) {
            self.results.remove(&file);
        }
        if !has_same_files {
            self.session.walk(&self.args.inputs.paths, console);
        }
        self.results.len() != count || self.session.files.len() != count
    }
}
