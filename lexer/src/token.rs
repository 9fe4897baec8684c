//! What the three lexers share: the token, and the way a set of kinds is declared.

use std::ops::Range;

/// A piece of source text and its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token<Kind> {
    /// What the text is.
    pub kind: Kind,
    /// The byte offset of its first character.
    pub start: usize,
    /// The byte offset just past its last character.
    pub end: usize,
    /// Whether the token stops short: a string or comment that lacks its closing mark, or in Sass
    /// an exponent that lacks its digits.
    pub unterminated: bool,
}

impl<Kind> Token<Kind> {
    pub(crate) fn new(kind: Kind, range: Range<usize>) -> Self {
        Token { kind, start: range.start, end: range.end, unterminated: false }
    }

    /// The bytes of the source text that the token covers.
    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }
}

/// Declares a language's `TokenKind` with its logos rules, and the tables from which the grammar
/// generator learns the kinds. A spelling is thus written once.
macro_rules! token_kinds {
    (
        $(#[$($attribute:tt)*])*
        variable { $( $(#[$($rule:tt)*])* $variable:ident, )* }
        fixed { $( $fixed:ident = $spelling:tt, )* }
    ) => {
        #[derive(logos::Logos, Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $(#[$($attribute)*])*
        #[non_exhaustive]
        pub enum TokenKind {
            $( $(#[$($rule)*])* $variable, )*
            $( #[doc = concat!("`", $spelling, "`")] #[token($spelling, priority = 20)] $fixed, )*
        }

        impl TokenKind {
            /// Every kind.
            pub const ALL: &[TokenKind] = &[$(Self::$variable,)* $(Self::$fixed,)*];

            /// The text of a keyword or punctuation mark; `None` where the text varies.
            pub const fn spelling(self) -> Option<&'static str> {
                match self {
                    $(Self::$fixed => Some($spelling),)*
                    _ => None,
                }
            }
        }
    };
}

pub(crate) use token_kinds;
