//! What every command starts from: an analysis, and the files that it was asked about.

use std::io::{self, IsTerminal, Read};
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use rayon::prelude::*;
use tercet_analysis::Analysis;
use tercet_resolve::{DiskFileSystem, Graph, MemoryFileSystem, Options, Report, Resolver, Walk};
use tercet_syntax::{Diagnostic, Language};

use crate::args::{Common, DiagnosticFormat, Search};
use crate::console::Console;
use crate::render::{LabelledFiles, Names, Renderer, Tally};
use crate::{Failure, Outcome};

/// A run shorter than this shows no progress bar.
const PATIENCE: Duration = Duration::from_millis(500);

/// The flags that all commands share.
pub(crate) struct Setup {
    pub(crate) common: Common,
    pub(crate) options: Options,
    pub(crate) linter: tercet_lint::Linter,
    /// For `export`, `vet` and `eval`, from `CUE_DEBUG`.
    pub(crate) sorts_fields: bool,
}

pub(crate) struct Session {
    /// A session lasts until the process ends, which frees all that this remembers far faster.
    pub(crate) analysis: ManuallyDrop<Analysis>,
    /// Absolute, in path order, each once.
    pub(crate) files: Vec<PathBuf>,
    /// The one among them that is standard input, if any.
    pub(crate) piped: Option<PathBuf>,
    pub(crate) names: Names,
    /// From the repository's top, as GitHub reads them.
    names_in_repository: Option<Names>,
    max_diagnostics: usize,
    language: Option<Language>,
}

impl Setup {
    /// Finds the files under `paths`. One that cannot be reached is reported, and stops no other.
    pub(crate) fn open(
        &self,
        paths: &[PathBuf],
        console: &mut Console,
    ) -> Result<Session, Failure> {
        let mut session = self.start(paths)?;
        session.walk(paths, console);
        Ok(session)
    }

    /// Finds the files in which to look for importers.
    pub(crate) fn open_search(
        &self,
        search: &Search,
        console: &mut Console,
    ) -> Result<Session, Failure> {
        let mut session = self.start(&search.directories)?;
        session.walk_importers(&session.searched(search, &[".".into()]), console);
        Ok(session)
    }

    /// A session that has no files yet, but standard input if that is among `paths`.
    pub(crate) fn start(&self, paths: &[PathBuf]) -> Result<Session, Failure> {
        let by_language =
            self.common.lang.map(|l: Language| format!("stdin.{}", l.extension()).into());
        let name = self.common.stdin_filename.clone().or(by_language);
        self.start_on(MemoryFileSystem::over(DiskFileSystem), paths, name)
    }

    /// Standard input is added to `file_system` under `name`, if it is among `paths`.
    pub(crate) fn start_on(
        &self,
        mut file_system: MemoryFileSystem,
        paths: &[PathBuf],
        name: Option<PathBuf>,
    ) -> Result<Session, Failure> {
        let piped = paths
            .iter()
            .any(|path| is_stdin(path))
            .then(|| self.read_stdin(name, &mut file_system))
            .transpose()?;
        Ok(self.session(Analysis::new(file_system, self.options.clone()), piped))
    }

    /// A session that has no files yet, and gives `watch` each directory that it is about to read.
    pub(crate) fn start_watching(
        &self,
        paths: &[PathBuf],
        watch: impl FnMut(&Path) + Send + 'static,
    ) -> Result<Session, Failure> {
        if paths.iter().any(|path| is_stdin(path)) {
            return Err("standard input cannot be watched".to_owned().into());
        }
        Ok(self.session(Analysis::watching(self.options.clone(), watch), None))
    }

    fn session(&self, analysis: Analysis, piped: Option<PathBuf>) -> Session {
        let analysis = analysis.with_linter(self.linter.clone());
        let resolver = analysis.resolver();
        let (piped, names) =
            (piped.map(|name| resolver.absolute(name)), Names::new(resolver.absolute(".")));
        let Common { max_diagnostics, lang: language, .. } = self.common;
        let names_in_repository = resolver.repository(".").map(Names::new);
        Session {
            analysis: ManuallyDrop::new(analysis),
            files: Vec::new(),
            piped,
            names,
            names_in_repository,
            max_diagnostics,
            language,
        }
    }

    /// Puts standard input in the file system, and gives its name there.
    fn read_stdin(
        &self,
        name: Option<PathBuf>,
        file_system: &mut MemoryFileSystem,
    ) -> Result<PathBuf, String> {
        let name = name
            .ok_or("`-` needs --stdin-filename NAME, which tells the text's language and place")?;
        let bytes = self
            .read_stream(io::stdin())
            .map_err(|error| format!("cannot read standard input: {error}"))?;
        file_system.insert(&name, bytes);
        Ok(name)
    }

    /// Stops one byte past the limit on a file's size, which is enough for the resolver to refuse the file.
    pub(crate) fn read_stream(&self, stream: impl Read) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        stream.take(self.options.max_file_size.saturating_add(1)).read_to_end(&mut bytes)?;
        Ok(bytes)
    }
}

fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

impl Session {
    pub(crate) fn resolver(&self) -> &Resolver {
        self.analysis.resolver()
    }

    /// Makes the files those under `paths`.
    pub(crate) fn walk(&mut self, paths: &[PathBuf], console: &mut Console) {
        self.take(self.resolver().walk(self.named(paths)), console);
    }

    /// Makes the files all those under `paths` that may import another.
    pub(crate) fn walk_importers(&mut self, paths: &[PathBuf], console: &mut Console) {
        self.take(self.resolver().walk_importers(self.named(paths)), console);
    }

