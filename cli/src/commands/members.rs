//! `tercet unused --members`

use std::io::Write;
use std::path::{Path, PathBuf};

use serde_json::json;
use tercet_syntax::{ColumnUnit, LineIndex};

use crate::Outcome;
use crate::args::ListFormat;
use crate::console::{Console, counted};
use crate::render::escape::printable;
use crate::session::Session;

/// Lists those that are declared in a file that `is_asked` about.
pub(super) fn list_unused(
    session: &Session,
    public: &[PathBuf],
    is_asked: impl Fn(&Path) -> bool,
    format: ListFormat,
    console: &mut Console,
) -> Outcome {
    let resolver = session.resolver();
    let sass = resolver
        .unused_sass_members(&session.files, public)
        .into_iter()
        .map(|it| ((it.kind.name(), format!("{}{}", it.kind.sigil(), it.name)), it.declaration));
    let dart = resolver.unused_dart_members(&session.files, public).into_iter();
    // Nobody can remove what a generator writes.
    let dart = dart
        .filter(|it| it.declaration.as_ref().is_some_and(|it| !resolver.is_generated(&it.file)));
    let dart = dart.map(|it| ((it.kind.name(), it.name.to_string()), it.declaration));
    let placed = sass.chain(dart).filter_map(|(member, place)| Some((member, place?)));
    let mut placed: Vec<_> = placed.filter(|(_, place)| is_asked(&place.file)).collect();
    placed.sort_by(|(_, a), (_, b)| a.file.cmp(&b.file));
    for of_file in placed.chunk_by(|(_, a), (_, b)| a.file == b.file) {
        let path = &of_file[0].1.file;
        let (file, source) =
            (session.names.of(path), session.resolver().read(path).unwrap_or_default());
        let lines = LineIndex::new(source.text());
        for ((kind, name), place) in of_file {
            let start = lines.line_column(place.range.start(), ColumnUnit::Char);
            let (line, column) = (start.line + 1, start.column + 1);
            match format {
                ListFormat::Human => writeln!(
                    console.out,
                    "{}",
                    printable(&format!("{file}:{line}:{column}: {kind} {name}"))
                )?,
                ListFormat::Json => {
                    let record = json!({"file": file, "line": line, "column": column, "kind": kind, "name": name});
                    writeln!(console.out, "{record}")?
                }
            }
        }
    }
    Ok(console
        .summary(&format!("found {} that nothing uses", counted(placed.len(), "declaration")))?)
}
