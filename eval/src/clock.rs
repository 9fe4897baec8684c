//! The processor time of the running thread, which does not pass while it waits for a core or for a reader of its output.

use std::time::{Duration, Instant};

pub(crate) struct Clock {
    start: Instant,
    thread_start: Option<Duration>,
}

impl Clock {
    pub(crate) fn start() -> Self {
        Clock { start: Instant::now(), thread_start: thread_time() }
    }

    /// Where the system does not tell a thread's time, all time counts.
    pub(crate) fn has_passed(&self, limit: Duration) -> bool {
        // The first is far faster to ask, and never less.
        self.start.elapsed() > limit
            && self
                .thread_start
                .zip(thread_time())
                .is_none_or(|(start, now)| now.saturating_sub(start) > limit)
    }
}

#[cfg(any(target_os = "linux", target_os = "macos"))]
fn thread_time() -> Option<Duration> {
    rustix::time::clock_gettime(rustix::time::ClockId::ThreadCPUTime).try_into().ok()
}

#[cfg(not(any(target_os = "linux", target_os = "macos")))]
fn thread_time() -> Option<Duration> {
    None
}
