//! Threads that take jobs in turn, so that the server's own thread is always free to read a change.

use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crossbeam_channel::{Sender, unbounded};

/// Enough for the highest tree that a parser makes, in a debug build too.
const STACK_SIZE: usize = 16 << 20;

type Job = Box<dyn FnOnce() + Send>;

/// The threads end when this is dropped and their jobs are done.
pub(crate) struct Workers(Sender<Job>);

impl Workers {
    pub(crate) fn start(count: usize) -> io::Result<Self> {
        let (sender, jobs) = unbounded::<Job>();
        for jobs in std::iter::repeat_n(jobs, count) {
            let work = move || jobs.into_iter().for_each(|job| job());
            std::thread::Builder::new().stack_size(STACK_SIZE).spawn(work)?;
        }
        Ok(Workers(sender))
    }

    pub(crate) fn run(&self, job: impl FnOnce() + Send + 'static) {
        // The threads outlive the sender, so it cannot fail.
        _ = self.0.send(Box::new(job));
    }
}

/// The result of `work`, or the message of its panic.
pub(crate) fn isolated<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let message = payload
            .downcast_ref::<&str>()
            .copied()
            .or(payload.downcast_ref::<String>().map(|it| &**it));
        format!("Tercet has met a bug of its own: {}", message.unwrap_or("a panic"))
    })
}
