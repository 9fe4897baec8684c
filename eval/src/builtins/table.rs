//! Finds a builtin by its name.

use super::signature::Builtin;
use super::{list, math, predeclared, strings, structs};

/// The predeclared functions have an empty `package`.
pub(crate) fn find(package: &str, name: &str) -> Option<&'static Builtin> {
    let members = match package {
        "" => predeclared::FUNCTIONS,
        "encoding/json" => super::encoding_json::FUNCTIONS,
        "encoding/toml" => super::encoding_toml::FUNCTIONS,
        "encoding/yaml" => super::encoding_yaml::FUNCTIONS,
        "list" => list::FUNCTIONS,
        "math" => math::FUNCTIONS,
        "strings" => strings::FUNCTIONS,
        "struct" => structs::FUNCTIONS,
        _ => &[],
    };
    members.iter().find(|builtin| builtin.name.rsplit('.').next() == Some(name))
}

/// The members of a standard package that are written in CUE.
pub(crate) fn source_of(package: &str) -> &'static str {
    if package == "list" { list::SOURCE } else { "" }
}
