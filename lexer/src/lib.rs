//! Lossless lexers for Dart, Sass and CUE.
//!
//! A lexer never fails: its tokens, white space and comments included, spell the text byte for
//! byte. It judges nothing either. A bad escape or digit is for the parser in `tercet-syntax` to
//! report, since only the parser knows whether the token stands where that matters.
//!
//! ```
//! use tercet_lexer::dart::{self, TokenKind::*};
//!
//! let text = "import ./2.2e+1;";
//! let tokens: Vec<_> = dart::tokenize(text).map(|t| (t.kind, &text[t.range()])).collect();
//! assert_eq!(tokens[2..5], [(Dot, "."), (Slash, "/"), (Float, "2.2e+1")]);
//! ```

mod token;

pub mod cue;
pub mod dart;
pub mod sass;

pub use token::Token;
