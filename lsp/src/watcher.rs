//! Watches the directories that answers depend on. Few clients watch files, and none watches outside its folders.

use std::path::{Path, PathBuf};

use notify::{EventKind, RecursiveMode, Watcher};

pub(crate) enum News {
    Changed(Vec<PathBuf>),
    /// Some changes will go unseen, for this reason.
    Failed(String),
}

/// Gives the function that starts to watch a directory.
pub(crate) fn start(
    tell: impl Fn(News) + Clone + Send + 'static,
) -> impl FnMut(&Path) + Send + 'static {
    let pass_on = tell.clone();
    let watcher =
        notify::recommended_watcher(move |event: notify::Result<notify::Event>| match event {
            // Events were lost, so anything may have changed.
            Ok(event) if event.need_rescan() => pass_on(News::Changed(vec!["/".into()])),
            Ok(event) if matches!(event.kind, EventKind::Access(_)) => {}
            Ok(event) => pass_on(News::Changed(event.paths)),
            Err(error) => pass_on(News::Failed(error.to_string())),
        });
    let mut watcher = watcher.inspect_err(|error| tell(News::Failed(error.to_string()))).ok();
    move |directory: &Path| {
        // A directory that is not there, or may not be read, has nothing to tell. Its parent tells if that changes.
        if let Some(Err(error)) =
            watcher.as_mut().map(|it| it.watch(directory, RecursiveMode::NonRecursive))
            && matches!(error.kind, notify::ErrorKind::MaxFilesWatch)
        {
            tell(News::Failed(error.to_string()));
        }
    }
}
