//! Dart's typed AST: a view of the tree with an accessor for each child.
//!
//! An accessor gives `None` where the child is optional, or where a broken file lacks it.

#[path = "../generated/nodes.rs"]
mod nodes;
mod strings;
mod uri;

pub use super::shorthand::ShorthandKind;
pub use nodes::*;
pub use strings::StringPart;

use super::{SyntaxKind, Version};
use crate::{AstNode, Kind};

impl SourceFile {
    /// The language version that a `// @dart = x.y` comment before all code selects.
    pub fn version_override(&self) -> Option<Version> {
        let tokens = std::iter::successors(self.syntax().first_token(), |it| it.next_token());
        tokens
            .take_while(|it| it.kind().is_trivia() || it.kind() == SyntaxKind::SCRIPT_TAG)
            .find_map(|comment| Version::from_comment(comment.text()))
    }
}

impl Name {
    /// The name as it is written.
    pub fn text(&self) -> &str {
        crate::ast::first_token_text(self.syntax())
    }
}

impl NameRef {
    /// The name as it is written.
    pub fn text(&self) -> &str {
        crate::ast::first_token_text(self.syntax())
    }
}

impl DottedName {
    /// The parts joined by dots, without the white space and comments between them.
    pub fn text(&self) -> String {
        self.parts().map(|part| part.text().to_owned()).collect::<Vec<_>>().join(".")
    }
}
