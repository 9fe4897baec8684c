//! `try`, which yields nothing if a reference that is marked with `?` finds nothing:
//!
//! ```text
//! a?: int
//! try {b: a? + 1} else {b: 0}         b is 0
//! ```
//!
//! The body is evaluated once by itself, only to find that out. Such a reference counts wherever it stands there, even
//! in an arm of a disjunction or in an optional field.

use std::ptr;

use crate::ir::{Expr, Presence, Span};
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Outcome, Problem, Site, V, Val};

impl<'e> Evaluator<'e> {
    /// `reference?`, which stands at `span`.
    pub(super) fn resolve_tried(
        &self,
        site: Site<'e>,
        reference: &'e Expr,
        span: Span,
    ) -> Outcome<'e, Val<'e>> {
        let fault = match self.resolve(site, reference) {
            // The mark is on the last step only: `a.b?` needs `a`.
            Err(fault) if fault.span == reference.span => fault,
            other => return other,
        };
        let finds_nothing = match fault.problem {
            Problem::Absent(label, outer) => {
                outer.field(label).is_none_or(|it| it.presence() == Presence::Optional)
            }
            Problem::Undefined(..) | Problem::NoElement { may_come: true, .. } => true,
            _ => false,
        };
        if !finds_nothing {
            return Err(fault);
        }
        let mut tried = self.tried.borrow_mut();
        let body = site
            .vertex
            .ancestors()
            .map(|it| ptr::from_ref(it.original().unwrap_or(it)))
            .find(|it| tried.contains_key(it));
        tried.extend(body.map(|body| (body, true)));
        Err(self.fault(site.vertex, span, Problem::Skipped))
    }

    /// Whether a reference with `?` in `body` finds nothing.
    pub(in crate::unify) fn is_skipped(&self, site: Site<'e>, body: &'e Expr) -> Outcome<'e, bool> {
        let vertex = self.operand(body, site.env);
        self.tried.borrow_mut().entry(vertex).or_insert(false);
        self.expand_written_parts(vertex, body.span)?;
        Ok(self.tried.borrow().get(&ptr::from_ref(vertex)) == Some(&true))
    }

    /// Evaluates `vertex`, and those of its parts that have a conjunct within `body`.
    fn expand_written_parts(&self, vertex: V<'e>, body: Span) -> Outcome<'e, ()> {
        let value = self.read(vertex);
        if value.is_rooted() {
            return Ok(());
        }
        self.make_optional_fields(value);
        let is_in_body =
            |span: &Span| span.file == body.file && body.range.contains_range(span.range);
        for part in value.each_field().chain(value.each_element()) {
            if part.sources().iter().any(is_in_body) {
                self.budget.nested(part, || self.expand_written_parts(part, body))?;
            }
        }
        Ok(())
    }
}
