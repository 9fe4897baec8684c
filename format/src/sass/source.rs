//! The input: its text, and the places in it that only the parser can tell.
//!
//! The style of a selector or value depends on how its author spaced it, and not on precedence:
//! `$a+1`, `$a + 1` and `1+1` are one kind of node and have three layouts. So these are read as
//! words, and the tree says where a comment, a string or a URL starts and ends among them.

use std::ops::Range;

use tercet_syntax::sass::SyntaxKind::{self, *};
use tercet_syntax::{FlatChildren, FlatNode, FlatToken, FlatTree};

pub(super) type Tree = FlatTree<SyntaxKind>;

/// A range of bytes in the input.
pub(super) type Span = Range<usize>;

/// A node, a token or a comment, with its place.
#[derive(Clone, Copy)]
pub(super) struct Element<'t> {
    pub(super) kind: SyntaxKind,
    pub(super) start: usize,
    pub(super) end: usize,
    node: Option<FlatNode<'t, SyntaxKind>>,
    /// All the comments within it.
    comments: &'t [FlatToken<SyntaxKind>],
}

impl<'t> Element<'t> {
    pub(super) fn root(tree: &'t Tree, text: &str) -> Self {
        let (node, comments) = (Some(tree.root()), tree.comments());
        Element { kind: SOURCE_FILE, start: 0, end: text.len(), node, comments }
    }

    pub(super) fn span(self) -> Span {
        self.start..self.end
    }

    pub(super) fn is_node(self) -> bool {
        self.node.is_some()
    }

    pub(super) fn children(self) -> Children<'t> {
        Children { code: self.node.map(FlatNode::children_with_tokens), comments: self.comments }
    }
}

/// The children of a node, with the comments between them.
#[derive(Clone)]
pub(super) struct Children<'t> {
    code: Option<FlatChildren<'t, SyntaxKind>>,
    comments: &'t [FlatToken<SyntaxKind>],
}

impl<'t> Iterator for Children<'t> {
    type Item = Element<'t>;

    #[inline]
    fn next(&mut self) -> Option<Element<'t>> {
        let mut code = self.code.clone()?;
        let child = code.next().map(|child| (child, child.text_range()));
        if let [comment, later @ ..] = self.comments
            && child.is_none_or(|(_, range)| comment.range().start() < range.start())
        {
            self.comments = later;
            let Span { start, end } = comment.range().into();
            return Some(Element { kind: comment.kind(), start, end, node: None, comments: &[] });
        }
        let (child, range) = child?;
        let within = self.comments.partition_point(|it| it.range().start() < range.end());
        let (comments, later) = self.comments.split_at(within);
        (self.code, self.comments) = (Some(code), later);
        let (Span { start, end }, node) = (range.into(), Some(child).filter(|it| !it.is_token()));
        Some(Element { kind: child.kind(), start, end, node, comments })
    }
}

/// Text that is one piece whatever characters it holds.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Opaque {
    LineComment,
    BlockComment,
    /// A quoted string, with its interpolations.
    String,
    /// A `url(...)` without quotes, from its `(` on.
    Url,
}

pub(super) struct Source<'t> {
    pub(super) text: &'t str,
    /// In order. None is within another.
    opaque: Vec<(Span, Opaque)>,
}

impl<'t> Source<'t> {
    pub(super) fn new(tree: &Tree, text: &'t str) -> Self {
        Source { text, opaque: opaque_pieces(tree) }
    }

    /// The opaque pieces that start in `span`.
    pub(super) fn opaque_in(&self, span: Span) -> impl Iterator<Item = (Span, Opaque)> {
        let first = self.opaque.partition_point(|(piece, _)| piece.start < span.start);
        self.opaque[first..].iter().take_while(move |(piece, _)| piece.start < span.end).cloned()
    }

    /// The end and kind of the opaque piece that starts at `offset`.
    pub(super) fn opaque_at(&self, offset: usize) -> Option<(usize, Opaque)> {
        self.opaque_in(offset..offset + 1).next().map(|(piece, kind)| (piece.end, kind))
    }

    pub(super) fn has_line_comment(&self, span: Span) -> bool {
        self.opaque_in(span).any(|(_, kind)| kind == Opaque::LineComment)
    }

    pub(super) fn ends_in_line_comment(&self, span: Span) -> bool {
        let last = self.opaque_in(span.clone()).last();
        last.is_some_and(|(piece, kind)| kind == Opaque::LineComment && piece.end >= span.end)
    }

    /// `span` without the white space at its ends. A space that a `\` escapes is kept.
    pub(super) fn trim(&self, span: Span) -> Span {
        let bytes = &self.text.as_bytes()[span.clone()];
        let start = span.end - bytes.trim_ascii_start().len();
        let trimmed = bytes.trim_ascii();
        let backslashes = trimmed.iter().rev().take_while(|&&byte| byte == b'\\').count();
        start..span.end.min(start + trimmed.len() + backslashes % 2)
    }

