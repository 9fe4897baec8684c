//! Formats, exit statuses and escaping.

use expect_test::expect;
use serde_json::json;

use crate::project::{Project, command, run};

#[test]
fn the_exit_status_tells_errors_from_failures() {
    let project = Project::new(&[("good.dart", "import ./a.dart;"), ("bad.cue", "a: (")]);
    assert_eq!(project.run("check --syntax-only good.dart").status, 0);
    assert_eq!(project.run("check bad.cue").status, 1);
    assert_eq!(project.run("check gone.cue").status, 2);
    assert_eq!(project.run("check --no-such-flag").status, 2);
    project.write("tercet.toml", "no-such-key = 1");
    assert_eq!(project.run("check --syntax-only good.dart").status, 2);
}

#[test]
fn json_counts_columns_in_characters() {
    let project = Project::new(&[("a.scss", "/*é*/@use 'b';"), ("_b.scss", "\n@use 'c';")]);
    let position = |offset, line, column| json!({"offset": offset, "line": line, "column": column});
    let import = &project.run("imports --format json a.scss").records()[0];
    assert_eq!((&import["start"], &import["end"]), (&position(11, 1, 11), &position(14, 1, 14)));
    assert_eq!((&import["status"], &import["paths"]), (&json!("file"), &json!(["_b.scss"])));
    let error = &project.run("check --format json").records()[0];
    assert_eq!((&error["code"], &error["start"]), (&json!("import/not-found"), &position(6, 2, 6)));
    assert_eq!(project.run("imports --transitive --format json a.scss").records().len(), 2);
}