    pub(crate) fn named<'p>(&'p self, paths: &'p [PathBuf]) -> impl Iterator<Item = &'p PathBuf> {
        paths.iter().filter(|path| !is_stdin(path)).chain(&self.piped)
    }

    pub(crate) fn take(&mut self, found: Walk, console: &mut Console) {
        found.problems.iter().for_each(|problem| console.fail(problem));
        self.files = found.files;
        if let Some(language) = self.language {
            self.analysis.set_language(&self.files, language);
        }
    }

    /// `paths`, and the project and repository around each. The repository may ignore the project.
    pub(crate) fn with_scopes(&self, paths: &[PathBuf]) -> Vec<PathBuf> {
        let around = paths
            .iter()
            .flat_map(|path| [self.resolver().project_root(path), self.resolver().scope(path)])
            .flatten();
        paths.iter().cloned().chain(around).collect()
    }

    /// The directories that `--in` names, or else the scopes of `paths`.
    pub(crate) fn searched(&self, search: &Search, paths: &[PathBuf]) -> Vec<PathBuf> {
        if search.directories.is_empty() {
            self.with_scopes(paths)
        } else {
            search.directories.clone()
        }
    }

    /// The graph of the files and all that they import or refer to.
    pub(crate) fn graph_with_references(&self) -> Graph {
        self.each_file(|file| self.resolver().preload(file));
        self.resolver().graph_with_references(&self.files)
    }

    /// Does `work` on all files in parallel, and gives the results in the files' order.
    pub(crate) fn each_file<T: Send>(&self, work: impl Fn(&Path) -> T + Sync) -> Vec<T> {
        Session::each(&self.files, |file| work(file))
    }

    pub(crate) fn each<File: Sync, T: Send>(
        files: &[File],
        work: impl Fn(&File) -> T + Sync,
    ) -> Vec<T> {
        let progress = Progress::new(files.len());
        let results = files.par_iter().with_max_len(16).map(|file| {
            let result = work(file);
            progress.step();
            result
        });
        results.collect()
    }

    /// The graph of the files and all that they reach. What may have hidden imports is reported.
    pub(crate) fn graph(&self, console: &mut Console) -> Result<Graph, Failure> {
        self.each_file(|file| self.resolver().preload(file));
        let graph = self.resolver().graph(&self.files);
        self.report_gaps(graph.diagnostics(), console)?;
        Ok(graph)
    }

    /// Shows on standard error what may have hidden imports: unreadable files, syntax errors and
    /// broken manifests.
    pub(crate) fn report_gaps<'f>(
        &self,
        files: impl IntoIterator<Item = (&'f Path, &'f [Diagnostic])>,
        console: &mut Console,
    ) -> Outcome {
        for (path, diagnostics) in files.into_iter().filter(|(_, found)| !found.is_empty()) {
            let source = self.resolver().read(path).unwrap_or_default();
            self.report_aside(&Report::new(path, source, diagnostics.to_vec()), console)?;
        }
        self.report_manifests(console)
    }

    pub(crate) fn renderer(&self, format: DiagnosticFormat, colours: bool) -> Renderer<'_> {
        let is_for_github = matches!(format, DiagnosticFormat::Github | DiagnosticFormat::Sarif);
        let names =
            self.names_in_repository.as_ref().filter(|_| is_for_github).unwrap_or(&self.names);
        Renderer {
            format,
            colours,
            resolver: self.resolver(),
            names,
            limit: self.max_diagnostics,
            labelled: LabelledFiles::default(),
        }
    }

    /// Shows diagnostics that are not the command's result, on standard error.
    pub(crate) fn report_aside(&self, report: &Report, console: &mut Console) -> Outcome {
        console.judge(Tally::of(report).verdict);
        let rendered = self.renderer(DiagnosticFormat::Human, console.colours_err).render(report);
        Ok(console.aside(&rendered)?)
    }

    /// The faults of the manifests that bear on `files`: those in the directories above them.
    pub(crate) fn manifests_over(&self, files: &[PathBuf]) -> Vec<Report> {
        let mut reports = self.resolver().manifest_reports();
        reports.retain(|report| {
            let mut directories = report.path.ancestors().skip(1);
            let root =
                directories.find(|it| !it.ends_with("cue.mod") && !it.ends_with(".dart_tool"));
            root.is_some_and(|root| files.iter().any(|file| file.starts_with(root)))
        });
        reports
    }

    /// Shows, on standard error, what is wrong with the manifests read so far.
    pub(crate) fn report_manifests(&self, console: &mut Console) -> Outcome {
        self.resolver()
            .manifest_reports()
            .iter()
            .try_for_each(|report| self.report_aside(report, console))
    }
}

/// A bar on standard error, if that is a terminal and the run turns out to be long.
pub(crate) struct Progress(Option<(ProgressBar, Instant)>);

impl Progress {
    pub(crate) fn new(files: usize) -> Self {
        Progress(io::stderr().is_terminal().then(|| {
            let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} files");
            let bar =
                ProgressBar::with_draw_target(Some(files as u64), ProgressDrawTarget::hidden());
            (bar.with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar())), Instant::now())
        }))
    }

    pub(crate) fn step(&self) {
        if let Some((bar, start)) = &self.0 {
            if bar.is_hidden() && start.elapsed() > PATIENCE {
                bar.set_draw_target(ProgressDrawTarget::stderr());
            }
            bar.inc(1);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((bar, _)) = &self.0 {
            bar.finish_and_clear();
        }
    }
}
