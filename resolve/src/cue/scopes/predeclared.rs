//! The names that the language declares.

use tercet_syntax::cue::Version;

pub(super) const NAMES: &[&str] = &[
    "string", "bytes", "bool", "int", "float", "number", "error", "len", "close", "matchIf",
    "matchN", "and", "or", "div", "mod", "quo", "rem", "self", "rune", "int8", "int16", "int32",
    "int64", "int128", "uint", "uint8", "uint16", "uint32", "uint64", "uint128", "float32",
    "float64",
];

/// The names that exist only with `__` before them.
const INTERNAL: &[&str] = &["closeAll", "reclose", "no_sharing", "test_experiment"];

/// Each name also has a form with `__` before it, which no field can hide.
pub(super) fn contains(name: &str) -> bool {
    match name.strip_prefix("__") {
        Some(bare) => NAMES.contains(&bare) || INTERNAL.contains(&bare),
        None => NAMES.contains(&name),
    }
}

/// The language version that brought a name, if some that `cue` still reads lack it.
pub(super) fn added_in(name: &str) -> Option<Version> {
    matches!(name, "error" | "__error").then_some(Version::new(0, 14))
}

/// `self` needs `@experiment(aliasv2)`.
pub(super) fn is_self(name: &str) -> bool {
    matches!(name, "self" | "__self")
}
