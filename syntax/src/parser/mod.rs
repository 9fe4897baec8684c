//! The parser core, on which the three hand-written grammars stand.
//!
//! A grammar looks at one token at a time, and calls [`Parser::bump`] to take it and
//! [`Parser::finish`] to wrap what it took since a [`Marker`]. It never sees white space or
//! comments: [`builder`] attaches those. With no [`sink`] the same grammar only checks the syntax.

mod brackets;
mod buffer;
mod builder;
mod errors;
mod green_cache;
mod limits;
mod progress;
mod sink;
#[cfg(test)]
mod tests;
mod token_set;

use rowan::{GreenNode, TextRange, TextSize};

use crate::Diagnostic;
use crate::flat::{FlatToken, FlatTree, Recorder};
use crate::grammar::ParserKind;
pub(crate) use brackets::{Bracket, Brackets, MissingBrace, repair};
pub(crate) use buffer::{Extent, Lexed, Opener, TokenBuffer};
use sink::Sink;
pub(crate) use token_set::TokenSet;

/// A token as the parser sees it. One with an empty range is implied, like CUE's automatic comma:
/// the grammar takes it like any other, and the tree gets nothing.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Token<K> {
    pub(crate) kind: K,
    pub(crate) start: u32,
    pub(crate) end: u32,
}

impl<K> Token<K> {
    /// Offsets fit in 32 bits, as [`crate::Parse`] refuses a longer text.
    #[inline]
    pub(crate) fn new(kind: K, start: usize, end: usize) -> Self {
        Token { kind, start: start as u32, end: end as u32 }
    }

    pub(crate) fn range(&self) -> TextRange {
        range(self.start, self.end)
    }

    pub(crate) fn is_implied(&self) -> bool {
        self.start == self.end
    }
}

pub(crate) fn range(start: u32, end: u32) -> TextRange {
    TextRange::new(start.into(), end.max(start).into())
}

/// Where the tokens come from: a buffer for Dart and CUE, a lexer steered by the grammar for Sass.
pub(crate) trait TokenSource {
    type Kind: ParserKind;
    type Position: Copy;

    /// Whether what is missing after `offset` is reported there, and not at the next token, when that
    /// is on a later line. The languages' own tools differ in this.
    fn blames_line_end(&self, _offset: u32) -> bool {
        false
    }

    /// The next token that is not trivia. At the end it is `EOF`, again and again.
    fn advance(&mut self) -> Token<Self::Kind>;

    /// The trivia other than white space, in order, at least up to the token given out last.
    fn comments(&self) -> &[Token<Self::Kind>];

    fn position(&self) -> Self::Position;

    fn seek(&mut self, position: Self::Position);
}

/// What a run of the parser is to produce beside its diagnostics.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Output {
    Tree,
    FlatTree,
    DiagnosticsOnly,
}

/// The start of a node to come. It can be finished again, to wrap the node in another.
#[derive(Clone, Copy)]
pub(crate) struct Marker {
    children: u32,
    /// Where the node's first token starts.
    pub(crate) start: u32,
}

pub(crate) struct Parser<'t, Source: TokenSource, State> {
    pub(crate) text: &'t str,
    pub(crate) source: Source,
    /// What the language's grammar tracks as it goes.
    pub(crate) state: State,
    current: Token<Source::Kind>,
    previous_end: u32,
    sink: Option<Sink<Source::Kind>>,
    errors: errors::Errors,
    nesting: limits::Nesting,
    guard: progress::ProgressGuard,
}

impl<'t, K: ParserKind, Source: TokenSource<Kind = K>, State> Parser<'t, Source, State> {
    pub(crate) fn new(text: &'t str, mut source: Source, state: State, output: Output) -> Self {
        Parser {
            text,
            current: source.advance(),
            source,
            state,
            previous_end: 0,
            sink: Sink::new(output, text.len()),
            errors: errors::Errors::default(),
            nesting: limits::Nesting::default(),
            guard: progress::ProgressGuard::default(),
        }
    }

