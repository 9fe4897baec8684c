//! One evaluation's arenas and limits.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use regex::Regex;
use rustc_hash::FxHashMap;
use tercet_syntax::Code;
use typed_arena::Arena;

use super::fault::{Fault, Outcome, Problem};
use super::vertex::{Conjunct, Context, Env, Site, Term, V, Val, Vertex};
use crate::ir::{Label, Package, Span};
use crate::number::{Number, Overflow};
use crate::{codes, re2};

/// How far an evaluation may go. Past any of these it fails with [`codes::LIMIT`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// How many values may wait for each other at once. The default is 20,000.
    pub depth: u32,
    /// How many values may be made, those of operands and of failed choices included. The default is 5 million.
    pub values: u64,
    /// How many bytes of strings may be made. The default is 1 GiB.
    pub bytes: u64,
}

impl Default for Limits {
    fn default() -> Self {
        Limits { depth: 20_000, values: 5_000_000, bytes: 1 << 30 }
    }
}

#[derive(Default)]
pub(crate) struct Arenas<'e> {
    plain: bumpalo::Bump,
    vertices: Arena<Vertex<'e>>,
    numbers: Arena<Number>,
    labels: Arena<Label>,
}

pub(crate) struct Evaluator<'e> {
    arenas: &'e Arenas<'e>,
    limits: Limits,
    pub(crate) follows_document: bool,
    depth: Cell<u32>,
    values: Cell<u64>,
    bytes: Cell<u64>,
    /// Once a limit is passed, everything fails with this.
    pub(crate) exhausted: Cell<Option<&'e Fault<'e>>>,
    packages: RefCell<FxHashMap<u32, V<'e>>>,
    expressions: RefCell<FxHashMap<&'e str, Result<Arc<Regex>, &'e str>>>,
}

impl<'e> Evaluator<'e> {
    pub(crate) fn new(arenas: &'e Arenas<'e>, limits: Limits, follows_document: bool) -> Self {
        let (depth, values, bytes, exhausted, packages, expressions) = Default::default();
        Evaluator {
            arenas,
            limits,
            follows_document,
            depth,
            values,
            bytes,
            exhausted,
            packages,
            expressions,
        }
    }

