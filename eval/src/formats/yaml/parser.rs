//! YAML's grammar, by recursive descent. Each function that parses a node gives it to the [`Builder`].

use super::builder::{Builder, Collection};
use super::cursor::{Cursor, check_characters};
use super::properties::{Anchor, Properties, Tag, TagHandles, anchor_name};
use super::strings::{self, Context, Scalar};
use crate::formats::tree::{Data, Node, Read, invalid, range};

/// The documents of `text`. One with none gives [`Data::Unstated`]. They must fit in `memory`, with all that their
/// aliases stand for.
pub(crate) fn read(text: &str, memory: u64) -> Read<Vec<Node>> {
    let mut parser = Parser::new(text, memory);
    std::iter::from_fn(|| parser.next_document().transpose()).collect()
}

/// Like [`read`], but hands each document over at once, so that each may take all of `memory`.
pub(crate) fn read_each(text: &str, memory: u64, mut consume: impl FnMut(Node)) -> Read<()> {
    let mut parser = Parser::new(text, memory);
    while let Some(document) = parser.next_document()? {
        consume(document);
        parser.builder.renew_allowance();
    }
    Ok(())
}

struct Parser<'t> {
    cursor: Cursor<'t>,
    builder: Builder<'t>,
    tag_handles: TagHandles<'t>,
    has_started: bool,
}

/// What comes before a node outside brackets.
#[derive(Clone, Copy, PartialEq)]
enum After {
    /// The start of a document.
    Start,
    /// The `-` of an item.
    Dash,
    /// `key:`
    Key,
    /// The `?` before a key, or the `:` that starts a line after such a key.
    ExplicitIndicator,
}

/// A node without its properties.
enum Content<'t> {
    /// It is not built yet, since its tag decides its type.
    Scalar(Scalar<'t>),
    /// The builder has it.
    Alias,
    /// The builder has it.
    Collection,
}

/// How a node outside brackets has turned out to begin.
enum Opening {
    /// It is no block collection, and has been read whole.
    Complete,
    /// A sequence whose `-` come in this column.
    Sequence(usize),
    /// A mapping whose keys come in this column.
    Mapping { column: usize, has_first_key: bool },
}

impl<'t> Parser<'t> {
    fn new(text: &'t str, memory: u64) -> Self {
        Parser {
            cursor: Cursor::new(text),
            builder: Builder::new(memory),
            tag_handles: TagHandles::default(),
            has_started: false,
        }
    }

    fn next_document(&mut self) -> Read<Option<Node>> {
        let is_first = !std::mem::replace(&mut self.has_started, true);
        if is_first {
            check_characters(self.cursor.whole_text())?;
        }
        self.cursor.skip_trivia();
        while self.cursor.at_marker("...") {
            self.cursor.at += 3;
            self.cursor.skip_blanks_and_comment();
            if !self.cursor.at_line_end() {
                return self.cursor.expected("the end of the line after `...`");
            }
            self.cursor.skip_trivia();
        }
        if self.cursor.peek().is_none() {
            return Ok(is_first.then(|| Data::Unstated.into()));
        }
        let has_directives = self.cursor.at_directive();
        self.tag_handles = TagHandles::read(&mut self.cursor)?;
        if self.cursor.at_marker("---") {
            self.cursor.at += 3;
        } else if has_directives {
            return self.cursor.expected("`---` after the directives");
        }
        self.builder.count_value(self.cursor.here())?;
        self.block_node(0, After::Start)?;
        self.cursor.skip_trivia();
        if !self.at_block_end() {
            return self.refuse_leftover();
        }
        Ok(self.builder.take_document())
    }

    fn at_block_end(&self) -> bool {
        self.cursor.at_document_end() || self.cursor.at_directive()
    }

    /// The next token follows a complete value, and belongs to no collection.
    fn refuse_leftover<T>(&self) -> Read<T> {
        if self.cursor.is_indented_with_tab() {
            self.cursor.refuse("a tab cannot indent a line")
        } else if self.cursor.is_first_in_line() {
            self.cursor.refuse("this line does not fit the indentation of the lines before it")
        } else if self.cursor.at_indicator(b':') {
            self.cursor.refuse("a key must start its line; a string that holds `: ` needs quotes")
        } else {
            self.cursor.expected("the end of the line")
        }
    }

