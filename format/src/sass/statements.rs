//! The order of statements and comments, the lines between them, and blocks.

use tercet_syntax::Kind as _;
use tercet_syntax::sass::SyntaxKind::{self, *};

use super::formatter::Formatter;
use super::indented::Outline;
use super::page::Break;
use super::source::{Children, Element, Span};

/// A statement in its parts. Each clause of an `@if` is a statement of its own.
pub(super) struct Statement<'t> {
    kind: SyntaxKind,
    /// The text before the block or the `;`.
    pub(super) head: Span,
    /// Where the name of a declaration ends, and where its `:` stands.
    pub(super) name_end: usize,
    pub(super) colon: usize,
    /// The end of the block, of the `;`, or else of the head.
    end: usize,
    /// Whether `;` ends the statement.
    pub(super) has_semicolon: bool,
    pub(super) has_block: bool,
    /// The children after the head.
    rest: Children<'t>,
}

impl<'t> Statement<'t> {
    /// The statement whose code is `children`, from `start` on.
    fn new(kind: SyntaxKind, start: usize, mut children: Children<'t>, is_indented: bool) -> Self {
        let mut statement = Statement {
            kind,
            head: start..start,
            name_end: start,
            colon: start,
            end: start,
            has_semicolon: false,
            has_block: false,
            rest: children.clone(),
        };
        while let Some(child) = children.next() {
            match child.kind {
                BLOCK | SEMICOLON => {
                    (statement.has_block, statement.has_semicolon) =
                        (child.kind == BLOCK, child.kind != BLOCK);
                    statement.end = child.end;
                    return statement;
                }
                ELSE_CLAUSE => break,
                // The rule of `@at-root .a {}` shares its head with the keyword.
                STYLE_RULE => children = child.children(),
                // Without braces, a comment after a head is a line of its own, or ends the head's.
                kind if kind.is_comment() && is_indented => continue,
                COLON => (statement.name_end, statement.colon) = (statement.end, child.start),
                _ => {}
            }
            statement.head.end = child.end;
            if !child.kind.is_comment() {
                statement.end = child.end;
            }
            statement.rest = children.clone();
        }
        statement
    }
}

/// What was written last in a block.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Last {
    #[default]
    Nothing,
    Statement,
    BlockComment,
    LineComment,
    FrontMatter,
}

/// Where the writing of a block has got to. In the indented syntax, one serves the whole file.
#[derive(Default)]
pub(super) struct Sequence {
    pub(super) last: Last,
    /// Where the last statement or comment ends in the input.
    pub(super) end: usize,
    /// Whether the last was a `prettier-ignore` comment.
    pub(super) ignores_next: bool,
    pub(super) outline: Outline,
}

impl<'t> Formatter<'t> {
    pub(super) fn stylesheet(&mut self, root: Element<'t>) {
        if self.source.text.starts_with('\u{feff}') {
            self.page.write("\u{feff}");
        }
        let mut sequence = Sequence::default();
        self.statements(root.children(), &mut sequence);
        if sequence.last != Last::Nothing {
            self.page.new_line(0);
        }
    }

    fn statements(&mut self, children: Children<'t>, sequence: &mut Sequence) {
        for child in children {
            match child.kind {
                BLOCK if self.is_indented => self.statements(child.children(), sequence),
                BLOCK => {}
                INTERPOLATED_COMMENT => self.comment(child, sequence),

                EMPTY_STMT => {}
                _ if child.is_node() => self.statement(child, sequence),
                kind if kind.is_comment() => self.comment(child, sequence),
                _ => {}
            }
        }
    }

    /// Starts the line of the statement or comment at `start`, after a blank one if the input has any.
    fn start_line(&mut self, start: usize, sequence: &mut Sequence, is_else: bool) {
        let mut may_be_blank = !is_else || sequence.last != Last::Statement;
        if self.is_indented {
            let level = sequence
                .outline
                .enter_line(self.source.indentation_at(start), sequence.ignores_next);
            may_be_blank &= level <= std::mem::replace(&mut self.level, level);
        }
        match sequence.last {
            // At the very start, these would be a byte order mark or front matter.
            Last::Nothing
                if self.level == 0
                    && !["\u{feff}", "---"]
                        .iter()
                        .any(|it| self.source.text[start..].starts_with(it)) =>
            {
                return;
            }
            Last::Nothing => {}
            Last::FrontMatter => self.page.new_line(0),
            _ if may_be_blank && self.source.has_blank_line_after(sequence.end) => {
                self.page.new_line(0)
            }
            _ => {}
        }
        self.page.new_line(self.level);
    }

