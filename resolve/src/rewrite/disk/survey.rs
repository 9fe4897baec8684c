//! Looks at the disk, and turns a plan into a journal. It changes nothing.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use super::files::{cannot, has_hard_links};
use super::journal::{Journal, Move, Replacement};
use crate::model::paths;
use crate::rewrite::plan::Plan;

pub(super) fn journal(plan: &Plan) -> Result<Journal, String> {
    let moved = |(old, new): &(PathBuf, PathBuf)| {
        check_links(old, new)?;
        let new_directories =
            paths::ancestors(new).skip(1).take_while(|directory| !directory.exists()).count();
        Ok(Move { old: old.clone(), new: new.clone(), new_directories })
    };
    let directory = journal_directory(plan);
    Ok(Journal {
        directory: directory.canonicalize().map_err(|error| cannot("find", &directory, &error))?,
        replacements: replacements(plan)?,
        moves: plan.moves.iter().map(moved).collect::<Result<_, String>>()?,
    })
}

/// Where the next command will look: the top of the repository or project, or else the working directory, or
/// else the directory that holds all that changes.
fn journal_directory(plan: &Plan) -> PathBuf {
    let changed =
        plan.changes.iter().map(|change| &change.path).chain(plan.moves.iter().map(|(old, _)| old));
    let first = changed.clone().next().map_or(Path::new("."), |path| paths::directory(path));
    let shared = paths::ancestors(first)
        .find(|it| changed.clone().all(|path| paths::directory(path).starts_with(it)));
    let around =
        plan.home.iter().filter(|home| shared.is_some_and(|shared| shared.starts_with(home)));
    around.map(|home| &**home).chain(shared).next().unwrap_or(first).to_owned()
}

/// A file with two names is written once.
fn replacements(plan: &Plan) -> Result<Vec<Replacement>, String> {
    let mut by_identity = BTreeMap::<_, Replacement>::new();
    for change in plan.changes() {
        let (name, unreadable) =
            (change.path.display(), |error| cannot("read", &change.path, &error));
        let path = change.path.canonicalize().map_err(unreadable)?;
        let (old, is_in_place) =
            (fs::read(&path).map_err(unreadable)?, has_hard_links(&path).map_err(unreadable)?);
        if change.source.encode(change.source.text()).as_ref() != Some(&old) {
            return Err(format!("{name} has changed since it was read"));
        }
        let new = change
            .source
            .encode(&change.text)
            .ok_or_else(|| format!("the encoding of {name} lacks a character of its new text"))?;
        let identity = identity(&path).map_err(unreadable)?;
        if by_identity
            .insert(identity, Replacement { path, old, new: new.clone(), is_in_place })
            .is_some_and(|other| other.new != new)
        {
            return Err(format!(
                "{name} is linked to another file, and the two need different changes"
            ));
        }
    }
    let mut replacements: Vec<_> = by_identity.into_values().collect();
    replacements.sort_by(|a, b| a.path.cmp(&b.path));
    Ok(replacements)
}

#[cfg(unix)]
fn identity(real: &Path) -> std::io::Result<impl Ord + use<>> {
    use std::os::unix::fs::MetadataExt;
    fs::metadata(real).map(|metadata| (metadata.dev(), metadata.ino()))
}

#[cfg(not(unix))]
fn identity(real: &Path) -> std::io::Result<impl Ord + use<>> {
    Ok(real.to_owned())
}

/// Each symbolic link at or below `old` must lead to the same thing once that is at `new`.
fn check_links(old: &Path, new: &Path) -> Result<(), String> {
    let destination = |path: &Path| {
        paths::below(old, path).map_or_else(|| path.to_owned(), |rest| paths::absolute(new, rest))
    };
    let entries = ignore::WalkBuilder::new(old)
        .standard_filters(false)
        .sort_by_file_path(Ord::cmp)
        .build()
        .flatten();
    let broken = entries.filter_map(|entry| {
        let (link, written) = (entry.path(), fs::read_link(entry.path()).ok()?);
        let target = |link: &Path| paths::absolute(paths::directory(link), &written);
        (destination(&target(link)) != target(&destination(link)))
            .then(|| format!("{} -> {}", link.display(), written.display()))
    });
    let broken: Vec<_> = broken.collect();
    if broken.is_empty() {
        Ok(())
    } else {
        Err(format!(
            "these symbolic links would lead elsewhere after the move: {}",
            broken.join(", ")
        ))
    }
}
