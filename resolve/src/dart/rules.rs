//! Dart, as the floors above see it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::{AstNode, Diagnostic, Language, LineIndex, TextEdit};

use super::directives::uris;
use super::packages::{packages, packages_of, syntax_options};
use super::uri::Library;
use super::{entries, parts, spelling};
use crate::model::FileImports;
use crate::project::{Project, Redirect, Rules, Scan, Spelling, Unit};

pub(crate) struct Dart;

impl Rules for Dart {
    fn languages(&self) -> &'static [Language] {
        &[Language::Dart]
    }

    fn allows_cycles(&self) -> bool {
        true
    }

    fn has_spellings(&self) -> bool {
        true
    }

    /// A `package_config.json` holds for all that is reached from its files.
    fn root(&self, project: &Project, unit: &Unit, importer: Option<&Unit>) -> Option<Arc<Path>> {
        let inherited = importer.map(|it| packages_of(project, it)).filter(|it| it.is_complete());
        inherited.unwrap_or_else(|| packages(project, unit.directory())).root.clone()
    }

    fn syntax_options(&self, project: &Project, unit: &Unit) -> tercet_syntax::Options {
        syntax_options(project, unit)
    }

    fn scan(&self, project: &Project, unit: &Unit, text: &str) -> Scan {
        let header = tercet_syntax::dart::parse_header(text, &syntax_options(project, unit));
        let (file, library) = (header.tree(), Library::new(project, unit));
        parts::note_role(project, &unit.path, &file);
        let lines = LineIndex::new(&text[file.syntax().text_range()]);
        let imports = uris(&file).map(|(kind, uri)| {
            let (specifier, target) = library.resolve(&uri);
            target.into_import(kind, specifier, uri.syntax().text_range(), &lines)
        });
        Scan { imports: imports.collect(), diagnostics: header.diagnostics().to_vec() }
    }

    fn check(
        &self,
        project: &Project,
        unit: &Unit,
        text: &str,
        file: &FileImports,
    ) -> Vec<Diagnostic> {
        let mut diagnostics =
            tercet_syntax::check(text, Language::Dart, &syntax_options(project, unit));
        diagnostics
            .extend(file.imports.iter().filter_map(|import| parts::check(project, unit, import)));
        diagnostics
    }

    fn package_name(&self, project: &Project, unit: &Unit) -> Option<(String, Option<PathBuf>)> {
        let package = Library::new(project, unit).package?;
        Some((package.name.clone(), Some(package.root.clone())))
    }

    fn is_entry(&self, project: &Project, unit: &Unit) -> bool {
        entries::is_entry(project, unit)
    }

    fn places(&self, path: &Path) -> Vec<PathBuf> {
        vec![path.to_owned()]
    }

    fn redirect(
        &self,
        project: &Project,
        unit: &Unit,
        redirect: Redirect,
    ) -> Result<Vec<TextEdit>, &'static str> {
        spelling::redirect(project, unit, redirect).map(|edit| vec![edit])
    }

    fn respell(
        &self,
        project: &Project,
        unit: &Unit,
        text: &str,
        spelling: Spelling,
    ) -> Result<Vec<TextEdit>, Vec<Diagnostic>> {
        match spelling {
            Spelling::Shortest => spelling::shorten(project, unit, text),
            Spelling::Quoted => spelling::expand(project, unit, text),
        }
    }
}
