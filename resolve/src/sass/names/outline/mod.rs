//! What one file declares and uses, as a flat list of steps in the order of evaluation. It knows no other
//! file. The list is flat so that no nesting of blocks, calls and imports takes any of the thread's stack.

mod calculation;
mod file;
mod lower;
mod name;
mod placement;
mod reflection;
mod signature;
mod steps;
mod writer;

pub(super) use calculation::Calculation;
pub(super) use file::outline;
pub(in crate::sass) use file::{parsed_for_outline, prepare};
pub use name::BindingKind;
pub(super) use name::{Key, Name, Reference};
pub(super) use placement::{Block, Place};
pub(super) use signature::{Rest, Signature};
pub(super) use steps::{Assignment, Call, Carried, Forward, Interface, Load, Op, Outline, Use};
