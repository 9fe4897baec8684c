//! Keeps a reader from making more values than memory can hold.

use tercet_syntax::TextRange;

use super::tree::{Read, past_limit, range};

/// About what a value takes while it is read, and once it is lowered.
const BYTES_A_VALUE: u64 = 512;

/// How many more values may be made.
#[derive(Clone, Copy)]
pub(super) struct Allowance {
    left: u64,
    whole: u64,
}

impl Allowance {
    pub(super) fn of(memory: u64) -> Self {
        let whole = memory / BYTES_A_VALUE;
        Allowance { left: whole, whole }
    }

    /// All the values made so far have been freed, but for `kept` of them.
    pub(super) fn renew(&mut self, kept: usize) {
        self.left = self.left.max(self.whole.saturating_sub(kept as u64));
    }

    /// Says whether there is room for `count` values.
    pub(super) fn take(&mut self, count: usize) -> bool {
        self.left.checked_sub(count as u64).map(|left| self.left = left).is_some()
    }

    pub(super) fn take_one(&mut self, place: TextRange) -> Read<()> {
        if self.take(1) {
            Ok(())
        } else {
            past_limit(place, "the data has more values than the limit on memory allows")
        }
    }

    /// For a parser that cannot be stopped halfway: takes one for each of the places where a value may begin.
    pub(super) fn take_all(&mut self, mut offsets: impl Iterator<Item = usize>) -> Read<()> {
        offsets.try_for_each(|at| self.take_one(range(at..at)))
    }
}
