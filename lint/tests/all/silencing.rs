//! The analyzer's comments, and our own.

use tercet_lint::Linter;

use crate::{findings, fixed, only, resolver};

#[test]
fn the_analyzers_ways_to_ignore_a_rule_hold() {
    let linter = only("dart/unnecessary-new");
    let with = |comment: &str, options| {
        let text = format!("{comment}\nvar a = new Object();");
        findings(&linter, &[("/a.dart", &text), ("/analysis_options.yaml", options)]).len()
    };
    assert_eq!(with("// ignore: other", ""), 1);
    assert_eq!(with("// ignore_for_file: type=warning", ""), 1);
    assert_eq!(with("// ignore: other, unnecessary_new", ""), 0);
    assert_eq!(with("// ignore_for_file: type=lint", ""), 0);
    assert_eq!(with("// tercet-ignore dart/unnecessary-new", ""), 0);
    assert_eq!(with("", "analyzer: {errors: {unnecessary_new: ignore}}"), 0);
}

#[test]
fn the_analyzers_options_set_the_severity_of_each_rule() {
    let options = ("/analysis_options.yaml", "analyzer: {errors: {unnecessary_new: error}}");
    let linter = only("dart/unnecessary-new").selecting(["dart/prefer-single-quotes"]);
    for comment in ["", "// ignore: other"] {
        let text = format!("var a = [new Object(), \"\", new Object()]; {comment}");
        let report = linter.lint(&resolver(&[("/a.dart", &text), options]), "/a.dart");
        assert!(report.diagnostics.iter().map(|it| it.is_error()).eq([true, false, true]));
    }
}

#[test]
fn a_comment_in_a_pubspec_ignores_a_rule() {
    let count = |pubspec| {
        only("dart").lint_pubspecs(&resolver(&[("/pubspec.yaml", pubspec)]), ["/a.dart"]).len()
    };
    assert_eq!((count("name: App"), count("# ignore: package_names\nname: App")), (1, 0));
}

#[test]
fn a_comment_that_silences_nothing_is_reported_if_its_rule_has_run() {
    let text = "// tercet-ignore sass/empty-block\na {}\n\
        b { top: 0 } // tercet-ignore\n\
        c {} // tercet-ignore sass/empty-block, sass/slash-div\n\
        d { top: 0 } // tercet-ignore other/rule\n\
        e { top: 0 } // tercet-ignore sass/empty-block\n";
    let files = [("/a.scss", text)];
    assert_eq!(
        findings(&Linter::new(), &files),
        ["3 lint/unused-ignore", "4 lint/unused-ignore", "6 lint/unused-ignore"]
    );
    assert_eq!(findings(&Linter::new().ignoring(["sass"]), &files), ["3 lint/unused-ignore"]);
    assert!(fixed(&Linter::new(), &files).ends_with("other/rule\ne { top: 0 }\n"));
}

#[test]
fn an_error_is_reported_though_it_is_not_selected() {
    let files = [("/a.scss", "a { top: $gone }")];
    assert_eq!(findings(&only("dart"), &files).len(), 1);
    assert_eq!(findings(&only("dart").ignoring(["sass"]), &files).len(), 0);
}