    /// A node outside brackets, whose lines have at least `least_indent` spaces.
    fn block_node(&mut self, least_indent: usize, after: After) -> Read<()> {
        let mut properties = Properties::default();
        match self.block_opening(least_indent, after, &mut properties)? {
            Opening::Complete => return Ok(()),
            Opening::Sequence(column) => self.block_sequence(column, column < least_indent)?,
            Opening::Mapping { column, has_first_key } => {
                self.block_mapping(column, has_first_key)?
            }
        }
        self.builder.close(None)?;
        self.builder.define(properties.anchor);
        Ok(())
    }

    /// Reads a node as far as needed to tell whether it is a block collection, and if so opens that.
    ///
    /// Properties on lines of their own are the node's. Those on the line of a key are the key's: in `&a⏎&b k: v`,
    /// `a` names the mapping and `b` names `k`.
    fn block_opening(
        &mut self,
        least_indent: usize,
        after: After,
        properties: &mut Properties<'t>,
    ) -> Read<Opening> {
        let (start, mut inline) = loop {
            let end_of_previous = self.cursor.at;
            self.cursor.skip_trivia();
            if self.is_left_out(least_indent, after) {
                let empty = Content::Scalar(Scalar::empty(end_of_previous));
                return self.finish(empty, properties).map(|()| Opening::Complete);
            }
            let (start, inline) = (self.cursor, self.properties(Cursor::skip_blanks_and_comment)?);
            if inline.is_empty() || !self.cursor.at_line_end() {
                break (start, inline);
            }
            properties.add(inline, start.at)?;
        };
        let may_be_collection =
            start.is_first_in_line() || matches!(after, After::Dash | After::ExplicitIndicator);
        let (column, is_item) = (start.column(), start.at_indicator(b'-'));
        if may_be_collection && (is_item || start.at_indicator(b'?')) {
            check_indentation(&start)?;
            let kind = if is_item { Collection::Sequence } else { Collection::Mapping };
            self.builder.open(kind, start.here())?;
            return Ok(match kind {
                Collection::Sequence => Opening::Sequence(column),
                Collection::Mapping => Opening::Mapping { column, has_first_key: false },
            });
        }
        let content = match self.cursor.peek() {
            Some(b'|' | b'>') => Content::Scalar(strings::block(&mut self.cursor, least_indent)?),
            _ => self.content(Context::Block(least_indent), &inline)?,
        };
        if may_be_collection && self.at_colon_of_key(&start) {
            check_indentation(&start)?;
            self.finish(content, &inline)?;
            self.builder.open_mapping_at_last_node()?;
            return Ok(Opening::Mapping { column, has_first_key: true });
        }
        if self.cursor.line.start != start.line.start
            && !self.cursor.is_first_in_line()
            && self.cursor.at_indicator(b':')
        {
            return self.cursor.refuse("this line continues the value above; it is indented too far, or that line lacks `: `");
        }
        inline.add(std::mem::take(properties), start.at)?;
        self.finish(content, &inline).map(|()| Opening::Complete)
    }

    /// Whether the next token belongs to an outer collection.
    fn is_left_out(&self, least_indent: usize, after: After) -> bool {
        let (cursor, column) = (&self.cursor, self.cursor.column());
        // The items of a key's sequence need no indentation, nor does a `|` or a `>`.
        let needs_no_indentation = || {
            cursor.at_indicator(b'-') && after != After::Dash
                || matches!(cursor.peek(), Some(b'|' | b'>'))
        };
        self.at_block_end()
            || cursor.is_first_in_line()
                && column < least_indent
                && !(column + 1 == least_indent && needs_no_indentation())
    }

    /// Whether a `:` comes next that makes a key of what has been read from `start` on. Such a key has one line.
    fn at_colon_of_key(&mut self, start: &Cursor) -> bool {
        self.cursor.take_blanks();
        self.cursor.line.start == start.line.start && self.cursor.at_indicator(b':')
    }

