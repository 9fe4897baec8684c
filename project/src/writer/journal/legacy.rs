//! Reads a `.tercet-journal` of format 1, which the first release kept in the project.
//!
//! Such a file may have come with a clone, so nothing in it is trusted, and it is never acted on unasked.

use std::collections::BTreeSet;
use std::fs::{File, TryLockError};
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};
use std::sync::Mutex;

use serde::Deserialize;

use super::{Journal, Log, Move, Phase, Plan, StoredPath, store};
use crate::writer::changes::Rewrite;
use crate::writer::error::{WriteError, shown};
use crate::writer::system;

const FILE_NAME: &str = ".tercet-journal";
const FIRST_LINE: &[u8] = b"tercet journal 1\n";
const MOST_BYTES: u64 = 256 << 20;
/// An empty step takes a few bytes in the file, and many times that in memory.
const MOST_STEPS: usize = 1_000_000;

#[derive(Deserialize)]
struct Replacement {
    rewrite: Rewrite,
    is_in_place: bool,
}

#[derive(Deserialize)]
struct Rename {
    old: StoredPath,
    new: StoredPath,
    new_directories: usize,
}

/// The journals at and above the real `path`, up to the top of its repository.
pub(in crate::writer) fn find(path: &Path) -> Vec<PathBuf> {
    let top = path.ancestors().position(|above| above.join(".git").exists());
    let directories = path.ancestors().take(top.map_or(usize::MAX, |steps_up| steps_up + 1));
    let is_file = |path: &PathBuf| path.symlink_metadata().is_ok_and(|found| !found.is_dir());
    directories.map(|directory| directory.join(FILE_NAME)).filter(is_file).collect()
}

pub(in crate::writer) fn refusal(journal: &Path) -> WriteError {
    WriteError::new(format!(
        "{} says that an earlier version of tercet left a change unfinished; \
         it may also have come with a clone\n\
         run `tercet recover` to see what it holds, and to finish, undo or forget it",
        shown(journal)
    ))
}

/// Whether a journal in `root` may touch `path`: it lies below `root`, also if it is a link that is followed, and
/// not among the files of Git or its like, which can make a program run.
pub(in crate::writer) fn is_in_project(root: &Path, path: &Path) -> bool {
    let is_plain = |component: Component| {
        let name = component.as_os_str().to_string_lossy().to_lowercase();
        // Windows drops final dots and spaces, and reads `name:stream` as a part of `name`.
        let name = name.split(':').next().unwrap_or_default().trim_end_matches(['.', ' ']);
        matches!(component, Component::Normal(_))
            && ![".git", ".hg", ".jj", ".svn", FILE_NAME].contains(&name)
    };
    let is_below = |path: &Path| {
        path.strip_prefix(root).is_ok_and(|rest| path != root && rest.components().all(is_plain))
    };
    is_below(path) && system::real_path(path).is_ok_and(|real| is_below(&real))
}

/// Takes over the journal at `path`. If it cannot be read, its plan is empty and the cause comes with it.
pub(in crate::writer) fn open(path: PathBuf) -> Result<(Journal, Option<String>), WriteError> {
    let root = system::directory_of(&path).to_owned();
    let file = open_plain_file(&path);
    if file.as_ref().is_ok_and(|file| matches!(file.try_lock(), Err(TryLockError::WouldBlock))) {
        return Err(store::busy(&root));
    }
    let ((plan, log), lock, fault) = match file.and_then(|file| Ok((read(&file, &root)?, file))) {
        Ok((read, file)) => (read, Some(file), None),
        Err(error) => (empty(), None, Some(error.to_string())),
    };
    Ok((Journal { path, root, head: None, plan, log: Mutex::new(log), _lock: lock }, fault))
}

fn empty() -> (Plan, Log) {
    (Plan::default(), Log { file: None, steps: Vec::new() })
}

