//! The data of an evaluation. It all lives in arenas, for the lifetime `'e`.

use std::cell::{Cell, OnceCell, RefCell, RefMut};
use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::fault::Fault;
use crate::builtins::Builtin;
use crate::ir::{Comprehension, Expr, Field, Label, List, Operator, Presence, Span, Struct};
use crate::kinds::Kinds;
use crate::number::Number;

pub(crate) type V<'e> = &'e Vertex<'e>;

/// An atom, or a vertex for anything else.
#[derive(Clone, Copy)]
pub(crate) enum Val<'e> {
    Null,
    Bool(bool),
    Number(&'e Number),
    String(&'e str),
    Bytes(&'e [u8]),
    Vertex(V<'e>),
}

/// What a conjunct says.
#[derive(Clone, Copy)]
pub(crate) enum Term<'e> {
    Expr(&'e Expr, Option<&'e Env<'e>>),
    /// For a vertex, all its conjuncts.
    Value(Val<'e>),
    List(&'e [Val<'e>]),
    Fields(&'e [(&'e Label, Val<'e>)]),
    /// A vertex's regular fields as they have come out, with no closedness, pattern or validator.
    Data(V<'e>),
}

#[derive(Clone, Copy)]
pub(crate) struct Conjunct<'e> {
    pub(crate) term: Term<'e>,
    pub(crate) context: Context<'e>,
}

/// How a conjunct came to be where it is.
#[derive(Clone, Copy, Default)]
pub(crate) struct Context<'e> {
    pub(super) group: Option<&'e Group<'e>>,
    pub(super) trail: Option<&'e Trail<'e>>,
    /// The index, from 1, of the choice whose arm it is in at this vertex.
    pub(super) choice: u32,
    pub(super) recursion: Recursion,
    /// Whether it is an operand of `&` at this vertex, which bears on the order of fields.
    pub(super) is_operand: bool,
}

/// How near a conjunct has come to a structural cycle.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Recursion {
    #[default]
    None,
    /// It need not hold: it is of an arm, a pattern, an optional field or a list's rest.
    Optional,
    /// Such a one has followed a reference for a second time, which is allowed once.
    Repeated,
    Cyclic,
}

impl Context<'_> {
    pub(super) fn is_cyclic(self) -> bool {
        self.recursion == Recursion::Cyclic
    }

    pub(super) fn optional(self) -> Self {
        Context { recursion: self.recursion.max(Recursion::Optional), ..self }
    }

    /// The context of a conjunct that this one gives another vertex.
    pub(super) fn inner(self) -> Self {
        Context { choice: 0, is_operand: false, ..self }
    }
}

/// Where an expression is being evaluated.
#[derive(Clone, Copy)]
pub(crate) struct Site<'e> {
    pub(crate) vertex: V<'e>,
    pub(crate) env: Option<&'e Env<'e>>,
    pub(crate) context: Context<'e>,
}

/// One scope.
pub(crate) struct Env<'e> {
    pub(super) outer: Option<&'e Env<'e>>,
    pub(super) value: Val<'e>,
    /// A struct's `let`s, each with its vertex once that is needed.
    pub(super) lets: (&'e [Expr], &'e [Cell<Option<V<'e>>>]),
    pub(super) context: Context<'e>,
}

/// A node in the tree that says which structs close which. See [`closedness`](super::closedness).
pub(super) struct Group<'e> {
    pub(super) outer: Option<&'e Group<'e>>,
    pub(super) depth: u32,
    pub(super) role: Role<'e>,
}

#[derive(Clone, Copy)]
pub(super) enum Role<'e> {
    /// Closes at every depth.
    Definition,
    /// Closes at this vertex only.
    Closed(V<'e>),
    /// A struct with embeddings.
    Host,
    Embedding,
    /// Nothing within it closes.
    Opened,
}

