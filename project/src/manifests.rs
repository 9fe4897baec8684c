//! Reading the files that configure a project, and reporting each one's faults once.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::de::DeserializeOwned;
use tercet_syntax::{Diagnostic, Severity, TextRange, TextSize};

use crate::json::Json;
use crate::reader::Project;
use crate::yaml::Yaml;
use crate::{Source, codes, range_in};

/// What is wrong with a manifest.
#[derive(Clone)]
pub struct Faults {
    /// The manifest's text. It is empty if the file could not be read.
    pub source: Source,
    /// There is at least one.
    pub diagnostics: Vec<Diagnostic>,
}

/// Reads the file at `path` with `parse`. The outer `None` says that there is no such file, and the
/// inner that it is broken, which has then been reported.
pub fn read<T>(
    project: &Project,
    path: &Path,
    parse: impl FnOnce(&str) -> Result<T, Box<Diagnostic>>,
) -> Option<Option<T>> {
    read_in_part(project, path, |text, faults| {
        parse(text).map_err(|fault| faults.push(*fault)).ok()
    })
}

/// [`read`] for a `parse` that can list faults and still give a value.
pub fn read_in_part<T>(
    project: &Project,
    path: &Path,
    parse: impl FnOnce(&str, &mut Vec<Diagnostic>) -> Option<T>,
) -> Option<Option<T>> {
    project.files.file_type(path)?;
    Some(read_and_report(project, path, true, parse))
}

/// The faults of a file that a language needs take the place of those that it has as mere evidence.
fn read_and_report<T>(
    project: &Project,
    path: &Path,
    is_needed: bool,
    parse: impl FnOnce(&str, &mut Vec<Diagnostic>) -> Option<T>,
) -> Option<T> {
    project.files.memos.put::<Faults, _, _, _>(is_needed, || {
        let (value, mut faults) = match project.read(path) {
            Ok(source) => {
                let text = source.text();
                let plain = plain_line_ends(text.strip_prefix('\u{feff}').unwrap_or(text));
                let skipped = TextSize::new((text.len() - plain.len()) as u32);
                let mut faults = Vec::new();
                let value = parse(&plain, &mut faults);
                faults.iter_mut().for_each(|fault| shift(fault, skipped));
                faults.extend(source.warning().filter(|_| is_needed));
                (value, Faults { source, diagnostics: faults })
            }
            Err(problem) => {
                (None, Faults { source: Source::default(), diagnostics: vec![*problem] })
            }
        };
        for fault in faults.diagnostics.iter_mut().filter(|_| !is_needed) {
            fault.severity = Severity::Warning;
            fault.notes.push("nothing in this file is taken into account".to_owned());
        }
        let faulty = (!faults.diagnostics.is_empty()).then(|| (path.to_owned(), faults));
        (faulty.into_iter().collect(), value)
    })
}

fn shift(fault: &mut Diagnostic, by: TextSize) {
    fault.range += by;
    fault.labels.iter_mut().for_each(|label| label.range += by);
}

/// The question of what is wrong between manifests.
enum Disagreements {}

/// Reports the faults that `find` gives, in manifests that are each well formed but do not fit together. They
/// stand until a file that `find` has read changes. `subject` tells one such search from another.
pub fn report_disagreements(
    project: &Project,
    subject: &Path,
    find: impl FnOnce() -> Vec<(PathBuf, Diagnostic)>,
) {
    project.files.memos.put::<Disagreements, _, _, _>(true, || {
        let entry = |(number, (path, mut fault)): (usize, (PathBuf, Diagnostic))| {
            let source = project.read(&path).ok()?;
            let mark = if source.text().starts_with('\u{feff}') { "\u{feff}" } else { "" };
            shift(&mut fault, TextSize::of(mark));
            Some((
                (subject.to_owned(), number),
                (path, Faults { source, diagnostics: vec![fault] }),
            ))
        };
        (find().into_iter().enumerate().filter_map(entry).collect(), ())
    });
}

