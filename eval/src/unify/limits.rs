//! What keeps a program from taking the machine.

use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::evaluator::Evaluator;
use super::fault::{Fault, Outcome, Problem};
use super::vertex::V;
use crate::codes;
use crate::ir::Span;
use crate::number::Overflow;
use crate::stack::Stack;

/// How far one evaluation may go. Past any of these it fails with [`codes::LIMIT`].
///
/// ```
/// let mut limits = tercet_eval::Limits::default();
/// limits.memory = 1 << 20;
/// let value = tercet_eval::Value::from_text(r#"a: "x" * 2000000"#)?.with_limits(limits);
/// assert_eq!(value.validate().unwrap_err().failures()[0].path, "a");
/// # Ok::<(), tercet_eval::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Limits {
    /// How many values may wait for each other, or lie within each other. The default is 250,000.
    pub depth: u32,
    /// How many conjuncts, operations and turns of loops may be worked through. The default is 200 million.
    pub steps: u64,
    /// How many bytes the values may take, and so may the output and what YAML's aliases stand for. The default is 1.5 GiB.
    pub memory: u64,
    /// Once another thread sets this, the evaluation ends.
    pub cancel: Option<Arc<AtomicBool>>,
}

impl Default for Limits {
    fn default() -> Self {
        Limits { depth: 250_000, steps: 200_000_000, memory: 1536 << 20, cancel: None }
    }
}

/// How much of the limits has been used.
pub(super) struct Budget<'e> {
    limits: Limits,
    stack: Stack,
    depth: Cell<u32>,
    steps: Cell<u64>,
    /// The bytes that lie outside the arena.
    heap: Cell<u64>,
    /// Once a limit is passed, everything fails with this.
    exhausted: Cell<Option<&'e Fault<'e>>>,
    has_overflowed_stack: Cell<bool>,
}

/// The limits that are slow to look at are looked at once in this many steps.
const STEPS_BETWEEN_CHECKS: u64 = 256;

impl Budget<'_> {
    pub(super) fn new(limits: Limits, stack: Stack) -> Self {
        Budget {
            limits,
            stack,
            depth: Cell::new(0),
            steps: Cell::new(0),
            heap: Cell::new(0),
            exhausted: Cell::new(None),
            has_overflowed_stack: Cell::new(false),
        }
    }
}

impl<'e> Evaluator<'e> {
    /// Fails once any limit has been passed.
    pub(crate) fn within_limits(&self) -> Outcome<'e, ()> {
        self.budget.exhausted.get().map_or(Ok(()), Err)
    }

    pub(crate) fn memory_limit(&self) -> u64 {
        self.budget.limits.memory
    }

    /// Whether it has stopped for want of stack, so that a larger one would take it further.
    pub(crate) fn has_overflowed_stack(&self) -> bool {
        self.budget.has_overflowed_stack.get()
    }

    #[cold]
    pub(crate) fn exhaust(&self, vertex: V<'e>, span: Span, message: &str) -> &'e Fault<'e> {
        let new =
            || self.fault(vertex, span, Problem::Other(codes::LIMIT, self.keep_text(message)));
        let fault = self.budget.exhausted.get().unwrap_or_else(new);
        self.budget.exhausted.set(Some(fault));
        fault
    }

    /// Counts memory that lies outside the arena.
    pub(crate) fn count_heap(&self, bytes: u64) {
        self.budget.heap.set(self.budget.heap.get().saturating_add(bytes));
    }

    /// Counts one step of work.
    pub(crate) fn step(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        let steps = self.budget.steps.get() + 1;
        self.budget.steps.set(steps);
        if steps.is_multiple_of(STEPS_BETWEEN_CHECKS) {
            return self.reserve(vertex, Span::default(), 0);
        }
        self.within_limits()
    }

    /// Counts the work of going through `bytes` of a string or a number.
    pub(crate) fn scan(&self, vertex: V<'e>, bytes: usize) -> Outcome<'e, ()> {
        const BYTES_A_STEP: usize = 32;
        self.budget.steps.set(self.budget.steps.get() + (bytes / BYTES_A_STEP) as u64);
        if bytes > BYTES_A_STEP { self.reserve(vertex, Span::default(), 0) } else { Ok(()) }
    }

    /// Asks before making something of `size` bytes.
    pub(crate) fn reserve(&self, vertex: V<'e>, span: Span, size: u64) -> Outcome<'e, ()> {
        let Budget { limits, heap, steps, .. } = &self.budget;
        let arena = (self.arena().allocated_bytes() - self.arena().chunk_capacity()) as u64;
        // The thing is made once on the heap, and once more in the arena.
        let needed = size.saturating_mul(2).saturating_add(arena).saturating_add(heap.get());
        let message = if needed > limits.memory {
            format!("the evaluation needs more than {} bytes of memory", limits.memory)
        } else if steps.get() > limits.steps {
            format!("the evaluation takes more than {} steps", limits.steps)
        } else if limits.cancel.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed)) {
            "the evaluation was cancelled".to_owned()
        } else {
            return self.within_limits();
        };
        Err(self.exhaust(vertex, span, &message))
    }

    /// Asks before writing a concrete value. If it is too large, the first field that is so by itself is to blame.
    pub(crate) fn allow_output(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        let most = self.budget.limits.memory;
        let is_too_large = |part: &V<'e>| self.printed_size(part) > most;
        if !is_too_large(&vertex) {
            return Ok(());
        }
        let fields = vertex.deref().regular_fields();
        let culprit =
            fields.into_iter().map(|(_, field)| field).find(is_too_large).unwrap_or(vertex);
        let message = format!("the output would be more than {most} bytes");
        Err(self.exhaust(culprit, Span::default(), &message))
    }

    /// Runs `work`, which may recurse, one level deeper.
    pub(crate) fn nested<T>(
        &self,
        vertex: V<'e>,
        work: impl FnOnce() -> Outcome<'e, T>,
    ) -> Outcome<'e, T> {
        self.step(vertex)?;
        let depth = self.budget.depth.get();
        if depth >= self.budget.limits.depth || self.budget.stack.is_nearly_full() {
            return Err(self.too_deep(vertex));
        }
        self.budget.depth.set(depth + 1);
        let outcome = work();
        self.budget.depth.set(depth);
        outcome
    }

    #[cold]
    fn too_deep(&self, vertex: V<'e>) -> &'e Fault<'e> {
        self.budget.has_overflowed_stack.set(self.budget.stack.is_nearly_full());
        let message =
            format!("the evaluation goes more than {} levels deep", self.budget.depth.get());
        self.exhaust(vertex, Span::default(), &message)
    }

    pub(crate) fn exact<T>(
        &self,
        vertex: V<'e>,
        span: Span,
        result: Result<T, Overflow>,
    ) -> Outcome<'e, T> {
        let message = "a number would have more than 100,000 digits";
        result.map_err(|Overflow| self.exhaust(vertex, span, message))
    }
}
