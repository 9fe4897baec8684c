//! A list that only grows, in an arena.

use std::cell::Cell;

use bumpalo::Bump;

/// It can grow while it is being read, as a vertex's parts do when evaluation comes back to the vertex.
pub(super) struct ArenaVec<'e, T> {
    slots: Cell<&'e [Cell<T>]>,
    length: Cell<usize>,
}

impl<T> Default for ArenaVec<'_, T> {
    fn default() -> Self {
        ArenaVec { slots: Cell::new(&[]), length: Cell::new(0) }
    }
}

impl<'e, T: Copy> ArenaVec<'e, T> {
    pub(super) fn len(&self) -> usize {
        self.length.get()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub(super) fn get(&self, index: usize) -> Option<T> {
        self.filled().get(index).map(Cell::get)
    }

    /// The items that it has now.
    pub(super) fn iter(&self) -> Items<'e, T> {
        Items(self.filled().iter())
    }

    pub(super) fn push(&self, arena: &'e Bump, item: T) {
        self.push_expecting(arena, item, 1);
    }

    /// If it must grow, it makes room for `expected` items, `item` among them.
    #[inline]
    pub(super) fn push_expecting(&self, arena: &'e Bump, item: T, expected: usize) {
        let length = self.len();
        match self.slots.get().get(length) {
            Some(slot) => slot.set(item),
            None => self.grow(arena, item, length + expected.max(length).max(1)),
        }
        self.length.set(length + 1);
    }

    /// The new slots hold `item`.
    fn grow(&self, arena: &'e Bump, item: T, capacity: usize) {
        let filled = self.filled();
        let slot = |index| Cell::new(filled.get(index).map_or(item, Cell::get));
        self.slots.set(arena.alloc_slice_fill_with(capacity, slot));
    }

    /// A list with the same items. Neither sees what is pushed on the other.
    pub(super) fn fork(&self) -> Self {
        ArenaVec { slots: Cell::new(self.filled()), length: self.length.clone() }
    }

    fn filled(&self) -> &'e [Cell<T>] {
        &self.slots.get()[..self.len()]
    }
}

pub(in crate::unify) struct Items<'e, T>(std::slice::Iter<'e, Cell<T>>);

impl<T> Default for Items<'_, T> {
    fn default() -> Self {
        Items(Default::default())
    }
}

impl<T: Copy> Iterator for Items<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.0.next().map(Cell::get)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<T: Copy> ExactSizeIterator for Items<'_, T> {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fork_and_an_iterator_do_not_see_later_items() {
        let (arena, list) = (Bump::new(), ArenaVec::default());
        list.push_expecting(&arena, 1, 4);
        let (fork, items) = (list.fork(), list.iter());
        list.push(&arena, 2);
        fork.push(&arena, 3);
        assert_eq!(Vec::from_iter(items), [1]);
        assert_eq!(Vec::from_iter(list.iter()), [1, 2]);
        assert_eq!(Vec::from_iter(fork.iter()), [1, 3]);
    }
}
