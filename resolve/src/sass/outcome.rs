//! Looks in the places of a search, and makes a target of what is there.

use std::path::{Path, PathBuf};

use super::base::Place;
use super::files::{Found, Probe};
use super::importer::Request;
use super::manifest::{declared_entry, manifest};
use crate::model::{Anchor, ImportKind, Status, Target, codes, paths};

impl<'r> Request<'r> {
    /// The URL less its query and fragment.
    pub(super) fn path(self) -> &'r str {
        self.url.split(['?', '#']).next().unwrap_or_default()
    }

    /// What is at the first of the `places` that has anything, if any after the `tried` ones has.
    pub(super) fn first_found(self, places: &[Place], tried: usize) -> Option<Target> {
        let mut results = places
            .iter()
            .enumerate()
            .skip(tried)
            .map(|(index, place)| (index, self.look_in(place)));
        let (index, found) = results.find(|(_, found)| *found != Ok(None))?;
        let searched = places[..=index].iter().map(|place| place.url.clone());
        Some(self.target(found).with_searched(searched).with_anchor(self.anchor_of(&places[index])))
    }

    pub(super) fn anchor_of(self, place: &Place) -> Option<Anchor> {
        (!place.anchor.prefix.is_empty() || place.anchor.directory != self.unit.directory())
            .then(|| place.anchor.clone())
    }

    fn look_in(self, Place { anchor, url }: &Place) -> Found {
        let (files, probe) =
            (&self.project.files, Probe { base: &anchor.directory, ..self.probe(&self.unit.path) });
        let as_css = || {
            [url.clone(), format!("{}.css", url.display()).into()]
                .into_iter()
                .find(|it| files.is_file_from(probe.base, it))
        };
        if let Some(file) = (self.kind == ImportKind::CssImport).then(as_css).flatten() {
            return Ok(Some(file));
        }
        let names_directory =
            self.url.ends_with('/') || matches!(self.url.rsplit('/').next(), Some("." | ".."));
        match if names_directory { probe.index(url) } else { probe.resolve(url) }? {
            // To a bundler, `~bootstrap` is what that package's manifest says.
            None if !anchor.prefix.is_empty() => Ok(manifest(self.project, url)
                .and_then(|it| declared_entry(&it, url))
                .filter(|it| files.is_file(it))),
            found => Ok(found),
        }
    }

    pub(super) fn external(self) -> Target {
        Target::other(Status::External, Some(self.url.to_owned()))
    }

    pub(super) fn probe(self, base: &'r Path) -> Probe<'r> {
        Probe { files: &self.project.files, base, is_import: self.kind == ImportKind::Import }
    }

    pub(super) fn target(self, found: Found) -> Target {
        match found {
            Ok(Some(file)) => Target::files(paths::file_url(&file), vec![file]),
            Ok(None) => self.not_found(),
            Err(files) => {
                let candidates: Vec<_> =
                    files.into_iter().map(|file| (self.shown(&file), file)).collect();
                Target::ambiguous(self.url, &candidates)
            }
        }
    }

    /// The target `file`, which something other than a search has named.
    pub(super) fn exactly(self, file: PathBuf) -> Target {
        if self.project.files.is_file(&file) {
            return self.target(Ok(Some(file)));
        }
        self.not_found()
            .with_uri(paths::file_url(&file))
            .with_notes([format!("looked for {}", self.shown(&file))])
            .with_searched([file])
    }

    pub(super) fn not_found(self) -> Target {
        Target::error(codes::NOT_FOUND, format!("cannot find the stylesheet `{}`", self.url))
    }

    pub(super) fn shown(self, path: &Path) -> String {
        paths::shown_from(&self.unit.path, path)
    }
}
