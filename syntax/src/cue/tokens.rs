//! Fills the parser's buffer from the CUE lexer, with an implied token for each automatic comma.

use rowan::TextRange;
use tercet_lexer::cue as lexer;

use super::SyntaxKind::{self, *};
use crate::parser::{Bracket, Brackets, Extent, Lexed, Token, TokenBuffer, TokenSet, range};
use crate::{CueGrammar, Diagnostic, Options, codes};

/// The tokens after which a line end counts as a comma.
const ENDS_ITEM: TokenSet<SyntaxKind> = super::grammar::WORD.union(TokenSet::<SyntaxKind>::of(&[
    BOTTOM,
    INT,
    FLOAT,
    STRING,
    STRING_CLOSE,
    STRING_TEXT,
    R_PAREN,
    R_BRACKET,
    R_BRACE,
    QUESTION,
    ELLIPSIS,
]));

impl Brackets for SyntaxKind {
    const CLOSING_BRACE: Self = R_BRACE;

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
            _ => return None,
        })
    }
}

/// The lexer's tokens as they are, before the parser joins any.
pub(crate) fn tokenize(text: &str) -> impl Iterator<Item = (SyntaxKind, TextRange)> {
    lexer::tokenize(text).map(convert).map(|token| (token.kind, token.range()))
}

#[inline(always)]
fn convert(token: tercet_lexer::Token<lexer::TokenKind>) -> Token<SyntaxKind> {
    Token::new(SyntaxKind::from_lexer(token.kind), token.start, token.end)
}

pub(super) fn lex(text: &str, extent: Extent, options: &Options) -> Lexed<SyntaxKind> {
    let mut buffer = TokenBuffer::new(text, extent);
    let mut diagnostics = Vec::new();
    let mut end = text.len();
    // The official parser lets a line go on with `,` or `:`.
    let continues: &[u8] = if options.cue_grammar == CueGrammar::Current { b",:" } else { b"" };
    for lexed in lexer::tokenize(text) {
        let token = convert(lexed);
        match token.kind {
            WHITESPACE => {
                let ends_line = text.as_bytes()[lexed.range()].contains(&b'\n');
                if ends_line
                    && !text.as_bytes().get(lexed.end).is_some_and(|next| continues.contains(next))
                {
                    end_line(&mut buffer);
                }
            }
            LINE_COMMENT => {
                end_line(&mut buffer);
                buffer.push_comment(token);
            }
            BOM => buffer.push_comment(token),
            _ if extent == Extent::Header && ends_header(&buffer, token.kind) => {
                buffer.push(token);
                end = lexed.end;
                break;
            }
            _ => buffer.push(token),
        }
        if lexed.unterminated {
            diagnostics.push(unterminated_string(text, token));
        }
    }
    end_line(&mut buffer);
    buffer.finish(text, end);
    diagnostics.extend(forbidden_characters(&text[..end]));
    diagnostics.extend(lone_carriage_return(text));
    Lexed { buffer, diagnostics }
}

/// A file saved with old Mac line ends is one line to CUE, and may well be one valid comment.
pub fn lone_carriage_return(text: &str) -> Option<Diagnostic> {
    let first = memchr::memchr2(b'\r', b'\n', text.as_bytes())?;
    let goes_on = text[first..].trim_start_matches('\r').bytes().next()? != b'\n';
    let message = "a carriage return alone does not end a line in CUE";
    goes_on.then(|| {
        Diagnostic::warning(
            codes::CUE_LINE_END,
            TextRange::at((first as u32).into(), 1.into()),
            message,
        )
        .with_note("save the file with LF or CRLF line ends")
    })
}

#[inline(always)]
fn end_line(buffer: &mut TokenBuffer<SyntaxKind>) {
    if let Some(last) = buffer.last().filter(|last| ENDS_ITEM.contains(last.kind)) {
        buffer.push(Token { kind: COMMA, start: last.end, end: last.end });
    }
}

fn ends_header(buffer: &TokenBuffer<SyntaxKind>, next: SyntaxKind) -> bool {
    let starts_item = buffer.last().is_none_or(|last| last.kind == COMMA);
    buffer.is_at_top_level() && starts_item && !matches!(next, AT | PACKAGE_KW | IMPORT_KW)
}

/// NUL and a late byte order mark are refused even within strings and comments.
fn forbidden_characters(text: &str) -> impl Iterator<Item = Diagnostic> {
    let suspects = memchr::memchr2_iter(0, 0xef, text.as_bytes());
    suspects.filter_map(|at| {
        let (name, length) = match text[at..].chars().next()? {
            '\0' => ("NUL", 1),
            '\u{feff}' if at > 0 => ("a byte order mark", 3),
            _ => return None,
        };
        let place = range(at as u32, at as u32 + length);
        Some(Diagnostic::error(codes::EXPECTED, place, format!("expected text, found {name}")))
    })
}

/// The error for the string that starts with `token`.
#[cold]
pub(super) fn unterminated_string(text: &str, token: Token<SyntaxKind>) -> Diagnostic {
    let quotes = super::strings::Quotes::of(&text[token.range()]);
    let opener = range(token.start, token.start + quotes.len() as u32);
    let closer: String = text[opener].chars().rev().collect();
    let place = if quotes.is_multiline { " at the start of a line" } else { "" };
    Diagnostic::error(
        codes::UNTERMINATED,
        opener,
        format!("this string is never closed: expected `{closer}`{place}"),
    )
}
