//! Records what each remembered value was worked out from, so that a change forgets only those.
//!
//! While a value is computed, every question to the file system and every other remembered value that
//! it uses is noted as an [`Input`]. The value then becomes an input itself:
//!
//! ```text
//! #1 the pubspec of /p      <- the entry /p/pubspec.yaml, its contents
//! #2 the imports of a.dart  <- #1, the contents of a.dart, the entry /p/lib/b.dart
//! ```
//!
//! A value is logged after all its inputs, so one pass finds all that a change reaches. The notes are
//! kept by thread: a computation must not hand work to other threads.

use std::cell::RefCell;
use std::hash::BuildHasher;
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use rustc_hash::{FxBuildHasher, FxHashSet};

/// A remembered value's number, or the hash of a [`Fact`]. A collision only forgets too much.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Input(u64);

/// What can be asked about a path.
#[derive(Clone, Copy, Hash)]
pub(super) enum Fact {
    /// A file's bytes, or where a link leads.
    Contents,
    /// Whether it is there, and its type.
    Entry,
    /// All the entries of a directory.
    Listing,
}

impl Fact {
    pub(super) fn about(self, path: &Path) -> Input {
        Input(FxBuildHasher.hash_one((self, path.as_os_str())))
    }
}

thread_local! {
    /// The inputs of each computation that is under way, innermost last.
    static UNDER_WAY: RefCell<Vec<Vec<Input>>> = const { RefCell::new(Vec::new()) };
}

impl Input {
    /// Noted by a search of the whole project, which reads much that the caller has not asked about.
    pub(super) const SEARCH: Input = Input(u64::MAX);

    /// Notes that the innermost computation under way has used this.
    pub(super) fn note(self) {
        UNDER_WAY.with_borrow_mut(|all| {
            if let Some(inputs) = all.last_mut().filter(|inputs| inputs.last() != Some(&self)) {
                inputs.push(self);
            }
        });
    }
}

#[derive(Default)]
pub(super) struct Ledger(Mutex<Log>);

#[derive(Default)]
struct Log {
    values: Vec<(Input, Box<[Input]>)>,
    next: u64,
}

/// Ends a computation's notes, even if a caller's file system or importer panics.
struct Notes;

impl Drop for Notes {
    fn drop(&mut self) {
        UNDER_WAY.with_borrow_mut(Vec::pop);
    }
}

impl Ledger {
    /// Runs `compute`, and gives the input that stands for its value.
    pub(super) fn record<T>(&self, compute: impl FnOnce() -> T) -> (T, Input) {
        UNDER_WAY.with_borrow_mut(|all| all.push(Vec::new()));
        let _notes = Notes;
        let value = compute();
        let mut inputs =
            UNDER_WAY.with_borrow_mut(|all| all.last_mut().map(std::mem::take)).unwrap_or_default();
        inputs.sort_unstable();
        inputs.dedup();
        let inputs = inputs.into_boxed_slice();
        let mut log = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let own = Input(log.next);
        log.next += 1;
        log.values.push((own, inputs));
        (value, own)
    }

    /// The inputs that went into no value but searches and what only those have used.
    pub(super) fn only_searched(&self) -> FxHashSet<Input> {
        let (mut searched, mut asked) = (FxHashSet::default(), FxHashSet::default());
        let log = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        for (own, inputs) in log.values.iter().rev() {
            let is_search = inputs.last() == Some(&Input::SEARCH)
                || searched.contains(own) && !asked.contains(own);
            if is_search { &mut searched } else { &mut asked }.extend(inputs.iter().copied());
        }
        &searched - &asked
    }

    /// Adds to `stale` each value that came from one in it, and takes those off the log.
    pub(super) fn expire(&mut self, stale: &mut FxHashSet<Input>) {
        let log = self.0.get_mut().unwrap_or_else(PoisonError::into_inner);
        log.values.retain(|(own, inputs)| {
            let is_stale = inputs.iter().any(|input| stale.contains(input));
            if is_stale {
                stale.insert(*own);
            }
            !is_stale
        });
    }
}
