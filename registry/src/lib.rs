//! Not an offered library: only the `tercet` command uses it, and its API may change in any release.
//!
//! It brings CUE's modules from OCI registries into `cue`'s cache, and tidies `module.cue`. It is the only crate
//! that opens a connection, and it prints nothing.
//!
//! | To | Call |
//! |---|---|
//! | fetch what a module requires | [`download`] |
//! | make a module's requirements match its imports | [`tidy`], then [`Tidied::write`] |
//! | ask whether they match | [`check_tidy`] |

mod archive;
mod auth;
mod cache;
mod digest;
mod download;
mod error;
mod http;
mod load;
mod main_module;
mod module_file;
mod names;
mod oci;
mod parallel;
mod routing;
mod settings;
mod store;
mod tidy;
mod version;

pub use download::download;
pub use error::{Error, ErrorKind};
pub use main_module::MainModule;
pub use settings::{Event, Settings};
pub use store::Store;
pub use tidy::{Files, Tidied, check_tidy, tidy};
