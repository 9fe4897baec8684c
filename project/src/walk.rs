//! From files and directories to the files that they stand for.

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use crate::fs::FileType;
use crate::ignore::ignores;
use crate::paths;
use crate::reader::Project;
use crate::settings::settings;

/// What a walk of directories has found.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Walk {
    /// The files' absolute paths, in order, each once.
    pub files: Vec<PathBuf>,
    /// A message for each directory that could not be listed.
    pub problems: Vec<String>,
}

/// Whether a walk takes a file, or enters a directory, that no ignore rule covers.
pub type Wanted<'w> = &'w (dyn Fn(&Path, bool) -> bool + Sync);

/// The files among `roots`, there or not, and those that are `wanted` in the directories among them.
pub fn walk(project: &Project, roots: Vec<PathBuf>, wanted: Wanted) -> Walk {
    let is_directory = |path: &PathBuf| {
        project.files.is_directory(path)
            || project.files.system().file_type(path) == Some(FileType::Directory)
    };
    let (mut directories, files): (Vec<_>, _) = roots.into_iter().partition(is_directory);
    let mut found = Found { files, ..Found::default() };
    let mut walked: Vec<_> =
        directories.iter().map(|it| project.files.real_directory(it)).collect();
    directories.sort();
    directories.dedup();
    // One that the walk of another will reach need not be walked twice.
    let all = directories.clone();
    directories.retain(|inner| {
        let outer = paths::ancestors(inner)
            .skip(1)
            .find(|above| all.binary_search_by(|it| it.as_path().cmp(above)).is_ok());
        !outer.is_some_and(|outer| is_reached(project, outer, inner, wanted))
    });
    while !directories.is_empty() {
        let visit = |root: &PathBuf| {
            // A directory that is named outright is walked even if it is excluded.
            let obeys_exclude = !settings(project, paths::directory(root)).excludes(root, true);
            Walker { project, wanted, obeys_exclude }.visit(root)
        };
        found = found.join(directories.par_iter().map(visit).reduce(Found::default, Found::join));
        // A link is followed only to somewhere new, so no loop is entered and no file seen twice.
        directories = std::mem::take(&mut found.links);
        directories.sort();
        directories.retain(|link| {
            let real = project.files.real_directory(link);
            let is_new = !walked.iter().any(|old| real.starts_with(old) || old.starts_with(&real));
            walked.extend(is_new.then_some(real));
            is_new
        });
    }
    let Found { mut files, mut problems, .. } = found;
    // Each directory's files come in order, and the stable sort is fast on such runs.
    files.sort();
    files.dedup();
    problems.sort();
    problems.dedup();
    Walk { files, problems }
}

/// The files of [`walk`], less those behind a linked directory. A remembered value can be made of it, since
/// it hands no work to other threads.
pub fn walk_on_this_thread(project: &Project, roots: &[PathBuf], wanted: Wanted) -> Vec<PathBuf> {
    let (mut directories, mut files): (Vec<_>, Vec<_>) = roots
        .iter()
        .cloned()
        .partition(|path| project.files.is_directory(path) || paths::parent(path).is_none());
    let (walker, mut seen) =
        (Walker { project, wanted, obeys_exclude: true }, FxHashSet::default());
    while let Some(directory) = directories.pop() {
        if seen.insert(directory.clone()) {
            let (found, inner) = walker.list(&directory);
            files.extend(found.files);
            directories.extend(inner);
        }
    }
    files.sort();
    files.dedup();
    files
}

/// Whether a directory, by its name, is neither a tool's own nor one of dependencies or templates.
pub fn may_hold_sources(directory: &Path) -> bool {
    const STATE_DIRECTORIES: [&str; 6] = [".git", ".hg", ".svn", ".jj", ".dart_tool", ".yarn"];
    let name = directory.file_name().unwrap_or_default().to_string_lossy();
    name != "node_modules" && !STATE_DIRECTORIES.contains(&&*name) && !is_template(&name)
}

/// Whether a directory holds the templates of mason, or of cookiecutter and its like.
pub fn is_template(name: &str) -> bool {
    name == "__brick__" || name.contains("{{")
}

/// Whether a walk of `outer` is sure to enter `inner`, with the same rules.
fn is_reached(project: &Project, outer: &Path, inner: &Path, wanted: Wanted) -> bool {
    let is_entered = |step: &Path| {
        let directory = paths::directory(step);
        wanted(step, true)
            && !project.files.is_link(step)
            && !settings(project, directory).excludes(step, true)
            && ignores(project, directory).is_none_or(|rules| !rules.cover(step, true))
    };
    paths::below(outer, inner).is_some()
        && paths::ancestors(inner).take_while(|step| *step != outer).all(is_entered)
}

#[derive(Default)]
struct Found {
    files: Vec<PathBuf>,
    links: Vec<PathBuf>,
    problems: Vec<String>,
}

impl Found {
    fn join(mut self, other: Found) -> Found {
        self.files.extend(other.files);
        self.links.extend(other.links);
        self.problems.extend(other.problems);
        self
    }
}

struct Walker<'w> {
    project: &'w Project,
    wanted: Wanted<'w>,
    obeys_exclude: bool,
}

impl Walker<'_> {
    /// A level at a time, so that no depth of directories can overflow the stack.
    fn visit(&self, root: &Path) -> Found {
        let (mut found, mut level) = (Found::default(), vec![root.to_owned()]);
        while !level.is_empty() {
            let visited: Vec<_> =
                level.par_drain(..).map(|directory| self.list(&directory)).collect();
            for (more, directories) in visited {
                found = found.join(more);
                level.extend(directories);
            }
        }
        found
    }

    /// What is right in `directory`, and the directories to enter.
    fn list(&self, directory: &Path) -> (Found, Vec<PathBuf>) {
        let (mut found, mut directories) = (Found::default(), Vec::new());
        let listing = self.project.files.listing(directory);
        found
            .problems
            .extend(listing.error.iter().map(|error| format!("{}: {error}", directory.display())));
        let (ignores, settings) =
            (ignores(self.project, directory), settings(self.project, directory));
        for (name, file_type) in listing.entries() {
            let (path, is_directory) = (directory.join(name), file_type == FileType::Directory);
            if !(self.wanted)(&path, is_directory)
                || ignores.as_ref().is_some_and(|rules| rules.cover(&path, is_directory))
                || self.obeys_exclude && settings.excludes(&path, is_directory)
            {
                continue;
            }
            match is_directory {
                false => found.files.push(path),
                true if self.project.files.is_link(&path) => found.links.push(path),
                true => directories.push(path),
            }
        }
        (found, directories)
    }
}
