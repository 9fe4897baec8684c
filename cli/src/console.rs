//! The two output streams, and the verdict so far.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};

use clap::ColorChoice;

use crate::Verdict;
use crate::args::Common;
use crate::render::escape::printable;

pub(crate) struct Console {
    pub(crate) out: BufWriter<Stdout>,
    /// Whether standard output is a terminal.
    pub(crate) is_terminal: bool,
    pub(crate) colours_out: bool,
    pub(crate) colours_err: bool,
    verdict: Verdict,
}

impl Console {
    pub(crate) fn new(common: &Common) -> Self {
        let is_refused = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
            || std::env::var_os("TERM").is_some_and(|name| name == "dumb");
        let colours = |is_terminal: bool| match common.color {
            ColorChoice::Always => true,
            ColorChoice::Never => false,
            ColorChoice::Auto => is_terminal && !is_refused,
        };
        Console {
            out: BufWriter::with_capacity(1 << 16, io::stdout()),
            is_terminal: io::stdout().is_terminal(),
            colours_out: colours(io::stdout().is_terminal()),
            colours_err: colours(io::stderr().is_terminal()),
            verdict: Verdict::Clean,
        }
    }

    pub(crate) fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// Makes the verdict at least this bad.
    pub(crate) fn judge(&mut self, verdict: Verdict) {
        self.verdict = self.verdict.max(verdict);
    }

    pub(crate) fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    /// Empties the screen, if there is one.
    pub(crate) fn clear(&mut self) -> io::Result<()> {
        if self.is_terminal { self.out.write_all(b"\x1b[2J\x1b[H") } else { Ok(()) }
    }

    /// Writes to standard error, after the results so far. A failure to do so stops nothing.
    pub(crate) fn aside(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.flush()?;
        let _ = io::stderr().write_all(bytes);
        Ok(())
    }

    /// Writes a line to standard error.
    pub(crate) fn summary(&mut self, line: &str) -> io::Result<()> {
        self.aside(format!("{}\n", printable(line)).as_bytes())
    }

    /// Says why the job, or a part of it, could not be done.
    pub(crate) fn fail(&mut self, message: &str) {
        self.fail_in_lines(&printable(message));
    }

    /// [`fail`](Self::fail) for a message whose line ends are its own.
    pub(crate) fn fail_in_lines(&mut self, message: &str) {
        self.judge(Verdict::CouldNotRun);
        let _ = self.flush();
        let lines: Vec<_> = message.split('\n').map(printable).collect();
        let _ = writeln!(io::stderr(), "error: {}", lines.join("\n"));
    }
}

/// `1 file`, `2 files`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
