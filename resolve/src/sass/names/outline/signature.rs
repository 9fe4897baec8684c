//! Whether a call's arguments fit its callee's parameters.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use tercet_syntax::{Diagnostic, SmolStr, TextRange};

use super::name::{Name, Reference};
use crate::model::codes;
use crate::model::suggest::nearest;

#[derive(Default)]
pub(in crate::sass::names) struct Signature {
    /// In order, each with where it is declared.
    parameters: IndexMap<SmolStr, TextRange, FxBuildHasher>,
    /// The positions of those with no default.
    required: Vec<usize>,
    pub(in crate::sass::names) rest: Rest,
    /// How many further arguments a built-in fails without, as `math.max` does without any.
    pub(in crate::sass::names) least_rest: usize,
}

/// The further arguments that a last parameter `$rest...` takes.
#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::sass::names) enum Rest {
    #[default]
    None,
    Positional,
    Any,
}

#[derive(Default)]
pub(in crate::sass::names) struct Arguments {
    pub(in crate::sass::names) positional: usize,
    pub(in crate::sass::names) named: Vec<Name>,
    /// Whether a `$list...` may bring any more.
    pub(in crate::sass::names) has_rest: bool,
}

#[derive(Clone, Copy)]
pub(in crate::sass::names) enum Misfit<'a> {
    Unknown(&'a Name),
    Twice(&'a Name),
    TooMany,
    TooFew,
    /// By its position.
    Missing(usize),
}

impl Signature {
    pub(in crate::sass::names) fn push(
        &mut self,
        key: SmolStr,
        range: TextRange,
        is_optional: bool,
    ) {
        let (position, earlier) = self.parameters.insert_full(key, range);
        self.required.extend((!is_optional && earlier.is_none()).then_some(position));
    }

    /// Where the parameter that the keyword `name` sets is declared.
    pub(in crate::sass::names) fn declaration(&self, name: &Name) -> Option<TextRange> {
        self.parameters.get(&name.key.text).copied()
    }

    /// How far it is from taking as many `arguments`, by which the overload that was meant is chosen.
    pub(in crate::sass::names) fn distance(&self, arguments: &Arguments) -> usize {
        self.parameters.len().abs_diff(arguments.positional + arguments.named.len())
    }

    /// It takes time by the number of arguments, however many the parameters are.
    pub(in crate::sass::names) fn misfit<'a>(
        &self,
        arguments: &'a Arguments,
    ) -> Option<Misfit<'a>> {
        let mut set = Vec::new();
        for name in &arguments.named {
            match self.parameters.get_index_of(&name.key.text) {
                Some(position) if position < arguments.positional => {
                    return Some(Misfit::Twice(name));
                }
                Some(position) => set.push(position),
                None if self.rest == Rest::Any => {}
                None => return Some(Misfit::Unknown(name)),
            }
        }
        if self.rest == Rest::None && arguments.positional > self.parameters.len() {
            return Some(Misfit::TooMany);
        }
        set.sort_unstable();
        let left = &self.required[self.required.partition_point(|&it| it < arguments.positional)..];
        let missing = left.iter().find(|position| set.binary_search(position).is_err());
        let has_too_few =
            self.least_rest > 0 && arguments.positional < self.parameters.len() + self.least_rest;
        let misfit = missing.map(|&position| Misfit::Missing(position));
        misfit.or(has_too_few.then_some(Misfit::TooFew)).filter(|_| !arguments.has_rest)
    }

    pub(in crate::sass::names) fn explain(
        &self,
        misfit: Misfit,
        callee: &Reference,
        arguments: &Arguments,
    ) -> Diagnostic {
        const MOST_LISTED: usize = 12;
        let error =
            |range, message: String| Diagnostic::error(codes::SASS_ARGUMENTS, range, message);
        let names = || self.parameters.keys().map(SmolStr::as_str);
        let found = match misfit {
            Misfit::Unknown(name) => {
                let found = error(name.range, format!("`{callee}` has no parameter `{name}`"));
                if let Some(near) = nearest(&name.key.text, names().take(10 * MOST_LISTED)) {
                    return found.with_note(format!("did you mean `${near}`?"));
                }
                found
            }
            Misfit::Twice(name) => {
                error(name.range, format!("`{name}` is passed both by position and by name"))
            }
            Misfit::TooMany => {
                let most = counted(self.parameters.len());
                let passed = arguments.positional;
                error(callee.range(), format!("`{callee}` takes {most}, and is passed {passed}"))
            }
            Misfit::TooFew => {
                let least = counted(self.parameters.len() + self.least_rest);
                error(callee.range(), format!("`{callee}` needs at least {least}"))
            }
            Misfit::Missing(position) => {
                let name = self.parameters.get_index(position).map_or("", |(name, _)| name);
                error(callee.range(), format!("`{callee}` needs the argument `${name}`"))
            }
        };
        if !(1..=MOST_LISTED).contains(&self.parameters.len()) {
            return found;
        }
        let listed: Vec<_> = names().map(|name| format!("${name}")).collect();
        let rest = if self.rest == Rest::None { "" } else { ", ..." };
        found.with_note(format!("its parameters are `({}{rest})`", listed.join(", ")))
    }
}

fn counted(arguments: usize) -> String {
    match arguments {
        0 => "no arguments".to_owned(),
        1 => "1 argument".to_owned(),
        count => format!("{count} arguments"),
    }
}
