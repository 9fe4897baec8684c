//! What to make of a package or file that is not there.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::conventions::generators;
use super::packages::Packages;
use super::pubspec::pubspec;
use crate::fs::FileType;
use crate::model::suggest::{Names, nearest};
use crate::model::{Target, codes, paths};
use crate::project::{Project, Unit, is_declared_generated, is_generated};

/// The target `uri`, of the package `name`. `proof` is the file that shows that there is none.
pub(super) fn package(
    project: &Project,
    unit: &Unit,
    packages: &Packages,
    name: &str,
    uri: String,
    proof: Option<&Path>,
) -> Target {
    let nearest_pubspec =
        || paths::ancestors(&unit.path).find_map(|root| pubspec(project, root))?;
    // Dart's tools run `pub get` themselves when the pubspec is newer than its result.
    if packages.config.is_some()
        && unit.follows_conventions()
        && nearest_pubspec().is_some_and(|it| it.declares(name))
    {
        return Target::external(uri, name);
    }
    let is_possible = name.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '_' | '.'));
    let names = packages.names(project);
    let advice = match nearest(name, names.iter().map(String::as_str)) {
        _ if name == "package" => {
            "quotes forgotten? As a shorthand, this names a package called `package`".to_owned()
        }
        Some(near) => format!("did you mean `{near}`?"),
        None if !is_possible => "a package's name has only letters, digits and `_`".to_owned(),
        None => "add it to `pubspec.yaml`, and run `dart pub get`".to_owned(),
    };
    if proof.is_none() && is_possible && name != "package" {
        let message = format!(
            "`pubspec.yaml` does not name the package `{name}`, though a dependency may bring it"
        );
        return Target::external(uri, name).with_warning(codes::UNDECLARED, message, [advice]);
    }
    let looked = proof.map(|file| format!("looked in {}", paths::shown_from(&unit.path, file)));
    Target::error(codes::NOT_FOUND, format!("cannot find the package `{name}`"))
        .with_uri(uri)
        .with_notes(looked)
        .with_notes([advice])
}

/// The target `uri`, whose `file` is not there.
pub(super) fn file(project: &Project, unit: &Unit, uri: String, file: PathBuf) -> Target {
    let shown = |path: &Path| paths::shown_from(&unit.path, path);
    let name = if uri.starts_with("file:") { shown(&file) } else { uri.clone() };
    let near = || near_name(project, &file).map(|near| format!("did you mean `{near}`?"));
    let (message, advice) =
        match (project.files.with_true_case(&file), project.files.file_type(&file)) {
            (Some(real), _) => {
                (format!("`{name}` differs in letter case from the file, `{}`", shown(&real)), None)
            }
            (_, Some(FileType::Directory)) => (format!("`{name}` is a directory"), near()),
            (_, Some(_)) => (format!("`{name}` is a dangling link, or no regular file"), None),
            _ if is_written_by_build(project, unit, &file) => {
                return Target::generated(uri).naming(file);
            }
            _ => {
                let setting = "if the build writes it, list it under `generated` in tercet.toml";
                (format!("cannot find `{name}`"), near().or_else(|| Some(setting.to_owned())))
            }
        };
    let looked = format!("looked for {}", shown(&file));
    Target::error(codes::NOT_FOUND, message)
        .with_uri(uri)
        .with_notes([looked])
        .with_notes(advice)
        .naming(file)
}

fn is_written_by_build(project: &Project, unit: &Unit, file: &Path) -> bool {
    if unit.follows_conventions() && generators::writes(project, file) {
        return true;
    }
    // `*.g.dart` in a `.gitignore` does not excuse `itme.g.dart` in `item.dart`.
    let stem = |path: &Path| Some(path.file_name()?.to_str()?.split('.').next()?.to_owned());
    let is_slip = generators::looks_generated(file)
        && stem(file).zip(stem(&unit.path)).is_some_and(|(written, own)| {
            nearest(&written, [&*own]).is_some()
                && !project.files.has(&file.with_file_name(written + ".dart"))
        });
    if is_slip {
        is_declared_generated(project, unit, file)
    } else {
        is_generated(project, unit, file)
    }
}

/// A file or directory whose name is near the first name on the way to `file` that is not there.
fn near_name(project: &Project, file: &Path) -> Option<String> {
    let (directory, missing) = project.files.first_missing(file)?;
    let wanted = missing.to_str()?;
    if Some(missing) != file.file_name() {
        return project.near_entry(directory, wanted).map(|near| format!("{near}/"));
    }
    let stems = project.remember(directory, |project, directory| {
        let listing = project.files.listing(directory);
        Arc::new(Names::new(listing.names().filter_map(|name| name.strip_suffix(".dart"))))
    });
    stems.nearest(wanted.trim_end_matches(".dart")).map(|stem| format!("{stem}.dart"))
}
