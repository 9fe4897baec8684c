//! The flags of `tercet recover`.

use std::path::PathBuf;

use clap::{ArgGroup, Args, ValueHint};

#[derive(Args)]
#[command(group = ArgGroup::new("direction").args(["finish", "undo"]).conflicts_with("forget"))]
pub(crate) struct RecoverArgs {
    /// The project, or a directory in it
    #[arg(default_value = ".", value_hint = ValueHint::DirPath)]
    pub(crate) path: PathBuf,
    /// Make the rest of the change, and keep the edits made since
    #[arg(long)]
    pub(crate) finish: bool,
    /// Take the change back, and keep the edits made since
    #[arg(long)]
    pub(crate) undo: bool,
    /// Leave the files as they are, and drop the record of the change
    #[arg(long)]
    pub(crate) forget: bool,
    /// With --finish or --undo: go on even if some files have to be left as they are
    #[arg(long, requires = "direction", conflicts_with = "forget")]
    pub(crate) force: bool,
    /// With --finish or --undo: write nothing, and print each line that would change
    #[arg(long, requires = "direction")]
    pub(crate) diff: bool,
}
