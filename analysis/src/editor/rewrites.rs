//! A file's text, and formatting as small edits.

use std::path::Path;

use tercet_resolve::Source;
use tercet_syntax::{TextEdit, TextRange};

use super::OrRefusal;
use super::document::text_of;
use crate::formatting::{Flags, style};
use crate::{Cancelled, Snapshot};

impl Snapshot {
    /// The text that the ranges in a file point into. It is empty if the file cannot be read.
    pub fn text(&self, path: &Path) -> Result<Source, Cancelled> {
        self.ask(|resolver| text_of(resolver, path))
    }

    /// Whether a file is in one of the languages, or is a component that holds styles.
    pub fn is_source(&self, path: &Path) -> Result<bool, Cancelled> {
        self.ask(|resolver| resolver.is_source(path))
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
