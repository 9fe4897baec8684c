//! Dart, as the floors above see it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::{AstNode, Diagnostic, Language, LineIndex, TextEdit};

use super::conventions::analyzer::{self, analysis};
use super::conventions::{generators, melos};
use super::directives::uris;
use super::options::syntax_options;
use super::packages::{Packages, nearest_pubspec, packages, packages_of};
use super::pubspec::{OVERRIDES, PUBSPEC, pubspec};
use super::uri::Library;
use super::workspace::workspace;
use super::{entries, layout, names, overrides, parts, platform, references, spelling};
use crate::model::{FileImports, Import, ImportKind, Setting, paths};
use crate::project::{
    LeftOut, Loader, Names, Project, Redirect, Rules, Scan, Spelling, Strictness, Unit,
};

pub(crate) struct Dart;

/// The root of the package or workspace whose dependencies `manifest` chooses, if it is such a file.
fn configured_root(manifest: &Path) -> Option<&Path> {
    let directory = paths::directory(manifest);
    match manifest.file_name()?.to_str()? {
        PUBSPEC | OVERRIDES | "pubspec.lock" => Some(directory),
        "package_config.json" => Some(paths::directory(directory)),
        _ => None,
    }
}

fn softened(project: &Project, unit: &Unit, mut faults: Vec<Diagnostic>) -> Vec<Diagnostic> {
    if !faults.is_empty() && unit.follows_conventions() {
        analysis(project, unit.directory()).soften(&mut faults);
    }
    faults
}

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

    /// A `package_config.json` holds for all that is reached from its files, and a pubspec for the libraries of
    /// its dependencies.
    fn root(&self, project: &Project, unit: &Unit, importer: Option<&Unit>) -> Option<Arc<Path>> {
        let holds = |packages: &Packages| {
            packages.config.is_some()
                || (packages.owner_of(project, &unit.path))
                    .is_some_and(|package| unit.path.starts_with(&package.lib))
        };
        let inherited = importer.map(|it| packages_of(project, it)).filter(holds);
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

    fn leaves_out(&self, project: &Project, file: &Path, root: &Path) -> Option<LeftOut> {
        analysis(project, paths::directory(file)).leaves_out(file, root).then_some(LeftOut::Always)
    }

    fn may_configure(&self, _: &Project, file: &Path) -> bool {
        configured_root(file).is_some()
    }

    fn is_configured_by(&self, project: &Project, unit: &Unit, manifest: &Path) -> bool {
        let Some(directory) = configured_root(manifest) else { return false };
        let own = nearest_pubspec(project, unit.directory()).filter(|it| it.starts_with(directory));
        unit.path.starts_with(directory)
            && own
                .is_none_or(|own| *own == *directory || workspace(project, &own).root == directory)
    }

    fn imports_in_other_builds(
        &self,
        project: &Project,
        files: &[(Unit, Arc<FileImports>)],
    ) -> Vec<(usize, Import)> {
        overrides::overridden_imports(project, files)
    }

    fn layout_faults(&self, project: &Project, manifest: &Unit) -> Vec<(PathBuf, Diagnostic)> {
        match manifest.path.ends_with(PUBSPEC) {
            true => layout::faults(project, manifest.directory(), manifest.follows_conventions()),
            false => Vec::new(),
        }
    }

    fn undeclared_package(
        &self,
        project: &Project,
        unit: &Unit,
        import: &Import,
    ) -> Option<String> {
        let (name, _) = import.uri.as_deref()?.strip_prefix("package:")?.split_once('/')?;
        let root = nearest_pubspec(project, unit.directory())?;
        let own = pubspec(project, &root)??;
        // Whoever depends on the package does not get its `dev_dependencies`.
        let is_shipped = ["lib", "bin"].iter().any(|it| unit.path.starts_with(root.join(it)));
        let is_declared = name == own.name
            || own.dependencies.contains_key(name)
            || !is_shipped && own.dev_dependencies.contains_key(name);
        let manifest = project.shown(&root.join(PUBSPEC));
        (!is_declared).then(|| format!("`{name}`, which the `dependencies` of {manifest} lack"))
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
        let options = syntax_options(project, unit);
        softened(project, unit, project.trees.check(&unit.path, text, Language::Dart, &options))
    }

    fn prepare_check(&self, project: &Project, unit: &Unit) -> bool {
        names::prepare(project, unit);
        false
    }

    fn check_names(
        &self,
        loader: &dyn Loader,
        unit: &Unit,
        text: &str,
        strictness: Strictness,
    ) -> Names {
        names::check(loader, unit, text, strictness)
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
        let mut diagnostics = match names::syntax_faults(project, unit, text) {
            Some(faults) => softened(project, unit, faults),
            None => self.check_syntax(project, unit, text),
        };
        diagnostics.extend(parts::check(project, unit, &file.imports));
        let private = |import| platform::check_privacy(project, unit, text, import);
        diagnostics.extend(file.imports.iter().filter_map(private));
        if let Some(root) = nearest_pubspec(project, unit.directory()) {
            layout::report(project, &root, unit.follows_conventions());
        }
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
