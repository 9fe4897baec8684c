//! The stylesheet formatter: its goldens, its options, and the edges of a file. The seeded tests of
//! what always holds are in `formatting.rs`, which also describes the goldens.

use expect_test::expect_file;
use tercet_format::Error;
use tercet_format::sass::{self, LineEnding, Style, Syntax};
use tercet_syntax::{Language, Options, TextRange};
use tercet_tests::formatting::exercise_formatters;
use tercet_tests::shapes::{FLAT_SHAPES, NESTED_SHAPES, Shape};
use tercet_tests::{Sample, golden_folder, samples};

use crate::limits::on_small_stack;

fn syntax(language: Language) -> Option<Syntax> {
    match language {
        Language::Scss => Some(Syntax::Scss),
        Language::Sass => Some(Syntax::Indented),
        Language::Css => Some(Syntax::Css),
        _ => None,
    }
}

/// `text` as SCSS, in the default style as `change` leaves it.
fn styled(text: &str, change: impl FnOnce(&mut Style)) -> String {
    let mut style = Style::default();
    change(&mut style);
    sass::format(text, Syntax::Scss, &style).unwrap()
}

#[test]
fn goldens() {
    let goldens = samples([golden_folder().join("format/sass")]);
    assert!(!goldens.is_empty());
    for Sample { path, text, language } in goldens {
        let formatted = sass::format(&text, syntax(language).unwrap(), &Style::default());
        let formatted = formatted.unwrap_or_else(|error| panic!("{}: {error}", path.display()));
        expect_file![format!("{}.expected", path.display())].assert_eq(&formatted);
    }
}

#[test]
fn each_option_of_layout_has_its_effect() {
    let text = "a{top:f(1px,'b')}$c:(d:1)";
    let rest = "}\n$c: (\n  d: 1,\n);\n";
    assert_eq!(
        styled(text, |it| it.line_width = 19),
        format!("a {{\n  top: f(1px, \"b\");\n{rest}")
    );
    assert_eq!(
        styled(text, |it| it.line_width = 18),
        format!("a {{\n  top: f(\n    1px,\n    \"b\"\n  );\n{rest}")
    );
    assert_eq!(
        styled(text, |it| (it.indent_width, it.single_quotes, it.trailing_commas) =
            (3, true, false)),
        "a {\n   top: f(1px, 'b');\n}\n$c: (\n   d: 1\n);\n"
    );
    // A tab counts as `indent_width` columns.
    assert_eq!(
        styled("a{top:1 2}", |it| (it.use_tabs, it.indent_width, it.line_width) = (true, 8, 15)),
        "a {\n\ttop: 1\n\t\t2;\n}\n"
    );
}

#[test]
fn every_line_ends_as_the_style_says_even_within_a_comment() {
    for (ending, input, output) in [
        (LineEnding::Lf, "\r\n", "\n"),
        (LineEnding::Lf, "\r", "\n"),
        (LineEnding::CrLf, "\n", "\r\n"),
        (LineEnding::Cr, "\r\n", "\r"),
        (LineEnding::Auto, "\r\n", "\r\n"),
        (LineEnding::Auto, "\n", "\n"),
    ] {
        let text = "/* a\n b */\n\nc{}".replace('\n', input);
        let expected = "/* a\n b */\n\nc {\n}\n".replace('\n', output);
        assert_eq!(styled(&text, |it| it.line_ending = ending), expected);
    }
}

#[test]
fn a_file_keeps_its_byte_order_mark_and_ends_in_one_line_end_unless_it_is_empty() {
    for (text, expected) in
        [("", ""), (" \n;\n", ""), ("// a", "// a\n"), ("\u{feff}\n$a:1\n\n", "\u{feff}$a: 1;\n")]
    {
        assert_eq!(styled(text, |_| {}), expected);
    }
}

#[test]
fn pragmas_count_only_if_the_style_says_so() {
    let (plain, asks, declines) = ("$a:1", "/** @prettier */\n$a:1", "/*\n * @noformat\n */\n$a:1");
    let is_formatted = |text, change: fn(&mut Style)| styled(text, change).ends_with("$a: 1;\n");
    let all = [plain, asks, declines];
    assert_eq!(all.map(|text| is_formatted(text, |_| {})), [true; 3]);
    assert_eq!(
        all.map(|text| is_formatted(text, |it| it.require_pragma = true)),
        [false, true, false]
    );
    assert_eq!(
        all.map(|text| is_formatted(text, |it| it.check_ignore_pragma = true)),
        [true, true, false]
    );
}

