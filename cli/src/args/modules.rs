//! The flags of `tercet mod`.

use clap::{Args, Subcommand};

#[derive(Args)]
pub(crate) struct ModArgs {
    #[command(subcommand)]
    pub(crate) command: ModCommand,
    /// Give up on a server that is silent for this long [default: 20]
    #[arg(long, global = true, value_name = "SECONDS", value_parser = clap::value_parser!(u16).range(1..))]
    pub(crate) timeout: Option<u16>,
}

#[derive(Subcommand)]
pub(crate) enum ModCommand {
    /// Fetch what cue.mod/module.cue requires into cue's cache
    Download,
    /// Make cue.mod/module.cue require just what the module imports, and fetch that
    Tidy {
        /// Change no file of the module, and exit 1 if it is not tidy
        #[arg(long)]
        check: bool,
        /// Tidy only cue.mod/local-module.cue, as when no registry has a replaced module
        #[arg(long)]
        local_only: bool,
    },
}
