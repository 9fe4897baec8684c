//! The files and options that everything else is worked out from.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::{Diagnostic, TextRange};

use crate::fs::{FileSystem, Files, Key, Stored};
use crate::model::suggest::Names;
use crate::model::{Options, Source, codes, paths};

pub(crate) struct Project {
    pub(crate) files: Files,
    /// The caller's, which win over those of any file.
    pub(crate) options: Options,
    pub(crate) working_directory: PathBuf,
}

impl Project {
    pub(crate) fn new(system: Arc<dyn FileSystem>, options: Options) -> Self {
        let working_directory = paths::absolute(Path::new(""), &system.working_directory());
        let options = options.anchored_at(&working_directory);
        Project { files: Files::new(system), options, working_directory }
    }

    pub(crate) fn absolute(&self, path: impl AsRef<Path>) -> PathBuf {
        paths::absolute(&self.working_directory, path.as_ref())
    }

    /// How a message names `path`.
    pub(crate) fn shown(&self, path: &Path) -> String {
        let way = paths::slashed(&paths::relative_path(&self.working_directory, path));
        if way.is_empty() { ".".to_owned() } else { way }
    }

    /// What `compute` gives for `path`, worked out once and again only after a file that it read has
    /// changed. It can capture nothing, so its type tells its answers from all others.
    pub(crate) fn remember<F, V: Stored>(&self, path: &Path, compute: F) -> V
    where
        F: Fn(&Project, &Path) -> V + 'static,
    {
        const { assert!(size_of::<F>() == 0) };
        self.files.memos.get_or::<F, _, _>(path.as_os_str(), || compute(self, path))
    }

    /// [`remember`](Self::remember) for a key that is no path.
    pub(crate) fn remember_by<F, K: Key + ?Sized, V: Stored>(&self, key: &K, compute: F) -> V
    where
        F: Fn(&Project, &K) -> V + 'static,
    {
        const { assert!(size_of::<F>() == 0) };
        self.files.memos.get_or::<F, _, _>(key, || compute(self, key))
    }

    pub(crate) fn read(&self, path: &Path) -> Result<Source, Box<Diagnostic>> {
        Source::decode(self.read_bytes(path)?)
    }

    pub(crate) fn read_bytes(&self, path: &Path) -> Result<Vec<u8>, Box<Diagnostic>> {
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
    pub(crate) fn real_file(&self, path: &Path) -> Arc<Path> {
        self.remember(path, |project, path| match path.file_name() {
            Some(name) if !project.files.is_link(path) => {
                project.files.real_directory(paths::directory(path)).join(name).into()
            }
            _ => project.files.real_path(path).into(),
        })
    }

    /// The name in `directory` that `wanted` is most likely a slip for.
    pub(crate) fn near_entry(&self, directory: &Path, wanted: &str) -> Option<String> {
        let names = self.remember(directory, |project, directory| {
            Arc::new(Names::new(project.files.listing(directory).names()))
        });
        names.nearest(wanted).filter(|&near| near != wanted).map(str::to_owned)
    }
}
