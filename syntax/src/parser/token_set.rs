//! Sets of token kinds, for lookahead and recovery.

use std::marker::PhantomData;

use crate::grammar::ParserKind;

/// A bit for each kind of token. Each language builds its sets with `TokenSet::of`.
#[derive(Clone, Copy)]
pub(crate) struct TokenSet<K>([u64; 4], PhantomData<K>);

impl<K: ParserKind> TokenSet<K> {
    pub(crate) const EMPTY: Self = TokenSet([0; 4], PhantomData);

    pub(crate) const fn with_index(mut self, index: u16) -> Self {
        self.0[index as usize / 64] |= 1 << (index % 64);
        self
    }

    pub(crate) const fn union(self, other: Self) -> Self {
        let (a, b) = (self.0, other.0);
        TokenSet([a[0] | b[0], a[1] | b[1], a[2] | b[2], a[3] | b[3]], PhantomData)
    }

    #[inline(always)]
    pub(crate) fn contains(&self, kind: K) -> bool {
        let index = kind.index();
        self.0[usize::from(index / 64) % 4] & (1 << (index % 64)) != 0
    }
}
