//! The commands of `cue` that Tercet lacks.

use clap::error::{ContextKind, ErrorKind};

/// A better error in place of `error`, if that is about one of `cue`'s commands.
pub(crate) fn lacking_command(error: &clap::Error) -> Option<clap::Error> {
    let command = error.get(ContextKind::InvalidSubcommand)?.to_string();
    let message = match &*command {
        "cmd" | "def" | "exp" | "fix" | "get" | "import" | "login" | "refactor" | "trim" => {
            format!("`{command}` is a command of `cue`, and not of Tercet; run `cue {command}`\n")
        }
        "lsp" | "mod" => format!("Tercet does not have the command `{command}`\n"),
        _ => return None,
    };
    Some(clap::Error::raw(ErrorKind::InvalidSubcommand, message))
}
