//! What to say of a stylesheet that is not found.

use std::path::Path;
use std::sync::Arc;

use super::base::Place;
use super::conventions::npm;
use super::files::bare_name;
use super::importer::Request;
use super::packages::split_name;
use crate::fs::FileType;
use crate::model::paths;
use crate::model::suggest::Names;
use crate::project::roots;

pub(super) fn notes(request: Request, places: &[Place]) -> Vec<String> {
    const MOST_SHOWN: usize = 4;
    let mut looked: Vec<_> = places.iter().map(|place| request.shown(&place.url)).collect();
    looked.dedup();
    let more = looked.split_off(looked.len().min(MOST_SHOWN)).len();
    let more = if more > 0 { format!(" and {more} more") } else { String::new() };
    let looked = match looked.is_empty() {
        true => "nothing handles this URL's scheme".to_owned(),
        false => format!(
            "looked for {}{more}, with and without `_`, as a file and as a directory",
            looked.join(", ")
        ),
    };
    let hint =
        places.iter().find_map(|place| near_name(request, &place.url)).or_else(|| setting(request));
    [looked].into_iter().chain(hint).collect()
}

/// The setting or declaration that would make the URL resolve.
fn setting(request: Request) -> Option<String> {
    let (project, path) = (request.project, request.path());
    let (name, rest) = split_name(path.trim_start_matches('~'));
    // The directories above the file, and their `src`, are where a load path or an alias would lead.
    let above = roots::project_ancestors(project, request.unit.directory())
        .flat_map(|it| [it.to_owned(), it.join("src"), it.join("node_modules")]);
    let has = |directory: &Path, path| {
        !matches!(
            request.probe(directory).resolve(&paths::follow_url_path(directory, path)),
            Ok(None)
        )
    };
    let (prefix, aliased) = path.split_once('/').unwrap_or_default();
    for directory in above.filter(|_| !path.starts_with(['.', '/'])) {
        let shown = project.shown(&directory);
        if has(&directory, path) {
            return Some(format!(
                "it is in {shown}; if the build has that load path, set `load-path` in tercet.toml, or `-I {shown}`"
            ));
        } else if !prefix.starts_with(char::is_alphanumeric)
            && !aliased.is_empty()
            && has(&directory, aliased)
        {
            return Some(format!(
                "if the build has an alias for this, set `alias` in tercet.toml, or `--alias '{prefix}/={shown}'`"
            ));
        }
    }
    let manifests = npm::around(project, request.unit.directory());
    Some(match manifests.near_name(name) {
        _ if path.starts_with(['.', '/']) => return None,
        Some(near) => format!("did you mean the package `{near}`?"),
        None if manifests.is_empty() && path.starts_with('~') => "for a bundler's `~`, set the alias `~=node_modules/`".to_owned(),
        None if !manifests.is_empty() && !manifests.declares(name) && (path.starts_with(['~', '@']) || !rest.is_empty()) => {
            format!("no package.json declares `{name}`; if the build finds it another way, set `alias`, `load-path` or `external` in tercet.toml")
        }
        None => "if the build finds it elsewhere or writes it, set `load-path`, `external` or `generated` in tercet.toml".to_owned(),
    })
}

/// A remark on the first name in `url` that is not there, if a near one is.
pub(super) fn near_name(request: Request, url: &Path) -> Option<String> {
    let (directory, missing) = request.project.files.first_missing(url)?;
    let wanted = bare_name(missing.to_str()?);
    let (names, special) = &*request.project.remember(directory, |project, directory| {
        let listing = project.files.listing(directory);
        let is_special = |name: &&str| listing.file_type(name.as_ref()) == Some(FileType::Other);
        let special: Vec<_> = listing.names().filter(is_special).map(str::to_owned).collect();
        Arc::new((Names::new(listing.names().map(bare_name)), special))
    });
    if let Some(special) = special.iter().find(|name| bare_name(name) == wanted) {
        return Some(format!("`{special}` is a dangling link, or no regular file"));
    }
    let near = names.nearest(wanted).filter(|&near| near != wanted)?;
    let only_case = near.to_lowercase() == wanted.to_lowercase();
    Some(format!(
        "did you mean `{near}`?{}",
        if only_case { " It differs in letter case." } else { "" }
    ))
}
