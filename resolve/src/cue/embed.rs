//! The files that `@embed` names.

use std::path::Path;

use tercet_syntax::cue::ast;
use tercet_syntax::{AstNode, LineIndex, TextRange, TextSize};

use crate::fs::FileType;
use crate::model::{Import, ImportKind, Target, codes, paths};
use crate::project::{Project, Unit, expand_globs, is_generated};

/// Whether the file's header turns `@embed` on.
pub(super) fn is_enabled(header: &ast::SourceFile) -> bool {
    let is_extern = |it: &ast::Attribute| it.name().is_some_and(|name| name.text() == "extern");
    header
        .file_attributes()
        .filter(is_extern)
        .flat_map(|it| it.arguments())
        .any(|it| it.value == "embed")
}

pub(super) fn references(
    project: &Project,
    unit: &Unit,
    text: &str,
    options: &tercet_syntax::Options,
) -> Vec<Import> {
    let (parse, lines) = (tercet_syntax::cue::parse(text, options), LineIndex::new(text));
    let embeds = parse
        .all::<ast::Attribute>()
        .filter(|it| it.name().is_some_and(|name| name.text() == "embed"));
    let reference = |attribute: ast::Attribute| {
        let arguments = attribute.arguments();
        let argument = |key| {
            arguments.iter().find(|it| it.key.as_deref() == Some(key)).map(|it| it.value.clone())
        };
        let may_be_empty = arguments.iter().any(|it| it.value == "allowEmptyGlob");
        let (target, path) = match (argument("file"), argument("glob")) {
            (Some(path), None) => {
                (fault(&path).unwrap_or_else(|| file(project, unit, &path)), path)
            }
            (None, Some(path)) => {
                (fault(&path).unwrap_or_else(|| glob(project, unit, &path, may_be_empty)), path)
            }
            _ => (
                Target::error(codes::INVALID, "`@embed` needs either `file=` or `glob=`"),
                String::new(),
            ),
        };
        let whole = attribute.syntax().text_range();
        let after_key = text[whole].find('=').unwrap_or(0);
        let start = text[whole][after_key..]
            .find(&path)
            .filter(|_| !path.is_empty())
            .map(|at| whole.start() + TextSize::new((after_key + at) as u32));
        let range = start.map_or(whole, |start| TextRange::at(start, TextSize::of(&path)));
        target.into_import(ImportKind::Embed, path, range, &lines)
    };
    embeds.map(reference).collect()
}

fn fault(path: &str) -> Option<Target> {
    let message = format!(
        "`{path}` must be a path below this file's directory, with no `.`, `..` or doubled `/`"
    );
    path.split('/')
        .any(|name| matches!(name, "" | "." | ".."))
        .then(|| Target::error(codes::INVALID, message))
}

fn file(project: &Project, unit: &Unit, path: &str) -> Target {
    let file = paths::absolute(unit.directory(), Path::new(path));
    let uri = paths::file_url(&file);
    if project.files.is_file_from(unit.directory(), &file) {
        return Target::files(uri, vec![file]);
    }
    let near = project
        .files
        .first_missing(&file)
        .and_then(|(directory, name)| project.near_entry(directory, name.to_str()?));
    let missing = Target::error(codes::NOT_FOUND, format!("cannot find the file `{path}`"))
        .with_notes(near.map(|it| format!("did you mean `{it}`?")));
    (if is_generated(project, unit, &file) { missing.excused() } else { missing })
        .with_uri(uri)
        .naming(file)
}

fn glob(project: &Project, unit: &Unit, glob: &str, may_be_empty: bool) -> Target {
    let (directories, name) = glob.rsplit_once('/').unwrap_or((".", glob));
    let Ok(pattern) = globset::Glob::new(name).map(|it| it.compile_matcher()) else {
        return Target::error(codes::INVALID, format!("`{glob}` is not a glob"));
    };
    let mut files = Vec::new();
    for directory in expand_globs(project, unit.directory(), [directories]) {
        let is_visible = |entry: &std::ffi::OsStr| {
            name.starts_with('.') || !entry.as_encoded_bytes().starts_with(b".")
        };
        let listing = project.files.listing(&directory);
        let matching = listing.entries().filter(|&(entry, kind)| {
            kind == FileType::File && is_visible(entry) && pattern.is_match(entry)
        });
        files.extend(matching.map(|(entry, _)| directory.join(entry)));
    }
    let place = unit.directory().join(glob);
    match files.is_empty() && !may_be_empty {
        false => Target::files(paths::file_url(&place), files),
        true if is_generated(project, unit, &place) => Target::generated(paths::file_url(&place)),
        true => Target::error(codes::NOT_FOUND, format!("no file matches `{glob}`")),
    }
    .with_searched([place])
}
