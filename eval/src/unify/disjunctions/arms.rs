//! Which arms of a disjunction can fit, as far as can be seen without trying them.
//!
//! ```text
//! {a: 1} & (null | #T)                        `null` is of another kind
//! {kind: "b"} & ({kind: "a"} | {kind: "b"})   the first has another atom in a field
//! ```
//!
//! An arm that is ruled out here would fail, so this changes no value. It is why a chain of disjunctions that a
//! field tells apart takes no longer than its length.

use crate::ir::{Declaration, Expr, ExprKind, Presence, Struct};
use crate::kinds::Kinds;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Choice, Env, Fault, Problem, Site, Term, V, Val, atoms_equal, literal};

/// How many references deep an arm is looked into.
const MOST_REFERENCES: u8 = 4;

struct ArmFilter<'s, 'e> {
    evaluator: &'s Evaluator<'e>,
    vertex: V<'e>,
    /// For a message, what has been ruled out, each with the vertex or the field that it does not fit.
    misfits: Option<Vec<(V<'e>, Term<'e>)>>,
}

impl<'e> Evaluator<'e> {
    pub(in crate::unify) fn fitting_arms(
        &self,
        vertex: V<'e>,
        choice: Choice<'e>,
    ) -> impl Iterator<Item = u32> + use<'_, 'e> {
        let mut filter = ArmFilter { evaluator: self, vertex, misfits: None };
        let is_unknown = vertex.kinds() == Kinds::ANY;
        let indexed = self.arms_for_atom(choice.arms, vertex.atom());
        let all = 0..if indexed.is_some() { 0 } else { choice.arms.len() };
        all.chain(indexed.unwrap_or_default())
            .filter(move |&arm| is_unknown || filter.arm(choice, arm))
    }

    /// If the structs among the arms all fail on one field, that field is what has no choice.
    pub(in crate::unify) fn no_fitting_arm(
        &self,
        vertex: V<'e>,
        choice: Choice<'e>,
    ) -> &'e Fault<'e> {
        // What is shown of an alternative that is an atom is the fault of its vertex, so the arms need no listing.
        if let Some(atom) = vertex.atom().filter(|_| vertex.original().is_some()) {
            return self.fault(vertex, choice.span, Problem::NoChoice(atom, &[]));
        }
        let mut filter = ArmFilter { evaluator: self, vertex, misfits: Some(Vec::new()) };
        (0..choice.arms.len()).for_each(|arm| _ = filter.arm(choice, arm));
        let misfits = filter.misfits.take().unwrap_or_default();
        let places = misfits.iter().map(|&(place, _)| place);
        let place = places.rev().max_by_key(|place| place.depth()).unwrap_or(vertex);
        let choices = misfits.iter().filter(|it| std::ptr::eq(it.0, place)).map(|it| it.1);
        let value = place.atom().or_else(|| filter.given_atom(place)).unwrap_or(Val::Vertex(place));
        let problem = Problem::NoChoice(value, self.store.keep_all(Vec::from_iter(choices)));
        match std::ptr::eq(place, vertex) {
            true => self.fault(vertex, choice.span, problem),
            false => {
                let span = place.sources().first().copied().unwrap_or(choice.span);
                self.fault(vertex, choice.span, Problem::Nearest(self.fault(place, span, problem)))
            }
        }
    }

    pub(in crate::unify) fn no_choice(&self, vertex: V<'e>, choice: Choice<'e>) -> &'e Fault<'e> {
        let arms = (0..choice.arms.len()).filter_map(|arm| choice.arms.get(arm, choice.site.env));
        let value = vertex.atom().unwrap_or(Val::Vertex(vertex));
        self.fault(
            vertex,
            choice.span,
            Problem::NoChoice(value, self.store.keep_all(Vec::from_iter(arms))),
        )
    }
}

