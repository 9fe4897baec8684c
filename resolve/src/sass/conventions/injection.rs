//! Text that a build puts before each stylesheet. Enabled if a script has `additionalData` or the like, or a
//! string with a load in it, or if a `package.json` declares a tool that injects.

use std::path::Path;
use std::sync::{Arc, LazyLock};

use regex::Regex;
use rustc_hash::FxHashMap;

use super::npm;
use crate::project::{Project, manifests, roots};
use crate::sass::build::{Script, scripts};

/// The options and packages that inject files or text of the project's choice.
const OPTIONS: [&str; 6] = [
    "additionalData",
    "prependData",
    "injectGlobalPaths",
    "styleResources",
    "style-resources",
    "sass-resources",
];

/// The frameworks that inject variables of their own.
const FRAMEWORKS: [&str; 3] = ["\"@quasar/app", "\"@quasar/vite-plugin", "\"@dcloudio/"];

/// `@import "a"` in a string, whose inner quotes may be escaped.
static LOAD: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r#"@(?:import|use)\s+\\?["']([^"'\\\n]*)"#).expect("it is constant")
});

/// The scripts that inject text before the stylesheets in `directory`: those of the nearest project above that
/// has any, or else those of a package in its workspace that depends on it.
pub(in crate::sass) fn injectors(project: &Project, directory: &Path) -> Arc<[Arc<Script>]> {
    project.remember(directory, |project, directory| {
        let above = roots::project_ancestors(project, directory);
        let own = above.map(|root| of_project(project, root)).find(|it| !it.is_empty());
        let of_dependent = || {
            let packages = npm::around(project, directory);
            let name = packages.iter().find_map(|(_, manifest)| manifest.get("name").as_str())?;
            packages.iter().find_map(|(root, _)| {
                project.remember(root, injected_dependencies).get(name).cloned()
            })
        };
        own.or_else(of_dependent).unwrap_or_default()
    })
}

fn of_project(project: &Project, root: &Path) -> Arc<[Arc<Script>]> {
    project.remember(root, |project, root| {
        let injects = |script: &&Arc<Script>| {
            brings_own_names(script)
                || OPTIONS.iter().any(|it| script.text.contains(it))
                || script.is_javascript() && LOAD.is_match(&script.text)
        };
        scripts(project, root).iter().filter(injects).cloned().collect()
    })
}

/// Whether the script shows a platform or a framework that declares names which are not in the repository.
pub(in crate::sass) fn brings_own_names(script: &Script) -> bool {
    script.extends_platform() || FRAMEWORKS.iter().any(|it| script.text.contains(it))
}

/// The URLs that the script may inject, as they are written: those of its loads, or else each quoted path of a
/// stylesheet.
pub(in crate::sass) fn injected_urls(script: &Script) -> Vec<&str> {
    let loaded = LOAD.captures_iter(&script.text).filter_map(|it| Some(it.get(1)?.as_str()));
    let loaded: Vec<_> = loaded.collect();
    if !loaded.is_empty() || !script.is_javascript() {
        return loaded;
    }
    let strings = script.text.split(['"', '\'', '`']);
    strings.filter(|it| it.ends_with(".scss") || it.ends_with(".sass")).collect()
}

/// What the injecting members of the workspace at `root` depend on, and so may compile.
fn injected_dependencies(
    project: &Project,
    root: &Path,
) -> Arc<FxHashMap<String, Arc<[Arc<Script>]>>> {
    let mut dependencies = FxHashMap::default();
    for member in project.remember(root, npm::members).values() {
        let injectors = of_project(project, member);
        if !injectors.is_empty()
            && let Some(fields) = manifests::json_evidence(project, &member.join("package.json"))
        {
            dependencies
                .extend(npm::declared_in(&fields).map(|name| (name.to_owned(), injectors.clone())));
        }
    }
    Arc::new(dependencies)
}
