//! What further data cannot change.
//!
//! Most of what is known of a value stays when data is unified with it. What has been computed from a default, from a
//! field's absence or from a struct that may grow does not:
//!
//! ```text
//! a: 1, b: a + 1                    `b` is settled
//! c: *1 | int, d: c + 1             `c` is, with both its arms, and `d` is not
//! if c == 1 {e: 1}, f: len(g)       nor are `e` and `f`
//! ```
//!
//! Each answer errs towards "it may change", which only makes the printer show less of what it has evaluated.

use std::ptr;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ir::{Clause, Comprehension, Declaration, Expr, ExprKind, FreeReference, Label, Struct};
use crate::kinds::Kinds;
use crate::unify::{Env, Evaluator, Site, Term, V, Val};

type Scope<'e> = Option<&'e Env<'e>>;
type Address = usize;

fn address<T>(reference: &T) -> Address {
    ptr::from_ref(reference).addr()
}

pub(super) struct Certainty<'p, 'e> {
    evaluator: &'p Evaluator<'e>,
    /// A vertex of no value, for references to be resolved at.
    nowhere: V<'e>,
    settled: FxHashMap<Address, bool>,
    /// Whether each definition, hidden field or `let` depends only on what is constant.
    constant: FxHashMap<Address, bool>,
    /// For each struct, the scopes of those bodies that its comprehensions might not yield given more data.
    doubtful_bodies: FxHashMap<Address, Rc<FxHashSet<Address>>>,
    /// For each package, the labels that its top-level comprehensions write.
    conditional_labels: FxHashMap<Address, FxHashSet<&'e Label>>,
}

impl<'p, 'e> Certainty<'p, 'e> {
    pub(super) fn new(evaluator: &'p Evaluator<'e>) -> Self {
        let (settled, constant, doubtful_bodies, conditional_labels) = Default::default();
        let nowhere = evaluator.root([]);
        Certainty { evaluator, nowhere, settled, constant, doubtful_bodies, conditional_labels }
    }

    /// Whether `vertex` can be printed as its value alone: its conjuncts check nothing that data could change.
    pub(super) fn has_constant_conjuncts(&mut self, vertex: V<'e>) -> bool {
        self.is_settled(vertex)
            && vertex.terms().all(|term| match term {
                Term::Expr(expr, env) => self.is_constant(expr, env),
                Term::Value(Val::Vertex(target)) | Term::Definition(target) => {
                    self.nested(target, |this| this.has_constant_conjuncts(target))
                }
                _ => true,
            })
    }

    /// Whether `vertex` is an atom, or a closed list of such values, that data could at most contradict.
    pub(super) fn is_fixed(&mut self, vertex: V<'e>) -> bool {
        self.evaluator.expand(vertex);
        let value = vertex.deref();
        let is_closed_list =
            value.kinds() == Kinds::LIST && value.is_composite() && !value.is_open_list();
        (value.atom().is_some() || is_closed_list)
            && value.alternatives().is_empty()
            && value.fault().is_none()
            && value.fields().is_empty()
            && self.is_settled(vertex)
            && value.elements().into_iter().all(|it| self.nested(it, |this| this.is_fixed(it)))
    }

    /// Whether all that the conjuncts of `vertex` say of it stays, whatever data is added. Its parts may not be settled.
    pub(super) fn is_settled(&mut self, vertex: V<'e>) -> bool {
        if let Some(&known) = self.settled.get(&address(vertex)) {
            return known;
        }
        // What is reached again while it is being judged counts as unsettled.
        self.settled.insert(address(vertex), false);
        let is_settled = self.nested(vertex, |this| this.judge(vertex));
        self.settled.insert(address(vertex), is_settled);
        is_settled
    }

    fn nested(&mut self, vertex: V<'e>, ask: impl FnOnce(&mut Self) -> bool) -> bool {
        let evaluator = self.evaluator;
        evaluator.budget.nested(vertex, || Ok(ask(self))).unwrap_or(false)
    }