/// The references that a conjunct has come by, the latest first.
pub(super) struct Trail<'e> {
    pub(super) earlier: Option<&'e Trail<'e>>,
    pub(super) target: V<'e>,
    /// The depth of the vertex that followed it.
    pub(super) depth: u32,
    /// The first reference of the trail.
    pub(super) origin: Span,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Phase {
    #[default]
    Fresh,
    Running,
    Done,
}

#[derive(Default)]
pub(crate) struct Vertex<'e> {
    /// For one that stands for an operand, the vertex that it is evaluated for.
    pub(super) parent: Option<V<'e>>,
    pub(super) label: Option<&'e Label>,
    /// Whether it is a field or an element of its parent.
    pub(super) is_arc: bool,
    pub(super) depth: u32,
    /// `None` while it is only a pattern's, or an operand.
    pub(crate) presence: Cell<Option<Presence>>,
    pub(crate) declaration: Cell<Option<&'e Field>>,
    pub(crate) conjuncts: RefCell<Vec<Conjunct<'e>>>,
    /// How many of the conjuncts have been taken in.
    pub(super) taken: Cell<usize>,
    pub(super) phase: Cell<Phase>,
    /// Rises whenever more is known, so that what waited for it is tried again.
    pub(super) version: Cell<u32>,
    /// The vertex that has its value: a reference's target, or the one arm that is left.
    pub(super) forward: Cell<Option<V<'e>>>,
    pub(super) may_not_share: Cell<bool>,
    pub(super) kinds: Cell<Option<Kinds>>,
    pub(crate) atom: Cell<Option<Val<'e>>>,
    pub(super) error: Cell<Option<&'e Fault<'e>>>,
    pub(super) incomplete: Cell<Option<&'e Fault<'e>>>,
    /// How far the search for errors at or below it has come, and the first that it found.
    pub(super) validity: Cell<(Phase, Option<&'e Fault<'e>>)>,
    /// Whether a conjunct that is not cyclic has given it a value.
    pub(super) has_own_value: Cell<bool>,
    /// Whether such a conjunct is a disjunction.
    pub(super) has_own_disjunction: Cell<bool>,
    pub(super) has_top: Cell<bool>,
    pub(super) body: Lazy<Body<'e>>,
    pub(super) work: Lazy<Work<'e>>,
}

/// A part that most vertices never need.
pub(super) struct Lazy<T>(OnceCell<Box<RefCell<T>>>);

impl<T> Default for Lazy<T> {
    fn default() -> Self {
        Lazy(OnceCell::new())
    }
}

impl<T: Default> Lazy<T> {
    pub(super) fn edit(&self) -> RefMut<'_, T> {
        self.0.get_or_init(Box::default).borrow_mut()
    }

    /// What `ask` gives, or the default if the part is not there.
    pub(super) fn read<R: Default>(&self, ask: impl FnOnce(&T) -> R) -> R {
        self.0.get().map(|part| ask(&part.borrow())).unwrap_or_default()
    }
}

/// What structs and lists have.
#[derive(Default)]
pub(super) struct Body<'e> {
    /// Fields in the order that they were met, or elements.
    pub(super) arcs: Vec<V<'e>>,
    /// Empty while the fields are few.
    pub(super) index: FxHashMap<&'e Label, V<'e>>,
    pub(super) literals: Vec<Literal<'e>>,
    pub(super) patterns: Vec<Pattern<'e>>,
    /// Each open list's length, and what it says of further elements.
    pub(super) rests: Vec<(usize, Conjunct<'e>)>,
    pub(super) closed_length: Option<usize>,
    /// The labels that dynamic fields have come to, by their structs' scopes, in order.
    pub(super) dynamic_labels: Vec<(*const Env<'e>, *const Field, &'e Label)>,
}

/// A struct that has been unified into a vertex.
#[derive(Clone, Copy)]
pub(super) struct Literal<'e> {
    pub(super) source: &'e Struct,
    pub(super) span: Span,
    pub(super) env: &'e Env<'e>,
}

