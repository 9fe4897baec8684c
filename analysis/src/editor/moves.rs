//! The edits that keep imports right when files are renamed.

use std::path::PathBuf;

use tercet_project::paths;
use tercet_resolve::{Change, Report};

use super::{FileEdits, OrRefusal};
use crate::formatting::keep_formatted;
use crate::{Cancelled, Snapshot};

/// What `tercet mv` would do beside the moves that it is asked for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Move {
    /// The edits, of each file by its path before the move.
    pub edits: Vec<FileEdits>,
    /// The generated files that must move along, each with its new path.
    pub further_moves: Vec<(PathBuf, PathBuf)>,
    /// A line for each place that may name what moves, and that is not rewritten.
    pub doubts: Vec<String>,
}

impl Snapshot {
    /// Plans to move files or directories, which have not moved yet. Their importers are looked for in their
    /// repositories or projects, and below `roots`.
    pub fn plan_moves(
        &self,
        moves: &[(PathBuf, PathBuf)],
        roots: &[PathBuf],
    ) -> Result<OrRefusal<Move>, Cancelled> {
        self.ask(|resolver| {
            let scopes = moves.iter().filter_map(|(old, _)| resolver.scope(paths::directory(old)));
            let walk = resolver.walk_all(roots.iter().cloned().chain(scopes));
            if let Some(problem) = walk.problems.first() {
                return Err(problem.clone());
            }
            let mut plan = resolver
                .plan_moves(moves.iter().cloned(), &walk.files)
                .map_err(|error| error.to_string())?;
            let is_concerned = |manifest: &Report| {
                let changed = plan.changes().iter().map(|it| &it.path);
                let mut files = changed.chain(moves.iter().flat_map(|(old, new)| [old, new]));
                let mut above = manifest.path.ancestors().skip(1);
                let root = above.find(|it| !it.ends_with("cue.mod") && !it.ends_with(".dart_tool"));
                manifest.has_errors()
                    && root.is_some_and(|root| files.any(|it| it.starts_with(root)))
            };
            if let Some(broken) = resolver.manifest_reports().into_iter().find(is_concerned) {
                return Err(format!("{} has an error", broken.path.display()));
            }
            keep_formatted(resolver, &mut plan);
            let edits = |it: &Change| FileEdits {
                file: it.path.clone(),
                edits: tercet_format::edits(it.source.text(), &it.text),
            };
            let skipped = plan.skipped().iter();
            let skipped =
                skipped.map(|it| format!("{} cannot be read or parsed", it.path.display()));
            Ok(Move {
                edits: plan.changes().iter().map(edits).collect(),
                further_moves: plan
                    .moves()
                    .skip(moves.len())
                    .map(|(old, new)| (old.into(), new.into()))
                    .collect(),
                doubts: plan.doubts().iter().cloned().chain(skipped).collect(),
            })
        })
    }
}