    fn judge(&mut self, vertex: V<'e>) -> bool {
        self.evaluator.expand(vertex);
        // With its fields' final values in place of their conjuncts, a stale result would go unnoticed.
        if vertex.deref().has_assumptions() && vertex.deref().fault().is_some() {
            return false;
        }
        let doubtful = match vertex.container() {
            Some(outer) if !self.is_settled(outer) => return false,
            Some(outer) => self.doubtful_bodies(outer),
            None => Rc::default(),
        };
        let has_steady_conjuncts = vertex.terms().all(|term| {
            let (expr, env) = match term {
                Term::Expr(expr, env) => (expr, env),
                Term::Value(Val::Vertex(target)) | Term::Definition(target) => {
                    return self.is_settled(target);
                }
                _ => return true,
            };
            let literal = std::iter::successors(env, |it| it.outer).find(|it| it.source.is_some());
            literal.is_none_or(|it| !doubtful.contains(&address(it))) && self.is_steady(expr, env)
        });
        let value = vertex.deref();
        has_steady_conjuncts && value.literals().all(|it| self.has_steady_declarations(value, it))
    }

    fn has_steady_declarations(&mut self, vertex: V<'e>, literal: &'e Env<'e>) -> bool {
        let env = Some(literal);
        declarations(literal).all(|declaration| match declaration {
            Declaration::Embedding(embedded) => {
                // The fields that an embedding brings do not show which comprehension has yielded it.
                self.is_steady(embedded, env)
                    && !self.doubtful_bodies(vertex).contains(&address(literal))
            }
            Declaration::Pattern { labels, .. } => self.is_constant(labels, env),
            _ => true,
        })
    }

    /// A struct with a dynamic label that may change counts as doubtful too.
    fn doubtful_bodies(&mut self, vertex: V<'e>) -> Rc<FxHashSet<Address>> {
        if let Some(known) = self.doubtful_bodies.get(&address(vertex)) {
            return known.clone();
        }
        let mut comprehensions: FxHashMap<Address, Option<&Comprehension>> = FxHashMap::default();
        for declaration in vertex.literals().flat_map(declarations) {
            let Declaration::Comprehension(inner) = declaration else { continue };
            comprehensions.extend(struct_of(&inner.body).map(|it| (address(it), Some(&**inner))));
            comprehensions
                .extend(inner.fallback.iter().filter_map(struct_of).map(|it| (address(it), None)));
        }
        let is_in_question = |literal: &&'e Env<'e>| {
            literal.source.is_some_and(|it| comprehensions.contains_key(&address(it)))
                || declarations(literal).any(|it| matches!(it, Declaration::Dynamic(..)))
        };
        let in_question: Vec<_> = vertex.literals().filter(is_in_question).collect();
        // A clause may read a field of this very struct, and all are doubtful until they have been judged.
        let all = in_question.iter().map(|it| address(*it)).collect();
        self.doubtful_bodies.insert(address(vertex), Rc::new(all));
        let mut doubtful = FxHashSet::default();
        for literal in in_question {
            let mut around = std::iter::successors(literal.outer, |it| it.outer);
            let is_yielded = match literal.source.and_then(|it| comprehensions.get(&address(it))) {
                Some(Some(comprehension)) => self.has_steady_clauses(comprehension, literal.outer),
                Some(None) => false,
                None => true,
            };
            let has_constant_labels = declarations(literal).all(|declaration| match declaration {
                Declaration::Dynamic(label, _) => self.is_constant(label, Some(literal)),
                _ => true,
            });
            if !is_yielded
                || !has_constant_labels
                || around.any(|it| doubtful.contains(&address(it)))
            {
                doubtful.insert(address(literal));
            }
        }
        let doubtful = Rc::new(doubtful);
        self.doubtful_bodies.insert(address(vertex), doubtful.clone());
        doubtful
    }