    /// `value` must need no dropping.
    pub(crate) fn keep<T>(&self, value: T) -> &'e T {
        const { assert!(!std::mem::needs_drop::<T>()) };
        self.arenas.plain.alloc(value)
    }

    pub(crate) fn keep_all<T>(&self, values: Vec<T>) -> &'e [T] {
        const { assert!(!std::mem::needs_drop::<T>()) };
        self.arenas.plain.alloc_slice_fill_iter(values)
    }

    pub(crate) fn keep_text(&self, text: &str) -> &'e str {
        self.arenas.plain.alloc_str(text)
    }

    pub(crate) fn number(&self, number: Number) -> Val<'e> {
        Val::Number(self.arenas.numbers.alloc(number))
    }

    pub(crate) fn label(&self, name: &str) -> &'e Label {
        self.arenas.labels.alloc(Label::regular(name))
    }

    /// The digits of an inexact result.
    pub(crate) fn precision(&self) -> i64 {
        if self.follows_document { 78 } else { 34 }
    }

    pub(super) fn vertex(&self, vertex: Vertex<'e>) -> V<'e> {
        let vertex = self.arenas.vertices.alloc(vertex);
        self.values.set(self.values.get() + 1);
        if self.values.get() > self.limits.values {
            self.exhaust(
                vertex,
                Span::default(),
                &format!("the evaluation makes more than {} values", self.limits.values),
            );
        }
        vertex
    }

    /// A vertex that is no field, evaluated for `parent`.
    pub(crate) fn operand(&self, parent: Option<V<'e>>, conjuncts: Vec<Conjunct<'e>>) -> V<'e> {
        let depth = parent.map_or(0, |parent| parent.depth + 1);
        self.vertex(Vertex { parent, depth, conjuncts: conjuncts.into(), ..Vertex::default() })
    }

    /// The unification of `terms`, as an operand at `site`.
    pub(crate) fn unify(&self, site: Site<'e>, terms: &[Term<'e>]) -> V<'e> {
        self.operand(
            Some(site.vertex),
            terms.iter().map(|&term| Conjunct { term, context: site.context.inner() }).collect(),
        )
    }

    pub(crate) fn package(&self, package: &'e Package) -> V<'e> {
        let files = || {
            package
                .roots
                .iter()
                .map(|root| Conjunct { term: Term::Expr(root, None), context: Context::default() })
        };
        self.packages
            .borrow_mut()
            .entry(package.id)
            .or_insert_with(|| self.operand(None, files().collect()))
    }

    pub(crate) fn scope(&self, outer: Option<&'e Env<'e>>, value: Val<'e>) -> Option<&'e Env<'e>> {
        Some(self.keep(Env { outer, value, lets: (&[], &[]), context: Context::default() }))
    }

    pub(crate) fn fault(&self, vertex: V<'e>, span: Span, problem: Problem<'e>) -> &'e Fault<'e> {
        self.keep(Fault { problem, span, vertex, blocker: None })
    }

    pub(crate) fn refuse<T>(
        &self,
        vertex: V<'e>,
        span: Span,
        code: Code,
        message: &str,
    ) -> Outcome<'e, T> {
        Err(self.fault(vertex, span, Problem::Other(code, self.keep_text(message))))
    }

    pub(crate) fn exhaust(&self, vertex: V<'e>, span: Span, message: &str) -> &'e Fault<'e> {
        let fault = self.exhausted.get().unwrap_or_else(|| {
            self.fault(vertex, span, Problem::Other(codes::LIMIT, self.keep_text(message)))
        });
        self.exhausted.set(Some(fault));
        fault
    }

    /// Runs `step`, which may recurse, unless a limit has been passed.
    pub(super) fn nested<T>(
        &self,
        vertex: V<'e>,
        step: impl FnOnce() -> Outcome<'e, T>,
    ) -> Outcome<'e, T> {
        if self.exhausted.get().is_some() || self.depth.get() >= self.limits.depth {
            return Err(self.exhaust(
                vertex,
                Span::default(),
                &format!("the evaluation goes more than {} values deep", self.limits.depth),
            ));
        }
        self.depth.set(self.depth.get() + 1);
        let outcome = step();
        self.depth.set(self.depth.get() - 1);
        outcome
    }

    /// Asks before making a string or a list of `size` bytes.
    pub(crate) fn reserve(&self, vertex: V<'e>, span: Span, size: u64) -> Outcome<'e, ()> {
        self.bytes.set(self.bytes.get().saturating_add(size));
        match self.bytes.get() > self.limits.bytes {
            true => Err(self.exhaust(
                vertex,
                span,
                &format!(
                    "the evaluation makes more than {} bytes of strings and lists",
                    self.limits.bytes
                ),
            )),
            false => self.exhausted.get().map_or(Ok(()), Err),
        }
    }

    pub(crate) fn exact<T>(
        &self,
        vertex: V<'e>,
        span: Span,
        result: Result<T, Overflow>,
    ) -> Outcome<'e, T> {
        result.map_err(|Overflow| {
            self.exhaust(vertex, span, "a number would have more than 100,000 digits")
        })
    }

    pub(crate) fn regex(
        &self,
        vertex: V<'e>,
        span: Span,
        source: &'e str,
    ) -> Outcome<'e, Arc<Regex>> {
        let compile = || re2::compile(source).map(Arc::new).map_err(|why| self.keep_text(&why));
        let compiled = self.expressions.borrow_mut().entry(source).or_insert_with(compile).clone();
        compiled.or_else(|why| {
            self.refuse(
                vertex,
                span,
                codes::OPERAND,
                &format!("{source:?} is no regular expression: {why}"),
            )
        })
    }
}
