//! Fields, their labels, and which of them are aligned.

use tercet_syntax::TextSize;
use tercet_syntax::cue::SyntaxKind::*;
use tercet_syntax::cue::ast::LabelKind;

use super::Printer;
use super::gap::{Break, Spacing};
use crate::cue::literals;
use crate::cue::source::{Node, Role};

impl Printer<'_> {
    /// ```text
    /// a:    1   @go(A)    a: b: 1    a: [1]    a:
    /// long: 100 @go(B)                             1
    /// ```
    pub(super) fn field(&mut self, node: Node, owns_last_paragraph: bool) {
        // The fields of `a: b: c: 1` nest, and a loop keeps a long chain off the stack.
        let mut field = node;
        let mut has_comments = self.style.simplify && self.has_comments(node, owns_last_paragraph);
        let mut endings = Vec::new();
        while let Some(value) = self.label_and_colon(field) {
            if field != node {
                self.carry_loose_comments_past(node);
            }
            self.comments_of_last_item();
            let unbraced = if has_comments { None } else { self.unbraced(value) };
            field = match (value.kind(), unbraced) {
                (FIELD, _) => {
                    endings.extend(self.start_shorthand(value));
                    value
                }
                (_, Some(only)) => {
                    self.skip_token();
                    self.gap.space().pin();
                    endings.push(Ending::DroppedBrace);
                    only
                }
                _ => {
                    self.value_and_attributes(value);
                    break;
                }
            };
            has_comments = false;
        }
        endings.into_iter().rev().for_each(|ending| self.end_inner_field(ending));
    }

    /// Writes all up to a field's value, and gives the value.
    fn label_and_colon<'t>(&mut self, field: Node<'t>) -> Option<Node<'t>> {
        let mut parts = field.children();
        let mut label = parts.next()?;
        let has_alias = label.kind() == LABEL_ALIAS;
        if has_alias {
            self.token();
            self.token();
            self.carry_loose_comments_past(field);
            label = parts.next()?;
        }
        match label.kind() {
            STRING_LITERAL if !has_alias => self.quoted_label(label),
            _ => self.expression(label),
        }
        let mut value = parts.next()?;
        if value.kind() == POSTFIX_ALIAS {
            self.postfix_alias();
            value = parts.next()?;
        }
        if self.peek().kind != COLON {
            self.pinned_token();
        }
        self.gap.tight();
        self.pinned_token();
        if has_alias {
            self.carry_loose_comments_past(field);
        }
        Some(value)
    }

    fn quoted_label(&mut self, label: Node) {
        let (kind, text) = self.start_token();
        if let Some(name) = self.unquoted_labels.remove(&label.text_range().start()) {
            self.write(IDENT, &name);
        } else if literals::needs_requoting(text)
            && let Some(value) = literals::value(text)
        {
            self.write(kind, &literals::quoted(&value));
        } else {
            self.write(kind, text);
        }
    }

    /// `~(X)` or `~(K,X)`. The parentheses are added to `~X`.
    fn postfix_alias(&mut self) {
        self.token();
        self.gap.tight();
        let has_parentheses = self.peek().kind == L_PAREN;
        if has_parentheses {
            self.token()
        } else {
            self.insert(L_PAREN, "(")
        }
        self.gap.tight();
        self.token();
        if !has_parentheses {
            return self.insert(R_PAREN, ")");
        }
        if self.peek().kind != R_PAREN {
            self.comma_between_names();
            self.gap.tight();
            self.token();
        }
        self.token();
    }

    /// Sets the gap before the `b: 1` of `a: b: 1`. With an attribute or a comment above it, that
    /// field gets braces and a line of its own.
    fn start_shorthand(&mut self, inner: Node) -> Option<Ending> {
        let comments = self.comments_before_next_token();
        if has_attributes(inner) || comments.last().is_some_and(|it| it.role == Role::Leading) {
            self.gap.space();
            self.insert(L_BRACE, "{");
            let first_line = self.open_brace();
            self.gap.line(Break::Section).pin();
            Some(Ending::AddedBrace { first_line })
        } else if self.at_line_start() && !self.style.simplify {
            self.gap.line(Break::Section).open_level();
            Some(Ending::Outdent)
        } else {
            self.gap.space().pin();
            None
        }
    }

    /// The one field of a struct whose braces `-s` drops.
    fn unbraced<'t>(&self, value: Node<'t>) -> Option<Node<'t>> {
        let only =
            (self.style.simplify && value.kind() == STRUCT_LIT).then(|| only_child(value))??;
        let has_comment_after = |end| !self.source.comments_after(end).is_empty();
        let has_comments = || {
            !self.comments_before_next_token().is_empty()
                || has_comment_after(self.peek().range.end())
                || self.has_comments(only, true)
        };
        let is_bare =
            only.kind() == FIELD && value.next_sibling().is_none() && !has_attributes(only);
        (is_bare && !has_comments()).then_some(only)
    }

    fn end_inner_field(&mut self, ending: Ending) {
        match ending {
            Ending::DroppedBrace => _ = self.skip_token(),
            Ending::AddedBrace { first_line } => {
                self.close_brace(first_line);
                self.insert(R_BRACE, "}");
                self.gap.line(Break::Section);
            }
            // `cue fmt` leaves this level open, which shows in how later lines are indented.
            Ending::Outdent => self.page.outdent(),
        }
    }

    fn value_and_attributes(&mut self, value: Node) {
        let is_block = is_block(value, self.source.text);
        let mut spacing =
            if is_block || self.line_has_brace { Spacing::Space } else { Spacing::Column };
        self.gap.spacing(spacing);
        match value.kind() {
            STRUCT_LIT | LIST_LIT => self.expression(value),
            _ => self.indented(|printer| printer.expression(value)),
        }
        for (index, _) in
            std::iter::successors(value.next_sibling(), |it| it.next_sibling()).enumerate()
        {
            self.gap.spacing(spacing);
            self.token();
            spacing = Spacing::Space;
            // A trailing comment keeps the columns going past a block, unless it follows several
            // attributes.
            if index > 0 && self.peek().kind != ATTRIBUTE {
                self.comments_of_last_item();
            }
        }
        if is_block {
            self.gap.line(Break::Section);
        }
    }
}

