//! Sets of CUE's basic types.

use std::fmt;
use std::ops::{BitAnd, BitOr};

/// The basic types that a value may have. A concrete value has one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Kinds(u8);

const NAMES: [&str; 8] = ["null", "bool", "int", "float", "string", "bytes", "list", "struct"];

impl Kinds {
    /// `_|_`
    pub const NONE: Kinds = Kinds(0);
    /// `null`
    pub const NULL: Kinds = Kinds(1);
    /// `bool`
    pub const BOOL: Kinds = Kinds(2);
    /// `int`
    pub const INT: Kinds = Kinds(4);
    /// `float`
    pub const FLOAT: Kinds = Kinds(8);
    /// `number`
    pub const NUMBER: Kinds = Kinds(12);
    /// `string`
    pub const STRING: Kinds = Kinds(16);
    /// `bytes`
    pub const BYTES: Kinds = Kinds(32);
    /// `[...]`
    pub const LIST: Kinds = Kinds(64);
    /// `{...}`
    pub const STRUCT: Kinds = Kinds(128);
    /// `_`
    pub const ANY: Kinds = Kinds(255);

    pub(crate) const TEXT: Kinds = Kinds(48);

    /// Whether the two share a type.
    pub fn meets(self, other: Kinds) -> bool {
        self.0 & other.0 != 0
    }

    pub(crate) fn less(self, other: Kinds) -> Kinds {
        Kinds(self.0 & !other.0)
    }

    /// A number for sorting sets of kinds.
    pub(crate) fn bits(self) -> u8 {
        self.0
    }
}

/// [`Kinds::ANY`]
impl Default for Kinds {
    fn default() -> Self {
        Kinds::ANY
    }
}

impl BitAnd for Kinds {
    type Output = Kinds;

    fn bitand(self, other: Kinds) -> Kinds {
        Kinds(self.0 & other.0)
    }
}

impl BitOr for Kinds {
    type Output = Kinds;

    fn bitor(self, other: Kinds) -> Kinds {
        Kinds(self.0 | other.0)
    }
}

impl fmt::Display for Kinds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<_> = NAMES
            .iter()
            .zip(0..)
            .filter(|(_, bit)| self.0 >> bit & 1 == 1)
            .map(|(name, _)| *name)
            .collect();
        match *self {
            Kinds::ANY => f.pad("_"),
            Kinds::NONE => f.pad("_|_"),
            _ => f.pad(&names.join(" | ").replace("int | float", "number")),
        }
    }
}
