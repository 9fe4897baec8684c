//! Lists of globs, in `tercet.toml` or in a file of their own.

use std::path::{Path, PathBuf};

use ignore::gitignore::{Gitignore, GitignoreBuilder};

use crate::paths;

/// Globs as in a `.gitignore`.
pub struct Patterns {
    /// The globs as the file has them.
    pub written: Vec<String>,
    root: PathBuf,
    matcher: Gitignore,
}

impl Default for Patterns {
    fn default() -> Self {
        Patterns { written: Vec::new(), root: PathBuf::new(), matcher: Gitignore::empty() }
    }
}

impl Patterns {
    /// The error has the index of the glob that is malformed.
    pub(crate) fn new(root: &Path, written: Vec<String>) -> Result<Self, (usize, ignore::Error)> {
        let mut builder = GitignoreBuilder::new("");
        builder.allow_unclosed_class(false);
        for (index, glob) in written.iter().enumerate() {
            let line = glob.strip_prefix('.').filter(|rest| rest.starts_with('/')).unwrap_or(glob);
            builder.add_line(None, line).map_err(|error| (index, error))?;
        }
        Ok(Patterns {
            matcher: builder.build().map_err(|error| (0, error))?,
            root: root.to_owned(),
            written,
        })
    }

    /// The globs of a file such as `.prettierignore`. As to git, a line that is no glob matches nothing.
    pub fn of_ignore_file(root: &Path, text: &str) -> Self {
        let mut builder = GitignoreBuilder::new("");
        text.lines().for_each(|line| _ = builder.add_line(None, line));
        let matcher = builder.build().unwrap_or_else(|_| Gitignore::empty());
        Patterns {
            written: text.lines().map(str::to_owned).collect(),
            root: root.to_owned(),
            matcher,
        }
    }

    /// Whether they cover `path`, or a directory above it.
    pub fn cover(&self, path: &Path, is_directory: bool) -> bool {
        !self.written.is_empty()
            && paths::below(&self.root, path)
                .is_some_and(|path| self.cover_relative(path, is_directory))
    }

    /// The same for an import as it is written, which is taken for a path from their root.
    pub fn cover_specifier(&self, specifier: &str) -> bool {
        self.cover_relative(Path::new(specifier.trim_start_matches(['/', '\\'])), true)
    }

    fn cover_relative(&self, path: &Path, is_directory: bool) -> bool {
        !self.written.is_empty()
            && !path.has_root()
            && self.matcher.matched_path_or_any_parents(path, is_directory).is_ignore()
    }
}