impl<'e> ArmFilter<'_, 'e> {
    fn arm(&mut self, choice: Choice<'e>, arm: u32) -> bool {
        choice.arms.get(arm, choice.site.env).is_some_and(|it| self.term(it, MOST_REFERENCES))
    }

    /// Gives `fits` back.
    fn judge(&mut self, fits: bool, place: V<'e>, term: Term<'e>) -> bool {
        if let Some(misfits) = self.misfits.as_mut().filter(|_| !fits) {
            misfits.push((place, term));
        }
        fits
    }

    fn term(&mut self, term: Term<'e>, references: u8) -> bool {
        match term {
            Term::Expr(expr, env) => self.expr(expr, env, references),
            Term::Value(Val::Vertex(target)) => {
                references == 0 || target.terms().all(|term| self.term(term, references - 1))
            }
            Term::Value(atom) => self.atom(atom, term),
            Term::Data(source) => source.atom().is_none_or(|atom| self.atom(atom, term)),
            _ => true,
        }
    }

    fn atom(&mut self, atom: Val<'e>, term: Term<'e>) -> bool {
        let fits = self.vertex.kinds().meets(atom.kinds())
            && self.vertex.atom().is_none_or(|own| atoms_equal(own, atom));
        self.judge(fits, self.vertex, term)
    }

    fn expr(&mut self, expr: &'e Expr, env: Option<&'e Env<'e>>, references: u8) -> bool {
        let term = Term::Expr(expr, env);
        if self.evaluator.budget.step(self.vertex).is_err() {
            return true;
        }
        if let Some(atom) = literal(expr) {
            return self.atom(atom, term);
        }
        match &expr.kind {
            ExprKind::And(operands) => {
                let known = self.misfits.as_ref().map_or(0, Vec::len);
                let fits = operands.iter().all(|operand| self.expr(operand, env, references));
                if let Some(misfits) = self.misfits.as_mut().filter(|_| !self.vertex.is_composite())
                {
                    misfits.truncate(known);
                    return self.judge(fits, self.vertex, term);
                }
                fits
            }
            ExprKind::Bottom => self.judge(false, self.vertex, term),
            ExprKind::Or(arms) => arms.iter().any(|(arm, _)| self.expr(arm, env, references)),
            ExprKind::Bound(operator, limit) => {
                let sides = self.vertex.atom().zip(literal(limit));
                let holds = |(own, limit)| self.evaluator.holds(self.vertex, own, *operator, limit);
                let fits =
                    self.vertex.kinds().meets(expr.possible_kinds()) && sides.is_none_or(holds);
                self.judge(fits, self.vertex, term)
            }
            ExprKind::Struct(source) if self.vertex.kinds() == Kinds::STRUCT => {
                self.fields(source, env, references)
            }
            _ if expr.is_reference() => match self.target(expr, env) {
                Some(target) => self.term(Term::Value(target), references),
                None => true,
            },
            _ => self.judge(self.vertex.kinds().meets(expr.possible_kinds()), self.vertex, term),
        }
    }

    fn fields(&mut self, source: &'e Struct, env: Option<&'e Env<'e>>, references: u8) -> bool {
        source.declarations.iter().all(|declaration| match declaration {
            Declaration::Field(label, field) => {
                let Some(atom) = literal(&field.value) else { return true };
                let own = self.vertex.field(label).filter(|it| it.presence() == Presence::Regular);
                let Some(own) = own else { return true };
                let fits = self.given_atom(own).is_none_or(|given| atoms_equal(given, atom));
                self.judge(fits, own, Term::Expr(&field.value, None))
            }
            Declaration::Embedding(value) => {
                // This scope stands for the struct's, into which no reference is followed.
                let inner = self.evaluator.scope(env, Val::Vertex(self.vertex));
                self.expr(value, inner, references)
            }
            _ => true,
        })
    }

    /// The atom that one of a field's conjuncts gives, whatever the arms add to it.
    fn given_atom(&self, field: V<'e>) -> Option<Val<'e>> {
        let atom = |term| {
            let value = match term {
                Term::Expr(expr, env) => literal(expr).or_else(|| self.target(expr, env))?,
                Term::Value(value) => value,
                Term::Data(source) => Val::Vertex(source),
                _ => return None,
            };
            match value {
                Val::Vertex(target) => self.evaluator.atom_of(target),
                atom => Some(atom),
            }
        };
        field.terms().find_map(atom)
    }

    /// What a plain path names, unless it starts at the vertex, whose fields the arms may change.
    fn target(&self, reference: &'e Expr, env: Option<&'e Env<'e>>) -> Option<Val<'e>> {
        let (receiver, label) = match &reference.kind {
            ExprKind::Package(package) => {
                return Some(Val::Vertex(self.evaluator.package(package)));
            }
            ExprKind::Scope { up } => {
                return Some(Env::up(env, *up)?.value).filter(|it| !self.is_unsettled(*it));
            }
            ExprKind::Field { up, label } => (Env::up(env, *up)?.value, label),
            ExprKind::Select(receiver, label) => (self.target(receiver, env)?, label),
            _ => return None,
        };
        let Val::Vertex(receiver) = receiver else { return None };
        if self.is_unsettled(Val::Vertex(receiver)) {
            return None;
        }
        let field = self.evaluator.select(Site::at(self.vertex), receiver, label, reference.span);
        field.ok().map(Val::Vertex).filter(|it| !self.is_unsettled(*it))
    }

    fn is_unsettled(&self, value: Val<'e>) -> bool {
        matches!(value, Val::Vertex(vertex) if vertex.is_at(self.vertex))
    }
}
