//! A flat tree, with what the layout needs to know of each token and comment.

use std::ops::Range;

use tercet_syntax::dart::SyntaxKind::{self, *};
use tercet_syntax::{FlatElement, FlatTree, TextRange, TextSize};

/// The place of a token in [`Source::tokens`].
pub(super) type TokenId = u32;

/// Places in [`Source::comments`].
pub(super) type Comments = Range<usize>;

pub(super) struct Source<'a> {
    pub(super) text: &'a str,
    /// The last is an empty `EOF`.
    tokens: Vec<Token>,
    pub(super) comments: Vec<Comment>,
    /// Nodes and tokens, each before its children.
    elements: &'a [FlatElement<SyntaxKind>],
}

/// What a token or a comment spells.
#[derive(Clone, Copy)]
pub(super) struct Text {
    pub(super) range: TextRange,
    pub(super) width: u32,
    pub(super) is_multiline: bool,
}

pub(super) struct Token {
    pub(super) kind: SyntaxKind,
    pub(super) text: Text,
    /// Whether the token is a string, or may follow a string that is too long for its line, as in
    /// `test('…', () async {`. From 3.13, such text counts little where it passes the margin.
    pub(super) may_overhang: bool,
    pub(super) line_ends_before: u8,
    comments_end: u32,
}

pub(super) struct Comment {
    /// Without the white space at the comment's end.
    pub(super) text: Text,
    pub(super) token_range: TextRange,
    pub(super) kind: CommentKind,
    pub(super) is_line: bool,
    pub(super) line_ends_before: u8,
    pub(super) line_ends_after: u8,
    /// Whether the next token takes no space before it, as in `[a /* b */]`.
    pub(super) precedes_punctuation: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum CommentKind {
    /// `/* … */` on a line with code.
    Inline,
    /// `// …`
    Line,
    /// A doc comment, or `/* … */` that had its own lines.
    Standalone,
}

impl Comment {
    /// Whether the comment stays on the line of what precedes it.
    pub(super) fn trails(&self) -> bool {
        self.line_ends_before == 0 && self.kind != CommentKind::Standalone
    }

    pub(super) fn ends_line(&self) -> bool {
        self.kind != CommentKind::Inline
    }
}

/// The width of a line, which `dart format` counts in UTF-16 code units.
pub(super) fn width(line: &str) -> u32 {
    (if line.is_ascii() { line.len() } else { line.encode_utf16().count() }) as u32
}

/// The lines of a text, whichever of `\n`, `\r\n` and `\r` ends them.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split("\r\n").flat_map(|part| part.split(['\n', '\r']))
}

impl Text {
    fn new(start: TextSize, text: &str) -> Self {
        // A loop with no early exit takes many bytes at once.
        let is_plain = text.bytes().fold(true, |all, byte| all & (b' '..0x80).contains(&byte));
        Text {
            range: TextRange::at(start, TextSize::of(text)),
            width: if is_plain { text.len() as u32 } else { width(text) },
            is_multiline: !is_plain && text.contains(['\n', '\r']),
        }
    }
}

/// How many lines end in white space, up to two.
fn count_line_ends(space: &[u8]) -> u8 {
    let count = |end| space.iter().filter(|&&byte| byte == end).count().min(2) as u8;
    match space {
        [] | [b' '] => 0,
        _ if space.contains(&b'\n') => count(b'\n'),
        _ => count(b'\r'),
    }
}

