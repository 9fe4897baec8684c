//! `tercet check --watch`

use std::collections::{BTreeSet, HashSet};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use notify::{Event, EventKind, RecommendedWatcher, RecursiveMode, Watcher as _};

/// One save is often several events. They count as one if no longer than this lies between them.
const SETTLING: Duration = Duration::from_millis(5);

pub(super) struct Watcher {
    inner: RecommendedWatcher,
    events: Receiver<notify::Result<Event>>,
    directories: HashSet<OsString>,
}

impl Watcher {
    pub(super) fn new() -> Result<Self, String> {
        let (sender, events) = channel();
        let inner = notify::recommended_watcher(sender)
            .map_err(|error| format!("cannot watch files: {error}"))?;
        Ok(Watcher { inner, events, directories: HashSet::new() })
    }

    /// Watches `directories` too, and gives those that are new. What changed in one before it was watched
    /// has made no event.
    pub(super) fn watch(&mut self, mut directories: Vec<PathBuf>) -> Result<Vec<PathBuf>, String> {
        directories.retain(|directory| !self.directories.contains(directory.as_os_str()));
        for directory in &directories {
            match self.inner.watch(directory, RecursiveMode::NonRecursive) {
                Err(error) if matches!(error.kind, notify::ErrorKind::MaxFilesWatch) => {
                    return Err(format!("cannot watch {}: {error}", directory.display()));
                }
                // One that has gone, or may not be read, has nothing to tell.
                _ => self.directories.insert(directory.into()),
            };
        }
        Ok(directories)
    }

    /// Waits for changes, and gives their paths.
    pub(super) fn changes(&mut self) -> Result<Vec<PathBuf>, String> {
        let (mut changed, mut made) = (BTreeSet::new(), BTreeSet::new());
        loop {
            let event = match changed.is_empty() {
                true => self.events.recv().map_err(|_| "the watcher has stopped".to_owned())?,
                false => match self.events.recv_timeout(SETTLING) {
                    Ok(event) => event,
                    Err(_) => break,
                },
            };
            match event {
                Ok(event) if event.need_rescan() => {
                    changed.extend(self.directories.iter().map(PathBuf::from))
                }
                Ok(Event { kind: EventKind::Access(_), .. }) => {}
                Ok(Event { kind: EventKind::Create(_), paths, .. }) => {
                    made.extend(paths.iter().filter(|path| !changed.contains(*path)).cloned());
                    changed.extend(paths);
                }
                Ok(event) => changed.extend(event.paths),
                Err(error) => return Err(format!("cannot watch files: {error}")),
            }
        }
        // An editor's temporary file has come and gone.
        changed.retain(|path| !made.contains(path) || path.exists());
        // A directory that was removed and made again needs a new watch.
        let watched: Vec<_> =
            changed.iter().filter(|path| self.directories.contains(path.as_os_str())).collect();
        self.directories.retain(|it| !watched.iter().any(|path| Path::new(it).starts_with(path)));
        Ok(changed.into_iter().collect())
    }
}