    /// Whether the clauses would still yield the scope `env` given more data, which can only add to what `for` meets.
    fn has_steady_clauses(&mut self, comprehension: &'e Comprehension, mut env: Scope<'e>) -> bool {
        comprehension.clauses.iter().rev().all(|clause| match clause {
            Clause::If(condition) => self.is_constant(condition, env),
            Clause::Let(_) => {
                env = Env::up(env, 1);
                true
            }
            Clause::For { source, has_key } => {
                let variable = env.map(|it| it.value);
                env = Env::up(env, 1 + u32::from(*has_key));
                matches!(variable, Some(Val::Vertex(part)) if self.is_settled(part))
                    && self.decided(source, env).is_some()
            }
            Clause::Try(_) => false,
        })
    }

    /// Whether what `expr` adds to a value as its conjunct stays.
    fn is_steady(&mut self, expr: &'e Expr, env: Scope<'e>) -> bool {
        match &expr.kind {
            ExprKind::Struct(_) | ExprKind::Package(_) => true,
            ExprKind::List(list) if !list.has_comprehension() => true,
            ExprKind::And(operands) => operands.iter().all(|it| self.is_steady(it, env)),
            ExprKind::Or(arms) => arms.iter().all(|(arm, _)| self.is_steady_arm(arm, env)),
            ExprKind::Opened(inner) | ExprKind::Closed(inner) | ExprKind::Reclosed(inner) => {
                self.is_steady(inner, env)
            }
            ExprKind::Aliased(inner) => matches!(inner.kind, ExprKind::Struct(_)),
            ExprKind::Call(callee, arguments) if is_close(callee) => {
                arguments.iter().all(|it| self.is_steady(it, env))
            }
            _ if expr.is_reference() => self.settled_target(expr, env).is_some(),
            _ => self.is_constant(expr, env),
        }
    }

    /// An arm that is a struct or a list may have failed for a part that is not settled. One that follows another field,
    /// as in `*a | bool`, moves the default when that field is given.
    fn is_steady_arm(&mut self, arm: &'e Expr, env: Scope<'e>) -> bool {
        let is_scalar = |kinds: Kinds| !kinds.meets(Kinds::STRUCT | Kinds::LIST);
        let has_scalar_target = |target| match target {
            Val::Vertex(target) => match target.deref().alternatives() {
                [] => is_scalar(target.deref().kinds()),
                arms => arms.iter().all(|(arm, _)| is_scalar(arm.deref().kinds())),
            },
            _ => true,
        };
        let is_scalar = match arm.is_reference() {
            true => self.settled_target(arm, env).is_some_and(has_scalar_target),
            false => is_scalar(arm.possible_kinds()),
        };
        is_scalar && self.is_constant(arm, env)
    }

