//! Sass, as the floors above see it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::{Diagnostic, Language, TextEdit, TextRange};

use super::conventions::{components, rails, rails_names, samples, sites};
use super::files::bare_path;
use super::importer::{Importer, Request};
use super::sheets::{self, sheets};
use super::{build, describe, manifest, names, references, scan, scripts, spelling};
use crate::model::{FileImports, Import, ImportKind, Setting, codes, paths};
use crate::project::{LeftOut, Loader, Project, Redirect, Rules, Scan, Unit, comments_in};

#[derive(Clone, Default)]
pub(crate) struct Sass {
    pub(crate) importers: Vec<Arc<dyn Importer>>,
}

impl Sass {
    fn request<'r>(
        &'r self,
        project: &'r Project,
        unit: &'r Unit,
        kind: ImportKind,
        url: &'r str,
    ) -> Request<'r> {
        Request { project, importers: &self.importers, unit, kind, url }
    }
}

impl Rules for Sass {
    fn languages(&self) -> &'static [Language] {
        &[Language::Scss, Language::Sass, Language::Css]
    }

    fn is_embedded_in(&self, file: &Path) -> bool {
        components::is_component(file)
    }

    fn is_referred_to_by(&self, file: &Path) -> bool {
        scripts::is_script(file) || rails_names::is_view(file)
    }

    fn references(&self, project: &Project, unit: &Unit, text: &str) -> Vec<Import> {
        let request = self.request(project, unit, ImportKind::Url, "");
        let in_styles = (unit.is_language_stated || sheets::is_component(unit))
            .then(|| references::references(request, text));
        let in_scripts = (!unit.is_language_stated && !rails_names::is_view(&unit.path))
            .then(|| scripts::references(request, text));
        let by_name = rails_names::references(project, unit, text);
        in_styles.into_iter().chain(in_scripts).flatten().chain(by_name).collect()
    }

    fn describe(&self, project: &Project, unit: &Unit) -> Vec<Setting> {
        describe::describe(self.request(project, unit, ImportKind::Use, ""))
    }

    fn leaves_out(&self, project: &Project, file: &Path, root: &Path) -> Option<LeftOut> {
        let is_named = samples::is_scaffold(project, &root.join("_"));
        (samples::is_scaffold(project, file) && !is_named).then_some(LeftOut::UnlessImported)
    }

    fn is_template(&self, project: &Project, unit: &Unit, text: &str) -> bool {
        sheets(project, unit, text).iter().any(|sheet| sheet.is_template)
    }

    fn may_configure(&self, project: &Project, file: &Path) -> bool {
        build::configured_root(project, file).is_some()
    }

    fn is_configured_by(&self, project: &Project, unit: &Unit, manifest: &Path) -> bool {
        build::configured_root(project, manifest).is_some_and(|root| unit.path.starts_with(root))
    }

    fn syntax_options(&self, project: &Project, unit: &Unit) -> tercet_syntax::Options {
        sheets::syntax_options(project, unit)
    }

    fn check_syntax(&self, project: &Project, unit: &Unit, text: &str) -> Vec<Diagnostic> {
        sheets(project, unit, text).iter().flat_map(|sheet| sheet.check(project, unit)).collect()
    }

    fn comments(&self, project: &Project, unit: &Unit, text: &str) -> Vec<TextRange> {
        let all = sheets(project, unit, text);
        all.iter()
            .flat_map(|it| {
                comments_in(&it.text, it.language, &it.options)
                    .into_iter()
                    .map(|range| range + it.start)
            })
            .collect()
    }

    fn prepare_check(&self, project: &Project, unit: &Unit) -> bool {
        names::prepare(project, unit);
        true
    }

    fn scan(&self, project: &Project, unit: &Unit, text: &str) -> Scan {
        scan::scan(self.request(project, unit, ImportKind::Use, ""), text)
    }

    fn check(
        &self,
        project: &Project,
        unit: &Unit,
        _: &str,
        file: &FileImports,
    ) -> Vec<Diagnostic> {
        let syntax = file.diagnostics.iter().filter(|found| found.code != codes::ENCODING).cloned();
        syntax.chain(scan::check_loaded_css(project, unit, file)).collect()
    }

    fn check_across_files(&self, loader: &dyn Loader, unit: &Unit) -> Vec<Diagnostic> {
        names::check(loader, unit)
    }

    fn package_name(&self, project: &Project, unit: &Unit) -> Option<(String, Option<PathBuf>)> {
        Some((manifest::package_name(project, &unit.path)?, None))
    }

    fn is_entry(&self, project: &Project, unit: &Unit) -> bool {
        let is_partial =
            unit.path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"_"));
        !is_partial
            || sheets::is_component(unit)
            || manifest::is_exported_by_pattern(project, &unit.path)
            || sites::overrides_theme(project, unit)
    }

    fn places(&self, path: &Path) -> Vec<PathBuf> {
        let bare = bare_path(path);
        let as_index = bare.ends_with("index").then(|| bare_path(paths::directory(path)));
        let by_glob = paths::ancestors(path)
            .skip(1)
            .map(|it| it.join("**/*"))
            .chain([path.with_file_name("*")]);
        [bare].into_iter().chain(as_index).chain(by_glob).collect()
    }

    fn redirect(
        &self,
        project: &Project,
        unit: &Unit,
        redirect: Redirect,
    ) -> Result<Vec<TextEdit>, &'static str> {
        let Redirect { text, import, files, .. } = redirect;
        let request = self.request(project, unit, import.kind, &import.specifier);
        if rails::split_glob(&import.specifier).is_some() {
            return (spelling::redirect_glob(request, text, import, files))
                .ok_or("would load other files, or in another order");
        }
        (files.first().and_then(|file| spelling::redirect(request, text, import, file)))
            .ok_or("could not be written so as to load that file and no other")
    }
}
