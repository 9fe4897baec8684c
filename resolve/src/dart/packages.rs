//! Finds the packages that a file can see.

use std::path::Path;
use std::sync::Arc;

use super::package::Packages;
use super::{package_config, pubspec};
use crate::model::paths;
use crate::project::{Project, Unit, manifests};

/// The packages of the nearest `package_config.json` in or above `directory`. Before `pub get` has
/// written one, those of the nearest `pubspec.yaml`.
pub(super) fn packages(project: &Project, directory: &Path) -> Arc<Packages> {
    project.remember(directory, |project, directory| {
        let tool_directory = directory.join(".dart_tool");
        if project.files.is_directory(&tool_directory) {
            let path = tool_directory.join("package_config.json");
            match manifests::read(project, &path, |text| {
                package_config::parse(text, &path, directory)
            }) {
                Some(Some(packages)) => return Arc::new(packages),
                Some(None) => return pubspec::packages(project, directory).unwrap_or_default(),
                None => {}
            }
        }
        let above =
            paths::parent(directory).map(|parent| packages(project, parent)).unwrap_or_default();
        if above.is_complete() {
            return above;
        }
        pubspec::packages(project, directory).unwrap_or(above)
    })
}

pub(super) fn packages_of(project: &Project, unit: &Unit) -> Arc<Packages> {
    unit.root.as_ref().map(|root| packages(project, root)).unwrap_or_default()
}

pub(super) fn syntax_options(project: &Project, unit: &Unit) -> tercet_syntax::Options {
    let mut options = unit.options().for_parser();
    let of_package = || packages_of(project, unit).owner_of(&unit.path)?.version;
    options.dart_version = options.dart_version.or_else(of_package);
    options
}
