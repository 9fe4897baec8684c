//! Comments and blank lines, as a formatter or linter sees them.

use tercet_syntax::Language::{Cue, Dart, Scss};
use tercet_syntax::{AstNode, Kind, NodeExt, Options, Placement, TokenExt, WalkEvent, dart, sass};
use tercet_tests::{node_with_code as node, parse};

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
fn a_comment_after_an_opening_bracket_stays_with_the_bracket() {
    let cases = [
        (Dart, "f() { // Here.\n  // Not here.\n  a();\n}", "BLOCK"),
        (Dart, "var a = f( /* Here. */\n  /* Not here. */ b);", "ARGUMENTS"),
        (Scss, "a { // Here.\n  // Not here.\n  b: c }", "BLOCK"),
        (Cue, "a: [ // Here.\n  // Not here.\n  b]", "LIST_LIT"),
    ];
    for (language, text, owner) in cases {
        let comments = parse(language, text).comments();
        let [(first, node, placement), (second, ..)] = comments.iter().collect::<Vec<_>>()[..]
        else {
            panic!("{text} has two comments")
        };
        assert_eq!((node.kind().name(), placement), (owner, Placement::Dangling));
        assert!(first.follows_opening_bracket() && !second.follows_opening_bracket(), "{text}");
    }
}
