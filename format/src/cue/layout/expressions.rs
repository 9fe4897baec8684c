//! Expressions, and the spaces around their operators.

use tercet_syntax::cue::{SyntaxKind, SyntaxKind::*};

use super::Printer;
use super::gap::Break;
use crate::cue::literals;
use crate::cue::source::Node;

/// How many operators, indexes, interpolations and calls with several arguments an expression is
/// in. Arithmetic has spaces only at the top, as in `a + b*c` and `f(a+b, c)`.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Nesting(u32);

impl Nesting {
    const TOP: Nesting = Nesting(0);

    pub(super) fn deeper(self) -> Nesting {
        Nesting(self.0 + 1)
    }

    /// Parentheses take back one step: `(a + b) * c`.
    fn in_parentheses(self) -> Nesting {
        Nesting(self.0.saturating_sub(1))
    }
}

impl Printer<'_> {
    /// Writes an expression, a label or a list element.
    pub(super) fn expression(&mut self, node: Node) {
        self.nested_expression(node, Nesting::TOP);
    }

    /// Writes each child of `node` as an expression.
    pub(super) fn children(&mut self, node: Node) {
        self.nested_children(node, Nesting::TOP);
    }

    pub(super) fn nested_children(&mut self, node: Node, nesting: Nesting) {
        for child in node.children() {
            self.nested_expression(child, nesting);
        }
    }

    pub(super) fn nested_expression(&mut self, node: Node, nesting: Nesting) {
        match node.kind() {
            NUMBER_LITERAL => self.number(),
            STRING_LITERAL => self.string_literal(),
            INTERPOLATED_STRING => self.interpolated_string(node, nesting.deeper()),
            STRUCT_LIT => self.struct_literal(node, false),
            LIST_LIT | PATTERN_LABEL => self.list(node),
            PAREN_EXPR | DYNAMIC_LABEL => self.parenthesized(node, nesting),
            UNARY_EXPR => self.unary(node, nesting),
            BINARY_EXPR => self.binary(node, nesting),
            SELECTOR_EXPR | INDEX_EXPR | SLICE_EXPR | CALL_EXPR | POSTFIX_EXPR => {
                self.chain(node, nesting);
            }
            ALIAS_EXPR => self.alias(node),
            COMPREHENSION => self.comprehension(node, false),
            ELLIPSIS_ITEM => self.ellipsis(node),
            _ => self.token(),
        }
    }

    fn number(&mut self) {
        let (kind, text) = self.start_token();
        self.write(kind, &literals::number(text, kind == FLOAT));
    }

    /// `X=value`
    fn alias(&mut self, node: Node) {
        self.token();
        self.token();
        self.carry_loose_comments_past(node);
        if let Some(value) = node.last_child() {
            self.expression(value);
        }
    }

    /// `(a)`, also for `((a))`.
    fn parenthesized(&mut self, node: Node, nesting: Nesting) {
        if node.first_child().is_some_and(|inner| inner.kind() == PAREN_EXPR) {
            self.skip_token();
            self.nested_children(node, nesting);
            self.skip_token();
        } else {
            self.token();
            self.nested_children(node, nesting.in_parentheses());
            self.token();
        }
    }

    /// `-a`, `>=0`
    fn unary(&mut self, node: Node, nesting: Nesting) {
        self.token();
        self.gap.pin();
        self.carry_loose_comments_past(node);
        self.enter_operand(node);
        self.nested_children(node, nesting);
    }

    /// A line can end after an operator, and never before one.
    ///
    /// ```text
    /// a + b*c    a |
    ///                b
    /// ```
    fn binary(&mut self, node: Node, nesting: Nesting) {
        // From the first operator that could be misread, as in `a - -b`, all have spaces.
        let mut has_spaces = nesting == Nesting::TOP;
        for (index, operand) in node.children().enumerate() {
            if index > 0 {
                let operator = self.peek().kind;
                has_spaces = has_spaces
                    || !matches!(operator, PLUS | MINUS | STAR | SLASH)
                    || could_be_misread(operator, operand);
                self.binary_operator(has_spaces);
                self.carry_leading_comments_into_bracket();
                if operand.text_range().end() == node.text_range().end() {
                    self.carry_loose_comments_past(node);
                }
            }
            // An operator that binds more tightly has its say from the very first operand.
            has_spaces = has_spaces || index == 0 && divides_by_default(operand);
            self.nested_expression(operand, nesting.deeper());
        }
    }

    fn binary_operator(&mut self, has_spaces: bool) {
        if has_spaces {
            self.gap.space();
        }
        self.pinned_token();
        if self.at_line_start() {
            self.gap.line(Break::Section);
        } else if has_spaces {
            self.gap.space().pin();
        } else {
            self.gap.pin();
        }
    }

    /// An operand with its suffixes, as in `a.b[0](c)`. The nodes nest from the right, and a loop
    /// keeps a long chain off the stack.
    fn chain(&mut self, node: Node, mut nesting: Nesting) {
        let mut suffixes = smallvec::SmallVec::<[_; 4]>::new();
        let mut operand = node;
        while matches!(
            operand.kind(),
            SELECTOR_EXPR | INDEX_EXPR | SLICE_EXPR | CALL_EXPR | POSTFIX_EXPR
        ) && let Some(receiver) = operand.first_child()
        {
            let (kind, suffix) = (operand.kind(), receiver.next_sibling());
            if kind == CALL_EXPR && suffix.iter().any(|it| it.children().nth(1).is_some()) {
                nesting = nesting.deeper();
            }
            suffixes.push((kind, suffix, nesting));
            if matches!(kind, INDEX_EXPR | SLICE_EXPR) {
                nesting = Nesting::TOP;
            }
            operand = receiver;
        }
        self.nested_expression(operand, nesting);
        for (kind, suffix, nesting) in suffixes.into_iter().rev() {
            match (kind, suffix) {
                (CALL_EXPR, Some(arguments)) => self.arguments(arguments, nesting),
                (INDEX_EXPR, Some(index)) => self.index(index, nesting, node),
                (SLICE_EXPR, Some(bounds)) => self.slice(bounds, nesting),
                (SELECTOR_EXPR, _) => self.selector(node),
                _ => self.pinned_token(),
            }
        }
    }

    /// ```text
    /// a.b    a.
    ///            b
    /// ```
    fn selector(&mut self, chain: Node) {
        self.pinned_token();
        if self.peek().range.end() == chain.text_range().end() {
            self.carry_loose_comments_past(chain);
        }
        let starts_line = self.at_line_start();
        if starts_line {
            self.gap.line(Break::Section).open_level()
        } else {
            self.gap.tight()
        };
        self.token();
        self.gap.closes_level = starts_line;
    }

    /// `[i+1]`
    fn index(&mut self, index: Node, nesting: Nesting, chain: Node) {
        let is_last_suffix = index.parent() == Some(chain);
        self.token();
        if is_last_suffix {
            self.carry_loose_comments_past(chain);
        }
        self.nested_expression(index, nesting.deeper());
        if is_last_suffix {
            self.carry_loose_comments_past(chain);
        }
        self.token();
    }

    /// `[a:b]`, `[a+1 : b]`
    fn slice(&mut self, bounds: Node, nesting: Nesting) {
        let has_spaces = nesting == Nesting::TOP
            && bounds.children().count() == 2
            && bounds.children().any(|bound| bound.kind() == BINARY_EXPR);
        let mut bounds = bounds.children();
        self.token();
        if self.peek().kind != COLON
            && let Some(low) = bounds.next()
        {
            self.nested_expression(low, nesting.deeper());
        }
        if has_spaces {
            self.gap.space();
        }
        self.pinned_token();
        if has_spaces {
            self.gap.space();
        }
        if let Some(high) = bounds.next() {
            self.nested_expression(high, nesting.deeper());
        }
        self.token();
    }
}

/// Whether `operator`, or one in the product after it, runs into a unary operator: `a - -b`, `a / *b`.
fn could_be_misread(operator: SyntaxKind, operand: Node) -> bool {
    let unary =
        (operand.kind() == UNARY_EXPR).then(|| operand.children_with_tokens().next()).flatten();
    let pair = (operator, unary.map(|token| token.kind()));
    matches!(pair, (PLUS, Some(PLUS)) | (MINUS, Some(MINUS)) | (SLASH, Some(STAR)))
        || divides_by_default(operand)
}

/// Whether `node` is a product with `/ *` in it.
fn divides_by_default(node: Node) -> bool {
    let mut pairs = node.children_with_tokens().zip(node.children_with_tokens().skip(1));
    node.kind() == BINARY_EXPR
        && pairs.any(|(left, right)| left.kind() == SLASH && could_be_misread(SLASH, right))
}
