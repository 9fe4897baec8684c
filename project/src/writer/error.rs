//! Why a write failed, and how its message names a file.

use std::fmt;
use std::io;
use std::path::Path;

use crate::escape::{not_a_command, printable};

/// Why a write was refused, or failed. The message says what, if anything, is left changed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WriteError(String);

impl WriteError {
    pub(super) fn new(message: impl ToString) -> Self {
        WriteError(message.to_string())
    }

    pub(super) fn changed_meanwhile(path: &Path) -> Self {
        WriteError(format!("{} has changed since it was read", shown(path)))
    }

    pub(super) fn with_nothing_changed(self) -> Self {
        WriteError(format!("{self}; nothing was changed"))
    }
}

impl fmt::Display for WriteError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for WriteError {}

/// For `map_err`: `cannot VERB PATH: CAUSE`.
pub(super) fn cannot(verb: &str, path: &Path) -> impl Fn(io::Error) -> WriteError + Copy {
    move |error| WriteError(format!("cannot {verb} {}: {error}", shown(path)))
}

/// `path` from the working directory if it lies below that, and on one line whatever its name holds.
pub(super) fn shown(path: &Path) -> String {
    let here = std::env::current_dir().unwrap_or_default();
    let below = path.strip_prefix(here).ok().filter(|rest| !rest.as_os_str().is_empty());
    not_a_command(printable(&below.unwrap_or(path).to_string_lossy())).into_owned()
}
