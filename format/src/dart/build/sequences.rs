//! What always has a line for each of its entries: a file, a block, the members of a type, and annotations.

use tercet_syntax::dart::SyntaxKind::*;

use super::Builder;
use crate::dart::pieces::{ALWAYS, Form, Gap, Indent, JOINED, Outline, SPLIT, Slot, Step};
use crate::dart::source::{Node, Nodes, TokenId};

/// The state of a sequence. Its last entry stays open for the comments that trail it.
#[derive(Default)]
pub(super) struct Sequence {
    /// Where the steps of the last entry start, and whether that entry is indented.
    open: Option<(usize, bool)>,
    is_in_braces: bool,
    has_blank_line: bool,
    /// No blank line follows a `case`, or opens a sequence.
    pub(super) allows_blank_line: bool,
    /// Whether the next entries are indented, as the statements of a `case` are.
    pub(super) is_indented: bool,
}

impl Sequence {
    /// Asks for a blank line after the last entry.
    pub(super) fn blank_line(&mut self) {
        self.has_blank_line |= self.open.is_some() && self.allows_blank_line;
    }
}

impl<'a> Builder<'a> {
    pub(super) fn source_file(&mut self, file: Node<'a>) {
        let (mut sequence, mut section) = (Sequence::default(), None);
        let mut follows_directive = false;
        for node in file.children() {
            let is_directive = matches!(
                node.kind(),
                IMPORT_DIRECTIVE | EXPORT_DIRECTIVE | PART_DIRECTIVE | PART_OF_DIRECTIVE
            );
            let stands_apart = match node.kind() {
                ENUM_DECL | EXTENSION_DECL | CLASS_DECL => self.ends_in_brace(node),
                MIXIN_DECL | EXTENSION_TYPE_DECL => {
                    self.rules.since_3_13 && self.ends_in_brace(node)
                }
                _ => false,
            };
            let previous = std::mem::replace(&mut section, self.section(node));
            let starts_section =
                previous.zip(section).is_some_and(|(previous, next)| previous != next);
            if stands_apart || starts_section || follows_directive && !is_directive {
                sequence.blank_line();
            }
            self.entry_node(&mut sequence, node);
            if stands_apart || matches!(node.kind(), SCRIPT_TAG | LIBRARY_DIRECTIVE) {
                sequence.blank_line();
            }
            follows_directive = is_directive;
        }
        if follows_directive {
            sequence.blank_line();
        }
        self.entry_comments(&mut sequence, self.source.end_of_file());
        self.close_entry(&mut sequence);
    }

    fn ends_in_brace(&self, node: Node<'a>) -> bool {
        self.source.token(node.last_token()).kind == R_BRACE
    }

    /// Statements or members in braces. An empty block is `{}`, unless it `must_split`.
    pub(super) fn block(&mut self, node: Node<'a>, must_split: bool) {
        if node.first_token() == node.last_token() || !node.has_content() && !must_split {
            self.tight(node.children());
        } else if !node.has_content() {
            self.token(node.first_token());
            self.line_end(ALWAYS, Gap::None);
            self.token(node.last_token());
        } else {
            self.in_braces(node.first_token(), node.last_token(), |this, sequence| {
                node.subnodes().for_each(|entry| this.entry_node(sequence, entry));
            });
        }
    }

    /// `write` and the comments must make at least one entry.
    pub(super) fn in_braces(
        &mut self,
        opener: TokenId,
        closer: TokenId,
        write: impl FnOnce(&mut Self, &mut Sequence),
    ) {
        self.piece(Form::default(), |this| {
            this.token(opener);
            this.steps.push(Step::Outline(ALWAYS, Outline::Block));
            this.indented(ALWAYS, Indent::BLOCK, |this| {
                let mut sequence = Sequence { is_in_braces: true, ..Sequence::default() };
                write(this, &mut sequence);
                sequence.is_indented = false;
                this.entry_comments(&mut sequence, closer);
                this.close_entry(&mut sequence);
            });
            this.line_end(ALWAYS, Gap::None);
            this.steps.push(Step::Outline(ALWAYS, Outline::OfParts));
            this.token(closer);
        });
    }

    pub(super) fn labeled(&mut self, nodes: Nodes<'a>) {
        self.piece(Form::default(), |this| {
            let mut sequence = Sequence::default();
            nodes.for_each(|node| this.entry_node(&mut sequence, node));
            this.close_entry(&mut sequence);
        });
    }

