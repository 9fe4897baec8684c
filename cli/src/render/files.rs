//! The files that a report's diagnostics point into.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::Path;

use serde::Serialize;
use tercet_resolve::{Report, Resolver};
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

pub(crate) struct File<'r> {
    pub(crate) name: Cow<'r, str>,
    pub(crate) path: &'r Path,
    pub(crate) text: Cow<'r, str>,
    pub(crate) lines: LineIndex,
}

impl<'r> File<'r> {
    pub(crate) fn new(path: &'r Path, text: Cow<'r, str>, names: &Names) -> Self {
        File { name: names.of(path), path, lines: LineIndex::new(&text), text }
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

/// The report's own file, which has the number 0, and those that its labels lie in.
pub(super) struct Files<'r> {
    all: Vec<File<'r>>,
    numbers: BTreeMap<&'r Path, usize>,
}

impl<'r> Files<'r> {
    pub(super) fn new(
        report: &'r Report,
        shown: &'r [Diagnostic],
        resolver: &Resolver,
        names: &Names,
    ) -> Self {
        let mut ends: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for external in shown.iter().flat_map(|diagnostic| &diagnostic.external_labels) {
            ends.entry(&*external.file).or_default().push(external.label.range);
        }
        let others = ends.into_iter().filter_map(|(path, ranges)| {
            let text = resolver.read(path).ok()?.text().to_owned();
            // It may have changed since the labels were made.
            let fits =
                ranges.into_iter().all(|range| text.get(std::ops::Range::from(range)).is_some());
            fits.then(|| File::new(path, text.into(), names))
        });
        let all: Vec<_> = [File::new(&report.path, report.source.text().into(), names)]
            .into_iter()
            .chain(others)
            .collect();
        Files {
            numbers: all
                .iter()
                .zip(0..)
                .skip(1)
                .map(|(file, number)| (file.path, number))
                .collect(),
            all,
        }
    }

    pub(super) fn own(&self) -> &File<'r> {
        self.get(0)
    }

    pub(super) fn get(&self, number: usize) -> &File<'r> {
        &self.all[number]
    }

    pub(super) fn number_of(&self, path: &Path) -> Option<usize> {
        self.numbers.get(path).copied()
    }

    pub(super) fn external_labels<'a>(
        &'a self,
        diagnostic: &'a Diagnostic,
    ) -> impl Iterator<Item = (&'a File<'r>, &'a Label)> {
        diagnostic
            .external_labels
            .iter()
            .filter_map(|it| Some((self.get(self.number_of(&it.file)?), &it.label)))
    }
}