#[test]
fn the_pragma_is_inserted_once() {
    for (text, expected) in [
        ("$a:1", "/** @format */\n\n$a: 1;\n"),
        (
            "/* Ours.\n * @license MIT */$a:1",
            "/**\n * Ours.\n *\n * @format\n * @license MIT\n */\n\n$a: 1;\n",
        ),
        ("---\n---\n$a:1", "---\n---\n\n/** @format */\n\n$a: 1;\n"),
    ] {
        assert_eq!(styled(text, |it| it.insert_pragma = true), expected);
        assert_eq!(styled(expected, |it| it.insert_pragma = true), expected);
    }
}

#[test]
fn a_syntax_error_is_given_with_its_place_in_the_input() {
    for syntax in [Syntax::Scss, Syntax::Css] {
        let error = sass::format("a {\r\n}\r\n}", syntax, &Style::default()).unwrap_err();
        assert!(matches!(error, Error::Syntax(_)));
        assert_eq!(error.range(), TextRange::new(8.into(), 9.into()));
    }
}

#[test]
fn a_tree_of_css_by_the_rules_of_sass_is_formatted_as_its_text_is() {
    let text = "@media (min-width:1px){a>b,[c=d]{top:calc(1px*2);/* e */content:'f' url( g )}}";
    let parse = tercet_syntax::sass::parse(text, Syntax::Css, &Options::default());
    let from_tree = sass::format_tree(&parse, Syntax::Css, &Style::default()).unwrap();
    assert_eq!(from_tree, sass::format(text, Syntax::Css, &Style::default()).unwrap());
}

/// Each of these would mean something else, or nothing, if it were spaced or spelled by the rules alone.
#[test]
fn spaces_and_commas_that_matter_are_kept() {
    let scss = [
        "a { top: 1 /* #{ */ }",
        "a { top: / // c\n 0; left: 1E0E3; right: u>progid:a(); }",
        "$a: $b==if(else: 1); $c: $d==(1,); $e: \\  (f: 1); $g: (h: \\ );",
        "@each $a, $b in c, {} @supports (a: b,) {} @media (\\ ) and (a: 0m.0) {}",
        "a { +0% {} #{U+1}% {} b: ! important, }",
        ":is(\\31  a-class-that-is-long) {}",
    ];
    let indented = [
        "$a: + // b\n  !important",
        "a,\n// b\n  // c",
        "@import \"a\", b  (c)",
        "\n\u{feff}",
        "// a\n  \u{b}",
        "/* a\n\n  \u{a0}\nb\n  c: d",
    ];
    let css =
        ["a { top: ,; left: U+fn; --a: */ /; ,{} }", "@a,url( );", "a { --b: c d>0{\n(e): f} g }"];
    let all = [(Language::Scss, &scss[..]), (Language::Sass, &indented), (Language::Css, &css)];
    for (language, texts) in all {
        texts.iter().for_each(|text| assert!(exercise_formatters(text, language) > 0, "{text}"));
    }
}

#[test]
fn an_escaped_space_stays_at_the_end_of_an_indented_line() {
    let format = |text| sass::format(text, Syntax::Indented, &Style::default()).unwrap();
    assert_eq!(format("@media\\ "), "@media\\ \n");
    assert_eq!(format("a\\  \n  b: c\\ \n  d: e\\\\ \n"), "a\\ \n  b: c\\ \n  d: e\\\\\n");
}

#[test]
fn the_deepest_stylesheets_are_formatted_or_refused_on_a_small_stack() {
    let own =
        [Shape(Language::Css, "a{b:«f(»«)»}«:is(»«)»{}"), Shape(Language::Css, "«a{--b:{»«}}»")];
    for shape in [NESTED_SHAPES, FLAT_SHAPES, &own].concat() {
        let Some(syntax) = syntax(shape.0) else { continue };
        on_small_stack(shape.1, || {
            let format = |count| sass::format(&shape.repeated(count), syntax, &Style::default());
            assert!(format(60).is_ok(), "{shape:?}");
            for count in [190, 390, 790, 5000] {
                assert!(matches!(format(count), Ok(_) | Err(Error::Syntax(_))), "{shape:?}");
            }
        });
    }
}
