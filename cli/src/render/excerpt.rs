//! The few lines that one diagnostic shows, made fit for a terminal: control characters are
//! escaped, and of a long line only the parts near the labels are kept.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use codespan_reporting::diagnostic as codespan;
use codespan_reporting::files::{self as codespan_files, Error};
use tercet_syntax::{ColumnUnit, Diagnostic, TextSize};

use super::escape::{is_active, printable};
use super::files::{File, Files};

/// A line of more bytes than this is cut down.
const LONGEST_WHOLE_LINE: usize = 200;
/// How many bytes are kept on each side of a label's start.
const MARGIN: usize = 60;

/// Stands in for the file, with only the lines that are shown.
struct Excerpt<'f> {
    file: &'f File,
    text: String,
    /// Each line's number in the file, and its range in `text`.
    lines: Vec<(usize, Range<usize>)>,
    /// For each character kept, and each line's end: its offset in the file and in `text`.
    offsets: Vec<(usize, usize)>,
}

/// By the numbers of their files.
pub(super) struct Excerpts<'f>(BTreeMap<usize, Excerpt<'f>>);

/// The excerpts for `diagnostic`, and the diagnostic as it points into those.
pub(super) fn prepare<'f>(
    files: &'f Files,
    diagnostic: &Diagnostic,
) -> (Excerpts<'f>, codespan::Diagnostic<usize>) {
    let mut shown = diagnostic.to_codespan_with(0, |path| files.number_of(path));
    if files.own().text().is_empty() {
        if !files.own().path.as_os_str().is_empty() {
            shown.message = format!("{}: {}", files.own().name, shown.message);
        }
        shown.labels.retain(|label| label.file_id != 0);
    }
    let mut by_file: BTreeMap<_, Vec<_>> = BTreeMap::new();
    shown
        .labels
        .iter_mut()
        .for_each(|label| by_file.entry(label.file_id).or_default().push(&mut label.range));
    let excerpts = by_file
        .into_iter()
        .map(|(number, ranges)| (number, Excerpt::new(files.get(number), ranges)))
        .collect();
    let messages = shown.labels.iter_mut().map(|label| &mut label.message);
    for text in messages.chain(&mut shown.notes).chain([&mut shown.message]) {
        *text = printable(text).into_owned();
    }
    (Excerpts(excerpts), shown)
}

impl<'f> Excerpt<'f> {
    /// The excerpt around `labels`, which are made to point into it.
    fn new(file: &'f File, labels: Vec<&mut Range<usize>>) -> Self {
        let mut excerpt =
            Excerpt { file, text: String::new(), lines: Vec::new(), offsets: Vec::new() };
        let starts: Vec<_> = labels.iter().map(|label| label.start).collect();
        let labelled: BTreeSet<_> = starts.iter().map(|&start| excerpt.line_of(start)).collect();
        // codespan shows a single line between two labels, rather than a gap.
        let between =
            labelled.iter().filter(|&line| labelled.contains(&(line + 2))).map(|line| line + 1);
        for line in between.chain(labelled.iter().copied()).collect::<BTreeSet<_>>() {
            excerpt.add_line(line, &starts);
        }
        for label in labels {
            // A label over several lines is shown on its first.
            let line_end = excerpt.range_in_file(excerpt.line_of(label.start)).end;
            *label =
                excerpt.shift(label.start.min(line_end))..excerpt.shift(label.end.min(line_end));
        }
        excerpt
    }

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
            for (offset, character) in self.file.text()[from..part.end].char_indices() {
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
            (offset..line.end).find(|&at| self.file.text().is_char_boundary(at)).unwrap_or(line.end)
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

impl Excerpts<'_> {
    fn get(&self, file: usize) -> Result<&Excerpt<'_>, Error> {
        self.0.get(&file).ok_or(Error::FileMissing)
    }
}

impl<'a> codespan_files::Files<'a> for Excerpts<'_> {
    type FileId = usize;
    type Name = String;
    type Source = &'a str;

    fn name(&'a self, file: usize) -> Result<String, Error> {
        Ok(printable(&self.get(file)?.file.name).into_owned())
    }

    fn source(&'a self, file: usize) -> Result<&'a str, Error> {
        Ok(&self.get(file)?.text)
    }

    fn line_index(&'a self, file: usize, offset: usize) -> Result<usize, Error> {
        let Excerpt { lines, text, .. } = self.get(file)?;
        let found = lines.iter().find(|(_, range)| range.contains(&offset));
        found.map(|&(line, _)| line).ok_or(Error::IndexTooLarge { given: offset, max: text.len() })
    }

    fn line_range(&'a self, file: usize, line: usize) -> Result<Range<usize>, Error> {
        let found = self.get(file)?.lines.iter().find(|&&(number, _)| number == line);
        found.map(|(_, range)| range.clone()).ok_or(Error::LineTooLarge { given: line, max: 0 })
    }

    fn column_number(&'a self, file: usize, _line: usize, offset: usize) -> Result<usize, Error> {
        let Excerpt { file, offsets, .. } = self.get(file)?;
        let place = offsets.iter().find(|&&(_, shown)| shown == offset);
        let in_file = TextSize::new(place.map_or(0, |&(in_file, _)| in_file as u32));
        Ok(file.position(in_file).column as usize)
    }
}
