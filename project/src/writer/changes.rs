//! What a caller wants changed, and the survey of the disk that turns it into a journal's plan.

use std::collections::BTreeMap;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use walkdir::WalkDir;

use super::error::{WriteError, cannot, shown};
use super::journal::{Listing, Move, Plan, StoredPath, any_path};
use super::system::{self, Node, Stamp};

/// New bytes for a file that exists.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Rewrite {
    /// The file, or a symbolic link to it.
    #[serde(with = "any_path")]
    pub path: PathBuf,
    /// What the file held when it was read. If it holds anything else by now, it is left alone.
    pub old: Vec<u8>,
    /// What it is to hold.
    pub new: Vec<u8>,
}

/// Changes that make sense only together.
#[derive(Clone, Debug)]
pub struct ChangeSet {
    /// The top of the project. While the change is unfinished, no other begins in or around this directory.
    pub root: PathBuf,
    /// Each names its file as it is before the moves.
    pub rewrites: Vec<Rewrite>,
    /// Files and directories, each with its new path. Missing directories above that are made.
    pub moves: Vec<(PathBuf, PathBuf)>,
}

impl Rewrite {
    pub(super) fn check_unchanged(&self) -> Result<(), WriteError> {
        match fs::read(&self.path).map_err(cannot("read", &self.path))? == self.old {
            true => Ok(()),
            false => Err(WriteError::changed_meanwhile(&self.path)),
        }
    }
}

/// Looks at the disk, and changes nothing.
pub(super) fn survey(
    rewrites: Vec<Rewrite>,
    moves: &[(PathBuf, PathBuf)],
) -> Result<Plan, WriteError> {
    let rewrites = once_for_each_file(rewrites)?;
    let moves = moves.iter().map(|(old, new)| survey_move(old, new)).collect::<Result<_, _>>()?;
    let plan = Plan { rewrites, moves };
    match plan.overlapping_move() {
        Some(path) => Err(WriteError::new(format!("two moves concern {}", shown(path)))),
        None => Ok(plan),
    }
}

/// The rewrites with real paths, so that a link stays a link, and in the order of those paths.
fn once_for_each_file(rewrites: Vec<Rewrite>) -> Result<Vec<Rewrite>, WriteError> {
    let mut by_file = BTreeMap::<_, Rewrite>::new();
    for Rewrite { path: name, old, new } in rewrites {
        let path = dunce::canonicalize(&name).map_err(cannot("read", &name))?;
        let node = Node::at(&path).map_err(cannot("read", &name))?;
        // Some network file systems give all files one number, so the number counts only for hard links.
        let file = if node.names > 1 { Ok((node.device, node.number)) } else { Err(path.clone()) };
        let rewrite = Rewrite { path, old, new };
        rewrite.check_unchanged()?;
        if by_file.get(&file).is_some_and(|other| other.new != rewrite.new) {
            return Err(WriteError::new(format!(
                "{} is linked to another file, and the two need different changes",
                shown(&name)
            )));
        }
        by_file.insert(file, rewrite);
    }
    let mut rewrites: Vec<_> = by_file.into_values().filter(|it| it.old != it.new).collect();
    rewrites.sort_by(|a, b| a.path.cmp(&b.path));
    Ok(rewrites)
}

fn survey_move(old: &Path, new: &Path) -> Result<Move, WriteError> {
    let real = |path| system::in_real_directory(path).map_err(cannot("find", path));
    let (old, new) = (real(old)?, real(new)?);
    let new_directories = new.ancestors().skip(1).take_while(|above| !above.exists()).count();
    let listing = Some(list(&old).map_err(cannot("read", &old))?);
    Ok(Move { old, new, new_directories, listing })
}

/// The files and links at or below `top`.
pub(super) fn list(top: &Path) -> io::Result<Listing> {
    let mut listing = Listing::new();
    for entry in WalkDir::new(top).follow_root_links(false) {
        let entry = match entry {
            // A directory that cannot be read can still move, along with the one around it.
            Err(error) if error.depth() > 0 => continue,
            entry => entry?,
        };
        if let (false, Ok(below)) = (entry.file_type().is_dir(), entry.path().strip_prefix(top)) {
            listing.insert(StoredPath(below.to_owned()), Stamp::of(&entry.metadata()?));
        }
    }
    Ok(listing)
}
