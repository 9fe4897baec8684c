//! The tools around CUE, one a file.

pub(super) mod vet;
