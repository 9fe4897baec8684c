//! Removing, inserting, replacing and moving nodes.

use tercet_syntax::Language::{self, Css, Cue, Dart, Sass, Scss};
use tercet_syntax::rowan::SyntaxNode;
use tercet_syntax::{Any, Kind, NodeExt, TextEdit, apply_edits, remove_nodes, reorder_nodes};
use tercet_tests::{golden_folder, node_with_code as node, parse, samples, try_edits};

#[track_caller]
fn edited(
    language: Language,
    text: &str,
    code: &str,
    edit: impl Fn(&SyntaxNode<Any>) -> Option<Vec<TextEdit>>,
) -> String {
    let result = apply_edits(text, edit(&node(language, text, code)).unwrap()).unwrap();
    assert_eq!(parse(language, &result).diagnostics(), [], "{result}");
    result
}

#[test]
fn a_node_is_removed_with_its_comma_and_comments() {
    let cases = [
        (Dart, "var x = [a, b, c];", "b", "var x = [a, c];"),
        (Dart, "var x = [a, b];", "b", "var x = [a];"),
        (Dart, "var x = [\n  // A.\n  a, // Also.\n  b,\n];", "a", "var x = [\n  b,\n];"),
        (Dart, "// Licence.\n\nimport a;\nimport b;\n", "import a;", "// Licence.\n\nimport b;\n"),
        (Scss, "a, b { c: d; e: f }", "b", "a { c: d; e: f }"),
        (Scss, "a {\r\n  c: d;\r\n  e: f;\r\n}", "c: d;", "a {\r\n  e: f;\r\n}"),
        (Sass, "a\n  c: d\n  e: f\n", "e: f", "a\n  c: d\n"),
        (Cue, "x: {a: 1, b: 2}", "a: 1", "x: {b: 2}"),
        (Dart, "// @dart=2.9\nimport a;\nimport b;", "import a;", "// @dart=2.9\nimport b;"),
        (Dart, "var x = [\n  1, 2, // Row.\n];", "2", "var x = [\n  1, // Row.\n];"),
        (Dart, "@a(1)void f() {}", "(1)", "@a void f() {}"),
        (Dart, "import a show A;", "A", "import a;"),
        (Dart, "class A implements B {}", "B", "class A {}"),
        (Dart, "f(int a, {int? b}) {}", "int? b", "f(int a,) {}"),
        (Dart, "var x = (1, 2);", "2", "var x = (1,);"),
        (Dart, "var x = (1, 2);", "1", "var x = (2,);"),
        (Scss, "@use 'a' with ($b: 1);", "$b: 1", "@use 'a';"),
        (Cue, "import \"a\"\n\nx: 1", "\"a\"", "x: 1"),
    ];
    for (language, text, code, expected) in cases {
        assert_eq!(edited(language, text, code, NodeExt::remove), expected);
    }
}

#[test]
fn neighbours_are_removed_together() {
    let text = "var x = [a, b, c];";
    let elements = node(Dart, text, "[a, b, c]").children().skip(1);
    assert_eq!(apply_edits(text, remove_nodes(elements).unwrap()).unwrap(), "var x = [a];");
}

#[test]
fn a_sibling_is_laid_out_as_the_node_is() {
    assert_eq!(
        edited(Dart, "var x = f(a);", "a", |node| node.insert_after("b")),
        "var x = f(a, b);"
    );
    assert_eq!(
        edited(Dart, "var x = [\n  // A.\n  a,\n];", "a", |node| node.insert_before("b")),
        "var x = [\n  b,\n  // A.\n  a,\n];"
    );
    assert_eq!(
        edited(Scss, "a { b: c }", "b: c", |node| node.insert_after("d: e")),
        "a { b: c; d: e }"
    );
    assert_eq!(
        edited(Cue, "x: {\n\ta: 1 // A.\n}", "a: 1", |node| node.insert_after("b: 2")),
        "x: {\n\ta: 1 // A.\n\tb: 2\n}"
    );
    assert_eq!(
        edited(Dart, "/// A.\nvar a;", "var a;", |node| Some(vec![node.replace("int a;")])),
        "/// A.\nint a;"
    );
}

