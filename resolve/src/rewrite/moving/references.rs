//! Respells references. Unlike an import, one is a plain path, so its new spelling can be worked out.

use std::ops::Range;
use std::path::{Path, PathBuf};

use tercet_syntax::{TextEdit, TextRange, TextSize};

use super::moved::Moved;
use crate::model::{Import, ImportKind, paths};

/// The edit that keeps `reference`, in the `text` of `file`, naming what it does; `None` if it needs none, or
/// none can be told. Whether that is enough is checked afterwards.
pub(super) fn edit(moved: &Moved, file: &Path, text: &str, reference: &Import) -> Option<TextEdit> {
    let written = reference.specifier.as_str();
    let path =
        written.split(['?', '#']).next().filter(|_| !written.starts_with('#')).unwrap_or(written);
    let path = path
        .find('*')
        .map_or(path, |at| path[..at].rsplit_once('/').map_or("", |(directory, _)| directory));
    let (prefix, base) = match &reference.anchor {
        Some(anchor) => (&*anchor.prefix, &*anchor.directory),
        None => ("", paths::directory(file)),
    };
    let is_url = !matches!(reference.kind, ImportKind::Path | ImportKind::Embed);
    let rest = path.strip_prefix(prefix).unwrap_or_default();
    let spelled = if is_url {
        paths::follow_url_path(base, rest)
    } else {
        paths::absolute(base, Path::new(rest))
    };
    let wanted = match reference.named_files() {
        [] => return None,
        [target] if !written.contains('*') => counterpart(moved, &spelled, target)?,
        _ => moved.destination(&spelled),
    };
    let own_directory = paths::directory(&moved.destination(file)).to_owned();
    let base =
        if reference.anchor.is_some() { moved.destination(base) } else { own_directory.clone() };
    let follow = |rest| {
        if is_url {
            paths::follow_url_path(&base, rest)
        } else {
            paths::absolute(&base, Path::new(rest))
        }
    };
    if follow(rest) == wanted {
        return None;
    }
    let (prefix, way) = match paths::below(&base, &wanted) {
        Some(way) => (prefix, way.to_owned()),
        None if prefix.is_empty() && reference.kind == ImportKind::Path => {
            ("", paths::relative_path(&base, &wanted))
        }
        None => ("", paths::relative_path(&own_directory, &wanted)),
    };
    let way = if is_url {
        paths::escaped(&way)?.replace('(', "%28").replace(')', "%29").replace('\'', "%27")
    } else {
        paths::slashed(&way)
    };
    let was_prefixed = reference.anchor.as_ref().is_some_and(|it| !it.prefix.is_empty());
    let needs_dot = path.starts_with("./")
        || matches!(
            reference.kind,
            ImportKind::Path | ImportKind::Composes | ImportKind::CssImport
        ) && (path.starts_with('.') || was_prefixed);
    let start =
        if prefix.is_empty() && needs_dot && !way.starts_with("..") { "./" } else { prefix };
    let new = format!("{start}{way}");
    let new = format!(
        "{}{}",
        if new.is_empty() { "." } else { new.trim_end_matches('/') },
        if path.ends_with('/') { "/" } else { "" }
    );
    let offset = text.get(Range::from(reference.range))?.find(path)?;
    Some(TextEdit::replace(
        TextRange::at(reference.range.start() + TextSize::new(offset as u32), TextSize::of(path)),
        new,
    ))
}

/// The path to spell after the move, given that the path `spelled` has led to `target`. It leaves out what was
/// left out before, an extension or `/index`, if it still can. `None` if a manifest leads from one to the other.
fn counterpart(moved: &Moved, spelled: &Path, target: &Path) -> Option<PathBuf> {
    let destination = moved.destination(target);
    let is_renamed = destination.file_name() != target.file_name();
    if spelled == target {
        Some(destination)
    } else if paths::directory(spelled) == paths::directory(target) {
        Some(match (is_renamed, spelled.extension() == target.extension()) {
            (false, _) => destination.with_file_name(spelled.file_name()?),
            (true, false) if spelled.file_name() == target.file_stem() => {
                destination.with_extension("")
            }
            (true, _) => destination,
        })
    } else if spelled == paths::directory(target)
        && target.file_stem()?.to_str()?.ends_with("index")
    {
        Some(if is_renamed { destination } else { paths::directory(&destination).to_owned() })
    } else {
        None
    }
}
