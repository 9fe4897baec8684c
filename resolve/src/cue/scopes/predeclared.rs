//! The names that the language declares.

use tercet_syntax::cue::Version;

/// What a name that the language declares stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Predeclared {
    /// `_`
    Top,
    /// `bool`
    Bool,
    /// `string`
    String,
    /// `bytes`
    Bytes,
    /// `number`
    Number,
    /// `int`
    Int,
    /// `uint`
    Uint,
    /// `rune`
    Rune,
    /// `int8` and the like, with the number of bits.
    Signed(u32),
    /// `uint8` and the like, with the number of bits.
    Unsigned(u32),
    /// `float`
    Float,
    /// `float32`
    Float32,
    /// `float64`
    Float64,
    /// `self`, the nearest struct or list around the name.
    Enclosing,
    /// A function, such as `len`.
    Function,
    /// A function for `cue`'s own use, such as `__closeAll`.
    Internal,
}

/// Each of these also has a form with `__` before it.
const NAMES: &[(&str, Predeclared)] = &[
    ("string", Predeclared::String),
    ("bytes", Predeclared::Bytes),
    ("bool", Predeclared::Bool),
    ("int", Predeclared::Int),
    ("float", Predeclared::Float),
    ("number", Predeclared::Number),
    ("error", Predeclared::Function),
    ("len", Predeclared::Function),
    ("close", Predeclared::Function),
    ("matchIf", Predeclared::Function),
    ("matchN", Predeclared::Function),
    ("and", Predeclared::Function),
    ("or", Predeclared::Function),
    ("div", Predeclared::Function),
    ("mod", Predeclared::Function),
    ("quo", Predeclared::Function),
    ("rem", Predeclared::Function),
    ("self", Predeclared::Enclosing),
    ("rune", Predeclared::Rune),
    ("int8", Predeclared::Signed(8)),
    ("int16", Predeclared::Signed(16)),
    ("int32", Predeclared::Signed(32)),
    ("int64", Predeclared::Signed(64)),
    ("int128", Predeclared::Signed(128)),
    ("uint", Predeclared::Uint),
    ("uint8", Predeclared::Unsigned(8)),
    ("uint16", Predeclared::Unsigned(16)),
    ("uint32", Predeclared::Unsigned(32)),
    ("uint64", Predeclared::Unsigned(64)),
    ("uint128", Predeclared::Unsigned(128)),
    ("float32", Predeclared::Float32),
    ("float64", Predeclared::Float64),
];

impl Predeclared {
    /// What `name` stands for in the newest language, with every experiment on.
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "_" | "__no_sharing" => Some(Predeclared::Top),
            "__closeAll" | "__reclose" | "__test_experiment" => Some(Predeclared::Internal),
            _ => {
                let bare = name.strip_prefix("__").unwrap_or(name);
                NAMES.iter().find(|(own, _)| *own == bare).map(|&(_, meaning)| meaning)
            }
        }
    }

    /// Whether it is a type, and so never concrete.
    pub(super) fn is_type(self) -> bool {
        !matches!(self, Predeclared::Enclosing | Predeclared::Function | Predeclared::Internal)
    }
}

/// The names that may be suggested.
pub(crate) fn names<'n>() -> impl Iterator<Item = &'n str> {
    NAMES.iter().map(|&(name, _)| name)
}

/// Whether a field of the package takes the place of the predeclared `name`, if there is such a field.
pub(super) fn can_be_hidden(name: &str) -> bool {
    !name.starts_with('_')
}

/// The language version that brought a name, if some that `cue` still reads lack it.
pub(super) fn added_in(name: &str) -> Option<Version> {
    matches!(name, "error" | "__error").then_some(Version::new(0, 14))
}
