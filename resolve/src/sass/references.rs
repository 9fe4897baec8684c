//! What a stylesheet names without loading it: `url()`, `composes`, and the paths in a plugin's at-rules.

use std::path::Path;

use tercet_syntax::{Language, LineIndex, TextRange};

use super::base::Place;
use super::conventions::npm;
use super::fallback::conventional_places;
use super::importer::Request;
use super::sheets::sheets;
use crate::model::{Import, ImportKind, paths};
use crate::project::comments_in;
use crate::project::quoted::{quoted_strings, reference};

/// The at-rules of CSS modules and Tailwind that take a path.
const PATH_RULES: [&str; 6] = ["@value", ":import", "@reference", "@config", "@source", "@plugin"];

/// `request` is any of the file's. One that leads to no file is left out.
pub(super) fn references(request: Request, text: &str) -> Vec<Import> {
    let Request { project, unit, .. } = request;
    let (lines, mut found) = (LineIndex::new(text), Vec::new());
    for sheet in sheets(project, unit, text) {
        // Sass alone leaves a URL as it is, to be read from wherever the CSS is written.
        let reads_urls_here =
            sheet.language == Language::Css || !npm::around(project, unit.directory()).is_empty();
        let mut written: Vec<_> = urls(&sheet.text)
            .filter(|_| reads_urls_here)
            .map(|(url, at)| (ImportKind::Url, url, at))
            .collect();
        for quoted in quoted_strings(&sheet.text) {
            let statement = quoted.before.rsplit([';', '{', '}']).next().unwrap_or_default().trim();
            if statement.starts_with("composes") && statement.ends_with("from") {
                written.push((ImportKind::Composes, quoted.text, quoted.start));
            } else if PATH_RULES.iter().any(|rule| statement.starts_with(rule)) {
                written.push((ImportKind::Path, quoted.text, quoted.start));
            }
        }
        let comments = if written.is_empty() {
            Vec::new()
        } else {
            comments_in(&sheet.text, sheet.language, &sheet.options)
        };
        for (kind, url, at) in written.into_iter().filter(|&(_, _, at)| !is_within(&comments, at)) {
            let start = usize::from(sheet.start) + at;
            let place = existing(Request { url, ..request })
                .filter(|_| text.get(start..start + url.len()) == Some(url));
            found.extend(place.map(|it| {
                reference(kind, url, start, it.url.clone(), request.anchor_of(&it), &lines)
            }));
        }
    }
    found
}

fn is_within(ranges: &[TextRange], offset: usize) -> bool {
    ranges[..ranges.partition_point(|it| usize::from(it.start()) <= offset)]
        .last()
        .is_some_and(|it| offset < it.end().into())
}

/// The text within each `url()`, and its offset.
fn urls(text: &str) -> impl Iterator<Item = (&str, usize)> {
    const LONGEST: usize = 400;
    text.match_indices("url(").filter(|&(at, _)| !text[..at].ends_with(['-', '_'])).filter_map(
        |(at, opener)| {
            let rest = text[at + opener.len()..].trim_start();
            let (closer, rest) = rest
                .strip_prefix(['"', '\''])
                .map_or((b')', rest), |inside| (rest.as_bytes()[0], inside));
            let length = rest.bytes().take(LONGEST).position(|byte| byte == closer)?;
            Some((rest[..length].trim_end(), text.len() - rest.len()))
        },
    )
}

/// The first place that has a file or directory of just this name.
fn existing(request: Request) -> Option<Place> {
    let path = Some(request.path()).filter(|it| {
        !it.is_empty() && paths::split_scheme(it).is_none() && !it.starts_with("//")
    })?;
    let own = Place::new("", request.unit.directory(), path).filter(|_| !path.starts_with('/'));
    let aliased = request
        .unit
        .options()
        .aliases
        .iter()
        .filter_map(|(prefix, directory)| Place::new(prefix, directory, path));
    let conventional = conventional_places(request).into_iter().filter(|_| !path.starts_with('.'));
    let is_there = |path: &Path| request.project.files.has(path);
    own.into_iter().chain(aliased).chain(conventional).find(|place| is_there(&place.url))
}
