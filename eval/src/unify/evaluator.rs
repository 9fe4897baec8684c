//! One evaluation: what it remembers, and how it makes vertices, scopes and faults.

use std::cell::{Cell, RefCell, RefMut};
use std::ptr;

use rustc_hash::FxHashMap;
use tercet_syntax::Code;

use super::disjunctions::{Enums, Trials};
use super::library::Library;
use super::limits::{Budget, Limits};
use super::model::{
    Conjunct, Context, Env, Fault, Outcome, Problem, Site, Store, Term, V, Val, Vertex, Work,
};
use super::results::CheckOrder;
use crate::ir::{Expr, Package, Span};
use crate::re2::{self, Compiled};
use crate::stack::Stack;

pub(crate) struct Evaluator<'e> {
    pub(crate) store: &'e Store<'e>,
    pub(crate) budget: Budget<'e>,
    pub(super) library: &'e dyn Library,
    /// Whether it follows the written specification where `cue` departs from that.
    pub(super) uses_spec_grammar: bool,
    /// Whether output has its fields by name, as under `CUE_DEBUG=sortfields`. `for` is not affected.
    pub(crate) sorts_fields: bool,
    /// The vertex whose task is running.
    pub(super) current: Cell<Option<V<'e>>>,
    pub(crate) check_order: CheckOrder<'e>,
    /// The vertices that have got a late conjunct, and are yet to pass it on.
    pub(super) reopened: RefCell<Vec<V<'e>>>,
    pub(super) trials: RefCell<Trials<'e>>,
    pub(super) enums: RefCell<Enums<'e>>,
    /// The bodies of `try` clauses, each with whether a reference with `?` in it has found nothing.
    pub(super) tried: RefCell<FxHashMap<*const Vertex<'e>, bool>>,
    /// The validators that are running, each with its value.
    pub(super) validations: RefCell<Vec<(Span, Val<'e>)>>,
    /// How often a search for errors has come to a value that may still change. Such a search's result is not kept.
    pub(super) unsettled: Cell<u64>,
    no_context: &'e Context<'e>,
    packages: RefCell<FxHashMap<u32, V<'e>>>,
    operands: RefCell<FxHashMap<(*const Expr, *const Env<'e>), V<'e>>>,
    regexes: RefCell<FxHashMap<&'e str, Result<&'e Compiled, &'e str>>>,
}

impl<'e> Evaluator<'e> {
    pub(crate) fn new(
        store: &'e Store<'e>,
        library: &'e dyn Library,
        limits: Limits,
        stack: Stack,
        uses_spec_grammar: bool,
    ) -> Self {
        Evaluator {
            store,
            budget: Budget::new(store, limits, stack),
            library,
            uses_spec_grammar,
            sorts_fields: false,
            current: Cell::default(),
            check_order: CheckOrder::default(),
            reopened: RefCell::default(),
            trials: RefCell::default(),
            enums: RefCell::default(),
            tried: RefCell::default(),
            validations: RefCell::default(),
            unsettled: Cell::default(),
            no_context: store.keep(Context::default()),
            packages: RefCell::default(),
            operands: RefCell::default(),
            regexes: RefCell::default(),
        }
    }

    /// The digits of an inexact result.
    pub(crate) fn precision(&self) -> i64 {
        if self.uses_spec_grammar { 78 } else { 34 }
    }

    /// The borrow must end before anything more is evaluated.
    pub(super) fn work(&self, vertex: V<'e>) -> RefMut<'e, Work<'e>> {
        vertex.work(self.store)
    }

    fn filled(
        &self,
        new: V<'e>,
        terms: impl IntoIterator<Item = Term<'e>>,
        context: &'e Context<'e>,
    ) -> V<'e> {
        terms
            .into_iter()
            .for_each(|term| new.push_conjunct(self.store, Conjunct { term, context }));
        new
    }

    /// The unification of `terms`, as a value that paths start from.
    pub(crate) fn root(&self, terms: impl IntoIterator<Item = Term<'e>>) -> V<'e> {
        self.filled(Vertex::new_root(self.store), terms, self.no_context)
    }

    pub(crate) fn package(&self, package: &'e Package) -> V<'e> {
        let new = || self.root(package.roots.iter().map(|file| Term::Expr(file, None)));
        self.packages.borrow_mut().entry(package.id).or_insert_with(new)
    }

    /// The unification of `terms`, for a builtin at `site`.
    pub(crate) fn unify(&self, site: Site<'e>, terms: &[Term<'e>]) -> V<'e> {
        let new = Vertex::new_operand(self.store, Some(site.vertex));
        self.filled(new, terms.iter().copied(), self.no_context)
    }

    /// The value of an expression that is no field's. It is treated as a `let` of the struct that it is written in, so
    /// it is evaluated once however many references bring the expression.
    pub(super) fn operand(&self, expr: &'e Expr, env: Option<&'e Env<'e>>) -> V<'e> {
        let new = || {
            self.store.count_heap(64);
            let context =
                env.map_or(self.no_context, |env| self.store.keep(env.context_of_operands()));
            let new = Vertex::new_operand(self.store, env.and_then(|env| env.owner));
            self.filled(new, [Term::Expr(expr, env)], context)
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
        Some(self.store.keep(Env {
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
            Ok(compiled) => Ok(self.store.keep_regex(compiled)),
            Err(why) => Err(self.store.keep_text(&why)),
        };
        let compiled = *self.regexes.borrow_mut().entry(source).or_insert_with(compile);
        let compiled =
            compiled.map_err(|why| self.fault(vertex, span, Problem::InvalidRegex(source, why)))?;
        self.budget.risk(vertex, span, compiled.most_steps(length))?;
        Ok(&compiled.regex)
    }

    pub(crate) fn fault(&self, vertex: V<'e>, span: Span, problem: Problem<'e>) -> &'e Fault<'e> {
        self.store.keep(Fault::new(vertex, span, problem))
    }

    /// The fault of the vertex whose task is running, which lacks something of `wanted`.
    pub(super) fn lack(&self, wanted: V<'e>, span: Span, problem: Problem<'e>) -> &'e Fault<'e> {
        self.store.keep(Fault::lacking(self.current.get().unwrap_or(wanted), wanted, span, problem))
    }

    pub(crate) fn not_concrete(&self, vertex: V<'e>, span: Span) -> &'e Fault<'e> {
        let vertex = vertex.deref();
        let problem =
            if vertex.is_running() { Problem::Cycle } else { Problem::NotConcrete(vertex) };
        self.lack(vertex, span, problem)
    }

    pub(crate) fn refuse<T>(
        &self,
        vertex: V<'e>,
        span: Span,
        code: Code,
        message: &str,
    ) -> Outcome<'e, T> {
        Err(self.fault(vertex, span, Problem::Other(code, self.store.keep_text(message))))
    }
}