#[test]
fn tokens_and_trees_are_printed_for_a_broken_file_too() {
    let project = Project::new(&[("a.cue", "a: (")]);
    let [tokens, tree] = ["tokens a.cue", "tree a.cue"].map(|line| project.run(line));
    expect![[r#"
        IDENT@0..1 "a"
        COLON@1..2 ":"
        WHITESPACE@2..3 " "
        L_PAREN@3..4 "("
        SOURCE_FILE@0..4
          FIELD@0..4
            NAME@0..1
              IDENT@0..1 "a"
            COLON@1..2 ":"
            WHITESPACE@2..3 " "
            PAREN_EXPR@3..4
              L_PAREN@3..4 "("
    "#]]
    .assert_eq(&(tokens.out + &tree.out));
    assert!(tree.status == 1 && tree.err.contains("expected a value"));
    assert_eq!(project.run("tree --format json a.cue").records()[0]["children"][0]["end"], 4);
}

#[test]
fn results_come_in_path_order_on_any_number_of_threads() {
    let project = Project::new(&[]);
    (10..60).for_each(|number| project.write(format!("{number}.cue"), "("));
    let [one, many] = [1, 8].map(|jobs| project.run(&format!("check --format short -j {jobs}")));
    assert!(one == many && one.out.lines().is_sorted() && one.out.lines().count() == 50);
}

#[test]
fn a_walk_leaves_out_what_is_ignored_hidden_or_excluded() {
    let names = ["kept.cue", "ignored.cue", "old/a.cue", ".hidden/a.cue", "node_modules/a.cue"];
    let project = Project::new(&names.map(|name| (name, "(")));
    project.write(".gitignore", "ignored.cue");
    project.write("tercet.toml", "exclude = ['old']");
    assert_eq!(project.run("check --format short").out.lines().count(), 1);
    assert_eq!(project.run("check --format short old").out.lines().count(), 1);
    assert_eq!(
        project.run(&format!("check --format short {}", names.join(" "))).out.lines().count(),
        5
    );
}

#[test]
fn sass_path_comes_after_the_flags() {
    let project = Project::new(&[
        ("a.scss", "@use 'b'; @use 'c';"),
        ("flag/b.scss", ""),
        ("env/b.scss", ""),
        ("env/c.scss", ""),
    ]);
    let listed =
        run(command(&project.path(""), "imports -I flag a.scss").env("SASS_PATH", "env"), "");
    assert_eq!(listed.out, "a.scss:1:6: use b -> flag/b.scss\na.scss:1:16: use c -> env/c.scss\n");
}

#[test]
fn limits_have_errors_of_their_own() {
    let project = Project::new(&[("a.cue", &"a: 1 2\n".repeat(200))]);
    let shown = project.run("check --format short a.cue").out;
    assert_eq!(shown.lines().count(), 101);
    assert!(shown.lines().last().unwrap().contains("[limit/diagnostics]"));
    assert_eq!(
        project.run("check --format short --max-diagnostics 0 a.cue").out.lines().count(),
        200
    );
    assert!(project.run("check --max-file-size 1K a.cue").out.contains("[limit/file-size]"));
}

#[test]
fn a_long_line_is_cut_to_the_part_that_matters() {
    let fields = "a:1,".repeat(5000);
    let shown = Project::new(&[("a.cue", &format!("{fields}b:),{fields}"))]).run("check a.cue").out;
    assert!(
        shown.len() < 1000 && shown.contains("a.cue:1:20003") && shown.contains("b:)"),
        "{shown}"
    );
}

#[cfg(unix)]
#[test]
fn source_text_and_file_names_stay_text() {
    let name = "a\x1b[2J,%:\n.dart";
    let project = Project::new(&[(name, "import '\\n::error::%\x1b]0;\x07\u{202e}';")]);
    for format in ["human", "short", "github"] {
        let shown = project.run(&format!("check --format {format}")).out;
        assert!(
            !shown.contains(['\x1b', '\x07', '\u{202e}']) && shown.contains("import/"),
            "{shown:?}"
        );
    }
    let github = project.run("check --format github").out;
    assert!(github.lines().count() == 1 && github.contains("%2C%25%3A"), "{github}");
    let sarif: serde_json::Value =
        serde_json::from_str(&project.run("check --format sarif").out).unwrap();
    let place = &sarif["runs"][0]["results"][0]["locations"][0]["physicalLocation"];
    assert_eq!(place["artifactLocation"]["uri"], "a%1B%5B2J%2C%25%3A%0A.dart");
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let project = Project::new(&[("a.cue", &"a: 1\n".repeat(20_000))]);
    let mut child = command(&project.path(""), "tree a.cue").spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn colour_is_only_there_if_asked_for() {
    let project = Project::new(&[("a.cue", "(")]);
    assert!(!project.run("check").out.contains('\x1b'));
    assert!(project.run("check --color always").out.contains('\x1b'));
}

#[test]
fn codes_are_explained_and_commands_completed() {
    let project = Project::new(&[]);
    assert!(project.run("explain dart/shorthand").out.contains("must be quoted"));
    assert_eq!(project.run("explain dart/nothing").status, 2);
    assert!(project.run("completions bash").out.contains("--syntax-only"));
}

#[test]
fn a_label_in_another_file_is_in_every_format() {
    let project = Project::new(&[("a.scss", "@use 'b';"), ("_b.scss", "\n@use 'a';")]);
    let shown = |format: &str| project.run(&format!("check a.scss --format {format}")).out;
    expect![[r#"
        error[import/cycle]: `b` is part of a cycle: a.scss -> _b.scss -> a.scss
          ┌─ a.scss:1:6
          │
        1 │ @use 'b';
          │      ^^^
          │
          ┌─ _b.scss:2:6
          │
        2 │ @use 'a';
          │      --- this loads `a.scss`

        a.scss:1:6: error[import/cycle]: `b` is part of a cycle: a.scss -> _b.scss -> a.scss (see _b.scss:2:6)
        ::error file=a.scss,line=1,endLine=1,col=6,endColumn=9,title=import/cycle::`b` is part of a cycle: a.scss -> _b.scss -> a.scss%0A_b.scss:2:6: this loads `a.scss`
    "#]].assert_eq(&["human", "short", "github"].map(shown).concat());
    let label = &project.run("check a.scss --format json").records()[0]["external_labels"][0];
    assert_eq!((&label["file"], &label["start"]["line"]), (&"_b.scss".into(), &2.into()));
    let log = &project.run("check a.scss --format sarif").records()[0];
    let related = &log["runs"][0]["results"][0]["relatedLocations"][0]["physicalLocation"];
    assert_eq!(related["artifactLocation"]["uri"], "_b.scss");
}

#[test]
fn check_says_what_it_could_not_check() {
    let project = Project::new(&[
        ("a.scss", "@use 'https://a.b/c'; @use 'p';"),
        ("_p.scss", "a {"),
        ("none/a.txt", ""),
    ]);
    assert_eq!(
        project.run("check a.scss").err,
        "checked 1 file: 0 errors, 0 warnings; imports not checked: 1 external\n"
    );
    assert_eq!(project.run("check --transitive a.scss").status, 1);
    let (lenient, strict) = (project.run("check none"), project.run("check --deny-warnings none"));
    assert!(lenient.err.starts_with("warning: there is no"), "{}", lenient.err);
    assert_eq!((lenient.status, strict.status), (0, 1));
}

#[test]
fn github_s_paths_are_from_the_repository_s_top() {
    let project = Project::new(&[(".git/HEAD", ""), ("web/a.scss", "a { b: [c; }")]);
    let shown = |format: &str| {
        crate::project::run(
            &mut crate::project::command(&project.path("web"), &format!("check --format {format}")),
            "",
        )
    };
    assert!(shown("github").out.starts_with("::error file=web/a.scss,"));
    let result = &shown("sarif").records()[0]["runs"][0]["results"][0];
    assert_eq!(result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"], "web/a.scss");
    assert!(result["message"]["text"].as_str().unwrap().contains("`]`"));
}

#[test]
fn config_names_the_origin_of_each_setting() {
    let project = Project::new(&[
        ("tercet.toml", "load-path = ['b']\ngenerated = ['c/']\ncss-rules = '2018'"),
        ("package.json", r#"{"dependencies": {"vue": "3"}}"#),
        ("src/a.scss", ""),
    ]);
    expect![[r#"
        no-conventions: false (default)
        dart-version: the package's (default)
        no-shorthand: false (default)
        load-path: a (flag)
        load-path: b (tercet.toml)
        pkg-importer: by convention (default)
        css-rules: current (flag)
        cue-grammar: current (default)
        generated: c/ (tercet.toml)
        alias: @/=src (package.json)
        npm packages: 1 declared, 0 in its workspace (package.json)
        format.sass.line-width: 80 (default)
        format.sass.indent-width: 2 (default)
        format.sass.use-tabs: false (default)
        format.sass.single-quotes: false (default)
        format.sass.trailing-commas: true (default)
        format.sass.line-ending: lf (default)
    "#]]
    .assert_eq(&project.run("config src/a.scss -I a --css-rules current").out);
}

#[test]
fn config_reports_broken_settings_for_every_language() {
    let project =
        Project::new(&[("tercet.toml", "typo = 1"), ("a.dart", ""), ("a.scss", ""), ("a.cue", "")]);
    for path in [".", "a.dart", "a.scss", "a.cue"] {
        let run = project.run(&format!("config {path}"));
        assert_eq!(run.status, 2, "{path}");
        assert!(run.err.contains("unknown key `typo`"), "{path}: {}", run.err);
    }
}