fn open_plain_file(path: &Path) -> io::Result<File> {
    match path.symlink_metadata()? {
        found if !found.is_file() => Err(io::Error::other("it is not a plain file")),
        found if found.len() > MOST_BYTES => {
            Err(io::Error::other(format!("it is larger than {} MiB", MOST_BYTES >> 20)))
        }
        _ => File::open(path),
    }
}

fn read(file: &File, root: &Path) -> io::Result<(Plan, Log)> {
    let mut bytes = Vec::new();
    file.take(MOST_BYTES).read_to_end(&mut bytes)?;
    let parsed = match bytes.strip_prefix(FIRST_LINE) {
        Some(rest) => parse(rest),
        None if FIRST_LINE.starts_with(&bytes) => Err(postcard::Error::DeserializeUnexpectedEnd),
        None => return Err(io::Error::other("it is no journal that this version knows")),
    };
    let (written_in, replacements, renames) = match parsed {
        Ok(parsed) => parsed,
        // Its writer died while writing it, before any file was touched.
        Err(postcard::Error::DeserializeUnexpectedEnd) => return Ok(empty()),
        Err(_) => return Err(io::Error::other("it is damaged")),
    };
    let in_place: Vec<_> = replacements.iter().map(|it| it.is_in_place).collect();
    let moves = renames.into_iter().map(|Rename { old, new, new_directories }| Move {
        old: old.0,
        new: new.0,
        new_directories,
        listing: None,
    });
    let rewrites = replacements.into_iter().map(|it| it.rewrite).collect();
    let mut plan = Plan { rewrites, moves: moves.collect() };
    plan.paths_mut().for_each(|path| *path = dunce::simplified(path).to_owned());
    plan.relocate(dunce::simplified(&written_in), root);
    // The ends of a move were stored as the user wrote them, perhaps through a link.
    for end in plan.moves.iter_mut().flat_map(|it| [&mut it.old, &mut it.new]) {
        // On Windows, looking at a path on another machine would connect to that machine.
        if end.components().next() == root.components().next() {
            *end = system::in_real_directory(end).unwrap_or_else(|_| end.clone());
        }
    }
    let files: BTreeSet<_> = plan.rewrites.iter().map(|it| &it.path).collect();
    if files.len() < plan.rewrites.len() || plan.overlapping_move().is_some() {
        return Err(io::Error::other("its steps overlap, as those of no real change do"));
    }
    let log = inferred_progress(&plan, &in_place, root);
    Ok((plan, log))
}

type Parsed = (PathBuf, Vec<Replacement>, Vec<Rename>);

fn parse(bytes: &[u8]) -> postcard::Result<Parsed> {
    fn take_list<'b, T: Deserialize<'b>>(bytes: &'b [u8]) -> postcard::Result<(Vec<T>, &'b [u8])> {
        match postcard::take_from_bytes::<usize>(bytes)? {
            (length, _) if length > MOST_STEPS => Err(postcard::Error::DeserializeBadEncoding),
            _ => postcard::take_from_bytes(bytes),
        }
    }
    let (directory, rest) = postcard::take_from_bytes::<StoredPath>(bytes)?;
    let (replacements, rest) = take_list(rest)?;
    Ok((directory.0, replacements, take_list(rest)?.0))
}

/// This format has no marks. But a step whose staged file is still there has not happened, nor has any later one.
fn inferred_progress(plan: &Plan, in_place: &[bool], root: &Path) -> Log {
    let is_staged = |(step, rewrite): (usize, &Rewrite)| {
        let staged = rewrite.path.with_file_name(format!(".tercet-{step}.new"));
        is_in_project(root, &staged) && staged.is_file()
    };
    let mut log = Log::new(plan, None);
    let reached = plan.rewrites.iter().enumerate().position(is_staged).unwrap_or(usize::MAX);
    for (step, progress) in log.steps.iter_mut().enumerate().take(reached) {
        let is_in_place = in_place.get(step) == Some(&true);
        progress.phase = if is_in_place { Phase::Overwriting } else { Phase::Renaming };
    }
    log
}