    /// A blank line follows a function that has statements.
    pub(super) fn entry_node(&mut self, sequence: &mut Sequence, node: Node<'a>) {
        self.open_entry_at(sequence, node.first_token());
        self.node(node);
        if matches!(node.kind(), FUNCTION_DECL | GETTER_DECL | SETTER_DECL | OPERATOR_DECL) {
            let block = node.child(BLOCK_BODY).and_then(|body| body.child(BLOCK));
            if node.parent().kind() != SWITCH_CASE
                && block.is_some_and(|it| it.subnodes().next().is_some())
            {
                sequence.blank_line();
            }
        }
    }

    /// Starts an entry whose first token is `token`, after the comments that precede it.
    pub(super) fn open_entry_at(&mut self, sequence: &mut Sequence, token: TokenId) {
        self.entry_comments(sequence, token);
        self.open_entry(sequence);
        sequence.allows_blank_line = true;
    }

    fn entry_comments(&mut self, sequence: &mut Sequence, token: TokenId) {
        let (source, comments) = (self.source, self.take_comments(token));
        self.entry_comments += comments.len();
        // A blank line at the end is dropped, so a second run would not see it.
        let is_end = token == source.end_of_file() || source.token(token).kind == R_BRACE;
        let precedes_blank_line = source.token(token).line_ends_before > 1 && !is_end;
        // The author's blank line stands for the one that the style asks for, wherever among the comments it is.
        if precedes_blank_line
            || source.comments[comments.clone()].iter().any(|it| it.line_ends_before > 1)
        {
            sequence.has_blank_line = false;
        }
        for index in comments.clone() {
            let comment = &source.comments[index];
            let follows_line_comment = index > comments.start && source.comments[index - 1].is_line;
            if comment.trails() && sequence.open.is_some() && !follows_line_comment {
                self.space();
            } else {
                if comment.line_ends_before > 1 {
                    sequence.allows_blank_line = true;
                    sequence.blank_line();
                }
                self.open_entry(sequence);
            }
            self.comment(index);
        }
        if precedes_blank_line {
            sequence.allows_blank_line |= !comments.is_empty();
            sequence.blank_line();
        }
    }

    fn open_entry(&mut self, sequence: &mut Sequence) {
        let is_first = sequence.open.is_none();
        self.close_entry(sequence);
        if sequence.is_indented {
            self.steps.push(Step::Indent(ALWAYS, Indent::BLOCK));
        }
        if !is_first || sequence.is_in_braces {
            let gap = if std::mem::take(&mut sequence.has_blank_line) {
                Gap::BlankLine
            } else {
                Gap::LineEnd
            };
            self.steps.push(Step::Gap(ALWAYS, gap, gap));
        }
        sequence.open = Some((self.steps.len(), sequence.is_indented));
    }

    fn close_entry(&mut self, sequence: &mut Sequence) {
        if let Some((start, is_indented)) = sequence.open.take() {
            self.close_part(start, Slot::FREE.apart_in(ALWAYS));
            self.steps.extend(is_indented.then_some(Step::Dedent(ALWAYS)));
        }
    }

    /// A node's annotations, and then the rest of its children as `write` has them. The annotations of a
    /// parameter or a loop's variable share its line if they fit.
    pub(super) fn annotated(&mut self, node: Node<'a>, write: impl FnOnce(&mut Self, Nodes<'a>)) {
        let mut rest = node.children();
        let annotations = rest.until(|kind| kind != ANNOTATION);
        let Some(first) = rest.peek().filter(|_| !annotations.is_empty()) else {
            return write(self, rest);
        };
        let shares_line =
            matches!(node.kind(), PARAMETER | RECORD_TYPE_FIELD | TYPE_PARAMETER | LOOP_VARIABLE)
                || node.parent().kind() == FOR_LOOP_HEADER;
        let (form, splits) = if shares_line {
            (Form::split_at(1).split_if_too_wide(1), SPLIT)
        } else {
            (Form::default(), ALWAYS)
        };
        let slot = |is_inner: bool| {
            Slot::one_line_in(JOINED).apart_in(splits.only_if(is_inner || !shares_line))
        };
        let mut has_comment_line = false;
        let id = self.piece(form, |this| {
            for (index, annotation) in annotations.enumerate() {
                this.part(slot(index > 0), |this| this.node(annotation));
                this.line_end(splits, Gap::Space);
            }
            for comment in this.take_leading_comments(first.first_token()) {
                has_comment_line |= this.source.comments[comment].ends_line();
                this.part(slot(true), |this| this.comment(comment));
                this.line_end(splits, Gap::Space);
            }
            this.part(slot(false), |this| write(this, rest));
        });
        if has_comment_line {
            self.pieces.fix(id, SPLIT);
        }
    }
}
