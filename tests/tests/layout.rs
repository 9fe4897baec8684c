//! Comments, blank lines and edits, as a formatter or linter sees them.

use tercet_syntax::Language::{self, Cue, Dart, Sass, Scss};
use tercet_syntax::rowan::SyntaxNode;
use tercet_syntax::{
    Any, AstNode, Diagnostic, Kind, NodeExt, Options, Parse, TextEdit, TokenExt, WalkEvent,
    apply_edits, codes, dart, remove_nodes, sass,
};

fn parse(language: Language, text: &str) -> Parse<Any> {
    tercet_syntax::parse(text, language, &Options::default())
}

/// The outermost node below the root whose code is `code`.
fn node(language: Language, text: &str, code: &str) -> SyntaxNode<Any> {
    let mut nodes = parse(language, text).syntax().descendants().skip(1);
    nodes.find(|node| &text[node.code_range()] == code).unwrap()
}

#[track_caller]
fn edited(
    language: Language,
    text: &str,
    code: &str,
    edit: fn(&SyntaxNode<Any>) -> Option<Vec<TextEdit>>,
) -> String {
    let result = apply_edits(text, edit(&node(language, text, code)).unwrap()).unwrap();
    assert_eq!(parse(language, &result).diagnostics(), [], "{result}");
    result
}

#[test]
fn each_comment_has_its_owner() {
    let text =
        "// 1\nvar a = f(/* 2 */);\nvar b = [\n  c, // 3\n  /* 4 */ d /* 5 */,\n  // 6\n]; // 7\n";
    let tokens = parse(Dart, text)
        .syntax()
        .descendants_with_tokens()
        .filter_map(|element| element.into_token());
    let owners: Vec<_> = tokens
        .filter_map(|token| token.comment_owner())
        .map(|(node, placement)| format!("{placement:?} {:?}", node.kind()))
        .collect();
    let expected = [
        "Leading VARIABLE_DECL",
        "Dangling ARGUMENTS",
        "Trailing NAME_REF",
        "Leading NAME_REF",
        "Trailing NAME_REF",
        "Dangling LIST_LITERAL",
        "Trailing VARIABLE_DECL",
    ];
    assert_eq!(owners, expected);
}

#[test]
fn documentation_is_the_doc_comments_right_above() {
    let documentation = |language, text, code| node(language, text, code).documentation();
    assert_eq!(
        documentation(Dart, "/// One.\n/// Two.\n@a\nvar b;", "@a\nvar b;").unwrap(),
        "One.\nTwo."
    );
    assert_eq!(documentation(Dart, "/**\n * One.\n */\nvar b;", "var b;").unwrap(), "One.");
    assert_eq!(documentation(Scss, "/// One.\n$a: 1;", "$a: 1;").unwrap(), "One.");
    assert_eq!(
        documentation(Dart, "@a\n/// One.\nvar b;", "@a\n/// One.\nvar b;").unwrap(),
        "One."
    );
    assert_eq!(documentation(Dart, "// Plain.\nvar b;", "var b;"), None);
    assert_eq!(documentation(Cue, "// Apart.\n\na: 1", "a: 1"), None);
}

#[test]
fn blank_lines_are_counted_above_the_comments() {
    assert_eq!(node(Cue, "a: 1\r\n\r\n\r\n// B.\r\nb: 2", "b: 2").blank_lines_before(), 2);
    assert_eq!(node(Cue, "a: 1\nb: 2", "b: 2").blank_lines_before(), 0);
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
fn a_walk_can_skip_a_subtree() {
    let mut walk = parse(Cue, "a: {b: 1}\nc: 2").walk();
    let mut names = Vec::new();
    while let Some(event) = walk.next() {
        match event {
            WalkEvent::Enter(element) if element.kind().name() == "STRUCT_LIT" => {
                walk.skip_subtree()
            }
            WalkEvent::Leave(element) if element.kind().name() == "NAME" => {
                names.push(element.to_string())
            }
            _ => {}
        }
    }
    assert_eq!(names, ["a", "c"]);
}

#[test]
fn a_parse_crosses_threads_and_finds_what_is_at_an_offset() {
    let parse =
        std::thread::spawn(|| dart::parse("var a = f(b);", &Options::default())).join().unwrap();
    std::thread::scope(|scope| {
        scope.spawn(|| {
            assert_eq!(parse.token_at(10.into()).unwrap().text(), "b");
            assert_eq!(
                parse.node_at::<dart::ast::CallExpr>(10.into()).unwrap().syntax().text(),
                "f(b)"
            );
            assert!(parse.token_at(99.into()).is_none());
        });
    });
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
fn punctuation_is_told_by_where_it_stands() {
    let parse = sass::parse("a::b, c:d { e: f; :g:h }", sass::Syntax::Scss, &Options::default());
    assert!(
        parse
            .all::<sass::ast::PseudoSelector>()
            .map(|node| node.has_two_colons())
            .eq([true, false])
    );
    let parts =
        |node: sass::ast::Declaration| (node.hack().is_some(), node.name().unwrap().to_string());
    assert!(parse.all().map(parts).eq([(false, "e".into()), (true, "g".into())]));
}

/// A removal may break a rule that the grammar file does not hold, such as that `try` needs a clause.
#[test]
fn removals_from_the_goldens_leave_no_stray_separator() {
    let folders =
        ["dart/ok", "sass/ok", "cue/ok"].map(|name| tercet_tests::golden_folder().join(name));
    let mut faults = Vec::new();
    for sample in tercet_tests::samples(folders) {
        for node in parse(sample.language, &sample.text).syntax().descendants() {
            let result = apply_edits(&sample.text, node.remove().unwrap_or_default()).unwrap();
            let found = tercet_syntax::check(&result, sample.language, &Options::default());
            let is_stray = |found: &&Diagnostic| found.code == codes::EXPECTED;
            faults.extend(found.iter().find(is_stray).map(|_| node.to_string()));
        }
    }
    // The arguments of `large<int>.of(2)`, and the only property nested beneath `f:`.
    assert_eq!(faults, ["(2)", "g: h"]);
}
