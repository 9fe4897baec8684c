//! From the paths on the command line to the files that they stand for.

use std::path::{Path, PathBuf};
use std::sync::mpsc;

use ignore::{DirEntry, WalkBuilder, WalkState};
use tercet_resolve::Resolver;
use tercet_syntax::Language;

use crate::console::Console;

enum Found {
    File(PathBuf),
    LinkedDirectory(PathBuf),
    Problem(String),
}

/// The absolute paths of the files, in no order. A file named outright is always among them, even
/// if it is not there: reading it will say so.
pub(crate) fn find_files(
    resolver: &Resolver,
    paths: &[&PathBuf],
    console: &mut Console,
) -> Vec<PathBuf> {
    let paths = paths.iter().map(|path| resolver.absolute(path));
    let (mut directories, mut files): (Vec<_>, Vec<_>) = paths.partition(|path| path.is_dir());
    let mut walked: Vec<_> =
        directories.iter().filter_map(|path| path.canonicalize().ok()).collect();
    let mut problems = Vec::new();
    while !directories.is_empty() {
        let mut links = Vec::new();
        for found in walk(resolver, &directories) {
            match found {
                Found::File(path) => files.push(path),
                Found::LinkedDirectory(path) => links.push(path),
                Found::Problem(message) => problems.push(message),
            }
        }
        // A link is followed only to somewhere new, so no loop is entered and no file seen twice.
        links.sort();
        links.retain(|link| {
            let overlaps = |real: &PathBuf| {
                walked.iter().any(|old| real.starts_with(old) || old.starts_with(real))
            };
            link.canonicalize()
                .ok()
                .filter(|real| !overlaps(real))
                .map(|real| walked.push(real))
                .is_some()
        });
        directories = links;
    }
    problems.sort();
    problems.iter().for_each(|problem| console.fail(problem));
    files
}

fn walk(resolver: &Resolver, directories: &[PathBuf]) -> mpsc::IntoIter<Found> {
    let mut builder = WalkBuilder::new(&directories[0]);
    for directory in &directories[1..] {
        builder.add(directory);
    }
    builder.standard_filters(false).git_ignore(true).parents(true).require_git(false);
    // A directory that is named outright is walked even if it is excluded.
    let named: Vec<_> =
        directories.iter().filter(|path| resolver.is_excluded(path, true)).collect();
    let is_excluded = |path: &Path, is_directory| {
        resolver.is_excluded(path, is_directory) && !named.iter().any(|root| path.starts_with(root))
    };
    let (sender, receiver) = mpsc::channel();
    builder.threads(rayon::current_num_threads()).build_parallel().run(|| {
        Box::new(|entry| {
            let (found, next) = match entry {
                Ok(entry) => visit(entry, is_excluded),
                Err(error) => {
                    (error.is_io().then(|| Found::Problem(error.to_string())), WalkState::Continue)
                }
            };
            found
                .into_iter()
                .try_for_each(|found| sender.send(found))
                .map_or(WalkState::Quit, |()| next)
        })
    });
    drop(sender);
    receiver.into_iter()
}

fn visit(entry: DirEntry, is_excluded: impl Fn(&Path, bool) -> bool) -> (Option<Found>, WalkState) {
    let path = entry.path();
    let is_linked_directory = entry.path_is_symlink() && path.is_dir();
    let is_directory = is_linked_directory || entry.file_type().is_some_and(|kind| kind.is_dir());
    let is_wanted =
        if is_directory { !is_left_out(path) } else { Language::from_path(path).is_some() };
    if entry.depth() == 0 {
        (None, WalkState::Continue)
    } else if !is_wanted || is_excluded(path, is_directory) {
        (None, WalkState::Skip)
    } else if is_linked_directory {
        (Some(Found::LinkedDirectory(entry.into_path())), WalkState::Skip)
    } else {
        ((!is_directory).then(|| Found::File(entry.into_path())), WalkState::Continue)
    }
}

fn is_left_out(directory: &Path) -> bool {
    directory
        .file_name()
        .is_some_and(|name| name == "node_modules" || name.as_encoded_bytes().starts_with(b"."))
}
