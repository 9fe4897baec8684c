//! TypeScript. Enabled if a directory has a `tsconfig*.json` or `jsconfig.json`. Its `paths` are aliases, and
//! its `baseUrl` is a load path.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::model::paths;
use crate::project::{Project, manifests};
use crate::sass::base::{Base, Bases};

const NAMES: [&str; 5] = [
    "tsconfig.json",
    "jsconfig.json",
    "tsconfig.app.json",
    "tsconfig.base.json",
    "tsconfig.paths.json",
];

pub(super) fn tables(project: &Project, directory: &Path) -> Vec<Arc<Bases>> {
    NAMES.iter().flat_map(|name| read(project, directory.join(name))).collect()
}

/// The aliases and the load path of the configuration `first`, with what it `extends`.
fn read(project: &Project, first: PathBuf) -> Vec<Arc<Bases>> {
    const MOST_FILES: usize = 16;
    let (mut pending, mut files) = (vec![first], Vec::new());
    while let Some(path) = pending.pop().filter(|_| files.len() < MOST_FILES) {
        let Some(config) = manifests::json_evidence(project, &path) else { continue };
        let extended = config.get("extends").strings().filter(|name| name.starts_with('.'));
        let extended = extended.map(|name| format!("{}.json", name.trim_end_matches(".json")));
        pending.extend(
            extended.map(|name| paths::absolute(paths::directory(&path), Path::new(&name))),
        );
        files.push((path, config));
    }
    let options = || files.iter().map(|(path, config)| (path, config.get("compilerOptions")));
    let base_url = options().find_map(|(path, options)| {
        Some(Base::given_by(path, "", options.get("baseUrl").as_str()?))
    });
    let with_paths = options().find(|(_, options)| options.get("paths").as_object().is_some());
    let aliases = with_paths.map(|(file, _)| {
        let start = base_url.as_ref().map_or(paths::directory(file), |base| &base.directory);
        project.remember_by(&(file.clone(), start.to_owned()), aliases)
    });
    aliases.into_iter().chain(base_url.map(|base| Arc::new(Bases::from_iter([base])))).collect()
}

/// The `paths` of the configuration `file`, which lead from the directory `start`.
fn aliases(project: &Project, (file, start): &(PathBuf, PathBuf)) -> Arc<Bases> {
    let config = manifests::json_evidence(project, file).unwrap_or_default();
    let entries = config.get("compilerOptions").get("paths").entries();
    let bases = entries.flat_map(|(pattern, targets)| {
        targets.strings().map(move |target| Base {
            prefix: pattern.trim_end_matches('*').to_owned(),
            directory: paths::absolute(start, Path::new(target.trim_end_matches('*'))),
            evidence: file.clone(),
        })
    });
    Arc::new(bases.collect())
}
