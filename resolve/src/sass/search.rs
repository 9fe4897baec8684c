//! "Loading an import": where a URL is looked for, and in what order.

use super::base::Place;
use super::importer::{Answer, Request};
use super::{advice, fallback, packages};
use crate::model::suggest::nearest;
use crate::model::{Anchor, ImportKind, Status, Target, paths};

const BUILT_IN_MODULES: [&str; 7] = ["color", "list", "map", "math", "meta", "selector", "string"];

impl Request<'_> {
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

    fn in_package(self, specifier: &str) -> Target {
        let (target, (name, subpath)) =
            (packages::resolve(self, specifier), packages::split_name(specifier));
        let may_be_unbuilt = target.is_not_found() && self.unit.follows_conventions();
        may_be_unbuilt.then(|| fallback::unbuilt(self, name, subpath)).flatten().unwrap_or(target)
    }

    pub(super) fn search(self) -> Target {
        let scheme = paths::split_scheme(self.url).filter(|(scheme, _)| scheme.len() > 1);
        let (options, path) = (self.unit.options(), self.path());
        let mut places: Vec<_> = options
            .aliases
            .iter()
            .filter_map(|(prefix, it)| Place::new(prefix, it, path))
            .collect();
        let from_root = |prefix: &str| Anchor {
            prefix: prefix.to_owned(),
            directory: paths::root(&self.unit.path).to_owned(),
        };
        match scheme.as_ref().map(|(scheme, rest)| (&**scheme, *rest)) {
            Some(("pkg", rest)) if places.is_empty() => return self.in_package(rest),
            Some(("http" | "https" | "data", _)) => return self.external(),
            Some(("file", _)) => match paths::from_file_url(&self.unit.path, path) {
                Some(url) => places.push(Place { anchor: from_root("file:///"), url }),
                None => return self.external(),
            },
            Some(_) => {}
            None if path.starts_with("//") => return self.external(),
            None => {
                let load_paths = options.load_paths.iter().chain(&options.fallback_load_paths);
                let own = Place::new("", self.unit.directory(), path);
                places.splice(
                    ..0,
                    own.map(|it| {
                        if path.starts_with('/') {
                            Place { anchor: from_root("/"), ..it }
                        } else {
                            it
                        }
                    }),
                );
                places.extend(load_paths.filter_map(|directory| Place::new("", directory, path)));
            }
        }
        if let Some(target) = self.first_found(&places, 0) {
            return target;
        }
        let target = fallback::resolve(self, &mut places)
            .unwrap_or_else(|| self.not_found().with_notes(advice::notes(self, &places)));
        target.with_searched(places.into_iter().map(|place| place.url))
    }
}
