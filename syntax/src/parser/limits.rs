//! The bound on a tree's height.
//!
//! The grammars recurse, and rowan drops and compares trees recursively. [`MAX_LINKS`] and each grammar's
//! `MAX_DEPTH` are set so that a debug build stays within a 2 MiB stack; `tests/tests/all/limits.rs` holds them to that.

use super::{Marker, Parser, TokenSource};
use crate::grammar::ParserKind;
use crate::{Diagnostic, codes};

/// How many times nodes may be wrapped along one path down the tree. `.f()` is two links.
const MAX_LINKS: u32 = 2400;

#[derive(Default)]
pub(super) struct Nesting {
    depth: u32,
    /// The most links on any path through what the innermost open chain holds so far.
    pub(super) links: u32,
}

impl<K: ParserKind, Source: TokenSource<Kind = K>, State> Parser<'_, Source, State> {
    /// Runs a production that can contain itself.
    #[inline(always)]
    pub(crate) fn nested<T: Default>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> T {
        if self.nesting.depth >= K::MAX_DEPTH {
            self.halt("the code is nested too deeply");
            return T::default();
        }
        self.nesting.depth += 1;
        let result = parse(self);
        self.nesting.depth -= 1;
        result
    }

    /// Runs a production that grows the tree by a loop, with [`Self::link`], not by recursion.
    #[inline(always)]
    pub(crate) fn chain<T>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> T {
        let beside = std::mem::take(&mut self.nesting.links);
        let result = parse(self);
        self.nesting.links = self.nesting.links.max(beside);
        result
    }

    /// Wraps a chain once more, as `.b` wraps `a`.
    #[inline]
    pub(crate) fn link(&mut self, marker: Marker, kind: K) {
        if self.nesting.links >= MAX_LINKS {
            return self.halt("the chain has too many links");
        }
        self.nesting.links += 1;
        self.finish(marker, kind);
    }

    /// Puts the rest of the text in one error node. Every loop then ends, at `EOF`, in silence.
    #[cold]
    fn halt(&mut self, message: &str) {
        let diagnostic = Diagnostic::error(codes::NESTING_LIMIT, self.range(), message);
        self.report(diagnostic.with_note("the rest of the file is not checked"));
        self.errors.halted = true;
        let rest = self.start();
        while !self.at(K::EOF) {
            self.bump_any();
        }
        self.finish(rest, K::ERROR);
    }
}
