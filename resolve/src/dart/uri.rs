//! From a URI or shorthand to its canonical target.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::dart::ast::{self, ShorthandKind};

use super::package::{Package, Packages, package_uri};
use super::packages::packages_of;
use crate::fs::FileType;
use crate::model::suggest::{Names, nearest};
use crate::model::{Status, Target, codes, paths};
use crate::project::{Project, Unit};

/// The public libraries of the VM, the web compilers and Flutter's engine.
const PLATFORM_LIBRARIES: &[&str] = &[
    "async",
    "cli",
    "collection",
    "concurrent",
    "convert",
    "core",
    "developer",
    "ffi",
    "fuchsia",
    "html",
    "html_common",
    "indexed_db",
    "io",
    "isolate",
    "js",
    "js_interop",
    "js_interop_unsafe",
    "js_util",
    "math",
    "mirrors",
    "nativewrappers",
    "svg",
    "typed_data",
    "ui",
    "ui_web",
    "vmservice_io",
    "web_audio",
    "web_gl",
    "web_sql",
    "zircon",
];

/// A file whose imports are being resolved.
pub(super) struct Library<'r> {
    project: &'r Project,
    pub(super) packages: Arc<Packages>,
    pub(super) path: &'r Path,
    pub(super) package: Option<Arc<Package>>,
}

impl<'r> Library<'r> {
    pub(super) fn new(project: &'r Project, unit: &'r Unit) -> Self {
        Library::among(project, packages_of(project, unit), &unit.path)
    }

    pub(super) fn among(project: &'r Project, packages: Arc<Packages>, path: &'r Path) -> Self {
        Library { project, path, package: packages.owner_of(path).cloned(), packages }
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
        let target = self.uri(&value);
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
            let own = self.packages.canonical_uri(self.path);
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
                self.file(within(root, directory, uri))
            }
        }
    }

    /// The target of `package:` and `rest`.
    fn package_library(&self, rest: &str) -> Target {
        let normal = within(Path::new(""), Path::new(""), rest);
        let mut segments = normal.iter();
        let name = segments.next().and_then(|name| name.to_str()).unwrap_or_default();
        let path = segments.as_path();
        if path.as_os_str().is_empty() || rest.starts_with('/') {
            let message = format!("`package:{rest}` must have the form `package:name/path.dart`");
            return Target::error(codes::INVALID, message);
        }
        let uri = package_uri(name, path);
        match (self.packages.get(name), &self.packages.config) {
            (Some(Some(package)), _) => self.load(uri, &package.lib, package.lib.join(path)),
            (None, Some(config)) => {
                let looked = format!("looked in {}", paths::shown_from(self.path, config));
                let advice = match nearest(name, self.packages.names()) {
                    Some(near) => format!("did you mean `{near}`?"),
                    None => "add it to `pubspec.yaml`, and run `dart pub get`".to_owned(),
                };
                let message = format!("cannot find the package `{name}`");
                Target::error(codes::NOT_FOUND, message).with_uri(uri).with_notes([looked, advice])
            }
            _ => Target::external(uri, name),
        }
    }

    fn file(&self, file: PathBuf) -> Target {
        self.load(self.packages.canonical_uri(&file), self.path, file)
    }

    /// The target `file`, to which the URI has spelled the way from `base`.
    fn load(&self, uri: String, base: &Path, file: PathBuf) -> Target {
        if self.project.files.is_file_from(base, &file) {
            return Target::files(uri, vec![file]);
        }
        let shown = |path: &Path| paths::shown_from(self.path, path);
        let name = if uri.starts_with("file:") { shown(&file) } else { uri.clone() };
        let (message, advice) =
            match (self.project.files.with_true_case(&file), self.project.files.file_type(&file)) {
                (Some(real), _) => (
                    format!("`{name}` differs in letter case from the file, `{}`", shown(&real)),
                    None,
                ),
                (_, Some(FileType::Directory)) => {
                    (format!("`{name}` is a directory"), self.near_name(&file))
                }
                (_, Some(_)) => (format!("`{name}` is a dangling link, or no regular file"), None),
                _ => (format!("cannot find `{name}`"), self.near_name(&file)),
            };
        let looked = format!("looked for {}", shown(&file));
        let advice = advice.map(|near| format!("did you mean `{near}`?"));
        Target::error(codes::NOT_FOUND, message)
            .with_uri(uri)
            .with_notes([looked])
            .with_notes(advice)
            .naming(file)
    }

    /// A file or directory whose name is near the first name on the way to `file` that is not there.
    fn near_name(&self, file: &Path) -> Option<String> {
        let (directory, missing) = self.project.files.first_missing(file)?;
        let wanted = missing.to_str()?;
        if Some(missing) != file.file_name() {
            return self.project.near_entry(directory, wanted).map(|near| format!("{near}/"));
        }
        let stems = self.project.remember(directory, |project, directory| {
            let listing = project.files.listing(directory);
            Arc::new(Names::new(listing.names().filter_map(|name| name.strip_suffix(".dart"))))
        });
        stems.nearest(wanted.trim_end_matches(".dart")).map(|stem| format!("{stem}.dart"))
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

fn platform_library(path: &str) -> Target {
    let (name, uri) = (path.split('/').next().unwrap_or(path), format!("dart:{path}"));
    if name.starts_with('_') || PLATFORM_LIBRARIES.contains(&name) {
        return Target::other(Status::Builtin, Some(uri));
    }
    let near = nearest(name, PLATFORM_LIBRARIES.iter().copied());
    Target::error(codes::NOT_FOUND, format!("the platform has no library `{uri}`"))
        .with_uri(uri)
        .with_notes(near.map(|near| format!("did you mean `dart:{near}`?")))
}
