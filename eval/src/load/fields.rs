//! A walk over the fields of a lowered file, for the attributes that give them values.

use crate::ir::{Clause, Comprehension, Declaration, Element, Expr, ExprKind, Field, Presence};

/// What a field lies in that makes it other than one plain field, in words.
pub(super) type Within = Option<&'static str>;

const LIST: Within = Some("a list");
const COMPREHENSION: Within = Some("a comprehension");
const CONSTRAINT: Within = Some("a field that is optional, required or has a computed label");

pub(super) fn each_field(root: &mut Expr, visit: &mut dyn FnMut(&mut Field, Within)) {
    Walk(visit).expression(root, None);
}

/// Makes the field's value `value & more`.
pub(super) fn add_value(field: &mut Field, more: Expr) {
    let span = field.value.span;
    let own = std::mem::replace(&mut field.value, Expr { kind: ExprKind::Bottom, span });
    field.value.kind = ExprKind::And([own, more].into());
}

struct Walk<'w>(&'w mut dyn FnMut(&mut Field, Within));

impl Walk<'_> {
    fn all<'x>(&mut self, exprs: impl IntoIterator<Item = &'x mut Expr>, within: Within) {
        for expr in exprs {
            self.expression(expr, within);
        }
    }

    fn expression(&mut self, expr: &mut Expr, within: Within) {
        match &mut expr.kind {
            ExprKind::Struct(inner) => {
                self.all(&mut inner.lets, within);
                for declaration in &mut inner.declarations {
                    self.declaration(declaration, within);
                }
            }
            ExprKind::List(list) => {
                for element in &mut list.elements {
                    match element {
                        Element::Value(value) => self.expression(value, within.or(LIST)),
                        Element::Comprehension(inner) => self.comprehension(inner, within.or(LIST)),
                    }
                }
                self.all(&mut list.rest, within.or(LIST));
            }
            ExprKind::Interpolation { parts, .. } | ExprKind::And(parts) => self.all(parts, within),
            ExprKind::Or(arms) => self.all(arms.iter_mut().map(|(arm, _)| arm), within),
            ExprKind::Index(pair) => self.all(&mut **pair, within),
            ExprKind::Call(first, rest) => self.all([&mut **first].into_iter().chain(rest), within),
            ExprKind::Chain(first, rest) => {
                self.all(
                    [&mut **first].into_iter().chain(rest.iter_mut().map(|it| &mut it.1)),
                    within,
                );
            }
            ExprKind::Slice(first, ends) => {
                self.all(
                    [first].into_iter().chain(ends.iter_mut().flatten()).map(|it| &mut **it),
                    within,
                );
            }
            ExprKind::Select(inner, _)
            | ExprKind::Unary(_, inner)
            | ExprKind::Bound(_, inner)
            | ExprKind::Aliased(inner)
            | ExprKind::Opened(inner)
            | ExprKind::Closed(inner)
            | ExprKind::Reclosed(inner)
            | ExprKind::Tried(inner) => self.expression(inner, within),
            _ => {}
        }
    }

    fn declaration(&mut self, declaration: &mut Declaration, within: Within) {
        let (field, within) = match declaration {
            Declaration::Field(_, field) if field.presence == Presence::Regular => (field, within),
            Declaration::Field(_, field) | Declaration::Dynamic(_, field) => {
                (field, within.or(CONSTRAINT))
            }
            Declaration::Pattern { value, .. } | Declaration::Rest(value) => {
                return self.expression(value, within.or(CONSTRAINT));
            }
            Declaration::Embedding(value) => return self.expression(value, within),
            Declaration::Comprehension(inner) => {
                return self.comprehension(inner, within.or(COMPREHENSION));
            }
        };
        self.expression(&mut field.value, within);
        self.0(field, within);
    }

    fn comprehension(&mut self, comprehension: &mut Comprehension, within: Within) {
        for clause in &mut comprehension.clauses {
            match clause {
                Clause::For { source: value, .. } | Clause::If(value) | Clause::Let(value) => {
                    self.expression(value, within)
                }
                Clause::Try(value) => self.all(value, within),
            }
        }
        self.expression(&mut comprehension.body, within);
        self.all(&mut comprehension.fallback, within);
    }
}
