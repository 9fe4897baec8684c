//! `.dart_tool/package_config.json`, which `pub get` writes.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::{Deserialize, Deserializer, de};
use tercet_syntax::Diagnostic;
use tercet_syntax::dart::Version;

use super::package::{Config, Package};
use crate::model::{paths, range_in};
use crate::project::manifests::{json, manifest_error};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an object with `configVersion` and `packages`")]
struct File {
    #[serde(rename = "configVersion", deserialize_with = "supported_version")]
    _version: (),
    packages: Vec<Entry>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an object with `name` and `rootUri`")]
struct Entry {
    name: String,
    root_uri: String,
    #[serde(default)]
    package_uri: String,
    #[serde(default, deserialize_with = "language_version")]
    language_version: Option<Version>,
}

fn supported_version<'de, D: Deserializer<'de>>(input: D) -> Result<(), D::Error> {
    match u64::deserialize(input)? {
        ..=2 => Ok(()),
        newer => {
            Err(de::Error::custom(format!("`configVersion` is {newer}, and the newest known is 2")))
        }
    }
}

fn language_version<'de, D: Deserializer<'de>>(input: D) -> Result<Option<Version>, D::Error> {
    String::deserialize(input)?.parse().map(Some).map_err(de::Error::custom)
}

pub(super) fn parse(text: &str, path: &Path) -> Result<Config, Box<Diagnostic>> {
    let file: File = json(text)?;
    let fault = |name: &str, fault: &str| {
        let start = text.rfind(&format!("\"{name}\"")).unwrap_or(0);
        Err(manifest_error(
            range_in(text, start..start + name.len() + 2),
            format!("the package `{name}` {fault}"),
        ))
    };
    let mut config = Config { path: path.to_owned(), ..Config::default() };
    for Entry { name, root_uri, package_uri, language_version: version } in file.packages {
        let is_allowed = |c: char| c.is_ascii_alphanumeric() || "-._~!$&'()*+,;=@".contains(c);
        if !name.chars().all(is_allowed) || name.chars().all(|c| c == '.') {
            return fault(&name, "has a name that cannot stand in a URI");
        }
        if root_uri.contains(['?', '#']) || root_uri.starts_with("package:") {
            return fault(
                &name,
                "has a `rootUri` with a query, a fragment or the scheme `package`",
            );
        }
        let package = directory(paths::directory(path), &root_uri).and_then(|root| {
            Some(Arc::new(Package {
                name: name.clone(),
                lib: directory(&root, &package_uri)?,
                root,
                version,
            }))
        });
        if let Some(package) = &package {
            if !package.lib.starts_with(&package.root) {
                return fault(&name, "has a `packageUri` outside its root");
            }
            if let Some(other) = config.by_root.insert(package.root.clone().into(), package.clone())
            {
                return fault(&name, &format!("has the same root as `{}`", other.name));
            }
        }
        if config.by_name.insert(name.clone(), package).is_some() {
            return fault(&name, "is listed twice");
        }
    }
    let around = |inner: &Package| {
        paths::ancestors(&inner.root).skip(1).find_map(|it| config.by_root.get(it.as_os_str()))
    };
    let nested = config.by_root.values().filter_map(|inner| Some((inner, around(inner)?)));
    match nested
        .filter(|(inner, outer)| outer.lib.starts_with(&inner.root))
        .min_by_key(|(inner, _)| &inner.name)
    {
        Some((inner, outer)) => {
            fault(&outer.name, &format!("has its `packageUri` within the root of `{}`", inner.name))
        }
        None => Ok(config),
    }
}

/// The directory that `uri` names from `base`, if it is on this machine.
fn directory(base: &Path, uri: &str) -> Option<PathBuf> {
    match paths::split_scheme(uri) {
        Some(_) => paths::from_file_url(base, uri),
        None => Some(paths::follow_url_path(base, uri)),
    }
}
