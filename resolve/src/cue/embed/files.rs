//! The files that `@embed` names.

use std::path::{Path, PathBuf};

use tercet_syntax::cue::ast;
use tercet_syntax::{AstNode, LineIndex, TextRange, TextSize};

use super::attribute::Embed;
use super::confinement::check_is_within_reach;
use crate::cue::glob::Glob;
use crate::cue::module::module;
use crate::cue::tree::tree;
use crate::fs::FileType;
use crate::model::{Import, ImportKind, Target, codes, paths};
use crate::project::{Project, Unit, is_generated};

/// One for each of [`Embed::all_in`].
pub(in crate::cue) fn references(
    project: &Project,
    unit: &Unit,
    text: &str,
    options: &tercet_syntax::Options,
) -> Vec<Import> {
    let (parse, lines) = (tree(project, &unit.path, text, options), LineIndex::new(text));
    let reference = |(attribute, embed): (ast::Attribute, Option<Embed>)| {
        let (target, path) = match embed {
            Some(embed) => (target(project, unit, &embed), embed.path),
            None => (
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
    Embed::all_in(&parse.tree()).map(reference).collect()
}

fn target(project: &Project, unit: &Unit, embed: &Embed) -> Target {
    // A file outside a module may be a template that is copied into one.
    let is_in_module = module(project, unit.directory()).is_some();
    let found = match embed.fault() {
        Some((code, message)) if is_in_module || code != codes::CUE_EMBED => {
            Target::error(code, message)
        }
        _ if embed.is_glob => glob(project, unit, &embed.path, embed.may_be_empty),
        _ => file(project, unit, &embed.path),
    };
    match found.paths().iter().find_map(|it| check_is_within_reach(project, &unit.path, it).err()) {
        Some(why) if is_in_module => Target::error(codes::CUE_EMBED, why),
        Some(why) => found.with_warning(codes::CUE_EMBED, why, []),
        None => found,
    }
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
    let files = match matches(project, unit, glob) {
        Ok(files) => files,
        Err(error) => return *error,
    };
    let place = unit.directory().join(glob);
    match files.is_empty() && !may_be_empty {
        false => Target::files(paths::file_url(&place), files),
        true if is_generated(project, unit, &place) => Target::generated(paths::file_url(&place)),
        true => Target::error(codes::NOT_FOUND, format!("no file matches `{glob}`")),
    }
    .with_searched([place])
}

/// The files that `glob` matches, in path order. A name that starts with a dot is matched only by a dot.
fn matches(project: &Project, unit: &Unit, glob: &str) -> Result<Vec<PathBuf>, Box<Target>> {
    let mut matched = vec![unit.directory().to_owned()];
    let mut elements = glob.split('/').peekable();
    while let Some(element) = elements.next() {
        let pattern = Glob::parse(element, false).map_err(|why| {
            Target::error(codes::INVALID, format!("`{glob}` is not a glob: {why}"))
        })?;
        let is_match = |name: &str| {
            (element.starts_with('.') || !name.starts_with('.')) && pattern.matches(name)
        };
        let wants_directories = elements.peek().is_some();
        for directory in std::mem::take(&mut matched) {
            let listing = project.files.listing(&directory);
            if let Some(fault) = listing.fault() {
                let message = format!("`{}`: {}", project.shown(&directory), fault.message);
                return Err(Target::error(fault.code, message).into());
            }
            for (name, file_type) in
                listing.entries().filter(|(name, _)| is_match(&name.to_string_lossy()))
            {
                let path = directory.join(name);
                match (file_type, wants_directories) {
                    (FileType::Directory, true) | (FileType::File, false) => matched.push(path),
                    (FileType::Other, false) => {
                        let message = format!(
                            "`{}` is a dangling link, or no regular file",
                            paths::shown_from(&unit.path, &path)
                        );
                        return Err(Target::error(codes::NOT_FOUND, message).into());
                    }
                    _ => {}
                }
            }
        }
    }
    Ok(matched)
}
