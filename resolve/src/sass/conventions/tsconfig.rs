//! TypeScript, on where a directory has a `tsconfig*.json` or `jsconfig.json`. Its `paths` are aliases,
//! and its `baseUrl` is a load path.

use std::path::{Path, PathBuf};

use crate::model::paths;
use crate::project::{Project, manifests};
use crate::sass::base::Base;

pub(super) fn bases(project: &Project, directory: &Path) -> Vec<Base> {
    let names = [
        "tsconfig.json",
        "jsconfig.json",
        "tsconfig.app.json",
        "tsconfig.base.json",
        "tsconfig.paths.json",
    ];
    names.iter().flat_map(|name| read(project, directory.join(name))).collect()
}

fn read(project: &Project, first: PathBuf) -> Vec<Base> {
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
    let mut bases = Vec::new();
    if let Some((file, options)) =
        options().find(|(_, options)| options.get("paths").as_object().is_some())
    {
        let start = base_url.as_ref().map_or(paths::directory(file), |base| &base.directory);
        for (pattern, targets) in options.get("paths").entries() {
            let directories = targets
                .strings()
                .map(|it| paths::absolute(start, Path::new(it.trim_end_matches('*'))));
            let base = Base::given_by(file, pattern.trim_end_matches('*'), "");
            bases.extend(directories.map(|directory| Base { directory, ..base.clone() }));
        }
    }
    bases.into_iter().chain(base_url).collect()
}
