//! A tree as indented text.

use std::fmt;

use rowan::{NodeOrToken, SyntaxNode, WalkEvent};

use crate::{Grammar, Kind};

/// Shows a tree with a line for each node (`KIND@start..end`) and each token
/// (`KIND@start..end "text"`). Unlike rowan's `{:#?}`, it cuts no token short.
pub fn dump<G: Grammar>(node: &SyntaxNode<G>) -> impl fmt::Display + use<G> {
    Dump(node.clone())
}

struct Dump<G: Grammar>(SyntaxNode<G>);

impl<G: Grammar> fmt::Display for Dump<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut indentation = String::new();
        for event in self.0.preorder_with_tokens() {
            match event {
                WalkEvent::Enter(element) => {
                    write!(f, "{indentation}{}@{:?}", element.kind().name(), element.text_range())?;
                    match element {
                        NodeOrToken::Node(_) => writeln!(f)?,
                        NodeOrToken::Token(token) => writeln!(f, " {:?}", token.text())?,
                    }
                    indentation += "  ";
                }
                WalkEvent::Leave(_) => indentation.truncate(indentation.len() - 2),
            }
        }
        Ok(())
    }
}
