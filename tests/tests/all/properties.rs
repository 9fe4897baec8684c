//! Seeded property tests: every invariant holds of any text. `PROPTEST_CASES` makes a longer run.

use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use tercet_syntax::{Language, Options, tokenize};
use tercet_tests::{LANGUAGES, Sample, exercise, golden_folder, samples};

static GOLDENS: LazyLock<Vec<Sample>> =
    LazyLock::new(|| samples(["dart", "sass", "cue"].map(|name| golden_folder().join(name))));

/// Each golden's language and the texts of its tokens.
static TOKENS: LazyLock<Vec<(Language, Vec<&str>)>> = LazyLock::new(|| {
    let split = |Sample { language, text, .. }: &'static Sample| {
        let tokens = tokenize(text, *language, &Options::default());
        (*language, tokens.into_iter().map(|(_, range)| &text[range]).collect())
    };
    GOLDENS.iter().map(split).collect()
});

pub(crate) fn seeded() -> ProptestConfig {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1);
    ProptestConfig { rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_characters(text in r#"(\PC|[\x00-\x7f]|[\n\r\t "'\\$#{}()/*@:;\u{feff}]){0,60}"#) {
        exercise(&text, &LANGUAGES);
    }

    /// Tokens of a golden are deleted, or replaced with others of it.
    #[test]
    fn nearly_valid_files(golden in select(&**TOKENS), edits in any::<[(Index, Option<Index>); 2]>()) {
        let (language, mut tokens) = golden;
        for (place, source) in edits {
            *place.get_mut(&mut tokens) = source.map_or("", |source| tokens[source.index(tokens.len())]);
            exercise(&tokens.concat(), &[language]);
        }
    }

    #[test]
    fn files_cut_short(golden in select(&**TOKENS), end in any::<Index>()) {
        let characters: Vec<_> = golden.1.concat().chars().collect();
        exercise(&String::from_iter(&characters[..end.index(characters.len())]), &[golden.0]);
    }

    /// Among the invariants is that each comment has exactly one owner.
    #[test]
    fn comments_anywhere(
        golden in select(&**TOKENS),
        comments in prop::collection::vec((any::<Index>(), select(&["/* a */", "// b\n", "\n/// c\n", "\n\n// d\n\n"][..])), 1..12),
    ) {
        let (language, mut tokens) = golden;
        for (place, comment) in comments {
            tokens.insert(place.index(tokens.len() + 1), comment);
        }
        exercise(&tokens.concat(), &[language]);
    }
}

/// What the fuzzers have found, cut down.
#[test]
fn finds() {
    // The comma starts an error node, and the comment was given to a node outside it.
    exercise("import a , /* b */ c {}", &[Language::Dart]);
}
