//! Writes a plan to the disk: all of it, or none.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::{NamedTempFile, TempPath};

use super::plan::{Plan, RewriteError};
use crate::model::paths;

/// One real file's bytes, before and after.
struct Replacement {
    old: Vec<u8>,
    new: Vec<u8>,
}

impl Plan {
    /// Makes the changes on the disk.
    ///
    /// Each file is replaced atomically, and keeps its permissions and its encoding. A symbolic
    /// link stays one. If a file has changed since it was read, nothing is written, and if a step
    /// fails, the earlier ones are undone.
    pub fn apply(&self) -> Result<(), RewriteError> {
        apply(self)
    }
}

fn apply(plan: &Plan) -> Result<(), RewriteError> {
    let untouched = |cause: String| RewriteError(format!("{cause}; nothing was changed"));
    let replacements = replacements(plan).map_err(untouched)?;
    // The slow and likely failures, such as a full disk, come here, before any file is touched.
    let staged = replacements.iter().map(|(path, bytes)| {
        stage(path, &bytes.new).map_err(|error| cannot("write", path, &error))
    });
    let staged: Vec<_> = staged.collect::<Result<_, _>>().map_err(untouched)?;

    let mut replaced = Vec::new();
    let commit = || {
        for (temporary, (path, bytes)) in staged.into_iter().zip(&replacements) {
            temporary.persist(path).map_err(|failure| cannot("replace", path, &failure.error))?;
            replaced.push((path, &bytes.old));
        }
        plan.moved().map_or(Ok(()), |(old, new)| {
            rename(old, new).map_err(|error| cannot("move", old, &error))
        })
    };
    let Err(cause) = commit() else { return Ok(()) };
    let restore =
        |path: &Path, old: &[u8]| stage(path, old)?.persist(path).map_err(|failure| failure.error);
    let stuck: Vec<_> = replaced
        .iter()
        .filter(|(path, old)| restore(path, old).is_err())
        .map(|(path, _)| path.display().to_string())
        .collect();
    Err(match (replaced.len(), stuck.is_empty()) {
        (0, _) => untouched(cause),
        (count, true) => RewriteError(format!(
            "{cause}; the {count} changed before that were put back as they were"
        )),
        (_, false) => {
            RewriteError(format!("{cause}; these could not be put back: {}", stuck.join(", ")))
        }
    })
}

fn cannot(verb: &str, path: &Path, error: &io::Error) -> String {
    format!("cannot {verb} {}: {error}", path.display())
}

/// By real path, so that a link stays a link, and a file with two names is written once.
fn replacements(plan: &Plan) -> Result<BTreeMap<PathBuf, Replacement>, String> {
    let mut replacements = BTreeMap::new();
    for change in plan.changes() {
        let name = change.path.display();
        let real =
            change.path.canonicalize().map_err(|error| cannot("find", &change.path, &error))?;
        let old = fs::read(&real).map_err(|error| cannot("read", &change.path, &error))?;
        if change.source.encode(change.source.text()).as_ref() != Some(&old) {
            return Err(format!("{name} has changed since it was read"));
        }
        let new = change
            .source
            .encode(&change.text)
            .ok_or_else(|| format!("the encoding of {name} lacks a character of its new text"))?;
        if replacements
            .insert(real, Replacement { old, new: new.clone() })
            .is_some_and(|other| other.new != new)
        {
            return Err(format!(
                "{name} is linked to another file, and the two need different changes"
            ));
        }
    }
    Ok(replacements)
}

/// A file beside `path` that holds `bytes`, with the same permissions and, if allowed, owner.
fn stage(path: &Path, bytes: &[u8]) -> io::Result<TempPath> {
    let metadata = fs::metadata(path)?;
    let mut file = NamedTempFile::with_prefix_in(".tercet-", paths::directory(path))?;
    file.write_all(bytes)?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only the superuser may give a file away. For others the file becomes theirs, as in an editor.
        let _ = fchown(file.as_file(), Some(metadata.uid()), Some(metadata.gid()));
    }
    file.as_file().set_permissions(metadata.permissions())?;
    Ok(file.into_temp_path())
}

/// Makes the directories above `new`, and takes them away again if the move fails.
fn rename(old: &Path, new: &Path) -> io::Result<()> {
    if new.symlink_metadata().is_ok() && new.canonicalize().ok() != old.canonicalize().ok() {
        return Err(io::ErrorKind::AlreadyExists.into());
    }
    let missing: Vec<_> =
        paths::ancestors(new).skip(1).take_while(|directory| !directory.exists()).collect();
    let moved = fs::create_dir_all(paths::directory(new)).and_then(|()| fs::rename(old, new));
    if moved.is_err() {
        // One that was never made needs no removing.
        missing.into_iter().for_each(|directory| fs::remove_dir(directory).unwrap_or_default());
    }
    moved
}
