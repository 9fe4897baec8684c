//! The names of modules. Each is checked when it is made, so it is safe in a file's path and in a URL.

use std::fmt;

use tercet_resolve::cue::ImportPath;

use crate::version::Version;

/// A module's path with its major version: `example.com/a@v1`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Module(String);

/// One version of a module: `example.com/a@v1.2.0`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Release {
    pub(crate) module: Module,
    pub(crate) version: Version,
}

/// Checks a module's path that has no major version.
pub(crate) fn check_path(path: &str) -> Result<(), String> {
    check(path, None)
}

fn check(path: &str, major: Option<&str>) -> Result<(), String> {
    let Some(fault) = ImportPath { path, major, qualifier: None }.module_fault() else {
        return Ok(());
    };
    let major = major.map(|it| format!("@{it}")).unwrap_or_default();
    Err(format!("`{path}{major}` is not a module's path: {fault}"))
}

/// `a.b/c@v1` gives `a.b/c` and `v1`.
pub(crate) fn split_version(text: &str) -> (&str, Option<&str>) {
    text.split_once('@').map_or((text, None), |(path, version)| (path, Some(version)))
}

impl Module {
    pub(crate) fn new(path: &str, major: &str) -> Result<Self, String> {
        check(path, Some(major))?;
        Ok(Module(format!("{path}@{major}")))
    }

    pub(crate) fn path(&self) -> &str {
        split_version(&self.0).0
    }

    pub(crate) fn major(&self) -> &str {
        split_version(&self.0).1.unwrap_or_default()
    }
}

impl fmt::Display for Module {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl fmt::Display for Release {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}@{}", self.module.path(), self.version)
    }
}
