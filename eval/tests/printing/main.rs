//! What `eval` and `export --out cue` print.

#[allow(dead_code, reason = "the stated outcomes are for the test of programs")]
#[path = "../cases/mod.rs"]
mod cases;
mod data;
mod round_trip;
mod schemas;
