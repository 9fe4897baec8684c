//! The file system as it would be after a move.

use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::fs::{FileSystem, FileType};
use crate::model::paths;

#[derive(Clone)]
pub(super) struct Move {
    pub(super) old: PathBuf,
    pub(super) new: PathBuf,
    /// `None` for a generated file that is not there.
    pub(super) file_type: Option<FileType>,
}

#[derive(Clone)]
pub(super) struct Moved {
    pub(super) base: Arc<dyn FileSystem>,
    /// What was asked for, and then the files that go with it.
    pub(super) moves: Vec<Move>,
    asked_count: usize,
    /// The index of each move, by its old path and by its new one.
    by_old: FxHashMap<OsString, usize>,
    by_new: FxHashMap<OsString, usize>,
}

fn rebased(path: &Path, from: &Path, to: &Path) -> Option<PathBuf> {
    paths::below(from, path).map(|rest| paths::absolute(to, rest))
}

impl Moved {
    /// The first `asked_count` of the `moves` were asked for.
    pub(super) fn new(base: Arc<dyn FileSystem>, moves: Vec<Move>, asked_count: usize) -> Self {
        let by_old = moves.iter().map(|it| it.old.clone().into()).zip(0..).collect();
        let by_new = moves.iter().map(|it| it.new.clone().into()).zip(0..).collect();
        Moved { base, moves, asked_count, by_old, by_new }
    }

    pub(super) fn asked(&self) -> &[Move] {
        &self.moves[..self.asked_count]
    }

    fn find(&self, ends: &FxHashMap<OsString, usize>, path: &Path) -> Option<&Move> {
        paths::ancestors(path).find_map(|it| ends.get(it.as_os_str())).map(|&it| &self.moves[it])
    }

    /// The move that takes `path` along.
    pub(super) fn taking(&self, path: &Path) -> Option<&Move> {
        self.find(&self.by_old, path)
    }

    pub(super) fn takes(&self, path: &Path) -> bool {
        self.taking(path).is_some()
    }

    /// Where the file that is now at `path` will be.
    pub(super) fn destination(&self, path: &Path) -> PathBuf {
        (self.taking(path).and_then(|it| rebased(path, &it.old, &it.new)))
            .unwrap_or_else(|| path.to_owned())
    }

    /// Where the file that will be at `path` is now.
    fn origin(&self, path: &Path) -> io::Result<PathBuf> {
        match self.find(&self.by_new, path).and_then(|it| rebased(path, &it.new, &it.old)) {
            None if self.takes(path) => Err(io::ErrorKind::NotFound.into()),
            origin => Ok(origin.unwrap_or_else(|| path.to_owned())),
        }
    }
}

impl FileSystem for Moved {
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        self.base.read(&self.origin(path)?, limit)
    }

    fn list(&self, directory: &Path) -> io::Result<Vec<(OsString, FileType)>> {
        let mut listed = self.origin(directory).and_then(|origin| self.base.list(&origin));
        for Move { old, new, file_type } in &self.moves {
            let Some(file_type) = *file_type else { continue };
            if let (Ok(entries), true) = (&mut listed, paths::directory(old) == directory) {
                entries.retain(|(name, _)| Some(&**name) != old.file_name());
            }
            if let Some(next) = paths::below(directory, new).and_then(|way| way.iter().next()) {
                let mut entries = listed.unwrap_or_default();
                entries.retain(|(name, _)| name != next);
                entries.push((
                    next.to_owned(),
                    if directory.join(next) == *new { file_type } else { FileType::Directory },
                ));
                listed = Ok(entries);
            }
        }
        listed
    }

    fn working_directory(&self) -> PathBuf {
        self.base.working_directory()
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        Ok(self.destination(&self.base.real_path(&self.origin(path)?)?))
    }

    fn file_type(&self, path: &Path) -> Option<FileType> {
        self.base.file_type(&self.origin(path).ok()?)
    }
}
