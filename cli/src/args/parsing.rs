//! Reads the command line.

use std::ffi::OsString;

use clap::error::{ContextKind, ContextValue};
use clap::{Args, CommandFactory, FromArgMatches, Parser};

use super::cue::lacking_flag;
use super::cue_commands::lacking_command;
use super::{Cli, Common, LanguageFlags};
use crate::render::escape::printable;

/// This process's arguments. It exits after printing the help, the version or an error.
pub(crate) fn parse_or_exit() -> Cli {
    let words: Vec<OsString> = std::env::args_os().collect();
    parse_first_command(&words).unwrap_or_else(|| {
        Cli::try_parse_from(&words).unwrap_or_else(|error| {
            let better = lacking_flag(&error).or_else(|| lacking_command(&error));
            better.unwrap_or_else(|| with_printable_arguments(error)).exit()
        })
    })
}

/// Parses a valid line that starts with a command, as if there were no other command. clap copies each common flag
/// into every command that it knows, which would take a sixth of a small `export`'s time.
fn parse_first_command(words: &[OsString]) -> Option<Cli> {
    let command = Cli::command().find_subcommand(words.get(1)?)?.clone();
    let top = LanguageFlags::augment_args(Common::augment_args(clap::Command::new("tercet")));
    let mut matches = top.subcommand(command).try_get_matches_from(words).ok()?;
    Cli::from_arg_matches_mut(&mut matches).ok()
}

/// The error quotes an argument, which a shell may have made of a file's name.
fn with_printable_arguments(mut error: clap::Error) -> clap::Error {
    let escaped = |(kind, value): (ContextKind, &ContextValue)| match value {
        ContextValue::String(text) => {
            Some((kind, printable(text).into_owned())).filter(|it| it.1 != *text)
        }
        _ => None,
    };
    for (kind, text) in error.context().filter_map(escaped).collect::<Vec<_>>() {
        error.insert(kind, ContextValue::String(text));
        // A tip repeats the argument as it was given.
        error.remove(ContextKind::Suggested);
    }
    error
}
