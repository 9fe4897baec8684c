//! A value as it is being worked out. It lives in an arena, for the lifetime `'e`.

use std::cell::{Cell, RefCell};
use std::ptr;

use rustc_hash::FxHashMap;

use super::arena_vec::ArenaVec;
use super::closedness::Group;
use super::conjuncts::literal;
use super::context::{Conjunct, Env, Site, Term, Val};
use super::cycles::CycleEvidence;
use super::fault::Fault;
use super::findings::Size;
use super::function::Function;
use super::patterns::Pattern;
use super::work::{Stalled, Work};
use crate::ir::{Comprehension, Expr, ExprKind, Field, Label, Operator, Presence, Span};
use crate::kinds::Kinds;

pub(crate) type V<'e> = &'e Vertex<'e>;

#[derive(Default)]
pub(crate) struct Vertex<'e> {
    /// The struct or list that it is a part of, or for an operand the struct that it is written in.
    pub(super) parent: Option<V<'e>>,
    pub(super) label: Option<&'e Label>,
    /// For an alternative, the vertex whose disjunctions it is one way to decide.
    pub(super) original: Option<V<'e>>,
    pub(super) depth: u32,
    /// Whether it is a field or an element of its parent.
    pub(super) is_arc: bool,
    /// Whether a path leads to it, and not an operand.
    pub(super) is_rooted: bool,
    /// An element's index, or where a field was first mentioned in its struct.
    pub(super) rank: Cell<u32>,
    pub(super) presence: Cell<Presence>,

    pub(super) conjuncts: ArenaVec<'e, Conjunct<'e>>,
    /// How many of the conjuncts have been taken in.
    pub(super) taken: Cell<u32>,
    pub(super) phase: Cell<Phase>,
    /// Rises whenever more is known, so that what waited for it is tried again.
    pub(super) version: Cell<u32>,
    pub(super) evidence: Cell<CycleEvidence>,
    pub(super) work: Cell<Option<&'e RefCell<Work<'e>>>>,

    /// The vertex that has its value: a reference's target, or the one alternative that is left.
    pub(super) forward: Cell<Option<V<'e>>>,
    pub(super) must_copy: Cell<bool>,
    pub(super) need: Cell<Need>,
    pub(super) kinds: Cell<Kinds>,
    pub(super) has_top: Cell<bool>,
    pub(super) atom: Cell<Option<Val<'e>>>,
    /// An error, or else the first lack of information.
    pub(super) fault: Cell<Option<&'e Fault<'e>>>,
    pub(super) body: Cell<Option<&'e Body<'e>>>,
    pub(super) extras: Cell<Option<&'e Extras<'e>>>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Phase {
    #[default]
    Fresh,
    Running,
    /// It lacks what another vertex, which was being evaluated, may yet give.
    Waiting,
    /// It has got a conjunct since it was evaluated.
    Reopened,
    Done,
}

/// What a vertex is evaluated for. A schema with n disjunctions may have 2ⁿ alternatives, and any one shows that it is
/// no error.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Need {
    #[default]
    Value,
    /// Only whether it has an error.
    Verdict,
    /// It has none. Its alternatives were too many to go through for that, so it is fresh again.
    KnownToHold,
}

/// What structs and lists have.
#[derive(Default)]
pub(super) struct Body<'e> {
    pub(super) fields: ArenaVec<'e, V<'e>>,
    /// Made once the fields are many.
    pub(super) index: Cell<Option<&'e RefCell<FxHashMap<&'e Label, V<'e>>>>>,
    pub(super) next_rank: Cell<u32>,
    /// The structs that have been unified into it.
    pub(super) literals: ArenaVec<'e, &'e Env<'e>>,
    /// Those whose optional fields are made only when they are given, each with the rank of its first declaration.
    pub(super) schemas: ArenaVec<'e, (&'e Env<'e>, u32)>,
    pub(super) patterns: ArenaVec<'e, Pattern<'e>>,
    /// The outermost of its comprehensions, each with its rank.
    pub(super) comprehensions: ArenaVec<'e, (&'e Comprehension, u32)>,
    /// The field that each dynamic one has come to.
    pub(super) dynamic_fields: ArenaVec<'e, (&'e Field, V<'e>)>,
    /// Whether a struct has been made for it that is no literal, as a builtin's result is.
    pub(super) has_computed_struct: Cell<bool>,
    /// Whether it has taken the only arm of a disjunction that could fit, and so fails as a whole if a part does.
    pub(super) has_taken_arm: Cell<bool>,
    /// How many regular fields it had when a comprehension of its own went through them.
    pub(super) iterated_count: Cell<Option<u32>>,
    pub(super) elements: ArenaVec<'e, V<'e>>,
    /// What each open list says of further elements.
    pub(super) rests: ArenaVec<'e, Conjunct<'e>>,
    pub(super) is_closed_list: Cell<bool>,
    pub(super) validity: Cell<Validity<'e>>,
}

