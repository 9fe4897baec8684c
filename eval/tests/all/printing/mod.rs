//! What `eval` and `export --out cue` print.

mod data;
mod round_trip;
mod schemas;
