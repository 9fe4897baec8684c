//! Finds the references in an expression that lead out of it.

use std::ptr;

use super::declarations::{Clause, Comprehension, Declaration, Element, Struct};
use super::expr::{Expr, ExprKind};

/// A reference to a name that is declared outside, or a builtin.
#[derive(Clone, Copy)]
pub(crate) struct FreeReference<'e> {
    /// The `a` of `a.b.c`.
    pub(crate) name: &'e Expr,
    /// The name with all the selectors that follow it.
    pub(crate) path: &'e Expr,
    /// How many scopes of the expression's own lie around it.
    pub(crate) depth: u32,
}

impl<'e> FreeReference<'e> {
    pub(crate) fn all_in(expr: &'e Expr) -> Vec<Self> {
        let mut search = Search::default();
        search.add(expr, 0);
        search.0
    }

    /// Those in the declarations of `source`, where the names that `source` itself declares count as free.
    pub(crate) fn all_in_declarations(source: &'e Struct) -> Vec<Self> {
        let mut search = Search::default();
        search.add_struct(source, 0);
        search.0
    }

    /// How many scopes lie between the expression and the name's declaration; `None` for an import or a builtin.
    pub(crate) fn scopes_up(&self) -> Option<u32> {
        match self.name.kind {
            ExprKind::Field { up, .. } | ExprKind::Let { up, .. } | ExprKind::Scope { up } => {
                Some(up - self.depth)
            }
            _ => None,
        }
    }
}

#[derive(Default)]
struct Search<'e>(Vec<FreeReference<'e>>);

impl<'e> Search<'e> {
    fn add(&mut self, expr: &'e Expr, depth: u32) {
        use ExprKind as Kind;
        match &expr.kind {
            Kind::Field { up, .. } | Kind::Let { up, .. } | Kind::Scope { up } if *up < depth => {}
            Kind::Field { .. }
            | Kind::Let { .. }
            | Kind::Scope { .. }
            | Kind::Package(_)
            | Kind::Builtin(..) => self.0.push(FreeReference { name: expr, path: expr, depth }),
            Kind::Select(receiver, _) => {
                self.add(receiver, depth);
                if let Some(last) = self.0.last_mut().filter(|it| ptr::eq(it.path, &**receiver)) {
                    last.path = expr;
                }
            }
            Kind::Unary(_, inner) | Kind::Bound(_, inner) => self.add(inner, depth),
            Kind::Opened(inner)
            | Kind::Closed(inner)
            | Kind::Reclosed(inner)
            | Kind::Tried(inner) => self.add(inner, depth),
            Kind::Aliased(inner) => self.add(inner, depth + 1),
            Kind::Interpolation { parts, .. } | Kind::And(parts) => self.add_all(parts, depth),
            Kind::Or(arms) => self.add_all(arms.iter().map(|arm| &arm.0), depth),
            Kind::Index(pair) => self.add_all(&**pair, depth),
            Kind::Slice(receiver, ends) => {
                self.add(receiver, depth);
                self.add_all(ends.iter().flatten().map(|end| &**end), depth);
            }
            Kind::Call(callee, arguments) => {
                self.add(callee, depth);
                self.add_all(arguments, depth);
            }
            Kind::Chain(first, rest) => {
                self.add(first, depth);
                self.add_all(rest.iter().map(|link| &link.1), depth);
            }
            Kind::Struct(source) => self.add_struct(source, depth + 1),
            Kind::List(list) => {
                for element in &list.elements {
                    match element {
                        Element::Value(value) => self.add(value, depth),
                        Element::Comprehension(inner) => self.add_comprehension(inner, depth),
                    }
                }
                self.add_all(&list.rest, depth);
            }
            Kind::Bottom | Kind::Null | Kind::Bool(_) | Kind::Number(_) => {}
            Kind::String(_) | Kind::Bytes(_) | Kind::Type(_) => {}
        }
    }

    fn add_all(&mut self, all: impl IntoIterator<Item = &'e Expr>, depth: u32) {
        all.into_iter().for_each(|expr| self.add(expr, depth));
    }

    fn add_struct(&mut self, source: &'e Struct, depth: u32) {
        self.add_all(&source.lets, depth);
        for declaration in &source.declarations {
            match declaration {
                Declaration::Field(_, field) => self.add(&field.value, depth),
                Declaration::Dynamic(label, field) => self.add_all([label, &field.value], depth),
                Declaration::Pattern { labels, value, is_named } => {
                    self.add(labels, depth);
                    self.add(value, depth + u32::from(*is_named));
                }
                Declaration::Rest(value) | Declaration::Embedding(value) => self.add(value, depth),
                Declaration::Comprehension(inner) => self.add_comprehension(inner, depth),
            }
        }
    }

    fn add_comprehension(&mut self, comprehension: &'e Comprehension, depth: u32) {
        let mut inner = depth;
        for clause in &comprehension.clauses {
            let (value, scopes) = match clause {
                Clause::For { source, has_key } => (Some(source), 1 + u32::from(*has_key)),
                Clause::If(condition) => (Some(condition), 0),
                Clause::Let(value) => (Some(value), 1),
                Clause::Try(value) => (value.as_ref(), u32::from(value.is_some())),
            };
            self.add_all(value, inner);
            inner += scopes;
        }
        self.add(&comprehension.body, inner);
        self.add_all(&comprehension.fallback, depth);
    }
}
