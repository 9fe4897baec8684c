//! The commands of `cue` that Tercet lacks.

use clap::error::{ContextKind, ErrorKind};

/// A better error in place of `error`, if that is about one of `cue`'s commands.
pub(crate) fn lacking_command(error: &clap::Error) -> Option<clap::Error> {
    let command = error.get(ContextKind::InvalidSubcommand)?.to_string();
    let is_in_mod =
        error.get(ContextKind::Usage).is_some_and(|it| it.to_string().contains(" mod "));
    let message = match &*command {
        "edit" | "fix" | "get" | "init" | "mirror" | "publish" | "registry" | "rename"
        | "resolve"
            if is_in_mod =>
        {
            format!(
                "`mod {command}` is a command of `cue`, and not of Tercet; run `cue mod {command}`\n"
            )
        }
        "cmd" | "def" | "exp" | "fix" | "get" | "import" | "login" | "refactor" | "trim" => {
            format!("`{command}` is a command of `cue`, and not of Tercet; run `cue {command}`\n")
        }
        "mod" if !cfg!(feature = "registry") => {
            "this Tercet was built without the feature `registry`, so it lacks `mod`\n".into()
        }
        _ => return None,
    };
    Some(clap::Error::raw(ErrorKind::InvalidSubcommand, message))
}
