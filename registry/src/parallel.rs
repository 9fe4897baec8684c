//! Work that mostly waits for a network, and so wants more threads than there are cores.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};
use std::thread;

/// The parser recurses, and is bounded for a stack of the main thread's size.
const STACK_SIZE: usize = 8 << 20;

/// The results of `work` in the order of `items`, with at most `jobs` under way at a time.
pub(crate) fn map<T: Sync, R: Send + Sync>(
    jobs: usize,
    items: &[T],
    work: impl Fn(&T) -> R + Sync,
) -> Vec<R> {
    let results: Vec<_> = items.iter().map(|_| OnceLock::new()).collect();
    let next = AtomicUsize::new(0);
    let drain = || {
        loop {
            let index = next.fetch_add(1, Ordering::Relaxed);
            let Some(item) = items.get(index) else { break };
            results[index].get_or_init(|| work(item));
        }
    };
    thread::scope(|scope| {
        for _ in 1..jobs.min(items.len()) {
            // If a thread cannot start, the others do its share.
            _ = thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, drain);
        }
        drain();
    });
    results.into_iter().filter_map(OnceLock::into_inner).collect()
}

/// A panic in another thread ends the run anyway, so poison is ignored.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Values that are computed once for each key. A thread that asks meanwhile waits.
pub(crate) struct Memo<K, V>(Mutex<BTreeMap<K, Arc<OnceLock<V>>>>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Memo(Mutex::default())
    }
}

impl<K: Ord + Clone, V: Clone> Memo<K, V> {
    pub(crate) fn get(&self, key: &K, compute: impl FnOnce() -> V) -> V {
        let cell = lock(&self.0).entry(key.clone()).or_default().clone();
        cell.get_or_init(compute).clone()
    }
}
