//! What a run can record of each name that it meets.

use tercet_syntax::SmolStr;

use super::module::Origin;
use super::outline::BindingKind;
use crate::model::Location;

#[derive(Default)]
pub(super) struct Links {
    pub(super) all: Vec<Link>,
    /// The members that may be used with no name in sight: by `meta.module-variables`, or by a load that was
    /// not followed.
    pub(super) enumerated: Vec<Origin>,
}

pub(super) struct Link {
    pub(super) place: Location,
    pub(super) name: SmolStr,
    pub(super) kind: BindingKind,
    pub(super) role: Role,
    /// `None` if nothing that the run knows declares it.
    pub(super) target: Option<Origin>,
}

#[derive(Clone, Copy, PartialEq)]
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
