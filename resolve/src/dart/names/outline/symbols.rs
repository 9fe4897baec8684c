//! A file's distinct names, kept in one string.

use tercet_syntax::TextRange;

/// The name of an unnamed constructor. It is a reserved word, so nothing else has it.
pub(in crate::dart::names) const UNNAMED: &str = "new";

pub(in crate::dart::names) fn is_private(name: &str) -> bool {
    name.starts_with('_')
}

/// A name's number within its file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(in crate::dart::names) struct Symbol(u32);

impl Symbol {
    pub(in crate::dart::names) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A name at a place. An implied name, such as that of an unnamed constructor, has the range of what implies it.
#[derive(Clone, Copy, Debug)]
pub(in crate::dart::names) struct Ident {
    pub(in crate::dart::names) symbol: Symbol,
    pub(in crate::dart::names) range: TextRange,
}

#[derive(Default)]
pub(in crate::dart::names) struct Symbols {
    text: String,
    ends: Vec<u32>,
}

impl Symbols {
    pub(in crate::dart::names) fn push(&mut self, name: &str) -> Symbol {
        self.text.push_str(name);
        self.ends.push(self.text.len() as u32);
        Symbol(self.ends.len() as u32 - 1)
    }

    #[inline]
    pub(in crate::dart::names) fn text(&self, symbol: Symbol) -> &str {
        let start = symbol.index().checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[start as usize..self.ends[symbol.index()] as usize]
    }

    pub(in crate::dart::names) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(in crate::dart::names) fn all(&self) -> impl Iterator<Item = &str> {
        (0..self.ends.len() as u32).map(|number| self.text(Symbol(number)))
    }

    pub(super) fn shrink(&mut self) {
        self.text.shrink_to_fit();
        self.ends.shrink_to_fit();
    }
}