/// What is left to do for a field after the field that is its value.
enum Ending {
    DroppedBrace,
    AddedBrace { first_line: usize },
    Outdent,
}

/// Whether a value is, or is built on, something that can take several lines. Such a value is not
/// aligned.
fn is_block(value: Node, text: &str) -> bool {
    match value.kind() {
        STRUCT_LIT | LIST_LIT => true,
        STRING_LITERAL => text[value.text_range()].contains('\n'),
        BINARY_EXPR | ARGUMENTS => value.children().any(|operand| is_block(operand, text)),
        PAREN_EXPR | UNARY_EXPR | POSTFIX_EXPR | INDEX_EXPR | SELECTOR_EXPR => {
            value.first_child().is_some_and(|operand| is_block(operand, text))
        }
        CALL_EXPR => value.last_child().is_some_and(|arguments| is_block(arguments, text)),
        _ => false,
    }
}

/// How many labels lead to the value: 2 for both `a: b: 1` and `a: {b: 1}`. A label before a struct
/// of several declarations does not count, and anything but a field has none.
pub(super) fn aligned_label_count(declaration: Node) -> usize {
    let (mut field, mut count) = (declaration, 0);
    while let Some(value) = value_of(field) {
        field = match value.kind() {
            STRUCT_LIT => match only_child(value) {
                Some(only) => only,
                None => break,
            },
            _ => value,
        };
        count += 1;
    }
    count
}

pub(super) fn has_bracketed_value(declaration: Node) -> bool {
    value_of(declaration).is_some_and(|value| matches!(value.kind(), STRUCT_LIT | LIST_LIT))
}

/// Whether a declaration is a field other than a definition.
pub(super) fn is_regular_or_hidden(declaration: Node, text: &str) -> bool {
    let label = declaration.children().find(|it| it.kind() != LABEL_ALIAS);
    let name = label.filter(|it| it.kind() == NAME).map(|it| &text[it.text_range()]);
    let kind = name.map(LabelKind::of_identifier);
    declaration.kind() == FIELD
        && !matches!(kind, Some(LabelKind::Definition | LabelKind::HiddenDefinition))
}

/// Where each colon of `a: b: 1` ends.
pub(super) fn colon_ends(declaration: Node) -> impl Iterator<Item = TextSize> {
    let fields = std::iter::successors(Some(declaration), |&field| value_of(field));
    fields.take_while(|field| field.kind() == FIELD).map_while(|field| {
        Some(field.children_with_tokens().find(|it| it.kind() == COLON)?.text_range().end())
    })
}

fn value_of(declaration: Node) -> Option<Node> {
    let parts = (declaration.kind() == FIELD).then(|| declaration.children())?;
    parts.take_while(|it| it.kind() != ATTRIBUTE).last()
}

fn has_attributes(field: Node) -> bool {
    field.children().any(|part| part.kind() == ATTRIBUTE)
}

fn only_child(node: Node) -> Option<Node> {
    node.first_child().filter(|first| first.next_sibling().is_none())
}
