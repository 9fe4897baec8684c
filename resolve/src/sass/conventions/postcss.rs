//! PostCSS, on where it has a configuration above the stylesheet, or a `package.json` declares it or a
//! plugin of it. Plugins give `.css` files mixins, variables and the like.

use std::path::{Path, PathBuf};

use super::npm;
use crate::project::{Project, roots};

/// The file that shows that the project uses PostCSS.
pub(in crate::sass) fn evidence(project: &Project, directory: &Path) -> Option<PathBuf> {
    project.remember(directory, |project, directory| {
        let configuration = |above: &Path| {
            let listing = project.files.listing(above);
            let name = listing
                .names()
                .find(|name| name.starts_with("postcss.config.") || name.starts_with(".postcssrc"));
            name.map(|name| above.join(name))
        };
        roots::project_ancestors(project, directory).find_map(configuration).or_else(|| {
            let manifests = npm::around(project, directory);
            let is_declared = manifests
                .declared_names()
                .any(|name| name.contains("postcss") || name.contains("tailwindcss"));
            let (root, _) = manifests.iter().find(|(_, manifest)| {
                is_declared || manifest.get("postcss").as_object().is_some()
            })?;
            Some(root.join("package.json"))
        })
    })
}
