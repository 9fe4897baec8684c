//! LibSass and early Dart Sass. Enabled if a `package.json` or a `Gemfile` asks for one. They pass a calculation
//! through unread, and LibSass extends a compound selector.

use std::path::{Path, PathBuf};

use super::{npm, rails};
use crate::model::paths;
use crate::project::{Project, Unit, manifests};

/// The first minor version of Dart Sass 1 that reads calculations as today's does.
const READS_CALCULATIONS: u32 = 67;

const GEMS: [&str; 5] = ["sassc", "sassc-rails", "sass-rails", "sass", "github-pages"];

#[derive(Clone)]
pub(in crate::sass) struct OldCompiler {
    /// The file that asks for it.
    pub(in crate::sass) evidence: PathBuf,
    /// Whether it is no Dart Sass at all. LibSass turns the indented syntax into SCSS line by line, and so takes
    /// much that Dart Sass refuses.
    pub(in crate::sass) is_libsass: bool,
}

impl OldCompiler {
    /// The note for a fault in `file` that this compiler may let pass.
    pub(in crate::sass) fn note(&self, file: &Path) -> String {
        let evidence = paths::shown_from(file, &self.evidence);
        format!("today's Sass fails here, but `{evidence}` asks for an older one")
    }
}

pub(in crate::sass) fn asked_for(project: &Project, unit: &Unit) -> Option<OldCompiler> {
    unit.follows_conventions().then_some(())?;
    project.remember(unit.directory(), |project, directory| {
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
        let of_npm = package.map(|(root, manifest)| OldCompiler {
            evidence: root.join("package.json"),
            is_libsass: npm::declaration(manifest, "sass").is_none(),
        });
        of_npm.or_else(|| {
            let declares_gem = |file: &PathBuf| {
                let text = manifests::evidence(project, file).unwrap_or_default();
                text.split(['"', '\'']).any(|word| GEMS.contains(&word))
            };
            let gems = rails::around(project, directory);
            let evidence = gems.iter().map(|it| it.evidence.clone()).find(declares_gem)?;
            Some(OldCompiler { evidence, is_libsass: true })
        })
    })
}
