//! What the three languages' trees have in common, so that one function can serve them all.

use std::fmt::Debug;
use std::hash::Hash;

/// One of the marker types [`Dart`](crate::dart::Dart), [`Sass`](crate::sass::Sass) and
/// [`Cue`](crate::cue::Cue), or [`Any`](crate::Any), which stands for all three.
pub trait Grammar: rowan::Language<Kind: Kind> + Send + Sync + sealed::Sealed + 'static {}

/// The kind of a token or node, in any language.
pub trait Kind: Copy + Debug + Ord + Hash + Send + Sync + sealed::Sealed + 'static {
    /// The name that tree dumps show, such as `CLASS_DECL`.
    fn name(self) -> &'static str;

    /// Whether this is a comment of any form.
    fn is_comment(self) -> bool;

    /// Whether this is a comment that documents a declaration right below it. In CUE all do.
    fn is_doc_comment(self) -> bool;

    /// Whether this is white space, a byte order mark or a comment.
    fn is_trivia(self) -> bool;

    /// Whether this is a node of tokens that the parser could not place.
    fn is_error(self) -> bool;
}

pub(crate) mod sealed {
    /// Keeps other crates from implementing the traits, so that they can gain methods.
    pub trait Sealed {}
}

/// What the parser core needs to know of a language's kinds.
pub(crate) trait ParserKind: Kind {
    const EOF: Self;
    const ERROR: Self;
    const WHITESPACE: Self;
    const UNKNOWN: Self;
    /// How deeply the grammar may recurse. One bracket costs up to three levels.
    const MAX_DEPTH: u32;

    fn index(self) -> u16;
    fn to_raw(self) -> rowan::SyntaxKind;
    fn from_raw(raw: rowan::SyntaxKind) -> Self;
    fn spelling(self) -> Option<&'static str>;
    /// Whether a node of this kind takes in the doc comment above it.
    fn is_documented(self) -> bool;
}

/// Each language's raw kinds lie in a range of their own, so a green tree tells its language.
pub(crate) const KINDS_PER_LANGUAGE: u16 = 1024;

/// Declares a language's marker type and tree types, and ties its `SyntaxKind` to the traits above.
macro_rules! define_grammar {
    (
        $(#[$docs:meta])* $name:ident = $number:literal,
        max_depth: $max_depth:literal,
        comments: $comments:pat,
        doc_comments: $doc_comments:pat,
        documented: $documented:pat $(,)?
    ) => {
        $(#[$docs])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum $name {}

        /// A node of this language's tree.
        pub type SyntaxNode = rowan::SyntaxNode<$name>;
        /// A token of this language's tree.
        pub type SyntaxToken = rowan::SyntaxToken<$name>;
        /// A node or a token.
        pub type SyntaxElement = rowan::SyntaxElement<$name>;

        const _: () = {
            use SyntaxKind::*;
            use $crate::grammar::{Grammar, KINDS_PER_LANGUAGE, Kind, ParserKind, sealed::Sealed};

            impl Sealed for $name {}
            impl Sealed for SyntaxKind {}
            impl Grammar for $name {}

            impl rowan::Language for $name {
                type Kind = SyntaxKind;

                #[inline]
                fn kind_from_raw(raw: rowan::SyntaxKind) -> SyntaxKind {
                    SyntaxKind::from_raw(raw)
                }

                fn kind_to_raw(kind: SyntaxKind) -> rowan::SyntaxKind {
                    kind.to_raw()
                }
            }

            impl Kind for SyntaxKind {
                fn name(self) -> &'static str {
                    Self::NAMES[self as usize]
                }

                fn is_comment(self) -> bool {
                    matches!(self, $comments)
                }

                fn is_doc_comment(self) -> bool {
                    matches!(self, $doc_comments)
                }

                #[inline]
                fn is_trivia(self) -> bool {
                    matches!(self, WHITESPACE | BOM | $comments)
                }

                fn is_error(self) -> bool {
                    self == ERROR
                }
            }

            impl ParserKind for SyntaxKind {
                const MAX_DEPTH: u32 = $max_depth;
                const EOF: Self = EOF;
                const ERROR: Self = ERROR;
                const WHITESPACE: Self = WHITESPACE;
                const UNKNOWN: Self = UNKNOWN;

                #[inline]
                fn index(self) -> u16 {
                    self as u16
                }

                #[inline]
                fn to_raw(self) -> rowan::SyntaxKind {
                    rowan::SyntaxKind($number * KINDS_PER_LANGUAGE + self as u16)
                }

                #[inline]
                fn from_raw(raw: rowan::SyntaxKind) -> Self {
                    let index = usize::from(raw.0 % KINDS_PER_LANGUAGE);
                    Self::ALL.get(index).copied().unwrap_or(ERROR)
                }

                fn spelling(self) -> Option<&'static str> {
                    self.fixed_text()
                }

                fn is_documented(self) -> bool {
                    matches!(self, $documented)
                }
            }

            impl $crate::parser::TokenSet<SyntaxKind> {
                pub(crate) const fn of(mut kinds: &[SyntaxKind]) -> Self {
                    let mut set = Self::EMPTY;
                    while let [kind, rest @ ..] = kinds {
                        set = set.with_index(*kind as u16);
                        kinds = rest;
                    }
                    set
                }
            }
        };
    };
}

pub(crate) use define_grammar;
