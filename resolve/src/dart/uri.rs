//! From a URI or shorthand to its canonical target.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::dart::ast::{self, ShorthandKind};

use super::missing;
use super::package::{Lookup, Package, package_uri};
use super::packages::{Packages, canonical_uri, packages_of};
use super::platform::platform_library;
use crate::model::{Status, Target, codes, paths};
use crate::project::{Project, Unit};

/// A file whose imports are being resolved.
pub(super) struct Library<'r> {
    project: &'r Project,
    unit: &'r Unit,
    packages: Packages,
    pub(super) path: &'r Path,
    pub(super) package: Option<Arc<Package>>,
}

impl<'r> Library<'r> {
    pub(super) fn new(project: &'r Project, unit: &'r Unit) -> Self {
        let (packages, path) = (packages_of(project, unit), &*unit.path);
        Library { project, unit, path, package: packages.owner_of(project, path), packages }
    }

    pub(super) fn canonical_uri(&self, file: &Path) -> String {
        match paths::directory(file) == paths::directory(self.path) {
            true => canonical_uri(self.package.as_deref(), file),
            false => canonical_uri(self.packages.owner_of(self.project, file).as_deref(), file),
        }
    }

    pub(super) fn package_name(&self) -> Option<&str> {
        self.package.as_ref().map(|package| &*package.name)
    }

    /// The directory that a URI's leading `/` stands for, and that `..` cannot leave, with the
    /// file's own directory relative to it.
    pub(super) fn root(&self) -> (&Path, &Path) {
        let directory = paths::directory(self.path);
        let lib = self.package.as_ref().map(|package| &*package.lib);
        lib.and_then(|lib| Some((lib, paths::below(lib, directory)?))).unwrap_or_else(|| {
            let root = paths::root(directory);
            (root, paths::below(root, directory).unwrap_or(directory))
        })
    }

    /// Whether the file has a `package:` URI.
    pub(super) fn is_in_lib(&self) -> bool {
        self.package.as_ref().is_some_and(|package| paths::below(&package.lib, self.path).is_some())
    }

    /// The specifier of `uri`, and its target.
    pub(super) fn resolve(&self, uri: &ast::Uri) -> (String, Target) {
        let value = match uri {
            ast::Uri::Shorthand(shorthand) => return (uri.to_string(), self.shorthand(shorthand)),
            ast::Uri::QuotedUri(quoted) => quoted.value(),
            _ => None,
        };
        let Some(value) = value else {
            let message = "a URI must be a whole string with no interpolation";
            return (uri.to_string(), Target::error(codes::INVALID, message));
        };
        let mut target = self.uri(&value);
        if !target.paths().is_empty() && !value.starts_with("file:") && value.contains("//") {
            let note =
                "the compiler takes this for another library, one directory deeper".to_owned();
            target = target.with_warning(
                codes::DOUBLED_SLASH,
                format!("`{value}` has a doubled `/`"),
                [note],
            );
        }
        (value, target)
    }

    fn shorthand(&self, shorthand: &ast::Shorthand) -> Target {
        if !shorthand.is_well_formed() {
            return Target::error(codes::INVALID, format!("`{shorthand}` is not a shorthand"));
        }
        let Some(uri) = shorthand.expand(self.package_name()) else {
            let message = format!("`{shorthand}` refers to this file's package, and it has none");
            let note = "a package has a `pubspec.yaml` in or above the file's directory";
            return Target::error(codes::NO_CURRENT_PACKAGE, message).with_notes([note.to_owned()]);
        };
        if shorthand.kind() == ShorthandKind::Path
            && shorthand.parent_steps() > self.root().1.iter().count()
        {
            let own = self.canonical_uri(self.path);
            return Target::error(codes::ABOVE_ROOT, format!("`{shorthand}` has too many `../`"))
                .with_notes([format!("it is relative to {own}")]);
        }
        self.uri(&uri)
    }

