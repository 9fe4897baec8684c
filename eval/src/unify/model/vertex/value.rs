//! What is known of a vertex's own value.

use std::cell::Cell;

use super::super::arena_vec::ArenaVec;
use super::super::constraint::Constraint;
use super::super::fault::{Fault, Problem};
use super::super::store::Store;
use super::super::term::{Term, Val, atoms_equal, literal};
use super::super::work::Stalled;
use super::{V, Vertex};
use crate::ir::{Expr, Label, Span};
use crate::kinds::Kinds;

/// The part of the state that few vertices have.
#[derive(Default)]
pub(super) struct Extras<'e> {
    pub(super) constraints: Cell<&'e [Constraint<'e>]>,
    pub(super) stalled: Cell<&'e [Stalled<'e>]>,
    /// If the vertex has failed, the targets whose conjuncts it has taken.
    pub(super) targets: Cell<&'e [V<'e>]>,
    alternatives: Cell<&'e [(V<'e>, bool)]>,
    is_in_long_chain: Cell<bool>,
    arms: Cell<&'e [(Span, u32)]>,
    assumptions: ArenaVec<'e, (Span, Assumption<'e>)>,
}

/// What an expression has taken for granted of a value that could still get conjuncts.
#[derive(Clone, Copy)]
pub(in crate::unify) enum Assumption<'e> {
    /// A comparison with `_|_` has found that the struct has no such field.
    Absent(V<'e>, &'e Label),
    /// `for` has gone through so many fields of the struct.
    FieldCount(V<'e>, u32),
    /// An expression has read so many elements of the open list.
    Length(V<'e>, u32),
    /// An operand has taken this atom as the field's default.
    Default(V<'e>, Val<'e>),
}

impl<'e> Assumption<'e> {
    /// The value that it is about.
    pub(in crate::unify) fn subject(self) -> V<'e> {
        let (Self::Absent(subject, _)
        | Self::FieldCount(subject, _)
        | Self::Length(subject, _)
        | Self::Default(subject, _)) = self;
        subject
    }
}

impl<'e> Vertex<'e> {
    pub(super) fn extras(&self, store: &'e Store<'e>) -> &'e Extras<'e> {
        self.state().extras.unwrap_or_else(|| {
            let extras = store.keep(Extras::default());
            self.change(|state| state.extras = Some(extras));
            extras
        })
    }

    /// The vertex that has this vertex's value.
    pub(crate) fn deref(&'e self) -> V<'e> {
        let mut vertex = self;
        while let Some(next) = vertex.forward() {
            vertex = next;
        }
        vertex
    }

    /// The next vertex on the way to its value: a reference's target, or an alternative.
    pub(in crate::unify) fn forward(&self) -> Option<V<'e>> {
        self.state().forward
    }

    pub(in crate::unify) fn forward_to(&self, holder: V<'e>) {
        self.change(|state| state.forward = Some(holder));
    }

    /// Runs `attempt` while references to this vertex lead to its `alternative`.
    pub(in crate::unify) fn while_trying<T>(
        &self,
        alternative: V<'e>,
        attempt: impl FnOnce() -> T,
    ) -> T {
        self.forward_to(alternative);
        let result = attempt();
        self.change(|state| state.forward = None);
        result
    }

    pub(crate) fn kinds(&self) -> Kinds {
        self.state().scalar.kinds
    }

