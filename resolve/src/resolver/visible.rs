//! What can be named from a file, for the completions of Tercet's own editor support.

use std::path::{Path, PathBuf};

use super::api::Resolver;
use crate::{cue, dart, sass};

/// All of it may change.
#[doc(hidden)]
impl Resolver {
    /// Whether a file is in one of the languages, or holds code in one.
    pub fn is_source(&self, path: &Path) -> bool {
        self.engine.is_source(path)
    }

    /// The top-level names that a Dart file sees behind `prefix`. With an empty one, its library's own come first.
    pub fn dart_visible(&self, path: &Path, prefix: &str) -> Vec<dart::Member> {
        dart::visible(&self.engine, &self.engine.entry(path), prefix)
    }

    /// Each `package:name/` that a Dart file can import, with its directory if that is here, and each `dart:` URI.
    pub fn dart_import_roots(&self, path: &Path) -> Vec<(String, Option<PathBuf>)> {
        dart::import_roots(self.project(), &self.engine.entry(path))
    }

    /// The files that `@import` joins with a Sass file, and whose top-level names it may therefore see.
    pub fn sass_files_sharing_globals(&self, path: &Path) -> Vec<PathBuf> {
        sass::files_sharing_globals(&self.engine, &self.engine.entry(path))
    }

    /// The URLs such as `sass:math`.
    pub fn sass_built_in_modules() -> impl Iterator<Item = &'static str> {
        sass::built_in_modules()
    }

    /// The members of a built-in module, or with no URL the global functions.
    pub fn sass_built_in_members(url: Option<&str>) -> Vec<sass::Member> {
        sass::built_in_members(url)
    }

    /// The names such as `int` and `len`.
    pub fn cue_predeclared_names() -> impl Iterator<Item = &'static str> {
        cue::predeclared_names()
    }
}
