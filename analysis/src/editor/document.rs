//! A file with its tree, and the ways through a tree that all languages share.

use std::path::{Path, PathBuf};

use tercet_resolve::{Resolver, Source};
use tercet_syntax::rowan::{SyntaxNode, SyntaxToken};
use tercet_syntax::{Any, AnyKind, Kind, Language, Parse, TextRange, TextSize, cue, dart, sass};

pub(super) use AnyKind::{Cue, Dart, Sass};
pub(super) use cue::SyntaxKind as C;
pub(super) use dart::SyntaxKind as D;
pub(super) use sass::SyntaxKind as S;

pub(super) type Node = SyntaxNode<Any>;
pub(super) type Token = SyntaxToken<Any>;

pub(super) struct Document {
    pub(super) path: PathBuf,
    pub(super) language: Language,
    pub(super) source: Source,
    pub(super) parse: Parse<Any>,
}

impl Document {
    pub(super) fn read(resolver: &Resolver, path: &Path) -> Option<Self> {
        let language = resolver.stated_language(path)?;
        // The file's diagnostics say why it cannot be read.
        let (source, parse) = resolver.parse(path).ok()?;
        Some(Document { path: path.to_owned(), language, source, parse })
    }

    /// The document, if its text holds `word`. Most files of a search need no tree.
    pub(super) fn with_word(resolver: &Resolver, path: &Path, word: &str) -> Option<Self> {
        text_of(resolver, path).text().contains(word).then(|| Document::read(resolver, path))?
    }

    pub(super) fn text(&self) -> &str {
        self.source.text()
    }

    pub(super) fn tokens(&self) -> impl Iterator<Item = Token> + use<> {
        self.parse.syntax().descendants_with_tokens().filter_map(|it| it.into_token())
    }

    /// The token at a cursor. Between two tokens that is the word, or else the one that is no trivia.
    pub(super) fn token_at(&self, offset: TextSize) -> Option<Token> {
        let root = self.parse.syntax();
        let offset = offset.min(root.text_range().end());
        let is_word = |it: &Token| it.text().contains(|c: char| c.is_alphanumeric() || c == '_');
        root.token_at_offset(offset).max_by_key(|it| (!it.kind().is_trivia(), is_word(it)))
    }

    /// The nodes around the text that ends at `offset`, innermost first.
    pub(super) fn nodes_before(&self, offset: TextSize) -> impl Iterator<Item = Node> + use<> {
        let root = self.parse.syntax();
        let token = root.token_at_offset(offset.min(root.text_range().end())).left_biased();
        token.and_then(|it| it.parent()).unwrap_or(root).ancestors()
    }
}

/// A file that cannot be read counts as empty. Its diagnostics say why.
pub(super) fn text_of(resolver: &Resolver, path: &Path) -> Source {
    resolver.read(path).unwrap_or_default()
}

pub(super) fn child(node: &Node, kind: AnyKind) -> Option<Node> {
    node.children().find(|it| it.kind() == kind)
}

pub(super) fn children(node: &Node, kind: AnyKind) -> impl Iterator<Item = Node> + use<> {
    node.children().filter(move |it| it.kind() == kind)
}

/// The node's own tokens of that kind, and not its children's.
pub(super) fn tokens(node: &Node, kind: AnyKind) -> impl Iterator<Item = Token> + use<> {
    node.children_with_tokens().filter_map(|it| it.into_token()).filter(move |it| it.kind() == kind)
}

pub(super) fn token(node: &Node, kind: AnyKind) -> Option<Token> {
    tokens(node, kind).next()
}

/// The text of a range, which may come from another text than this.
pub(super) fn slice(text: &str, range: TextRange) -> &str {
    text.get(std::ops::Range::<usize>::from(range)).unwrap_or_default()
}

pub(super) fn unquoted(text: &str) -> &str {
    text.trim_matches(['"', '\''])
}

/// Whether `text` has the characters of `typed` in order, in any case.
pub(super) fn matches_loosely(text: &str, typed: &str) -> bool {
    let mut rest = text.chars();
    typed.chars().all(|wanted| rest.any(|it| it.eq_ignore_ascii_case(&wanted)))
}

/// 0 if `text` is `typed`, and more for each looser match.
pub(super) fn looseness(text: &str, typed: &str) -> u8 {
    match text.get(..typed.len()) {
        _ if text == typed => 0,
        Some(start) if start == typed => 1,
        Some(start) if start.eq_ignore_ascii_case(typed) => 2,
        _ => 3,
    }
}