    /// Keeps only the `kinds`. If it has none of them, the conflict names the `atom` that asked for them.
    pub(in crate::unify) fn narrow(
        &self,
        kinds: Kinds,
        atom: Option<Val<'e>>,
    ) -> Result<(), Problem<'e>> {
        if !self.kinds().meets(kinds) {
            return Err(Problem::Kinds([(self.kinds(), self.atom()), (kinds, atom)]));
        }
        self.change(|state| state.scalar.kinds = state.scalar.kinds & kinds);
        Ok(())
    }

    pub(crate) fn atom(&self) -> Option<Val<'e>> {
        self.state().scalar.atom
    }

    pub(in crate::unify) fn unify_atom(&self, atom: Val<'e>) -> Result<(), Problem<'e>> {
        self.narrow(atom.kinds(), Some(atom))?;
        match self.atom() {
            None => self.change(|state| state.scalar.atom = Some(atom)),
            Some(known) if atoms_equal(known, atom) => {}
            Some(known) => return Err(Problem::Atoms(known, atom)),
        }
        Ok(())
    }

    /// Its atom, as far as that shows without evaluating it.
    pub(crate) fn known_atom(&'e self) -> Option<Val<'e>> {
        self.deref().atom().or_else(|| literal(self.as_data()?))
    }

    /// Whether a conjunct has said that any value will do, as `_` does.
    pub(in crate::unify) fn has_top(&self) -> bool {
        self.state().scalar.has_top
    }

    pub(in crate::unify) fn note_top(&self) {
        self.change(|state| state.scalar.has_top = true);
    }

    /// An error, or else the first lack of information.
    pub(crate) fn fault(&self) -> Option<&'e Fault<'e>> {
        self.state().fault
    }

    pub(crate) fn error(&self) -> Option<&'e Fault<'e>> {
        self.fault().filter(|fault| !fault.is_incomplete())
    }

    /// Gives it the fault, unless it has a fault that is as grave.
    pub(in crate::unify) fn fail(&self, fault: &'e Fault<'e>) {
        if self.fault().is_none_or(|known| known.is_incomplete() && !fault.is_incomplete()) {
            self.change(|state| state.fault = Some(fault));
        }
    }

    /// Whether it has an atom, and only waits to check that against a value that depends on the atom.
    pub(in crate::unify) fn is_provisional(&self) -> bool {
        self.atom().is_some() && self.fault().is_some_and(Fault::is_blocked)
    }

    /// Whether its conjuncts have given it nothing at all, not even `_`, as in `a: b, b: a`.
    pub(crate) fn is_reference_cycle(&self) -> bool {
        let is_reference = |term| matches!(term, Term::Expr(expr, _) if expr.is_reference());
        self.kinds() == Kinds::ANY
            && !self.has_top()
            && !self.has_body()
            && self.alternatives().is_empty()
            && self.constraints().is_empty()
            && self.terms().all(is_reference)
    }

    /// Whether its conjuncts have said nothing of it, and have no task left that has not begun.
    pub(in crate::unify) fn is_blank(&self) -> bool {
        self.kinds() == Kinds::ANY
            && !self.has_body()
            && self.has_taken_all_conjuncts()
            && self
                .existing_work()
                .is_none_or(|work| work.constraints.is_empty() && work.agenda.is_idle())
    }

    /// Whether it has taken the alternatives of a target that is far along a chain of references.
    pub(in crate::unify) fn is_in_long_chain(&self) -> bool {
        self.state().extras.is_some_and(|extras| extras.is_in_long_chain.get())
    }

    pub(in crate::unify) fn note_long_chain(&self, store: &'e Store<'e>) {
        self.extras(store).is_in_long_chain.set(true);
    }

    /// Its one conjunct, if that is plain data. Such a vertex is valid and concrete, and need not be evaluated.
    pub(crate) fn as_data(&self) -> Option<&'e Expr> {
        self.sole_expression().filter(|only| only.is_data())
    }

    /// Whether it has no error, as far as that shows without evaluating it.
    pub(in crate::unify) fn cannot_fail(&self) -> bool {
        // An alternative has the conjuncts of its original, but only one arm of them.
        self.original().is_none() && self.sole_expression().is_some_and(Expr::cannot_fail)
    }

    /// Its one conjunct, unless it has been found to have a fault.
    fn sole_expression(&self) -> Option<&'e Expr> {
        match self.conjuncts.get(0)?.term {
            Term::Expr(only, _) if self.conjuncts.len() == 1 && self.fault().is_none() => {
                Some(only)
            }
            _ => None,
        }
    }

    /// The bounds and validators that no atom has met yet.
    pub(crate) fn constraints(&self) -> &'e [Constraint<'e>] {
        self.state().extras.map_or(&[], |extras| extras.constraints.get())
    }

    /// Keeps the constraints that its work has gathered, as it has no atom to check them on.
    pub(in crate::unify) fn keep_constraints(&self, store: &'e Store<'e>) {
        let constraints = store.keep_all(&self.work(store).constraints);
        self.extras(store).constraints.set(constraints);
    }

    /// What is left of its disjunctions, if that is more than one alternative, each with whether it is a default.
    pub(crate) fn alternatives(&self) -> &'e [(V<'e>, bool)] {
        self.state().extras.map_or(&[], |extras| extras.alternatives.get())
    }

    /// Ends its disjunctions. If only one alternative is left, that holds its value.
    pub(in crate::unify) fn set_alternatives(
        &self,
        store: &'e Store<'e>,
        alternatives: &[(V<'e>, bool)],
    ) {
        match alternatives {
            [(only, _)] => self.forward_to(only),
            _ => self.extras(store).alternatives.set(store.keep_all(alternatives)),
        }
    }

    /// For an alternative, the arm that it has of the disjunction at `span`, if it has [kept](Self::keep_arms) its arms.
    pub(in crate::unify) fn arm_at(&self, span: Span) -> Option<u32> {
        let arms = self.state().extras?.arms.get();
        arms.iter().find(|(place, _)| *place == span).map(|&(_, arm)| arm)
    }

    /// Keeps the arms that it has taken, for the vertices that will copy its conjuncts.
    pub(in crate::unify) fn keep_arms(&self, store: &'e Store<'e>) {
        let work = self.work(store);
        let arms = work.choices.all().iter().filter_map(|choice| Some((choice.span, choice.arm?)));
        self.extras(store).arms.set(store.keep_all(Vec::from_iter(arms)));
    }

    /// The tasks that lacked information when its evaluation ended.
    pub(crate) fn stalled(&self) -> &'e [Stalled<'e>] {
        self.state().extras.map_or(&[], |extras| extras.stalled.get())
    }

    /// Whether its tasks have read a value that a comprehension could still add to.
    pub(crate) fn has_assumptions(&self) -> bool {
        self.assumptions().next().is_some()
    }

    pub(in crate::unify) fn assumptions(
        &self,
    ) -> impl Iterator<Item = (Span, Assumption<'e>)> + use<'e> {
        self.state().extras.into_iter().flat_map(|extras| extras.assumptions.iter())
    }

    pub(in crate::unify) fn add_assumption(
        &self,
        store: &'e Store<'e>,
        span: Span,
        assumption: Assumption<'e>,
    ) {
        self.extras(store).assumptions.push(store.arena(), (span, assumption));
    }
}
