//! Reads a file for its outline, and remembers that.

use std::hash::BuildHasher;
use std::sync::Arc;

use rustc_hash::FxBuildHasher;
use tercet_syntax::Language;

use super::lower::lower;
use super::steps::Outline;
use super::writer::Writer;
use crate::project::{Project, Unit};
use crate::sass::loads::Parsed;
use crate::sass::sheets::{is_component, sheets};

#[derive(Clone, Default)]
struct Read {
    outline: Arc<Outline>,
    /// For each stylesheet in the file.
    parsed: Arc<[Parsed]>,
    /// The hash of the text, since the file may change between two readings.
    text: u64,
}

/// Makes the outline, so that a scan after this need not parse the file again.
pub(in crate::sass) fn prepare(project: &Project, unit: &Unit) {
    outline(project, unit);
}

pub(in crate::sass::names) fn outline(project: &Project, unit: &Unit) -> Arc<Outline> {
    // Plain CSS has no names.
    if unit.language == Language::Css && !is_component(unit) {
        return Arc::default();
    }
    project.files.memos.get_or::<Read, _, _>(unit, || read(project, unit)).outline
}

/// What a scan needs of each stylesheet in `text`, if an outline has been made of that, and else nothing. A
/// scan alone is much faster than an outline, so it makes none.
pub(in crate::sass) fn parsed_for_outline(
    project: &Project,
    unit: &Unit,
    text: &str,
) -> Arc<[Parsed]> {
    let read = project.files.memos.get::<Read, _, Read>(unit);
    read.filter(|it| it.text == FxBuildHasher.hash_one(text))
        .map(|it| it.parsed)
        .unwrap_or_default()
}

fn read(project: &Project, unit: &Unit) -> Read {
    let Ok(source) = project.read(&unit.path) else {
        return Read {
            outline: Arc::new(Outline { is_incomplete: true, ..Outline::default() }),
            ..Read::default()
        };
    };
    let (mut writer, mut all) = (Writer::default(), Vec::new());
    for sheet in sheets(project, unit, source.text()) {
        let (parse, parsed) = sheet.parse(project, unit);
        all.push(parsed);
        if sheet.language != Language::Css {
            let first = writer.outline.steps.len();
            writer.outline.is_incomplete |= sheet.is_template || parse.has_errors();
            lower(&mut writer, parse.syntax(), sheet.start);
            writer.outline.sheets.push(first..writer.outline.steps.len());
        }
    }
    writer.outline.steps.shrink_to_fit();
    Read {
        outline: Arc::new(writer.outline),
        parsed: all.into(),
        text: FxBuildHasher.hash_one(source.text()),
    }
}
