//! Reads and lowers a package, and all that it imports.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use tercet_resolve::{Import, Report, Resolver, Source, Status};
use tercet_syntax::cue::{self, ast};
use tercet_syntax::{AstNode, Diagnostic, Options, Parse, SmolStr};

use crate::error::Error;
use crate::ir::{Expr, File, Imported, Lowerer, Package};
use crate::{builtins, codes};

/// A number that no other file or package in this process has, so that values from two loads can meet.
fn new_id() -> u32 {
    static LAST: AtomicU32 = AtomicU32::new(0);
    LAST.fetch_add(1, Ordering::Relaxed).wrapping_add(1)
}

pub(crate) struct Loader<'r> {
    resolver: &'r Resolver,
    packages: FxHashMap<Vec<PathBuf>, Arc<Package>>,
    standard: FxHashMap<String, Imported>,
}

struct Parsed {
    file: File,
    parse: Parse<cue::Cue>,
    options: Options,
}

impl<'r> Loader<'r> {
    pub(crate) fn new(resolver: &'r Resolver) -> Self {
        Loader { resolver, packages: FxHashMap::default(), standard: FxHashMap::default() }
    }

    /// A loop of imports is an error of the resolver's, so the recursion ends.
    pub(crate) fn package(&mut self, paths: &[PathBuf]) -> Result<Arc<Package>, Error> {
        if let Some(known) = self.packages.get(paths) {
            return Ok(known.clone());
        }
        let resolver = self.resolver;
        let read = |path: &PathBuf| {
            let mut report = resolver.check(path);
            // The files that are given need not be those that the resolver takes for one package.
            report
                .diagnostics
                .retain(|it| it.is_error() && it.code != tercet_resolve::codes::CUE_NOT_FOUND);
            let options = resolver.syntax_options(path);
            (cue::parse(report.source.text(), &options), options, report)
        };
        let read: Vec<_> = paths.par_iter().map(read).collect();
        let errors = Error::in_files(
            read.iter()
                .filter(|it| it.2.has_errors())
                .map(|it| it.2.clone())
                .chain(resolver.manifest_reports()),
        );
        if !errors.failures().is_empty() {
            return Err(errors);
        }
        let parsed = |(parse, options, Report { path, source, .. })| Parsed {
            file: File { id: new_id(), path, source },
            parse,
            options,
        };
        let package = self.lower(read.into_iter().map(parsed).collect())?;
        self.packages.insert(paths.to_vec(), package.clone());
        Ok(package)
    }

    fn lower(&mut self, files: Vec<Parsed>) -> Result<Arc<Package>, Error> {
        let mut package = Package {
            id: new_id(),
            names: files.iter().flat_map(|it| field_names(&it.parse.tree())).collect(),
            ..Package::default()
        };
        for Parsed { file, parse, options } in files {
            let tree = parse.tree();
            let mut lowerer = Lowerer::new(file.id, package.id, &package.names, &tree, &options);
            for spec in tree.import_specs() {
                let imports = self.resolver.imports(&file.path);
                let Some(import) = imports.of_node(spec.syntax()).first() else { continue };
                let imported = self.import(&file, import)?;
                let (Imported::Package(inner) | Imported::Standard(_, inner)) = &imported;
                package.imports.push(inner.clone());
                let implied = || {
                    import
                        .uri
                        .as_deref()
                        .unwrap_or_default()
                        .rsplit([':', '/'])
                        .next()
                        .unwrap_or_default()
                        .into()
                };
                lowerer
                    .imports
                    .insert(spec.name().map_or_else(implied, |name| name.text().into()), imported);
            }
            let root = lowerer.file(&tree);
            if !lowerer.diagnostics.is_empty() {
                return Err(Error::in_files([Report::new(
                    file.path,
                    file.source,
                    lowerer.diagnostics,
                )]));
            }
            package.roots.push(root);
            package.files.push(Arc::new(file));
        }
        Ok(Arc::new(package))
    }

    fn import(&mut self, file: &File, import: &Import) -> Result<Imported, Error> {
        match import.status {
            Status::File => self.package(&import.paths).map(Imported::Package),
            Status::Builtin => self.standard(&import.specifier),
            _ => {
                let message = format!("the package `{}` is not on this machine", import.specifier);
                let error =
                    Diagnostic::error(tercet_resolve::codes::NOT_FOUND, import.range, message)
                        .with_note("run `cue mod tidy` to fetch it");
                Err(Error::in_files([Report::new(&file.path, file.source.clone(), vec![error])]))
            }
        }
    }

    fn standard(&mut self, specifier: &str) -> Result<Imported, Error> {
        let path = specifier.split(':').next().unwrap_or(specifier);
        if let Some(known) = self.standard.get(path) {
            return Ok(known.clone());
        }
        let (parse, options) =
            (cue::parse(builtins::source_of(path), &Options::default()), Options::default());
        let file = File { id: 0, path: PathBuf::new(), source: Source::default() };
        let imported =
            Imported::Standard(path.into(), self.lower(vec![Parsed { file, parse, options }])?);
        Ok(self.standard.entry(path.to_owned()).or_insert(imported).clone())
    }
}

fn field_names(tree: &ast::SourceFile) -> FxHashSet<SmolStr> {
    let label = |declaration| {
        if let ast::Decl::Field(field) = declaration {
            ast::Name::cast(field.label()?.syntax().clone())
        } else {
            None
        }
    };
    tree.declarations().filter_map(label).map(|name| name.text().into()).collect()
}

/// Lowers `text` as an expression in the scope of `package`. It gives a package whose one root is that.
pub(crate) fn expression(
    text: &str,
    package: &Package,
    options: &Options,
) -> Result<Arc<Package>, Error> {
    let source =
        Source::decode(text.into()).map_err(|error| Error::plain(error.code, error.message))?;
    let (parse, file) =
        (cue::parse(text, options), File { id: new_id(), path: "<expression>".into(), source });
    let (tree, mut diagnostics) = (parse.tree(), parse.diagnostics().to_vec());
    let mut lowerer = Lowerer::new(file.id, package.id, &package.names, &tree, options);
    let root: Option<Expr> = match &tree.declarations().collect::<Vec<_>>()[..] {
        [ast::Decl::Embedding(only)] if !parse.has_errors() => only
            .value()
            .and_then(|it| lowerer.in_package_scope(ast::Expr::cast(it.syntax().clone())?)),
        _ => None,
    };
    diagnostics.extend(lowerer.diagnostics);
    match root {
        _ if diagnostics.iter().any(Diagnostic::is_error) => {
            Err(Error::in_files([Report::new(file.path, file.source, diagnostics)]))
        }
        Some(root) => Ok(Arc::new(Package {
            id: new_id(),
            files: vec![Arc::new(file)],
            roots: vec![root],
            ..Package::default()
        })),
        None => Err(Error::plain(codes::OPERAND, format!("`{text}` is not one expression"))),
    }
}
