//! Looks through a whole value for errors, and for what is not concrete.
//!
//! A conflict counts anywhere but in an optional field. Only data must be concrete: not definitions, and not
//! hidden fields.

use super::evaluator::Evaluator;
use super::fault::{Fault, Outcome, Problem};
use super::vertex::{Phase, V, Val};
use crate::codes;
use crate::ir::{Label, Presence, Span};

#[derive(Clone, Copy)]
pub(crate) enum Step<'e> {
    Field(&'e Label),
    Element(usize),
}

pub(crate) struct Finding<'e> {
    pub(crate) path: Vec<Step<'e>>,
    pub(crate) fault: &'e Fault<'e>,
}

/// The fields and elements that are not optional, each with its step.
fn parts<'e>(vertex: V<'e>) -> impl Iterator<Item = (Step<'e>, V<'e>)> {
    let mut indexes = 0..;
    let present =
        vertex.arcs().into_iter().filter(|arc| arc.presence.get() != Some(Presence::Optional));
    present.map(move |arc| {
        (arc.label.map_or_else(|| Step::Element(indexes.next().unwrap_or(0)), Step::Field), arc)
    })
}

impl<'e> Evaluator<'e> {
    /// The first error at or below `vertex`. What is only incomplete is none.
    pub(crate) fn first_error(&self, vertex: V<'e>) -> Option<&'e Fault<'e>> {
        self.expand(vertex);
        // Sharing would hide that a value contains itself.
        let is_shared = vertex.forward.get().is_some()
            && vertex.alternatives().is_empty()
            && vertex.phase.get() == Phase::Done;
        if is_shared && vertex.deref().validity.get().0 == Phase::Running {
            self.unshare(vertex);
        }
        let vertex = if vertex.error.get().is_some() { vertex } else { vertex.deref() };
        match vertex.validity.get() {
            _ if vertex.error.get().is_some()
                || vertex.phase.get() == Phase::Running
                || !vertex.alternatives().is_empty() =>
            {
                return vertex.error.get();
            }
            (Phase::Fresh, _) => vertex.validity.set((Phase::Running, None)),
            (_, known) => return known,
        }
        let search =
            || parts(vertex).find_map(|(_, part)| self.error_in_part(part)).map_or(Ok(()), Err);
        let fault = self.nested(vertex, search).err().or_else(|| {
            self.validate_composite(vertex).unwrap_or_else(|fault| self.fail(vertex, fault));
            vertex.error.get()
        });
        vertex.validity.set((Phase::Done, fault));
        fault
    }

    /// A required field that is missing has no value to be wrong, though it may not be allowed.
    fn error_in_part(&self, part: V<'e>) -> Option<&'e Fault<'e>> {
        match part.presence.get() {
            Some(Presence::Required) => {
                part.error.get().filter(|fault| matches!(fault.problem, Problem::NotAllowed(_)))
            }
            _ => self.first_error(part),
        }
    }

    /// The bounds and validators of a struct or a list, which need all of it.
    fn validate_composite(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        if vertex.is_composite() {
            vertex.bounds().into_iter().try_for_each(|bound| {
                self.check_bound(vertex, Val::Vertex(vertex), bound, bound.span)
            })?;
            vertex.validators().into_iter().try_for_each(|validator| {
                self.run_validator(vertex, Val::Vertex(vertex), validator)
            })?;
        }
        Ok(())
    }

    /// The errors, or if there are none and the value `must_be_concrete`, what is not. At most `most`.
    pub(crate) fn findings(
        &self,
        vertex: V<'e>,
        must_be_concrete: bool,
        most: usize,
    ) -> Vec<Finding<'e>> {
        let mut search =
            Search { evaluator: self, path: Vec::new(), open: Vec::new(), found: Vec::new(), most };
        search.errors(vertex);
        if search.found.is_empty() && must_be_concrete {
            search.gaps(vertex);
        }
        match self.exhausted.get() {
            Some(fault) => vec![Finding {
                path: search.found.pop().map(|it| it.path).unwrap_or_default(),
                fault,
            }],
            None => search.found,
        }
    }

    /// The first required field at or below `vertex` that is missing.
    pub(crate) fn missing_required(&self, vertex: V<'e>) -> Option<&'e Fault<'e>> {
        let vertex = self.default_of(vertex)?;
        let search = |(step, part): (Step<'e>, V<'e>)| match step {
            Step::Field(label) if !label.is_regular() => None,
            _ => self.absence(part).or_else(|| self.missing_required(part)),
        };
        self.nested(vertex, || Ok(parts(vertex).find_map(search))).unwrap_or_else(Some)
    }

    fn absence(&self, field: V<'e>) -> Option<&'e Fault<'e>> {
        let span = field.declaration.get().map(|it| it.label_span).unwrap_or_default();
        (field.presence.get() == Some(Presence::Required)).then(|| {
            self.fault(
                field,
                span,
                Problem::Other(codes::INCOMPLETE, "this required field is missing"),
            )
        })
    }
}

struct Search<'s, 'e> {
    evaluator: &'s Evaluator<'e>,
    path: Vec<Step<'e>>,
    /// The vertices on the path.
    open: Vec<V<'e>>,
    found: Vec<Finding<'e>>,
    most: usize,
}

impl<'e> Search<'_, 'e> {
    fn report(&mut self, fault: &'e Fault<'e>) {
        if self.found.len() < self.most {
            self.found.push(Finding { path: self.path.clone(), fault });
        }
    }

    fn each_part(&mut self, vertex: V<'e>, visit: fn(&mut Self, V<'e>)) {
        if self.open.iter().any(|it| std::ptr::eq(*it, vertex)) {
            let problem = Problem::Other(codes::STRUCTURAL_CYCLE, "this value contains itself");
            return self.report(self.evaluator.fault(vertex, Span::default(), problem));
        }
        self.open.push(vertex);
        for (step, part) in parts(vertex) {
            if self.found.len() < self.most {
                self.path.push(step);
                visit(self, part);
                self.path.pop();
            }
        }
        self.open.pop();
    }

    fn errors(&mut self, vertex: V<'e>) {
        let Some(fault) = self.evaluator.error_in_part(vertex) else { return };
        let known = self.found.len();
        if vertex.error.get().or(vertex.deref().error.get()).is_none()
            && self.evaluator.exhausted.get().is_none()
        {
            self.each_part(vertex.deref(), Self::errors);
        }
        if self.found.len() == known {
            self.report(fault);
        }
    }

    fn gaps(&mut self, vertex: V<'e>) {
        if vertex.label.is_some_and(|label| !label.is_regular()) && !self.open.is_empty() {
            return;
        }
        let absence = self.evaluator.absence(vertex).filter(|_| !self.open.is_empty());
        match absence.map_or_else(|| self.evaluator.value_of(vertex, Span::default()), Err) {
            Ok(Val::Vertex(composite)) => self.each_part(composite, Self::gaps),
            Ok(_) => {}
            Err(fault) => self.report(fault),
        }
    }
}
