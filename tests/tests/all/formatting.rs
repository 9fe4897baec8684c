//! The formatters: their goldens, and seeded tests of what always holds. `PROPTEST_CASES` makes a
//! longer run.
//!
//! A golden is a file in `golden/format/LANGUAGE/`, and its output is in the file of the same name
//! plus `.expected`. Those named `differs_*` show where we do not follow the official tool, and the
//! output for all others is the official tool's.

use std::sync::LazyLock;

use expect_test::expect_file;
use proptest::prelude::*;
use proptest::sample::Index;
use tercet_format::{Error, cue};
use tercet_syntax::Language;
use tercet_tests::formatting::{
    exercise_formatters, with_comments_and_line_ends, with_spacing_disturbed,
};
use tercet_tests::shapes::{CHAINED_SHAPES, FLAT_SHAPES, NESTED_SHAPES, Shape};
use tercet_tests::{Sample, golden_folder, samples};

use crate::limits::on_small_stack;
use crate::properties::seeded;

/// The formatters' goldens, and the parsers' valid ones.
static GOLDENS: LazyLock<Vec<Sample>> = LazyLock::new(|| {
    samples(["format", "cue/ok", "dart/ok", "sass/ok"].map(|name| golden_folder().join(name)))
});

/// The first line of a CUE golden can be `// simplify` or `// version v0.16.0`.
fn cue_style(text: &str) -> cue::Style {
    let (mut style, first_line) = (cue::Style::default(), text.lines().next().unwrap_or_default());
    style.simplify = first_line == "// simplify";
    style.language_version = first_line.strip_prefix("// version ").map(|it| it.parse().unwrap());
    style
}

#[test]
fn cue_goldens() {
    let goldens = samples([golden_folder().join("format/cue")]);
    assert!(!goldens.is_empty());
    for Sample { path, text, .. } in goldens {
        let formatted = cue::format(&text, &cue_style(&text));
        let formatted = formatted.unwrap_or_else(|error| panic!("{}: {error}", path.display()));
        expect_file![format!("{}.expected", path.display())].assert_eq(&formatted);
    }
}

#[test]
fn cue_files_end_in_one_line_feed_and_have_no_byte_order_mark() {
    let cases = [
        ("", "\n"),
        ("\n\n", "\n"),
        ("// a", "// a\n"),
        ("\n\na: 1\n\n\n", "a: 1\n"),
        ("\u{feff}// a\na: 1", "// a\na: 1\n"),
        (
            "a: 1 // b\r\n\r\nc: \"\"\"\r\n d\r\n \"\"\"\r\n",
            "a: 1 // b\n\nc: \"\"\"\n\td\n\t\"\"\"\n",
        ),
        ("a: '''\r\n \\(b)\r\n '''\r\n", "a: '''\n \\(b)\n '''\n"),
    ];
    for (text, expected) in cases {
        assert_eq!(cue::format(text, &cue::Style::default()).unwrap(), expected);
    }
}

#[test]
fn cue_is_refused_if_it_is_newer_than_its_module() {
    let (text, mut style) = ("a: [\n\t1\n\t2\n]\n", cue::Style::default());
    assert_eq!(cue::format(text, &style).unwrap(), text);
    style.language_version = Some("v0.16.0".parse().unwrap());
    let Err(Error::Syntax(error)) = cue::format(text, &style) else { panic!("it is not refused") };
    assert_eq!(error.code, tercet_syntax::codes::CUE_VERSION);
}

#[test]
fn the_goldens_keep_all_that_always_holds() {
    let valid = GOLDENS.iter().filter(|it| exercise_formatters(&it.text, it.language) > 0);
    assert_eq!(valid.count(), GOLDENS.len());
}

#[test]
fn the_deepest_cue_is_formatted_on_a_small_stack() {
    let shapes = [NESTED_SHAPES, CHAINED_SHAPES, FLAT_SHAPES].concat();
    let own = [Shape(Language::Cue, "a: «-»b"), Shape(Language::Cue, "«a: {\"b\": »1«}»")];
    for shape in shapes.into_iter().filter(|shape| shape.0 == Language::Cue).chain(own) {
        on_small_stack(shape.1, || {
            // A comment at the end makes the output differ, so that it is checked too.
            let text = shape.repeated(1000) + "// c";
            for style in ["", "// simplify"].map(cue_style) {
                assert!(cue::format(&text, &style).is_ok(), "{shape:?}");
            }
        });
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn comments_and_line_ends_between_any_two_tokens(golden: Index, seed: u64, count in 1..24usize) {
        let Sample { text, language, .. } = golden.get(&GOLDENS);
        exercise_formatters(&with_comments_and_line_ends(text, *language, seed, count), *language);
    }

    #[test]
    fn disturbed_spacing(golden: Index, seed: u64) {
        let Sample { text, language, .. } = golden.get(&GOLDENS);
        exercise_formatters(&with_spacing_disturbed(text, *language, seed), *language);
    }

    #[test]
    fn edits_turn_any_text_into_any_other(old in "[ab,é \r\n]{0,200}", new in "[ab,è \r\n]{0,200}") {
        let edits = tercet_format::edits(&old, &new);
        prop_assert_eq!(tercet_syntax::apply_edits(&old, edits), Ok(new));
    }
}
