//! Calls every generated accessor of a node, by lists that the generator writes.

use tercet_syntax::rowan::{GreenNode, SyntaxNode};
use tercet_syntax::{Any, AnyKind};

/// An accessor's name, and the index among its node's children of each child that it gives.
pub type Answer = (&'static str, Vec<usize>);

/// Takes a language, then each type with its accessors of nodes and its accessors of tokens.
macro_rules! accessors {
    ($language:ident::$grammar:ident; $($name:ident [$($node:ident)*] [$($token:ident)*])*) => {
        use tercet_syntax::AstNode;
        use tercet_syntax::$language::{$grammar, ast};

        pub(super) fn call(green: super::GreenNode) -> Vec<super::Answer> {
            let node = super::SyntaxNode::<$grammar>::new_root(green);
            $(if let Some(typed) = ast::$name::cast(node.clone()) {
                return vec![
                    $((
                        stringify!($node),
                        typed.$node().into_iter().map(|child| child.syntax().index()).collect(),
                    ),)*
                    $((
                        stringify!($token),
                        typed.$token().into_iter().map(|child| child.index()).collect(),
                    ),)*
                ];
            })*
            Vec::new()
        }
    };
}

#[path = "generated/cue.rs"]
mod cue;
#[path = "generated/dart.rs"]
mod dart;
#[path = "generated/sass.rs"]
mod sass;

/// What each accessor of `node` gives.
pub fn call_accessors(node: &SyntaxNode<Any>) -> Vec<Answer> {
    let green: GreenNode = node.green().to_owned();
    match node.kind() {
        AnyKind::Dart(_) => dart::call(green),
        AnyKind::Sass(_) => sass::call(green),
        _ => cue::call(green),
    }
}
