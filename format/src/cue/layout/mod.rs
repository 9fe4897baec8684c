//! The style of `cue fmt` up to v0.17.
//!
//! The printer walks the tree and writes the source's tokens in turn. All that a construct decides
//! is the [`Gap`] before each token. Most gaps yield to the author: where the source has a line
//! end so does the output, and where it has none the output has none.
//!
//! Comments stay in the gaps where they were written, but for the few that `comments.rs` carries
//! to the end of a construct.

mod columns;
mod comments;
mod comprehensions;
mod declarations;
mod expressions;
mod fields;
mod gap;
mod header;
mod lists;
mod page;
mod strings;

use rustc_hash::FxHashMap;
use tercet_syntax::cue::{self, SyntaxKind, SyntaxKind::*};
use tercet_syntax::{SmolStr, TextSize};

use super::source::{Node, Source, Token, Written};
use super::{Style, simplify};
use crate::Error;
use crate::comments::CommentCount;
use gap::{Break, Gap};
use page::Page;

#[derive(Clone, Copy)]
pub(super) struct Options<'a> {
    pub(super) style: &'a Style,
    /// One step of indentation: a tab, or spaces.
    pub(super) indent: &'a str,
    /// Whether to move the comments that `cue fmt` moves.
    pub(super) moves_comments: bool,
}

pub(super) fn file(source: &Source, options: Options) -> Result<String, Error> {
    let Options { style, indent, moves_comments } = options;
    let mut printer = Printer {
        source,
        style,
        indent,
        moves_comments,
        unquoted_labels: match style.simplify {
            true => simplify::unquoted_labels(&cue::parse(source.text, &style.options()).syntax()),
            false => FxHashMap::default(),
        },
        next_token: 0,
        next_comment: 0,
        comment_count: CommentCount::of(source.comments.iter().map(|comment| comment.range)),
        first_uncarried: 0,
        carried_to: 0.into(),
        page: Page::new(source.text.len()),
        gap: Gap::default(),
        last: BOM,
        line_has_brace: false,
        in_one_line_struct: false,
        in_one_line_string: false,
        operand: None,
        argument_end: None,
    };
    printer.gap.pin();
    printer.comments_of_last_item();
    printer.declarations(source.root, false);
    printer.all_comments();
    match printer.peek() {
        Token { kind: EOF, .. } => printer.comment_count.finish()?,
        unwritten => return Err(Error::LostToken(unwritten.range)),
    }
    Ok(printer.page.finish(indent))
}

struct Printer<'a> {
    source: &'a Source<'a>,
    style: &'a Style,
    indent: &'a str,
    moves_comments: bool,
    unquoted_labels: FxHashMap<TextSize, SmolStr>,

    /// Indexes into the source's lists.
    next_token: usize,
    next_comment: usize,
    comment_count: CommentCount,
    /// The comments before this index were written, or are being carried.
    first_uncarried: usize,
    /// No comment is written until the tokens before this offset are.
    carried_to: TextSize,

    page: Page,
    /// What is to stand before the next token or comment.
    gap: Gap,
    /// The kind of the last token or comment written. It is `BOM` at the start of the file.
    last: SyntaxKind,
    /// Whether the line being written has a `{`. No value after one is aligned.
    line_has_brace: bool,

    /// Whether a struct around this place has at most one declaration, and stands on one line.
    in_one_line_struct: bool,
    /// Whether this place is in an interpolation of a string that is not multiline.
    in_one_line_string: bool,
    /// The list element or unary expression that was entered last.
    operand: Option<comments::Operand>,
    /// Where the argument that is being written ends, if it is a struct or a list.
    argument_end: Option<TextSize>,
}

impl<'a> Printer<'a> {
    /// The index of the next token that is no comma. The layout writes commas of its own.
    fn peek_index(&self) -> usize {
        let is_comma = self.source.tokens[self.next_token].kind == COMMA;
        self.next_token + usize::from(is_comma)
    }

