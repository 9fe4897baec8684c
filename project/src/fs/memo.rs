//! Remembered values, which threads share.

use std::any::{Any, TypeId};

use std::hash::Hash;
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use rustc_hash::{FxHashMap, FxHashSet};

use super::cancellation::Cancellation;
use super::ledger::{Fact, Input, Ledger};

/// A table for each question that is asked. A type names the question, so that whoever has one needs
/// no place here for it.
#[derive(Default)]
pub struct Memos {
    /// Stops the computations that are under way.
    pub cancellation: Cancellation,
    ledger: Ledger,
    /// A list that only grows, and so can be read without a lock.
    first: OnceLock<Box<Link>>,
}

struct Link {
    question: TypeId,
    table: Box<dyn AnyTable>,
    next: OnceLock<Box<Link>>,
}

struct Table<K, V>(Mutex<FxHashMap<K, (V, Input)>>);

trait AnyTable: Any + Send + Sync {
    fn forget(&self, stale: &FxHashSet<Input>);
}

impl<K: Send + 'static, V: Send + 'static> AnyTable for Table<K, V> {
    fn forget(&self, stale: &FxHashSet<Input>) {
        self.lock().retain(|_, (_, input)| !stale.contains(input));
    }
}

impl<K, V> Table<K, V> {
    fn lock(&self) -> MutexGuard<'_, FxHashMap<K, (V, Input)>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// What a table can hold as a key or a value.
pub trait Stored: Clone + Send + 'static {}

impl<T: Clone + Send + 'static> Stored for T {}

/// What a table can be asked by: a key, or a borrowed form of one.
pub trait Key: Hash + Eq + ToOwned<Owned: Hash + Eq + Stored> {}

impl<K: Hash + Eq + ToOwned<Owned: Hash + Eq + Stored> + ?Sized> Key for K {}

impl Memos {
    /// The answer to `Question` for `key`. No lock is held while `compute` runs, so it may ask other
    /// questions. If two threads compute one answer, both get that of the first to finish.
    pub fn get_or<Question: 'static, K: Key + ?Sized, V: Stored>(
        &self,
        key: &K,
        compute: impl FnOnce() -> V,
    ) -> V {
        self.get::<Question, K, V>(key).unwrap_or_else(|| {
            let computed = self.ledger.record(compute);
            // Even if another thread's is kept, this one's reading was on the caller's behalf.
            computed.1.note();
            let mut table = self.table::<Question, K::Owned, V>().lock();
            let (value, input) = table.entry(key.to_owned()).or_insert(computed);
            input.note();
            value.clone()
        })
    }

    /// [`get_or`](Self::get_or) for an answer that many threads want at once and that takes long: the others
    /// wait for the first. So `compute` must not lead back to its own question and key.
    pub fn get_or_wait<Question: 'static, K: Key + ?Sized, V: Stored>(
        &self,
        key: &K,
        compute: impl FnOnce() -> V,
    ) -> V {
        self.get::<Question, K, V>(key).unwrap_or_else(|| {
            let turn = self.get_or::<Question, K, Arc<Mutex<()>>>(key, Arc::default);
            let _held = turn.lock().unwrap_or_else(PoisonError::into_inner);
            self.get_or::<Question, K, V>(key, compute)
        })
    }

    /// [`get_or_wait`](Self::get_or_wait) for a search of the whole project.
    pub fn search<Question: 'static, K: Key + ?Sized, V: Stored>(
        &self,
        key: &K,
        compute: impl FnOnce() -> V,
    ) -> V {
        self.get_or_wait::<Question, K, V>(key, || {
            Input::SEARCH.note();
            compute()
        })
    }

    /// Tells whether nothing but a [`search`](Self::search) has read a file.
    pub fn only_searched(&self) -> impl Fn(&Path) -> bool + use<> {
        let inputs = self.ledger.only_searched();
        move |path| inputs.contains(&Fact::Contents.about(path))
    }

    /// The answer to `Question` for `key`, if it is remembered.
    pub fn get<Question: 'static, K: Key + ?Sized, V: Stored>(&self, key: &K) -> Option<V> {
        self.cancellation.stop_if_requested();
        let table = self.table::<Question, K::Owned, V>().lock();
        let (value, input) = table.get(key)?;
        input.note();
        Some(value.clone())
    }

    /// Runs `compute` for answers that stand or fall together. Another thread sees all or none, and an
    /// answer that is there already is replaced only if `replaces` says so.
    pub fn put<Question: 'static, K: Hash + Eq + Stored, V: Stored, T>(
        &self,
        replaces: bool,
        compute: impl FnOnce() -> (Vec<(K, V)>, T),
    ) -> T {
        let ((answers, result), input) = self.ledger.record(compute);
        input.note();
        let mut table = self.table::<Question, K, V>().lock();
        for (key, value) in answers {
            if replaces || !table.contains_key(&key) {
                table.insert(key, (value, input));
            }
        }
        result
    }

    /// Every answer to `Question`, in no order.
    pub fn all<Question: 'static, K: Stored, V: Stored>(&self) -> Vec<(K, V)> {
        let table = self.table::<Question, K, V>().lock();
        table.iter().map(|(key, (value, _))| (key.clone(), value.clone())).collect()
    }

    /// Forgets all that came from the `stale` facts, and gives the keys that `Question` loses.
    pub(super) fn forget<Question: 'static, K: Stored, V: Stored>(
        &mut self,
        mut stale: FxHashSet<Input>,
    ) -> Vec<K> {
        self.ledger.expire(&mut stale);
        let table = self.table::<Question, K, V>().lock();
        let lost = table.iter().filter(|(_, (_, input))| stale.contains(input));
        let lost = lost.map(|(key, _)| key.clone()).collect();
        drop(table);
        let links = std::iter::successors(self.first.get(), |link| link.next.get());
        links.for_each(|link| link.table.forget(&stale));
        lost
    }

    fn table<Question: 'static, K: Stored, V: Stored>(&self) -> &Table<K, V> {
        let question = TypeId::of::<(Question, K, V)>();
        let mut slot = &self.first;
        loop {
            let link = slot.get_or_init(|| {
                let table = Box::new(Table::<K, V>(Mutex::default()));
                Box::new(Link { question, table, next: OnceLock::new() })
            });
            if link.question == question
                && let Some(table) = (&*link.table as &dyn Any).downcast_ref()
            {
                return table;
            }
            slot = &link.next;
        }
    }
}