#[test]
fn an_edit_that_the_grammar_has_no_room_for_is_refused() {
    let cases = [
        (Dart, "f() { if (a) b(); c(); }", "b();"),
        (Dart, "f() { try {} catch (e, s) {} }", "s"),
        (Scss, "a .b.c {}", ".b"),
        (Scss, "a {}", "a"),
        (Cue, "a: b: 1\nc: 2", "b: 1"),
        (Cue, "a: 1 | 2 | 3", "2"),
    ];
    for (language, text, code) in cases {
        let node = node(language, text, code);
        assert_eq!(
            [node.remove(), node.insert_before("x"), node.insert_after("x")],
            [None, None, None],
            "{text}"
        );
    }
    assert_eq!(node(Cue, "import \"a\"", "\"a\"").insert_after("\"b\""), None);
}

#[test]
fn a_last_statement_gets_the_semicolon_that_it_could_do_without() {
    assert_eq!(
        edited(Scss, "$a: 1", "$a: 1", |node| node.insert_after("$b: 2;")),
        "$a: 1;\n$b: 2;"
    );
}

#[test]
fn a_removal_that_breaks_a_rule_beyond_the_grammar_file_is_refused() {
    let cases = [
        (Dart, "f() { try {} finally {} }", "finally {}"),
        (Dart, "class A { set b(c) {} }", "c"),
        (Dart, "enum A { b<int>.of(2) }", "(2)"),
        (Scss, "a { f: { g: h } b: c }", "{ g: h }"),
        (Sass, "a\n  f:\n    g: h\n", "g: h"),
        (Cue, "@experiment(aliasv2)\na: 1\nb~X: X", "@experiment(aliasv2)"),
    ];
    for (language, text, code) in cases {
        assert_eq!(node(language, text, code).remove(), None, "{text}");
    }
    assert_eq!(node(Dart, "f() { a(); }", "a();").insert_after("b()"), None);
}

#[test]
fn the_header_stays_and_a_nodes_own_comments_go_with_it() {
    let text = "// Copyright\n\n// ignore: unused_import\nimport b;\nimport c;";
    assert_eq!(edited(Dart, text, "import b;", NodeExt::remove), "// Copyright\n\nimport c;");
    assert_eq!(
        edited(Dart, text, "import b;", |node| node.insert_before("import a;")),
        "// Copyright\n\nimport a;\n// ignore: unused_import\nimport b;\nimport c;"
    );
    assert_eq!(
        edited(Cue, "// Copyright\na: 1\nb: 2", "a: 1", NodeExt::remove),
        "// Copyright\nb: 2"
    );
    assert_eq!(edited(Cue, "// About a.\na: 1\nb: 2", "a: 1", NodeExt::remove), "b: 2");
}

#[test]
fn a_replacement_is_grouped_only_where_its_meaning_needs_it() {
    // Each replaces the innermost `x`, or `x;`.
    let cases = [
        (Dart, "var s = '$x';", "a.b", "var s = '${a.b}';"),
        (Dart, "var s = '$x';", r"a$b", r"var s = '${a$b}';"),
        (Dart, "var s = '$x ${x}';", "a", "var s = '$a ${x}';"),
        (Dart, "var s = x * 2;", "a + b", "var s = (a + b) * 2;"),
        (Dart, "var s = x + 2;", "a - b", "var s = a - b + 2;"),
        (Dart, "var s = 2 - x;", "a - b", "var s = 2 - (a - b);"),
        (Dart, "var s = 2 - x;", "a * b", "var s = 2 - a * b;"),
        (Dart, "var s = -x;", "-a", "var s = -(-a);"),
        (Dart, "f() async => x.c;", "await a", "f() async => (await a).c;"),
        (Dart, "var s = k ? x : 1;", "a..b", "var s = k ? (a..b) : 1;"),
        (Dart, "var s = f(a < b, c > x);", "(d)", "var s = f(a < b, c > (d));"),
        (Dart, "var s = f(x);", "a, b", "var s = f(a, b);"),
        (Dart, "f() { x.c(); }", "{1}", "f() { ({1}).c(); }"),
        (Dart, "f() { if (a) x; }", "b(); c();", "f() { if (a) { b(); c(); } }"),
        (Dart, "f() { if (a) x; else d; }", "if (b) c;", "f() { if (a) { if (b) c; } else d; }"),
        (Dart, "f() { x; }", "b(); c();", "f() { b(); c(); }"),
        (Scss, "$a: 2 * x;", "1 + $b", "$a: 2 * (1 + $b);"),
        (Scss, "$a: f(x);", "b, c", "$a: f((b, c));"),
        (Scss, "a { b: 0 x }", "1px auto", "a { b: 0 1px auto }"),
        (Css, "a { b: 1px x }", "c, d", "a { b: 1px c, d }"),
        (Css, "a { b: calc(2 * x) }", "1px + 1%", "a { b: calc(2 * (1px + 1%)) }"),
        (Cue, "a: x & int", "1 | 2", "a: (1 | 2) & int"),
        (Cue, "a: x.b", "c & d", "a: (c & d).b"),
        (Cue, "a: x | 3", "1 | 2", "a: 1 | 2 | 3"),
    ];
    for (language, text, new, expected) in cases {
        let code = if new.ends_with(';') { "x;" } else { "x" };
        assert_eq!(edited(language, text, code, |node| Some(vec![node.replace(new)])), expected);
    }
}

