//! The state of the walk. The other files here each add the methods for some constructs.

use rustc_hash::FxHashMap;
use tercet_syntax::dart::Version;
use tercet_syntax::{Code, TextRange};

use super::cursor::{PlainType, Token};
use super::kind::BindingKind;
use super::locals::Locals;
use super::model::{Outline, Role, Selection, Site};
use super::symbols::{Ident, Symbol};
use crate::dart::names::finding::Finding;

pub(super) struct Walker<'t> {
    pub(super) outline: Outline,
    pub(super) locals: Locals,
    pub(super) context: Context,
    /// Whether to fill [`Outline::detail`].
    pub(super) is_detailed: bool,
    numbers: FxHashMap<&'t str, Symbol>,
}

/// What the enclosing constructs allow.
#[derive(Clone, Copy)]
pub(super) struct Context {
    pub(super) site: Site,
    /// The kind of the enclosing class or the like.
    pub(super) container: Option<BindingKind>,
    pub(super) is_constant: bool,
    pub(super) is_in_catch: bool,
    pub(super) is_generative_constructor: bool,
    /// The role of the types that are met.
    pub(super) type_role: Role,
    /// How many of the labels in scope are those of enclosing functions.
    pub(super) outer_labels: usize,
}

impl<'t> Walker<'t> {
    pub(super) fn new(outline: Outline, is_detailed: bool, tokens: usize) -> Self {
        let context = Context {
            site: Site::TopLevel,
            container: None,
            is_constant: false,
            is_in_catch: false,
            is_generative_constructor: false,
            type_role: Role::Type,
            outer_labels: 0,
        };
        // A file has about so many distinct names.
        let names = (tokens / 8).min(1024);
        let numbers = FxHashMap::with_capacity_and_hasher(names, Default::default());
        Walker { outline, locals: Locals::default(), context, is_detailed, numbers }
    }

    #[inline]
    pub(super) fn ident(&mut self, token: Token<'t>) -> Ident {
        self.ident_at(token.text, token.range)
    }

    pub(super) fn ident_at(&mut self, name: &'t str, range: TextRange) -> Ident {
        let symbol = *self.numbers.entry(name).or_insert_with(|| {
            self.outline.selections.push(Selection::empty());
            self.outline.symbols.push(name)
        });
        Ident { symbol, range }
    }

    pub(super) fn text(&self, ident: Ident) -> &str {
        self.outline.text(ident)
    }

    /// Runs `walk` in a context that `change` has made of this one.
    pub(super) fn within<T>(
        &mut self,
        change: impl FnOnce(&mut Context),
        walk: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = self.context;
        change(&mut self.context);
        let result = walk(self);
        self.context = outer;
        result
    }

    /// Runs `walk` in a scope that covers `range`.
    pub(super) fn scoped<T>(&mut self, range: TextRange, walk: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.locals.open(range);
        let result = walk(self);
        self.locals.close(outer);
        result
    }

    /// Whether a local `_` may be a wildcard. Where no version is stated it may be one or a name.
    pub(super) fn may_have_wildcards(&self) -> bool {
        self.outline.version.is_none_or(|version| version >= Version::new(3, 7))
    }

    pub(super) fn error(
        &mut self,
        code: Code,
        analyzer_names: &'static str,
        range: TextRange,
        message: impl Into<String>,
    ) {
        self.report(Finding::error(code, analyzer_names, range, message));
    }

    pub(super) fn report_unless_nullable(&mut self, written: PlainType, finding: Finding) {
        match written {
            PlainType::Named(start) => self.outline.unless_nullable.push((start, finding)),
            PlainType::FunctionOrRecord if self.outline.is_at_least(2, 12) => self.report(finding),
            PlainType::FunctionOrRecord => {}
        }
    }

    pub(super) fn report(&mut self, finding: Finding) {
        self.outline.findings.push(finding);
    }
}
