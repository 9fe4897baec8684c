//! Finds a builtin by its name.

use super::crypto::{ed25519, hmac, md5, sha1, sha256, sha512};
use super::encoding::{base64, csv, hex, json, toml, yaml};
use super::math::bits;
use super::signature::Builtin;
use super::text::{tabwriter, template};
use super::{
    html, list, math, net, path, predeclared, regexp, strconv, strings, structs, time, uuid,
};

/// A package's functions, and its members that are written in CUE.
fn members(package: &str) -> (&'static [Builtin], &'static str) {
    match package {
        "" => (predeclared::FUNCTIONS, ""),
        "crypto/ed25519" => (ed25519::FUNCTIONS, ed25519::SOURCE),
        "crypto/hmac" => (hmac::FUNCTIONS, hmac::SOURCE),
        "crypto/md5" => (md5::FUNCTIONS, md5::SOURCE),
        "crypto/sha1" => (sha1::FUNCTIONS, sha1::SOURCE),
        "crypto/sha256" => (sha256::FUNCTIONS, sha256::SOURCE),
        "crypto/sha512" => (sha512::FUNCTIONS, sha512::SOURCE),
        "encoding/base64" => (base64::FUNCTIONS, ""),
        "encoding/csv" => (csv::FUNCTIONS, ""),
        "encoding/hex" => (hex::FUNCTIONS, ""),
        "encoding/json" => (json::FUNCTIONS, ""),
        "encoding/toml" => (toml::FUNCTIONS, ""),
        "encoding/yaml" => (yaml::FUNCTIONS, ""),
        "html" => (html::FUNCTIONS, ""),
        "list" => (list::FUNCTIONS, list::SOURCE),
        "math" => (math::FUNCTIONS, math::SOURCE),
        "math/bits" => (bits::FUNCTIONS, ""),
        "net" => (net::FUNCTIONS, net::SOURCE),
        "path" => (path::FUNCTIONS, path::SOURCE),
        "regexp" => (regexp::FUNCTIONS, ""),
        "strconv" => (strconv::FUNCTIONS, strconv::SOURCE),
        "strings" => (strings::FUNCTIONS, ""),
        "struct" => (structs::FUNCTIONS, ""),
        "text/tabwriter" => (tabwriter::FUNCTIONS, ""),
        "text/template" => (template::FUNCTIONS, ""),
        "time" => (time::FUNCTIONS, time::SOURCE),
        "uuid" => (uuid::FUNCTIONS, uuid::SOURCE),
        _ => (&[], ""),
    }
}

impl Builtin {
    /// The path that it is imported by, unless it is predeclared.
    pub(crate) fn package(&self) -> Option<String> {
        let (name, member) = self.name.split_once('.')?;
        let paths =
            ["", "encoding/", "crypto/", "math/", "text/"].map(|folder| format!("{folder}{name}"));
        paths.into_iter().find(|path| find(path, member).is_some())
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
