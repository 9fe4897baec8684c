//! Text that a bundler puts before each stylesheet, on where its configuration has `additionalData` or the
//! like, or a `package.json` declares a tool that injects. What the text declares is not known.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::npm;
use crate::project::{self, Project, manifests, roots};

/// `data` is the name that sass-loader once gave the option.
const OPTIONS: [&str; 9] = [
    "additionalData",
    "prependData",
    "injectGlobalPaths",
    "styleResources",
    "style-resources",
    "sass-resources",
    "data: `@",
    "data: '@",
    "data: \"@",
];

/// Parts of the names of packages.
const TOOLS: [&str; 5] =
    ["style-resources", "sass-resources", "@quasar/app", "@quasar/vite-plugin", "@dcloudio/"];

/// Parts of the names of the configurations at a package's root.
const CONFIGURATIONS: [&str; 6] = ["conf", "webpack", "vite", "rollup", "gulpfile", "umirc"];

/// Where any script may be a configuration.
const FOLDERS: [&str; 9] = [
    "config",
    "configs",
    "config/webpack",
    "build",
    "webpack",
    ".erb/configs",
    ".storybook",
    ".vitepress",
    ".vuepress",
];

/// The file that shows it: of a package above the stylesheet, or of one in its workspace that depends on that.
pub(in crate::sass) fn evidence(project: &Project, directory: &Path) -> Option<PathBuf> {
    project.remember(directory, |project, directory| {
        let mut above = roots::project_ancestors(project, directory);
        above.find_map(|root| of_package(project, root)).or_else(|| {
            let packages = npm::around(project, directory);
            let name = packages.iter().find_map(|(_, manifest)| manifest.get("name").as_str())?;
            packages.iter().find_map(|(root, _)| {
                project.remember(root, injected_dependencies).get(name).cloned()
            })
        })
    })
}

fn of_package(project: &Project, root: &Path) -> Option<PathBuf> {
    project.remember(root, |project, root| {
        // uni-app needs no `package.json`.
        let (manifest, uni) = (root.join("package.json"), root.join("uni.scss"));
        let Some(fields) = manifests::json_evidence(project, &manifest) else {
            return project.files.is_file(&uni).then_some(uni);
        };
        let scripts = |folder: PathBuf, is_wanted: &dyn Fn(&str) -> bool| -> Vec<_> {
            let listing = project.files.listing(&folder);
            let names = listing
                .names()
                .filter(|name| (name.ends_with("js") || name.ends_with("ts")) && is_wanted(name));
            names.map(|name| folder.join(name)).collect()
        };
        let folders = FOLDERS.iter().map(|name| root.join(name).components().collect::<PathBuf>());
        let folders = folders
            .filter(|it| project.files.is_directory(it) && !project::is_ignored(project, it, true));
        let injects = |file: &PathBuf| {
            manifests::evidence(project, file)
                .is_some_and(|text| OPTIONS.iter().any(|it| text.contains(it)))
        };
        let declares =
            npm::declared_in(&fields).any(|name| TOOLS.iter().any(|it| name.contains(it)));
        (scripts(root.to_owned(), &|name| CONFIGURATIONS.iter().any(|it| name.contains(it)))
            .into_iter())
        .chain(folders.flat_map(|folder| scripts(folder, &|_| true)))
        .find(injects)
        .or(declares.then_some(manifest))
    })
}

/// What the injecting members of the workspace at `root` depend on, and so may compile, each with the evidence.
fn injected_dependencies(project: &Project, root: &Path) -> Arc<FxHashMap<String, PathBuf>> {
    let mut dependencies = FxHashMap::default();
    for member in project.remember(root, npm::members).values() {
        if let Some(evidence) = of_package(project, member)
            && let Some(fields) = manifests::json_evidence(project, &member.join("package.json"))
        {
            dependencies
                .extend(npm::declared_in(&fields).map(|name| (name.to_owned(), evidence.clone())));
        }
    }
    Arc::new(dependencies)
}