impl<'a> Source<'a> {
    pub(super) fn new(tree: &'a FlatTree<SyntaxKind>, text: &'a str) -> Self {
        let elements = tree.elements();
        let mut source = Source {
            text,
            tokens: Vec::with_capacity(tree.tokens().len() + 1),
            comments: Vec::with_capacity(tree.comments().len()),
            elements,
        };
        let parents = elements.iter().filter(|it| it.is_token()).map(FlatElement::parent);
        let tokens = tree.tokens().iter().map(|it| (it.kind(), it.range())).zip(parents);
        let end_of_file = ((EOF, TextRange::empty(TextSize::of(text))), 0);
        let mut comments = tree.comments().iter().map(|comment| comment.range()).peekable();
        let mut previous_end = 0;
        let mut line_ends_before = |range: TextRange| {
            let start = std::mem::replace(&mut previous_end, range.end().into());
            count_line_ends(&text.as_bytes()[start..range.start().into()])
        };
        for ((kind, range), parent) in tokens.chain([end_of_file]) {
            while let Some(comment) = comments.next_if(|it| it.start() < range.start()) {
                // For `dart format`, a script tag includes its line end, so the blank line after it is not the author's.
                let follows_script = source.comments.is_empty()
                    && matches!(source.tokens[..], [Token { kind: SCRIPT_TAG, .. }]);
                let most = if follows_script { 1 } else { u8::MAX };
                let line_ends = line_ends_before(comment).min(most);
                source.add_comment(comment.start(), &text[comment], line_ends);
            }
            let is_string = matches!(kind, STRING | STRING_OPEN | STRING_TEXT | STRING_CLOSE);
            let spelling = match kind {
                SCRIPT_TAG => Text::new(range.start(), text[range].trim_end()),
                _ if is_string => Text::new(range.start(), &text[range]),
                _ => Text { range, width: range.len().into(), is_multiline: false },
            };
            let may_overhang = is_string
                || matches!(
                    (kind, elements[parent].kind()),
                    (COMMA | SEMICOLON, _)
                        | (L_PAREN | R_PAREN, PARAMETERS)
                        | (L_BRACE, BLOCK)
                        | (_, BLOCK_BODY)
                );
            source.add_token(kind, spelling, may_overhang, line_ends_before(range));
        }
        source
    }

    fn add_comment(&mut self, start: TextSize, token: &str, line_ends: u8) {
        let text = token.trim_end();
        let is_line = text.starts_with("//");
        let is_doc_line = text.starts_with("///") && !text.starts_with("////");
        let is_doc = is_doc_line || text.starts_with("/**") && text != "/**/";
        let is_first =
            self.tokens.last().map_or(0, |it| it.comments_end as usize) == self.comments.len();
        if let Some(previous) = self.comments.last_mut().filter(|_| !is_first) {
            previous.line_ends_after = line_ends;
        }
        self.comments.push(Comment {
            text: Text::new(start, text),
            token_range: TextRange::at(start, TextSize::of(token)),
            kind: match (is_doc, is_line) {
                (false, true) => CommentKind::Line,
                (false, false) if line_ends == 0 => CommentKind::Inline,
                _ => CommentKind::Standalone,
            },
            is_line,
            // A blank line sets documentation apart from the code above it.
            line_ends_before: if is_doc_line && is_first { 2 } else { line_ends },
            line_ends_after: 0,
            precedes_punctuation: false,
        });
    }

    #[inline]
    fn add_token(
        &mut self,
        kind: SyntaxKind,
        text: Text,
        may_overhang: bool,
        line_ends_before: u8,
    ) {
        let first_comment = self.tokens.last().map_or(0, |it| it.comments_end as usize);
        let mut is_on_this_line = true;
        for (index, comment) in self.comments[first_comment..].iter_mut().rev().enumerate() {
            if index == 0 {
                comment.line_ends_after = line_ends_before;
            }
            comment.precedes_punctuation = matches!(kind, R_BRACKET | R_BRACE | COMMA | SEMICOLON);
            is_on_this_line &= comment.line_ends_after == 0 && !comment.text.is_multiline;
            let spelling = &self.text[comment.text.range];
            if is_on_this_line
                && !comment.is_line
                && (!spelling.starts_with("/**") || spelling == "/**/")
            {
                comment.kind = CommentKind::Inline;
            }
        }
        let comments_end = self.comments.len() as u32;
        self.tokens.push(Token { kind, text, may_overhang, line_ends_before, comments_end });
    }

    pub(super) fn root(&self) -> Node<'_> {
        Node { source: self, index: 0 }
    }

    /// The token, or `EOF` for a place past the end.
    pub(super) fn token(&self, id: TokenId) -> &Token {
        &self.tokens[(id as usize).min(self.tokens.len() - 1)]
    }

    pub(super) fn end_of_file(&self) -> TokenId {
        self.tokens.len() as TokenId - 1
    }

    /// The comments between a token and the token before it.
    pub(super) fn comments_before(&self, id: TokenId) -> Comments {
        id.checked_sub(1).map_or(0, |previous| self.comments_end(previous))..self.comments_end(id)
    }

    /// How many comments precede a token in the file.
    pub(super) fn comments_end(&self, id: TokenId) -> usize {
        self.token(id).comments_end as usize
    }
}

/// A node or a token.
#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    source: &'a Source<'a>,
    index: u32,
}

