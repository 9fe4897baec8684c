//! A tree as three flat lists: nodes, tokens and comments. The formatter looks at each node several times, which
//! a `SyntaxNode` would pay for with an allocation.

use std::ops::Range;

use tercet_syntax::dart::Dart;
use tercet_syntax::dart::SyntaxKind::{self, *};
use tercet_syntax::rowan::{GreenNodeData, Language, NodeOrToken};
use tercet_syntax::{Kind, Parse, TextRange, TextSize};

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
    elements: Vec<Element>,
    /// How deep the nodes nest.
    pub(super) height: usize,
    /// The line ends since the last token or comment, while the lists are filled.
    line_ends: u8,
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

struct Element {
    kind: SyntaxKind,
    is_token: bool,
    parent: u32,
    /// The place after the last descendant.
    next: u32,
    tokens: Range<TokenId>,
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
        let is_plain = text.bytes().all(|byte| (b' '..0x80).contains(&byte));
        Text {
            range: TextRange::at(start, TextSize::of(text)),
            width: if is_plain { text.len() as u32 } else { width(text) },
            is_multiline: !is_plain && text.contains(['\n', '\r']),
        }
    }
}

impl<'a> Source<'a> {
    pub(super) fn new(parse: &Parse<Dart>, text: &'a str) -> Self {
        let mut source = Source {
            text,
            tokens: Vec::with_capacity(text.len() / 6),
            comments: Vec::new(),
            elements: Vec::with_capacity(text.len() / 3),
            height: 0,
            line_ends: 0,
        };
        source.height = source.add_node(parse.syntax().green(), TextSize::default(), 0);
        source.add_token(EOF, Text::new(TextSize::of(text), ""), false);
        source
    }

    /// Gives the node's height. The parser bounds that, and so the depth of this recursion.
    fn add_node(&mut self, node: &GreenNodeData, mut offset: TextSize, parent: u32) -> usize {
        let mut height = 0;
        let (index, first) = (self.elements.len(), self.tokens.len() as TokenId);
        let node_kind = Dart::kind_from_raw(node.kind());
        let element =
            |kind, is_token, parent, next, tokens| Element { kind, is_token, parent, next, tokens };
        self.elements.push(element(node_kind, false, parent, 0, first..first));
        for child in node.children() {
            match child {
                NodeOrToken::Node(child) => {
                    height = height.max(self.add_node(child, offset, index as u32))
                }
                NodeOrToken::Token(token) => match Dart::kind_from_raw(token.kind()) {
                    WHITESPACE => self.count_line_ends(token.text()),
                    BOM => {}
                    kind if kind.is_comment() => self.add_comment(offset, token.text()),
                    kind => {
                        let (id, next) =
                            (self.tokens.len() as TokenId, self.elements.len() as u32 + 1);
                        self.elements.push(element(kind, true, index as u32, next, id..id + 1));
                        let text =
                            if kind == SCRIPT_TAG { token.text().trim_end() } else { token.text() };
                        let may_overhang = match kind {
                            STRING | STRING_OPEN | STRING_TEXT | STRING_CLOSE | COMMA
                            | SEMICOLON => true,
                            L_PAREN | R_PAREN => node_kind == PARAMETERS,
                            L_BRACE => node_kind == BLOCK,
                            _ => node_kind == BLOCK_BODY,
                        };
                        self.add_token(kind, Text::new(offset, text), may_overhang);
                    }
                },
            }
            offset += child.text_len();
        }
        self.elements[index].next = self.elements.len() as u32;
        self.elements[index].tokens.end = self.tokens.len() as TokenId;
        height + 1
    }

    fn count_line_ends(&mut self, space: &str) {
        let count = |end| space.bytes().filter(|&byte| byte == end).take(2).count() as u8;
        if space != " " {
            self.line_ends = match count(b'\n') {
                0 => count(b'\r'),
                line_feeds => line_feeds,
            };
        }
    }

    fn add_comment(&mut self, start: TextSize, token: &str) {
        let text = token.trim_end();
        let is_line = text.starts_with("//");
        let is_doc_line = text.starts_with("///") && !text.starts_with("////");
        let is_doc = is_doc_line || text.starts_with("/**") && text != "/**/";
        let is_first =
            self.tokens.last().map_or(0, |it| it.comments_end as usize) == self.comments.len();
        let line_ends = std::mem::take(&mut self.line_ends);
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

    fn add_token(&mut self, kind: SyntaxKind, text: Text, may_overhang: bool) {
        let line_ends_before = std::mem::take(&mut self.line_ends);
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
    fn element(self) -> &'a Element {
        &self.source.elements[self.index as usize]
    }

    pub(super) fn kind(self) -> SyntaxKind {
        self.element().kind
    }

    pub(super) fn is_token(self) -> bool {
        self.element().is_token
    }

    pub(super) fn first_token(self) -> TokenId {
        self.element().tokens.start
    }

    pub(super) fn last_token(self) -> TokenId {
        self.element().tokens.end.saturating_sub(1)
    }

    /// The spelling of the first token.
    pub(super) fn first_word(self) -> &'a str {
        &self.source.text[self.source.token(self.first_token()).text.range]
    }

    /// The root is its own parent.
    pub(super) fn parent(self) -> Node<'a> {
        Node { index: self.element().parent, ..self }
    }

    pub(super) fn children(self) -> Nodes<'a> {
        Nodes { source: self.source, start: self.index + 1, end: self.element().next }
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
        Nodes { source: self.source, start: self.index, end: last.element().next }
    }

    pub(super) fn later_siblings(self) -> Nodes<'a> {
        Nodes { source: self.source, start: self.element().next, end: self.parent().element().next }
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
        self.start = node.element().next;
        Some(node)
    }
}
