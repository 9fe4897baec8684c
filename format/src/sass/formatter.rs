//! The state of one pass over a stylesheet, and the writing of text that every construct shares.

use tercet_syntax::{TextRange, TextSize};

use super::page::{Break, Page};
use super::source::{Opaque, Source, Span, Tree};
use super::values::Terms;
use super::{Style, Syntax, spelling};
use crate::comments::CommentCount;

/// The at-rules that bear on the layout of the values and selectors in them.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum AtRule {
    /// `@if`, `@else`, `@each`, `@for` or `@while`
    Control,
    Forward,
    Import,
    Keyframes,
    Namespace,
    Supports,
    /// Tailwind's `@utility`
    Utility,
    Other,
}

/// The properties that bear on the layout of their values.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Property {
    /// `--name`
    Custom,
    /// `$name`
    Variable,
    Font,
    /// `grid`, `grid-template` and `grid-template-*`
    Grid,
    Other,
}

/// Writes one stylesheet. Each construct is a method, in the file of its kind.
pub(super) struct Formatter<'t> {
    pub(super) source: Source<'t>,
    pub(super) style: &'t Style,
    pub(super) page: Page<'t>,
    pub(super) comments: CommentCount,
    pub(super) is_sass: bool,
    pub(super) is_indented: bool,
    /// The number of blocks around the current statement.
    pub(super) level: usize,
    pub(super) at_rule: Option<AtRule>,
    /// Whether the statement is in `:export` or `:import()` of CSS modules, whose keys keep their case.
    pub(super) in_module_interface: bool,
    /// Whether the whole text is the `{...}` of a custom property in another.
    pub(super) is_embedded: bool,
    pub(super) terms: Terms<'t>,
    /// The head of the current statement, which is all of it but its block or `;`.
    pub(super) head: Span,
    /// The heads to be copied as they are, in order.
    pub(super) frozen: &'t [Span],
    /// The heads whose output may read otherwise than their input, in order.
    pub(super) respaced: Vec<Span>,
}

impl<'t> Formatter<'t> {
    /// `tree` is the tree of `text`.
    pub(super) fn new(
        tree: &Tree,
        text: &'t str,
        syntax: Syntax,
        style: &'t Style,
        frozen: &'t [Span],
    ) -> Self {
        Formatter {
            source: Source::new(tree, text),
            style,
            page: Page::new(style, text.len() + text.len() / 4),
            comments: CommentCount::of(tree.comments().iter().map(|comment| comment.range())),
            is_sass: syntax != Syntax::Css,
            is_indented: syntax == Syntax::Indented,
            level: 0,
            at_rule: None,
            in_module_interface: false,
            is_embedded: false,
            terms: Terms::default(),
            head: 0..0,
            frozen,
            respaced: Vec::new(),
        }
    }

    /// Notes that a space came or went where it may matter, or that a comment may have moved.
    pub(super) fn note_respaced(&mut self) {
        if self.respaced.last() != Some(&self.head) {
            self.respaced.push(self.head.clone());
        }
    }

    /// Writes the input in `span` as it is.
    pub(super) fn copy(&mut self, span: Span) {
        self.copy_as(span, String::push_str);
    }

    /// Writes the input in `span` through `push`, which keeps every comment in it.
    pub(super) fn copy_as(&mut self, span: Span, push: impl FnOnce(&mut String, &str)) {
        let text = &self.source.text[span.clone()];
        if text.contains('/') {
            if text.contains("/*") || text.contains("//") {
                self.page.before_comment();
            }
            self.count_comments(span);
        }
        push(self.page.buffer(), text);
    }

    /// Writes `span` as it is, and ends the line if code could not follow on it.
    pub(super) fn copy_head(&mut self, span: Span) {
        self.copy(span.clone());
        if self.source.ends_in_line_comment(span) {
            self.page.may_break = true;
            self.page.add_break(Break::Hard);
        }
    }

    /// Counts the comments in `span` as written. A trimmed span may lack the blanks that end the last.
    pub(super) fn count_comments(&mut self, span: Span) {
        let rest = &self.source.text[span.end..];
        let blanks = rest.len() - rest.trim_start().len();
        let offset = |offset: usize| TextSize::new(offset as u32);
        self.comments.copied(TextRange::new(offset(span.start), offset(span.end + blanks)));
    }

    /// A `//` comment within a statement, which goes to the end of its line.
    pub(super) fn line_comment(&mut self, span: Span, after_space: bool) {
        self.page.line_comment(self.source.text[span.clone()].trim_end(), after_space);
        self.count_comments(span);
        self.note_respaced();
    }

    pub(super) fn string(&mut self, span: Span) {
        let text = &self.source.text[span.clone()];
        // A comment or a URL in an interpolation may hold a quote that is not the string's.
        let may_hold_comment = |code: &str| ["/*", "//"].iter().any(|it| code.contains(it));
        if text.split_once("#{").is_some_and(|(_, code)| {
            code.rsplit_once('}').is_some_and(|(code, _)| may_hold_comment(code))
        }) {
            return self.copy(span);
        }
        spelling::push_string(self.page.buffer(), text, self.style.single_quotes);
    }

    /// Writes `span` with its strings requoted, and the code between its opaque pieces through `push`.
    pub(super) fn respell(&mut self, span: Span, push: fn(&mut String, &str)) {
        let mut offset = span.start;
        loop {
            let next = self.source.opaque_in(offset..span.end).next();
            let end = next.as_ref().map_or(span.end, |(piece, _)| piece.start);
            push(self.page.buffer(), &self.source.text[offset..end]);
            let Some((piece, kind)) = next else { return };
            offset = piece.end.min(span.end);
            if kind == Opaque::String { self.string(piece) } else { self.copy(piece.start..offset) }
        }
    }
}
