//! One evaluation's arenas, and what it remembers.

use std::cell::{Cell, RefCell, RefMut};
use std::ptr;
use std::sync::Arc;

use bumpalo::Bump;

use rustc_hash::FxHashMap;
use typed_arena::Arena;

use super::arena_vec::ArenaVec;
use super::context::{Conjunct, Context, Env, Site, Term, Val};
use super::enums::Enums;
use super::fault::{Outcome, Problem};
use super::library::Library;
use super::limits::{Budget, Limits};
use super::trials::Trials;
use super::vertex::{Body, Extras, V, Vertex};
use super::work::Work;
use crate::ir::{Expr, Label, Package, Span};
use crate::number::Number;
use crate::re2::{self, Compiled};
use crate::stack::Stack;

/// What needs no dropping is in `plain`.
#[derive(Default)]
pub(crate) struct Arenas<'e> {
    plain: Bump,
    numbers: Arena<Number>,
    labels: Arena<Label>,
    expressions: Arena<Expr>,
    regexes: Arena<Arc<Compiled>>,
    indexes: Arena<RefCell<FxHashMap<&'e Label, V<'e>>>>,
    works: Arena<RefCell<Work<'e>>>,
}

pub(crate) struct Evaluator<'e> {
    arenas: &'e Arenas<'e>,
    pub(super) library: &'e dyn Library,
    pub(super) budget: Budget<'e>,
    pub(crate) uses_spec_grammar: bool,
    /// The vertex whose task is running.
    pub(super) current: Cell<Option<V<'e>>>,
    /// Those that have got a late conjunct, and are yet to pass it on.
    pub(super) reopened: RefCell<Vec<V<'e>>>,
    pub(super) trials: RefCell<Trials<'e>>,
    pub(super) enums: RefCell<Enums<'e>>,
    /// The validators that are running, each with its value.
    pub(super) validations: RefCell<Vec<(Span, Val<'e>)>>,
    /// How often a search has come to a value that may still change, whose result is then not kept.
    pub(super) unsettled: Cell<u64>,
    counter: Cell<u32>,
    no_context: &'e Context<'e>,
    idle_work: RefCell<Vec<&'e RefCell<Work<'e>>>>,
    packages: RefCell<FxHashMap<u32, V<'e>>>,
    operands: RefCell<FxHashMap<(*const Expr, *const Env<'e>), V<'e>>>,
    regexes: RefCell<FxHashMap<&'e str, Result<&'e Compiled, &'e str>>>,
}

impl<'e> Evaluator<'e> {
    pub(crate) fn new(
        arenas: &'e Arenas<'e>,
        library: &'e dyn Library,
        limits: Limits,
        stack: Stack,
        uses_spec_grammar: bool,
    ) -> Self {
        Evaluator {
            arenas,
            library,
            budget: Budget::new(limits, stack),
            uses_spec_grammar,
            current: Cell::default(),
            reopened: RefCell::default(),
            trials: RefCell::default(),
            enums: RefCell::default(),
            validations: RefCell::default(),
            unsettled: Cell::default(),
            counter: Cell::default(),
            no_context: arenas.plain.alloc(Context::default()),
            idle_work: RefCell::default(),
            packages: RefCell::default(),
            operands: RefCell::default(),
            regexes: RefCell::default(),
        }
    }

    pub(super) fn arena(&self) -> &'e Bump {
        &self.arenas.plain
    }

    pub(crate) fn keep<T>(&self, value: T) -> &'e T {
        const { assert!(!std::mem::needs_drop::<T>()) };
        self.arena().alloc(value)
    }

    pub(crate) fn keep_all<T: Copy>(&self, values: impl AsRef<[T]>) -> &'e [T] {
        self.note_growth(size_of_val(values.as_ref()) as u64);
        self.arena().alloc_slice_copy(values.as_ref())
    }

    pub(crate) fn keep_text(&self, text: &str) -> &'e str {
        self.note_growth(text.len() as u64);
        self.arena().alloc_str(text)
    }

    pub(crate) fn keep_expression(&self, expr: Expr) -> &'e Expr {
        self.arenas.expressions.alloc(expr)
    }

    pub(crate) fn number(&self, number: Number) -> Val<'e> {
        self.count_heap(size_of::<Number>() as u64 + number.coefficient.bits() / 8);
        Val::Number(self.arenas.numbers.alloc(number))
    }

    pub(crate) fn label(&self, name: &str) -> &'e Label {
        self.count_heap((size_of::<Label>() + name.len()) as u64);
        self.arenas.labels.alloc(Label::regular(name))
    }

    pub(super) fn new_index(&self) -> &'e RefCell<FxHashMap<&'e Label, V<'e>>> {
        self.arenas.indexes.alloc(RefCell::default())
    }

    /// A number that it has not given before.
    pub(super) fn new_number(&self) -> u32 {
        self.counter.set(self.counter.get().wrapping_add(1));
        self.counter.get()
    }

    /// The digits of an inexact result.
    pub(crate) fn precision(&self) -> i64 {
        if self.uses_spec_grammar { 78 } else { 34 }
    }

    pub(super) fn body(&self, vertex: V<'e>) -> &'e Body<'e> {
        let body = vertex.body.get().unwrap_or_else(|| self.keep(Body::default()));
        vertex.body.set(Some(body));
        body
    }

    pub(super) fn extras(&self, vertex: V<'e>) -> &'e Extras<'e> {
        let extras = vertex.extras.get().unwrap_or_else(|| self.keep(Extras::default()));
        vertex.extras.set(Some(extras));
        extras
    }

    /// The borrow must end before anything more is evaluated.
    pub(super) fn work(&self, vertex: V<'e>) -> RefMut<'e, Work<'e>> {
        let work = vertex.work.get().or_else(|| self.idle_work.borrow_mut().pop());
        let work = work.unwrap_or_else(|| {
            self.count_heap(2 * size_of::<Work>() as u64);
            self.arenas.works.alloc(RefCell::default())
        });
        vertex.work.set(Some(work));
        work.borrow_mut()
    }

    pub(super) fn release_work(&self, vertex: V<'e>) {
        if let Some(work) = vertex.work.take() {
            work.borrow_mut().clear();
            self.idle_work.borrow_mut().push(work);
        }
    }

    fn free_vertex(
        &self,
        parent: Option<V<'e>>,
        is_rooted: bool,
        terms: impl IntoIterator<Item = Term<'e>>,
        context: &'e Context<'e>,
    ) -> V<'e> {
        let conjuncts = ArenaVec::default();
        for term in terms {
            conjuncts.push(self.arena(), Conjunct { term, context });
        }
        let depth = parent.map_or(0, |parent| parent.depth + 1);
        self.keep(Vertex { parent, depth, is_rooted, conjuncts, ..Vertex::default() })
    }

    /// The unification of `terms`, as a value that paths start from.
    pub(crate) fn root(&self, terms: impl IntoIterator<Item = Term<'e>>) -> V<'e> {
        self.free_vertex(None, true, terms, self.no_context)
    }

    pub(crate) fn package(&self, package: &'e Package) -> V<'e> {
        let new = || self.root(package.roots.iter().map(|file| Term::Expr(file, None)));
        self.packages.borrow_mut().entry(package.id).or_insert_with(new)
    }

    /// The unification of `terms`, for a builtin at `site`.
    pub(crate) fn unify(&self, site: Site<'e>, terms: &[Term<'e>]) -> V<'e> {
        self.free_vertex(Some(site.vertex), false, terms.iter().copied(), self.no_context)
    }

    /// The value of an expression that is no field's. It is as if it were a `let` of the struct that it is
    /// written in, so it is evaluated once however many references bring the expression.
    pub(super) fn operand(&self, expr: &'e Expr, env: Option<&'e Env<'e>>) -> V<'e> {
        let new = || {
            self.count_heap(64);
            let context = env.map_or(self.no_context, |env| self.keep(env.context_of_operands()));
            self.free_vertex(env.and_then(|env| env.owner), false, [Term::Expr(expr, env)], context)
        };
        let key = (ptr::from_ref(expr), env.map_or(ptr::null(), ptr::from_ref));
        self.operands.borrow_mut().entry(key).or_insert_with(new)
    }

    /// A scope within `outer` that stands for `value`.
    pub(crate) fn scope(&self, outer: Option<&'e Env<'e>>, value: Val<'e>) -> Option<&'e Env<'e>> {
        self.scope_in_run(outer, value, outer.map_or(0, |outer| outer.run))
    }

    pub(super) fn scope_in_run(
        &self,
        outer: Option<&'e Env<'e>>,
        value: Val<'e>,
        run: u32,
    ) -> Option<&'e Env<'e>> {
        Some(self.keep(Env {
            outer,
            value,
            source: None,
            owner: outer.and_then(|outer| outer.owner),
            context: outer.map(|outer| outer.context).unwrap_or_default(),
            is_operand: false,
            run,
        }))
    }

    /// For matching against a text of `length` bytes.
    pub(crate) fn regex(
        &self,
        vertex: V<'e>,
        span: Span,
        source: &'e str,
        length: usize,
    ) -> Outcome<'e, &'e regex::Regex> {
        let compile = || match re2::compile(source) {
            Ok(compiled) => {
                self.count_heap(compiled.bytes);
                Ok(&**self.arenas.regexes.alloc(compiled))
            }
            Err(why) => Err(self.keep_text(&why)),
        };
        let compiled = *self.regexes.borrow_mut().entry(source).or_insert_with(compile);
        let compiled =
            compiled.map_err(|why| self.fault(vertex, span, Problem::InvalidRegex(source, why)))?;
        self.risk(vertex, span, compiled.most_steps(length))?;
        Ok(&compiled.regex)
    }
}
