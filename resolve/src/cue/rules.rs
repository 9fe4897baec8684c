//! CUE, as the floors above see it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::{AstNode, Diagnostic, Language, LineIndex, TextEdit};

use super::conventions::vet;
use super::module::{main_module, module, syntax_options};
use super::package::{self, Selection};
use super::tree::tree;
use super::{attributes, embed, imports, scopes, spelling};
use crate::model::{FileImports, Import, ImportKind, Setting, paths};
use crate::project::quoted::{quoted_strings, read_from, reference};
use crate::project::{LeftOut, OwnPackage, Project, Redirect, Rules, Scan, Unit};

pub(crate) struct Cue;

impl Rules for Cue {
    fn languages(&self) -> &'static [Language] {
        &[Language::Cue]
    }

    fn imports_directories(&self) -> bool {
        true
    }

    fn root(&self, project: &Project, unit: &Unit, importer: Option<&Unit>) -> Option<Arc<Path>> {
        importer.map_or_else(
            || Some(main_module(project, unit)?.root.as_path().into()),
            |it| it.root.clone(),
        )
    }

    /// The directories that replace dependencies.
    fn references(&self, project: &Project, unit: &Unit, text: &str) -> Vec<Import> {
        let root = paths::directory(unit.directory());
        let strings = unit
            .path
            .ends_with("cue.mod/local-module.cue")
            .then(|| quoted_strings(text))
            .into_iter()
            .flatten();
        let local = strings
            .filter(|it| it.text.starts_with('.'))
            .map(|it| (it, paths::absolute(root, Path::new(it.text))));
        let present = local.filter(|(_, directory)| project.files.is_directory(directory));
        present
            .map(|(it, target)| {
                reference(
                    ImportKind::Path,
                    it.text,
                    it.start,
                    target,
                    read_from(root, &unit.path),
                    &LineIndex::new(text),
                )
            })
            .collect()
    }

    fn canonical_name(&self, project: &Project, unit: &Unit) -> Option<String> {
        Some(self.package_name(project, unit)?.0)
    }

    fn leaves_out(&self, project: &Project, file: &Path, root: &Path) -> Option<LeftOut> {
        vet::leaves_out(project, file, root)
    }

    fn may_configure(&self, _: &Project, file: &Path) -> bool {
        file.ends_with("cue.mod/module.cue") || file.ends_with("cue.mod/local-module.cue")
    }

    fn is_configured_by(&self, _: &Project, unit: &Unit, manifest: &Path) -> bool {
        let folder = unit.root.as_ref().map(|root| root.join("cue.mod"));
        unit.path != manifest && folder.as_deref() == manifest.parent()
    }

    fn describe(&self, project: &Project, unit: &Unit) -> Vec<Setting> {
        let Some(module) = unit.root.as_ref().and_then(|root| module(project, root)) else {
            return Vec::new();
        };
        let (file, manifest) = (&module.file, module.root.join("cue.mod").join("module.cue"));
        let place = |name| {
            module
                .dependency_root(name, unit.options().cue_cache_directory.as_deref())
                .map(|it| project.shown(&it))
        };
        let own = [("module", format!("{}@{}", file.path, file.major))]
            .into_iter()
            .chain(file.language.map(|it| ("language.version", it.to_string())));
        let dependencies = file
            .dependencies
            .keys()
            .map(|name| ("dependency", format!("{name}={}", place(name).unwrap_or_default())));
        own.chain(dependencies)
            .map(|(key, value)| Setting::from_file(key, value, &manifest))
            .collect()
    }

    fn syntax_options(&self, project: &Project, unit: &Unit) -> tercet_syntax::Options {
        syntax_options(project, unit)
    }

    fn scan(&self, project: &Project, unit: &Unit, text: &str) -> Scan {
        let header = tercet_syntax::cue::parse_header(text, &syntax_options(project, unit));
        let file = header.tree();
        let lines = LineIndex::new(&text[file.syntax().text_range()]);
        let imports = file.import_specs().filter_map(|spec| {
            let string = spec.path()?;
            let specifier = string.value()?;
            let target = imports::resolve(project, unit, &specifier);
            Some(target.into_import(
                ImportKind::Import,
                specifier,
                string.syntax().text_range(),
                &lines,
            ))
        });
        let options = embed::is_enabled(&file).then(|| syntax_options(project, unit));
        let references =
            options.map(|it| embed::references(project, unit, text, &it)).unwrap_or_default();
        Scan { imports: imports.collect(), references, diagnostics: header.diagnostics().to_vec() }
    }

    /// Like `cue`, it looks at scopes only if the syntax is right: a broken file would have names missing.
    fn check(
        &self,
        project: &Project,
        unit: &Unit,
        text: &str,
        _: &FileImports,
    ) -> Vec<Diagnostic> {
        let parse = tree(project, &unit.path, text, &syntax_options(project, unit));
        let mut diagnostics = parse.diagnostics().to_vec();
        if !parse.has_errors() {
            diagnostics.extend(scopes::check(project, unit, &parse.tree()));
            diagnostics.extend(attributes::check(project, unit, &parse.tree(), text));
        }
        diagnostics
    }

    fn package_name(&self, project: &Project, unit: &Unit) -> Option<(String, Option<PathBuf>)> {
        Some((module(project, unit.directory())?.import_path_of(unit.directory())?, None))
    }

    fn own_package(&self, project: &Project, unit: &Unit) -> Option<Arc<OwnPackage>> {
        Some(Selection::around(project, unit)?.package(project))
    }

    fn is_entry(&self, project: &Project, unit: &Unit) -> bool {
        package::is_entry(project, unit)
    }

    fn places(&self, path: &Path) -> Vec<PathBuf> {
        vec![package::place(paths::directory(path))]
    }

    fn redirect(
        &self,
        project: &Project,
        unit: &Unit,
        redirect: Redirect,
    ) -> Result<Vec<TextEdit>, &'static str> {
        spelling::redirect(project, unit, redirect).map(|edit| vec![edit])
    }
}
