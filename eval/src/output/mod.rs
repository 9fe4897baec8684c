//! JSON, and errors in words. These read values, which know nothing of how they are shown.

pub(crate) mod describe;
pub(crate) mod json;
pub(crate) mod report;