/// A run of siblings.
#[derive(Clone, Copy)]
pub(super) struct Nodes<'a> {
    source: &'a Source<'a>,
    start: u32,
    end: u32,
}

impl<'a> Node<'a> {
    fn element(self) -> &'a FlatElement<SyntaxKind> {
        &self.source.elements[self.index as usize]
    }

    /// The place after the last descendant.
    fn end(self) -> u32 {
        self.element().end() as u32
    }

    pub(super) fn kind(self) -> SyntaxKind {
        self.element().kind()
    }

    pub(super) fn is_token(self) -> bool {
        self.element().is_token()
    }

    pub(super) fn first_token(self) -> TokenId {
        self.element().tokens().start as TokenId
    }

    pub(super) fn last_token(self) -> TokenId {
        self.element().tokens().end.saturating_sub(1) as TokenId
    }

    /// The spelling of the first token.
    pub(super) fn first_word(self) -> &'a str {
        &self.source.text[self.source.token(self.first_token()).text.range]
    }

    /// The root is its own parent.
    pub(super) fn parent(self) -> Node<'a> {
        Node { index: self.element().parent() as u32, ..self }
    }

    pub(super) fn children(self) -> Nodes<'a> {
        Nodes { source: self.source, start: self.index + 1, end: self.end() }
    }

    /// The children that are not tokens.
    pub(super) fn subnodes(self) -> impl Iterator<Item = Node<'a>> + Clone {
        self.children().filter(|child| !child.is_token())
    }

    pub(super) fn child(self, kind: SyntaxKind) -> Option<Node<'a>> {
        self.children().find(|child| child.kind() == kind)
    }

    /// The first child, or the node itself if it is a token.
    pub(super) fn first_child(self) -> Node<'a> {
        self.children().next().unwrap_or(self)
    }

    pub(super) fn alone(self) -> Nodes<'a> {
        self.through(self)
    }

    /// The siblings from this node to `last`, with both.
    pub(super) fn through(self, last: Node<'a>) -> Nodes<'a> {
        Nodes { source: self.source, start: self.index, end: last.end() }
    }

    pub(super) fn later_siblings(self) -> Nodes<'a> {
        Nodes { source: self.source, start: self.end(), end: self.parent().end() }
    }

    pub(super) fn is(self, other: Node) -> bool {
        self.index == other.index
    }

    /// Whether a node that ends in brackets has anything between them, if only a comment.
    pub(super) fn has_content(self) -> bool {
        let closer = self.last_token();
        let before = self.source.token(closer.saturating_sub(1)).kind;
        !matches!(before, L_PAREN | L_BRACKET | L_BRACE)
            || !self.source.comments_before(closer).is_empty()
    }
}

impl<'a> Nodes<'a> {
    pub(super) fn is_empty(self) -> bool {
        self.start >= self.end
    }

    pub(super) fn peek(mut self) -> Option<Node<'a>> {
        self.next()
    }

    /// Takes the next node if it is of this kind.
    pub(super) fn eat(&mut self, kind: SyntaxKind) -> Option<Node<'a>> {
        self.peek().filter(|next| next.kind() == kind).and_then(|_| self.next())
    }

    /// Takes the nodes before the first whose kind `is_end`, or all of them.
    pub(super) fn until(&mut self, is_end: impl Fn(SyntaxKind) -> bool) -> Nodes<'a> {
        let start = self.start;
        while self.peek().is_some_and(|next| !is_end(next.kind())) {
            self.next();
        }
        Nodes { start, end: self.start, ..*self }
    }

    /// Takes the nodes up to and with the first whose kind `is_last`.
    pub(super) fn through(&mut self, is_last: impl Fn(SyntaxKind) -> bool) -> Nodes<'a> {
        let taken = self.until(is_last);
        self.next();
        Nodes { end: self.start, ..taken }
    }

    /// Takes up to `count` nodes.
    pub(super) fn take_some(&mut self, count: usize) -> Nodes<'a> {
        let start = self.start;
        self.by_ref().take(count).for_each(drop);
        Nodes { start, end: self.start, ..*self }
    }
}

impl<'a> Iterator for Nodes<'a> {
    type Item = Node<'a>;

    fn next(&mut self) -> Option<Node<'a>> {
        let node =
            (self.start < self.end).then_some(Node { source: self.source, index: self.start })?;
        self.start = node.end();
        Some(node)
    }
}
