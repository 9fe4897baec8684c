//! Where a URL can start from.

use std::path::{Path, PathBuf};

use crate::model::{Anchor, paths};

/// A directory that a prefix stands for. A load path has an empty prefix.
#[derive(Clone)]
pub(super) struct Base {
    pub(super) prefix: String,
    pub(super) directory: PathBuf,
    /// The file that gives it, if a convention does.
    pub(super) evidence: Option<PathBuf>,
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
        Base { prefix: prefix.to_owned(), directory, evidence: Some(evidence.to_owned()) }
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