    /// Wraps the text before `end` in the root node.
    pub(crate) fn finish_root(self, kind: K, end: u32) -> (Option<GreenNode>, Vec<Diagnostic>) {
        let comments = self.source.comments();
        let root = match self.sink {
            Some(Sink::Tree(builder)) => Some(builder.root(self.text, comments, kind, end)),
            _ => None,
        };
        (root, self.errors.into_sorted())
    }

    /// [`finish_root`](Self::finish_root) for a parser whose output is [`Output::FlatTree`].
    pub(crate) fn finish_flat_root(self, kind: K) -> FlatTree<K> {
        let recorder = match self.sink {
            Some(Sink::Flat(recorder)) => recorder,
            _ => Recorder::new(0),
        };
        let comments = self.source.comments().iter().filter(|trivia| trivia.kind.is_comment());
        let comments = comments.map(|comment| FlatToken::new(comment.kind, comment.range()));
        recorder.finish(kind, comments.collect(), self.errors.into_sorted())
    }

    #[inline]
    pub(crate) fn token(&self) -> Token<K> {
        self.current
    }

    #[inline]
    pub(crate) fn kind(&self) -> K {
        self.guard.look();
        self.current.kind
    }

    #[inline]
    pub(crate) fn at(&self, kind: K) -> bool {
        self.kind() == kind
    }

    #[inline]
    pub(crate) fn at_any(&self, kinds: TokenSet<K>) -> bool {
        kinds.contains(self.kind())
    }

    #[inline]
    pub(crate) fn offset(&self) -> u32 {
        self.current.start
    }

    #[inline]
    pub(crate) fn previous_end(&self) -> u32 {
        self.previous_end
    }

    pub(crate) fn range(&self) -> TextRange {
        self.current.range()
    }

    /// The range of what was taken since `marker`.
    pub(crate) fn range_since(&self, marker: Marker) -> TextRange {
        range(marker.start, self.previous_end)
    }

    /// The empty range just past the token taken last.
    pub(crate) fn gap(&self) -> TextRange {
        TextRange::empty(TextSize::new(self.previous_end))
    }

