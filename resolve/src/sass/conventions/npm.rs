//! npm packages, on where a `package.json` is above the stylesheet. `kit/x` and `~kit/x` resolve as in Vite
//! and sass-loader: in the workspace, in the package itself, or in `node_modules`.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::model::json::Json;
use crate::model::suggest::nearest;
use crate::model::{Setting, paths};
use crate::project::{Project, expand_globs, manifests, roots};

const SECTIONS: [&str; 4] =
    ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

/// The version or path with which `manifest` declares the package `name`.
pub(super) fn declaration<'m>(manifest: &'m Json, name: &str) -> Option<&'m str> {
    SECTIONS.iter().find_map(|section| manifest.get(section).get(name).as_str())
}

/// The names of the packages that `manifest` declares.
pub(in crate::sass) fn declared_in(manifest: &Json) -> impl Iterator<Item = &str> {
    SECTIONS.iter().flat_map(|section| manifest.get(section).entries()).map(|(name, _)| name)
}

/// The `package.json` files above a directory, nearest first, each with its own directory.
pub(in crate::sass) struct Manifests(Vec<(PathBuf, Arc<Json>)>);

pub(in crate::sass) fn around(project: &Project, directory: &Path) -> Arc<Manifests> {
    project.remember(directory, |project, directory| {
        let read = |above: &Path| {
            Some((
                above.to_owned(),
                manifests::json_evidence(project, &above.join("package.json"))?,
            ))
        };
        Arc::new(Manifests(roots::project_ancestors(project, directory).filter_map(read).collect()))
    })
}

impl Manifests {
    pub(in crate::sass) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(in crate::sass) fn iter(&self) -> impl Iterator<Item = (&Path, &Json)> {
        self.0.iter().map(|(directory, manifest)| (&**directory, &**manifest))
    }

    pub(in crate::sass) fn declared_names(&self) -> impl Iterator<Item = &str> {
        self.iter().flat_map(|(_, manifest)| declared_in(manifest))
    }

    pub(in crate::sass) fn declares(&self, name: &str) -> bool {
        self.iter().any(|(_, manifest)| declaration(manifest, name).is_some())
    }

    pub(in crate::sass) fn near_name(&self, name: &str) -> Option<&str> {
        nearest(name, self.declared_names())
    }

    /// The root of the package `name`, if the repository holds its source.
    pub(in crate::sass) fn local_root(&self, project: &Project, name: &str) -> Option<PathBuf> {
        self.iter().find_map(|(directory, manifest)| {
            let source = declaration(manifest, name).unwrap_or_default();
            match ["file:", "link:", "portal:"]
                .iter()
                .find_map(|scheme| source.strip_prefix(scheme))
            {
                Some(path) => Some(paths::absolute(directory, Path::new(path)))
                    .filter(|it| project.files.is_directory(it)),
                None if manifest.get("name").as_str() == Some(name) => Some(directory.to_owned()),
                None => project.remember(directory, members).get(name).cloned(),
            }
        })
    }

    /// Whether the package is asked for from a registry, so that what is installed may not be the source.
    pub(in crate::sass) fn is_from_registry(&self, name: &str) -> bool {
        let source = self.iter().find_map(|(_, manifest)| declaration(manifest, name));
        source.is_some_and(|it| {
            it.starts_with(|c: char| c.is_ascii_digit() || "^~".contains(c))
                && !it.starts_with("0.0.0")
        })
    }

    /// Whether a lock file lists `name`; `None` if there is no lock file.
    pub(in crate::sass) fn locks(&self, project: &Project, name: &str) -> Option<bool> {
        let names = ["package-lock.json", "yarn.lock", "pnpm-lock.yaml", "bun.lock"];
        let mut files =
            self.iter().flat_map(|(directory, _)| names.map(|name| directory.join(name)));
        let lock = files.find(|file| project.files.is_file(file))?;
        project.remember_by(&(lock, name.to_owned()), |project, (lock, name)| {
            let text = manifests::evidence(project, lock).filter(|text| !text.is_empty())?;
            let is_entry = |(at, _): (usize, &str)| {
                let (before, after) = (&text[..at], &text[at + name.len()..]);
                (before.ends_with(['\n', ' ', '"', '\''])
                    || before.ends_with("node_modules/")
                    || before.ends_with(" /"))
                    && (after.starts_with('@') || after.starts_with("\": {"))
            };
            Some(text.match_indices(name.as_str()).any(is_entry))
        })
    }

    pub(in crate::sass) fn describe(&self, project: &Project) -> Vec<Setting> {
        let describe = |(directory, manifest): (&Path, &Json)| {
            let declared: usize =
                SECTIONS.iter().map(|section| manifest.get(section).entries().count()).sum();
            let value = format!(
                "{declared} declared, {} in its workspace",
                project.remember(directory, members).len()
            );
            Setting::from_file("npm packages", value, directory.join("package.json"))
        };
        self.iter().map(describe).collect()
    }
}

/// The roots of the packages in the workspace of npm, Yarn, pnpm or Lerna at `root`, by their names.
pub(super) fn members(project: &Project, root: &Path) -> Arc<FxHashMap<String, PathBuf>> {
    let json = |path: PathBuf| manifests::json_evidence(project, &path).unwrap_or_default();
    let (own, lerna) = (json(root.join("package.json")), json(root.join("lerna.json")));
    let pnpm =
        manifests::yaml_evidence(project, &root.join("pnpm-workspace.yaml")).unwrap_or_default();
    let lists =
        [own.get("workspaces"), own.get("workspaces").get("packages"), lerna.get("packages")];
    let globs = lists.into_iter().flat_map(Json::strings).chain(pnpm.at(&["packages"]).strings());
    let named = |member: PathBuf| {
        Some((json(member.join("package.json")).get("name").as_str()?.to_owned(), member))
    };
    Arc::new(expand_globs(project, root, globs).into_iter().rev().filter_map(named).collect())
}
