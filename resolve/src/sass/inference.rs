//! What becomes of a load that nothing has found, where the build is not known.
//!
//! Such a build may have any load path or alias. So a load is an error only if no directory of the repository
//! would satisfy it as one, and no package could bring it.

use std::path::{Path, PathBuf};

use super::advice;
use super::base::Place;
use super::build::{Survey, unknown_build};
use super::conventions::npm;
use super::files::has_stylesheet_extension;
use super::importer::Request;
use super::packages::{installed_root, split_name};
use crate::model::suggest::nearest;
use crate::model::{ImportKind, Target, codes, paths};
use crate::project::{Project, roots};

/// `places` are those that have been tried.
pub(super) fn infer(request: Request, places: &[Place]) -> Option<Target> {
    let survey = unknown_build(request.project, request.unit)?;
    let (inference, path) = (Inference { request, places, survey: &survey }, request.path());
    if paths::split_scheme(path).is_some() {
        None
    } else if path.starts_with("./") || path.starts_with("../") {
        inference.relative()
    } else {
        (inference.in_declared_package())
            .or_else(|| inference.in_repository())
            .or_else(|| inference.in_unseen_package())
            .or_else(|| survey.copies(&request.unit.path).then(|| request.external()))
    }
}

#[derive(Clone, Copy)]
struct Inference<'i> {
    request: Request<'i>,
    places: &'i [Place],
    survey: &'i Survey,
}

/// How many directories satisfy a URL.
#[derive(Clone)]
enum Candidates {
    One(PathBuf),
    /// With the first of them.
    Several(PathBuf),
}

impl<'i> Inference<'i> {
    /// Tools add the entry's directory or the project's root as a load path. No other directory is tried, and
    /// not for `./name`, or a file that was deleted would too often be found in a namesake.
    fn relative(self) -> Option<Target> {
        let Request { project, unit, kind, .. } = self.request;
        let path = self.request.path();
        (kind != ImportKind::CssImport && path.trim_start_matches("./").contains('/'))
            .then_some(())?;
        let above = roots::project_ancestors(project, unit.directory()).skip(1);
        let mut starts = above.filter(|it| *it == self.survey.root || may_start_build(project, it));
        starts.find_map(|directory| self.found_at("", directory))
    }

    /// A package that another part of the repository declares, as a server's stylesheets use its front end's.
    fn in_declared_package(self) -> Option<Target> {
        let Request { project, unit, url, .. } = self.request;
        let (name, _) = split_name(self.request.path().trim_start_matches('~'));
        let manifests = npm::around(project, unit.directory());
        let is_elsewhere = self.survey.declares_absent(name)
            && !self.looks_local()
            && manifests.local_root(project, name).is_none()
            && installed_root(self.request, name).is_none();
        is_elsewhere.then(|| Target::external(url.to_owned(), name))
    }

    fn in_repository(self) -> Option<Target> {
        let (request, path) = (self.request, self.request.path());
        let is_single = !path.contains('/');
        if is_single && request.kind == ImportKind::CssImport {
            return None;
        }
        let candidates = |prefix: &'i str| Some((prefix, self.candidates(&path[prefix.len()..])?));
        let (prefix, candidates) = self.prefixes().into_iter().find_map(candidates)?;
        let (Candidates::One(directory) | Candidates::Several(directory)) = &candidates;
        let is_above = request.unit.directory().starts_with(directory);
        let target = match candidates {
            _ if is_single && !is_above && self.has_absent_load_path() => return None,
            Candidates::One(_) => self.found_at(prefix, directory)?,
            Candidates::Several(_) => request.external(),
        };
        // A file that was deleted looks just like this, if it has a namesake.
        let is_doubtful = self.looks_local() || is_single && !self.survey.expects_load_paths;
        if !is_doubtful {
            return Some(target);
        }
        let condition = format!("the build looks in {}", request.project.shown(directory));
        Some(self.doubt(target, &condition, if prefix.is_empty() { "load-path" } else { "alias" }))
    }

