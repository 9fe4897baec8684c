use std::sync::Arc;

use tercet_analysis::{Check, Selection};

use super::{Editor, Files, MODULE};

/// `code text`, and the file of each label elsewhere.
fn found(files: Files) -> Vec<String> {
    let it = Editor::new(files);
    let report = it.snapshot.value_diagnostics(&it.path, &Arc::default()).unwrap();
    let shown = |found: &tercet_syntax::Diagnostic| {
        let files = found.external_labels.iter().map(|it| format!(" {}", it.file.display()));
        format!("{} {}{}", found.code, it.slice(found.range), files.collect::<String>())
    };
    report.diagnostics.iter().map(shown).collect()
}

fn value(text: &str) -> Option<String> {
    let it = Editor::new(&[MODULE, ("a.cue", text), ("lib/l.cue", "package lib\nsize: 2 * 3")]);
    it.snapshot.value_at(&it.path, it.offset, &Arc::default()).unwrap().map(|(_, value)| value)
}

#[test]
fn a_conflict_shows_in_each_file_that_has_a_side_of_it() {
    let (a, b) = (("a.cue", "package p\nport: 80"), ("b.cue", "package p\nport: 81"));
    assert_eq!(found(&[a, b, MODULE]), ["cue/conflict 80 /p/b.cue"]);
    assert_eq!(found(&[b, a, MODULE]), ["cue/conflict 81 /p/a.cue"]);
    assert!(found(&[("c.cue", "package p\nother: 1"), a, b, MODULE]).is_empty());
}

#[test]
fn what_is_only_incomplete_or_does_not_load_is_no_conflict() {
    assert!(found(&[("a.cue", "a: int\nb: a + 1\nc!: string")]).is_empty());
    assert!(found(&[("a.cue", "a: 1\na: 2\nb: {")]).is_empty());
}

#[test]
fn an_evaluation_past_the_limits_is_a_warning() {
    let it = Editor::new(&[(
        "a.cue",
        "import \"strings\"\na: strings.Repeat(strings.Repeat(\"a\", 1000000), 500)",
    )]);
    let report = it.snapshot.value_diagnostics(&it.path, &Arc::default()).unwrap();
    assert!(
        matches!(&report.diagnostics[..], [only] if !only.is_error() && only.message.contains("too large")),
        "{report:?}"
    );
}

#[test]
fn a_field_has_its_value_or_its_constraints_and_default() {
    assert_eq!(value("a: 2\n‸b: a * 4").unwrap(), "8");
    assert_eq!(value("‸port: *80 | int").unwrap(), "*80 | int");
    assert_eq!(value("#A: ‸n?: int\n#A: n?: >0").unwrap(), "int & >0");
    assert_eq!(value("d: [{c: 1}, {‸c: 1 + 1}]").unwrap(), "2");
    assert_eq!(value("\"a-b\": ‸c: 1 + 2").unwrap(), "3");
    assert_eq!(value("a: {b: 1 + 1}\nc: a.‸b\nwrong: 1 & 2").unwrap(), "2");
    assert_eq!(value("import \"x.test/m/lib\"\na: lib.‸size").unwrap(), "6");
    assert_eq!(value("‸a: 1 & 2"), None);
}

const PAIRING: (&str, &str) = (
    "tercet.toml",
    "[[vet]]\nfiles = [\"deploy/*\"]\nschema = \"schema\"\nexpression = \"#Server\"",
);
const SCHEMA: (&str, &str) = ("schema/s.cue", "package s\n#Server: port: int");

#[test]
fn paired_data_is_vetted() {
    assert_eq!(
        found(&[("deploy/a.yaml", "port: high"), PAIRING, SCHEMA]),
        ["cue/conflict high /p/schema/s.cue"]
    );
    assert!(found(&[("deploy/a.json", "{\"port\": 1}"), PAIRING, SCHEMA]).is_empty());
    assert!(found(&[("a.yaml", "port: high"), PAIRING, SCHEMA]).is_empty());
    let broken_schema = found(&[
        ("deploy/a.yaml", "port: 1"),
        PAIRING,
        ("schema/s.cue", "package s\n#Server: gone"),
    ]);
    assert_eq!(broken_schema, ["cue/reference-not-found  /p/schema/s.cue"]);
    assert_eq!(found(&[("deploy/a.yaml", "port: 1"), PAIRING]).len(), 1);
}

#[test]
fn a_check_vets_paired_data_again_when_the_schema_changes() {
    let files = [
        ("/tercet.toml", PAIRING.1),
        ("/schema/s.cue", SCHEMA.1),
        ("/deploy/a.yaml", "port: high"),
        ("/b.yaml", ""),
    ];
    let mut analysis = crate::analysis(&files);
    let mut check =
        Check::new(&mut analysis, Selection { paths: vec!["/".into()], ..Selection::default() });
    let errors = |check: &mut Check<bool>, snapshot| {
        check.run(&snapshot, |report| report.has_errors()).unwrap();
        check
            .results()
            .map(|(path, has_errors)| format!("{} {has_errors}", path.display()))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        errors(&mut check, analysis.snapshot()),
        ["/deploy/a.yaml true", "/schema/s.cue false"]
    );
    let affected = analysis.open("/schema/s.cue", "package s\n#Server: port: string");
    assert!(check.revise(&mut analysis, &affected));
    assert_eq!(
        errors(&mut check, analysis.snapshot()),
        ["/deploy/a.yaml false", "/schema/s.cue false"]
    );
}
