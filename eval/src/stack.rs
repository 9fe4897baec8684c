//! Evaluation recurses, so it gets a stack of its own, and watches how full that is.

use crate::codes;
use crate::error::Error;

/// Enough for nearly every program, and small enough that the system keeps it for the next thread.
pub(crate) const USUAL_SIZE: usize = 16 << 20;

/// What is left free for the work between two looks at the stack, such as walking one file's expressions.
const MARGIN: usize = 8 << 20;

/// About the most that one level of [`Limits::depth`](crate::Limits::depth) takes. Only what is used takes memory.
const BYTES_A_LEVEL: usize = if cfg!(debug_assertions) { 8 << 10 } else { 3 << 10 };

pub(crate) fn size_for(depth: u32) -> usize {
    (depth as usize).saturating_mul(BYTES_A_LEVEL).saturating_add(USUAL_SIZE)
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
    pub(crate) fn is_nearly_full(self) -> bool {
        position().abs_diff(self.base) > self.room
    }
}

/// Runs `work` on a thread whose stack has `size` bytes.
pub(crate) fn with_size<T: Send>(
    size: usize,
    work: impl FnOnce(Stack) -> T + Send,
) -> Result<T, Error> {
    let start = || work(Stack { base: position(), room: size.saturating_sub(MARGIN) });
    let builder = std::thread::Builder::new().stack_size(size);
    std::thread::scope(|scope| match builder.spawn_scoped(scope, start) {
        Ok(thread) => Ok(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))),
        Err(error) => {
            let message = format!("cannot make a stack of {size} bytes: {error}");
            Err(Error::plain(codes::LIMIT, message))
        }
    })
}

/// Runs `work` with room for the deepest tree that the parser makes.
pub(crate) fn with_room<T: Send>(
    work: impl FnOnce() -> Result<T, Error> + Send,
) -> Result<T, Error> {
    with_size(2 * USUAL_SIZE, |_| work())?
}