/// The text of a file that is only evidence of a convention. Its faults are for its own tool to report.
pub fn evidence(project: &Project, path: &Path) -> Option<String> {
    let source = project.files.is_file(path).then(|| project.read(path))?.ok()?;
    Some(plain_line_ends(source.text().trim_start_matches('\u{feff}')))
}

/// [`evidence`] in YAML. One that cannot be read is null, and is reported with a warning.
pub fn yaml_evidence(project: &Project, path: &Path) -> Option<Yaml> {
    project.files.is_file(path).then_some(())?;
    Some(project.remember(path, |project, path| parsed_evidence(project, path, Yaml::parse)))
}

/// [`evidence`] in JSON, which may have comments and trailing commas. One that cannot be read is null, and is
/// reported with a warning.
pub fn json_evidence(project: &Project, path: &Path) -> Option<Arc<Json>> {
    project.files.is_file(path).then_some(())?;
    let parse = |text: &str| {
        let mut plain = text.to_owned();
        // What stops this stops the parser too, which says where.
        _ = json_strip_comments::strip(&mut plain);
        if plain.trim().is_empty() { Ok(Json::Null) } else { json(&plain) }
    };
    Some(
        project
            .remember(path, move |project, path| Arc::new(parsed_evidence(project, path, parse))),
    )
}

fn parsed_evidence<T: Default>(
    project: &Project,
    path: &Path,
    parse: impl FnOnce(&str) -> Result<T, Box<Diagnostic>>,
) -> T {
    let parse =
        |text: &str, faults: &mut Vec<_>| parse(text).map_err(|fault| faults.push(*fault)).ok();
    read_and_report(project, path, false, parse).unwrap_or_default()
}

/// The faults of the manifests read so far, in path order. One that was only passed in a search for a file's
/// loaders may be of another part of the repository, and is left out.
pub fn faults(project: &Project) -> Vec<(PathBuf, Faults)> {
    let mut all = project.files.memos.all::<Faults, PathBuf, Faults>();
    if !all.is_empty() {
        let only_searched = project.files.memos.only_searched();
        all.retain(|(path, _)| !only_searched(path));
    }
    let mut between =
        project.files.memos.all::<Disagreements, (PathBuf, usize), (PathBuf, Faults)>();
    between.sort_by(|a, b| a.0.cmp(&b.0));
    all.extend(between.into_iter().map(|(_, entry)| entry));
    all.sort_by(|a, b| a.0.cmp(&b.0));
    all.dedup_by(|(later_path, later), (path, faults)| {
        if later_path == path {
            later.diagnostics.retain(|fault| !faults.diagnostics.contains(fault));
            faults.diagnostics.append(&mut later.diagnostics);
        }
        later_path == path
    });
    all
}

/// `text` with each lone `\r` made a `\n`, which moves no offset.
fn plain_line_ends(text: &str) -> String {
    let mut pieces = text.split('\r');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |all, piece| all + if piece.starts_with('\n') { "\r" } else { "\n" } + piece)
}

/// The error for a manifest that cannot be used.
pub fn manifest_error(range: TextRange, message: impl Into<String>) -> Box<Diagnostic> {
    Box::new(Diagnostic::error(codes::INVALID_MANIFEST, range, message))
}

/// Deserializes JSON, with a fault's place as a range.
pub fn json<T: DeserializeOwned>(text: &str) -> Result<T, Box<Diagnostic>> {
    serde_json::from_str(text).map_err(|error| {
        let lines_before = text.split_inclusive('\n').take(error.line().saturating_sub(1));
        let offset = lines_before.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        let cause = cause.replace("EOF", "the end of the file");
        let message = if error.is_data() { cause } else { format!("invalid JSON: {cause}") };
        manifest_error(range_in(text, offset..offset), message)
    })
}
