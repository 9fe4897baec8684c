//! The Dart formatter: its goldens, the edges of a file, and the deepest code. The seeded tests of what always
//! holds are in `formatting.rs`, which also describes the goldens. No tool was at hand for those of Dart 3.13.

use expect_test::expect_file;
use tercet_format::Error;
use tercet_format::dart::{self, Style, TrailingCommas, Version};
use tercet_syntax::{Language, Options};
use tercet_tests::shapes::{CHAINED_SHAPES, FLAT_SHAPES, NESTED_SHAPES};
use tercet_tests::{Sample, golden_folder, samples};

use crate::limits::on_small_stack;

fn formatted(text: &str) -> String {
    dart::format(text, &Style::default()).unwrap()
}

/// A golden states its version and its width in comments.
#[test]
fn goldens() {
    let goldens = samples([golden_folder().join("format/dart")]);
    assert!(!goldens.is_empty());
    for Sample { path, text, .. } in goldens {
        let mut style = Style::default();
        if path.ends_with("preserve_commas.dart") {
            style.trailing_commas = TrailingCommas::Preserve;
        }
        let output = dart::format(&text, &style)
            .unwrap_or_else(|error| panic!("{}: {error}", path.display()));
        expect_file![format!("{}.expected", path.display())].assert_eq(&output);
        let tree = tercet_syntax::dart::parse(&text, &Options::default());
        assert_eq!(dart::format_tree(&tree, &style), Ok(output));
    }
}

#[test]
fn the_edges_of_a_file_and_its_line_ends() {
    for (text, expected) in [
        ("", "\n"),
        ("\n\n// a  ", "// a\n"),
        ("#!/bin/dart \nint a;", "#!/bin/dart\n\nint a;\n"),
        ("#!/bin/dart\n// a\nint a;", "#!/bin/dart\n\n// a\nint a;\n"),
        ("#!/bin/dart\n\n// a\n\nint a;", "#!/bin/dart\n// a\n\nint a;\n"),
        ("#!/bin/dart\n/// a\n\nint a;", "#!/bin/dart\n\n/// a\n\nint a;\n"),
        ("\u{feff}int a;int b;", "\u{feff}int a;\nint b;\n"),
        ("int a;\r\nvar b='''\n''';", "int a;\r\nvar b = '''\r\n''';\r\n"),
        ("int a;\nint b;\r\n", "int a;\nint b;\n"),
        ("int  a;\n// dart format off\nint  b;", "int a;\n// dart format off\nint  b;"),
    ] {
        assert_eq!(formatted(text), expected);
    }
}

#[test]
fn a_line_is_measured_in_utf_16_and_may_fill_the_width() {
    let mut style = Style::default();
    style.line_width = 14;
    assert_eq!(dart::format("var a = 'éééé';", &style).unwrap(), "var a =\n    'éééé';\n");
    assert_eq!(dart::format("var a = 'ééé';", &style).unwrap(), "var a = 'ééé';\n");
    assert_eq!(dart::format("var a = '😀😀';", &style).unwrap(), "var a =\n    '😀😀';\n");
}

#[test]
fn syntax_that_is_newer_than_the_package_is_refused_but_for_an_experiment() {
    let (text, mut style) = ("var a = [?b];\n", Style::default());
    style.language_version = Version::new(3, 7);
    assert!(matches!(dart::format(text, &style), Err(Error::Syntax(_))));
    style.experiments.push("null-aware-elements".to_owned());
    assert_eq!(dart::format(text, &style).unwrap(), text);
}

#[test]
fn the_deepest_code_that_parses_is_formatted_on_a_small_stack() {
    let shapes = [NESTED_SHAPES, CHAINED_SHAPES, FLAT_SHAPES].concat();
    for shape in shapes.into_iter().filter(|shape| shape.0 == Language::Dart) {
        on_small_stack(shape.1, || {
            let parses = |count: &usize| {
                !tercet_syntax::dart::parse(&shape.repeated(*count), &Options::default())
                    .has_errors()
            };
            let deepest = Vec::from_iter(1..1000).partition_point(parses);
            assert!(deepest > 100, "{shape:?}");
            assert!(dart::format(&shape.repeated(deepest), &Style::default()).is_ok(), "{shape:?}");
        });
    }
}
