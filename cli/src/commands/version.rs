//! `tercet version`

use std::io::Write;

use crate::Outcome;
use crate::console::Console;

/// The release of `cue` whose results Tercet gives.
const CUE_VERSION: &str = "v0.17.1";

/// Laid out as by `cue version`, for the scripts that read that.
pub(super) fn run(console: &mut Console) -> Outcome {
    let own = env!("CARGO_PKG_VERSION");
    Ok(writeln!(console.out, "tercet version v{own}\n\nCUE language version {CUE_VERSION}")?)
}
