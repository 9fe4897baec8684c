//! The tree of a whole file, for a reader that has no use for comments.

use std::path::Path;

use tercet_syntax::cue::{Cue, parse_without_comments};
use tercet_syntax::{Language, Options, Parse};

use crate::project::Project;

/// An open document's own tree, or else one without comments, which is faster to make.
pub(super) fn tree(project: &Project, path: &Path, text: &str, options: &Options) -> Parse<Cue> {
    let kept = project.trees.kept(path, text, Language::Cue, options);
    kept.and_then(|tree| tree.downcast()).unwrap_or_else(|| parse_without_comments(text, options))
}
