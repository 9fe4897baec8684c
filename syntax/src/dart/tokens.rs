//! Fills the parser's buffer from the Dart lexer.

use rowan::TextRange;
use tercet_lexer::dart as lexer;

use super::SyntaxKind::{self, *};
use crate::parser::{Bracket, Brackets, Extent, Lexed, Token, TokenBuffer};
use crate::{Diagnostic, codes};

impl Brackets for SyntaxKind {
    const CLOSING_BRACE: Self = R_BRACE;
    const BLAMES_INDENTATION: bool = true;

    #[inline(always)]
    fn bracket(self) -> Option<Bracket> {
        Some(match self {
            L_BRACE => Bracket::Open(Bracket::BRACE),
            R_BRACE => Bracket::Close(Bracket::BRACE),
            L_PAREN => Bracket::Open(Bracket::PAREN),
            R_PAREN => Bracket::Close(Bracket::PAREN),
            L_BRACKET => Bracket::Open(Bracket::SQUARE),
            R_BRACKET => Bracket::Close(Bracket::SQUARE),
            INTERPOLATION_OPEN => Bracket::Open(Bracket::INTERPOLATION),
            INTERPOLATION_CLOSE => Bracket::Close(Bracket::INTERPOLATION),
            LT => Bracket::OpenAngle,
            GT => Bracket::CloseAngle,
            SEMICOLON => Bracket::StatementEnd,
            _ => return None,
        })
    }
}

/// The lexer's tokens as they are, before the parser joins or splits any.
pub(crate) fn tokenize(text: &str) -> impl Iterator<Item = (SyntaxKind, TextRange)> {
    lexer::tokenize(text).map(convert).map(|token| (token.kind, token.range()))
}

#[inline(always)]
fn convert(token: tercet_lexer::Token<lexer::TokenKind>) -> Token<SyntaxKind> {
    Token::new(SyntaxKind::from_lexer(token.kind), token.start, token.end)
}

pub(super) fn lex(text: &str, extent: Extent) -> Lexed<SyntaxKind> {
    let mut buffer = TokenBuffer::new(text, extent);
    let mut diagnostics = Vec::new();
    let mut end = text.len();
    let mut tokens = lexer::tokenize(text);
    while let Some(lexed) = tokens.next() {
        tokens.skip_whitespace();
        let token = convert(lexed);
        if lexed.unterminated {
            diagnostics.push(unterminated(text, token));
        }
        match token.kind {
            WHITESPACE => {}
            BOM | LINE_COMMENT | BLOCK_COMMENT | DOC_COMMENT => buffer.push_comment(token),
            _ if extent == Extent::Header && ends_header(&buffer, token.kind) => {
                buffer.push(token);
                end = lexed.end;
                break;
            }
            SHR | USHR | GT_EQ | SHR_EQ | USHR_EQ => push_split(&mut buffer, text, token),
            _ => buffer.push(token),
        }
    }
    buffer.finish(text, end);
    Lexed { buffer, diagnostics }
}

/// Any `>` may close type arguments, so the buffer holds each alone. Where they make an operator,
/// the grammar joins them again.
fn push_split(buffer: &mut TokenBuffer<SyntaxKind>, text: &str, token: Token<SyntaxKind>) {
    for (start, byte) in (token.start..).zip(text[token.range()].bytes()) {
        buffer.push(Token { kind: if byte == b'>' { GT } else { EQ }, start, end: start + 1 });
    }
}

fn ends_header(buffer: &TokenBuffer<SyntaxKind>, next: SyntaxKind) -> bool {
    let starts_item = buffer.last().is_none_or(|last| matches!(last.kind, SEMICOLON | SCRIPT_TAG));
    let may_start_directive =
        matches!(next, SCRIPT_TAG | AT | LIBRARY_KW | IMPORT_KW | EXPORT_KW | PART_KW | SEMICOLON);
    buffer.is_at_top_level() && (next == L_BRACE || starts_item && !may_start_directive)
}

#[cold]
fn unterminated(text: &str, token: Token<SyntaxKind>) -> Diagnostic {
    if token.kind == STRING {
        return unterminated_string(text, token);
    }
    let opener = TextRange::at(token.start.into(), 2.into());
    Diagnostic::error(codes::UNTERMINATED, opener, "this comment is never closed")
        .with_note("block comments nest: each `/*` needs its own `*/`")
}

/// The error for the string that starts with `token`.
pub(super) fn unterminated_string(text: &str, token: Token<SyntaxKind>) -> Diagnostic {
    let quotes = super::escapes::Quotes::of(&text[token.range()]);
    let opener = TextRange::at(token.start.into(), (quotes.opener_length() as u32).into());
    let message = format!("this string is never closed: expected `{}`", quotes.mark);
    Diagnostic::error(codes::UNTERMINATED, opener, message)
}
