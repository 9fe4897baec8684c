//! An expression that stands by itself, as after `-e` and `-d`.

use std::cell::LazyCell;
use std::sync::Arc;

use rustc_hash::FxHashSet;
use tercet_resolve::cue::FileNames;
use tercet_resolve::{CueBuild, Report, Source};
use tercet_syntax::cue::{self, ast};
use tercet_syntax::{AstNode, Diagnostic, Options, SmolStr};

use super::{new_id, standard};
use crate::codes;
use crate::error::Error;
use crate::ir::{ExprKind, File, Label, Lowerer, Package};

/// Lowers `text` in the scope of `package`. It gives a package whose one root is that.
///
/// `computed_fields` gives the names of the top-level fields as evaluation shows them, unless that fails. Such a field
/// hides a predeclared name, and a standard package, which otherwise needs no import.
pub(crate) fn expression(
    text: &str,
    package: &Package,
    options: &Options,
    computed_fields: impl FnOnce() -> Option<FxHashSet<SmolStr>>,
) -> Result<Arc<Package>, Error> {
    let source =
        Source::decode(text.into()).map_err(|error| Error::plain(error.code, error.message))?;
    let (parse, file) = (
        cue::parse(text, options),
        File { id: new_id(), path: "<expression>".into(), source, is_data: false },
    );
    let (tree, mut diagnostics) = (parse.tree(), parse.diagnostics().to_vec());
    let (names, computed) = (FileNames::of(&tree, options), LazyCell::new(computed_fields));
    let is_field = |name: &str| {
        package.names.contains(name)
            || has_quoted_field(package, name)
            || computed.as_ref().is_some_and(|it| it.contains(name))
    };
    let mut lowerer = Lowerer::new(file.id, package.id, &names, &is_field, &tree, options);
    if !parse.has_errors() {
        for (name, _) in names.free() {
            let mut paths = CueBuild::standard_packages().iter();
            if let Some(path) =
                paths.find(|path| path.rsplit('/').next() == Some(name)).filter(|_| !is_field(name))
            {
                lowerer.implied_imports.insert(name.clone(), standard::package(path));
            }
        }
        let may_exist = |name: &str| {
            let is_undecided =
                || computed.is_none() && names.predeclared(name, |_| false).is_none();
            lowerer.implied_imports.contains_key(name) || is_field(name) || is_undecided()
        };
        diagnostics.extend(names.check(may_exist, package.names.iter().map(SmolStr::as_str)));
    }
    let root = only_expression(&tree)
        .filter(|_| !parse.has_errors())
        .and_then(|it| lowerer.in_package_scope(it));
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

/// Whether a file of the `package` has `"name": ...` at its top. This is known even if evaluation fails.
fn has_quoted_field(package: &Package, name: &str) -> bool {
    let wanted = Label::regular(name);
    !name.starts_with(['_', '#'])
        && package.roots.iter().any(|root| matches!(&root.kind, ExprKind::Struct(top) if top.labels().any(|it| *it == wanted)))
}

pub(crate) fn only_expression(tree: &ast::SourceFile) -> Option<ast::Expr> {
    match &tree.declarations().collect::<Vec<_>>()[..] {
        [ast::Decl::Embedding(only)] => ast::Expr::cast(only.value()?.syntax().clone()),
        _ => None,
    }
}
