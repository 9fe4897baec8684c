//! What a repository shows of how its stylesheets are built.
//!
//! The build is *known* if nothing in the repository could add a load path, an alias or text beyond what the
//! conventions understand. One [`Script`] makes it unknown, since a script is only searched and never run. An
//! error then needs proof: see `inference` for loads, and `names/unloaded` for names.

mod load_paths;
mod scripts;
mod survey;

pub(super) use load_paths::load_path_lists;
pub(super) use scripts::{Script, configured_root, scripts};
pub(super) use survey::{Survey, unknown_build};
