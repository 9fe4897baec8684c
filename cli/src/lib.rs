//! The `tercet` command. It holds flags, walking, threads and rendering, and no language rule.
//!
//! It is a library only so that a program can be this command [with lint rules of its own](run_with_rules).

mod args;
mod commands;
mod console;
mod file_list;
mod git;
mod heap;
mod interrupts;
mod render;
mod session;

use std::io::ErrorKind;
use std::process::ExitCode;

use tercet_lint::{Linter, Rule};

use console::Console;

/// The manual's Rust examples.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/library.md")]
struct Manual;

/// How a run ends, from best to worst. The number is the exit status.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Verdict {
    #[default]
    Clean = 0,
    ErrorsFound = 1,
    CouldNotRun = 2,
}

/// Why a command stopped before its end.
enum Failure {
    Output(std::io::Error),
    /// One line. A line end in it, as in a file's name, is escaped when it is shown.
    Message(String),
    /// A message that may have several lines, and whose maker has escaped the names in it.
    Lines(String),
}

impl From<std::io::Error> for Failure {
    fn from(error: std::io::Error) -> Self {
        Failure::Output(error)
    }
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Failure::Message(message)
    }
}

impl From<tercet_analysis::Cancelled> for Failure {
    fn from(cancelled: tercet_analysis::Cancelled) -> Self {
        Failure::Message(cancelled.to_string())
    }
}

type Outcome = Result<(), Failure>;

/// Runs the command on this process's arguments, with `rules` beside Tercet's own. It is all that a `main` needs to call.
pub fn run_with_rules(rules: impl IntoIterator<Item = Rule>) -> ExitCode {
    let cli = args::parse_or_exit();
    let mut console = Console::new(&cli.common);
    let outcome = commands::run(cli, Linter::new().with_rules(rules), &mut console)
        .and_then(|()| Ok(console.flush()?));
    match outcome {
        Ok(()) => {}
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => {}
        Err(Failure::Output(error)) => console.fail(&format!("cannot write the output: {error}")),
        Err(Failure::Message(message)) => console.fail(&message),
        Err(Failure::Lines(message)) => console.fail_in_lines(&message),
    }
    ExitCode::from(console.verdict() as u8)
}
