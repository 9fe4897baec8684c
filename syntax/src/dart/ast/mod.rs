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

use crate::AstNode;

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
