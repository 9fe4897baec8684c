//! Angular and Nx, on where a directory has `angular.json`, `project.json` or `ng-package.json`. Each of
//! the `includePaths` is a load path, and so is the workspace's root.

use std::path::Path;

use crate::model::json::Json;
use crate::model::paths;
use crate::project::{Project, manifests, roots};
use crate::sass::base::Base;

pub(super) fn bases(project: &Project, directory: &Path) -> Vec<Base> {
    let mut bases = Vec::new();
    for name in
        ["angular.json", ".angular-cli.json", "workspace.json", "project.json", "ng-package.json"]
    {
        let file = directory.join(name);
        let Some(config) = manifests::json_evidence(project, &file) else { continue };
        // Nx reads a project's paths from the workspace's root.
        let is_workspace =
            |above: &&Path| name == "project.json" && project.files.has(&above.join("nx.json"));
        let root =
            roots::project_ancestors(project, directory).find(is_workspace).unwrap_or(directory);
        let mut written = Vec::new();
        include_paths(&config, &mut written);
        written.extend(name.contains("angular").then_some("."));
        let base = Base::given_by(&file, "", "");
        bases.extend(written.iter().map(|path| Base {
            directory: paths::absolute(root, Path::new(path)),
            ..base.clone()
        }));
    }
    bases
}

/// The recursion is bounded by the JSON reader's limit on nesting.
fn include_paths<'j>(value: &'j Json, into: &mut Vec<&'j str>) {
    for (key, inner) in value.items().iter().flat_map(Json::entries) {
        match key {
            "includePaths" | "styleIncludePaths" => inner
                .strings()
                .for_each(|path| into.extend((!into.contains(&path)).then_some(path))),
            _ => include_paths(inner, into),
        }
    }
}
