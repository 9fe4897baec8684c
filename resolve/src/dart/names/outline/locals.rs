//! The local names that are in scope. A lookup takes one step, however deep the scopes.

use tercet_syntax::TextRange;

use super::kind::BindingKind;
use super::signature::Signature;
use super::symbols::{Ident, Symbol};

bitflags::bitflags! {
    #[derive(Clone, Copy, Default)]
    pub(super) struct Traits: u16 {
        /// It is in scope, but its declaration has not been passed.
        const PENDING = 1;
        /// It has a value, and can have no other.
        const FIXED = 1 << 1;
        const CONST = 1 << 2;
        const READ = 1 << 3;
        /// `this.x` or `super.x`, which only the initializers see.
        const INITIALIZING = 1 << 4;
        /// The type parameter of a class or the like.
        const OF_CLASS = 1 << 5;
        /// A variable of a `case`.
        const MATCHED = 1 << 6;
        /// It is never reported as unused.
        const EXEMPT = 1 << 7;
        const EXCEPTION = 1 << 8;
        const STACK_TRACE = 1 << 9;
        /// A label of a loop or a switch.
        const CONTINUABLE = 1 << 10;
        const CASE_LABEL = 1 << 11;
        /// A variable that only some of the cases of one body declare.
        const PARTIAL = 1 << 12;
    }
}

pub(super) struct Local {
    pub(super) name: Ident,
    pub(super) kind: BindingKind,
    pub(super) traits: Traits,
    pub(super) scope: TextRange,
    /// The local that stands for this one too, such as the first `a` in `[var a] || (var a,)`.
    pub(super) joined: Option<usize>,
    pub(super) function: Option<Box<(Signature, TextRange)>>,
}

#[derive(Default)]
pub(super) struct Locals {
    /// All of the file's.
    pub(super) all: Vec<Local>,
    /// The variables of each pattern declaration, of which one use is enough.
    pub(super) groups: Vec<std::ops::Range<usize>>,
    /// The labels in scope, innermost last.
    pub(super) labels: Vec<usize>,
    /// The locals in scope, innermost last, each with the position here of the one that it shadows.
    bound: Vec<(usize, Option<u32>)>,
    /// For each symbol, its innermost position in `bound`.
    innermost: Vec<Option<u32>>,
    scope: Scope,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Scope {
    first: usize,
    range: TextRange,
}

impl Locals {
    /// Gives the scope to pass to [`close`](Self::close).
    pub(super) fn open(&mut self, range: TextRange) -> Scope {
        std::mem::replace(&mut self.scope, Scope { first: self.bound.len(), range })
    }

    pub(super) fn close(&mut self, outer: Scope) {
        for (local, shadowed) in self.bound.drain(self.scope.first..).rev() {
            self.innermost[self.all[local].name.symbol.index()] = shadowed;
        }
        self.scope = outer;
    }

    /// Makes a local that is not yet in scope.
    pub(super) fn add(&mut self, name: Ident, kind: BindingKind, traits: Traits) -> usize {
        let scope = self.scope.range;
        self.all.push(Local { name, kind, traits, scope, joined: None, function: None });
        self.all.len() - 1
    }

    /// Brings `local` into scope, unless this scope has its name already. It then gives that other local.
    pub(super) fn bind(&mut self, local: usize) -> Option<usize> {
        let symbol = self.all[local].name.symbol.index();
        if self.innermost.len() <= symbol {
            self.innermost.resize(symbol + 1, None);
        }
        let shadowed = self.innermost[symbol];
        if let Some(position) = shadowed.filter(|&it| it as usize >= self.scope.first) {
            return Some(self.bound[position as usize].0);
        }
        self.innermost[symbol] = Some(self.bound.len() as u32);
        self.bound.push((local, shadowed));
        None
    }

    /// The locals in scope that have this name, innermost first.
    pub(super) fn named(&self, symbol: Symbol) -> impl Iterator<Item = usize> {
        let innermost = self.innermost.get(symbol.index()).copied().flatten();
        let positions = std::iter::successors(innermost, |&it| self.bound[it as usize].1);
        positions.map(|position| self.bound[position as usize].0)
    }

    /// The local that is declared at `name`. A block declares its own in source order, before it is walked.
    pub(super) fn declared_at(&self, name: Ident) -> Option<usize> {
        self.named(name.symbol).next().filter(|&local| self.all[local].name.range == name.range)
    }

    pub(super) fn is_read(&self, local: usize) -> bool {
        let mut joined = std::iter::successors(Some(local), |&it| self.all[it].joined);
        joined.any(|it| self.all[it].traits.contains(Traits::READ))
    }
}
