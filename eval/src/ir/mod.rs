//! The form that trees are lowered to. It owns all that it holds, and threads can share it.

mod declarations;
mod environments;
mod expr;
mod facts;
mod label;
mod literals;
mod lower;
mod predeclared;
mod references;
mod structs;

pub(crate) use declarations::*;
pub(crate) use environments::Imported;
pub(crate) use expr::*;
pub(crate) use label::Label;
pub(crate) use lower::Lowerer;
pub(crate) use references::FreeReference;