    /// The offset of the first byte from `offset` on that is no white space and in no comment.
    pub(super) fn skip_trivia(&self, mut offset: usize) -> usize {
        loop {
            let rest = self.text.as_bytes()[offset..].trim_ascii_start();
            offset = self.text.len() - rest.len();
            match rest.starts_with(b"/").then(|| self.opaque_at(offset)).flatten() {
                Some((end, _)) => offset = end,
                None => return offset,
            }
        }
    }

    /// The offset after the bracket that closes the one at `span.start`, if that is in `span`.
    pub(super) fn bracket_end(&self, span: Span) -> Option<usize> {
        let bytes = self.text.as_bytes();
        let (opener, closer) = if bytes[span.start] == b'(' { (b'(', b')') } else { (b'[', b']') };
        let (mut offset, mut depth) = (span.start, 0_usize);
        while offset < span.end {
            depth += usize::from(bytes[offset] == opener);
            depth -= usize::from(bytes[offset] == closer);
            let end = self.skip_piece(offset);
            if bytes[offset] == b'(' && end > offset + 1 && opener == b'(' {
                depth -= 1;
            }
            offset = end;
            if depth == 0 {
                return Some(offset);
            }
        }
        None
    }

    /// The offset after the byte, the escape or the opaque piece at `offset`.
    #[inline]
    pub(super) fn skip_piece(&self, offset: usize) -> usize {
        match self.text.as_bytes()[offset] {
            b'\\' => self.text.len().min(offset + 2),
            b'"' | b'\'' | b'/' | b'(' => self.opaque_at(offset).map_or(offset + 1, |(end, _)| end),
            _ => offset + 1,
        }
    }

    /// Whether the line after the one at `offset` is blank, with no code before it but `,` and `;`.
    pub(super) fn has_blank_line_after(&self, mut offset: usize) -> bool {
        let bytes = self.text.as_bytes();
        loop {
            offset = match bytes.get(offset) {
                Some(b' ' | b'\t' | b',' | b';') => offset + 1,
                Some(b'/') if self.skip_piece(offset) > offset + 1 => self.skip_piece(offset),
                Some(b'\n') => break,
                _ => return false,
            };
        }
        bytes[offset + 1..].iter().find(|byte| !matches!(byte, b' ' | b'\t')) == Some(&b'\n')
    }

    /// Whether white space in `span` belongs to an escape, as in `\ ` and `\31 0`.
    pub(super) fn has_escaped_space(&self, span: Span) -> bool {
        let mut escapes = self.text[span].split('\\').skip(1);
        escapes.any(|rest| {
            rest.trim_start_matches(|c: char| c.is_ascii_hexdigit())
                .starts_with(|c: char| c.is_ascii_whitespace())
        })
    }

    /// The width in characters of the indentation before `offset`, if nothing else is on its line.
    pub(super) fn indentation_at(&self, offset: usize) -> Option<usize> {
        let before = self.text[..offset].trim_end_matches([' ', '\t']);
        let starts_line = before.ends_with(['\n', '\x0c']) || matches!(before, "" | "\u{feff}");
        starts_line.then_some(offset - before.len())
    }
}

fn opaque_pieces(tree: &Tree) -> Vec<(Span, Opaque)> {
    let of_node = |node: FlatNode<SyntaxKind>| match node.kind() {
        STRING_LITERAL | INTERPOLATED_STRING => Some((node.text_range().into(), Opaque::String)),
        INTERPOLATED_COMMENT => Some((node.text_range().into(), Opaque::BlockComment)),
        URL => {
            let paren = node.children_with_tokens().find(|part| part.kind() == L_PAREN)?;
            Some((paren.text_range().start().into()..node.text_range().end().into(), Opaque::Url))
        }
        _ => None,
    };
    let of_comment = |comment: &FlatToken<SyntaxKind>| match comment.kind() {
        BLOCK_COMMENT => (comment.range().into(), Opaque::BlockComment),
        _ => (comment.range().into(), Opaque::LineComment),
    };
    let mut pieces: Vec<(Span, Opaque)> =
        tree.descendants_with_tokens().filter_map(of_node).collect();
    pieces.extend(tree.comments().iter().map(of_comment));
    // This merges two sorted runs.
    pieces.sort_by_key(|(span, _)| span.start);
    pieces.dedup_by(|(later, _), (outer, _)| later.start < outer.end);
    pieces
}

/// The offset after the escape at `offset`. The space that may end `\31` is part of the escape if
/// the text goes on after it: in `.\31 0` it separates nothing, and in `.\31 > a` it is not needed.
pub(super) fn escape_end(text: &str, offset: usize) -> usize {
    let rest = &text[offset + 1..];
    let digits = rest.bytes().take(6).take_while(u8::is_ascii_hexdigit).count();
    if digits == 0 {
        return offset + 1 + rest.chars().next().map_or(0, char::len_utf8);
    }
    let after = &rest.as_bytes()[digits..];
    let goes_on = after.trim_ascii_start().first().is_some_and(|byte| !b">+~,)!".contains(byte));
    offset + 1 + digits + usize::from(goes_on && after[0].is_ascii_whitespace())
}