/// How far the search at and below a struct or a list has come.
#[derive(Clone, Copy, Default)]
pub(super) enum Validity<'e> {
    #[default]
    Unknown,
    Searching,
    Invalid(&'e Fault<'e>),
    Valid,
    Concrete(Size),
}

/// What few vertices have.
#[derive(Default)]
pub(super) struct Extras<'e> {
    /// Those that no atom has met yet.
    pub(super) constraints: Cell<&'e [Constraint<'e>]>,
    pub(super) stalled: Cell<&'e [Stalled<'e>]>,
    /// What is left of its disjunctions, if that is more than one, each with whether it is a default.
    pub(super) alternatives: Cell<&'e [(V<'e>, bool)]>,
    /// For an alternative, the arm that it has of each disjunction.
    pub(super) arms: Cell<&'e [(Span, u32)]>,
    /// Those that have taken its conjuncts, and must get any that come late.
    pub(super) followers: ArenaVec<'e, Site<'e>>,
    /// If it has failed, the targets whose conjuncts it has taken.
    pub(super) targets: Cell<&'e [V<'e>]>,
    /// The fields that a comparison with `_|_` in it has taken for absent.
    pub(super) assumptions: ArenaVec<'e, (V<'e>, &'e Label, Span)>,
}

#[derive(Clone, Copy)]
pub(crate) enum Constraint<'e> {
    Bound(Bound<'e>),
    Validator(Validator<'e>),
}

#[derive(Clone, Copy)]
pub(crate) struct Bound<'e> {
    pub(crate) operator: Operator,
    pub(crate) limit: Val<'e>,
    pub(crate) span: Span,
    pub(super) group: Option<&'e Group<'e>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Validator<'e> {
    pub(crate) builtin: Function,
    /// All but the first, which is the value.
    pub(crate) arguments: &'e [Val<'e>],
    pub(crate) span: Span,
    pub(super) group: Option<&'e Group<'e>>,
}

impl<'e> Vertex<'e> {
    /// The vertex that has this one's value.
    pub(crate) fn deref(&'e self) -> V<'e> {
        let mut vertex = self;
        while let Some(next) = vertex.forward.get() {
            vertex = next;
        }
        vertex
    }

    pub(crate) fn kinds(&self) -> Kinds {
        self.kinds.get()
    }

    pub(crate) fn atom(&self) -> Option<Val<'e>> {
        self.atom.get()
    }

    /// Its atom, as far as that shows without evaluating it.
    pub(crate) fn known_atom(&'e self) -> Option<Val<'e>> {
        self.deref().atom().or_else(|| literal(self.as_data()?))
    }

    pub(crate) fn label(&self) -> Option<&'e Label> {
        self.label
    }

    pub(crate) fn presence(&self) -> Presence {
        self.presence.get()
    }

