//! What can be written at a cursor.
//!
//! The text there is seldom valid, so what is being written is read from the line, and only the scopes from the tree.

mod cue;
mod dart;
mod paths;
mod sass;

use std::collections::HashSet;
use std::path::Path;

use tercet_resolve::Resolver;
use tercet_syntax::{Kind, Language, SmolStr, TextRange, TextSize};

use super::document::{
    C, Cue, D, Dart, Document, Node, S, Sass, looseness, matches_loosely, slice,
};
use super::symbols::{Symbol, SymbolKind};
use crate::{Cancelled, Snapshot};

const MOST_ITEMS: usize = 200;

/// One thing that can be written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Completion {
    /// What to write.
    pub text: SmolStr,
    /// What it is.
    pub kind: SymbolKind,
}

/// The things that can be written in place of what has been typed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Completions {
    /// What has been typed of the name. It ends at the cursor.
    pub range: TextRange,
    /// The best match first, and of equal matches the nearest.
    pub items: Vec<Completion>,
    /// Whether there were too many, so that more may show as more is typed.
    pub is_cut_short: bool,
}

impl Completion {
    fn new(text: impl Into<SmolStr>, kind: SymbolKind) -> Self {
        Completion { text: text.into(), kind }
    }

    fn of(symbol: &Symbol) -> Self {
        Completion::new(symbol.name.clone(), symbol.kind)
    }
}

/// The name that is being written.
struct Cursor<'c> {
    resolver: &'c Resolver,
    document: &'c Document,
    offset: TextSize,
    /// The start of the name, up to the cursor.
    typed: &'c str,
    /// The line up to that.
    before: &'c str,
    /// The `a` and `b` of `a.b.c`. One that is no name, such as a call, is empty.
    qualifiers: Vec<&'c str>,
}

impl Cursor<'_> {
    /// Innermost first.
    fn nodes(&self) -> impl Iterator<Item = Node> + use<> {
        self.document.nodes_before(self.offset)
    }

    /// Whether `range` is the name that is being written, which the parser may have taken for a declaration.
    fn is_at(&self, range: TextRange) -> bool {
        range.contains_inclusive(self.offset)
    }
}

impl Snapshot {
    /// The names, members or import paths that can be written at `offset`.
    pub fn completions(&self, path: &Path, offset: TextSize) -> Result<Completions, Cancelled> {
        self.ask(|resolver| {
            let Some(document) = Document::read(resolver, path) else {
                return Completions::default();
            };
            let (typed, mut items) = candidates(resolver, &document, offset);
            let mut seen = HashSet::new();
            items.retain(|it| matches_loosely(&it.text, typed) && seen.insert(it.text.clone()));
            items.sort_by_key(|it| looseness(&it.text, typed));
            let is_cut_short = items.len() > MOST_ITEMS;
            items.truncate(MOST_ITEMS);
            Completions {
                range: TextRange::new(offset - TextSize::of(typed), offset),
                items,
                is_cut_short,
            }
        })
    }
}

fn candidates<'d>(
    resolver: &'d Resolver,
    document: &'d Document,
    offset: TextSize,
) -> (&'d str, Vec<Completion>) {
    let up_to_cursor = slice(document.text(), TextRange::up_to(offset));
    let line = up_to_cursor.rsplit(['\n', '\r']).next().unwrap_or_default();
    if let Some(written) = paths::written(document.language, up_to_cursor, line) {
        return paths::complete(resolver, document, written);
    }
    if is_in_prose(document, offset) {
        return ("", Vec::new());
    }
    let signs = match document.language {
        Language::Dart => "_$",
        Language::Cue => "_$#",
        _ => "_-",
    };
    let word_at_end = |text: &'d str| {
        let mut start =
            text.trim_end_matches(|c: char| c.is_alphanumeric() || signs.contains(c)).len();
        // The `$` starts a Sass variable, and a `-` before that is a minus.
        start -= usize::from(text[..start].ends_with('$'));
        text.split_at(start)
    };
    let (before, mut typed) = word_at_end(line);
    if document.language == Language::Dart
        && document.nodes_before(offset).take(2).any(|it| it.kind() == Dart(D::INTERPOLATION))
    {
        typed = typed.rsplit('$').next().unwrap_or(typed);
    }
    let (mut rest, mut qualifiers) = (before, Vec::new());
    while let Some(receiver) = rest.strip_suffix('.').filter(|it| !it.ends_with("..")) {
        let qualifier;
        (rest, qualifier) = word_at_end(receiver);
        qualifiers.push(qualifier);
    }
    qualifiers.reverse();
    let cursor = Cursor { resolver, document, offset, typed, before, qualifiers };
    let items = match document.language {
        Language::Dart => dart::complete(&cursor),
        Language::Cue => cue::complete(&cursor),
        Language::Css => Vec::new(),
        _ => sass::complete(&cursor),
    };
    (typed, items)
}

/// Whether the cursor is in a comment or a string.
fn is_in_prose(document: &Document, offset: TextSize) -> bool {
    let root = document.parse.syntax();
    let token = root.token_at_offset(offset.min(root.text_range().end())).left_biased();
    token.is_some_and(|token| match token.kind() {
        Dart(D::STRING_TEXT) | Sass(S::STRING_TEXT) | Cue(C::STRING_TEXT) => true,
        Dart(D::STRING) | Sass(S::STRING) | Cue(C::STRING) => offset < token.text_range().end(),
        kind => kind.is_comment(),
    })
}
