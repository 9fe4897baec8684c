//! Finds the arms of a long disjunction that an atom can meet, without a look at each:
//!
//! ```text
//! "b" & ("a" | "b" | "c" | =~"^x")        only "b" and =~"^x" are left to be filtered
//! ```

use std::ptr;

use rustc_hash::FxHashMap;

use crate::ir::Expr;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Arms, Val, literal};

/// Fewer arms are gone through faster than a table is made.
const FEWEST_INDEXED: usize = 32;

/// A table for each long disjunction that has met an atom, by its address.
#[derive(Default)]
pub(in crate::unify) struct Enums<'e>(FxHashMap<*const (Expr, bool), Index<'e>>);

#[derive(Default)]
struct Index<'e> {
    by_atom: FxHashMap<Key<'e>, Vec<u32>>,
    others: Vec<u32>,
}

#[derive(PartialEq, Eq, Hash)]
enum Key<'e> {
    String(&'e str),
    Integer(i64),
}

impl<'e> Key<'e> {
    fn of(atom: Val<'e>) -> Option<Self> {
        match atom {
            Val::String(text) => Some(Key::String(text)),
            Val::Number(number) => number.to_i64().map(Key::Integer),
            _ => None,
        }
    }
}

impl<'e> Index<'e> {
    fn new(arms: &'e [(Expr, bool)]) -> Self {
        let mut index = Index::default();
        for ((arm, _), number) in arms.iter().zip(0..) {
            match literal(arm).and_then(Key::of) {
                Some(key) => index.by_atom.entry(key).or_default().push(number),
                None => index.others.push(number),
            }
        }
        index
    }
}

impl<'e> Evaluator<'e> {
    /// The arms, in order, that are no other atom than `atom`. With `None`, any may be.
    pub(in crate::unify) fn arms_for_atom(
        &self,
        arms: Arms<'e>,
        atom: Option<Val<'e>>,
    ) -> Option<Vec<u32>> {
        let Arms::Written(arms) = arms else { return None };
        let key = atom.filter(|_| arms.len() >= FEWEST_INDEXED).and_then(Key::of)?;
        let mut enums = self.enums.borrow_mut();
        let index = enums.0.entry(ptr::from_ref(&arms[0])).or_insert_with(|| Index::new(arms));
        let mut found =
            [index.by_atom.get(&key).map_or(&[][..], Vec::as_slice), &index.others].concat();
        found.sort_unstable();
        Some(found)
    }
}
