//! Finds a builtin by its name.

use super::encoding::{base64, csv, hex};
use super::signature::Builtin;
use super::{
    list, math, net, path, predeclared, regexp, strconv, strings, structs, time, };

/// A package's functions, and its members that are written in CUE.
fn members(package: &str) -> (&'static [Builtin], &'static str) {
    match package {
        "" => (predeclared::FUNCTIONS, ""),
        "encoding/base64" => (base64::FUNCTIONS, ""),
        "encoding/csv" => (csv::FUNCTIONS, ""),
        "encoding/hex" => (hex::FUNCTIONS, ""),
        "list" => (list::FUNCTIONS, list::SOURCE),
        "math" => (math::FUNCTIONS, ""),
        "net" => (net::FUNCTIONS, net::SOURCE),
        "path" => (path::FUNCTIONS, path::SOURCE),
        "regexp" => (regexp::FUNCTIONS, ""),
        "strconv" => (strconv::FUNCTIONS, strconv::SOURCE),
        "strings" => (strings::FUNCTIONS, ""),
        "struct" => (structs::FUNCTIONS, ""),
        "time" => (time::FUNCTIONS, time::SOURCE),
        _ => (&[], ""),
    }
}

/// The predeclared functions have an empty `package`.
pub(crate) fn find(package: &str, name: &str) -> Option<&'static Builtin> {
    let is_named = |builtin: &&Builtin| {
        builtin
            .name
            .strip_suffix(name)
            .is_some_and(|before| before.is_empty() || before.ends_with('.'))
    };
    let (functions, _) = members(package);
    functions.iter().find(is_named)
}

/// The members of a standard package that are written in CUE.
pub(crate) fn source_of(package: &str) -> &'static str {
    let (_, source) = members(package);
    source
}
