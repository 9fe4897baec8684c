//! Where a URL can start from.

use std::path::{Path, PathBuf};

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::model::{Anchor, Setting, paths};
use crate::project::Project;

/// A directory that a prefix stands for. A load path has an empty prefix.
#[derive(Clone)]
pub(super) struct Base {
    pub(super) prefix: String,
    pub(super) directory: PathBuf,
    /// The file that gives it.
    pub(super) evidence: PathBuf,
}

/// Bases by their prefixes, so that a lookup takes no longer among thousands.
#[derive(Default)]
pub(super) struct Bases {
    by_prefix: IndexMap<String, Vec<Base>, FxBuildHasher>,
    longest_prefix: usize,
}

/// One place to look: a URL's path, from a directory.
pub(super) struct Place {
    pub(super) anchor: Anchor,
    pub(super) url: PathBuf,
}

impl Base {
    /// `directory` is relative to the file `evidence`.
    pub(super) fn given_by(evidence: &Path, prefix: &str, directory: &str) -> Self {
        let directory = paths::absolute(paths::directory(evidence), Path::new(directory));
        Base { prefix: prefix.to_owned(), directory, evidence: evidence.to_owned() }
    }

    /// As `tercet config` shows it, with `remark` after the value.
    pub(super) fn describe(&self, project: &Project, remark: &str) -> Setting {
        let shown = project.shown(&self.directory);
        match &*self.prefix {
            "" => Setting::from_file("load-path", format!("{shown}{remark}"), &self.evidence),
            prefix => {
                Setting::from_file("alias", format!("{prefix}={shown}{remark}"), &self.evidence)
            }
        }
    }
}

impl Bases {
    pub(super) fn iter(&self) -> impl Iterator<Item = &Base> {
        self.by_prefix.values().flatten()
    }

    /// Those whose prefix starts `path`.
    pub(super) fn starting<'b>(&'b self, path: &'b str) -> impl Iterator<Item = &'b Base> {
        let prefixes = (0..=self.longest_prefix.min(path.len())).filter_map(|end| path.get(..end));
        prefixes.filter_map(|prefix| self.by_prefix.get(prefix)).flatten()
    }
}

impl FromIterator<Base> for Bases {
    fn from_iter<I: IntoIterator<Item = Base>>(all: I) -> Self {
        let mut bases = Bases::default();
        for base in all {
            bases.longest_prefix = bases.longest_prefix.max(base.prefix.len());
            bases.by_prefix.entry(base.prefix.clone()).or_default().push(base);
        }
        bases
    }
}

impl Place {
    /// Where `path` leads if it starts with `prefix`. One that ends in a letter or digit matches only a
    /// whole name.
    pub(super) fn new(prefix: &str, directory: &Path, path: &str) -> Option<Place> {
        let rest = path.strip_prefix(prefix)?;
        if prefix.ends_with(char::is_alphanumeric) && !rest.is_empty() && !rest.starts_with('/') {
            return None;
        }
        let url = match paths::split_scheme(rest) {
            Some((drive, _)) if drive.len() == 1 && prefix.is_empty() => {
                paths::absolute(directory, Path::new(rest))
            }
            _ if prefix.is_empty() => paths::follow_url_path(directory, rest),
            _ => paths::follow_url_path(directory, rest.trim_start_matches('/')),
        };
        let lacks_slash = !prefix.is_empty()
            && (rest.starts_with('/') || rest.is_empty() && !prefix.ends_with('/'));
        let prefix = if lacks_slash { format!("{prefix}/") } else { prefix.to_owned() };
        Some(Place { anchor: Anchor { prefix, directory: directory.to_owned() }, url })
    }
}
