//! The few lines that one diagnostic shows, made fit for a terminal: control characters are
//! escaped, and of a long line only the parts near the labels are kept.

use std::ops::Range;

use codespan_reporting::diagnostic as codespan;
use codespan_reporting::files::{Error, Files};
use tercet_syntax::{ColumnUnit, Diagnostic, TextSize};

use super::File;
use super::escape::{is_active, printable};

/// A line of more bytes than this is cut down.
const LONGEST_WHOLE_LINE: usize = 200;
/// How many bytes are kept on each side of a label's start.
const MARGIN: usize = 60;

/// Stands in for the file, with only the lines that are shown.
pub(super) struct Excerpt<'f> {
    file: &'f File<'f>,
    text: String,
    /// Each line's number in the file, and its range in `text`.
    lines: Vec<(usize, Range<usize>)>,
    /// For each character kept, and each line's end: its offset in the file and in `text`.
    offsets: Vec<(usize, usize)>,
}

/// The excerpt for `diagnostic`, and the diagnostic as it points into that.
pub(super) fn prepare<'f>(
    file: &'f File,
    diagnostic: &Diagnostic,
) -> (Excerpt<'f>, codespan::Diagnostic<()>) {
    let mut shown = diagnostic.to_codespan(());
    let mut excerpt = Excerpt { file, text: String::new(), lines: Vec::new(), offsets: Vec::new() };
    if file.text.is_empty() {
        shown.message = format!("{}: {}", file.name, shown.message);
        shown.labels.clear();
    }
    let starts: Vec<_> = shown.labels.iter().map(|label| label.range.start).collect();
    let mut lines: Vec<_> = starts.iter().map(|&start| excerpt.line_of(start)).collect();
    // codespan shows a single line between two labels, rather than a gap.
    lines.extend(
        lines
            .clone()
            .iter()
            .filter(|&line| lines.contains(&(line + 2)))
            .map(|line| line + 1)
            .collect::<Vec<_>>(),
    );
    lines.sort_unstable();
    lines.dedup();
    for line in lines {
        excerpt.add_line(line, &starts);
    }
    for label in &mut shown.labels {
        // A label over several lines is shown on its first.
        let line_end = excerpt.range_in_file(excerpt.line_of(label.range.start)).end;
        label.range = excerpt.shift(label.range.start.min(line_end))
            ..excerpt.shift(label.range.end.min(line_end));
    }
    let messages = shown.labels.iter_mut().map(|label| &mut label.message);
    for text in messages.chain(&mut shown.notes).chain([&mut shown.message]) {
        *text = printable(text).into_owned();
    }
    (excerpt, shown)
}

impl Excerpt<'_> {
    fn line_of(&self, offset: usize) -> usize {
        self.file.lines.line_column(TextSize::new(offset as u32), ColumnUnit::Utf8).line as usize
    }

    fn range_in_file(&self, line: usize) -> Range<usize> {
        self.file.lines.line_range(line as u32).unwrap_or_default().into()
    }

    fn add_line(&mut self, line: usize, label_starts: &[usize]) {
        let (whole, start) = (self.range_in_file(line), self.text.len());
        let mut kept_to = whole.start;
        for part in self.parts_to_keep(&whole, label_starts) {
            if part.start > kept_to {
                self.text += "...";
            }
            let from = part.start.max(kept_to);
            for (offset, character) in self.file.text[from..part.end].char_indices() {
                self.offsets.push((from + offset, self.text.len()));
                match character {
                    active if is_active(active) && active != '\t' => {
                        self.text.extend(active.escape_default())
                    }
                    plain => self.text.push(plain),
                }
            }
            kept_to = part.end;
        }
        self.offsets.push((kept_to, self.text.len()));
        self.text += if kept_to < whole.end { "...\n" } else { "\n" };
        self.lines.push((line, start..self.text.len()));
    }

    /// In order of their starts and ends.
    fn parts_to_keep(&self, line: &Range<usize>, label_starts: &[usize]) -> Vec<Range<usize>> {
        if line.len() <= LONGEST_WHOLE_LINE {
            return vec![line.clone()];
        }
        let boundary = |offset: usize| {
            let offset = offset.clamp(line.start, line.end);
            (offset..line.end).find(|&at| self.file.text.is_char_boundary(at)).unwrap_or(line.end)
        };
        let mut centres: Vec<_> =
            label_starts.iter().filter(|at| (line.start..=line.end).contains(at)).collect();
        centres.sort_unstable();
        if centres.is_empty() {
            centres.push(&line.start);
        }
        centres
            .into_iter()
            .map(|&at| boundary(at.saturating_sub(MARGIN))..boundary(at + MARGIN))
            .collect()
    }

    /// The offset in the excerpt of the last kept place at or before `offset` in the file.
    fn shift(&self, offset: usize) -> usize {
        let passed = self.offsets.partition_point(|&(in_file, _)| in_file <= offset);
        self.offsets[..passed].last().map_or(0, |&(_, shown)| shown)
    }
}

impl<'a> Files<'a> for Excerpt<'_> {
    type FileId = ();
    type Name = String;
    type Source = &'a str;

    fn name(&'a self, (): ()) -> Result<String, Error> {
        Ok(printable(&self.file.name).into_owned())
    }

    fn source(&'a self, (): ()) -> Result<&'a str, Error> {
        Ok(&self.text)
    }

    fn line_index(&'a self, (): (), offset: usize) -> Result<usize, Error> {
        let found = self.lines.iter().find(|(_, range)| range.contains(&offset));
        found
            .map(|&(line, _)| line)
            .ok_or(Error::IndexTooLarge { given: offset, max: self.text.len() })
    }

    fn line_range(&'a self, (): (), line: usize) -> Result<Range<usize>, Error> {
        let found = self.lines.iter().find(|&&(number, _)| number == line);
        found.map(|(_, range)| range.clone()).ok_or(Error::LineTooLarge { given: line, max: 0 })
    }

    fn column_number(&'a self, (): (), _line: usize, offset: usize) -> Result<usize, Error> {
        let place = self.offsets.iter().find(|&&(_, shown)| shown == offset);
        let in_file = TextSize::new(place.map_or(0, |&(in_file, _)| in_file as u32));
        Ok(self.file.position(in_file).column as usize)
    }
}
