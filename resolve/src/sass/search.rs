//! "Loading an import": where a URL is looked for, and in what order.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::files::{Found, bare_name};
use super::importer::{Answer, Request};
use super::packages;
use crate::fs::FileType;
use crate::model::suggest::{Names, nearest};
use crate::model::{ImportKind, Status, Target, paths};

const BUILT_IN_MODULES: [&str; 7] = ["color", "list", "map", "math", "meta", "selector", "string"];

/// One place to look: a URL's path, from a directory.
struct Place<'r> {
    base: &'r Path,
    url: PathBuf,
    is_aliased: bool,
}

impl<'r> Request<'r> {
    pub(super) fn resolve(self) -> Target {
        if let Some(module) = self.url.strip_prefix("sass:") {
            return self.built_in(module);
        }
        let mut answers = self.importers.iter().map(|importer| importer.load(&self));
        match answers.find(|answer| *answer != Answer::Pass) {
            None | Some(Answer::Pass) => self.search(),
            Some(Answer::Search(url)) => Request { url: &url, ..self }.search(),
            Some(Answer::External(url)) => Target::other(Status::External, Some(url)),
            Some(Answer::NotFound(reason)) => self.not_found().with_notes([reason]),
            Some(Answer::File(path)) => self.exactly(self.project.absolute(path)),
        }
    }

    fn built_in(self, module: &str) -> Target {
        let is_known = BUILT_IN_MODULES.contains(&module);
        let advice = match nearest(module, BUILT_IN_MODULES) {
            _ if is_known && self.kind != ImportKind::Import => {
                return Target::other(Status::Builtin, Some(self.url.to_owned()));
            }
            _ if is_known => Some("a built-in module is loaded with `@use`".to_owned()),
            near => near.map(|near| format!("did you mean `sass:{near}`?")),
        };
        self.not_found().with_uri(self.url.to_owned()).with_notes(advice)
    }

    fn search(self) -> Target {
        let scheme = paths::split_scheme(self.url).filter(|(scheme, _)| scheme.len() > 1);
        let external = || Target::other(Status::External, Some(self.url.to_owned()));
        let path = self.url.split(['?', '#']).next().unwrap_or_default();
        let mut places = self.aliased(path);
        match scheme.as_ref().map(|(scheme, rest)| (&**scheme, *rest)) {
            Some(("pkg", rest)) if places.is_empty() => return packages::resolve(self, rest),
            Some(("http" | "https", _)) => return external(),
            Some(("file", _)) => match paths::from_file_url(&self.unit.path, path) {
                Some(url) => places.push(Place { base: &self.unit.path, url, is_aliased: false }),
                None => return external(),
            },
            Some(_) => {}
            None if path.starts_with("//") => return external(),
            None => {
                let options = self.unit.options();
                let load_paths = options.load_paths.iter().chain(&options.fallback_load_paths);
                places.insert(0, self.place(paths::directory(&self.unit.path), path));
                places.extend(load_paths.map(|base| self.place(base, path)));
            }
        }
        let mut results = places.iter().map(|place| self.look_in(place)).enumerate();
        let (tried, target) = match results.find(|(_, found)| *found != Ok(None)) {
            Some((index, found)) => (index + 1, self.target(found)),
            None => (places.len(), self.not_found().with_notes(self.advice(&places))),
        };
        target.with_searched(places.into_iter().take(tried).map(|place| place.url))
    }

    fn place(self, base: &'r Path, path: &str) -> Place<'r> {
        let is_windows_path = paths::split_scheme(path).is_some();
        let url = if is_windows_path {
            paths::absolute(base, Path::new(path))
        } else {
            paths::follow_url_path(base, path)
        };
        Place { base, url, is_aliased: false }
    }

    /// A prefix that ends in a letter or digit matches only a whole name.
    fn aliased(self, path: &str) -> Vec<Place<'r>> {
        let matching = self.unit.options().aliases.iter().filter_map(|(prefix, directory)| {
            let rest = path.strip_prefix(prefix)?;
            let is_whole = !prefix.ends_with(char::is_alphanumeric)
                || rest.is_empty()
                || rest.starts_with('/');
            is_whole.then(|| Place {
                is_aliased: true,
                ..self.place(directory, rest.trim_start_matches('/'))
            })
        });
        matching.collect()
    }

    fn look_in(self, place: &Place<'r>) -> Found {
        let probe = self.probe(place.base);
        let names_directory =
            self.url.ends_with('/') || matches!(self.url.rsplit('/').next(), Some("." | ".."));
        match if names_directory { probe.index(&place.url) } else { probe.resolve(&place.url) }? {
            // To a bundler, `~bootstrap` is what that package's manifest says.
            None if place.is_aliased => Ok(packages::entry(self.project, &place.url)),
            found => Ok(found),
        }
    }

    fn advice(self, places: &[Place]) -> Vec<String> {
        let mut looked: Vec<_> = places.iter().map(|place| self.shown(&place.url)).collect();
        looked.dedup();
        let looked = match looked.is_empty() {
            true => "nothing handles this URL's scheme".to_owned(),
            false => format!(
                "looked for {}, with and without `_`, as a file and as a directory",
                looked.join(", ")
            ),
        };
        let hint = match places.iter().find_map(|place| self.near_name(&place.url)) {
            Some(near) => Some(near),
            None if self.url.starts_with('~') => {
                Some("for a bundler's `~`, set the alias `~=node_modules/`".to_owned())
            }
            None => None,
        };
        [looked].into_iter().chain(hint).collect()
    }

    /// A remark on the first name in `url` that is not there, if a near one is.
    fn near_name(self, url: &Path) -> Option<String> {
        let (directory, missing) = self.project.files.first_missing(url)?;
        let wanted = bare_name(missing.to_str()?);
        let (names, special) = &*self.project.remember(directory, |project, directory| {
            let listing = project.files.listing(directory);
            let is_special =
                |name: &&str| listing.file_type(name.as_ref()) == Some(FileType::Other);
            let special: Vec<_> = listing.names().filter(is_special).map(str::to_owned).collect();
            Arc::new((Names::new(listing.names().map(bare_name)), special))
        });
        if let Some(special) = special.iter().find(|name| bare_name(name) == wanted) {
            return Some(format!("`{special}` is a dangling link, or no regular file"));
        }
        let near = names.nearest(wanted).filter(|&near| near != wanted)?;
        let only_case = near.to_lowercase() == wanted.to_lowercase();
        Some(format!(
            "did you mean `{near}`?{}",
            if only_case { " It differs in letter case." } else { "" }
        ))
    }
}
