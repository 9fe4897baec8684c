//! The form that trees are lowered to. It owns all that it holds, and threads can share it.

mod declarations;
mod expr;
mod facts;
mod label;
mod literals;
mod lower;
mod predeclared;
mod references;
mod scopes;
mod structs;

pub(crate) use declarations::*;
pub(crate) use expr::*;
pub(crate) use label::Label;
pub(crate) use lower::{Imported, Lowerer};
pub(crate) use references::{FreeReference, FreeReferences};