#[derive(Clone, Copy)]
pub(super) struct Pattern<'e> {
    /// With `None`, every field that its own struct does not declare.
    pub(super) labels: Option<V<'e>>,
    pub(super) value: &'e Expr,
    pub(super) literal: Literal<'e>,
}

#[derive(Clone, Copy)]
pub(crate) struct Bound<'e> {
    pub(crate) operator: Operator,
    pub(crate) limit: Val<'e>,
    pub(crate) span: Span,
}

#[derive(Clone, Copy)]
pub(crate) struct Validator<'e> {
    pub(crate) builtin: &'static Builtin,
    /// All but the first, which is the value.
    pub(crate) arguments: &'e [Val<'e>],
    pub(crate) span: Span,
}

#[derive(Default)]
pub(super) struct Work<'e> {
    pub(super) bounds: Vec<Bound<'e>>,
    pub(super) validators: Vec<Validator<'e>>,
    /// In the order of their [ranks](Job::rank).
    pub(super) queues: [VecDeque<Task<'e>>; 5],
    /// The tasks that lack information, each with its vertex's version and its blocker's when it was tried.
    pub(super) stalled: Vec<(Task<'e>, &'e Fault<'e>, [u32; 2])>,
    /// The targets whose conjuncts it has, each with the group and the choice that it took them in.
    pub(super) followed: Vec<(V<'e>, Option<&'e Group<'e>>, u32)>,
    /// Those that have taken its conjuncts, and must get any that come late.
    pub(super) followers: Vec<(V<'e>, Context<'e>)>,
    /// The disjunctions that it has met, in order.
    pub(super) choices: Vec<Choice<'e>>,
    /// For an alternative, the arm to take of each disjunction, by its key.
    pub(super) chosen: Vec<(u64, usize)>,
    pub(super) is_alternative: bool,
    /// What is left of its disjunctions, each with whether it is a default.
    pub(super) alternatives: Vec<(V<'e>, bool)>,
}

#[derive(Clone, Copy)]
pub(super) struct Choice<'e> {
    /// The same in every alternative of one vertex.
    pub(super) key: u64,
    pub(super) arms: &'e [(Term<'e>, bool)],
    pub(super) span: Span,
    /// As in [`Context::choice`].
    pub(super) within: u32,
    pub(super) arm: Option<usize>,
}

#[derive(Clone, Copy)]
pub(super) struct Task<'e> {
    pub(super) job: Job<'e>,
    pub(super) env: Option<&'e Env<'e>>,
    pub(super) context: Context<'e>,
}

