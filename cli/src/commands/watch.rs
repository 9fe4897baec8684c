//! The system's file watcher, for `tercet check --watch`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use notify::{Event, EventKind, RecursiveMode, Watcher};

/// One save is often several events. They count as one if no longer than this lies between them.
const SETTLING: Duration = Duration::from_millis(5);

/// Changes that never pause are still answered after this time.
const LONGEST_SETTLING: Duration = Duration::from_millis(250);

pub(super) struct Changes(Receiver<notify::Result<Event>>);

/// Gives a function that watches a directory, and the changes in all the directories that it is given.
pub(super) fn start() -> Result<(impl FnMut(&Path) + Send + 'static, Changes), String> {
    let (sender, events) = channel();
    let mut watcher = notify::recommended_watcher(sender.clone())
        .map_err(|error| format!("cannot watch files: {error}"))?;
    let watch = move |directory: &Path| match watcher.watch(directory, RecursiveMode::NonRecursive)
    {
        Err(error) if matches!(error.kind, notify::ErrorKind::MaxFilesWatch) => {
            _ = sender.send(Err(error));
        }
        // A directory that is not there, or may not be read, has nothing to tell. Its parent tells if that changes.
        _ => {}
    };
    Ok((watch, Changes(events)))
}

impl Changes {
    /// Waits for changes, and gives their paths.
    pub(super) fn wait(&self) -> Result<BTreeSet<PathBuf>, String> {
        let mut changed = BTreeSet::new();
        while changed.is_empty() {
            changed.extend(paths_of(
                self.0.recv().map_err(|_| "the watcher has stopped".to_owned())?,
            )?);
        }
        let start = Instant::now();
        while start.elapsed() < LONGEST_SETTLING
            && let Ok(event) = self.0.recv_timeout(SETTLING)
        {
            changed.extend(paths_of(event)?);
        }
        Ok(changed)
    }
}

fn paths_of(event: notify::Result<Event>) -> Result<Vec<PathBuf>, String> {
    match event.map_err(|error| format!("cannot watch files: {error}"))? {
        // Events were lost, so anything may have changed.
        event if event.need_rescan() => Ok(vec!["/".into()]),
        Event { kind: EventKind::Access(_), .. } => Ok(Vec::new()),
        event => Ok(event.paths),
    }
}
