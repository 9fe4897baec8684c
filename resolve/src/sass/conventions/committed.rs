//! Stylesheets that are committed though git would ignore them. Enabled if a `.gitignore` has a rule such as
//! `!themes/own-*.scss` after `themes/`: git does not obey it within an ignored directory, so the files were added
//! by force. A walk passes over them, but they are importers like any others.

use std::path::{Path, PathBuf};

use globset::Glob;

use crate::project::{Project, expand_globs, manifests};
use crate::sass::files::has_stylesheet_extension;

/// The stylesheets that the `.gitignore` in `directory` names in its exceptions.
pub(in crate::sass) fn excepted(project: &Project, directory: &Path) -> Vec<PathBuf> {
    let text = manifests::evidence(project, &directory.join(".gitignore")).unwrap_or_default();
    let mut files = Vec::new();
    for (folders, name) in
        text.lines().filter_map(|it| it.trim_end().strip_prefix('!')?.rsplit_once('/'))
    {
        // `**` would lead into all of the build's output.
        let Some(pattern) = Glob::new(name).ok().filter(|_| !folders.contains("**")) else {
            continue;
        };
        let pattern = pattern.compile_matcher();
        for folder in expand_globs(project, directory, [folders]) {
            let listing = project.files.listing(&folder);
            let named = listing.names().filter(|it| pattern.is_match(it)).map(|it| folder.join(it));
            files.extend(
                named.filter(|it| has_stylesheet_extension(it) && project.files.is_file(it)),
            );
        }
    }
    files
}
