//! Points at the part of a pubspec that is at fault.

use std::path::{Path, PathBuf};

use tercet_syntax::{Diagnostic, TextRange};

use crate::dart::pubspec::Pubspec;
use crate::dart::workspace::Workspace;
use crate::model::codes;

/// A diagnostic, and the manifest that it is about.
pub(super) type Fault = (PathBuf, Diagnostic);

#[derive(Clone, Copy)]
pub(super) struct Manifest<'m> {
    pub(super) root: &'m Path,
    pub(super) pubspec: &'m Pubspec,
}

impl<'m> Manifest<'m> {
    pub(super) fn all_of(workspace: &'m Workspace) -> impl Iterator<Item = Manifest<'m>> + Clone {
        workspace.members.iter().map(|(root, pubspec)| Manifest { root, pubspec })
    }

    /// An error at the top-level `key`.
    pub(super) fn at_key(self, key: &str, message: String) -> Fault {
        self.within(key, self.pubspec.file_with(key).1.key_range(key), message)
    }

    /// An error at the dependency `name` of a `section`.
    pub(super) fn at_entry(self, section: &str, name: &str, message: String) -> Fault {
        let entries = self.pubspec.file_with(section).1.at(&[section]);
        self.within(section, entries.key_range(name), message)
    }

    /// An error at `range`, in the file that has the top-level `key`.
    pub(super) fn within(self, key: &str, range: Option<TextRange>, message: String) -> Fault {
        let error = Diagnostic::error(codes::DART_PUB, range.unwrap_or_default(), message);
        (self.root.join(self.pubspec.file_with(key).0), error)
    }
}
