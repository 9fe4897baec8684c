//! The state that changes: open documents, and what is remembered of all files.

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use tercet_lint::Linter;
use tercet_project::Project;
use tercet_resolve::{DiskFileSystem, FileSystem, FileType, Options, Resolver};
use tercet_syntax::Language;

use crate::codes;
use crate::documents::Documents;
use crate::links::Links;
use crate::snapshot::Snapshot;

/// A project's files, with the documents that are open laid over them.
///
/// Each change cancels the questions that are running, waits for them to stop, and forgets just what it bears on.
pub struct Analysis {
    documents: Documents,
    /// Its only other owner is the current snapshot.
    resolver: Arc<Resolver>,
    linter: Arc<Linter>,
    /// Made when it is first asked for after a change.
    snapshot: OnceLock<Snapshot>,
}

/// What a change may have made stale.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Affected {
    /// The files whose diagnostics were asked for and may no longer hold, in path order.
    pub files: Vec<PathBuf>,
    /// Whether a walk of directories may now find other files.
    pub may_change_walks: bool,
}

impl Analysis {
    /// An analysis for one run, or of files in memory. It knows a changed file only by the name that it is given.
    pub fn new(disk: impl FileSystem + 'static, options: Options) -> Self {
        Analysis::over(Documents::new(Arc::new(disk), None), options)
    }

    /// An analysis of the disk that lasts. It knows a file by all the names that symbolic links give it.
    ///
    /// `watch` is given the real path of each directory that an answer depends on, *before* anything in that directory
    /// is read. So a caller misses no change if it watches each one, not recursively, and passes all events to
    /// [`files_changed`](Self::files_changed). A path may be given again after a change, and need not exist.
    pub fn watching(options: Options, watch: impl FnMut(&Path) + Send + 'static) -> Self {
        let links = Links::new(Box::new(watch));
        Analysis::over(Documents::new(Arc::new(DiskFileSystem), Some(links)), options)
    }

    fn over(documents: Documents, options: Options) -> Self {
        let linter = Arc::new(Linter::new());
        let project = Project::new(documents.file_system(), options, codes::table_with(&linter));
        let resolver = Arc::new(Resolver::over(project));
        Analysis { documents, resolver, linter, snapshot: OnceLock::new() }
    }

    /// Lints with `linter`, in place of Tercet's own rules. Call it before any question, so that the settings may name
    /// its codes.
    #[must_use]
    pub fn with_linter(mut self, linter: Linter) -> Self {
        self.stop_questions().project_mut().codes = codes::table_with(&linter);
        Analysis { linter: Arc::new(linter), ..self }
    }

    /// The files as they are now, for any thread to ask about until the next change.
    pub fn snapshot(&self) -> Snapshot {
        self.snapshot
            .get_or_init(|| Snapshot::of(self.resolver.clone(), self.linter.clone()))
            .clone()
    }

    /// The resolver, for questions that no change can interrupt, since they borrow the analysis.
    pub fn resolver(&self) -> &Resolver {
        &self.resolver
    }

    /// Opens a document, or gives an open one new contents. They count in place of the file's, which need not exist.
    pub fn open(&mut self, path: impl AsRef<Path>, contents: impl Into<Vec<u8>>) -> Affected {
        let path = self.resolver.absolute(path);
        self.stop_questions().project_mut().trees.keep(&path);
        self.documents.set(&path, Some(contents.into()));
        self.files_changed([path])
    }

    /// Closes a document. The file on the disk counts again, if there is one.
    pub fn close(&mut self, path: impl AsRef<Path>) -> Affected {
        let path = self.resolver.absolute(path);
        self.stop_questions().project_mut().trees.release(&path);
        self.documents.set(&path, None);
        self.files_changed([path])
    }

    /// Treats the files as `language`, whatever their extensions.
    pub fn set_language(&mut self, files: &[PathBuf], language: Language) -> Affected {
        let resolver = self.stop_questions();
        let mut files: Vec<_> = files.iter().map(|file| resolver.absolute(file)).collect();
        files.retain(|file| resolver.choose_language(file.clone(), language));
        self.files_changed(files)
    }

    /// Takes note that the files or directories at `paths` were modified, made or removed on the disk.
    pub fn files_changed(&mut self, paths: impl IntoIterator<Item: AsRef<Path>>) -> Affected {
        let paths: Vec<_> = paths.into_iter().map(|path| self.resolver.absolute(path)).collect();
        if paths.is_empty() {
            return Affected::default();
        }
        let revision = self.stop_questions().project().files.listings_revision();
        let names = self.documents.refresh(&paths);
        let files = self.stop_questions().forget(&names);
        let may_change_walks = self.resolver.project().files.listings_revision() != revision
            || names.iter().any(|name| self.may_decide_walks(name));
        Affected { files, may_change_walks }
    }

    /// Whether the contents at `path` can decide which files a walk takes, as those of a `.gitignore` do. Of the
    /// sources only CUE's can, by `@ignore()` and by what they import.
    fn may_decide_walks(&self, path: &Path) -> bool {
        match self.resolver.project().files.system().file_type(path) {
            None => false,
            Some(FileType::File) => Language::from_path(path).is_none_or(|it| it == Language::Cue),
            Some(_) => true,
        }
    }

    /// Ends the current snapshot, and so gives the resolver to change.
    fn stop_questions(&mut self) -> &mut Resolver {
        if let Some(snapshot) = self.snapshot.take() {
            self.resolver.project().files.memos.cancellation.request();
            snapshot.end();
        }
        let resolver = Arc::get_mut(&mut self.resolver).expect("the snapshot has given it back");
        resolver.project_mut().files.memos.cancellation.withdraw();
        resolver
    }
}
