#![no_main]

use tercet_eval::Format;

libfuzzer_sys::fuzz_target!(|text: &str| tercet_tests::exercise_data(text, Format::Toml));