    /// A sequence that `is_unindented` shares its column with the keys of the mapping around it.
    fn block_sequence(&mut self, column: usize, is_unindented: bool) -> Read<()> {
        loop {
            self.builder.count_value(self.cursor.here())?;
            self.cursor.at += 1;
            self.block_node(column + 1, After::Dash)?;
            if !self.has_next_entry(column)? {
                return Ok(());
            } else if !self.cursor.at_indicator(b'-') {
                return if is_unindented { Ok(()) } else { self.cursor.expected("`- `") };
            }
        }
    }

    fn block_mapping(&mut self, column: usize, mut has_key: bool) -> Read<()> {
        loop {
            self.builder.count_value(self.cursor.here())?;
            if !has_key && self.cursor.at_indicator(b'?') {
                self.explicit_entry(column)?;
            } else {
                if !has_key {
                    self.implicit_key(column)?;
                }
                self.cursor.at += 1;
                self.block_node(column + 1, After::Key)?;
            }
            if !self.has_next_entry(column)? {
                return Ok(());
            }
            has_key = false;
        }
    }

    /// Goes to the next token, and tells whether that starts an entry of the collection in `column`.
    fn has_next_entry(&mut self, column: usize) -> Read<bool> {
        self.cursor.skip_trivia();
        if self.at_block_end() {
            return Ok(false);
        } else if !self.cursor.is_first_in_line() || self.cursor.column() > column {
            return self.refuse_leftover();
        }
        check_indentation(&self.cursor).map(|()| self.cursor.column() == column)
    }

    /// `? key`, and perhaps `: value` in a later line.
    fn explicit_entry(&mut self, column: usize) -> Read<()> {
        self.cursor.at += 1;
        self.block_node(column + 1, After::ExplicitIndicator)?;
        if self.has_next_entry(column)? && self.cursor.at_indicator(b':') {
            self.cursor.at += 1;
            self.block_node(column + 1, After::ExplicitIndicator)
        } else {
            self.empty_node()
        }
    }

    /// A key with no `?`. The cursor is left at its `:`.
    fn implicit_key(&mut self, column: usize) -> Read<()> {
        let start = self.cursor;
        if start.at_indicator(b'-') {
            return start.expected("a key");
        }
        let properties = self.properties(Cursor::skip_blanks_and_comment)?;
        let content = self.content(Context::Block(column + 1), &properties)?;
        if !self.at_colon_of_key(&start) {
            return start.refuse("expected `key: value` in this line");
        }
        self.finish(content, &properties)
    }

    /// Any anchor and tag that come next. `skip` passes what follows each.
    fn properties(&mut self, skip: fn(&mut Cursor<'t>)) -> Read<Properties<'t>> {
        let mut all = Properties::default();
        loop {
            let (offset, mut next) = (self.cursor.at, Properties::default());
            match self.cursor.peek() {
                Some(b'&') => {
                    let anchor = Anchor { name: anchor_name(&mut self.cursor)?, offset };
                    self.builder.declare(anchor);
                    next.anchor = Some(anchor);
                }
                Some(b'!') => {
                    next.tag =
                        Some(Tag { name: self.tag_handles.tag_name(&mut self.cursor)?, offset })
                }
                _ => return Ok(all),
            }
            all.add(next, offset)?;
            skip(&mut self.cursor);
        }
    }

    /// Brackets, an alias, or a plain or quoted scalar, which follow `properties`.
    fn content(&mut self, context: Context, properties: &Properties) -> Read<Content<'t>> {
        match self.cursor.peek() {
            Some(b'[' | b'{') => self.flow_collection().map(|()| Content::Collection),
            _ => self.leaf(context, properties),
        }
    }

    fn leaf(&mut self, context: Context, properties: &Properties) -> Read<Content<'t>> {
        let (cursor, is_in_flow) = (&mut self.cursor, context == Context::Flow);
        let start = cursor.at;
        let scalar = match cursor.peek() {
            Some(b'*') => {
                let name = anchor_name(cursor)?;
                return self.builder.alias(name, range(start..cursor.at)).map(|()| Content::Alias);
            }
            Some(quote @ (b'"' | b'\'')) => strings::quoted(cursor, quote)?,
            Some(b':' | b',' | b']' | b'}') if is_in_flow && !properties.is_empty() => {
                Scalar::empty(start)
            }
            _ if cursor.at_indicator(b':') && !properties.is_empty() => Scalar::empty(start),
            _ if cursor.at_document_end() || cursor.at_line_end() => {
                return cursor.expected("a value");
            }
            _ if strings::at_plain(cursor) => strings::plain(cursor, context),
            _ => return cursor.expected("a value, or quotes around this one"),
        };
        Ok(Content::Scalar(scalar))
    }

