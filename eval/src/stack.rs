//! Evaluation recurses, so it gets a stack of its own.

use crate::codes;
use crate::error::Error;

/// The most that one level of [`Limits::depth`](crate::Limits::depth) takes. Only what is used takes memory.
const BYTES_A_LEVEL: usize = if cfg!(debug_assertions) { 48 << 10 } else { 12 << 10 };

pub(crate) fn with_room_for<T: Send>(
    depth: u32,
    work: impl FnOnce() -> Result<T, Error> + Send,
) -> Result<T, Error> {
    let builder = std::thread::Builder::new()
        .stack_size((depth as usize).saturating_mul(BYTES_A_LEVEL).max(64 << 20));
    std::thread::scope(|scope| match builder.spawn_scoped(scope, work) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(error) => Err(Error::plain(
            codes::LIMIT,
            format!("cannot make a stack for {depth} levels: {error}"),
        )),
    })
}
