//! Dart, as the floors above see it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::{AstNode, Diagnostic, Language, LineIndex, TextEdit};

use super::conventions::analyzer::{self, analysis};
use super::conventions::{generators, melos};
use super::directives::uris;
use super::options::syntax_options;
use super::packages::{packages, packages_of};
use super::uri::Library;
use super::{entries, parts, references, spelling};
use crate::model::{FileImports, Import, ImportKind, Setting, paths};
use crate::project::{LeftOut, Project, Redirect, Rules, Scan, Spelling, Unit};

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
        let inherited =
            importer.map(|it| packages_of(project, it)).filter(|it| it.config.is_some());
        inherited
            .unwrap_or_else(|| packages(project, unit.directory(), unit.follows_conventions()))
            .root
    }

    fn is_referred_to_by(&self, file: &Path) -> bool {
        references::is_manifest(file)
    }

    fn references(&self, project: &Project, unit: &Unit, text: &str) -> Vec<Import> {
        references::references(project, unit, text)
    }

    fn canonical_name(&self, project: &Project, unit: &Unit) -> Option<String> {
        Some(Library::new(project, unit).canonical_uri(&unit.path))
            .filter(|uri| uri.starts_with("package:"))
    }

    fn is_generated(&self, project: &Project, unit: &Unit) -> bool {
        generators::writes(project, &unit.path)
            || generators::looks_generated(&unit.path)
            || analysis(project, unit.directory()).excludes(&unit.path)
    }

    fn companions(&self, unit: &Unit, file: &FileImports, new: &Path) -> Vec<(PathBuf, PathBuf)> {
        let named = file
            .imports
            .iter()
            .filter(|import| import.kind != ImportKind::PartOf)
            .filter_map(Import::named_file);
        let mut moves: Vec<_> = named
            .filter_map(|it| Some((it.clone(), generators::output_for(it, &unit.path, new)?)))
            .collect();
        moves.sort();
        moves.dedup();
        moves
    }

    fn generated_manifest(&self, project: &Project, unit: &Unit) -> Option<PathBuf> {
        Some(packages_of(project, unit).config?.path.clone())
    }

    /// A directory that is named outright is walked even if it is excluded.
    fn leaves_out(&self, project: &Project, file: &Path, root: &Path) -> Option<LeftOut> {
        let analysis = analysis(project, paths::directory(file));
        (analysis.excludes(file) && !analysis.excludes(&root.join("*"))).then_some(LeftOut::Always)
    }

    fn describe(&self, project: &Project, unit: &Unit) -> Vec<Setting> {
        let (packages, package) = (packages_of(project, unit), Library::new(project, unit).package);
        let config = packages.config.map(|config| config.path.clone());
        let Some(manifest) = config.or_else(|| Some(packages.root?.join("pubspec.yaml"))) else {
            return Vec::new();
        };
        let mut all = Vec::new();
        if let Some(package) = &package {
            all.push(Setting::from_file("package", &package.name, &manifest));
            all.extend(
                package
                    .version
                    .map(|it| Setting::from_file("package's language version", it, &manifest)),
            );
        }
        if unit.follows_conventions() {
            let melos = package.and_then(|package| melos::around(project, &package.root));
            all.extend(melos.map(|it| {
                Setting::from_file("packages linked by melos", it.packages.len(), &it.evidence)
            }));
            all.extend(generators::describe(project, &unit.path));
            all.extend(analysis(project, unit.directory()).settings.clone());
        }
        all
    }

    fn check_syntax(&self, project: &Project, unit: &Unit, text: &str) -> Vec<Diagnostic> {
        let mut diagnostics =
            project.trees.check(&unit.path, text, Language::Dart, &syntax_options(project, unit));
        if !diagnostics.is_empty() && unit.follows_conventions() {
            analysis(project, unit.directory()).soften(&mut diagnostics);
        }
        diagnostics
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
            let ((specifier, mut target), range) =
                (library.resolve(&uri), uri.syntax().text_range());
            if target.is_not_found()
                && unit.follows_conventions()
                && analyzer::ignores_missing_file(text, range)
            {
                target = target.excused();
            }
            target.into_import(kind, specifier, range, &lines)
        });
        Scan {
            imports: imports.collect(),
            references: Vec::new(),
            diagnostics: header.diagnostics().to_vec(),
        }
    }

    fn check(
        &self,
        project: &Project,
        unit: &Unit,
        text: &str,
        file: &FileImports,
    ) -> Vec<Diagnostic> {
        let mut diagnostics = self.check_syntax(project, unit, text);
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
