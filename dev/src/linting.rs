//! What the comparisons of the linter with `dart analyze` and with Dart Sass share.

use std::fmt;
use std::path::Path;
use std::process::Command;

use crate::Result;

/// How one rule's findings compare with those of the official tool.
#[derive(Default)]
pub(crate) struct Agreement {
    found: usize,
    missed: usize,
    only_ours: usize,
}

impl Agreement {
    /// Counts one place, and names the difference if the two tools differ there.
    pub(crate) fn count(&mut self, is_theirs: bool, is_ours: bool) -> Option<&'static str> {
        let (counter, difference) = match (is_theirs, is_ours) {
            (true, true) => (&mut self.found, None),
            (true, false) => (&mut self.missed, Some("missed")),
            (false, _) => (&mut self.only_ours, Some("only ours")),
        };
        *counter += 1;
        difference
    }

    /// `None` if the official tool has no finding of the rule.
    pub(crate) fn share_found(&self) -> Option<f64> {
        let theirs = self.found + self.missed;
        (theirs > 0).then(|| self.found as f64 / theirs as f64)
    }
}

impl fmt::Display for Agreement {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Agreement { found, missed, only_ours } = self;
        write!(f, "{found:5} of {:5} found, and {only_ours} only ours", found + missed)
    }
}

/// Applies the safe fixes in `directory`, and fails if a second run would change anything.
pub(crate) fn fix_twice(tercet: &Path, directory: &Path) -> Result {
    let fix = |flag| -> Result<_> {
        let mut command = Command::new(std::path::absolute(tercet)?);
        Ok(command.args(["check", "--lint", "--fix", flag, "."]).current_dir(directory).output()?)
    };
    let messages = String::from_utf8(fix("--statistics")?.stderr)?;
    let summary = messages.lines().find(|line| line.starts_with("fixed "));
    println!("{}", summary.ok_or(format!("`--fix` failed: {messages}"))?);
    let again = fix("--diff")?;
    if !String::from_utf8(again.stderr)?.contains("would fix 0 findings") {
        return Err(format!("a second run changes:\n{}", String::from_utf8(again.stdout)?).into());
    }
    println!("a second run changes nothing");
    Ok(())
}
