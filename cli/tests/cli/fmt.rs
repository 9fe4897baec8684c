//! `tercet fmt`: its modes, the files that it takes, and the settings that it obeys.

use expect_test::expect;

use crate::project::Project;

const MESSY: &str = "a{content:'x';top:0}";

#[test]
fn only_files_that_change_are_written_and_a_broken_one_is_left() {
    let project = Project::new(&[
        ("a.cue", "a:1"),
        ("b.cue", "b: 1\n"),
        ("c.scss", "a {"),
        ("d.vue", "<style>a{}</style>"),
    ]);
    let check = project.run("fmt --check --format short");
    assert_eq!(check.result(), (1, "a.cue\n"));
    expect![[r#"
        c.scss:1:4: error[syntax/unclosed]: expected `}`, found the end of the file (see c.scss:1:3)
        would change 1 of 3 files; 1 could not be formatted
    "#]]
    .assert_eq(&check.err);
    expect![[r#"
        diff --git a/a.cue b/a.cue
        --- a/a.cue
        +++ b/a.cue
        @@ -1 +1 @@
        -a:1
        \ No newline at end of file
        +a: 1
    "#]]
    .assert_eq(&project.run("fmt -d a.cue").out);
    assert_eq!(project.read("a.cue"), "a:1");

    let modified = || project.path("b.cue").metadata().unwrap().modified().unwrap();
    let before = modified();
    assert_eq!(project.run("fmt").result(), (1, ""));
    assert_eq!(
        ["a.cue", "c.scss", "d.vue"].map(|it| project.read(it)),
        ["a: 1\n", "a {", "<style>a{}</style>"]
    );
    assert_eq!((modified(), project.run("fmt --check a.cue b.cue d.vue").status), (before, 0));
    assert_eq!(project.run("fmt gone.cue").status, 2);
}

#[test]
fn standard_input_is_cue_unless_its_name_or_a_flag_says_otherwise() {
    let project = Project::new(&[(".prettierrc", "useTabs: true"), (".prettierignore", "old/")]);
    assert_eq!(project.pipe("fmt - -s", "\"a\": {b:1}").result(), (0, "a: b: 1\n"));
    assert_eq!(project.pipe("fmt - --lang css", "a{top:0}").result(), (0, "a {\n\ttop: 0;\n}\n"));
    assert_eq!(project.pipe("fmt - --stdin-filename old/a.scss", MESSY).result(), (0, MESSY));
    assert_eq!(project.pipe("fmt -", "a: (").result(), (1, ""));
    assert_eq!(project.pipe("fmt - --check", "a:1").status, 1);
}

#[test]
fn a_file_keeps_its_encoding() {
    let project = Project::new(&[]);
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    project.write("a.css", utf16("\u{feff}é{}"));
    project.write("b.css", b"\xe9{}");
    assert_eq!(project.run("fmt").status, 0);
    assert_eq!(std::fs::read(project.path("a.css")).unwrap(), utf16("\u{feff}é {\n}\n"));
    assert_eq!(std::fs::read(project.path("b.css")).unwrap(), b"\xe9 {\n}\n");
}

#[test]
fn the_arguments_of_cue_fmt_take_the_files_that_it_takes() {
    let names =
        ["a.cue", "a.scss", "_b/a.cue", "cue.mod/pkg/a.cue", "testdata/a.cue", "x/a_test.cue"];
    let project = Project::new(
        &names.map(|name| (name, if name.ends_with("cue") { "@ignore()\na:1" } else { MESSY })),
    );
    assert_eq!(project.run("fmt --check").out, "a.cue\na.scss\ntestdata/a.cue\nx/a_test.cue\n");
    assert_eq!(project.run("fmt --check --files .").out, "a.cue\ntestdata/a.cue\nx/a_test.cue\n");
    assert_eq!(project.run("fmt --check ./...").out, "a.cue\nx/a_test.cue\n");
    assert_eq!(project.run("fmt --check ./x:a _b/a.cue").out, "_b/a.cue\nx/a_test.cue\n");
}

/// The second line of `src/a.scss`, once it is formatted beside `files`.
fn declaration(files: &[(&str, &str)]) -> String {
    let project = Project::new(files);
    project.write(".git/HEAD", "");
    let run = project.pipe("fmt - --stdin-filename src/a.scss", MESSY);
    assert_eq!(run.status, 0, "{run:?}");
    run.out.split('\n').nth(1).unwrap().to_owned()
}

#[test]
fn prettier_s_settings_are_read_in_each_of_their_forms() {
    let overriding = "tabWidth: 8\noverrides:\n- {files: '*.(css|scss)', options: {tabWidth: 3, singleQuote: true}}\n\
        - {files: ['src/**'], excludeFiles: a.scss, options: {useTabs: true}}";
    for file in [
        (".prettierrc", "{\n\t\"tabWidth\": 3, \"singleQuote\": true\n}"),
        (".prettierrc.yml", overriding),
        ("src/.prettierrc.json5", "{tabWidth: 3, /* why */ singleQuote: true,}"),
        (".prettierrc.toml", "tabWidth = 3\nsingleQuote = true"),
        (
            "prettier.config.mjs",
            "const all = {tabWidth: 3, singleQuote: true};\nexport default all;",
        ),
        ("package.json", r#"{"main": null, "prettier": {"tabWidth": 3, "singleQuote": true}}"#),
        ("package.json", r#"{"prettier": "@shop/style"}"#),
        ("tercet.toml", "[format.sass]\nindent-width = 3\nsingle-quotes = true"),
    ] {
        let shared =
            ("node_modules/@shop/style/index.json", r#"{"tabWidth": 3, "singleQuote": true}"#);
        assert_eq!(declaration(&[file, shared]), "   content: 'x';", "{file:?}");
    }
}

#[test]
fn nearer_settings_win() {
    let outer =
        (".editorconfig", "[*]\nindent_size = 6\nend_of_line = crlf\n[*.md]\nindent_size = 1");
    let inner = ("src/.editorconfig", "[*.{css,scss}]\nindent_style = tab");
    assert_eq!(declaration(&[outer]), "      content: \"x\";\r");
    assert_eq!(declaration(&[outer, inner]), "\tcontent: \"x\";\r");
    assert_eq!(declaration(&[outer, ("src/.editorconfig", "root = true")]), "  content: \"x\";");
    let prettier = (".prettierrc", "useTabs: false\nendOfLine: lf");
    assert_eq!(declaration(&[outer, inner, prettier]), "      content: \"x\";");

    let own = ("tercet.toml", "[format.sass]\nline-width = 30");
    let project = Project::new(&[outer, inner, prettier, own, ("src/a.scss", "")]);
    let shown = project.run("config src/a.scss").out;
    expect![[r#"
        format.sass.line-width: 30 (tercet.toml)
        format.sass.indent-width: 6 (.editorconfig)
        format.sass.use-tabs: false (.prettierrc)
        format.sass.single-quotes: false (default)
        format.sass.trailing-commas: true (default)
        format.sass.line-ending: lf (.prettierrc)
    "#]]
    .assert_eq(&shown[shown.find("format.").unwrap()..]);
    assert!(project.pipe("fmt - --lang css --line-width 9", "a{top:1 2}").out.contains("1\n"));
}

#[test]
fn settings_that_cannot_be_followed_are_named() {
    let run = |name: &str, text: &str| {
        let project = Project::new(&[(name, text), ("a.scss", MESSY)]);
        let run = project.run("fmt --format short");
        (run.status, run.err.lines().next().unwrap().to_owned(), project.read("a.scss") != MESSY)
    };
    let all = [
        run(".prettierrc", "semi: false\ntabWidth: wide"),
        run(".prettierrc.json", "{\"tabWidth\": 4"),
        run("package.json", r#"{"prettier": "absent"}"#),
        run("tercet.toml", "[format]\nwidth = 1"),
        run(".prettierrc.js", "module.exports = {\n...require('base')}"),
        run(".prettierrc", "plugins: [prettier-plugin-css-order]"),
    ];
    let lines = all.map(|(status, line, is_written)| format!("{status} {is_written} {line}\n"));
    expect![[r#"
        1 false .prettierrc:2:11: error[project/invalid-manifest]: `tabWidth` must be a number from 0 to 255, and is `wide`
        1 false .prettierrc.json:1:14: error[project/invalid-manifest]: invalid JSON: the end of the file while parsing an object
        1 false package.json:1:14: error[project/invalid-manifest]: the shared Prettier configuration `absent` is not installed
        2 false tercet.toml:2:1: error[project/invalid-config]: unknown key `width`, expected one of `exclude`, `cue`, `dart`, `sass`
        0 true .prettierrc.js:2:1: warning[project/invalid-manifest]: Tercet runs no script, so only the plain literals of this configuration count
        0 true .prettierrc:1:11: warning[project/invalid-manifest]: Tercet runs no plugin, so what `prettier-plugin-css-order` does to stylesheets is not done
    "#]].assert_eq(&lines.concat());
}

#[test]
fn templates_and_excluded_files_are_left_alone() {
    let project = Project::new(&[
        ("_config.yml", "title: a"),
        ("main.scss", "---\n---\na{top:{{ site.top }}}"),
        ("tercet.toml", "[format]\nexclude = ['old']"),
        ("old/a.cue", "a:1"),
    ]);
    let run = project.run("fmt --check");
    assert_eq!(run.result(), (0, ""));
    assert_eq!(run.err.matches("left 1 file alone").count(), 2);
}

#[test]
fn a_move_leaves_a_formatted_file_formatted() {
    let (tidy, messy) = ("@import \"a\", \"b\";\n", "@import   \"a\", \"b\";\n");
    let project = Project::new(&[
        ("_a.scss", ""),
        ("_b.scss", ""),
        ("tidy.scss", tidy),
        ("messy.scss", messy),
    ]);
    project.write(".prettierrc", "printWidth: 20");
    assert_eq!(project.run("mv _a.scss parts/_a.scss").status, 0);
    assert_eq!(project.read("tidy.scss"), "@import \"parts/a\",\n  \"b\";\n");
    assert_eq!(project.read("messy.scss"), "@import   \"parts/a\", \"b\";\n");
}

const CALL: &str = "var a = f(first, second,);\n";

#[test]
fn dart_follows_the_analyzer_s_options_through_their_includes() {
    let project = Project::new(&[
        ("pubspec.yaml", "name: a\nenvironment: {sdk: ^3.8.0}"),
        ("base.yaml", "formatter: {page_width: 20, trailing_commas: preserve}"),
        ("analysis_options.yaml", "include: base.yaml\nformatter: {trailing_commas: automate}"),
        ("lib/a.dart", CALL),
    ]);
    let lines = |flags: &str| {
        let run = project.pipe(&format!("fmt - --stdin-filename lib/a.dart {flags}"), CALL);
        run.out.lines().count()
    };
    assert_eq!(
        ["", "--line-width 80", "--line-width 80 --trailing-commas preserve"].map(lines),
        [4, 1, 4]
    );
    assert!(
        project
            .run("config lib/a.dart")
            .out
            .lines()
            .any(|it| it.contains("line-width") && it.contains("base.yaml"))
    );
    project.write("tercet.toml", "[format.dart]\nline-width = 80");
    assert_eq!(lines(""), 1);
}

#[test]
fn dart_before_3_7_is_left_alone_and_counted() {
    let project = Project::new(&[
        ("old/pubspec.yaml", "name: old\nenvironment: {sdk: ^3.6.0}"),
        ("old/a.dart", CALL),
        ("new/pubspec.yaml", "name: fresh\nenvironment: {sdk: ^3.7.0}"),
        ("new/a.dart", CALL),
        ("new/b.dart", "// @dart=3.6\nint  a;"),
    ]);
    let run = project.run("fmt --check");
    assert_eq!(run.result(), (1, "new/a.dart\n"));
    expect![[r#"
        left 2 files alone: Dart before 3.7 has another style; `--dart-version 3.7` gives it today's
        would change 1 of 3 files
    "#]]
    .assert_eq(&run.err);
    assert_eq!(project.run("fmt --check old --dart-version 3.7").result(), (1, "old/a.dart\n"));
}

#[test]
fn shorthand_keeps_formatted_dart_formatted() {
    let quoted = "// dart format width=40\nimport 'package:path/path.dart'\n    show basename;\n";
    let project =
        Project::new(&[("a.dart", quoted), ("b.dart", "import  'package:path/path.dart';")]);
    project.run("shorten .");
    assert_eq!(project.read("a.dart"), "// dart format width=40\nimport path show basename;\n");
    assert_eq!(project.read("b.dart"), "import  path;");
    project.run("expand .");
    assert_eq!(project.read("a.dart"), quoted);
}
