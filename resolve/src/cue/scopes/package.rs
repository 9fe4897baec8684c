//! Brings the files of a package together.

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

use tercet_syntax::cue::ast;
use tercet_syntax::{Diagnostic, SmolStr};

use super::bindings::Scopes;
use super::{declare, lints, predeclared, walk};
use crate::cue::module::syntax_options;
use crate::cue::package::Selection;
use crate::cue::tags;
use crate::project::{Project, Unit};

pub(crate) fn scopes(project: &Project, unit: &Unit) -> Scopes {
    let mut paths = Selection::around(project, unit)
        .map_or_else(Vec::new, |it| it.package(project).files.to_vec());
    if let Err(place) = paths.binary_search(&unit.path) {
        paths.insert(place, unit.path.clone());
    }
    let options = syntax_options(project, unit);
    let analyze =
        |path: &Path| Some((Arc::from(path), walk::analyze(&tree(project, path, &options)?)));
    Scopes::of(paths.iter().filter_map(|path| analyze(path)).collect())
}

fn tree(
    project: &Project,
    path: &Path,
    options: &tercet_syntax::Options,
) -> Option<ast::SourceFile> {
    Some(tercet_syntax::cue::parse(project.read(path).ok()?.text(), options).tree())
}

/// The names of the top-level fields of all of a package's files.
fn fields(project: &Project, package: &Selection) -> Arc<BTreeSet<SmolStr>> {
    let of_file = |project: &Project, path: &Path| -> Arc<[SmolStr]> {
        tree(project, path, &Default::default()).iter().flat_map(declare::field_names).collect()
    };
    project.remember_by(package, move |project, package| {
        let package = package.package(project);
        Arc::new(
            package
                .files
                .iter()
                .flat_map(|path| project.remember(path, of_file).to_vec())
                .collect(),
        )
    })
}

/// What `cue` reports of a file before it evaluates it.
pub(crate) fn check(project: &Project, unit: &Unit, file: &ast::SourceFile) -> Vec<Diagnostic> {
    let found = walk::analyze(file);
    let mut diagnostics = lints::check(&found);
    let has_self = file.has_experiment("aliasv2");
    let is_predeclared =
        |name: &SmolStr| predeclared::contains(name) && (has_self || !predeclared::is_self(name));
    let unknown: Vec<_> = found.free.iter().filter(|(name, _)| !is_predeclared(name)).collect();
    // Most files need nothing from the others, which then are not parsed.
    if !unknown.is_empty() {
        let fields =
            Selection::around(project, unit).map(|it| fields(project, &it)).unwrap_or_default();
        let missing = unknown.into_iter().filter(|(name, _)| !fields.contains(name)).enumerate();
        let elsewhere = || fields.iter().map(SmolStr::as_str);
        diagnostics.extend(
            missing.map(|(nth, (name, range))| {
                lints::not_found(&found, name, *range, nth, elsewhere())
            }),
        );
    }
    diagnostics.extend(found.diagnostics.into_iter().chain(tags::check(file)));
    diagnostics
}
