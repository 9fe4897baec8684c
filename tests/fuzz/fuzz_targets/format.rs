#![no_main]

use tercet_tests::LANGUAGES;
use tercet_tests::formatting::exercise_formatters;

libfuzzer_sys::fuzz_target!(|text: &str| {
    for language in LANGUAGES {
        exercise_formatters(text, language);
    }
});
