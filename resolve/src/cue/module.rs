//! Modules: `cue.mod/module.cue`, and the replacements in `cue.mod/local-module.cue`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::cue::Version;
use tercet_syntax::cue::ast::{self, Decl, Expr, FieldValue};
use tercet_syntax::{AstNode, Diagnostic, TextRange};

use super::import_path::ImportPath;
use crate::model::paths;
use crate::project::manifests::{self, manifest_error};
use crate::project::{Project, Unit};

/// The directories in `cue.mod` whose packages of one path are merged.
pub(super) const VENDOR_FOLDERS: [&str; 3] = ["gen", "pkg", "usr"];

#[derive(Default)]
pub(crate) struct Module {
    pub(crate) root: PathBuf,
    /// Without its major version. It is empty if the module declares none.
    pub(crate) path: String,
    pub(super) major: String,
    pub(crate) language: Option<Version>,
    /// By their paths, with the major version.
    pub(super) dependencies: BTreeMap<String, Dependency>,
    /// Whether a file that describes it is broken, so that what it can import is unknown.
    pub(super) is_broken: bool,
}

#[derive(Default)]
pub(super) struct Dependency {
    version: Option<String>,
    pub(super) is_default: bool,
    replacement: Option<String>,
}

/// The module of the nearest `cue.mod` in or above `directory`.
pub(crate) fn module(project: &Project, directory: &Path) -> Option<Arc<Module>> {
    project.remember(directory, |project, directory| {
        let folder = directory.join("cue.mod");
        if !project.files.is_directory(&folder) {
            return module(project, paths::parent(directory)?);
        }
        let mut module = Module { root: directory.to_owned(), ..Module::default() };
        for name in ["module.cue", "local-module.cue"] {
            module.is_broken |=
                manifests::read(project, &folder.join(name), |text| module.read(text))
                    == Some(None);
        }
        Some(Arc::new(module))
    })
}

/// The module that `cue` would be run in to load the file of `unit`. A dependency of the module around
/// the working directory is loaded by that one, with the versions that it has chosen.
pub(super) fn main_module(project: &Project, unit: &Unit) -> Option<Arc<Module>> {
    let own = module(project, unit.directory());
    let cache = unit.options().cue_cache_directory.as_deref();
    let loads_file = |here: &Arc<Module>| {
        let mut roots =
            here.dependencies.keys().filter_map(|name| here.dependency_root(name, cache));
        own.as_ref().is_none_or(|own| own.root != here.root)
            && roots.any(|root| paths::below(&root, &unit.path).is_some())
    };
    module(project, &project.working_directory).filter(loads_file).or(own)
}

pub(super) fn syntax_options(project: &Project, unit: &Unit) -> tercet_syntax::Options {
    let mut options = unit.options().for_parser();
    options.cue_version = module(project, unit.directory()).and_then(|module| module.language);
    options
}

impl Module {
    /// Adds what one of the two files says.
    fn read(&mut self, text: &str) -> Result<(), Box<Diagnostic>> {
        let parse = tercet_syntax::cue::parse(text, &Default::default());
        if let Some(error) = parse.diagnostics().iter().find(|found| found.is_error()) {
            return Err(Box::new(error.clone()));
        }
        let mut settings = Vec::new();
        collect(&mut parse.tree().declarations(), &mut Vec::new(), &mut settings);
        for (labels, value) in settings {
            let range = value.syntax().text_range();
            match labels.iter().map(String::as_str).collect::<Vec<_>>()[..] {
                ["module"] => {
                    let written = string(&value, range)?;
                    let ImportPath { path, major, .. } = ImportPath::split(&written);
                    (self.path, self.major) = (path.to_owned(), major.unwrap_or("v0").to_owned());
                }
                ["language", "version"] => {
                    let fault =
                        || manifest_error(range, "expected a language version such as \"v0.17.0\"");
                    self.language = Some(string(&value, range)?.parse().map_err(|_| fault())?);
                }
                ["deps", name, field] => {
                    let dependency = self.dependencies.entry(name.to_owned()).or_default();
                    match (field, &*value.to_string()) {
                        ("v", "null") => {}
                        ("v", _) => dependency.version = Some(string(&value, range)?),
                        ("default", flag) => dependency.is_default = flag == "true",
                        ("replaceWith", _) => dependency.replacement = Some(string(&value, range)?),
                        _ => {}
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// The path by which the package in `directory`, which is in this module, is imported.
    pub(crate) fn import_path_of(&self, directory: &Path) -> Option<String> {
        let way = paths::below(&self.root, directory)?;
        if let Some(vendored) = VENDOR_FOLDERS
            .iter()
            .find_map(|name| way.strip_prefix(Path::new("cue.mod").join(name)).ok())
        {
            return Some(paths::slashed(vendored));
        }
        let path = format!("{}/{}", self.path, paths::slashed(way));
        (!self.path.is_empty()).then(|| path.trim_end_matches('/').to_owned())
    }

    /// Where the files of the dependency `name` are or would be, if that can be told.
    pub(super) fn dependency_root(&self, name: &str, cache: Option<&Path>) -> Option<PathBuf> {
        let source = self.dependencies.get(name)?.replacement.as_deref().unwrap_or(name);
        if source.starts_with(['.', '/']) || paths::split_scheme(source).is_some() {
            return Some(paths::absolute(&self.root, Path::new(source)));
        }
        let ImportPath { path, major, .. } = ImportPath::split(source);
        let version = major
            .filter(|full| full.contains('.'))
            .or_else(|| self.dependencies.get(source)?.version.as_deref())?;
        // For file systems that ignore case, the cache writes a capital as `!` and the small letter.
        let escape = |c: char| {
            if c.is_ascii_uppercase() {
                format!("!{}", c.to_ascii_lowercase())
            } else {
                c.to_string()
            }
        };
        let folder: String = format!("mod/extract/{path}@{version}").chars().map(escape).collect();
        Some(paths::absolute(cache?, Path::new(&folder)))
    }
}

fn string(value: &Expr, range: TextRange) -> Result<String, Box<Diagnostic>> {
    let decoded = if let Expr::StringExpr(string) = value { string.value() } else { None };
    decoded.ok_or_else(|| manifest_error(range, "expected a string"))
}

/// Gathers each value that is no struct, with the labels that lead to it.
fn collect(
    declarations: &mut dyn Iterator<Item = Decl>,
    labels: &mut Vec<String>,
    into: &mut Vec<(Vec<String>, Expr)>,
) {
    const DEEPEST_SETTING: usize = 3;
    for declaration in declarations {
        let (label, value) = match declaration {
            Decl::Field(field) if labels.len() < DEEPEST_SETTING => {
                (field.static_label(), field.value())
            }
            Decl::Embedding(embedding) => match embedding.value() {
                Some(ast::Element::Expr(value)) => (None, Some(FieldValue::Expr(value))),
                _ => continue,
            },
            _ => continue,
        };
        let depth = labels.len();
        labels.extend(label);
        match value {
            Some(FieldValue::Field(inner)) => {
                collect(&mut [Decl::Field(inner)].into_iter(), labels, into)
            }
            Some(FieldValue::Expr(Expr::StructLit(inner))) => {
                collect(&mut inner.declarations(), labels, into)
            }
            Some(FieldValue::Expr(value)) => into.push((labels.clone(), value)),
            _ => {}
        }
        labels.truncate(depth);
    }
}
