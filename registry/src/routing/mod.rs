//! Which registry has a module, and under what name: `CUE_REGISTRY`, as `cue help registryconfig` describes it.

mod address;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use serde::Deserialize;

pub(crate) use address::{Address, Host};

use crate::digest::sha256_hex;
use crate::error::{Error, Result};
use crate::names::check_path;

const DEFAULT_REGISTRY: &str = "registry.cue.works";

/// A route for each prefix of module paths. The empty prefix is always among them.
pub(crate) struct Routes(BTreeMap<String, Route>);

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Configuration {
    module_registries: BTreeMap<String, Route>,
    default_registry: Option<Route>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
struct Route {
    /// `None` for `none`.
    #[serde(deserialize_with = "address")]
    registry: Option<Address>,
    #[serde(default)]
    path_encoding: PathEncoding,
    #[serde(default)]
    prefix_for_tags: String,
    #[serde(default)]
    strip_prefix: bool,
}

#[derive(Default, Deserialize, PartialEq)]
#[serde(rename_all = "camelCase")]
enum PathEncoding {
    #[default]
    Path,
    HashAsRepo,
    HashAsTag,
}

/// Where the releases of one module path are.
#[derive(Clone)]
pub(crate) struct Location {
    pub(crate) host: Host,
    pub(crate) repository: String,
    /// What stands before the version in a release's tag.
    pub(crate) tag_prefix: String,
}

fn address<'d, D: serde::Deserializer<'d>>(from: D) -> Result<Option<Address>, D::Error> {
    Address::parse(&String::deserialize(from)?).map_err(serde::de::Error::custom)
}

impl Route {
    fn to(registry: &str) -> Result<Self, String> {
        Ok(Route { registry: Address::parse(registry)?, ..Route::default() })
    }

    fn check(&self) -> Result<(), String> {
        let prefix = &self.prefix_for_tags;
        let is_tag = prefix.len() <= 128
            && !prefix.starts_with(['.', '-'])
            && prefix.chars().all(|c| c.is_ascii_alphanumeric() || "._-".contains(c));
        let lacks_repository = self.registry.as_ref().is_some_and(|it| it.repository.is_empty());
        if !is_tag {
            Err(format!("`{prefix}` cannot begin a tag"))
        } else if self.strip_prefix && self.path_encoding != PathEncoding::Path {
            Err("`stripPrefix` needs the `pathEncoding` \"path\"".into())
        } else if lacks_repository
            && (self.strip_prefix || self.path_encoding != PathEncoding::Path)
        {
            Err("`stripPrefix` and hashes need a repository after the registry's host".into())
        } else {
            Ok(())
        }
    }
}

impl Configuration {
    /// `example.com=registry.example/modules,other.example`
    fn of_list(list: &str) -> Result<Self, String> {
        // A password may have a `,` or a `=`, so no part of the list can be quoted.
        address::refuse_login(list)?;
        let mut all = Configuration::default();
        for item in list.split(',').filter(|_| !list.is_empty()) {
            let (prefix, earlier) = match item.split_once('=') {
                Some((prefix, registry)) => {
                    (prefix, all.module_registries.insert(prefix.to_owned(), Route::to(registry)?))
                }
                None => ("*", all.default_registry.replace(Route::to(item)?)),
            };
            if earlier.is_some() {
                return Err(format!("two registries are given for the modules `{prefix}`"));
            }
        }
        Ok(all)
    }

    fn of_cue(text: &str, name: &str) -> Result<Self, String> {
        let data = tercet_eval::Value::from_text(text).and_then(|it| it.deserialize());
        let data = data.map_err(|error| error.to_string().replace("/text.cue", name))?;
        serde_json::from_value(data).map_err(|error| format!("{name}: {error}"))
    }
}

impl Routes {
    /// `setting` is the value of `CUE_REGISTRY`.
    pub(crate) fn parse(setting: &str) -> Result<Self> {
        match setting.split_once(':') {
            Some(("file", path)) => std::fs::read_to_string(path)
                .map_err(|error| format!("cannot read {path}: {error}"))
                .and_then(|text| Configuration::of_cue(&text, path)),
            Some(("inline", text)) => Configuration::of_cue(text, "inline"),
            Some(("simple", list)) => Configuration::of_list(list),
            _ => Configuration::of_list(setting),
        }
        .and_then(Routes::new)
        .map_err(|cause| Error::failed(format!("CUE_REGISTRY is not valid: {cause}")))
    }

    fn new(configuration: Configuration) -> Result<Self, String> {
        let Configuration { module_registries: mut routes, default_registry } = configuration;
        routes.keys().try_for_each(|prefix| check_path(prefix))?;
        routes.insert(
            String::new(),
            default_registry.map_or_else(|| Route::to(DEFAULT_REGISTRY), Ok)?,
        );
        routes.values().try_for_each(Route::check)?;
        let mut schemes = BTreeMap::new();
        for Address { host, .. } in routes.values().filter_map(|it| it.registry.as_ref()) {
            if *schemes.entry(&host.name).or_insert(host.url.scheme()) != host.url.scheme() {
                return Err(format!("{} is given both as secure and as insecure", host.name));
            }
        }
        Ok(Routes(routes))
    }

    /// `None` if the registry for the module's `path` is `none`.
    pub(crate) fn locate(&self, path: &str) -> Option<Location> {
        let prefixes = std::iter::successors(Some(path), |it| Some(it.rsplit_once('/')?.0));
        let (prefix, route) = prefixes.chain([""]).find_map(|it| self.0.get_key_value(it))?;
        let Address { host, repository } = route.registry.as_ref()?;
        let hash = sha256_hex(path.as_bytes());
        let (below, in_tag) = match route.path_encoding {
            PathEncoding::Path if route.strip_prefix => {
                (path[prefix.len()..].trim_start_matches('/'), None)
            }
            PathEncoding::Path => (path, None),
            PathEncoding::HashAsRepo => (&*hash, None),
            PathEncoding::HashAsTag => ("", Some(format!("{hash}-"))),
        };
        Some(Location {
            host: host.clone(),
            repository: format!("{repository}/{below}").trim_matches('/').to_owned(),
            tag_prefix: route.prefix_for_tags.clone() + &in_tag.unwrap_or_default(),
        })
    }
}