    /// What `expr` names, if that is settled and no default is taken on the way to it.
    fn settled_target(&mut self, expr: &'e Expr, env: Scope<'e>) -> Option<Val<'e>> {
        match &expr.kind {
            ExprKind::Select(receiver, _) => _ = self.decided(receiver, env)?,
            ExprKind::Index(pair) if self.is_constant(&pair[1], env) => {
                _ = self.decided(&pair[0], env)?
            }
            ExprKind::Index(_) | ExprKind::Tried(_) => return None,
            _ => {}
        }
        // A reference that fails now may succeed with more data.
        match self.evaluator.resolve(Site::at(self.nowhere).in_scope(env), expr).ok()? {
            Val::Vertex(target) if !self.is_settled(target) => None,
            target => Some(target),
        }
    }

    /// The [settled target](Self::settled_target) of `expr`, unless it has alternatives.
    fn decided(&mut self, expr: &'e Expr, env: Scope<'e>) -> Option<Val<'e>> {
        let target = self.settled_target(expr, env)?;
        let is_undecided =
            matches!(target, Val::Vertex(it) if !it.deref().alternatives().is_empty());
        (!is_undecided).then_some(target)
    }

    /// Whether no data can change the value of `expr`.
    fn is_constant(&mut self, expr: &'e Expr, env: Scope<'e>) -> bool {
        let mut unreachable = Vec::new();
        self.has_constant_references(expr, env, &mut unreachable)
            && unreachable.into_iter().all(|it| self.depends_on_no_data(it))
    }

    /// Whether the definition or hidden field `label` of `package` depends on nothing that data can change.
    pub(super) fn is_constant_member(&mut self, package: V<'e>, label: &'e Label) -> bool {
        self.member(package, label).is_some_and(|it| self.depends_on_no_data(it))
    }

    /// Data cannot reach into a `let`, or a package's definition or hidden field. Those that `expr` refers to are
    /// added to `unreachable`, for the caller to judge what they refer to in turn.
    fn has_constant_references(
        &mut self,
        expr: &'e Expr,
        env: Scope<'e>,
        unreachable: &mut Vec<V<'e>>,
    ) -> bool {
        FreeReference::all_in(expr).into_iter().all(|reference| {
            let Some(up) = reference.scopes_up() else { return true };
            let package = Env::up(env, up).filter(|scope| scope.outer.is_none()).map(|it| it.value);
            // The expression's own scopes are passed over, so any value will do for them.
            let env = (0..reference.depth).fold(env, |env, _| self.evaluator.scope(env, Val::Null));
            let target = match (&reference.name.kind, package) {
                (ExprKind::Field { label, .. }, Some(Val::Vertex(package)))
                    if !label.is_regular() =>
                {
                    self.member(package, label)
                }
                (ExprKind::Let { .. }, _) => {
                    let site = Site::at(self.nowhere).in_scope(env);
                    self.evaluator.vertex_of(site, reference.name).ok()
                }
                _ => {
                    return match self.settled_target(reference.path, env) {
                        Some(Val::Vertex(target)) => self.is_fixed(target),
                        target => target.is_some(),
                    };
                }
            };
            unreachable.extend(target);
            target.is_some()
        })
    }

    /// The field `label` of `package`, if only the top-level declarations of files can give it a conjunct.
    fn member(&mut self, package: V<'e>, label: &'e Label) -> Option<V<'e>> {
        let conditional = self.conditional_labels.entry(address(package)).or_insert_with(|| {
            let mut labels = FxHashSet::default();
            for declaration in package.literals().flat_map(declarations) {
                if let Declaration::Comprehension(inner) = declaration {
                    inner.visit_labels(&mut |label| _ = labels.insert(label));
                }
            }
            labels
        });
        let is_top_level = |term| matches!(term, Term::Expr(_, Some(env)) if env.outer.is_none());
        package
            .field(label)
            .filter(|it| !conditional.contains(label) && it.terms().all(is_top_level))
    }

    /// Goes through all that `start` refers to, which may refer to `start` again.
    fn depends_on_no_data(&mut self, start: V<'e>) -> bool {
        let (mut pending, mut seen) = (vec![start], FxHashSet::default());
        while let Some(vertex) = pending.pop() {
            let is_constant = match self.constant.get(&address(vertex)) {
                Some(&known) => known,
                None if !seen.insert(address(vertex)) => true,
                None => vertex.terms().all(|term| match term {
                    Term::Expr(expr, env) => self.nested(vertex, |this| {
                        this.has_constant_references(expr, env, &mut pending)
                    }),
                    _ => false,
                }),
            };
            if !is_constant {
                self.constant.extend([start, vertex].map(|it| (address(it), false)));
                return false;
            }
        }
        self.constant.extend(seen.into_iter().map(|it| (it, true)));
        true
    }
}

fn declarations<'e>(literal: &'e Env<'e>) -> impl Iterator<Item = &'e Declaration> {
    literal.source.into_iter().flat_map(|source| &source.declarations)
}

fn struct_of(expr: &Expr) -> Option<&Struct> {
    if let ExprKind::Struct(source) = &expr.kind { Some(source) } else { None }
}

fn is_close(callee: &Expr) -> bool {
    matches!(&callee.kind, ExprKind::Builtin(package, name) if package.is_empty() && name == "close")
}
