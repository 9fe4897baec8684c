//! LibSass and early Dart Sass, on where a `package.json` or a `Gemfile` asks for one. They pass a calculation
//! through unread, and LibSass extends a compound selector.

use std::path::{Path, PathBuf};

use super::{npm, rails};
use crate::project::{Project, manifests};

/// The first minor version of Dart Sass 1 that reads calculations as today's does.
const READS_CALCULATIONS: u32 = 67;

const GEMS: [&str; 5] = ["sassc", "sassc-rails", "sass-rails", "sass", "github-pages"];

/// The file that shows it.
pub(in crate::sass) fn evidence(project: &Project, directory: &Path) -> Option<PathBuf> {
    project.remember(directory, |project, directory| {
        let is_held_back = |version: &str| {
            let minor =
                version.trim_start_matches(['~', '=']).strip_prefix("1.")?.split('.').next()?;
            Some(minor.parse::<u32>().ok()? < READS_CALCULATIONS)
        };
        let packages = npm::around(project, directory);
        let package =
            packages.iter().find(|(_, manifest)| match npm::declaration(manifest, "sass") {
                Some(version) => is_held_back(version) == Some(true),
                None => npm::declaration(manifest, "node-sass").is_some(),
            });
        package.map(|(root, _)| root.join("package.json")).or_else(|| {
            rails::around(project, directory).iter().map(|gems| gems.evidence.clone()).find(
                |file| {
                    let text = manifests::evidence(project, file).unwrap_or_default();
                    text.split(['"', '\'']).any(|word| GEMS.contains(&word))
                },
            )
        })
    })
}
