//! The files and options that everything else is worked out from.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::{Diagnostic, TextRange};

use crate::codes::CodeTable;
use crate::escape::not_a_command;
use crate::fs::{FileSystem, Files, Key, Stored};
use crate::suggest::Names;
use crate::{Options, Source, Trees, codes, paths};

/// A file system, what is remembered of it, and the caller's options.
pub struct Project {
    /// The files, and the remembered values.
    pub files: Files,
    /// The trees of the documents that are open.
    pub trees: Trees,
    /// The caller's, which win over those of any file.
    pub options: Options,
    /// The codes that settings may name.
    pub codes: CodeTable,
    /// What relative paths are relative to.
    pub working_directory: PathBuf,
}

impl Project {
    /// A project of which nothing has been read yet.
    pub fn new(system: Arc<dyn FileSystem>, options: Options, codes: CodeTable) -> Self {
        let working_directory = paths::absolute(Path::new(""), &system.working_directory());
        let options = options.anchored_at(&working_directory);
        Project {
            files: Files::new(system),
            trees: Trees::default(),
            options,
            codes,
            working_directory,
        }
    }

    /// `path` from the root, free of `.` and `..`.
    pub fn absolute(&self, path: impl AsRef<Path>) -> PathBuf {
        paths::absolute(&self.working_directory, path.as_ref())
    }

    /// How a message names `path`.
    pub fn shown(&self, path: &Path) -> String {
        let way = paths::slashed(&paths::relative_path(&self.working_directory, path));
        if way.is_empty() { ".".to_owned() } else { not_a_command(way.into()).into_owned() }
    }

    /// What `compute` gives for `path`, worked out once and again only after a file that it read has
    /// changed. It can capture nothing, so its type tells its answers from all others.
    pub fn remember<F, V: Stored>(&self, path: &Path, compute: F) -> V
    where
        F: Fn(&Project, &Path) -> V + 'static,
    {
        const { assert!(size_of::<F>() == 0) };
        self.files.memos.get_or::<F, _, _>(path.as_os_str(), || compute(self, path))
    }

    /// [`remember`](Self::remember) for a key that is no path.
    pub fn remember_by<F, K: Key + ?Sized, V: Stored>(&self, key: &K, compute: F) -> V
    where
        F: Fn(&Project, &K) -> V + 'static,
    {
        const { assert!(size_of::<F>() == 0) };
        self.files.memos.get_or::<F, _, _>(key, || compute(self, key))
    }

    /// Reads and decodes a file.
    pub fn read(&self, path: &Path) -> Result<Source, Box<Diagnostic>> {
        Source::decode(self.read_bytes(path)?)
    }

    /// Reads a file, unless it is larger than the options allow.
    pub fn read_bytes(&self, path: &Path) -> Result<Vec<u8>, Box<Diagnostic>> {
        let limit = self.options.max_file_size.min(u64::from(u32::MAX / 4));
        self.files.read(path, limit).map_err(|error| {
            let (code, message) = match error.kind() {
                ErrorKind::FileTooLarge => {
                    let message = format!("the file is larger than the limit of {limit} bytes");
                    (tercet_syntax::codes::SIZE_LIMIT, message)
                }
                ErrorKind::NotFound => {
                    (codes::UNREADABLE, "there is no such file, or it is a dangling link".into())
                }
                _ => (codes::UNREADABLE, format!("cannot read the file: {error}")),
            };
            Box::new(Diagnostic::error(code, TextRange::default(), message))
        })
    }

    /// A file's path with its links resolved, by which a file with two names is known for one.
    pub fn real_file(&self, path: &Path) -> Arc<Path> {
        self.remember(path, |project, path| match path.file_name() {
            Some(name) if !project.files.is_link(path) => {
                project.files.real_directory(paths::directory(path)).join(name).into()
            }
            _ => project.files.real_path(path).into(),
        })
    }

    /// The name in `directory` that `wanted` is most likely a slip for.
    pub fn near_entry(&self, directory: &Path, wanted: &str) -> Option<String> {
        let names = self.remember(directory, |project, directory| {
            Arc::new(Names::new(project.files.listing(directory).names()))
        });
        names.nearest(wanted).filter(|&near| near != wanted).map(str::to_owned)
    }
}
