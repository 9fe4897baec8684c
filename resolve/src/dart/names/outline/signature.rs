//! What a function takes, and whether a call gives that.

use rustc_hash::FxHashSet;
use smallvec::SmallVec;
use tercet_syntax::TextRange;

use super::symbols::{Ident, Symbols};
use crate::dart::names::finding::Finding;
use crate::model::codes;
use crate::model::suggest::nearest;

#[derive(Clone, Default)]
pub(in crate::dart::names) struct Signature {
    required: u32,
    /// Both required and optional.
    positional: u32,
    /// In the order of their labels, each with whether it is required.
    named: Box<[(Ident, bool)]>,
}

/// What callers write for a named parameter: `this._size` is passed as `size`.
fn label(parameter: &str) -> &str {
    parameter.strip_prefix('_').unwrap_or(parameter)
}

impl Signature {
    pub(in crate::dart::names) fn new(
        required: u32,
        positional: u32,
        mut named: Vec<(Ident, bool)>,
        symbols: &Symbols,
    ) -> Self {
        named.sort_by_key(|(name, _)| label(symbols.text(name.symbol)));
        Signature { required, positional, named: named.into() }
    }

    /// Whether nothing is wrong with a call that has these arguments.
    pub(in crate::dart::names) fn accepts<'n>(
        &self,
        symbols: &Symbols,
        positional: u32,
        named: impl Iterator<Item = &'n str>,
    ) -> bool {
        let mut given = SmallVec::<[usize; 16]>::new();
        for name in named {
            let Some(index) = self.position(symbols, name) else { return false };
            given.extend(self.named[index].1.then_some(index));
        }
        given.sort_unstable();
        given.dedup();
        (self.required..=self.positional).contains(&positional)
            && given.len() == self.named.iter().filter(|(_, is_required)| *is_required).count()
    }

    fn position(&self, symbols: &Symbols, name: &str) -> Option<usize> {
        let of = |(parameter, _): &(Ident, bool)| label(symbols.text(parameter.symbol));
        self.named.binary_search_by_key(&label(name), of).ok()
    }

    /// The named parameter that an argument called `name` is for. `symbols` are those of the function's file.
    pub(in crate::dart::names) fn parameter(&self, symbols: &Symbols, name: &str) -> Option<Ident> {
        Some(self.named[self.position(symbols, name)?].0)
    }

    pub(in crate::dart::names) fn named(&self) -> impl Iterator<Item = Ident> {
        self.named.iter().map(|&(parameter, _)| parameter)
    }

    /// Adds what is wrong with a call of `callee` to `findings`.
    pub(in crate::dart::names) fn check<'n>(
        &self,
        symbols: &Symbols,
        (callee, range): (&str, TextRange),
        positional: u32,
        named: impl Iterator<Item = (&'n str, TextRange)> + Clone,
        findings: &mut Vec<Finding>,
    ) {
        let error = |names, range, text| Finding::error(codes::DART_ARGUMENTS, names, range, text);
        let miscounted = |names, bound: &str, count: u32| {
            let bound = if self.required == self.positional { "" } else { bound };
            let noun = if count == 1 { "argument" } else { "arguments" };
            let text = format!(
                "`{callee}` takes {bound}{count} positional {noun}, and is given {positional}"
            );
            error(names, range, text)
        };
        if positional < self.required {
            let names = "not_enough_positional_arguments implicit_super_initializer_missing_arguments \
                no_default_super_constructor";
            findings.push(miscounted(names, "at least ", self.required));
        } else if positional > self.positional {
            let names = "extra_positional_arguments extra_positional_arguments_could_be_named \
                super_formal_parameter_without_associated_positional";
            findings.push(miscounted(names, "at most ", self.positional));
        }
        let label_of = |parameter: Ident| label(symbols.text(parameter.symbol));
        for (name, range) in named.clone().filter(|it| self.parameter(symbols, it.0).is_none()) {
            let names = "undefined_named_parameter super_formal_parameter_without_associated_named";
            let mut finding =
                error(names, range, format!("`{callee}` has no parameter named `{name}`"));
            let near = nearest(name, self.named().map(label_of).take(1000));
            finding.diagnostic.notes.extend(near.map(|near| format!("did you mean `{near}`?")));
            findings.push(finding);
        }
        let mut required = self.named.iter().filter(|(_, is_required)| *is_required).peekable();
        if required.peek().is_some() {
            let given: FxHashSet<_> = named.map(|(name, _)| label(name)).collect();
            let missing = required.map(|it| label_of(it.0)).filter(|name| !given.contains(name));
            let missing: Vec<_> = missing.take(8).collect();
            if !missing.is_empty() {
                let names = "missing_required_argument implicit_super_initializer_missing_arguments \
                    no_default_super_constructor";
                let text = format!("`{callee}` needs an argument for `{}`", missing.join("`, `"));
                findings.push(error(names, range, text));
            }
        }
    }
}
