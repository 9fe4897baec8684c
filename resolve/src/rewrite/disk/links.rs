//! Refuses a move that would break a symbolic link.

use std::fs;
use std::path::Path;

use crate::model::paths;

/// Each symbolic link at or below `old` must lead to the same thing once that is at `new`.
pub(super) fn check_links(old: &Path, new: &Path) -> Result<(), String> {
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