    fn peek(&self) -> Token {
        self.source.tokens[self.peek_index()]
    }

    /// Moves past the next token without writing it. The comments before it wait for the next.
    fn skip_token(&mut self) -> Token {
        let (index, last) = (self.peek_index(), self.source.tokens.len() - 1);
        self.next_token = last.min(index + 1);
        self.source.tokens[index]
    }

    /// Moves past the tokens of `node` without writing them.
    fn skip_node(&mut self, node: Node) {
        while self.peek().range.start() < node.text_range().end() {
            self.skip_token();
        }
    }

    /// Whether the author's white space before the next token counts. In a string of one line, the
    /// line ends before an operand do not.
    fn follows_author(&self) -> bool {
        let token = self.peek();
        let is_joined = self.in_one_line_string
            && token.starts_line()
            && !matches!(token.kind, R_PAREN | R_BRACKET | R_BRACE);
        let is_unquoted =
            self.style.simplify && self.unquoted_labels.contains_key(&token.range.start());
        !is_joined && !is_unquoted
    }

    /// Whether the next token starts a line in the source, and that line end is kept.
    fn at_line_start(&self) -> bool {
        self.peek().starts_line() && self.follows_author()
    }

    /// Writes the comments and the gap before the next token, and gives the token's text.
    fn start_token(&mut self) -> (SyntaxKind, &'a str) {
        self.all_comments();
        let written = self.follows_author().then(|| self.peek().before);
        self.write_gap(written);
        let token = self.skip_token();
        (token.kind, &self.source.text[token.range])
    }

    /// Writes the next token as it is spelled.
    fn token(&mut self) {
        let (kind, text) = self.start_token();
        self.write(kind, text);
    }

    /// Writes the next token, whatever white space the author put before it.
    fn pinned_token(&mut self) {
        self.gap.pin();
        self.token();
    }

    /// Writes the next token, a keyword, as `word` with a space on each side.
    fn spaced_keyword(&mut self, word: &str) {
        let (kind, _) = self.start_token();
        if self.last != BOM && !self.page.ends_in_white_space() {
            self.page.write(" ");
        }
        self.write(kind, word);
        self.gap.space();
    }

    /// Writes a token that the source lacks.
    fn insert(&mut self, kind: SyntaxKind, text: &str) {
        self.write_gap(None);
        self.write(kind, text);
    }

    /// Writes the comma between two names, which in the source may be a line end.
    fn comma_between_names(&mut self) {
        let next = self.source.tokens[self.next_token];
        self.write_gap((next.kind == COMMA).then_some(next.before));
        self.write(COMMA, ",");
    }

    fn write(&mut self, kind: SyntaxKind, text: &str) {
        if would_join(self.last, kind) && !self.page.ends_in_white_space() {
            self.page.write(" ");
        }
        self.page.write(text);
        self.last = kind;
    }

    /// Writes the gap. Unless it is pinned, it yields to what the author has `written` there.
    fn write_gap(&mut self, written: Option<Written>) {
        let mut gap = std::mem::take(&mut self.gap);
        if let Some(written) = written {
            gap.yield_to(written);
        }
        if self.last == LINE_COMMENT {
            gap.line(Break::Line);
        }
        self.line_has_brace &= !gap.ends_line();
        self.page.write_gap(gap);
    }

    /// Runs `write` in a level of indentation, which takes effect if a line ends directly in it.
    fn indented(&mut self, write: impl FnOnce(&mut Self)) {
        self.gap.open_level();
        write(self);
        self.page.close_level();
    }
}

/// Whether two tokens need a space between them, to be read as two or to be read with ease.
fn would_join(left: SyntaxKind, right: SyntaxKind) -> bool {
    matches!(
        (left, right),
        (INT, DOT)
            | (PLUS, PLUS)
            | (MINUS | LT, MINUS)
            | (SLASH, STAR)
            | (LT | GT | BANG | EQ, EQ_EQ | EQ_TILDE)
    )
}