    pub(super) fn uri(&self, uri: &str) -> Target {
        let scheme = paths::split_scheme(uri);
        let external = || Target::other(Status::External, Some(uri.to_owned()));
        match scheme.as_ref().map(|(scheme, rest)| (&**scheme, *rest)) {
            Some(("http" | "https" | "data", _)) => external(),
            _ if uri.contains(['?', '#']) => {
                Target::error(codes::INVALID, format!("`{uri}` has a query or a fragment"))
                    .with_notes([
                        "in a file's name, write `%3F` for `?` and `%23` for `#`".to_owned()
                    ])
            }
            Some(("dart", name)) => platform_library(name),
            Some(("package", rest)) => self.package_library(rest),
            Some(("file", _)) => {
                paths::from_file_url(self.path, uri).map_or_else(external, |file| self.file(file))
            }
            Some((other, _)) => {
                Target::error(codes::INVALID, format!("Dart cannot import a `{other}:` URI"))
            }
            None if uri.starts_with("//") => external(),
            None if uri.is_empty() => self.file(self.path.to_owned()),
            None => {
                let (root, directory) = self.root();
                let target = self.file(within(root, directory, uri));
                target.is_not_found().then(|| self.escape(uri, &target)).flatten().unwrap_or(target)
            }
        }
    }

    /// The error for a relative `uri` that is `missing` since its `..` stops at `lib/`.
    fn escape(&self, uri: &str, missing: &Target) -> Option<Target> {
        let (lib, _) = self.root();
        let meant = paths::follow_url_path(paths::directory(self.path), uri);
        if !self.is_in_lib() || meant.starts_with(lib) || !self.project.files.is_file(&meant) {
            return None;
        }
        let taken_for = missing.uri()?.to_owned();
        let note =
            format!("Dart reads it as `{taken_for}`; move that file into a package's `lib/`");
        let error = Target::error(codes::NOT_FOUND, format!("`{uri}` cannot leave `lib/`"));
        Some(error.with_uri(taken_for).with_notes([note]).naming(missing.file()?.to_owned()))
    }

    /// The target of `package:` and `rest`.
    fn package_library(&self, rest: &str) -> Target {
        let normal = within(Path::new(""), Path::new(""), rest);
        let mut segments = normal.iter();
        let name = segments.next().and_then(|name| name.to_str()).unwrap_or_default();
        let path = segments.as_path();
        // The compiler reads `package:a//b.dart` as `/b.dart`, at the root of the disk.
        let is_rooted = rest.split_once('/').is_some_and(|(_, path)| path.starts_with('/'));
        if path.as_os_str().is_empty() || rest.starts_with('/') || is_rooted {
            let message = format!("`package:{rest}` must have the form `package:name/path.dart`");
            return Target::error(codes::INVALID, message);
        }
        let uri = package_uri(name, path);
        let missing = |uri, proof| {
            missing::package(self.project, self.unit, &self.packages, name, uri, proof)
        };
        let found = match self.package.clone().filter(|own| own.name == name) {
            Some(own) => Lookup::Local(own),
            None => self.packages.get(self.project, name),
        };
        match found {
            Lookup::Local(package) => self.load(uri, &package.lib, package.lib.join(path)),
            Lookup::Remote => Target::external(uri, name),
            Lookup::Generated => Target::generated(uri),
            Lookup::Undeclared => missing(uri, None),
            Lookup::Missing(ref proof) => missing(uri, Some(proof)),
        }
    }

    fn file(&self, file: PathBuf) -> Target {
        self.load(self.canonical_uri(&file), self.path, file)
    }

    /// The target `file`, to which the URI has spelled the way from `base`.
    fn load(&self, uri: String, base: &Path, file: PathBuf) -> Target {
        if self.project.files.is_file_from(base, &file) {
            return Target::files(uri, vec![file]);
        }
        missing::file(self.project, self.unit, uri, file)
    }
}

/// Where `reference` leads from `directory`, which is relative to `root` and cannot leave it.
fn within(root: &Path, directory: &Path, reference: &str) -> PathBuf {
    let decoded = percent_encoding::percent_decode_str(reference).decode_utf8_lossy();
    let start = if decoded.starts_with(['/', '\\']) { Path::new("") } else { directory };
    let mut names: Vec<&std::ffi::OsStr> = start.iter().collect();
    for segment in decoded.split(['/', '\\']) {
        match segment {
            "" | "." => {}
            ".." => {
                names.pop();
            }
            name => names.push(name.as_ref()),
        }
    }
    let mut path = PathBuf::with_capacity(
        root.as_os_str().len() + start.as_os_str().len() + decoded.len() + 2,
    );
    path.push(root);
    path.extend(names);
    path
}
