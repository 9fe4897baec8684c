//! `.dart_tool/package_config.json`, which `pub get` writes.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Deserializer, de};
use tercet_syntax::Diagnostic;
use tercet_syntax::dart::Version;

use super::package::{Package, Packages};
use crate::model::paths;
use crate::project::manifests::json;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an object with `configVersion` and `packages`")]
struct Config {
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

pub(super) fn parse(text: &str, path: &Path, root: &Path) -> Result<Packages, Box<Diagnostic>> {
    let config: Config = json(text)?;
    let mut packages = Packages::new(root, Some(path.to_owned()));
    for Entry { name, root_uri, package_uri, language_version: version } in config.packages {
        let package = directory(paths::directory(path), &root_uri).and_then(|root| {
            Some(Package {
                name: name.clone(),
                lib: directory(&root, &package_uri)?,
                root,
                version,
            })
        });
        packages.add(&name, package);
    }
    Ok(packages)
}

/// The directory that `uri` names from `base`, if it is on this machine.
fn directory(base: &Path, uri: &str) -> Option<PathBuf> {
    match paths::split_scheme(uri) {
        Some(_) => paths::from_file_url(base, uri),
        None => Some(paths::follow_url_path(base, uri)),
    }
}
