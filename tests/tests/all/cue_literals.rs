//! Each lexical example of the CUE specification has its stated verdict and value.

use tercet_resolve::{MemoryFileSystem, Resolver};
use tercet_syntax::cue::{self, Cue, ast};
use tercet_syntax::{AstNode, CueGrammar, Options, Parse, codes};

/// `literal` as a field's value, under both grammars.
fn parses(literal: &str) -> [Parse<Cue>; 2] {
    [CueGrammar::Current, CueGrammar::Spec].map(|grammar| {
        let mut options = Options::default();
        options.cue_grammar = grammar;
        cue::parse(&format!("x: {literal}"), &options)
    })
}

#[track_caller]
fn valid<N: AstNode<Language = Cue>>(literal: &str) -> N {
    let [current, spec] = parses(literal);
    assert_eq!((current.diagnostics(), spec.diagnostics()), (&[][..], &[][..]), "{literal}");
    current.all::<N>().find(|node| node.syntax().text() == literal).unwrap()
}

#[test]
fn identifiers() {
    for name in ["a", "_x9", "fieldName", "αβ"] {
        assert_eq!(valid::<ast::NameRef>(name).text(), name);
    }
}

#[test]
fn integers() {
    let cases = [
        ("42", 42),
        ("1.5G", 1_500_000_000),
        ("1.3Ki", 1331),
        ("170_141_183_460_469_231_731_687_303_715_884_105_727", i128::MAX as u128),
        ("0xBad_Face", 0xbad_face),
        ("0o755", 0o755),
        ("0b0101_0001", 0b0101_0001),
    ];
    for (literal, value) in cases {
        assert_eq!(valid::<ast::NumberLiteral>(literal).value().unwrap().to_u128(), Some(value));
    }
    let huge = valid::<ast::NumberLiteral>(&format!("1{}P", "0".repeat(50))).value().unwrap();
    assert_eq!((huge.coefficient(), huge.to_u128()), (&*format!("1{}", "0".repeat(65)), None));
}

#[test]
fn floats() {
    let cases = [
        ("0.", "0", 0),
        ("72.40", "724", -1),
        ("072.40", "724", -1),
        ("2.71828", "271828", -5),
        ("1.e+0", "1", 0),
        ("6.67428e-11", "667428", -16),
        ("1E6", "1", 6),
        (".25", "25", -2),
        (".12345E+5", "12345", 0),
    ];
    for (literal, coefficient, exponent) in cases {
        let number = valid::<ast::NumberLiteral>(literal).value().unwrap();
        assert_eq!(
            (number.is_integer(), number.coefficient(), number.exponent()),
            (false, coefficient, exponent)
        );
    }
}

#[test]
fn strings() {
    let cases = [
        (r#""\a\b\f\n\r\t\v\/\\""#, "\x07\x08\x0c\n\r\t\x0b/\\"),
        (r#""\n""#, "\n"),
        (r#""\"""#, "\""),
        (r#""日本語""#, "日本語"),
        (r#""\u65e5本\U00008a9e""#, "日本語"),
        (r#""\u65e5\u672c\u8a9e""#, "日本語"),
        (r#""\U000065e5\U0000672c\U00008a9e""#, "日本語"),
        (r##"#"This is not an \(interpolation)"#"##, r"This is not an \(interpolation)"),
        (
            r##"#"The sequence "\U0001F604" renders as \#U0001F604."#"##,
            r#"The sequence "\U0001F604" renders as 😄."#,
        ),
        ("\"\"\"\n  one:\n\n  two\n    — three\n  \"\"\"", "one:\n\ntwo\n  — three"),
    ];
    for (literal, value) in cases {
        assert_eq!(valid::<ast::StringExpr>(literal).value().as_deref(), Some(value));
    }
}

#[test]
fn bytes() {
    let cases: [(&str, &[u8]); 8] = [
        (r"'a\000\xab'", b"a\0\xab"),
        (r"'\007'", b"\x07"),
        (r"'\377'", b"\xff"),
        (r"'\''", b"'"),
        (r"'Hello, world!\n'", b"Hello, world!\n"),
        (r"'\xff\u00FF'", b"\xff\xc3\xbf"),
        ("'日本語'", "日本語".as_bytes()),
        (r"'\xe6\x97\xa5\xe6\x9c\xac\xe8\xaa\x9e'", "日本語".as_bytes()),
    ];
    for (literal, value) in cases {
        let string = valid::<ast::StringExpr>(literal);
        assert_eq!((string.is_bytes(), string.bytes().as_deref()), (true, Some(value)));
    }
}

#[test]
fn interpolations() {
    let show = |literal| {
        let parts = valid::<ast::StringExpr>(literal).parts().unwrap();
        let shown = parts.iter().map(|part| match part {
            ast::StringPart::Text(text) => text.clone(),
            ast::StringPart::Interpolation(node) => format!("<{}>", node.expr().unwrap()),
            _ => unreachable!(),
        });
        shown.collect::<String>()
    };
    assert_eq!(show(r#""Hello, \( name )!""#), "Hello, <name>!");
    assert_eq!(show(r##"#"This is an \#(interpolation)"#"##), "This is an <interpolation>");
}

#[test]
fn illegal_escapes() {
    for literal in [r"'\xa'", r#""\U00110000""#, r#""\'""#, r#"'\"'"#] {
        for parse in parses(literal) {
            assert!(
                parse.diagnostics().iter().map(|found| found.code).eq([codes::INVALID_ESCAPE]),
                "{literal}"
            );
            assert_eq!(parse.all::<ast::StringExpr>().next().unwrap().bytes(), None);
        }
    }
}

#[test]
fn an_attribute_has_a_name_and_arguments() {
    let parse = cue::parse(r#"a: 1 @go(Name, type="a,b", [c,d])"#, &Options::default());
    let attribute = parse.all::<ast::Attribute>().next().unwrap();
    let arguments: Vec<_> =
        attribute.arguments().into_iter().map(|argument| (argument.key, argument.value)).collect();
    assert_eq!(attribute.name().unwrap().text(), "go");
    assert_eq!(
        arguments,
        [(None, "Name".into()), (Some("type".into()), "a,b".into()), (None, "[c,d]".into())]
    );
}

#[test]
fn only_the_specification_lets_a_backslash_join_lines() {
    let [current, spec] = parses("\"\"\"\n  one \\\n  two\n  \"\"\"");
    assert_eq!((current.diagnostics()[0].code, spec.diagnostics()), (codes::CUE_GRAMMAR, &[][..]));
    assert_eq!(spec.all::<ast::StringExpr>().next().unwrap().value().unwrap(), "one two");
}

/// The official parser lets it pass, and `cue` refuses it when it compiles.
#[test]
fn half_a_surrogate_pair_is_illegal() {
    let [current, spec] = parses(r#""\uD800""#);
    assert_eq!(spec.diagnostics()[0].code, codes::INVALID_ESCAPE);
    let files = MemoryFileSystem::from_iter([("/a.cue", current.syntax().to_string())]);
    let report = Resolver::new(files, Default::default()).check("/a.cue");
    assert_eq!(report.diagnostics[0].code, codes::INVALID_ESCAPE);
}
