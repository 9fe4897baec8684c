//! "Resolving a `file:` URL", step by step as Sass's specification has it.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use crate::fs::Files;
use crate::model::paths;

/// One file, none, or as an error the several that it could be.
pub(super) type Found = Result<Option<PathBuf>, Vec<PathBuf>>;

pub(super) const EXTENSIONS: [&str; 3] = ["sass", "scss", "css"];

pub(super) fn has_stylesheet_extension(path: &Path) -> bool {
    path.extension().is_some_and(|extension| EXTENSIONS.iter().any(|known| extension == *known))
}

pub(super) struct Probe<'f> {
    pub(super) files: &'f Files,
    /// Where the URL's own names begin. Their letter case must be right.
    pub(super) base: &'f Path,
    /// Whether the rule is `@import`, which prefers files named `*.import.*`.
    pub(super) is_import: bool,
}

impl Probe<'_> {
    /// The file for `url`, or else the index file of the directory there.
    pub(super) fn resolve(&self, url: &Path) -> Found {
        match self.for_extensions(url)? {
            None if !has_stylesheet_extension(url) && self.files.is_directory(url) => {
                self.index(url)
            }
            found => Ok(found),
        }
    }

    pub(super) fn index(&self, directory: &Path) -> Found {
        self.for_extensions(&directory.join("index"))
    }

    fn for_extensions(&self, url: &Path) -> Found {
        if let Some(extension) = url.extension().filter(|_| has_stylesheet_extension(url)) {
            let import_only = suffixed(&url.with_extension(""), ".import.").into_os_string();
            let import_only = PathBuf::from(OsString::from_iter([&*import_only, extension]));
            return self
                .prefer_import_only(|| self.for_partials(&import_only), || self.for_partials(url));
        }
        self.prefer_import_only(
            || self.with_extensions(&suffixed(url, ".import")),
            || self.with_extensions(url),
        )
    }

    fn prefer_import_only(
        &self,
        import_only: impl Fn() -> Vec<PathBuf>,
        plain: impl Fn() -> Vec<PathBuf>,
    ) -> Found {
        let mut found = if self.is_import { import_only() } else { Vec::new() };
        if found.is_empty() {
            found = plain();
        }
        if found.len() > 1 { Err(found) } else { Ok(found.pop()) }
    }

    /// `.sass` and `.scss` rank alike, and `.css` counts only without them.
    fn with_extensions(&self, url: &Path) -> Vec<PathBuf> {
        let with = |extension| self.for_partials(&suffixed(url, extension));
        let found = [with(".sass"), with(".scss")].concat();
        if found.is_empty() { with(".css") } else { found }
    }

    fn for_partials(&self, url: &Path) -> Vec<PathBuf> {
        let name = url.file_name().unwrap_or_default();
        let partial = paths::directory(url).join(OsString::from_iter(["_".as_ref(), name]));
        [partial, url.to_owned()]
            .into_iter()
            .filter(|file| self.files.is_file_from(self.base, file))
            .collect()
    }
}

fn suffixed(path: &Path, suffix: &str) -> PathBuf {
    OsString::from_iter([path.as_os_str(), suffix.as_ref()]).into()
}

/// The name by which a URL refers to the file `name`: `a` for `_a.import.scss`.
pub(super) fn bare_name(name: &str) -> &str {
    let stem =
        EXTENSIONS.iter().find_map(|extension| name.strip_suffix(extension)?.strip_suffix('.'));
    let stem = stem.map_or(name, |stem| stem.strip_suffix(".import").unwrap_or(stem));
    stem.strip_prefix('_').unwrap_or(stem)
}

/// `path` with its last name bare.
pub(crate) fn bare_path(path: &Path) -> PathBuf {
    path.file_name()
        .and_then(|name| name.to_str())
        .map_or_else(|| path.to_owned(), |name| path.with_file_name(bare_name(name)))
}
