//! The CUE files of a directory, and what their headers say of the package that they belong to.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::{AstNode, Diagnostic, Language, SmolStr};

use super::condition::{self, Condition};
use super::module::syntax_options_in;
use crate::fs::FileType;
use crate::model::{Report, paths};
use crate::project::Project;
use crate::project::settings::settings;

/// A CUE file in a directory.
pub(super) struct Member {
    pub(super) path: PathBuf,
    pub(super) package: Option<SmolStr>,
    pub(super) condition: Condition,
    /// Whether it has a package clause, and no syntax error up to the end of that.
    pub(super) has_sound_clause: bool,
}

/// The CUE files of a directory, less those whose names start with `_` or `.`. A dangling link is among them, so
/// that reading it fails.
pub(super) fn members(project: &Project, directory: &Path) -> Arc<[Arc<Member>]> {
    project.remember(directory, |project, directory| {
        let listing = project.files.listing(directory);
        let names = listing.entries().filter(|&(name, file_type)| {
            let name = name.as_encoded_bytes();
            file_type != FileType::Directory
                && !matches!(name, [b'_' | b'.', ..])
                && name.ends_with(b".cue")
        });
        names.map(|(name, _)| member(project, &directory.join(name))).collect()
    })
}

pub(super) fn member(project: &Project, path: &Path) -> Arc<Member> {
    project.remember(path, |project, path| {
        // A file that cannot be read has no clause here, and `syntax_report` says why.
        let source = project.read(path).unwrap_or_default();
        let parse = tercet_syntax::cue::parse_header(source.text(), &Default::default());
        let header = parse.tree();
        let first_import = header.import_decls().next().map(|it| it.syntax().text_range().start());
        let breaks_clause = |it: &Diagnostic| {
            it.is_error() && first_import.is_none_or(|start| it.range.start() < start)
        };
        Arc::new(Member {
            path: path.to_owned(),
            package: header.package_name(),
            condition: Condition::of(&header),
            has_sound_clause: header.package_clause().is_some()
                && !parse.diagnostics().iter().any(breaks_clause),
        })
    })
}

impl Member {
    /// Whether the file is too broken to tell its package: it cannot be read, or a syntax error may hide its clause,
    /// as `/* Licence */` before `package app` does.
    pub(super) fn hides_its_package(&self, project: &Project) -> bool {
        !self.has_sound_clause
            && syntax_report(project, &self.path).is_some_and(|it| it.has_errors())
    }
}

/// What is found in reading and parsing a file, and in its `@if`, if anything is.
pub(super) fn syntax_report(project: &Project, path: &Path) -> Option<Arc<Report>> {
    project.remember(path, |project, path| {
        let source = match project.read(path) {
            Ok(source) => source,
            Err(problem) => return Some(Arc::new(Report::unread(path, *problem))),
        };
        let directory = paths::directory(path);
        let options = syntax_options_in(project, directory, &settings(project, directory).options);
        let mut diagnostics = tercet_syntax::check(source.text(), Language::Cue, &options);
        if member(project, path).package.is_some() {
            let header = tercet_syntax::cue::parse_header(source.text(), &options);
            diagnostics.extend(condition::fault(&header.tree()));
        }
        (!diagnostics.is_empty()).then(|| Arc::new(Report::new(path, source, diagnostics)))
    })
}