    /// Gives a node its properties.
    fn finish(&mut self, content: Content, properties: &Properties<'t>) -> Read<()> {
        match content {
            Content::Scalar(scalar) => self.builder.scalar(&scalar, properties.tag.as_ref())?,
            Content::Alias if !properties.is_empty() => {
                let place = range(self.cursor.at..self.cursor.at);
                return invalid("YAML", place, "an alias can have no anchor and no tag");
            }
            // As in `cue`, the tag of a collection is ignored.
            Content::Alias | Content::Collection => {}
        }
        self.builder.define(properties.anchor);
        Ok(())
    }

    fn empty_node(&mut self) -> Read<()> {
        self.builder.scalar(&Scalar::empty(self.cursor.at), None)
    }

    /// `[a, b]` or `{a: 1, b: 2}`
    fn flow_collection(&mut self) -> Read<()> {
        let opener = self.cursor.here();
        let (kind, closer) = match self.cursor.take(1) {
            "[" => (Collection::Sequence, b']'),
            _ => (Collection::Mapping, b'}'),
        };
        self.builder.open(kind, opener)?;
        let mut has_separator = true;
        loop {
            self.cursor.skip_trivia();
            if self.cursor.eat(closer) {
                return self.builder.close(Some(self.cursor.at));
            } else if self.cursor.at_document_end() {
                return invalid("YAML", opener, "this bracket is never closed");
            } else if !has_separator {
                let wanted = if closer == b']' { "`,` or `]`" } else { "`,` or `}`" };
                return self.cursor.expected(wanted);
            }
            self.flow_entry(kind)?;
            self.cursor.skip_trivia();
            has_separator = self.cursor.eat(b',');
        }
    }

    /// In a sequence, an entry such as `a: 1` is a mapping by itself.
    fn flow_entry(&mut self, outer: Collection) -> Read<()> {
        self.builder.count_value(self.cursor.here())?;
        let is_explicit = self.cursor.eat(b'?');
        self.cursor.skip_trivia();
        self.flow_node(if is_explicit { b":,]}" } else { b"" })?;
        self.cursor.skip_trivia();
        let has_value = self.cursor.eat(b':');
        if outer == Collection::Sequence {
            if !is_explicit && !has_value {
                return Ok(());
            }
            self.builder.count_value(self.cursor.here())?;
            self.builder.open_mapping_at_last_node()?;
        }
        self.cursor.skip_trivia();
        if has_value { self.flow_node(b",]}") } else { self.empty_node() }?;
        if outer == Collection::Sequence { self.builder.close(None) } else { Ok(()) }
    }

    /// The node is left out if one of `followers` comes next.
    fn flow_node(&mut self, followers: &[u8]) -> Read<()> {
        if self.cursor.peek().is_some_and(|next| followers.contains(&next)) {
            return self.empty_node();
        }
        let properties = self.properties(Cursor::skip_trivia)?;
        let content = self.content(Context::Flow, &properties)?;
        self.finish(content, &properties)
    }
}

/// `start` is where an entry of a block collection starts.
fn check_indentation(start: &Cursor) -> Read<()> {
    if start.is_indented_with_tab() { start.refuse("a tab cannot indent a line") } else { Ok(()) }
}
