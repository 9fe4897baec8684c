//! All that is wrong with a value, each with its path.
//!
//! Only data must be concrete: not definitions, and not hidden fields.

use std::ptr;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::codes;
use crate::ir::{Label, Presence, Span};
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Fault, Outcome, PrintedSize, Problem, Step, V, Val, Validity, Vertex};

/// About what a finding takes once it has become a diagnostic.
const BYTES_A_FINDING: u64 = 1024;

/// The error for a limit names a path of at most this many steps.
const LONGEST_PATH_TO_A_LIMIT: usize = 100;

pub(crate) struct Finding<'e> {
    pub(crate) path: Vec<Step<'e>>,
    pub(crate) fault: &'e Fault<'e>,
}

/// What a value must be, beyond having no error.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Demand {
    Valid,
    /// It need not be concrete, but no required field is missing and no expression is left over.
    Complete,
    Concrete,
}

impl<'e> Vertex<'e> {
    /// The first of its parts that has failed with `fault`.
    fn part_with(&self, fault: &Fault<'e>) -> Option<V<'e>> {
        self.parts().find(|part| part.fault().is_some_and(|own| ptr::eq(own, fault)))
    }
}

impl<'e> Evaluator<'e> {
    /// The errors, or if there are none what falls short of the `demand`.
    pub(crate) fn findings(&self, vertex: V<'e>, demand: Demand) -> Vec<Finding<'e>> {
        let mut search = Search::new(self, vertex, demand, usize::MAX);
        self.check_order.while_checking(vertex, || search.errors(vertex));
        if search.found.is_empty() && demand != Demand::Valid {
            search.gaps(vertex);
        }
        let Err(fault) = self.budget.within_limits() else { return search.found };
        let searched = search.found.into_iter().next().map(|first| first.path);
        let rooted = fault.vertex.ancestors().find_map(Vertex::path);
        let failed = std::iter::successors(Some(vertex), |it| it.part_with(fault));
        let failed = failed.take(LONGEST_PATH_TO_A_LIMIT).last().and_then(Vertex::path);
        let culprit = self.budget.culprit();
        let paths = [searched, rooted, failed, culprit.and_then(Vertex::path)];
        let path = paths.into_iter().flatten().find(|it| !it.is_empty());
        let has_place = fault.span.file != 0 || fault.vertex.is_written();
        let fault = culprit
            .filter(|_| !has_place)
            .map_or(fault, |it| self.fault(it, fault.span, fault.problem));
        vec![Finding { path: path.unwrap_or_default(), fault }]
    }

    /// The first way in which `vertex` falls short of the `demand`.
    pub(crate) fn first_fault(&self, vertex: V<'e>, demand: Demand) -> Option<&'e Fault<'e>> {
        self.first_error(vertex).or_else(|| {
            let mut search = Search::new(self, vertex, demand, 1);
            self.store.releasing(|| search.gaps(vertex));
            search.found.pop().map(|finding| finding.fault)
        })
    }

    /// Asks before writing a concrete value. If it is too large, the first field that is so by itself is to blame.
    pub(crate) fn allow_output(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        let most = self.budget.most_output();
        let is_too_large = |part: &V<'e>| self.printed_size(part) > most;
        if !is_too_large(&vertex) {
            return Ok(());
        }
        let fields = vertex.deref().regular_fields();
        let culprit =
            fields.into_iter().map(|(_, field)| field).find(is_too_large).unwrap_or(vertex);
        self.budget.allow_bytes(culprit, u64::MAX)
    }

    /// About how many bytes it takes to print a value that has been found concrete.
    pub(crate) fn printed_size(&self, vertex: V<'e>) -> u64 {
        Search::new(self, vertex, Demand::Concrete, 1).gaps(vertex).bytes
    }
}

struct Search<'s, 'e> {
    evaluator: &'s Evaluator<'e>,
    demand: Demand,
    root: V<'e>,
    path: Vec<Step<'e>>,
    /// The structs and lists on the path.
    open: FxHashSet<*const Vertex<'e>>,
    /// The structs and lists whose faults have been found. Another reference to one of them adds nothing.
    reported: FxHashSet<*const Vertex<'e>>,
    /// For each struct that lacks a required field, where its fields are declared.
    label_places: FxHashMap<*const Vertex<'e>, FxHashMap<&'e Label, Span>>,
    found: Vec<Finding<'e>>,
    /// How often the search has come to a value that is in `reported`.
    repeats: usize,
    most: usize,
}

impl<'s, 'e> Search<'s, 'e> {
    fn new(evaluator: &'s Evaluator<'e>, vertex: V<'e>, demand: Demand, most: usize) -> Self {
        let path = if most > 1 { vertex.path().unwrap_or_default() } else { Vec::new() };
        let (open, reported, label_places, found) = Default::default();
        Search {
            evaluator,
            demand,
            root: vertex.root(),
            path,
            open,
            reported,
            label_places,
            found,
            repeats: 0,
            most,
        }
    }

