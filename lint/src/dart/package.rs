//! The package that a file is in.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_project::yaml::Yaml;
use tercet_project::{Project, Source, paths};

use crate::Context;

pub(crate) const PUBSPEC: &str = "pubspec.yaml";

pub(crate) struct Package {
    pub(crate) root: PathBuf,
    /// The text of its pubspec.
    pub(crate) source: Source,
    pub(crate) yaml: Yaml,
}

/// The package of the nearest pubspec.
pub(crate) fn package_of(project: &Project, directory: &Path) -> Option<Arc<Package>> {
    project.remember(directory, |project, directory| {
        let path = directory.join(PUBSPEC);
        if !project.files.is_file(&path) {
            return package_of(project, paths::parent(directory)?);
        }
        // The resolver reports a pubspec that cannot be read.
        let source = project.read(&path).ok()?;
        let yaml = Yaml::parse(source.text()).ok()?;
        Some(Arc::new(Package { root: directory.to_owned(), source, yaml }))
    })
}

impl Package {
    pub(super) fn around(cx: &Context) -> Option<Arc<Package>> {
        package_of(cx.resolver().project(), paths::directory(cx.path()))
    }

    pub(super) fn name(&self) -> Option<&str> {
        self.yaml.at(&["name"]).as_str()
    }

    /// The path of `file` below one of the package's top directories, such as `lib`.
    pub(super) fn below<'f>(&self, top: &str, file: &'f Path) -> Option<&'f Path> {
        paths::below(&self.root.join(top), file)
    }
}
