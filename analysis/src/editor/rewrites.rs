//! A file's text, a manifest's lints, and formatting and fixes as small edits.

use std::path::Path;

use tercet_resolve::{Report, Source};
use tercet_syntax::{TextEdit, TextRange};

use super::OrRefusal;
use super::document::text_of;
use crate::formatting::{Flags, style};
use crate::{Cancelled, Depth, Snapshot};

impl Snapshot {
    /// The text that the ranges in a file point into. It is empty if the file cannot be read.
    pub fn text(&self, path: &Path) -> Result<Source, Cancelled> {
        self.ask(|resolver| text_of(resolver, path))
    }

    /// Whether a file is in one of the languages, or is a component that holds styles.
    pub fn is_source(&self, path: &Path) -> Result<bool, Cancelled> {
        self.ask(|resolver| resolver.is_source(path))
    }

    /// What the linter finds in a file, if that is a `pubspec.yaml`.
    pub fn manifest_lints(&self, path: &Path) -> Result<Option<Report>, Cancelled> {
        if !path.ends_with("pubspec.yaml") {
            return Ok(None);
        }
        // The linter takes a package by any Dart file of it, which need not exist.
        let reports = self.pubspec_lints(&[path.with_extension("dart")])?;
        Ok(reports.into_iter().find(|report| report.path == path))
    }

    /// The edits that apply all safe fixes of a file. At [`Depth::Lint`] those of lints are among them.
    pub fn fix_all_edits(&self, path: &Path, depth: Depth) -> Result<Vec<TextEdit>, Cancelled> {
        if depth != Depth::Lint {
            // A file that cannot be read has a diagnostic that says so.
            return Ok(self.fix(path)?.map(|fixed| fixed.edits).unwrap_or_default());
        }
        let plan = self.plan_lint_fixes(&[path.to_owned()])?;
        let changes = plan.changes().iter();
        Ok(changes.flat_map(|it| tercet_format::edits(it.source.text(), &it.text)).collect())
    }

    /// The edits that [format](Self::format) a file, or the lines that `range` touches. An exempt file has none.
    pub fn format_edits(
        &self,
        path: &Path,
        range: Option<TextRange>,
    ) -> Result<OrRefusal<Vec<TextEdit>>, Cancelled> {
        self.ask(|resolver| {
            let source = resolver.read(path).map_err(|problem| problem.message)?;
            let text = source.text();
            let Ok(style) = style(resolver, path, text, &Flags::default()) else {
                return Ok(Vec::new());
            };
            let edits = match range {
                Some(range) => tercet_format::range_edits(text, range, |text| style.format(text)),
                None => style.format(text).map(|formatted| tercet_format::edits(text, &formatted)),
            };
            edits.map_err(|error| error.to_diagnostic().message)
        })
    }
}
