//! An import, by what it means and not by how it is spelled.

use std::fmt;

use tercet_resolve::cue::ImportPath;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Import {
    pub(crate) path: String,
    pub(crate) major: Option<String>,
    /// `None` if the import gives no name, and its last element cannot be one, as in `example.com/a-b`.
    pub(super) package: Option<String>,
}

fn implied_package(path: &str) -> Option<&str> {
    path.rsplit('/').next().filter(|name| {
        *name != "_"
            && name.starts_with(|c: char| !c.is_ascii_digit())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    })
}

impl Import {
    pub(super) fn parse(text: &str) -> Self {
        let ImportPath { path, major, qualifier } = ImportPath::split(text);
        let package = qualifier.or_else(|| implied_package(path)).filter(|it| !it.is_empty());
        Import {
            path: path.to_owned(),
            major: major.map(str::to_owned),
            package: package.map(str::to_owned),
        }
    }

    /// With a stand-in for the package's name, since the name has no bearing on which module is needed.
    pub(crate) fn parts(&self) -> ImportPath<'_> {
        ImportPath { path: &self.path, major: self.major.as_deref(), qualifier: Some("any") }
    }
}

impl fmt::Display for Import {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.path)?;
        if let Some(major) = &self.major {
            write!(f, "@{major}")?;
        }
        match self.package.as_deref().filter(|&it| Some(it) != implied_package(&self.path)) {
            Some(package) => write!(f, ":{package}"),
            None => Ok(()),
        }
    }
}
