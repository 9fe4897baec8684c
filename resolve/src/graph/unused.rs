//! Files that nothing reaches.

use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};

use super::links::Graph;
use crate::model::naming::{bare, may_name};
use crate::model::{Import, Status};
use crate::resolver::Engine;

pub(super) fn unused(
    engine: &Engine,
    graph: &Graph,
    mut files: Vec<PathBuf>,
    entries: &[PathBuf],
) -> Vec<PathBuf> {
    // A file may be reached by another name, through a link.
    let real = |path: &Path| engine.project.files.real_path(path);
    let reached: FxHashSet<_> = graph.reached_from(entries).into_iter().map(real).collect();
    files.retain(|path| !reached.contains(&real(path)));
    files
}

/// Those of `files` that an import in `graph` may name, though it does not resolve.
pub(super) fn perhaps_named(engine: &Engine, graph: &Graph, files: &[PathBuf]) -> Vec<PathBuf> {
    let family = |path: &Path| engine.languages.family(engine.languages.of(path));
    let (mut by_name, mut external) =
        (FxHashMap::<_, Vec<&Import>>::default(), FxHashSet::default());
    for (file, import) in graph.loose_ends().filter(|(_, import)| import.named_file().is_none()) {
        if import.status == Status::Error || import.warning.is_some() {
            by_name
                .entry((
                    family(file),
                    bare(import.specifier.rsplit('/').next().unwrap_or_default()),
                ))
                .or_default()
                .push(import);
        }
        external.extend(import.uri.as_deref().filter(|_| import.status == Status::External));
    }
    let is_named = |file: &&PathBuf| {
        let names = file.iter().rev().take(2).filter_map(|name| name.to_str());
        let mut imports =
            names.filter_map(|name| by_name.get(&(family(file), bare(name)))).flatten();
        let canonical = || {
            engine
                .languages
                .rules(family(file))
                .canonical_name(&engine.project, &engine.entry(file))
        };
        imports.any(|import| may_name(&import.specifier, file))
            || canonical().is_some_and(|name| external.contains(&*name))
    };
    files.iter().filter(is_named).cloned().collect()
}
