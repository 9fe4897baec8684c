//! The codes that a caller has selected or ignored.

use tercet_syntax::{Code, Diagnostic};

/// Each entry is a code, or an area such as `sass`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Selection {
    pub(crate) selected: Vec<String>,
    pub(crate) ignored: Vec<String>,
}

fn lists(entries: &[String], code: Code) -> bool {
    let area = || code.name().split('/').next();
    entries.iter().any(|entry| entry == code.name() || Some(entry.trim_end_matches('/')) == area())
}

impl Selection {
    /// Whether the rule is to run, unless that is left to the project.
    pub(crate) fn enables(&self, code: Code) -> Option<bool> {
        match lists(&self.ignored, code) {
            true => Some(false),
            false => (!self.selected.is_empty()).then(|| lists(&self.selected, code)),
        }
    }

    /// An error is kept though it is not selected, since a file that does not build must not look clean.
    pub(crate) fn keeps(&self, found: &Diagnostic) -> bool {
        self.enables(found.code) != Some(false)
            || found.is_error() && !lists(&self.ignored, found.code)
    }
}
