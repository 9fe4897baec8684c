//! The public face: it picks the language, remembers results and finds loops.

mod api;
mod check;
mod cue_build;
mod cycles;
mod dart_names;
mod engine;
mod languages;
mod linting;
mod loader;
mod reach;
mod references;
mod sass_names;
mod sources;
mod visible;

pub use api::Resolver;
pub use cue_build::CueBuild;
pub(crate) use cycles::imports as imports_of;
pub(crate) use engine::Engine;
pub(crate) use languages::Languages;
pub(crate) use reach::{Reached, reach, reach_with_references};