    /// A fault is named by the value that it arose in, if that is a part of what is searched.
    fn report(&mut self, fault: &'e Fault<'e>) {
        let cause = fault.cause();
        let own = cause.vertex.path().filter(|_| cause.vertex.root().is_at(self.root));
        let is_bare_gap =
            cause.span == Span::default() && matches!(cause.problem, Problem::NotConcrete(_));
        let path = own.filter(|_| !is_bare_gap).unwrap_or_else(|| self.path.clone());
        self.push(path, fault);
    }

    fn push(&mut self, path: Vec<Step<'e>>, fault: &'e Fault<'e>) {
        self.evaluator.store.hold(BYTES_A_FINDING + size_of_val(&path[..]) as u64);
        self.found.push(Finding { path, fault });
    }

    fn label_place(&mut self, field: V<'e>) -> Option<Span> {
        let outer = field.container()?;
        self.label_places
            .entry(outer)
            .or_insert_with(|| outer.label_places())
            .get(field.label()?)
            .copied()
    }

    fn each_part(&mut self, vertex: V<'e>, mut visit: impl FnMut(&mut Self, V<'e>)) {
        let evaluator = self.evaluator;
        let known = self.found.len() + self.repeats;
        if self.reported.contains(&ptr::from_ref(vertex)) {
            return self.repeats += 1;
        }
        if !self.open.insert(vertex) {
            let problem = Problem::Other(codes::STRUCTURAL_CYCLE, "this value contains itself");
            return self.report(evaluator.fault(vertex, Span::default(), problem));
        }
        for part in vertex.parts() {
            if self.found.len() >= self.most
                || !self.found.is_empty() && evaluator.budget.within_limits().is_err()
            {
                break;
            }
            self.path.push(part.step());
            let visited = evaluator.budget.nested(part, || {
                evaluator.check_order.while_checking(part, || visit(self, part));
                Ok(())
            });
            visited.unwrap_or_else(|fault| self.report(fault));
            self.path.pop();
        }
        self.open.remove(&ptr::from_ref(vertex));
        if self.found.len() + self.repeats > known {
            self.reported.insert(vertex);
        }
    }

    fn errors(&mut self, vertex: V<'e>) {
        let Some(fault) = self.evaluator.first_error(vertex) else { return };
        // In data, all that is said of a required field that is missing is that it is.
        let is_data = |step: &Step| !matches!(step, Step::Field(label) if !label.is_regular());
        if vertex.presence() == Presence::Required
            && self.demand != Demand::Valid
            && !self.open.is_empty()
            && self.path.iter().rev().take(self.open.len()).all(is_data)
        {
            return;
        }
        match vertex.deref().error() {
            None if self.evaluator.budget.within_limits().is_ok() => {
                self.each_part(vertex.deref(), Self::errors)
            }
            _ => self.report(fault),
        }
    }

    fn gaps(&mut self, vertex: V<'e>) -> PrintedSize {
        let evaluator = self.evaluator;
        let is_part = !self.open.is_empty();
        if is_part && vertex.presence() == Presence::Required {
            let fault = evaluator.fault(
                vertex,
                self.label_place(vertex).unwrap_or_default(),
                Problem::Required,
            );
            self.push(self.path.clone(), fault);
            return PrintedSize::default();
        }
        if is_part && vertex.label().is_some_and(|label| !label.is_regular()) {
            return PrintedSize::default();
        }
        if let Some(data) = vertex.as_data() {
            return PrintedSize::of_text(data.span.range.len().into());
        }
        let outer = evaluator.current.take();
        let value = evaluator.value_of(vertex, Span::default());
        evaluator.current.set(outer);
        match value {
            Ok(Val::Vertex(composite)) => return self.gaps_in_parts(composite),
            Ok(Val::String(text)) => return PrintedSize::of_text(text.len()),
            Ok(Val::Bytes(bytes)) => return PrintedSize::of_text(bytes.len()),
            Ok(Val::Number(number)) => {
                return PrintedSize::of_text(number.coefficient.bits() as usize / 3);
            }
            Ok(_) => {}
            Err(_) if self.demand == Demand::Complete && vertex.deref().fault().is_none() => {}
            Err(fault) => self.report(fault),
        }
        PrintedSize::of_text(0)
    }

    fn gaps_in_parts(&mut self, composite: V<'e>) -> PrintedSize {
        if let Validity::Concrete(size) = composite.validity() {
            return size;
        }
        let (known, mut size) = (self.found.len() + self.repeats, PrintedSize::of_text(0));
        self.each_part(composite, |search, part| {
            size = size.with_part(search.gaps(part), part.label())
        });
        let is_concrete =
            self.found.len() + self.repeats == known && self.demand == Demand::Concrete;
        if is_concrete && matches!(composite.validity(), Validity::Valid) {
            composite.set_validity(Validity::Concrete(size));
        }
        size
    }
}
