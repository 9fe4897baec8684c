//! Sass, as the floors above see it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::{Diagnostic, Language, LineIndex, TextEdit};

use super::files::bare_path;
use super::importer::{Importer, Request};
use super::loads::{self, Url, syntax};
use super::{packages, spelling};
use crate::model::{FileImports, Import, ImportKind, Status, Target, paths};
use crate::project::{Project, Redirect, Rules, Scan, Unit};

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

    /// A load can stand anywhere, so the whole file is parsed, and all its syntax errors are given.
    fn scan(&self, project: &Project, unit: &Unit, text: &str) -> Scan {
        let (syntax, options) = (syntax(unit.language), self.syntax_options(project, unit));
        let may_load = ["@import", "@use", "@forward", "\\"].iter().any(|mark| text.contains(mark));
        if !may_load {
            return Scan {
                diagnostics: tercet_syntax::check(text, unit.language, &options),
                ..Scan::default()
            };
        }
        let parse = tercet_syntax::sass::parse(text, syntax, &options);
        let loads = loads::find(&parse.tree(), syntax);
        let lines = LineIndex::new(&text[..loads.last().map_or(0, |load| load.range.end().into())]);
        let imports = loads.into_iter().map(|load| {
            let (target, specifier) = match load.url {
                Url::Plain(written) => (Target::other(Status::PlainCss, None), written),
                Url::Computed(written) => (Target::other(Status::Dynamic, None), written),
                Url::Static(url) => (self.request(project, unit, load.kind, &url).resolve(), url),
            };
            Import {
                is_deferred: load.is_deferred,
                ..target.into_import(load.kind, specifier, load.range, &lines)
            }
        });
        Scan { imports: imports.collect(), diagnostics: parse.diagnostics().to_vec() }
    }

    fn check(&self, _: &Project, _: &Unit, _: &str, file: &FileImports) -> Vec<Diagnostic> {
        file.diagnostics
            .iter()
            .filter(|found| found.code != crate::model::codes::ENCODING)
            .cloned()
            .collect()
    }

    fn package_name(&self, project: &Project, unit: &Unit) -> Option<(String, Option<PathBuf>)> {
        Some((packages::package_name(project, &unit.path)?, None))
    }

    fn is_entry(&self, _: &Project, unit: &Unit) -> bool {
        unit.path.file_name().is_some_and(|name| !name.as_encoded_bytes().starts_with(b"_"))
    }

    fn places(&self, path: &Path) -> Vec<PathBuf> {
        let bare = bare_path(path);
        let as_index = bare.ends_with("index").then(|| bare_path(paths::directory(path)));
        [bare].into_iter().chain(as_index).collect()
    }

    fn redirect(
        &self,
        project: &Project,
        unit: &Unit,
        redirect: Redirect,
    ) -> Result<Vec<TextEdit>, &'static str> {
        let Redirect { text, import, files, .. } = redirect;
        let request = self.request(project, unit, import.kind, &import.specifier);
        (files.first().and_then(|file| spelling::redirect(request, text, import, file)))
            .ok_or("could not be written so as to load that file and no other")
    }
}
