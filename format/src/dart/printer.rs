//! Writes the output, and checks that it holds each token and comment of the source in turn.

use tercet_syntax::TextRange;
use tercet_syntax::dart::SyntaxKind::{COMMA, R_BRACE, SEMICOLON};

use super::pieces::{Gap, PieceId, Pieces, Step};
use super::source::{self, Source, Text, TokenId};
use crate::Error;
use crate::comments::CommentCount;

pub(super) struct Printer<'a> {
    source: &'a Source<'a>,
    output: String,
    /// What ends the first line of the source ends every line.
    line_end: &'static str,
    comments: CommentCount,
    next_token: TokenId,
    lost_token: Option<TextRange>,
    is_in_line_comment: bool,
    /// After `// dart format off`: where the comment ends in the source and in the output.
    unformatted: Option<(usize, usize)>,
    /// Where the token that was written last ends, in the source and in the output.
    last_token_end: (usize, usize),
    /// Whether a comment was written after that token.
    follows_comment: bool,
    has_moved_comment: bool,
}

pub(super) struct Printed {
    pub(super) text: String,
    /// Whether the line ends or the commas around any comment are not those of the source.
    pub(super) has_moved_comment: bool,
}

impl<'a> Printer<'a> {
    pub(super) fn new(source: &'a Source<'a>) -> Self {
        let text = source.text;
        let is_crlf = text.split_once('\n').is_some_and(|(first, _)| first.ends_with('\r'));
        let mut output = String::with_capacity(text.len() + text.len() / 8);
        output.extend(text.chars().next().filter(|&first| first == '\u{feff}'));
        Printer {
            source,
            output,
            line_end: if is_crlf { "\r\n" } else { "\n" },
            comments: CommentCount::of(source.comments.iter().map(|comment| comment.token_range)),
            next_token: 0,
            lost_token: None,
            is_in_line_comment: false,
            unformatted: None,
            last_token_end: (0, 0),
            follows_comment: false,
            has_moved_comment: false,
        }
    }

    pub(super) fn gap(&mut self, gap: Gap, indentation: u32) {
        if gap == Gap::Space {
            return self.output.push(' ');
        } else if gap == Gap::BlankLine {
            self.output.push_str(self.line_end);
        }
        self.output.push_str(self.line_end);
        const SPACES: &str = "                                ";
        let indentation = indentation as usize;
        (0..indentation / SPACES.len()).for_each(|_| self.output.push_str(SPACES));
        self.output.push_str(&SPACES[..indentation % SPACES.len()]);
        self.is_in_line_comment = false;
    }

    pub(super) fn comma(&mut self) {
        self.require_code(self.next_token);
        self.output.push(',');
    }

    #[inline]
    pub(super) fn token(&mut self, id: TokenId) {
        let text = self.source.token(id).text;
        if id != self.next_token {
            self.skip_to(id);
        }
        self.next_token = id + 1;
        if self.follows_comment {
            self.require_code(id);
            self.compare_gap(text.range.start().into());
        }
        self.text(text);
        self.last_token_end = (text.range.end().into(), self.output.len());
    }

    /// Prints a piece that has no comment on one line, which takes none of a pass's bookkeeping.
    pub(super) fn flat(&mut self, pieces: &Pieces, piece: PieceId, is_apart: bool) {
        for step in pieces.steps(&pieces[piece]) {
            match *step {
                Step::Token(token) => self.token(token),
                Step::Part(part, _) => self.flat(pieces, part, false),
                Step::Space | Step::Gap(_, _, Gap::Space) => self.output.push(' '),
                Step::Comma => self.comma(),
                Step::TrailingComma if is_apart => self.comma(),
                _ => {}
            }
        }
    }

    /// Compares what was written since the last token with the source up to `end`, spaces aside.
    fn compare_gap(&mut self, end: usize) {
        let (source_start, output_start) = self.last_token_end;
        let (old, new) = (self.source.text.get(source_start..end), self.output.get(output_start..));
        let unspaced = |gap| str::bytes(gap).filter(|&byte| byte != b' ');
        self.has_moved_comment = self.has_moved_comment
            || old.zip(new).is_none_or(|(old, new)| old != new && !unspaced(old).eq(unspaced(new)));
        self.follows_comment = false;
    }

    pub(super) fn comment(&mut self, index: usize) {
        let comment = &self.source.comments[index];
        self.require_code(self.next_token);
        self.comments.printed(comment.token_range);
        self.text(comment.text);
        (self.is_in_line_comment, self.follows_comment) = (comment.is_line, true);
        let end = comment.text.range.end().into();
        match &self.source.text[comment.text.range] {
            "// dart format off" => _ = self.unformatted.get_or_insert((end, self.output.len())),
            "// dart format on" => self.restore_unformatted(end),
            _ => {}
        }
    }

    pub(super) fn finish(mut self) -> Result<Printed, Error> {
        self.skip_to(self.source.end_of_file());
        self.output.push_str(self.line_end);
        self.restore_unformatted(self.source.text.len());
        if self.follows_comment {
            self.compare_gap(self.source.text.len());
        }
        self.comments.finish()?;
        let printed = Printed { text: self.output, has_moved_comment: self.has_moved_comment };
        self.lost_token.map_or(Ok(printed), |token| Err(Error::LostToken(token)))
    }

    #[inline]
    fn text(&mut self, text: Text) {
        let spelling = &self.source.text[text.range];
        match text.is_multiline {
            true => self.lines(spelling),
            false => self.output.push_str(spelling),
        }
    }

    #[cold]
    fn lines(&mut self, spelling: &str) {
        for (index, line) in source::lines(spelling).enumerate() {
            self.output.push_str(if index > 0 { self.line_end } else { "" });
            self.output.push_str(line);
        }
    }

    /// Replaces what was written since `// dart format off` by the source up to `end`.
    fn restore_unformatted(&mut self, end: usize) {
        if let Some((start, length)) = self.unformatted.take() {
            self.output.truncate(length);
            self.output.push_str(&self.source.text[start..end]);
        }
    }

    /// The lists write their own commas, and an enum without members loses its `;`. No other token may be passed.
    fn skip_to(&mut self, id: TokenId) {
        let kind = |id| self.source.token(id).kind;
        let may_go =
            |&it: &TokenId| kind(it) == COMMA || (kind(it), kind(it + 1)) == (SEMICOLON, R_BRACE);
        let lost = if id < self.next_token {
            Some(id)
        } else {
            (self.next_token..id).find(|it| !may_go(it))
        };
        self.lost_token = self.lost_token.or(lost.map(|it| self.source.token(it).text.range));
    }

    /// Blames the token if a line comment would swallow what is written next.
    fn require_code(&mut self, id: TokenId) {
        if self.is_in_line_comment {
            self.lost_token.get_or_insert(self.source.token(id).text.range);
        }
    }
}
