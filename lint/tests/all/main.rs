//! Runs the linter on projects in memory.

mod dart;
mod dart_docs;
mod examples;
mod fixes;
mod imports;
mod options;
mod sass;
mod silencing;

use tercet_lint::Linter;
use tercet_resolve::{MemoryFileSystem, Options, Resolver};
use tercet_syntax::{ColumnUnit, LineIndex};

type Files<'a> = &'a [(&'a str, &'a str)];

fn resolver(files: Files) -> Resolver {
    Resolver::new(MemoryFileSystem::from_iter(files.iter().copied()), Options::default())
}

fn only(code: &str) -> Linter {
    Linter::new().selecting([code])
}

/// `LINE CODE` for each diagnostic of the first file.
fn findings(linter: &Linter, files: Files) -> Vec<String> {
    let (report, lines) = (linter.lint(&resolver(files), files[0].0), LineIndex::new(files[0].1));
    let line = |offset| lines.line_column(offset, ColumnUnit::Utf8).line + 1;
    report.diagnostics.iter().map(|it| format!("{} {}", line(it.range.start()), it.code)).collect()
}

/// The first file's text after its fixes. It asserts that a second run changes nothing.
fn fixed(linter: &Linter, files: Files) -> String {
    let path = files[0].0;
    let plan = linter.plan_fixes(&resolver(files), [path]);
    let text = plan.changes().first().map_or(files[0].1, |change| &change.text);
    let again = linter.plan_fixes(&resolver(&[&[(path, text)], &files[1..]].concat()), [path]);
    assert!(again.is_empty(), "a second run changes:\n{text}");
    text.to_owned()
}

/// Asserts that `code` is reported on just the lines of the first file that end in `//!`.
#[track_caller]
fn assert_marked(code: &str, files: Files) {
    let marked = files[0].1.lines().zip(1..).filter(|(line, _)| line.ends_with("//!"));
    let expected: Vec<_> = marked.map(|(_, number)| format!("{number} {code}")).collect();
    let mut found = findings(&only(code), files);
    found.dedup();
    assert_eq!(found, expected, "in:\n{}", files[0].1);
}
