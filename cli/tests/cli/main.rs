//! Runs the `tercet` binary as a user would.

mod cue_flags;
mod docs;
mod fmt;
mod graph;
mod inputs;
mod lint;
mod lsp;
#[cfg(feature = "registry")]
mod modules;
mod names;
mod output;
mod packages;
mod project;
mod recover;
mod references;
mod rewrite;
mod safety;
mod values;
mod watch;
