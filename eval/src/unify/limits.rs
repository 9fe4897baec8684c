//! What keeps a program from taking the machine.

use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::model::{Fault, Outcome, Problem, Store, V};
use crate::clock::Clock;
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
    /// How many bytes the values may take, and so may the output and the data of one file. The default is 1.5 GiB.
    pub memory: u64,
    /// How long it may have the processor, as some steps take far longer than most. The default is 15 seconds, and ten
    /// times that in a debug build.
    pub time: Duration,
    /// Once another thread sets this, the evaluation ends.
    pub cancel: Option<Arc<AtomicBool>>,
}

impl Default for Limits {
    fn default() -> Self {
        let time = Duration::from_secs(if cfg!(debug_assertions) { 150 } else { 15 });
        Limits { depth: 250_000, steps: 200_000_000, memory: 1536 << 20, time, cancel: None }
    }
}

/// How much of the limits has been used.
pub(crate) struct Budget<'e> {
    store: &'e Store<'e>,
    limits: Limits,
    stack: Stack,
    depth: Cell<u32>,
    clock: Clock,
    steps: Cell<u64>,
    /// The [effort](Self::effort) at which all the limits are next looked at.
    next_check: Cell<u64>,
    /// Once a limit is passed, everything fails with this.
    exhausted: Cell<Option<&'e Fault<'e>>>,
    /// The innermost field or element with a place in a file that was being worked on then.
    culprit: Cell<Option<V<'e>>>,
    has_overflowed_stack: Cell<bool>,
}

/// The limits that are slow to look at are looked at once in this many steps.
const STEPS_BETWEEN_CHECKS: u64 = 256;

/// Going through this many bytes, or making them, is one step.
const BYTES_A_STEP: u64 = 32;

impl<'e> Budget<'e> {
    pub(super) fn new(store: &'e Store<'e>, limits: Limits, stack: Stack) -> Self {
        Budget {
            store,
            limits,
            stack,
            depth: Cell::new(0),
            clock: Clock::start(),
            steps: Cell::new(0),
            next_check: Cell::new(STEPS_BETWEEN_CHECKS),
            exhausted: Cell::new(None),
            culprit: Cell::new(None),
            has_overflowed_stack: Cell::new(false),
        }
    }

    /// Fails once any limit has been passed.
    pub(crate) fn within_limits(&self) -> Outcome<'e, ()> {
        self.exhausted.get().map_or(Ok(()), Err)
    }

    pub(crate) fn memory_left(&self) -> u64 {
        self.limits.memory.saturating_sub(self.store.bytes_in_use())
    }

    pub(super) fn most_output(&self) -> u64 {
        self.limits.memory
    }

    pub(super) fn culprit(&self) -> Option<V<'e>> {
        self.culprit.get()
    }

    /// Whether it has stopped for want of stack, so that a larger one would take it further.
    pub(crate) fn has_overflowed_stack(&self) -> bool {
        self.has_overflowed_stack.get()
    }

    #[cold]
    pub(crate) fn exhaust(&self, vertex: V<'e>, span: Span, message: &str) -> &'e Fault<'e> {
        let new = || {
            self.store.keep(Fault::new(
                vertex,
                span,
                Problem::Other(codes::LIMIT, self.store.keep_text(message)),
            ))
        };
        let fault = self.exhausted.get().unwrap_or_else(new);
        self.exhausted.set(Some(fault));
        fault
    }

    /// Counts one step of work.
    #[inline]
    pub(crate) fn step(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        self.take_steps(vertex, 1)
    }

    /// Counts the work of going through `bytes` of a string or a number.
    pub(crate) fn scan(&self, vertex: V<'e>, bytes: usize) -> Outcome<'e, ()> {
        self.take_steps(vertex, bytes as u64 / BYTES_A_STEP)
    }

    #[inline]
    fn take_steps(&self, vertex: V<'e>, count: u64) -> Outcome<'e, ()> {
        self.steps.set(self.steps.get().saturating_add(count));
        if self.effort() >= self.next_check.get() {
            self.check_limits(vertex)
        } else {
            self.within_limits()
        }
    }

    /// Memory counts here too, so that a few large things cannot pass the limits unseen.
    fn effort(&self) -> u64 {
        self.steps.get().saturating_add(self.store.growth() / BYTES_A_STEP)
    }

    #[cold]
    fn check_limits(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        let Budget { limits, clock, next_check, .. } = self;
        next_check.set(self.effort().saturating_add(STEPS_BETWEEN_CHECKS));
        self.reserve(vertex, Span::default(), 0)?;
        if clock.has_passed(limits.time) {
            let message = format!("the evaluation takes more than {:?}", limits.time);
            return Err(self.exhaust(vertex, Span::default(), &message));
        }
        Ok(())
    }

    /// Asks before work that cannot be interrupted, and that at worst takes as long as `steps`.
    pub(super) fn risk(&self, vertex: V<'e>, span: Span, steps: u64) -> Outcome<'e, ()> {
        let most = self.limits.steps;
        if steps > most {
            return Err(self.exhaust(
                vertex,
                span,
                &format!("the evaluation may take more than {most} steps"),
            ));
        }
        Ok(())
    }

    /// Asks before making something of `size` bytes.
    pub(crate) fn reserve(&self, vertex: V<'e>, span: Span, size: u64) -> Outcome<'e, ()> {
        let Budget { limits, steps, .. } = self;
        // The thing is made once on the heap, and once more in the arena.
        let needed = size.saturating_mul(2).saturating_add(self.store.bytes_in_use());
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

    /// Asks before the output of `vertex` comes to `size` bytes.
    pub(crate) fn allow_bytes(&self, vertex: V<'e>, size: u64) -> Outcome<'e, ()> {
        let most = self.limits.memory;
        if size <= most {
            return Ok(());
        }
        Err(self.exhaust(
            vertex,
            Span::default(),
            &format!("the output would be more than {most} bytes"),
        ))
    }

    /// Runs `work`, which may recurse, one level deeper.
    pub(crate) fn nested<T>(
        &self,
        vertex: V<'e>,
        work: impl FnOnce() -> Outcome<'e, T>,
    ) -> Outcome<'e, T> {
        self.step(vertex)?;
        let depth = self.depth.get();
        if depth >= self.limits.depth || self.stack.is_nearly_full() {
            return Err(self.too_deep(vertex));
        }
        self.depth.set(depth + 1);
        let outcome = work();
        self.depth.set(depth);
        if self.exhausted.get().is_some() && self.culprit.get().is_none() {
            self.culprit.set(
                (vertex.is_rooted() && vertex.container().is_some() && vertex.is_written())
                    .then_some(vertex),
            );
        }
        outcome
    }

    #[cold]
    fn too_deep(&self, vertex: V<'e>) -> &'e Fault<'e> {
        self.has_overflowed_stack.set(self.stack.is_nearly_full());
        let message = format!("the evaluation goes more than {} levels deep", self.depth.get());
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