    /// The struct or list that it is a part of.
    pub(crate) fn container(&self) -> Option<V<'e>> {
        self.parent.filter(|_| self.is_arc)
    }

    pub(crate) fn fault(&self) -> Option<&'e Fault<'e>> {
        self.fault.get()
    }

    pub(crate) fn error(&self) -> Option<&'e Fault<'e>> {
        self.fault.get().filter(|fault| !fault.is_incomplete())
    }

    /// Whether a struct or a list has been unified into it.
    pub(crate) fn is_composite(&self) -> bool {
        self.body.get().is_some_and(|body| match self.kinds() {
            Kinds::STRUCT => !body.literals.is_empty() || body.has_computed_struct.get(),
            Kinds::LIST => body.is_closed_list.get() || !body.rests.is_empty(),
            _ => false,
        })
    }

    /// Whether its conjuncts have given it nothing at all, not even `_`, as in `a: b, b: a`.
    pub(crate) fn is_reference_cycle(&self) -> bool {
        let is_reference = |term| matches!(term, Term::Expr(expr, _) if expr.is_reference());
        self.kinds() == Kinds::ANY
            && !self.has_top.get()
            && self.body.get().is_none()
            && self.alternatives().is_empty()
            && self.constraints().is_empty()
            && self.terms().all(is_reference)
    }

    pub(crate) fn is_open_list(&self) -> bool {
        self.body.get().is_some_and(|body| !body.is_closed_list.get() && !body.rests.is_empty())
    }

    pub(crate) fn elements(&self) -> Vec<V<'e>> {
        self.body.get().map(|body| body.elements.iter().collect()).unwrap_or_default()
    }

    /// How many elements and [regular fields](Self::regular_fields) it has.
    pub(crate) fn length(&self) -> usize {
        let count = |body: &Body<'e>| {
            body.elements.len() + body.fields.iter().filter_map(Vertex::data_label).count()
        };
        self.body.get().map_or(0, count)
    }

    /// The fields that have been made, in the order that they were first mentioned.
    pub(crate) fn fields(&self) -> Vec<V<'e>> {
        let mut fields =
            Vec::from_iter(self.body.get().into_iter().flat_map(|it| it.fields.iter()));
        fields.sort_by_key(|field| field.rank.get());
        fields
    }

    /// Those of the [`fields`](Self::fields) that are data.
    pub(crate) fn regular_fields(&self) -> Vec<(&'e Label, V<'e>)> {
        let fields = self.fields().into_iter();
        fields.filter_map(|field| Some((field.data_label()?, field))).collect()
    }

    /// Its label, if it is a regular field that is there.
    pub(super) fn data_label(&self) -> Option<&'e Label> {
        self.label.filter(|label| label.is_regular() && self.presence() == Presence::Regular)
    }

    pub(crate) fn field(&self, label: &Label) -> Option<V<'e>> {
        let body = self.body.get()?;
        match body.index.get() {
            Some(index) => index.borrow().get(label).copied(),
            None => body.fields.iter().find(|field| field.label == Some(label)),
        }
    }

    /// The fields that are not optional, and then the elements.
    pub(super) fn parts(&self) -> impl Iterator<Item = V<'e>> + use<'e> {
        let parts = self.body.get().into_iter();
        let parts = parts.flat_map(|body| body.fields.iter().chain(body.elements.iter()));
        parts.filter(|part| part.presence() != Presence::Optional)
    }

    pub(crate) fn literals(&self) -> impl Iterator<Item = &'e Env<'e>> + use<'e> {
        self.body.get().into_iter().flat_map(|body| body.literals.iter())
    }

    pub(crate) fn terms(&self) -> impl Iterator<Item = Term<'e>> + use<'e> {
        self.conjuncts.iter().map(|conjunct| conjunct.term)
    }

    pub(crate) fn constraints(&self) -> &'e [Constraint<'e>] {
        self.extras.get().map_or(&[], |extras| extras.constraints.get())
    }

    pub(crate) fn alternatives(&self) -> &'e [(V<'e>, bool)] {
        self.extras.get().map_or(&[], |extras| extras.alternatives.get())
    }

    pub(crate) fn stalled(&self) -> &'e [Stalled<'e>] {
        self.extras.get().map_or(&[], |extras| extras.stalled.get())
    }

    /// Its one conjunct, if that is plain data. Such a vertex is valid and concrete, and need not be evaluated.
    pub(crate) fn as_data(&self) -> Option<&'e Expr> {
        match self.conjuncts.get(0)?.term {
            Term::Expr(only, _) if self.conjuncts.len() == 1 && only.is_data() => {
                self.fault.get().is_none().then_some(only)
            }
            _ => None,
        }
    }

    /// Whether it is known to have no error, though it has not been evaluated.
    pub(super) fn is_known_to_hold(&self) -> bool {
        self.need.get() == Need::KnownToHold && self.phase.get() == Phase::Fresh
    }

    pub(super) fn forget_verdict(&self) {
        if self.need.get() == Need::KnownToHold {
            self.need.take();
        }
    }

    /// The places of its conjuncts, and if it has failed of those that its references have brought.
    pub(crate) fn sources(&'e self) -> Vec<Span> {
        self.expressions().map(|expr| expr.span).collect()
    }

    /// Whether one of its [`sources`](Self::sources) is in a file.
    pub(super) fn is_written(&'e self) -> bool {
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
        let targets = self.extras.get().map_or(&[][..], |extras| extras.targets.get());
        let terms = [self].into_iter().chain(targets.iter().copied()).flat_map(Vertex::terms);
        terms.flat_map(|term| match term {
            Term::Expr(Expr { kind: ExprKind::And(operands), .. }, _) => operands,
            Term::Expr(expr, _) => std::slice::from_ref(expr),
            _ => &[],
        })
    }

    pub(super) fn ancestors(&'e self) -> impl Iterator<Item = V<'e>> {
        std::iter::successors(Some(self), |vertex| vertex.parent)
    }

    /// Whether the two are one vertex, or alternatives of one.
    pub(super) fn is_at(&'e self, other: V<'e>) -> bool {
        ptr::eq(self.original.unwrap_or(self), other.original.unwrap_or(other))
    }

    pub(super) fn is_running(&self) -> bool {
        self.phase.get() == Phase::Running
    }

    pub(super) fn advance(&self) {
        self.version.set(self.version.get().wrapping_add(1));
    }
}
