//! What each identifier refers to, within a file and across its package.

mod bindings;
mod declare;
mod expressions;
mod fields;
mod file;
mod lints;
mod names;
mod package;
mod predeclared;
mod walk;

pub use bindings::{Binding, Scopes};
pub use file::BindingKind;
pub use names::FileNames;
pub(super) use package::check;
pub(crate) use package::scopes;
pub use predeclared::Predeclared;
pub(crate) use predeclared::names as predeclared_names;
