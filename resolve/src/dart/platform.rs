//! The `dart:` libraries.

use std::path::{Path, PathBuf};

use tercet_syntax::Diagnostic;

use super::conventions::analyzer::is_ignored_by_comment;
use super::package::Lookup;
use super::packages::packages_of;
use crate::model::suggest::nearest;
use crate::model::{Import, Status, Target, codes};
use crate::project::{Project, Unit, roots};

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

/// The compiler lets these packages of the SDK's own import its private libraries.
const PRIVILEGED_PACKAGES: [&str; 5] =
    ["dart2js_runtime_metrics", "dart_internal", "dynamic_modules", "js", "sky_engine"];

/// The lists of libraries by which the sources of an SDK, or of Flutter's engine, are known.
const SDK_MARKS: [&str; 3] =
    ["sdk/lib/libraries.json", "lib/libraries.json", "lib/snapshot/libraries.json"];

pub(super) fn platform_library(path: &str) -> Target {
    let (name, uri) = (path.split('/').next().unwrap_or(path), format!("dart:{path}"));
    if name.starts_with('_') || PLATFORM_LIBRARIES.contains(&path) {
        return Target::other(Status::Builtin, Some(uri));
    }
    let known = || PLATFORM_LIBRARIES.iter().copied();
    let near = known()
        .find(|&known| known == name.trim_end_matches(".dart"))
        .or_else(|| nearest(name, known()));
    Target::error(codes::NOT_FOUND, format!("the platform has no library `{uri}`"))
        .with_uri(uri)
        .with_notes(near.map(|near| format!("did you mean `dart:{near}`?")))
}

/// The error for an import of a `dart:_` library, if it stands in a user's package.
pub(super) fn check_privacy(
    project: &Project,
    unit: &Unit,
    text: &str,
    import: &Import,
) -> Option<Diagnostic> {
    let uri = import.uri.as_deref().filter(|uri| uri.starts_with("dart:_"))?;
    let package = packages_of(project, unit).owner_of(project, &unit.path)?;
    let is_sdk = |above: &Path| SDK_MARKS.iter().any(|mark| project.files.has(&above.join(mark)));
    let is_allowed = PRIVILEGED_PACKAGES.contains(&&*package.name)
        || roots::project_ancestors(project, unit.directory()).any(is_sdk)
        || unit.follows_conventions()
            && is_ignored_by_comment(text, import.range, &["import_internal_library"]);
    let message = format!("`{uri}` is private to the platform, and cannot be imported");
    (!is_allowed).then(|| Diagnostic::error(codes::INVALID, import.range, message))
}

/// How an import in `unit` can start: with a package, whose directory may be known, or as a library of the platform.
pub(crate) fn import_roots(project: &Project, unit: &Unit) -> Vec<(String, Option<PathBuf>)> {
    let packages = packages_of(project, unit);
    let mut names = packages.names(project);
    names.extend(packages.owner_of(project, &unit.path).map(|own| own.name.clone()));
    names.sort();
    names.dedup();
    let root = |name: &String| match packages.get(project, name) {
        Lookup::Local(package) => (format!("package:{name}/"), Some(package.lib.clone())),
        _ => (format!("package:{name}/"), None),
    };
    let libraries = PLATFORM_LIBRARIES.iter().map(|name| (format!("dart:{name}"), None));
    names.iter().map(root).chain(libraries).collect()
}