#[derive(Clone, Copy)]
pub(super) enum Job<'e> {
    Reference(&'e Expr),
    /// A reference that has been met before, to this target.
    Recursion(V<'e>, Span),
    Pattern(&'e Expr, Pattern<'e>),
    /// `...T`, which comes after the patterns of its struct.
    Rest(Pattern<'e>),
    Dynamic(&'e Expr, &'e Field),
    Comprehension(&'e Comprehension),
    List(&'e List, Span),
    Compute(&'e Expr),
    /// A conjunct that a target has got since it was followed.
    Late(Term<'e>),
    /// The disjunctions have waited for another vertex.
    Choose,
}

impl Job<'_> {
    /// What needs no other value comes first, so that a cycle finds as much as can be known.
    pub(super) fn rank(&self) -> usize {
        match self {
            Job::Reference(_) | Job::Late(_) | Job::Choose => 0,
            Job::Pattern(..) => 1,
            Job::Rest(_) | Job::Compute(_) | Job::List(..) => 2,
            Job::Dynamic(..) | Job::Comprehension(_) => 3,
            Job::Recursion(..) => 4,
        }
    }
}

impl<'e> Vertex<'e> {
    /// The vertex that has this one's value.
    pub(crate) fn deref(&'e self) -> V<'e> {
        std::iter::successors(Some(self), |vertex| vertex.forward.get()).last().unwrap_or(self)
    }

    pub(crate) fn kinds(&self) -> Kinds {
        self.kinds.get().unwrap_or(Kinds::ANY)
    }

    /// Whether a struct or a list has been unified into it.
    pub(crate) fn is_composite(&self) -> bool {
        match self.kinds() {
            Kinds::STRUCT => self.body.0.get().is_some(),
            Kinds::LIST => {
                self.body.read(|body| body.closed_length.is_some() || !body.rests.is_empty())
            }
            _ => false,
        }
    }

    pub(crate) fn arcs(&self) -> Vec<V<'e>> {
        self.body.read(|body| body.arcs.clone())
    }

    pub(crate) fn label(&self) -> Option<&'e Label> {
        self.label
    }

    pub(crate) fn elements(&self) -> Vec<V<'e>> {
        self.body.read(|body| body.arcs.iter().copied().filter(|arc| arc.label.is_none()).collect())
    }

    /// The fields that are data, in the order that they were met.
    pub(crate) fn regular_fields(&self) -> Vec<(&'e Label, V<'e>)> {
        let present =
            self.arcs().into_iter().filter(|arc| arc.presence.get() == Some(Presence::Regular));
        present
            .filter_map(|arc| Some((arc.label.filter(|label| label.is_regular())?, arc)))
            .collect()
    }

    pub(crate) fn field(&self, label: &Label) -> Option<V<'e>> {
        self.body.read(|body| match body.index.is_empty() {
            true => body.arcs.iter().copied().find(|arc| arc.label == Some(label)),
            false => body.index.get(label).copied(),
        })
    }

    pub(crate) fn is_open_list(&self) -> bool {
        self.body.read(|body| body.closed_length.is_none() && !body.rests.is_empty())
    }

    pub(crate) fn bounds(&self) -> Vec<Bound<'e>> {
        self.work.read(|work| work.bounds.clone())
    }

    pub(crate) fn validators(&self) -> Vec<Validator<'e>> {
        self.work.read(|work| work.validators.clone())
    }

    pub(crate) fn alternatives(&self) -> Vec<(V<'e>, bool)> {
        self.work.read(|work| work.alternatives.clone())
    }

    pub(crate) fn parent(&self) -> Option<V<'e>> {
        self.parent
    }

    /// The places of its conjuncts, and of those that its references have brought.
    pub(crate) fn sources(&'e self) -> Vec<Span> {
        let followed =
            self.work.read(|work| work.followed.iter().map(|it| it.0).collect::<Vec<_>>());
        let conjuncts =
            [self].into_iter().chain(followed).flat_map(|it| it.conjuncts.borrow().clone());
        conjuncts
            .filter_map(|it| if let Term::Expr(expr, _) = it.term { Some(expr.span) } else { None })
            .collect()
    }

    /// How many of its fields are known to have failed.
    pub(crate) fn count_failed_fields(&self) -> usize {
        self.arcs().into_iter().filter(|arc| arc.error.get().is_some()).count()
    }

    pub(super) fn ancestors(&'e self) -> impl Iterator<Item = V<'e>> {
        std::iter::successors(Some(self), |vertex| vertex.parent)
    }

    pub(super) fn advance(&self) {
        self.version.set(self.version.get().wrapping_add(1));
    }
}

impl Val<'_> {
    pub(crate) fn kinds(self) -> Kinds {
        match self {
            Val::Null => Kinds::NULL,
            Val::Bool(_) => Kinds::BOOL,
            Val::Number(number) if number.is_int => Kinds::INT,
            Val::Number(_) => Kinds::FLOAT,
            Val::String(_) => Kinds::STRING,
            Val::Bytes(_) => Kinds::BYTES,
            Val::Vertex(vertex) => vertex.kinds(),
        }
    }
}
