//! Brings the files of a package together.

use std::cell::LazyCell;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use by_address::ByAddress;
use tercet_syntax::cue::ast;
use tercet_syntax::{Diagnostic, SmolStr};

use super::bindings::Scopes;
use super::fields::Fields;
use super::names::FileNames;
use super::{declare, walk};
use crate::cue::conventions::vet;
use crate::cue::member::{member, members};
use crate::cue::module::syntax_options;
use crate::cue::package::{Selection, is_ignored};
use crate::model::{codes, paths};
use crate::project::{Project, Unit};

pub(crate) fn scopes(project: &Project, unit: &Unit) -> Scopes {
    let of_files = |project: &Project, paths: &[PathBuf]| {
        let mut fields = Fields::default();
        let analyze = |path: &PathBuf| {
            let file = tree(project, path, &Default::default())?;
            let found = walk::analyze(&file, Default::default());
            let mentions = fields.mentions(&file, &found);
            Some((Arc::from(&**path), found, mentions))
        };
        Scopes::of(&paths.iter().filter_map(analyze).collect::<Vec<_>>())
    };
    let kin = Selection::around(project, unit)
        .map(|it| project.remember_by(&it, kin))
        .unwrap_or_default();
    match kin.binary_search(&unit.path) {
        Ok(_) => project.remember_by(&ByAddress(kin), move |project, kin| of_files(project, kin)),
        Err(place) => of_files(
            project,
            &[&kin[..place], std::slice::from_ref(&unit.path), &kin[place..]].concat(),
        ),
    }
}

/// The files that some build has in one package with those of `selection`, in path order: whatever their tags,
/// and in all the directories below the highest that has any.
fn kin(project: &Project, selection: &Selection) -> Arc<[PathBuf]> {
    let Selection { name, directories, root, .. } = selection;
    let key = match root.as_ref().zip(directories.first()) {
        Some((root, own)) => {
            let has_any = |it: &&Path| {
                members(project, it).iter().any(|it| it.package.as_ref() == Some(name))
            };
            let highest =
                paths::ancestors(own).take_while(|it| it.starts_with(root)).filter(has_any).last();
            (name.clone(), vec![highest.unwrap_or(own).to_owned()], true)
        }
        None => (name.clone(), directories.clone(), false),
    };
    let all = project.remember_by(&key, |project, (name, directories, has_children)| {
        let mut files = Vec::new();
        for directory in directories {
            let members = members(project, directory);
            let own = members.iter().filter(|it| it.package.as_ref() == Some(name));
            files.extend(own.map(|it| it.path.clone()));
            files.extend(
                has_children
                    .then(|| vet::files_below(project, directory, name).to_vec())
                    .into_iter()
                    .flatten(),
            );
        }
        files.retain(|file| !is_ignored(project, file));
        files.sort();
        Arc::<[PathBuf]>::from(files)
    });
    // A walk passes over a directory such as `_x`, which is still built with those above it.
    let own = &selection.package(project).files;
    let mut missing = own.iter().filter(|file| all.binary_search(file).is_err()).peekable();
    if missing.peek().is_none() {
        return all;
    }
    all.iter().chain(missing).cloned().collect::<BTreeSet<_>>().into_iter().collect()
}

/// `None` if the file cannot be read, which its own check reports.
fn tree(
    project: &Project,
    path: &Path,
    options: &tercet_syntax::Options,
) -> Option<ast::SourceFile> {
    Some(
        tercet_syntax::cue::parse_without_comments(project.read(path).ok()?.text(), options).tree(),
    )
}

/// The names of the top-level fields of all the `files`.
fn fields(project: &Project, files: Arc<[PathBuf]>) -> Arc<BTreeSet<SmolStr>> {
    let of_file = |project: &Project, path: &Path| -> Arc<[SmolStr]> {
        tree(project, path, &Default::default()).iter().flat_map(declare::field_names).collect()
    };
    project.remember_by(&ByAddress(files), move |project, files| {
        Arc::new(files.iter().flat_map(|path| project.remember(path, of_file).to_vec()).collect())
    })
}

/// What `cue` reports of a file before it evaluates it.
pub(crate) fn check(project: &Project, unit: &Unit, file: &ast::SourceFile) -> Vec<Diagnostic> {
    // Most files need nothing from the others, which then are not parsed.
    let selection = LazyCell::new(|| Selection::around(project, unit));
    let own = LazyCell::new(|| {
        selection
            .as_ref()
            .map(|it| fields(project, it.package(project).files.clone()))
            .unwrap_or_default()
    });
    let of_children = LazyCell::new(|| match &*selection {
        Some(Selection { name, root: Some(_), .. }) if unit.follows_conventions() => {
            fields(project, vet::files_below(project, unit.directory(), name))
        }
        _ => Arc::default(),
    });
    let candidates = [&own].into_iter().flat_map(|own| own.iter().map(SmolStr::as_str));
    let mut diagnostics = FileNames::of(file, &syntax_options(project, unit))
        .check(|name| own.contains(name) || of_children.contains(name), candidates);
    let mut missing =
        diagnostics.iter_mut().filter(|it| it.code == codes::CUE_NOT_FOUND).peekable();
    if missing.peek().is_some()
        && let Some(note) = selection.as_ref().and_then(|it| note_on_broken_file(project, unit, it))
    {
        missing.for_each(|it| it.notes.push(note.clone()));
    }
    diagnostics
}

/// A name that is not found may be a field of a file that cannot be read. That file's own check says why it cannot.
fn note_on_broken_file(project: &Project, unit: &Unit, selection: &Selection) -> Option<String> {
    let package = selection.package(project);
    let broken = package.files.iter().find(|it| member(project, it).hides_its_package(project))?;
    let shown = paths::shown_from(&unit.path, broken);
    Some(format!("`{shown}` cannot be read or parsed, and may declare it"))
}
