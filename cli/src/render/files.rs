//! The files that diagnostics point into.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use serde::Serialize;
use tercet_resolve::{Resolver, Source};
use tercet_syntax::{ColumnUnit, Diagnostic, Label, LineColumn, LineIndex, TextRange, TextSize};

use super::names::Names;

#[derive(Serialize)]
pub(crate) struct Position {
    offset: u32,
    pub(crate) line: u32,
    pub(crate) column: u32,
}

impl Position {
    pub(crate) fn new(offset: TextSize, place: LineColumn) -> Self {
        Position { offset: offset.into(), line: place.line + 1, column: place.column + 1 }
    }
}

pub(crate) struct File {
    pub(crate) name: String,
    pub(crate) path: PathBuf,
    source: Source,
    pub(crate) lines: LineIndex,
}

impl File {
    pub(super) fn new(path: &Path, source: Source, names: &Names) -> Self {
        let (name, lines) = (names.of(path).into_owned(), LineIndex::new(source.text()));
        File { name, path: path.to_owned(), source, lines }
    }

    pub(super) fn text(&self) -> &str {
        self.source.text()
    }

    /// Not so for an error in a flag, which has no path or one such as `<expression>`.
    pub(super) fn is_real(&self) -> bool {
        self.path.has_root()
    }

    pub(crate) fn position(&self, offset: TextSize) -> Position {
        Position::new(offset, self.lines.line_column(offset, ColumnUnit::Char))
    }

    /// `file:line:column`
    pub(super) fn place(&self, range: TextRange) -> String {
        let Position { line, column, .. } = self.position(range.start());
        format!("{}:{line}:{column}", self.name)
    }
}

/// The files that labels have pointed into. Each is read and indexed once, as thousands of reports may name one schema.
#[derive(Default)]
pub(crate) struct LabelledFiles(Mutex<HashMap<PathBuf, Option<Arc<File>>>>);

impl LabelledFiles {
    pub(super) fn get(&self, path: &Path, resolver: &Resolver, names: &Names) -> Option<Arc<File>> {
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        // A file that can no longer be read costs the diagnostic only its labels there.
        let read = || Some(Arc::new(File::new(path, resolver.read(path).ok()?, names)));
        known.entry(path.to_owned()).or_insert_with(read).clone()
    }
}

/// A diagnostic's own file, which has the number 0, and those that its labels lie in.
pub(super) struct Files<'r> {
    own: &'r File,
    others: Vec<Arc<File>>,
}

impl<'r> Files<'r> {
    pub(super) fn new(
        own: &'r File,
        diagnostic: &Diagnostic,
        read: impl Fn(&Path) -> Option<Arc<File>>,
    ) -> Self {
        let mut ranges: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for external in &diagnostic.external_labels {
            ranges.entry(&*external.file).or_default().push(Range::from(external.label.range));
        }
        let others = ranges.into_iter().filter_map(|(path, ranges)| {
            // The file may have changed since the labels were made.
            read(path).filter(|file| ranges.into_iter().all(|it| file.text().get(it).is_some()))
        });
        Files { own, others: others.collect() }
    }

    pub(super) fn own(&self) -> &File {
        self.own
    }

    pub(super) fn get(&self, number: usize) -> &File {
        if number == 0 { self.own } else { &self.others[number - 1] }
    }

    pub(super) fn number_of(&self, path: &Path) -> Option<usize> {
        Some(1 + self.others.iter().position(|file| file.path == path)?)
    }

    pub(super) fn external_labels<'a>(
        &'a self,
        diagnostic: &'a Diagnostic,
    ) -> impl Iterator<Item = (&'a File, &'a Label)> {
        diagnostic
            .external_labels
            .iter()
            .filter_map(|it| Some((self.get(self.number_of(&it.file)?), &it.label)))
    }
}