    #[inline]
    pub(crate) fn token_text(&self) -> &'t str {
        &self.text[self.current.start as usize..self.current.end as usize]
    }

    /// The text from the current token to the end.
    #[inline]
    pub(crate) fn rest(&self) -> &'t str {
        &self.text[self.current.start as usize..]
    }

    /// Whether no trivia stands before the current token.
    #[inline]
    pub(crate) fn is_adjacent(&self) -> bool {
        self.current.start == self.previous_end
    }

    /// Whether a line ends between the token taken last and the current one.
    pub(crate) fn at_line_start(&self) -> bool {
        let gap = self.text.get(self.previous_end as usize..self.current.start as usize);
        gap.is_some_and(|gap| gap.contains(['\n', '\r']))
    }

    /// Takes the current token, which the caller knows to be of `kind`.
    #[inline]
    #[cfg_attr(debug_assertions, track_caller)]
    pub(crate) fn bump(&mut self, kind: K) {
        // At a limit the parser skips to the end, wherever the grammar thinks it is.
        debug_assert!(self.at(kind) || self.errors.halted, "at {:?}, not {kind:?}", self.kind());
        self.bump_any();
    }

    /// Takes the current token, of whatever kind.
    #[inline]
    pub(crate) fn bump_any(&mut self) {
        self.bump_as(self.current.kind);
    }

    /// Takes the current token under another kind, as for a keyword that serves as a name.
    #[inline]
    pub(crate) fn bump_as(&mut self, kind: K) {
        if let Some(sink) = &mut self.sink {
            sink.token(self.text, self.source.comments(), Token { kind, ..self.current }, None);
        }
        self.step();
    }

    /// Takes the current token as the only child of a `node`. Such nodes are shared between all
    /// their uses, which saves much of a tree's time and memory.
    #[inline]
    pub(crate) fn leaf(&mut self, node: K, kind: K) {
        if let Some(sink) = &mut self.sink {
            let token = Token { kind, ..self.current };
            sink.token(self.text, self.source.comments(), token, Some(node));
        }
        self.step();
    }

    /// Takes the current token and the next, which is a mark of one byte, as the only children of a
    /// `node`. If they are short and adjacent, it is shared as a [`leaf`](Self::leaf) is.
    #[inline]
    pub(crate) fn leaf_pair(&mut self, node: K, mark: u8) {
        let (m, first) = (self.start(), self.current);
        let is_shared = self.text.as_bytes().get(first.end as usize) == Some(&mark)
            && (1..green_cache::KEY_BYTES).contains(&((first.end - first.start) as usize));
        if !is_shared {
            self.bump_any();
            self.bump_any();
            return self.finish(m, node);
        }
        self.step();
        if let Some(sink) = &mut self.sink {
            let both = Token { end: self.current.end, ..first };
            sink.pair(self.text, self.source.comments(), node, both, self.current.kind);
        }
        self.step();
    }

    /// Takes the next `length` bytes as one token, joining adjacent tokens or splitting one.
    pub(crate) fn bump_bytes(&mut self, kind: K, length: usize) {
        let token = Token { kind, end: self.current.start + length as u32, ..self.current };
        if let Some(sink) = &mut self.sink {
            sink.token(self.text, self.source.comments(), token, None);
        }
        self.guard.advance();
        self.previous_end = token.end;
        while self.current.start < token.end && self.current.end <= token.end {
            self.current = self.source.advance();
        }
        self.current.start = self.current.start.max(token.end);
    }

    /// Takes the first `length` bytes of the current token. What is left, if any, is of kind `rest`.
    pub(crate) fn split_token(&mut self, kind: K, length: usize, rest: K) {
        let end = self.current.end;
        self.bump_bytes(kind, length);
        if self.previous_end < end {
            self.current.kind = rest;
        }
    }

    /// Sees the current token otherwise, for a source that can lex on from any place.
    pub(crate) fn replace_token(&mut self, token: Token<K>) {
        self.current = token;
    }

    #[inline]
    fn step(&mut self) {
        if self.current.kind != K::EOF {
            self.guard.advance();
        }
        self.previous_end = self.current.end;
        self.current = self.source.advance();
    }

    #[inline]
    pub(crate) fn eat(&mut self, kind: K) -> bool {
        let found = self.at(kind);
        if found {
            self.bump_as(kind);
        }
        found
    }

    #[inline]
    pub(crate) fn start(&self) -> Marker {
        let children = self.sink.as_ref().map_or(0, Sink::len);
        Marker { children, start: self.current.start }
    }

    /// Wraps what was taken since `marker` in a node, unless that is nothing.
    #[inline]
    pub(crate) fn finish(&mut self, marker: Marker, kind: K) {
        if let Some(sink) = &mut self.sink {
            sink.node(marker.children, kind);
        }
    }

    /// Runs `parse`, and keeps what it did if it says yes and met no syntax error. Otherwise all is
    /// undone. The caller sees to it that attempts do not nest, or the time would be exponential.
    pub(crate) fn attempt(&mut self, parse: impl FnOnce(&mut Self) -> bool) -> bool {
        self.attempt_or_explain(parse).is_ok()
    }

    /// An [`attempt`](Self::attempt) whose failure gives the first diagnostic that it took back.
    pub(crate) fn attempt_or_explain(
        &mut self,
        parse: impl FnOnce(&mut Self) -> bool,
    ) -> Result<(), Option<Box<Diagnostic>>> {
        let (current, previous_end) = (self.current, self.previous_end);
        let position = self.source.position();
        let built = self.sink.as_ref().map(Sink::checkpoint);
        let errors = self.errors.checkpoint();
        let links = self.nesting.links;
        if parse(self) && !self.errors.any_syntax_error_since(errors) || self.errors.halted {
            return Ok(());
        }
        (self.current, self.previous_end, self.nesting.links) = (current, previous_end, links);
        self.source.seek(position);
        if let (Some(sink), Some(built)) = (&mut self.sink, built) {
            sink.rewind(built);
        }
        Err(self.errors.rewind(errors).map(Box::new))
    }
}
