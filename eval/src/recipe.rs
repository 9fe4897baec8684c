//! How a [`Value`](crate::Value) was made. It is only this, and each question evaluates it anew.

use std::sync::Arc;

use crate::ir::{Declaration, Expr, ExprKind, Label, Package, PackageLink, Span, Struct};
use crate::unify::{Evaluator, Site, Term, V, Val};

pub(crate) enum Recipe {
    Package(Arc<Package>),
    /// A package whose one root is an expression in the scope of the other.
    Expression(Arc<Package>, Arc<Recipe>),
    Field(Arc<Recipe>, Label),
    Unified(Arc<Recipe>, Arc<Recipe>),
}

impl Recipe {
    pub(crate) fn vertex<'e>(&'e self, evaluator: &Evaluator<'e>) -> V<'e> {
        match self {
            // Data has no package of its own to be known by.
            Recipe::Package(package) if package.id != 0 => evaluator.package(package),
            Recipe::Field(outer, label) => {
                let outer = outer.vertex(evaluator);
                let Some(chosen) = evaluator.default_of(outer) else { return outer };
                evaluator.make_optional_fields(chosen);
                chosen
                    .field(label)
                    .inspect(|field| evaluator.check_is_allowed(field))
                    .unwrap_or(outer)
            }
            _ => {
                let (mut terms, mut scope) = (Vec::new(), None);
                self.add_terms(evaluator, &mut terms, &mut scope);
                let root = evaluator.root(terms.iter().copied());
                let vertex = field_named(evaluator, root, &terms).unwrap_or(root);
                // This comes last, since a plain path only looks its field up.
                scope.into_iter().for_each(|it| evaluator.check_order.set_scope(it));
                vertex
            }
        }
    }

    /// `last_scope` gets the value in whose scope an expression is written.
    fn add_terms<'e>(
        &'e self,
        evaluator: &Evaluator<'e>,
        terms: &mut Vec<Term<'e>>,
        last_scope: &mut Option<V<'e>>,
    ) {
        match self {
            Recipe::Package(package) if package.roots.iter().any(has_embedding) => {
                terms.push(Term::Expr(evaluator.store.keep_expression(embedded(package)), None))
            }
            Recipe::Package(package) => {
                terms.extend(package.roots.iter().map(|file| Term::Expr(file, None)))
            }
            Recipe::Expression(expression, scope) => {
                let scope = *last_scope.insert(scope.vertex(evaluator));
                let env = evaluator.scope(None, Val::Vertex(scope));
                terms.extend(expression.roots.iter().map(|root| Term::Expr(root, env)));
            }
            Recipe::Field(..) => terms.push(Term::Value(Val::Vertex(self.vertex(evaluator)))),
            Recipe::Unified(a, b) => {
                let known = terms.len();
                [a, b].into_iter().for_each(|it| it.add_terms(evaluator, terms, last_scope));
                terms[known..]
                    .iter_mut()
                    .for_each(|it| *it = looked_up(evaluator, *it).unwrap_or(*it));
            }
        }
    }

    pub(crate) fn packages(&self) -> Vec<&Package> {
        match self {
            Recipe::Package(package) => vec![package],
            Recipe::Expression(expression, scope) => {
                [vec![&**expression], scope.packages()].concat()
            }
            Recipe::Field(outer, _) => outer.packages(),
            Recipe::Unified(a, b) => [a.packages(), b.packages()].concat(),
        }
    }
}

fn has_embedding(file: &Expr) -> bool {
    matches!(&file.kind, ExprKind::Struct(inner) if inner.has_embeddings())
}

/// `{package}`. A definition that a file embeds leaves the package open to its other files, and closes it to all else.
fn embedded(package: &Arc<Package>) -> Expr {
    let at = |kind| Expr { kind, span: Span::default() };
    let embedding = Declaration::Embedding(at(ExprKind::Package(PackageLink::to(package.clone()))));
    at(ExprKind::Struct(Box::new(Struct::new(vec![embedding], Span::default()))))
}

/// The field that `term` is a path to. A schema that is looked up is unified as a value, and not by a reference, which
/// would put all its structs in one place in the order of fields.
fn looked_up<'e>(evaluator: &Evaluator<'e>, term: Term<'e>) -> Option<Term<'e>> {
    let Term::Expr(path, env) = term else { return None };
    let site = || Site::at(evaluator.root([])).in_scope(env);
    // A path that leads nowhere stays a term, and is reported when that is evaluated.
    match path.is_reference().then(|| evaluator.resolve(site(), path))? {
        Ok(Val::Vertex(field)) if path.names_definition() => Some(Term::Definition(field)),
        found => found.ok().map(Term::Value),
    }
}

/// The field itself, if the one term is a path to one, so that its errors have their whole paths.
fn field_named<'e>(evaluator: &Evaluator<'e>, root: V<'e>, terms: &[Term<'e>]) -> Option<V<'e>> {
    let &[Term::Expr(path, env)] = terms else { return None };
    if !path.is_reference() {
        return None;
    }
    let Ok(Val::Vertex(field)) = evaluator.resolve(Site::at(root).in_scope(env), path) else {
        return None;
    };
    evaluator.check_is_allowed(field);
    Some(field)
}
