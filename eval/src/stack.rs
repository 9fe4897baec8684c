//! Lowering and evaluation recurse, so they run on threads with large stacks, and evaluation watches how full that is.

use std::cell::Cell;

use crate::codes;
use crate::error::Error;

/// Enough to lower the highest tree that the parser makes, and to evaluate nearly every program. Only what is used
/// takes memory.
const USUAL_SIZE: usize = 32 << 20;

/// What is left free for the work between two looks at the stack, such as walking one file's expressions.
const MARGIN: usize = 8 << 20;

/// A stack of which less than this is used is as good as a new one.
const NEARLY_EMPTY: usize = 1 << 20;

/// Enough for a thread that only waits for others.
const WAITING_SIZE: usize = 1 << 20;

/// About the most that one level of [`Limits::depth`](crate::Limits::depth) takes.
const BYTES_A_LEVEL: usize = if cfg!(debug_assertions) { 8 << 10 } else { 3 << 10 };

thread_local! {
    /// Only a thread that was started here has a stack of a known size.
    static OWN: Cell<Option<Stack>> = const { Cell::new(None) };
}

#[derive(Clone, Copy)]
pub(crate) struct Stack {
    base: usize,
    room: usize,
}

#[inline(always)]
fn position() -> usize {
    let marker = 0_u8;
    std::ptr::from_ref(std::hint::black_box(&marker)).addr()
}

impl Stack {
    /// That of the running thread, which has just been started with `size` bytes.
    fn starting_here(size: usize) -> Self {
        Stack { base: position(), room: size.saturating_sub(MARGIN) }
    }

    fn used(self) -> usize {
        position().abs_diff(self.base)
    }

    pub(crate) fn is_nearly_full(self) -> bool {
        self.used() > self.room
    }
}

/// Runs `work` in a [rayon] pool of `count` threads, or with 0 of one for each core.
///
/// Elsewhere each load and each question to a [`Value`](crate::Value) starts threads of its own, as it needs a large
/// stack. Here none does, which saves much of the time of a small one.
///
/// ```
/// use rayon::prelude::*;
/// use tercet_eval::{Value, with_threads};
///
/// let is_valid = |text: &&str| Value::from_text(text).and_then(|it| it.validate()).is_ok();
/// let verdicts: Vec<_> = with_threads(2, || ["a: 1", "a: int"].par_iter().map(is_valid).collect())?;
/// assert_eq!(verdicts, [true, false]);
/// # Ok::<(), tercet_eval::Error>(())
/// ```
pub fn with_threads<T: Send>(count: usize, work: impl FnOnce() -> T + Send) -> Result<T, Error> {
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(count)
        .stack_size(USUAL_SIZE)
        .start_handler(|_| OWN.set(Some(Stack::starting_here(USUAL_SIZE))))
        .build()
        .map_err(|error| Error::plain(codes::LIMIT, format!("cannot start threads: {error}")))?;
    // A thread of another pool would take up that pool's other jobs while it waits. Each of those may come here too,
    // until the thread's stack overflows.
    match rayon::current_thread_index() {
        Some(_) => on_new_thread(WAITING_SIZE, |_| pool.install(work)),
        None => Ok(pool.install(work)),
    }
}

/// Runs `work` in such a pool: the one that it is in if its stack is nearly empty, or else a new one of at most
/// `most_threads`.
pub(crate) fn in_pool<T: Send>(
    most_threads: usize,
    work: impl FnOnce() -> T + Send,
) -> Result<T, Error> {
    match OWN.get().filter(|stack| stack.used() < NEARLY_EMPTY) {
        Some(_) => Ok(work()),
        None => with_threads(rayon::current_num_threads().min(most_threads), work),
    }
}

/// Runs `work` with a stack of the usual size.
pub(crate) fn with_room<T: Send>(work: impl FnOnce(Stack) -> T + Send) -> Result<T, Error> {
    match OWN.get().filter(|stack| stack.used() < NEARLY_EMPTY) {
        Some(stack) => Ok(work(stack)),
        None => on_new_thread(USUAL_SIZE, work),
    }
}

/// Runs `work` with a stack that has room for `depth` levels of evaluation.
pub(crate) fn with_room_for<T: Send>(
    depth: u32,
    work: impl FnOnce(Stack) -> T + Send,
) -> Result<T, Error> {
    on_new_thread((depth as usize).saturating_mul(BYTES_A_LEVEL).saturating_add(USUAL_SIZE), work)
}

fn on_new_thread<T: Send>(size: usize, work: impl FnOnce(Stack) -> T + Send) -> Result<T, Error> {
    let start = || work(Stack::starting_here(size));
    let builder = std::thread::Builder::new().stack_size(size);
    std::thread::scope(|scope| match builder.spawn_scoped(scope, start) {
        Ok(thread) => Ok(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))),
        Err(error) => {
            let message = format!("cannot make a stack of {size} bytes: {error}");
            Err(Error::plain(codes::LIMIT, message))
        }
    })
}
