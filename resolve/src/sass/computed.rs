//! The files that a load with a computed URL may name.

use std::path::{Path, PathBuf};

use super::base::Place;
use super::conventions::rails;
use super::fallback::conventional_places;
use super::files::bare_name;
use super::importer::Request;
use crate::model::{Target, paths};

/// For `skins/{{ site.skin }}` or `"skins/#{$skin}"`, the glob `skins/*` with the stylesheets that fit. `None`
/// if there are none, or if nothing of the URL's start is written out.
pub(super) fn possible_targets(request: Request) -> Option<(String, Target)> {
    let Request { project, unit, url, .. } = request;
    let url = url.trim_start_matches(['"', '\'']);
    let written = &url[..url.find(['{', '#', '"', '\'']).filter(|&at| at > 0)?];
    let (directory, start) = written.split_at(written.rfind('/').map_or(0, |at| at + 1));
    let glob = format!("{directory}*");
    let request = Request { url: &glob, ..request };
    let starts =
        [unit.directory()].into_iter().chain(unit.options().load_paths.iter().map(|it| &**it));
    let aliased =
        unit.options().aliases.iter().filter_map(|(prefix, it)| Place::new(prefix, it, &glob));
    let mut places = (starts.filter_map(|it| Place::new("", it, &glob)))
        .chain(aliased)
        .chain(conventional_places(request));
    places.find_map(|place| {
        let folder = paths::directory(&place.url);
        let fits = |file: &PathBuf| {
            let first = paths::below(folder, file).and_then(|way| Path::iter(way).next()?.to_str());
            first.is_some_and(|name| bare_name(name).starts_with(start.trim_start_matches('_')))
        };
        // The computed part may have a `/` in it.
        let is_deep = written != "./" && written != "../";
        let files: Vec<_> =
            rails::glob(project, folder, is_deep, &unit.path).into_iter().filter(fits).collect();
        let target =
            (!files.is_empty()).then(|| Target::files(paths::file_url(&place.url), files))?;
        Some((glob.clone(), target.with_anchor(request.anchor_of(&place))))
    })
}
