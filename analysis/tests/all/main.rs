//! The tests of documents, snapshots and watching. They are one program, since each program costs a link.

mod cancelling;
mod codes;
mod documents;
mod editor;
mod fixes;
#[cfg(unix)]
mod watching;

use tercet_analysis::{Analysis, Depth};
use tercet_resolve::{MemoryFileSystem, Options};

fn analysis(files: &[(&str, &str)]) -> Analysis {
    Analysis::new(files.iter().copied().collect::<MemoryFileSystem>(), Options::default())
}

/// The codes of a file's diagnostics.
fn codes_in(analysis: &Analysis, file: impl AsRef<std::path::Path>) -> Vec<&'static str> {
    let report = analysis.snapshot().diagnostics(file, Depth::All).unwrap();
    report.diagnostics.iter().map(|found| found.code.name()).collect()
}
