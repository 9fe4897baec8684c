//! CUE's scopes and imports. A name is matched with what declares it; its value is for `tercet-eval`.
//!
//! ```
//! use tercet_resolve::cue::BindingKind;
//! use tercet_resolve::{MemoryFileSystem, Options, Resolver};
//!
//! let files = MemoryFileSystem::from_iter([
//!     ("/a.cue", "package p\nport: 80"),
//!     ("/b.cue", "package p\nurl: \"http://host:\\(port)\""),
//! ]);
//! let scopes = Resolver::new(files, Options::default()).cue_scopes("/b.cue");
//! let port = scopes.binding_at("/b.cue", 30.into()).unwrap();
//! assert_eq!((port.name.as_str(), port.kind), ("port", BindingKind::Field));
//! assert_eq!(&*port.declarations[0].file, std::path::Path::new("/a.cue"));
//! ```

mod attributes;
pub(crate) mod build;
mod condition;
mod conventions;
mod embed;
mod glob;
mod import_path;
mod imports;
mod member;
mod module;
mod module_file;
mod package;
mod rules;
mod scopes;
mod spelling;
mod tags;
mod tree;

pub(crate) use imports::STANDARD_LIBRARY;
pub(crate) use package::packages;
pub(crate) use rules::Cue;
pub use scopes::FileNames;
pub use scopes::{Binding, BindingKind, Scopes};
pub(crate) use scopes::{predeclared_names, scopes};

pub use crate::model::Location;

// For `tercet-eval`.
#[doc(hidden)]
pub use {
    attributes::header_faults,
    embed::Embed,
    glob::Glob,
    scopes::Predeclared,
    tags::{Tag, TagType},
};

// For `tercet-registry`.
#[doc(hidden)]
pub use {
    condition::Condition,
    import_path::{ImportPath, is_registry_name, is_windows_device},
};
