//! The rules on which file may import which, in any language.

mod graph;

mod boundary;
mod cycle;

pub(crate) const ALL: &[crate::Rule] = &[boundary::RULE, cycle::RULE];
