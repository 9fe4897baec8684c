//! What a run can record of each name that it meets.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};
use tercet_syntax::SmolStr;

use super::module::Origin;
use super::outline::BindingKind;
use crate::model::Location;

/// Each is kept once, though the run of every entry that imports a library meets all of its names again.
#[derive(Default)]
pub(super) struct Links {
    pub(super) all: IndexSet<Link, FxBuildHasher>,
    /// The members that may be used with no name in sight: by `meta.module-variables`, or by a load that was
    /// not followed.
    pub(super) enumerated: FxHashSet<Origin>,
}

#[derive(PartialEq, Eq)]
pub(super) struct Link {
    pub(super) place: Location,
    pub(super) name: SmolStr,
    pub(super) kind: BindingKind,
    pub(super) role: Role,
    /// `None` if nothing that the run knows declares it.
    pub(super) target: Option<Origin>,
}

/// By the bytes of its paths, which hash much faster than their components.
impl std::hash::Hash for Link {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        let target = self.target.as_ref().and_then(|origin| match origin {
            Origin::Declared(place) => Some(place.file.as_os_str()),
            Origin::BuiltIn(..) => None,
        });
        (self.place.file.as_os_str(), self.place.range, target).hash(state);
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// It declares, assigns or defines again.
    Declaration {
        is_top_level: bool,
    },
    Use,
    /// A use that does not need its target: a callable's of itself, or one in `show` or `hide`.
    Mention,
    /// A use that may be of nothing in Sass: a call of a CSS function, or a name in a string.
    Attempt,
}
