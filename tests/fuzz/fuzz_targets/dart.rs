#![no_main]

use tercet_syntax::Language;

libfuzzer_sys::fuzz_target!(|text: &str| tercet_tests::exercise(text, &[Language::Dart]));