    /// The starts of the URL that may stand for a directory, likeliest first. For `@shop/look/all` they are
    /// `@`, `@shop/` and `@shop/look/`.
    fn prefixes(self) -> Vec<&'i str> {
        let path = self.request.path();
        let is_mark = |it: char| matches!(it, '~' | '@' | '$' | '/' | '%' | '^');
        let (marks, names) = path.split_at(path.len() - path.trim_start_matches(is_mark).len());
        let mut prefixes = vec![""];
        prefixes.extend((!marks.is_empty()).then_some(marks));
        let Some((first, rest)) = names.split_once('/').filter(|_| !marks.ends_with('/')) else {
            return prefixes;
        };
        let is_alias = match marks {
            "" | "~" => {
                self.survey.may_be_alias(first) && !self.survey.may_load_package_like(first)
            }
            _ => self.survey.may_be_alias(first) || rest.contains('/'),
        };
        if is_alias && !self.looks_local() && !self.may_be_known_package() {
            prefixes.push(&path[..path.len() - rest.len()]);
            let after_scope = rest.split_once('/').filter(|_| marks.ends_with('@'));
            prefixes.extend(after_scope.map(|(_, rest)| &path[..path.len() - rest.len()]));
        }
        prefixes
    }

    fn candidates(self, rest: &str) -> Option<Candidates> {
        const MOST_NAMES: usize = 64;
        let url: PathBuf =
            rest.split('/').filter(|it| !matches!(*it, "" | ".")).take(MOST_NAMES).collect();
        // Many files may ask for one name that many directories have.
        let key = (self.survey.root.clone(), url);
        let memos = &self.request.project.files.memos;
        let firsts = memos.get_or::<Candidates, _, Vec<(PathBuf, PathBuf)>>(&key, || {
            let survey = unknown_build(self.request.project, self.request.unit);
            let all = survey.iter().flat_map(|it| it.matches(&key.1));
            all.take(3).map(|(directory, file)| (directory.to_owned(), file.to_owned())).collect()
        });
        let mut others = firsts.into_iter().filter(|(_, file)| *file != self.request.unit.path);
        let (first, _) = others.next()?;
        Some(if others.next().is_some() {
            Candidates::Several(first)
        } else {
            Candidates::One(first)
        })
    }

    fn found_at(self, prefix: &str, directory: &Path) -> Option<Target> {
        let place = Place::new(prefix, directory, self.request.path())?;
        let target = self.request.first_found(&[place], 0)?;
        (target.paths().first()? != &self.request.unit.path).then(|| target.inferred())
    }

    /// A package whose files are not here to be searched: one that a load path leads into, or one of another
    /// ecosystem.
    fn in_unseen_package(self) -> Option<Target> {
        let (request, path) = (self.request, self.request.path().trim_start_matches('~'));
        let is_slip = || self.places.iter().any(|it| advice::near_name(request, &it.url).is_some());
        if !path.starts_with(|it: char| it.is_alphanumeric() || matches!(it, '@' | '_'))
            || path.starts_with("@/")
            || self.looks_local()
        {
            return None;
        }
        let first = path.split('/').next().unwrap_or_default();
        // Tailwind's own program, which other ecosystems run, supplies `@import "tailwindcss"`.
        let is_from_program = request.kind == ImportKind::CssImport && first == "tailwindcss";
        let is_named = self.survey.may_load_package_like(first)
            || self.survey.may_be_foreign_package(first)
                && (first != path || self.has_absent_load_path());
        if is_from_program && self.survey.is_foreign || is_named && !is_slip() {
            return Some(request.external());
        }
        if !self.has_absent_load_path() || is_slip() {
            return None;
        }
        // A lone name among other stylesheets is as likely to be one of those that was deleted.
        let is_doubtful =
            first == path && has_several_stylesheets(request.project, request.unit.directory());
        Some(match is_doubtful {
            true => self.doubt(
                request.external(),
                "a load path that is not installed or built has it",
                "external",
            ),
            false => request.external(),
        })
    }

    /// `target`, with a warning that it is found only on a `condition`, which the `setting` can affirm.
    fn doubt(self, target: Target, condition: &str, setting: &str) -> Target {
        let message = format!("`{}` is found only if {condition}", self.request.url);
        let note = format!("if that is so, set `{setting}` in tercet.toml");
        target.with_warning(codes::NOT_FOUND, message, [note])
    }

    fn has_absent_load_path(self) -> bool {
        self.survey.has_absent_load_path(self.request.project, self.request.unit.directory())
    }

    /// Whether the URL has directories, and they are there in one of the places that were tried.
    fn looks_local(self) -> bool {
        let has_directories = |place: &Place| {
            let directory = paths::directory(&place.url);
            (directory != place.anchor.directory || !place.anchor.prefix.is_empty())
                && self.request.project.files.is_directory(directory)
        };
        self.places.iter().any(has_directories)
    }

    /// Whether the URL starts with the name of a declared package, or with a slip for one.
    fn may_be_known_package(self) -> bool {
        let Request { project, unit, .. } = self.request;
        let (name, _) = split_name(self.request.path().trim_start_matches('~'));
        let manifests = npm::around(project, unit.directory());
        manifests.declares(name) || nearest(name, manifests.declared_names()).is_some()
    }
}

/// Whether `directory` has a `package.json`, or a stylesheet that is no partial.
fn may_start_build(project: &Project, directory: &Path) -> bool {
    project.remember(directory, |project, directory| {
        let is_entry =
            |name: &str| !name.starts_with('_') && has_stylesheet_extension(Path::new(name));
        project.files.listing(directory).names().any(|it| it == "package.json" || is_entry(it))
    })
}

fn has_several_stylesheets(project: &Project, directory: &Path) -> bool {
    project.remember(directory, |project, directory| {
        let listing = project.files.listing(directory);
        listing.names().filter(|it| has_stylesheet_extension(Path::new(it))).nth(1).is_some()
    })
}
