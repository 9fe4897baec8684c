//! From what a search has found to a target.

use std::path::{Path, PathBuf};

use super::files::{Found, Probe};
use super::importer::Request;
use crate::model::{ImportKind, Target, codes, paths};

impl<'r> Request<'r> {
    pub(super) fn probe(self, base: &'r Path) -> Probe<'r> {
        Probe { files: &self.project.files, base, is_import: self.kind == ImportKind::Import }
    }

    pub(super) fn target(self, found: Found) -> Target {
        match found {
            Ok(Some(file)) => Target::files(paths::file_url(&file), vec![file]),
            Ok(None) => self.not_found(),
            Err(files) => {
                let candidates: Vec<_> =
                    files.into_iter().map(|file| (self.shown(&file), file)).collect();
                Target::ambiguous(self.url, &candidates)
            }
        }
    }

    /// The target `file`, which something other than a search has named.
    pub(super) fn exactly(self, file: PathBuf) -> Target {
        if self.project.files.is_file(&file) {
            return self.target(Ok(Some(file)));
        }
        self.not_found()
            .with_uri(paths::file_url(&file))
            .with_notes([format!("looked for {}", self.shown(&file))])
            .with_searched([file])
    }

    pub(super) fn not_found(self) -> Target {
        Target::error(codes::NOT_FOUND, format!("cannot find the stylesheet `{}`", self.url))
    }

    pub(super) fn shown(self, path: &Path) -> String {
        paths::shown_from(&self.unit.path, path)
    }
}
