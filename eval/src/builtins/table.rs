//! Finds a builtin by its name.

use super::crypto::{ed25519, hmac, md5, sha1, sha256, sha512};
use super::encoding::{base64, csv, hex, json, toml, yaml};
use super::math::bits;
use super::signature::{Builtin, Call, Returned};
use super::text::{tabwriter, template};
use super::unsupported::unsupported;
use super::{
    html, list, math, net, path, predeclared, regexp, strconv, strings, structs, time, uuid,
};
use crate::unify::{Function, Library, Missing};

/// Each package's import path, its functions, and its members that are written in CUE.
static PACKAGES: &[(&str, &[Builtin], &str)] = &[
    ("", predeclared::FUNCTIONS, ""),
    ("crypto/ed25519", ed25519::FUNCTIONS, ed25519::SOURCE),
    ("crypto/hmac", hmac::FUNCTIONS, hmac::SOURCE),
    ("crypto/md5", md5::FUNCTIONS, md5::SOURCE),
    ("crypto/sha1", sha1::FUNCTIONS, sha1::SOURCE),
    ("crypto/sha256", sha256::FUNCTIONS, sha256::SOURCE),
    ("crypto/sha512", sha512::FUNCTIONS, sha512::SOURCE),
    ("encoding/base64", base64::FUNCTIONS, ""),
    ("encoding/csv", csv::FUNCTIONS, ""),
    ("encoding/hex", hex::FUNCTIONS, ""),
    ("encoding/json", json::FUNCTIONS, ""),
    ("encoding/toml", toml::FUNCTIONS, ""),
    ("encoding/yaml", yaml::FUNCTIONS, ""),
    ("html", html::FUNCTIONS, ""),
    ("list", list::FUNCTIONS, list::SOURCE),
    ("math", math::FUNCTIONS, math::SOURCE),
    ("math/bits", bits::FUNCTIONS, ""),
    ("net", net::FUNCTIONS, net::SOURCE),
    ("path", path::FUNCTIONS, path::SOURCE),
    ("regexp", regexp::FUNCTIONS, ""),
    ("strconv", strconv::FUNCTIONS, strconv::SOURCE),
    ("strings", strings::FUNCTIONS, ""),
    ("struct", structs::FUNCTIONS, ""),
    ("text/tabwriter", tabwriter::FUNCTIONS, ""),
    ("text/template", template::FUNCTIONS, ""),
    ("time", time::FUNCTIONS, time::SOURCE),
    ("uuid", uuid::FUNCTIONS, uuid::SOURCE),
];

pub(crate) struct StandardLibrary;

impl Library for StandardLibrary {
    fn find(&self, package: &str, name: &str) -> Result<Function, Missing> {
        let is_named = |builtin: &Builtin| {
            let before = builtin.signature.name.strip_suffix(name);
            before.is_some_and(|before| before.is_empty() || before.ends_with('.'))
        };
        let Some(((_, functions, _), number)) =
            PACKAGES.iter().zip(0..).find(|(it, _)| it.0 == package)
        else {
            return Err(unsupported(package).map_or(Missing::Member, Missing::Package));
        };
        let (builtin, index) =
            functions.iter().zip(0..).find(|(it, _)| is_named(it)).ok_or(Missing::Member)?;
        Ok(Function { signature: &builtin.signature, address: (number, index) })
    }

    fn run<'e>(&self, call: &Call<'_, 'e>) -> Returned<'e> {
        let (package, index) = call.builtin.address;
        let (path, functions, _) = PACKAGES[usize::from(package)];
        if !path.is_empty() && !call.is_validator {
            call.check_lists()?;
        }
        (functions[usize::from(index)].run)(call)
    }
}

/// The name of each member of a standard package, and whether it is a function.
pub fn standard_members(package: &str) -> Vec<(&'static str, bool)> {
    let Some((_, functions, source)) = PACKAGES.iter().find(|it| it.0 == package) else {
        return Vec::new();
    };
    let functions = functions.iter().filter_map(|it| it.signature.name.rsplit('.').next());
    let labels = source.lines().filter_map(|line| Some(line.split_once(':')?.0.trim()));
    let constants = labels.filter(|it| it.starts_with(char::is_uppercase));
    functions.map(|name| (name, true)).chain(constants.map(|name| (name, false))).collect()
}

/// The members of a standard package that are written in CUE.
pub(crate) fn source_of(package: &str) -> &'static str {
    PACKAGES.iter().find(|it| it.0 == package).map_or("", |&(.., source)| source)
}
