//! Looks through a whole value for an error. A conflict counts anywhere but in an optional field.

use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Fault, Outcome, V, Val, Validity};

impl<'e> Evaluator<'e> {
    /// The first error at or below `vertex`. What is only incomplete is none.
    pub(crate) fn first_error(&self, vertex: V<'e>) -> Option<&'e Fault<'e>> {
        if vertex.cannot_fail() || vertex.holds_without_value(|| self.expand(vertex)) {
            return None;
        }
        let value = self.unshared_if_within_itself(vertex);
        if !value.is_done() {
            self.unsettled.set(self.unsettled.get() + 1);
        }
        if value.error().is_some() || value.is_running() || !value.alternatives().is_empty() {
            return value.error();
        }
        if !value.has_body() {
            self.check_assumptions(value);
            return None;
        }
        match value.validity() {
            Validity::Unknown => value.set_validity(Validity::Searching),
            Validity::Invalid(fault) => return Some(fault),
            Validity::Searching | Validity::Valid | Validity::Concrete(_) => return None,
        }
        let unsettled = self.unsettled.get();
        let fault = self.budget.nested(value, || self.search(value)).err();
        value.set_validity(match fault {
            Some(fault) => Validity::Invalid(fault),
            None if self.unsettled.get() != unsettled => Validity::Unknown,
            None => Validity::Valid,
        });
        fault
    }

    /// Sharing would hide that a value contains itself.
    fn unshared_if_within_itself(&self, vertex: V<'e>) -> V<'e> {
        let value = self.read(vertex);
        let is_shared = vertex.forward().is_some_and(|next| !next.is_at(vertex));
        if is_shared && !vertex.is_running() && matches!(value.validity(), Validity::Searching) {
            vertex.stop_sharing(self.store);
            self.expand(vertex);
            return vertex.deref();
        }
        value
    }

    fn search(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        self.check_closedness(vertex);
        // What is known to be wrong saves looking at the rest.
        let known = vertex.parts().find_map(|part| part.error());
        let check = |part| self.check_order.while_checking(part, || self.first_error(part));
        if let Some(fault) = known.or_else(|| vertex.parts().find_map(check)) {
            return Err(fault);
        }
        self.check_assumptions(vertex);
        for constraint in vertex.constraints().iter().filter(|_| vertex.is_composite()) {
            if let Err(fault) = self.check(vertex, Val::Vertex(vertex), constraint) {
                vertex.fail(fault);
            }
        }
        vertex.error().map_or(Ok(()), Err)
    }
}
