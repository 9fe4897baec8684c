//! Where a parser's tokens and nodes go.

use super::builder::{self, Builder};
use super::{Output, Token, range};
use crate::flat::Recorder;
use crate::grammar::ParserKind;

pub(super) enum Sink<K> {
    Tree(Builder),
    Flat(Recorder<K>),
}

#[derive(Clone, Copy)]
pub(super) enum Checkpoint {
    Tree(builder::Checkpoint),
    Flat(u32),
}

impl<K: ParserKind> Sink<K> {
    pub(super) fn new(output: Output, text_length: usize) -> Option<Self> {
        match output {
            Output::Tree => Some(Sink::Tree(Builder::new(text_length))),
            Output::FlatTree => Some(Sink::Flat(Recorder::new(text_length))),
            Output::DiagnosticsOnly => None,
        }
    }

    /// The marker of a node that starts here.
    #[inline]
    pub(super) fn len(&self) -> u32 {
        match self {
            Sink::Tree(builder) => builder.len(),
            Sink::Flat(recorder) => recorder.len(),
        }
    }

    pub(super) fn checkpoint(&self) -> Checkpoint {
        match self {
            Sink::Tree(builder) => Checkpoint::Tree(builder.checkpoint()),
            Sink::Flat(recorder) => Checkpoint::Flat(recorder.len()),
        }
    }

    pub(super) fn rewind(&mut self, checkpoint: Checkpoint) {
        match (self, checkpoint) {
            (Sink::Tree(builder), Checkpoint::Tree(checkpoint)) => builder.rewind(checkpoint),
            (Sink::Flat(recorder), Checkpoint::Flat(length)) => recorder.truncate(length),
            _ => debug_assert!(false, "the checkpoint is another sink's"),
        }
    }

    /// Adds the trivia before `token`, then the token, alone in a `wrapper` node if one is given.
    #[inline(never)]
    pub(super) fn token(
        &mut self,
        text: &str,
        comments: &[Token<K>],
        token: Token<K>,
        wrapper: Option<K>,
    ) {
        match self {
            _ if token.is_implied() => {}
            Sink::Tree(builder) => builder.token(text, comments, token, wrapper),
            Sink::Flat(recorder) => {
                let start = recorder.len();
                recorder.token(token.kind, token.range());
                if let Some(wrapper) = wrapper {
                    recorder.node(start, wrapper);
                }
            }
        }
    }

    /// Adds the trivia before `both`, then a `node` of its two tokens: the last byte is the `second`.
    pub(super) fn pair(
        &mut self,
        text: &str,
        comments: &[Token<K>],
        node: K,
        both: Token<K>,
        second: K,
    ) {
        match self {
            Sink::Tree(builder) => builder.pair(text, comments, node, both, second),
            Sink::Flat(recorder) => {
                let start = recorder.len();
                recorder.token(both.kind, range(both.start, both.end - 1));
                recorder.token(second, range(both.end - 1, both.end));
                recorder.node(start, node);
            }
        }
    }

    /// Wraps what was added since `marker`, unless that is nothing.
    #[inline(never)]
    pub(super) fn node(&mut self, marker: u32, kind: K) {
        match self {
            Sink::Tree(builder) => builder.node(marker, kind),
            Sink::Flat(recorder) => recorder.node(marker, kind),
        }
    }
}
