//! The memory of one evaluation, which is freed all at once.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use bumpalo::Bump;
use rustc_hash::FxHashMap;
use typed_arena::Arena;

use super::term::Val;
use super::vertex::V;
use super::work::Work;
use crate::ir::{Expr, Label};
use crate::number::Number;
use crate::re2::Compiled;

pub(super) type FieldIndex<'e> = RefCell<FxHashMap<&'e Label, V<'e>>>;

#[derive(Default)]
pub(crate) struct Store<'e> {
    /// All that needs no dropping.
    plain: Bump,
    numbers: Arena<Number>,
    labels: Arena<Label>,
    expressions: Arena<Expr>,
    regexes: Arena<Arc<Compiled>>,
    indexes: Arena<FieldIndex<'e>>,
    works: Arena<RefCell<Work<'e>>>,
    idle_works: RefCell<Vec<&'e RefCell<Work<'e>>>>,
    counter: Cell<u32>,
    /// The bytes that lie outside `plain`.
    heap: Cell<u64>,
    /// More such bytes, which are [freed](Self::releasing) before the evaluation ends.
    held: Cell<u64>,
    /// All the bytes that have been asked for in pieces that may be large, freed or not.
    growth: Cell<u64>,
}

impl<'e> Store<'e> {
    pub(crate) fn keep<T>(&'e self, value: T) -> &'e T {
        const { assert!(!std::mem::needs_drop::<T>()) };
        self.plain.alloc(value)
    }

    pub(crate) fn keep_all<T: Copy>(&'e self, values: impl AsRef<[T]>) -> &'e [T] {
        self.note_growth(size_of_val(values.as_ref()) as u64);
        self.plain.alloc_slice_copy(values.as_ref())
    }

    pub(crate) fn keep_text(&'e self, text: &str) -> &'e str {
        self.note_growth(text.len() as u64);
        self.plain.alloc_str(text)
    }

    pub(crate) fn keep_expression(&'e self, expr: Expr) -> &'e Expr {
        self.expressions.alloc(expr)
    }

    pub(in crate::unify) fn keep_regex(&'e self, compiled: Arc<Compiled>) -> &'e Compiled {
        self.count_heap(compiled.bytes);
        self.regexes.alloc(compiled)
    }

    pub(crate) fn number(&'e self, number: Number) -> Val<'e> {
        self.count_heap(size_of::<Number>() as u64 + number.coefficient.bits() / 8);
        Val::Number(self.numbers.alloc(number))
    }

    pub(crate) fn label(&'e self, name: &str) -> &'e Label {
        self.count_heap((size_of::<Label>() + name.len()) as u64);
        self.labels.alloc(Label::regular(name))
    }

    /// A number that is greater than any that it has given before.
    pub(in crate::unify) fn new_number(&self) -> u32 {
        self.counter.set(self.counter.get().wrapping_add(1));
        self.counter.get()
    }

    pub(super) fn arena(&'e self) -> &'e Bump {
        &self.plain
    }

    pub(super) fn new_index(&'e self) -> &'e FieldIndex<'e> {
        self.indexes.alloc(RefCell::default())
    }

    /// An empty [`Work`]. Those that have been given back are used again, with the room that their lists have.
    pub(super) fn lend_work(&'e self) -> &'e RefCell<Work<'e>> {
        self.idle_works.borrow_mut().pop().unwrap_or_else(|| {
            self.count_heap(2 * size_of::<Work>() as u64);
            self.works.alloc(RefCell::default())
        })
    }

    pub(super) fn take_back_work(&self, work: &'e RefCell<Work<'e>>) {
        work.borrow_mut().clear();
        self.idle_works.borrow_mut().push(work);
    }
}

/// Nothing measures the process, so the store must be told of memory that lies outside it.
impl Store<'_> {
    /// Counts memory that lasts to the end of the evaluation.
    pub(crate) fn count_heap(&self, bytes: u64) {
        self.heap.set(self.heap.get().saturating_add(bytes));
        self.note_growth(bytes);
    }

    /// Counts memory that is freed when the innermost [`releasing`](Self::releasing) ends.
    pub(crate) fn hold(&self, bytes: u64) {
        self.held.set(self.held.get().saturating_add(bytes));
        self.note_growth(bytes);
    }

    pub(crate) fn releasing<T>(&self, work: impl FnOnce() -> T) -> T {
        let before = self.held.get();
        let result = work();
        self.held.set(before);
        result
    }

    pub(in crate::unify) fn bytes_in_use(&self) -> u64 {
        let arena = (self.plain.allocated_bytes() - self.plain.chunk_capacity()) as u64;
        arena.saturating_add(self.heap.get()).saturating_add(self.held.get())
    }

    /// A count of bytes that only rises, and that is quick to read.
    pub(in crate::unify) fn growth(&self) -> u64 {
        self.growth.get()
    }

    fn note_growth(&self, bytes: u64) {
        self.growth.set(self.growth.get().saturating_add(bytes));
    }
}
