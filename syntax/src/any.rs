//! One type for the trees of all three languages.

use std::fmt;

use crate::grammar::sealed::Sealed;
use crate::grammar::{KINDS_PER_LANGUAGE, ParserKind};
use crate::{Grammar, Kind, Parse, cue, dart, sass};

/// The [`Grammar`] of a tree whose language is known only at run time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Any {}

/// The kind of a token or node of an [`Any`] tree.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum AnyKind {
    /// A Dart kind.
    Dart(dart::SyntaxKind),
    /// A kind of SCSS, the indented syntax or CSS.
    Sass(sass::SyntaxKind),
    /// A CUE kind.
    Cue(cue::SyntaxKind),
}

macro_rules! each {
    ($any:expr, $kind:ident => $body:expr) => {
        match $any {
            AnyKind::Dart($kind) => $body,
            AnyKind::Sass($kind) => $body,
            AnyKind::Cue($kind) => $body,
        }
    };
}

impl Sealed for Any {}
impl Sealed for AnyKind {}
impl Grammar for Any {}

impl rowan::Language for Any {
    type Kind = AnyKind;

    fn kind_from_raw(raw: rowan::SyntaxKind) -> AnyKind {
        match raw.0 / KINDS_PER_LANGUAGE {
            0 => AnyKind::Dart(ParserKind::from_raw(raw)),
            1 => AnyKind::Sass(ParserKind::from_raw(raw)),
            _ => AnyKind::Cue(ParserKind::from_raw(raw)),
        }
    }

    fn kind_to_raw(kind: AnyKind) -> rowan::SyntaxKind {
        each!(kind, kind => kind.to_raw())
    }
}

impl Kind for AnyKind {
    fn name(self) -> &'static str {
        each!(self, kind => kind.name())
    }

    fn is_comment(self) -> bool {
        each!(self, kind => kind.is_comment())
    }

    fn is_doc_comment(self) -> bool {
        each!(self, kind => kind.is_doc_comment())
    }

    fn is_trivia(self) -> bool {
        each!(self, kind => kind.is_trivia())
    }

    fn is_error(self) -> bool {
        each!(self, kind => kind.is_error())
    }
}

impl fmt::Debug for AnyKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl Parse<Any> {
    /// The same tree with its language's own kinds and typed AST, if that language is `G`.
    ///
    /// ```
    /// use tercet_syntax::{Language, Options, cue::Cue, dart::Dart};
    ///
    /// let parse = tercet_syntax::parse("a: 1", Language::Cue, &Options::default());
    /// assert!(parse.downcast::<Dart>().is_none());
    /// assert_eq!(parse.downcast::<Cue>().unwrap().tree().declarations().count(), 1);
    /// ```
    pub fn downcast<G: Grammar>(&self) -> Option<Parse<G>> {
        let root = self.syntax().green().kind();
        (G::kind_to_raw(G::kind_from_raw(root)) == root).then(|| self.clone().relabel())
    }
}
