//! Selectors and indexes. What is missing from an open struct or list may yet come, and is only incomplete:
//!
//! ```text
//! {a: 1}.b              incomplete
//! close({a: 1}).b       an error
//! ```

use crate::codes;
use crate::ir::{Expr, Label, Presence, Span};
use crate::kinds::Kinds;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Fault, Job, Outcome, Problem, Site, Term, V, Val};

impl<'e> Evaluator<'e> {
    /// The field of a struct that is in scope, which may still be being evaluated.
    pub(in crate::unify) fn field_in_scope(
        &self,
        site: Site<'e>,
        vertex: V<'e>,
        label: &'e Label,
        span: Span,
    ) -> Outcome<'e, V<'e>> {
        if vertex.forward().is_none() {
            self.expand(vertex);
        }
        if vertex.is_running() {
            self.perform_later_labels(vertex);
            self.perform_tasks_for_field(vertex, label);
        }
        let field = vertex.field(label).filter(|field| field.presence() == Presence::Regular);
        field.ok_or_else(|| self.no_field(site, vertex, label, span))
    }

    #[cold]
    fn no_field(
        &self,
        site: Site<'e>,
        vertex: V<'e>,
        label: &'e Label,
        span: Span,
    ) -> &'e Fault<'e> {
        if let Some(declarer) = self.awaited_declarer(vertex, label) {
            return self.lack(declarer, span, Problem::Awaited(label));
        }
        let absent = self.lack(vertex, span, Problem::Absent(label, vertex));
        // Another alternative may become the default, but a vertex's own kinds only get fewer.
        let is_certain =
            absent.blocker.is_none() || vertex.original().is_none_or(|it| !it.is_running());
        if label.is_regular() && !vertex.kinds().meets(Kinds::STRUCT) && is_certain {
            let message =
                format!("cannot select `{label}` from a value that is {}", vertex.kinds());
            return self.fault(
                site.vertex,
                span,
                Problem::Other(codes::OPERAND, self.store.keep_text(&message)),
            );
        }
        // The value of an expression or a `let`, as in `(#A & b).c`, has no turn to wait for.
        let is_known_closed = || {
            !vertex.is_rooted()
                || self.check_order.has_checked(vertex, site.vertex)
                || site.vertex.lies_within(vertex)
        };
        if absent.blocker.is_none()
            && vertex.fault().is_none()
            && vertex.is_composite()
            && is_known_closed()
            && self.forbids(vertex, label)
        {
            self.fault(site.vertex, span, Problem::Undefined(label, vertex))
        } else {
            absent
        }
    }

    /// The vertex or its default, to take a part of.
    ///
    /// A struct with a conjunct that cannot be worked out is incomplete. So is each of its fields, which that conjunct
    /// might have changed.
    fn receiver(&self, site: Site<'e>, vertex: V<'e>, span: Span) -> Outcome<'e, V<'e>> {
        let is_written_here = |term| match term {
            Term::Expr(Expr { span: own, .. }, _) => {
                own.file == span.file && span.range.contains_range(own.range)
            }
            _ => false,
        };
        let is_inline = || vertex.container().is_none() && vertex.terms().any(is_written_here);
        let chosen = self.default_of(vertex).ok_or_else(|| self.not_concrete(vertex, span))?;
        let is_empty = || chosen.parts().next().is_none();
        match chosen.fault() {
            Some(fault) if !fault.is_incomplete() || is_empty() => Err(fault),
            // Its comprehension has read a part that is an error. That part is reported by itself, unless it lies in
            // a `let` or an operand, which nothing else looks into.
            Some(Fault { problem: Problem::NotConcrete(part), .. }) if part.error().is_some() => {
                part.error().filter(|_| !part.is_rooted()).map_or(Ok(chosen), Err)
            }
            Some(fault)
                if !fault.is_blocked()
                    && (is_inline() || self.check_order.has_checked(chosen, site.vertex)) =>
            {
                Err(fault)
            }
            Some(_) => missing_import(chosen).map_or(Ok(chosen), Err),
            None => Ok(chosen),
        }
    }

    pub(crate) fn select(
        &self,
        site: Site<'e>,
        vertex: V<'e>,
        label: &'e Label,
        span: Span,
    ) -> Outcome<'e, V<'e>> {
        self.field_in_scope(site, self.receiver(site, vertex, span)?, label, span)
    }

    pub(in crate::unify) fn index(
        &self,
        site: Site<'e>,
        vertex: V<'e>,
        index: &'e Expr,
        span: Span,
    ) -> Outcome<'e, V<'e>> {
        let vertex = self.receiver(site, vertex, span)?;
        let key = self.concrete_of_kinds(site, index, Kinds::INT | Kinds::STRING, "an index");
        if let Err(fault) = key
            && let (Problem::NotConcrete(key), None) = (fault.problem, fault.blocker)
            && (fault.span, key.kinds(), key.alternatives().len()) == (index.span, Kinds::ANY, 0)
        {
            let message = "an index must be an int or a string, and this is _";
            return self.refuse(site.vertex, index.span, codes::OPERAND, message);
        }
        match key? {
            Val::Number(number) => self.element(site, vertex, number.to_i64().unwrap_or(-1), span),
            Val::String(name) => self.field_in_scope(site, vertex, self.store.label(name), span),
            _ => Err(self.not_concrete(vertex, span)),
        }
    }

    fn element(&self, site: Site<'e>, list: V<'e>, index: i64, span: Span) -> Outcome<'e, V<'e>> {
        self.perform_remaining_tasks(list);
        if let Some(element) = usize::try_from(index).ok().and_then(|index| list.element(index)) {
            return Ok(element);
        }
        if !list.kinds().meets(Kinds::LIST) {
            let message = format!("a value that is {} has no elements", list.kinds());
            return self.refuse(site.vertex, span, codes::OPERAND, &message);
        }
        if !list.is_composite() {
            return Err(self.not_concrete(list, span));
        }
        let length = list.each_element().len();
        Err(match list.is_open_list() && index >= 0 {
            true => self.lack(list, span, Problem::NoElement { length, index, may_come: true }),
            false => {
                self.fault(site.vertex, span, Problem::NoElement { length, index, may_come: false })
            }
        })
    }
}

/// The fault of a conjunct that names what another package lacks, as `lib.#Typo` does in `lib.#Typo & {a: 1}`. Nothing can
/// add to that package, so `cue` knows the fault without having checked `vertex`.
fn missing_import<'e>(vertex: V<'e>) -> Option<&'e Fault<'e>> {
    let stalled = vertex.stalled().iter().find(|it| match (it.task.job, it.fault.problem) {
        (Job::Reference(reference), Problem::Absent(label, outer)) => {
            it.fault.span == reference.span
                && !it.fault.is_blocked()
                && !outer.root().is_at(vertex.root())
                && outer.declared_labels().all(|declared| declared != label)
        }
        _ => false,
    });
    stalled.map(|it| it.fault)
}
