//! One table of codes.

use tercet_analysis::codes::table;
use tercet_resolve::{MemoryFileSystem, Options, Report, Resolver};

use crate::analysis;

/// The messages and notes about a `tercet.toml` that turns `code` off.
fn refusals(read: impl FnOnce(&[(&str, &str)]) -> Vec<Report>, code: &str) -> Vec<String> {
    let reports = read(&[("/tercet.toml", &format!("[severity]\n'{code}' = 'off'"))]);
    let diagnostics = reports.into_iter().flat_map(|report| report.diagnostics);
    diagnostics.map(|found| format!("{}; {}", found.message, found.notes.concat())).collect()
}

fn by_analysis(files: &[(&str, &str)]) -> Vec<Report> {
    let snapshot = analysis(files).snapshot();
    snapshot.parse("/tercet.toml").unwrap().unwrap();
    snapshot.manifest_diagnostics().unwrap()
}

fn by_library(files: &[(&str, &str)]) -> Vec<Report> {
    let resolver =
        Resolver::new(files.iter().copied().collect::<MemoryFileSystem>(), Options::default());
    resolver.walk(["/"]);
    resolver.manifest_reports()
}

#[test]
fn severity_takes_every_code_even_in_a_library_that_knows_only_some() {
    assert!(table().find("cue/incomplete").is_some());
    for code in table().all() {
        assert_eq!(refusals(by_analysis, code.name()), [""; 0]);
        assert_eq!(refusals(by_library, code.name()), [""; 0]);
    }
}

#[test]
fn a_name_that_is_no_code_is_refused() {
    assert_eq!(
        refusals(by_analysis, "cue/incomplet"),
        ["there is no code `cue/incomplet`; did you mean `cue/incomplete`?"]
    );
    assert_eq!(
        refusals(by_analysis, "a/b"),
        ["there is no code `a/b`; `tercet explain` lists them"]
    );
    assert_eq!(
        refusals(by_library, "import/cylce"),
        ["there is no code `import/cylce`; did you mean `import/cycle`?"]
    );
}
