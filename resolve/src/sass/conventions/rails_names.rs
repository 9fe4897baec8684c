//! The names by which Rails and Sprockets refer to a stylesheet, which have no extension: in a view's
//! `stylesheet_link_tag "admin"`, and in a directive such as `*= require admin`. Enabled as `rails` is.

use std::path::{Path, PathBuf};

use tercet_syntax::LineIndex;

use super::rails;
use crate::model::{Anchor, Import, ImportKind, paths};
use crate::project::quoted::{quoted_strings, reference};
use crate::project::{Project, Unit, roots};

const HELPERS: [&str; 3] = ["stylesheet_link_tag", "stylesheet_path", "stylesheet_url"];
const DIRECTIVES: [&str; 4] = ["require ", "link ", "depend_on ", "stub "];

pub(in crate::sass) fn is_view(file: &Path) -> bool {
    file.extension().is_some_and(|it| it == "erb" || it == "haml" || it == "slim")
}

/// Those in a view, a stylesheet or Sprockets' `manifest.js`.
pub(in crate::sass) fn references(project: &Project, unit: &Unit, text: &str) -> Vec<Import> {
    if !unit.follows_conventions() || rails::around(project, unit.directory()).is_empty() {
        return Vec::new();
    }
    let names: Vec<_> = match is_view(&unit.path) {
        true => in_helpers(text).collect(),
        false => in_directives(text, unit.is_language_stated).collect(),
    };
    let lines = std::cell::LazyCell::new(|| LineIndex::new(text));
    let named = |(written, start): (&str, usize)| {
        let name = written.strip_suffix(".css").unwrap_or(written);
        let (file, anchor) = find(project, unit, name)?;
        Some(reference(ImportKind::Path, name, start, file, anchor, &lines))
    };
    names.into_iter().filter_map(named).collect()
}

/// Each positional argument of a helper, with its offset.
fn in_helpers(text: &str) -> impl Iterator<Item = (&str, usize)> {
    let names = quoted_strings(text).filter(|quoted| {
        let mut calls = HELPERS.iter().filter_map(|it| quoted.before.rsplit_once(it));
        calls.any(|(_, earlier)| !earlier.contains([':', '>', ')']))
    });
    names.map(|it| (it.text, it.start))
}

/// The argument of each directive, with its offset. Outside a stylesheet a bare name is a script's.
fn in_directives(text: &str, is_stylesheet: bool) -> impl Iterator<Item = (&str, usize)> {
    let marks = text.match_indices("*=").chain(text.match_indices("//="));
    marks.filter_map(move |(at, mark)| {
        let rest = text[at + mark.len()..].trim_start_matches(' ');
        let rest = DIRECTIVES.iter().find_map(|it| rest.strip_prefix(it))?;
        let rest = rest.trim_start_matches([' ', '"', '\'']);
        let name = rest.split(|it: char| it.is_whitespace() || matches!(it, '"' | '\'')).next()?;
        (is_stylesheet || name.ends_with(".css")).then_some((name, text.len() - rest.len()))
    })
}

/// The stylesheet of that name, beside the file if the name is relative, and else in an asset directory.
fn find(project: &Project, unit: &Unit, name: &str) -> Option<(PathBuf, Option<Anchor>)> {
    let file_in = |directory: &Path| {
        let mut files = ["scss", "sass", "css"]
            .into_iter()
            .map(|extension| paths::absolute(directory, Path::new(&format!("{name}.{extension}"))));
        files.find(|it| project.files.is_file(it))
    };
    if name.starts_with('.') {
        return Some((file_in(unit.directory())?, None));
    }
    let above = roots::project_ancestors(project, unit.directory());
    above.flat_map(|it| project.remember(it, rails::bases)).find_map(|base| {
        let file = file_in(&base.directory)?;
        Some((file, Some(Anchor { prefix: String::new(), directory: base.directory })))
    })
}
