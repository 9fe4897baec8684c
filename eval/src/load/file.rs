//! Parses, checks and lowers one file.
//!
//! It does not wait for the other files of its package. A name that it does not declare is taken for the language's if
//! that has it, and else for a field of the package. Whether that was right is checked once all fields are known.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use tercet_resolve::cue::{FileNames, header_faults};
use tercet_resolve::{Import, Report, Resolver, Source, Status};
use tercet_syntax::cue::{self, ast};
use tercet_syntax::{AstNode, Diagnostic, SmolStr};

use super::embed::Embedder;
use super::plan::PlannedFile;
use super::tags::Tags;
use super::{new_id, standard};
use crate::ir::{Expr, File, Imported, Lowerer, PackageLink};

pub(super) struct Job<'j> {
    pub(super) resolver: &'j Resolver,
    pub(super) file: &'j PlannedFile,
    pub(super) package: u32,
    pub(super) tags: Option<&'j Tags<'j>>,
}

pub(super) struct LoweredFile {
    file: File,
    parts: Parts,
    pub(super) names: FileNames,
    pub(super) has_package_clause: bool,
    diagnostics: Vec<Diagnostic>,
}

/// What a file adds to its package.
pub(super) struct Parts {
    pub(super) root: Expr,
    /// Itself, and those that it embeds.
    pub(super) files: Vec<Arc<File>>,
    pub(super) imports: Vec<PackageLink>,
}

impl Job<'_> {
    /// It fails for a file that cannot be read or parsed. `fields` are the package's, if they are known.
    pub(super) fn lower(
        &self,
        fields: Option<&FxHashSet<SmolStr>>,
    ) -> Result<LoweredFile, Box<Report>> {
        let PlannedFile { path, source, .. } = self.file;
        let source =
            source.clone().map_err(|error| Report::new(path, Source::default(), vec![*error]))?;
        let options = self.resolver.syntax_options(path);
        let parse = cue::parse_without_comments(source.text(), &options);
        if parse.has_errors() {
            return Err(Box::new(Report::new(path, source, parse.diagnostics().to_vec())));
        }
        let tree = parse.tree();
        let names = FileNames::of(&tree, &options);
        let file = File { id: new_id(), path: path.clone(), source, is_data: false };
        let is_field = |name: &str| fields.is_some_and(|fields| fields.contains(name));
        let mut lowerer = Lowerer::new(file.id, self.package, &names, &is_field, &tree, &options);
        let imports = self.declare_imports(&tree, &mut lowerer);
        lowerer.diagnostics.extend(header_faults(&tree));
        if let Some(tags) = self.tags {
            tags.inject(&tree, &file, &mut lowerer);
        }
        let embedder = Embedder { resolver: self.resolver, file: self.file, file_id: file.id };
        let files = embedder.inject(&tree, &mut lowerer);
        let (root, diagnostics) = (lowerer.file(&tree), lowerer.diagnostics);
        let has_package_clause = tree.package_name().is_some();
        let parts = Parts { root, files, imports };
        Ok(LoweredFile { file, parts, names, has_package_clause, diagnostics })
    }

    fn declare_imports(&self, tree: &ast::SourceFile, lowerer: &mut Lowerer) -> Vec<PackageLink> {
        let specs: Vec<_> = tree.import_specs().collect();
        let mut packages = Vec::new();
        for (import, target) in &self.file.imports {
            let imported = match target {
                Some(entry) => Imported::Package(entry.link.clone()),
                None if import.status == Status::Builtin => standard::package(&import.specifier),
                None => {
                    lowerer.diagnostics.push(absence(import));
                    Imported::Package(PackageLink::default())
                }
            };
            packages.push(imported.link().clone());
            let index =
                specs.partition_point(|it| it.syntax().text_range().end() < import.range.end());
            if let Some(spec) = specs.get(index) {
                lowerer.declare_import(spec, imported);
            }
        }
        packages
    }
}

/// Why an import has no files.
pub(crate) fn absence(import: &Import) -> Diagnostic {
    let error =
        |message| Diagnostic::error(tercet_resolve::codes::NOT_FOUND, import.range, message);
    match (&import.error, import.status) {
        (Some(error), _) => (**error).clone(),
        (None, Status::Generated) => {
            error(format!("the package `{}` has not been generated", import.specifier))
        }
        (None, _) => error(format!(
            "the module of `{}` is not in the cache; run `tercet mod download` to fetch it",
            import.specifier
        )),
    }
}

impl LoweredFile {
    /// Whether one of the package's `fields` has a name that the file has taken for the language's.
    pub(super) fn hides_predeclared(&self, fields: &FxHashSet<SmolStr>) -> bool {
        self.names.free().any(|(name, is_predeclared)| is_predeclared && fields.contains(name))
    }

    pub(super) fn checked(self, fields: &FxHashSet<SmolStr>) -> Result<Parts, Box<Report>> {
        let LoweredFile { file, mut parts, names, diagnostics: of_lowering, .. } = self;
        let mut diagnostics =
            names.check(|name| fields.contains(name), fields.iter().map(SmolStr::as_str));
        // Lowering stumbles over some of the same faults.
        let places: FxHashSet<_> =
            diagnostics.iter().filter(|it| it.is_error()).map(|it| it.range.start()).collect();
        diagnostics
            .extend(of_lowering.into_iter().filter(|it| !places.contains(&it.range.start())));
        if diagnostics.iter().any(Diagnostic::is_error) {
            return Err(Box::new(Report::new(file.path, file.source, diagnostics)));
        }
        parts.files.insert(0, Arc::new(file));
        Ok(parts)
    }
}
