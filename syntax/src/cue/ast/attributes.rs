//! The arguments of attributes.

use tercet_lexer::cue::{TokenKind, tokenize};

use super::{Attribute, StringExpr};
use crate::{AstNode, Options};

/// One argument of an attribute: `omitempty` or `type="a,b"`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AttributeArgument {
    /// What stands before its first `=`, if it has one.
    pub key: Option<String>,
    /// The rest, without the white space around it. If that is one string, it is decoded.
    pub value: String,
}

impl Attribute {
    /// The body, split at the commas that are in no string or bracket. An empty body has none.
    pub fn arguments(&self) -> Vec<AttributeArgument> {
        self.body().map(|body| AttributeArgument::split(body.text())).unwrap_or_default()
    }
}

impl AttributeArgument {
    /// The [arguments](Attribute::arguments) in the text of an attribute's body.
    pub fn split(text: &str) -> Vec<AttributeArgument> {
        if text.is_empty() {
            return Vec::new();
        }
        let mut arguments = Vec::new();
        let (mut start, mut equals, mut depth) = (0, None, 0_usize);
        let mut finish = |start: usize, equals: Option<usize>, end: usize| {
            let key = equals.map(|equals| unquoted(&text[start..equals]));
            arguments.push(AttributeArgument {
                key,
                value: unquoted(&text[equals.map_or(start, |at| at + 1)..end]),
            });
        };
        for token in tokenize(text) {
            match token.kind {
                TokenKind::LParen | TokenKind::LBracket | TokenKind::LBrace => depth += 1,
                TokenKind::RParen | TokenKind::RBracket | TokenKind::RBrace => {
                    depth = depth.saturating_sub(1)
                }
                TokenKind::Eq if depth == 0 => equals = equals.or(Some(token.start)),
                TokenKind::Comma if depth == 0 => {
                    finish(start, equals.take(), token.start);
                    start = token.end;
                }
                _ => {}
            }
        }
        finish(start, equals, text.len());
        arguments
    }
}

fn unquoted(written: &str) -> String {
    let written = written.trim();
    let is_string = tokenize(written).map(|token| token.kind).eq([TokenKind::String]);
    let value = || {
        crate::cue::parse(written, &Options::default())
            .syntax()
            .descendants()
            .find_map(StringExpr::cast)?
            .value()
    };
    is_string.then(value).flatten().unwrap_or_else(|| written.to_owned())
}