#[test]
fn later_lines_are_indented_but_not_within_a_string() {
    let replaced = |language, text, code, new| {
        edited(language, text, code, |node| Some(vec![node.replace(new)]))
    };
    assert_eq!(
        replaced(Dart, "f() {\r\n  a;\r\n}", "a;", "if (b) {\n  c(\"\"\"\nd\"\"\");\n\n}"),
        "f() {\r\n  if (b) {\r\n    c(\"\"\"\nd\"\"\");\r\n\r\n  }\r\n}"
    );
    assert_eq!(
        replaced(Dart, "f() {\n  a;\n}", "a;", "{\n    b;\n  }"),
        "f() {\n  {\n    b;\n  }\n}"
    );
    assert_eq!(replaced(Sass, "a\n  b: c\n", "b: c", "d\n  e: f"), "a\n  d\n    e: f\n");
    assert_eq!(
        edited(Cue, "a: {\n\tb: 1\n}", "b: 1", |node| node.insert_after("c: {\n\td: 2\n}")),
        "a: {\n\tb: 1\n\tc: {\n\t\td: 2\n\t}\n}"
    );
}

#[test]
fn reordered_nodes_take_their_comments_and_leave_the_separators() {
    let cases = [
        (
            Dart,
            "// L.\nimport a; // A.\n\n// B.\nimport b;\n",
            "import a;",
            "// L.\n// B.\nimport b;\n\nimport a; // A.\n",
        ),
        (
            Dart,
            "var x = [\n  a, // A.\n  b /* B. */,\n];",
            "a",
            "var x = [\n  b /* B. */,\n  a, // A.\n];",
        ),
        (Dart, "var x = [a, // A.\n  b];", "a", "var x = [b,\n  a // A.\n  ];"),
        (Scss, "x { a: 1; b: 2 }", "a: 1;", "x { b: 2; a: 1; }"),
        (Sass, "x\n  a: 1\n  b\n    c: 2\n", "a: 1", "x\n  b\n    c: 2\n  a: 1\n"),
        (Cue, "// Copyright\na: 1\n// B.\nb: 2\n", "a: 1", "// Copyright\n// B.\nb: 2\na: 1\n"),
    ];
    for (language, text, code, expected) in cases {
        let swap = |node: &SyntaxNode<Any>| reorder_nodes([node.next_sibling()?, node.clone()]);
        assert_eq!(edited(language, text, code, swap), expected);
        assert_eq!(
            edited(language, text, code, |node| node.move_after(&node.next_sibling()?)),
            expected
        );
    }
    let import = node(Dart, "import a;\npart ./b;", "import a;");
    assert_eq!(import.move_after(&import.next_sibling().unwrap()), None);
    assert_eq!(reorder_nodes([import.clone(), import]), None);
}

#[test]
fn a_node_moves_to_another_depth() {
    let text = "a: {\n\t// B.\n\tb: {\n\t\tc: 1\n\t} // End.\n\td: 2\n}\ne: 3\n";
    let move_out =
        |node: &SyntaxNode<Any>| node.move_before(&node.ancestors().last()?.last_child()?);
    assert_eq!(
        edited(Cue, text, "b: {\n\t\tc: 1\n\t}", move_out),
        "a: {\n\td: 2\n}\n// B.\nb: {\n\tc: 1\n} // End.\ne: 3\n"
    );
    let outer = node(Cue, "a: {b: 1}", "a: {b: 1}");
    let inner = outer.descendants().filter(|node| node.kind().name() == "FIELD").last().unwrap();
    assert_eq!(outer.move_before(&inner), None);
}

#[test]
fn every_edit_of_the_goldens_parses() {
    for sample in samples(["dart/ok", "sass/ok", "cue/ok"].map(|name| golden_folder().join(name))) {
        let parse = parse(sample.language, &sample.text);
        for node in parse.syntax().descendants().skip(1) {
            try_edits(&sample.text, sample.language, &node);
        }
    }
}
