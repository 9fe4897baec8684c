//! Looks through a whole value for an error. A conflict counts anywhere but in an optional field.

use super::context::Val;
use super::evaluator::Evaluator;
use super::fault::{Fault, Outcome};
use super::vertex::{Need, Phase, V, Validity};

impl<'e> Evaluator<'e> {
    /// The first error at or below `vertex`. What is only incomplete is none.
    pub(crate) fn first_error(&self, vertex: V<'e>) -> Option<&'e Fault<'e>> {
        if vertex.as_data().is_some() || self.holds_without_value(vertex) {
            return None;
        }
        let value = self.unshared_if_within_itself(vertex);
        if value.phase.get() != Phase::Done {
            self.unsettled.set(self.unsettled.get() + 1);
        }
        if value.error().is_some() || value.is_running() || !value.alternatives().is_empty() {
            return value.error();
        }
        let Some(body) = value.body.get() else {
            self.check_assumptions(value);
            return None;
        };
        match body.validity.get() {
            Validity::Unknown => body.validity.set(Validity::Searching),
            Validity::Invalid(fault) => return Some(fault),
            Validity::Searching | Validity::Valid | Validity::Concrete(_) => return None,
        }
        let unsettled = self.unsettled.get();
        let fault = self.nested(value, || self.search(value)).err();
        body.validity.set(match fault {
            Some(fault) => Validity::Invalid(fault),
            None if self.unsettled.get() != unsettled => Validity::Unknown,
            None => Validity::Valid,
        });
        fault
    }

    /// Evaluates a fresh vertex, unless it turns out to have many alternatives and one of them holds.
    fn holds_without_value(&self, vertex: V<'e>) -> bool {
        if vertex.phase.get() == Phase::Fresh && vertex.need.get() == Need::Value {
            vertex.need.set(Need::Verdict);
            self.expand(vertex);
            if !vertex.is_known_to_hold() {
                vertex.need.take();
            }
        }
        vertex.is_known_to_hold()
    }

    /// Sharing would hide that a value contains itself.
    fn unshared_if_within_itself(&self, vertex: V<'e>) -> V<'e> {
        let value = self.read(vertex);
        let is_shared = vertex.forward.get().is_some_and(|next| !next.is_at(vertex));
        let is_searched =
            |body: &super::vertex::Body| matches!(body.validity.get(), Validity::Searching);
        if is_shared && !vertex.is_running() && value.body.get().is_some_and(is_searched) {
            self.unshare(vertex);
            return vertex.deref();
        }
        value
    }

    fn search(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        self.check_closedness(vertex);
        // What is known to be wrong saves looking at the rest.
        let known = vertex.parts().find_map(|part| part.error());
        if let Some(fault) =
            known.or_else(|| vertex.parts().find_map(|part| self.first_error(part)))
        {
            return Err(fault);
        }
        self.check_assumptions(vertex);
        for constraint in vertex.constraints().iter().filter(|_| vertex.is_composite()) {
            if let Err(fault) = self.check(vertex, Val::Vertex(vertex), constraint) {
                self.fail(vertex, fault);
            }
        }
        vertex.error().map_or(Ok(()), Err)
    }
}
