//! Why a text was not formatted.

use std::fmt;

use tercet_syntax::{Diagnostic, FlatTree, TextRange};

use crate::codes;

/// Why a text was not formatted. Every range is in the text that was given.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The text has syntax errors, of which this is the first.
    Syntax(Box<Diagnostic>),
    /// The output would lose this comment, repeat it, or move it past another.
    LostComment(TextRange),
    /// The output would lose or change this token.
    LostToken(TextRange),
}

impl Error {
    /// The place in the text.
    pub fn range(&self) -> TextRange {
        match self {
            Error::Syntax(diagnostic) => diagnostic.range,
            Error::LostComment(range) | Error::LostToken(range) => *range,
        }
    }

    /// The error as a diagnostic, to be shown beside the parser's.
    pub fn to_diagnostic(&self) -> Diagnostic {
        let (code, message) = match self {
            Error::Syntax(diagnostic) => return (**diagnostic).clone(),
            Error::LostComment(_) => {
                (codes::LOST_COMMENT, "formatting would lose or misplace this comment")
            }
            Error::LostToken(_) => (codes::LOST_TOKEN, "formatting would change the code here"),
        };
        Diagnostic::error(code, self.range(), message)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_diagnostic().message)
    }
}

impl std::error::Error for Error {}

/// Refuses a tree with a syntax error. Any other tree matches its grammar file, node by node.
pub(crate) fn require_valid<K>(tree: &FlatTree<K>) -> Result<(), Error> {
    match tree.diagnostics().iter().find(|diagnostic| diagnostic.is_error()) {
        Some(error) => Err(Error::Syntax(Box::new(error.clone()))),
        None => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use tercet_syntax::{Options, cue};

    use super::*;

    #[test]
    fn the_first_syntax_error_is_given_with_its_place() {
        assert_eq!(require_valid(&cue::parse_flat("a: 1", &Options::default())), Ok(()));
        let error = require_valid(&cue::parse_flat("a: )\nb: )", &Options::default())).unwrap_err();
        assert_eq!(error.to_diagnostic().code, tercet_syntax::codes::EXPECTED);
        assert_eq!(error.range().start(), 3.into());
    }
}
