//! The packages under `text/`.

pub(super) mod tabwriter;
pub(super) mod template;
