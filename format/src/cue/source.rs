//! A file as two flat lists, of tokens and of comments, each with the white space before it.

use tercet_syntax::cue::{SyntaxKind, SyntaxKind::*};
use tercet_syntax::{FlatNode, FlatTree, TextRange, TextSize};

pub(super) type Tree = FlatTree<SyntaxKind>;
pub(super) type Node<'t> = FlatNode<'t, SyntaxKind>;

/// What the author put before a token or a comment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Written {
    Nothing,
    Space,
    LineEnd,
    BlankLine,
}

#[derive(Clone, Copy)]
pub(super) struct Token {
    /// An attribute counts as one token, of the kind `ATTRIBUTE`.
    pub(super) kind: SyntaxKind,
    pub(super) range: TextRange,
    pub(super) before: Written,
}

impl Token {
    pub(super) fn starts_line(self) -> bool {
        self.before >= Written::LineEnd
    }
}

/// How a comment stands to the code around it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// At the end of a line of code.
    Trailing,
    /// In a paragraph with a blank line or the end of the file below it.
    Floating,
    /// In a paragraph right above code.
    Leading,
}

#[derive(Clone, Copy)]
pub(super) struct Comment {
    pub(super) range: TextRange,
    pub(super) before: Written,
    pub(super) role: Role,
    /// A paragraph is a trailing comment, or whole lines of comments with no blank line between.
    pub(super) starts_paragraph: bool,
    /// The end of the last token before it, commas aside.
    pub(super) follows: TextSize,
}

pub(super) struct Source<'t> {
    pub(super) text: &'t str,
    pub(super) root: Node<'t>,
    /// The last is an empty `EOF`.
    pub(super) tokens: Vec<Token>,
    pub(super) comments: Vec<Comment>,
    /// Where each attribute starts that has a comment in it, which is not among the `comments`.
    commented_attributes: Vec<TextSize>,
}

impl<'t> Source<'t> {
    /// `tree` is the tree of `text`.
    pub(super) fn new(tree: &'t Tree, text: &'t str) -> Self {
        let source = Source {
            text,
            root: tree.root(),
            tokens: Vec::with_capacity(tree.tokens().len() + 1),
            comments: Vec::with_capacity(tree.comments().len()),
            commented_attributes: Vec::new(),
        };
        let end = TextSize::of(text) - TextSize::of(text.strip_prefix('\u{feff}').unwrap_or(text));
        let mut reader = Reader { source, end, code_end: 0.into(), paragraph: None };
        let words =
            tree.descendants_with_tokens().filter(|it| it.is_token() || it.kind() == ATTRIBUTE);
        let end_of_file = (EOF, TextRange::empty(TextSize::of(text)));
        let mut comments = tree.comments().iter().map(|comment| comment.range()).peekable();
        for (kind, range) in words.map(|it| (it.kind(), it.text_range())).chain([end_of_file]) {
            // An attribute's own tokens come after the attribute.
            if range.start() < reader.end {
                continue;
            }
            while let Some(comment) = comments.next_if(|it| it.start() < range.end()) {
                match comment.start() < range.start() {
                    true => reader.push_comment(comment),
                    false => reader.source.commented_attributes.push(range.start()),
                }
            }
            reader.push_token(kind, range);
        }
        reader.source
    }

    /// The first token that starts at `offset` or later.
    pub(super) fn token_from(&self, offset: TextSize) -> Token {
        let index = self.tokens.partition_point(|token| token.range.start() < offset);
        self.tokens[index.min(self.tokens.len() - 1)]
    }

    /// The comments between the token that ends at `end` and the next, commas aside.
    pub(super) fn comments_after(&self, end: TextSize) -> &[Comment] {
        let later = &self.comments[self.comments.partition_point(|it| it.follows < end)..];
        &later[..later.partition_point(|it| it.follows == end)]
    }

    pub(super) fn has_commented_attribute(&self, start: TextSize, end: TextSize) -> bool {
        let first = self.commented_attributes.partition_point(|&attribute| attribute < start);
        self.commented_attributes.get(first).is_some_and(|&attribute| attribute < end)
    }

    pub(super) fn first_comment_range(&self) -> TextRange {
        self.comments.first().map_or_else(TextRange::default, |comment| comment.range)
    }
}

struct Reader<'t> {
    source: Source<'t>,
    /// The end of the last token or comment.
    end: TextSize,
    code_end: TextSize,
    /// The first comment of the paragraph of whole lines that was read last, if no code followed.
    paragraph: Option<usize>,
}

impl Reader<'_> {
    /// Moves past `range`, and tells what stands before it.
    #[inline]
    fn advance(&mut self, range: TextRange) -> Written {
        let start = std::mem::replace(&mut self.end, range.end());
        classify(&self.source.text.as_bytes()[start.into()..range.start().into()])
    }

    #[inline]
    fn push_token(&mut self, kind: SyntaxKind, range: TextRange) {
        let before = self.advance(range);
        if let Some(first) = self.paragraph.take()
            && before == Written::LineEnd
            && kind != EOF
        {
            self.source.comments[first..].iter_mut().for_each(|it| it.role = Role::Leading);
        }
        self.source.tokens.push(Token { kind, range, before });
        if kind != COMMA {
            self.code_end = range.end();
        }
    }

    fn push_comment(&mut self, range: TextRange) {
        let before = self.advance(range);
        let is_trailing = before < Written::LineEnd && !self.source.tokens.is_empty();
        let starts_paragraph = self.paragraph.is_none() || before == Written::BlankLine;
        if starts_paragraph && !is_trailing {
            self.paragraph = Some(self.source.comments.len());
        }
        self.source.comments.push(Comment {
            range,
            before,
            role: if is_trailing { Role::Trailing } else { Role::Floating },
            starts_paragraph,
            follows: self.code_end,
        });
    }
}

/// To CUE a carriage return is neither a line end nor a space.
fn classify(whitespace: &[u8]) -> Written {
    match whitespace {
        [] => return Written::Nothing,
        [b' '] => return Written::Space,
        _ => {}
    }
    match whitespace.iter().filter(|&&byte| byte == b'\n').count() {
        0 if whitespace.iter().all(|&byte| byte == b'\r') => Written::Nothing,
        0 => Written::Space,
        1 => Written::LineEnd,
        _ => Written::BlankLine,
    }
}
