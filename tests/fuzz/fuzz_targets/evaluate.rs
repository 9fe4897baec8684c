//! The evaluator, from CUE text to each format.

#![no_main]

use serde::de::IgnoredAny;
use tercet_eval::{Format, Limits, Value, with_threads};

fn small_limits() -> Limits {
    let mut limits = Limits::default();
    limits.depth = 100;
    limits.steps = 20_000;
    limits.memory = 4 << 20;
    limits
}

fn evaluate(text: &str) {
    let Ok(value) = Value::from_text(text) else { return };
    let value = value.with_limits(small_limits());
    if let Ok(json) = value.to_json() {
        assert!(serde_json::from_str::<IgnoredAny>(&json).is_ok(), "{json}");
    }
    // Only a panic or a hang is a find here.
    let _ = value.to_cue();
    let _ = value.encode(Format::Yaml);
    let _ = value.encode(Format::Toml);
}

libfuzzer_sys::fuzz_target!(|text: &str| with_threads(1, || evaluate(text)).unwrap());
