//! Sass's rules, and what they share.

mod built_in;
mod effects;
mod modules;
mod rules;
mod usage;

pub(crate) use rules::ALL as RULES;

/// What nearly every rule needs.
mod prelude {
    pub(super) use tercet_syntax::sass::SyntaxKind::*;
    pub(super) use tercet_syntax::sass::{SyntaxNode, SyntaxToken, ast};
    pub(super) use tercet_syntax::{
        AstNode, Diagnostic, Kind, NodeExt, NodeOrToken, TextEdit, TextRange,
    };

    pub(super) use crate::tree::*;
    pub(super) use crate::{Context, rule};

    pub(super) fn arguments_of(call: &SyntaxNode) -> Vec<SyntaxNode> {
        call.child(ARGUMENTS).iter().flat_map(SyntaxNode::children).collect()
    }

    /// The node of the file that is being linted.
    pub(super) fn root(cx: &Context) -> Option<SyntaxNode> {
        Some(cx.parse().downcast()?.syntax())
    }
}
