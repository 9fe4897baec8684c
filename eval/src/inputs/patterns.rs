//! The files of the packages that an argument names.

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use tercet_resolve::{Report, Resolver, Status, codes, relative_path};

use super::refusal;
use crate::error::Error;
use crate::load::{Searched, absence, failure};

/// `pattern` is a directory, one with `/...` after it, or an import path. Each may end in `:name`. The directories in
/// which files were looked for are added to `searched`.
pub(super) fn packages(
    resolver: &Resolver,
    pattern: &str,
    searched: &mut Searched,
) -> Result<Vec<Vec<PathBuf>>, Error> {
    find(resolver, pattern, searched).map_err(|error| {
        // A file or a directory that cannot be read may be why no package was found.
        let mut reports = searched.check_left_out(resolver, []);
        if !reports.iter().any(Report::has_errors) {
            reports.extend(error.0.into_iter().map(|it| it.report));
        }
        failure(reports)
    })
}

fn find(
    resolver: &Resolver,
    pattern: &str,
    searched: &mut Searched,
) -> Result<Vec<Vec<PathBuf>>, Error> {
    let build = resolver.cue_build();
    let qualified = pattern.rsplit_once(':').filter(|(_, name)| !name.contains(['/', '\\']));
    let (place, name) = qualified.map_or((pattern, None), |(place, name)| (place, Some(name)));
    let top = place.strip_suffix("...").filter(|top| top.is_empty() || top.ends_with(['/', '\\']));
    let found: Vec<_> = match top {
        Some(top) => {
            let directories = build.directories(Path::new(top));
            let all: Vec<_> =
                directories.par_iter().map(|it| in_directory(resolver, it, name)).collect();
            directories.iter().for_each(|it| searched.add_named(resolver, it));
            Error::gather(all)?.into_iter().flatten().collect()
        }
        None if build.is_directory(Path::new(place)) => {
            searched.add_named(resolver, Path::new(place));
            Vec::from_iter(in_directory(resolver, Path::new(place), name)?)
        }
        None if place.split(['/', '\\']).next().is_some_and(is_domain) => {
            vec![imported(resolver, pattern, searched)?]
        }
        None => {
            let message = format!(
                "there is no directory `{place}`; a file with no extension needs a format before it, such as `yaml:`"
            );
            return Err(Error::plain(codes::UNREADABLE, message));
        }
    };
    if found.is_empty() {
        let left_out = "files with no package clause, tests, tools and those whose `@if` is false are left out";
        return Err(refusal(format!("`{pattern}` has no CUE package: {left_out}")));
    }
    Ok(found)
}

fn is_domain(element: &str) -> bool {
    element.contains('.') && !element.starts_with('.')
}

fn in_directory(
    resolver: &Resolver,
    directory: &Path,
    name: Option<&str>,
) -> Result<Option<Vec<PathBuf>>, Error> {
    let mut packages = resolver.cue_packages(directory);
    packages.retain(|own, _| name.is_none_or(|name| name == own));
    if packages.len() > 1 {
        let way = relative_path(&resolver.absolute("."), &resolver.absolute(directory));
        let shown = Path::new(".").join(way);
        let (shown, names) =
            (shown.components().as_path().display(), Vec::from_iter(packages.into_keys()));
        let message = format!(
            "`{shown}` has the packages {}; name one, as in `{shown}:{}`",
            names.join(", "),
            names[0]
        );
        return Err(refusal(message));
    }
    Ok(packages.into_values().next())
}

fn imported(
    resolver: &Resolver,
    path: &str,
    searched: &mut Searched,
) -> Result<Vec<PathBuf>, Error> {
    let import = resolver.cue_build().import(path);
    searched.add_imported(&import);
    if import.status == Status::File {
        return Ok(import.paths);
    }
    Error::in_files(resolver.cue_build().manifest_reports(&[Path::new("any.cue")])).or(())?;
    let error = absence(&import);
    Err(Error::plain(error.code, error.message))
}

/// Those of the named `files` that count. They must not be of two packages.
pub(super) fn of_files(resolver: &Resolver, files: Vec<PathBuf>) -> Result<Vec<PathBuf>, Error> {
    let build = resolver.cue_build();
    let (files, left_out): (Vec<_>, Vec<_>) =
        files.into_par_iter().partition(|file| build.is_built(file));
    Error::in_files(left_out.iter().filter_map(|file| build.check_left_out(file))).or(())?;
    let mut names = files.iter().filter_map(|file| build.package_name(file));
    if let Some(first) = names.next()
        && let Some(other) = names.find(|name| *name != first)
    {
        return Err(refusal(format!("the files are of two packages, `{first}` and `{other}`")));
    } else if files.is_empty() {
        return Err(refusal(
            "each CUE file is a test or a tool, or its `@if` or `@ignore` leaves it out",
        ));
    }
    Ok(files)
}