    /// ```text
    /// top: 0; /* a comment stays on the line that it was on */
    /// // or has one of its own
    /// ```
    fn comment(&mut self, comment: Element, sequence: &mut Sequence) {
        let text = self.source.text[comment.span()].trim_end();
        let span = comment.start..comment.start + text.len();
        if text.starts_with("---") {
            self.front_matter(span);
            return sequence.last = Last::FrontMatter;
        }
        let indentation = self.source.indentation_at(span.start);
        if indentation.is_none() && matches!(sequence.last, Last::Statement | Last::BlockComment) {
            self.page.write(" ");
        } else {
            self.start_line(span.start, sequence, false);
        }
        match indentation.filter(|_| self.is_indented) {
            Some(indentation) => self.indented_comment(span, indentation),
            None => self.copy(span),
        }
        let content = text.strip_prefix("/*").map(|rest| rest.strip_suffix("*/").unwrap_or(rest));
        sequence.last = if content.is_some() { Last::BlockComment } else { Last::LineComment };
        sequence.ignores_next =
            content.or(text.get(2..)).is_some_and(|it| it.trim() == "prettier-ignore");
        sequence.end = comment.end;
    }

    /// Jekyll's front matter, less the blank lines at its ends. The YAML in it is left as it is.
    fn front_matter(&mut self, span: Span) {
        let lines: Vec<&str> = self.source.text[span.clone()].split('\n').collect();
        let is_blank = |line: &&&str| line.trim().is_empty();
        if let [_, content @ .., last] = &lines[..] {
            let content = &content[content.iter().take_while(is_blank).count()..];
            let content =
                &content[..content.len() - content.iter().rev().take_while(is_blank).count()];
            self.page.write(&[&["---"], content, &[last]].concat().join("\n"));
        }
        self.count_comments(span);
    }

    /// ```text
    /// head;     head {     @if a {       head
    ///             ...      } @else {       ...
    ///           }          }
    /// ```
    fn statement(&mut self, node: Element<'t>, sequence: &mut Sequence) {
        let start = node.start;
        let mut statement = Statement::new(node.kind, start, node.children(), self.is_indented);
        statement.head = self.source.trim(statement.head);
        let is_else = self.at_rule_name(&statement.head) == Some("else");
        if is_else && sequence.last == Last::Statement && !self.is_indented {
            self.page.write(" ");
        } else {
            self.start_line(start, sequence, is_else);
        }
        let is_ignored = std::mem::take(&mut sequence.ignores_next);
        let outer = (self.at_rule, self.in_module_interface);
        sequence.last = Last::Statement;
        if self.is_indented {
            self.head(&statement, sequence.outline.is_ignored());
            sequence.end = statement.head.end;
        } else {
            if is_ignored {
                self.copy(start..statement.end)
            } else {
                self.braced(&statement)
            }
            (self.at_rule, self.in_module_interface) = outer;
            sequence.end = statement.end;
        }
        if self.is_indented || statement.end < node.end {
            self.statements(statement.rest, sequence);
        }
        (self.at_rule, self.in_module_interface) = outer;
    }

    fn braced(&mut self, statement: &Statement<'t>) {
        self.head(statement, false);
        let Some(block) = statement.rest.clone().next().filter(|_| statement.has_block) else {
            // After a `;`, Sass would evaluate the interpolation in a comment that it now skips.
            let trivia =
                || &self.source.text[statement.end..self.source.skip_trivia(statement.end)];
            let stays_open = self.is_sass
                && !statement.has_semicolon
                && trivia().split("/*").skip(1).any(|it| it.contains("#{"));
            return self.page.write(if stays_open { "" } else { ";" });
        };
        self.block(block);
    }

    pub(super) fn block(&mut self, block: Element<'t>) {
        self.page.write("{");
        self.level += 1;
        self.statements(block.children(), &mut Sequence::default());
        self.level -= 1;
        self.page.new_line(self.level);
        self.page.write("}");
    }

    /// Writes a statement's head, with the gap before its `{` if it has one.
    fn head(&mut self, statement: &Statement<'t>, is_ignored: bool) {
        self.head = statement.head.clone();
        self.page.may_break = !self.is_indented;
        let is_frozen = self.frozen.binary_search_by_key(&self.head.start, |it| it.start).is_ok();
        if !is_frozen && !is_ignored && self.source.has_escaped_space(self.head.clone()) {
            self.note_respaced();
        }
        match statement.kind {
            _ if is_ignored || is_frozen => {
                self.enter_at_rule();
                self.copy(statement.head.clone());
                self.end_copied_head(statement.head.clone(), statement);
            }
            DECLARATION | VARIABLE_DECL => self.declaration(statement),
            STYLE_RULE => self.style_rule(statement),
            _ => self.at_rule(statement),
        }
    }

    /// The gap between a head and its `{`.
    pub(super) fn end_head(&mut self, statement: &Statement) {
        if statement.has_block && !self.is_indented {
            self.page.write(" ");
        }
    }

    /// The gap after a head that ends in `copied`. The `{` goes below a line that has a `//`.
    pub(super) fn end_copied_head(&mut self, copied: Span, statement: &Statement) {
        let last_line = self.source.text[copied.clone()].rsplit('\n').next().unwrap_or_default();
        let needs_line = last_line.contains("//")
            && !self.is_indented
            && (statement.has_block || self.source.ends_in_line_comment(copied));
        if needs_line { self.page.add_break(Break::Hard) } else { self.end_head(statement) }
    }
}
