//! Which fixes a snapshot applies.

use tercet_syntax::apply_edits;

use crate::analysis;

const BROKEN: &str = "var a = 1\nvar b = 2\nvar c;\n";

/// The fixed text of a Dart document, under a `tercet.toml` with these severities.
fn fixed(text: &str, severities: &str) -> String {
    let mut analysis = analysis(&[("/tercet.toml", &format!("[severity]\n{severities}"))]);
    analysis.open("/a.dart", text);
    let fixed = analysis.snapshot().fix("/a.dart").unwrap().unwrap();
    assert_eq!(analysis.snapshot().manifest_diagnostics(), Ok(vec![]));
    assert_eq!(apply_edits(text, fixed.edits).as_ref(), Ok(&fixed.text));
    let plan = analysis.snapshot().plan_fixes(&["/a.dart".into()]).unwrap();
    assert_eq!(plan.changes().first().map_or(text, |change| &change.text), fixed.text);
    fixed.text
}

#[test]
fn an_error_is_fixed_even_if_it_is_reported_as_a_warning() {
    for severities in ["", "'syntax/expected' = 'warning'"] {
        assert_eq!(fixed(BROKEN, severities), "var a = 1;\nvar b = 2;\nvar c;\n");
    }
}

#[test]
fn what_is_silenced_is_not_fixed() {
    assert_eq!(fixed(BROKEN, "'syntax/expected' = 'off'"), BROKEN);
    let whole_file = format!("// tercet-ignore-file\n{BROKEN}");
    assert_eq!(fixed(&whole_file, ""), whole_file);
    assert_eq!(
        fixed(&format!("// tercet-ignore syntax/expected\n{BROKEN}"), ""),
        "// tercet-ignore syntax/expected\nvar a = 1\nvar b = 2;\nvar c;\n"
    );
}

#[test]
fn a_file_that_cannot_be_read_is_not_taken_for_one_with_nothing_to_fix() {
    let answer = analysis(&[]).snapshot().fix("/gone.dart").unwrap();
    assert_eq!(answer.unwrap_err().code.name(), "input/unreadable");
}

#[test]
fn what_formatting_a_fixed_file_brings_up_is_fixed_too() {
    let rules =
        "linter: {rules: [prefer_final_in_for_each, curly_braces_in_flow_control_structures]}";
    // The `if` has just 80 columns, until `var` becomes `final`.
    let name = "a".repeat(43);
    let text = format!("void f(Object? o) {{\n  if (o == 1) f([for (var b in {name}) b]);\n}}\n");
    let analysis = analysis(&[("/analysis_options.yaml", rules), ("/a.dart", &text)]);
    let plan = analysis.snapshot().plan_lint_fixes(&["/a.dart".into()]).unwrap();
    let fixed = &plan.changes()[0].text;
    assert!(fixed.contains("  if (o == 1) {\n    f([for (final b in"), "{fixed}");
}
