//! JSON, CUE, and errors in words. These read values, which know nothing of how they are shown.

pub(crate) mod cue;
pub(crate) mod describe;
pub(crate) mod json;
mod messages;
pub(crate) mod meter;
pub(crate) mod report;
