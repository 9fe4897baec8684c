//! Where a vertex's conjuncts and declarations are written, for messages and attributes.

use rustc_hash::FxHashMap;

use super::super::term::Term;
use super::Vertex;
use crate::ir::{Expr, ExprKind, Field, Label, Span};

impl<'e> Vertex<'e> {
    /// The places of its conjuncts, and if it has failed of those that its references have brought.
    pub(crate) fn sources(&'e self) -> Vec<Span> {
        self.expressions().map(|expr| expr.span).collect()
    }

    /// Whether one of its [`sources`](Self::sources) is in a file.
    pub(in crate::unify) fn is_written(&'e self) -> bool {
        self.expressions().any(|expr| expr.span.file != 0)
    }

    /// Those of the [`sources`](Self::sources) that are no references.
    pub(crate) fn written_values(&'e self) -> Vec<Span> {
        self.expressions().filter(|expr| !expr.is_reference()).map(|expr| expr.span).collect()
    }

    /// The first of the [`sources`](Self::sources) that is plain data.
    pub(crate) fn given_value(&'e self) -> Option<Span> {
        self.expressions().find(|expr| expr.is_data()).map(|expr| expr.span)
    }

    /// The operands of `&` count as conjuncts.
    fn expressions(&'e self) -> impl Iterator<Item = &'e Expr> {
        let targets = self.state().extras.map_or(&[][..], |extras| extras.targets.get());
        let terms = [self].into_iter().chain(targets.iter().copied()).flat_map(Vertex::terms);
        terms.flat_map(|term| match term {
            Term::Expr(Expr { kind: ExprKind::And(operands), .. }, _) => operands,
            Term::Expr(expr, _) => std::slice::from_ref(expr),
            _ => &[],
        })
    }

    /// Where the first of each field's [declarations](Self::declarations) has its label.
    pub(in crate::unify) fn label_places(&self) -> FxHashMap<&'e Label, Span> {
        let mut places = FxHashMap::default();
        self.declared_fields()
            .for_each(|(label, field)| _ = places.entry(label).or_insert(field.label_span));
        places
    }

    /// The fields with written labels, and then the dynamic fields.
    fn declared_fields(&self) -> impl Iterator<Item = (&'e Label, &'e Field)> + use<'e> {
        let written = self.literals().filter_map(|it| it.source).flat_map(|it| it.fields());
        let dynamic = self.dynamic_fields();
        written.chain(dynamic.filter_map(|(field, arc)| Some((arc.label()?, field))))
    }

    /// The declarations of this field.
    pub(crate) fn declarations(&self) -> Vec<&'e Field> {
        let all = self.container().into_iter().flat_map(Vertex::declared_fields);
        all.filter(|&(label, _)| Some(label) == self.label()).map(|(_, field)| field).collect()
    }
}
