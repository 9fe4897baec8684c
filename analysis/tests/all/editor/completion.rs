use super::{Editor, Files, MODULE, PUBSPEC};

fn complete(files: Files) -> Vec<String> {
    let it = Editor::new(files);
    it.snapshot
        .completions(&it.path, it.offset)
        .unwrap()
        .items
        .iter()
        .map(|it| it.text.to_string())
        .collect()
}

#[test]
fn dart_names_come_nearest_first_and_only_if_they_are_in_scope() {
    let text = "import 'b.dart' hide zzHidden;\nvar zzTop;\nclass A { var zzField; f(zzParameter) {\n\
                { var zzInner; } var zzLocal; for (var zzLoop in []) { print(zz‸); } var zzLater; } }";
    let files =
        [PUBSPEC, ("lib/a.dart", text), ("lib/b.dart", "var zzImported, zzHidden, _zzPrivate;")];
    assert_eq!(
        complete(&files),
        ["zzLoop", "zzLocal", "zzParameter", "zzField", "zzTop", "zzImported"]
    );
    assert_eq!(complete(&[("a.dart", "void f() {\n  StringBuf‸\n}")]), ["StringBuffer"]);
    assert_eq!(complete(&[("a.dart", "f(zzz) => 'a $zz‸';")]), ["zzz"]);
    assert!(complete(&[("a.dart", "var zzz; // zz‸")]).is_empty());
}

#[test]
fn dart_members_follow_a_prefix_a_class_and_this() {
    let library = (
        "b.dart",
        "class B { B(); B.named(); static var all; static var _own; var each; } enum E { one }",
    );
    let after = |typed: &str| {
        complete(&[
            (
                "a.dart",
                &format!("import 'b.dart' as b;\nclass A {{ var x; f(y) {{\n{typed}‸\n}} }}"),
            ),
            library,
        ])
    };
    assert_eq!(after("b."), ["B", "E"]);
    assert_eq!(after("b.B."), ["named", "all"]);
    assert_eq!(after("b.E."), ["one"]);
    assert_eq!(after("this."), ["x", "f"]);
    assert!(after("y.").is_empty() && after("f(1).").is_empty());
}

#[test]
fn sass_names_depend_on_where_they_stand() {
    let library = ("_b.scss", "$gap: 0; $-own: 0; @mixin pad {} @function half($x) { @return $x }");
    let at = |typed: &str| {
        complete(&[
            (
                "a.scss",
                &format!(
                    "@use 'sass:math';\n@use 'b';\n$top: 0;\n@mixin m($by) {{\n  $near: 1;\n  {typed}\n}}"
                ),
            ),
            library,
        ])
    };
    assert_eq!(at("top: $‸"), ["$near", "$by", "$top"]);
    assert_eq!(at("top: b.‸"), ["$gap", "half"]);
    assert_eq!(at("top: 1 + b.$g‸;"), ["$gap"]);
    assert_eq!(at("@include b.‸"), ["pad"]);
    assert_eq!(at("@include ‸"), ["m", "math", "b"]);
    assert_eq!(at("top: math.cei‸"), ["ceil"]);
    assert!(at("ma‸").is_empty() && at(".‸").is_empty());
}

#[test]
fn an_imported_stylesheet_sees_the_globals_of_its_importer() {
    let files = [
        ("a.scss", "@import 'vars', 'part';"),
        ("_vars.scss", "$gap: 0;"),
        ("_part.scss", "a { top: $g‸ }"),
        ("other.scss", "$grey: 0;"),
    ];
    assert_eq!(complete(&files), ["$gap"]);
}

#[test]
fn cue_names_and_fields() {
    let others = [
        MODULE,
        ("b.cue", "package p\nzzOther: 1\nserver: host: \"h\""),
        ("lib/l.cue", "package lib\n#A: {b: 1}\n_own: 1"),
    ];
    let at = |typed: &str| {
        let text = format!(
            "package p\nimport (\n\"strings\"\n\"x.test/m/lib\"\n)\nserver: port: 1\ns: {{\nlet zzLet = 1\nfor zzItem in [] {{\nx: {typed}‸\n}}\n}}"
        );
        complete(&[&others[..], &[("a.cue", &text)]].concat())
    };
    assert_eq!(at("zz"), ["zzItem", "zzLet", "zzOther"]);
    assert_eq!(at("server."), ["port", "host"]);
    assert_eq!(at("lib."), ["#A"]);
    assert_eq!(at("lib.#A."), ["b"]);
    assert_eq!(at("strings.ToUp"), ["ToUpper"]);
    assert_eq!(at("uint12"), ["uint128"]);
}

#[test]
fn import_paths_are_completed_a_segment_at_a_time() {
    let dart = |typed: &str| {
        complete(&[
            PUBSPEC,
            ("lib/a.dart", &format!("import '{typed}‸")),
            ("lib/src/cart.dart", ""),
            ("lib/src/x.txt", ""),
        ])
    };
    assert_eq!(dart("package:a"), ["package:app/"]);
    assert_eq!(dart("package:app/"), ["src/"]);
    assert_eq!(dart("src/"), ["cart.dart"]);
    assert_eq!(dart("dart:asy"), ["dart:async"]);
    let sass = |typed: &str| {
        complete(&[("a.scss", &format!("@use \"{typed}‸\";")), ("kit/_grid.scss", "")])
    };
    assert_eq!(sass("kit/"), ["grid"]);
    assert_eq!(sass("sass:mat"), ["sass:math"]);
    let cue = |typed: &str| {
        complete(&[MODULE, ("a.cue", &format!("import (\n\t\"{typed}‸\"\n)")), ("lib/l.cue", "")])
    };
    assert_eq!(cue("x.te"), ["x.test/m/"]);
    assert_eq!(cue("x.test/m/"), ["lib"]);
    assert_eq!(cue("encoding/ya"), ["yaml"]);
    assert!(complete(&[("a.cue", "import \"list\"\na: \"li‸\"")]).is_empty());
}
