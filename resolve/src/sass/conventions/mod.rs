//! The tools around Sass, one a file. Those that find files are asked only once Sass's own search has failed.

mod angular;
mod bundlers;
pub(super) mod committed;
pub(super) mod components;
mod frameworks;
pub(super) mod injection;
pub(super) mod npm;
pub(super) mod old_compilers;
pub(super) mod plain_css;
pub(super) mod postcss;
pub(super) mod rails;
pub(super) mod rails_names;
pub(super) mod samples;
pub(super) mod sass_builder;
pub(super) mod sites;
pub(super) mod surroundings;
mod tsconfig;
