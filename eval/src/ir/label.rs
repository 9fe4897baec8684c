//! The names of fields.

use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};

use tercet_syntax::SmolStr;
use tercet_syntax::cue::ast::LabelKind;

/// A label knows its sort, so `_h` is not `"_h"`, and a hidden one knows its package.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Label {
    /// First, so that comparing two different labels ends at once.
    pub(super) hash: u64,
    pub(crate) kind: LabelKind,
    package: u32,
    pub(crate) name: SmolStr,
}

impl Label {
    pub(crate) fn regular(name: &str) -> Self {
        Label::new(name, LabelKind::Regular, 0)
    }

    pub(crate) fn identifier(name: &str, package: u32) -> Self {
        let kind = LabelKind::of_identifier(name);
        Label::new(name, kind, if name.starts_with('_') { package } else { 0 })
    }

    fn new(name: &str, kind: LabelKind, package: u32) -> Self {
        Label { hash: rustc_hash::FxBuildHasher.hash_one(name), kind, package, name: name.into() }
    }

    pub(crate) fn is_regular(&self) -> bool {
        self.kind == LabelKind::Regular
    }

    pub(crate) fn is_definition(&self) -> bool {
        matches!(self.kind, LabelKind::Definition | LabelKind::HiddenDefinition)
    }
}

impl Hash for Label {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.hash);
    }
}

/// As in a path: quoted unless it reads as the same identifier.
impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_identifier = self.name.starts_with(|c: char| c.is_alphabetic() || c == '$')
            && self.name.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '$'));
        if is_identifier || !self.is_regular() {
            f.write_str(&self.name)
        } else {
            write!(f, "{:?}", self.name.as_str())
        }
    }
}
