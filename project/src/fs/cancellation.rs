//! Stops the questions that are running when their files are about to change.
//!
//! A question stops by unwinding, as in salsa, so that no code between here and its asker handles the case. A value
//! is remembered only when it is complete, so a stopped question leaves nothing half made.

use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, Ordering};

/// The answer to a question whose files have changed. Ask it again of a newer snapshot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cancelled;

impl fmt::Display for Cancelled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the files changed before the answer was ready")
    }
}

impl std::error::Error for Cancelled {}

impl Cancelled {
    /// Runs `question`, which may be cancelled. A real panic is passed on.
    pub fn catch<T>(question: impl FnOnce() -> T) -> Result<T, Cancelled> {
        catch_unwind(AssertUnwindSafe(question)).map_err(|payload| {
            payload.downcast().map_or_else(|panic| resume_unwind(panic), |cancelled| *cancelled)
        })
    }
}

/// Whether running questions are to stop. Each looks whenever it uses a file or a remembered value.
#[derive(Default)]
pub struct Cancellation(AtomicBool);

impl Cancellation {
    /// Makes each question stop. All of them must run within [`Cancelled::catch`].
    pub fn request(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Lets new questions run. The exclusive borrow shows that the old ones have stopped.
    pub fn withdraw(&mut self) {
        *self.0.get_mut() = false;
    }

    /// Whether questions are to stop.
    pub fn is_requested(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    pub(super) fn stop_if_requested(&self) {
        if self.is_requested() {
            // Unlike `panic!`, this runs no hook and so prints nothing.
            resume_unwind(Box::new(Cancelled));
        }
    }
}
