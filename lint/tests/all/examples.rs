//! Runs the examples in each rule's doc comment, and makes the manual's table of them.

use std::fmt::Write;

use tercet_lint::Linter;
use tercet_resolve::Report;
use tercet_syntax::{Code, Diagnostic};

use crate::{fixed, only, resolver};

/// The project that each example is added to.
const PROJECT: [(&str, &str); 7] = [
    ("/pubspec.yaml", "name: app\ndependencies:\n  kit: any\n"),
    (
        "/tercet.toml",
        "[lint]\nno-cycles = ['ui']\n[[lint.boundary]]\nfrom = ['core']\ndeny = ['ui']\n",
    ),
    ("/lib/b.dart", ""),
    ("/lib/whole.dart", "library whole;\npart 'piece.dart';\n"),
    ("/ui/button.dart", "export 'theme.dart';\n"),
    ("/ui/theme.dart", ""),
    ("/_theme.scss", ""),
];

/// The path and the text of the example after `label`. A first line may give the path, in a comment.
fn example(code: Code, label: &str) -> (String, String) {
    let explanation = code.explanation() + "\n";
    let (_, block) =
        explanation.split_once(label).unwrap_or_else(|| panic!("{code} lacks {label}"));
    let (opening, rest) = block.split_once('\n').unwrap();
    let language = opening.trim_start_matches('`');
    let (text, _) =
        rest.split_once(&format!("\n{}\n", opening.trim_end_matches(language))).unwrap();
    let named = text
        .lines()
        .next()
        .and_then(|it| it.strip_prefix("// "))
        .filter(|it| it.ends_with(".dart"));
    let path = named.unwrap_or(match language {
        "dart" => "lib/a.dart",
        "yaml" => "pubspec.yaml",
        _ => "a.scss",
    });
    (format!("/{path}"), format!("{text}\n"))
}

fn with_project((path, text): &(String, String)) -> Vec<(&str, &str)> {
    [(&**path, &**text)]
        .into_iter()
        .chain(PROJECT.into_iter().filter(|(own, _)| own != path))
        .collect()
}

fn linter(code: Code) -> Linter {
    // A comment is judged only if the rule that it names is enabled.
    only(code.name()).selecting(["sass/empty-block"]).with_unsafe_fixes(true)
}

fn findings(code: Code, example: &(String, String)) -> Vec<Diagnostic> {
    let resolver = resolver(&with_project(example));
    assert!(
        !resolver.check_syntax(&example.0).has_errors() || example.0.ends_with(".yaml"),
        "{code}"
    );
    let mut reports: Vec<Report> = linter(code).lint_pubspecs(&resolver, ["/lib/b.dart"]);
    reports.push(linter(code).lint(&resolver, &example.0));
    reports.into_iter().flat_map(|it| it.diagnostics).filter(|it| it.code == code).collect()
}

#[test]
fn each_bad_example_is_found_and_its_fix_gives_the_good_one() {
    let mut faults = Vec::new();
    for code in Linter::new().codes() {
        let (bad, good) = (example(code, "Bad:\n"), example(code, "Good:\n"));
        let found = findings(code, &bad);
        if found.is_empty() || !findings(code, &good).is_empty() {
            faults.push(format!("{code} does not tell its examples apart"));
        }
        if found.iter().any(|it| it.fix.is_some()) {
            let text = fixed(&linter(code), &with_project(&bad));
            faults.extend((text != good.1).then(|| format!("{code} makes:\n{text}")));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

const INTRODUCTION: &str = "# Lint rules

These are the rules of `tercet check --lint`. `tercet explain CODE` prints a bad and a good example of any of them.
[Linting](linting.md) tells how rules are enabled. In the last column, a safe fix is one that `--fix` applies, and an unsafe
fix needs `--unsafe-fixes` too.
";

/// Each area's heading, the rule that is its example, and how its rules are enabled.
const SECTIONS: [(&str, &str, &str); 3] = [
    (
        "Dart",
        "dart/prefer-single-quotes",
        "A rule of the SDK runs if `analysis_options.yaml` enables it by its name there, which has underscores.",
    ),
    ("Sass", "sass/global-builtin", "These rules run unless you turn them off."),
    (
        "All languages",
        "lint/unused-ignore",
        "The two rules on imports run only where `tercet.toml` asks for them.",
    ),
];

/// `UPDATE_EXPECT=1` writes the page.
#[test]
fn the_page_of_rules_lists_each() {
    let mut page = INTRODUCTION.to_owned();
    let mut codes: Vec<_> = Linter::new().codes().collect();
    codes.sort_by_key(|code| code.name());
    for (heading, sample, enabling) in SECTIONS {
        let area = |name: &'static str| name.split('/').next();
        let of_area: Vec<_> = codes.extract_if(.., |it| area(it.name()) == area(sample)).collect();
        let code = *of_area.iter().find(|it| it.name() == sample).unwrap();
        let ((path, bad), (_, good)) = (example(code, "Bad:\n"), example(code, "Good:\n"));
        let language = path.rsplit('.').next().unwrap();
        writeln!(page, "\n## {heading}\n\n{enabling}\n\nFor example, `{code}` reports this:\n")
            .unwrap();
        writeln!(
            page,
            "```{language}\n{bad}```\n\nIts fix writes this:\n\n```{language}\n{good}```\n"
        )
        .unwrap();
        page += "| Code | Finds | Fix |\n|---|---|---|\n";
        for code in of_area {
            let fix = findings(code, &example(code, "Bad:\n")).into_iter().find_map(|it| it.fix);
            let fix = fix.map_or("", |fix| if fix.is_safe { "safe" } else { "unsafe" });
            let summary = code.explanation().split("\n\n").next().unwrap().replace('\n', " ");
            writeln!(page, "| `{code}` | {summary} | {fix} |").unwrap();
        }
    }
    assert_eq!(codes, [], "these have no section");
    expect_test::expect_file![concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/lint-rules.md")]
        .assert_eq(&page);
}
