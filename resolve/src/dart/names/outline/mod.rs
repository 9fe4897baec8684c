//! Reduces a file to an [`Outline`]: its directives, its declarations, and the names that it does not bind itself.
//!
//! One walk of the flat tree does it, and settles all that needs no other file: locals, labels, and most rules
//! of constructors. The tree is then dropped.

mod clashes;
mod classes;
mod constructors;
mod cursor;
mod declarations;
mod directives;
mod docs;
mod expressions;
mod file;
mod functions;
mod integers;
mod kind;
mod locals;
mod model;
mod names;
mod patterns;
mod signature;
mod statements;
mod symbols;
mod walker;

pub(super) use file::{detailed_outline, fingerprint, outline, outline_of};
pub use kind::BindingKind;
pub(super) use model::{
    Combinator, Declaration, Directive, Flags, Outline, Receiver, Reference, Relation, Role,
    Selection, Site, Supertype, TypeBody,
};
pub(super) use signature::Signature;
pub(super) use symbols::{Ident, Symbol, UNNAMED, is_private};
