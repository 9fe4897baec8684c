//! The globs by which manifests list a workspace's members.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use crate::fs::FileType;
use crate::paths;
use crate::reader::Project;

/// The directories that `globs` match from `base`, less those that one with a leading `!` does.
pub fn expand_globs<'g>(
    project: &Project,
    base: &Path,
    globs: impl IntoIterator<Item = &'g str>,
) -> Vec<PathBuf> {
    let (negated, plain): (Vec<_>, Vec<_>) =
        globs.into_iter().partition(|glob| glob.starts_with('!'));
    let left_out: FxHashSet<_> =
        negated.iter().flat_map(|glob| expand(project, base, &glob[1..])).collect();
    plain
        .iter()
        .flat_map(|glob| expand(project, base, glob))
        .filter(|it| !left_out.contains(it))
        .collect()
}

/// The directories that `glob` matches from `base`. A wildcard matches no hidden directory and no
/// `node_modules`, and `**` follows no link.
fn expand(project: &Project, base: &Path, glob: &str) -> Vec<PathBuf> {
    let mut matched = vec![base.to_owned()];
    for segment in glob.split('/').filter(|segment| !matches!(*segment, "" | ".")) {
        if segment == "**" {
            let mut next = 0;
            while let Some(directory) = matched.get(next) {
                let inner = subdirectories(project, directory);
                matched.extend(inner.into_iter().filter(|inner| !project.files.is_link(inner)));
                next += 1;
            }
        } else if globset::escape(segment) == segment {
            matched.iter_mut().for_each(|path| *path = paths::absolute(path, Path::new(segment)));
        } else {
            let Ok(pattern) = globset::Glob::new(segment) else { return Vec::new() };
            let pattern = pattern.compile_matcher();
            matched =
                matched.iter().flat_map(|directory| subdirectories(project, directory)).collect();
            matched.retain(|path| path.file_name().is_some_and(|name| pattern.is_match(name)));
        }
    }
    matched
}

fn subdirectories(project: &Project, directory: &Path) -> Vec<PathBuf> {
    let listing = project.files.listing(directory);
    let visible = listing.entries().filter(|&(name, file_type)| {
        file_type == FileType::Directory
            && !name.as_encoded_bytes().starts_with(b".")
            && name != "node_modules"
    });
    visible.map(|(name, _)| directory.join(name)).collect()
}
