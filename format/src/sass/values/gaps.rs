//! What stands between two terms of a run, which is a value or the text between two of its commas.

use super::terms::{Kind, Term};
use super::{Callee, Context};
use crate::sass::formatter::{AtRule, Property};

const LOGIC: &[&str] = &["and", "or", "not"];
const COMPARISONS: &[&str] = &["==", "!=", "<", "<=", ">", ">="];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Gap {
    None,
    /// A space at which the line cannot break.
    Space,
    /// A space, or a line end.
    Break,
    /// The line end after a `//` comment.
    AfterLineComment,
    /// A line end that the author put between the rows of a grid.
    GridRow,
}

/// The terms of a run, with what their gaps depend on.
pub(super) struct Run<'r> {
    terms: &'r [Term<'r>],
    context: Context,
    text: &'r str,
    /// Whether the run is the whole value of `grid` or of a `grid-template` property.
    is_grid: bool,
    /// Whether the run is a condition with `and`, `or` or `not`, and so should break only after those.
    has_logic: bool,
}

/// The two terms beside a gap, and the next one on either side.
#[derive(Clone, Copy)]
struct Neighbours<'r> {
    before: Option<&'r Term<'r>>,
    left: &'r Term<'r>,
    right: &'r Term<'r>,
    after: Option<&'r Term<'r>>,
}

impl<'r> Run<'r> {
    pub(super) fn new(terms: &'r [Term], context: Context, text: &'r str, is_whole: bool) -> Self {
        let is_grid = is_whole && context.property == Some(Property::Grid);
        let has_logic = context.is_control() && terms.iter().any(|term| term.is_word(LOGIC));
        Run { terms, context, text, is_grid, has_logic }
    }

    pub(super) fn has_grid_rows(&self) -> bool {
        self.is_grid && (1..self.terms.len()).any(|index| self.gap_before(index) == Gap::GridRow)
    }

    /// Whether the run is a grid with parentheses that, once broken, would make rows of the next terms.
    pub(super) fn may_gain_rows(&self) -> bool {
        self.is_grid
            && self
                .terms
                .iter()
                .rev()
                .skip(1)
                .any(|term| matches!(term.kind, Kind::Call | Kind::Parens))
    }

    pub(super) fn gap_before(&self, index: usize) -> Gap {
        let (left, right) = (&self.terms[index - 1], &self.terms[index]);
        let before = index.checked_sub(2).map(|index| &self.terms[index]);
        let terms = Neighbours { before, left, right, after: self.terms.get(index + 1) };
        let has_operator = left.is_operator() || right.is_operator();
        if left.kind == Kind::LineComment {
            Gap::AfterLineComment
        } else if right.kind == Kind::LineComment && terms.after.is_none() {
            Gap::None
        } else if left.kind == Kind::Slash && right.is_spaced && right.text.starts_with(['/', '*'])
        {
            // Closed up, these would start a comment.
            self.separating_gap(terms)
        } else if self.context.callee == Callee::Url {
            let has_plus = left.kind == Kind::Plus || right.kind == Kind::Plus;
            if has_plus || right.is_spaced && !has_operator { Gap::Space } else { Gap::None }
        } else if self.is_punctuation(terms) {
            Gap::None
        } else if let Some(gap) = has_operator.then(|| self.operator_gap(terms)).flatten() {
            gap
        } else {
            self.separating_gap(terms)
        }
    }

    /// Whether one of the terms clings to the other: `a:`, `#{$a}px`, `a-#{$b}`, `f()...`, `[a]`.
    fn is_punctuation(&self, Neighbours { left, right, .. }: Neighbours) -> bool {
        let touches = !right.is_spaced && right.kind != Kind::Parens;
        match (left.kind, right.kind) {
            (Kind::Colon | Kind::Hash | Kind::OpenBrace, _) => true,
            (_, Kind::Colon | Kind::CloseBrace) => true,
            (Kind::CloseBrace | Kind::UnicodeRange, _) | (_, Kind::OpenBrace) if touches => true,
            (Kind::Word, Kind::Call) if right.text == "{" => touches && left.text.ends_with('#'),
            (Kind::Word, Kind::Hash) if left.text == "--" => touches,
            (Kind::Word, _) if left.text == "~" => true,
            (Kind::Word | Kind::Number, _) if touches && left.text.contains('\\') => true,
            (_, Kind::Word) => {
                let ends_branch = right.text == ";" && self.context.callee == Callee::If;
                right.text.starts_with(']') || right.text == "..." || ends_branch
            }
            _ => false,
        }
    }

    /// The gap beside an operator, unless it is the usual one: a space before, and a break after.
    ///
    /// ```text
    /// $a+$b   $a*2   f(1)/2      spaced, since `*` or a name says that this is arithmetic
    /// 1+2   1/2   1-$a   a -b    left touching, since a space might change the meaning
    /// f(- 1)   2 * - $a          closed up, since the sign has no left operand
    /// ```
    fn operator_gap(&self, terms: Neighbours) -> Option<Gap> {
        let Neighbours { before, left, right, after } = terms;
        let Context { is_sass, callee, at_rule, .. } = self.context;
        let touches = !right.is_spaced && right.kind != Kind::Parens;
        let is_sign = |term: &Term| matches!(term.kind, Kind::Plus | Kind::Minus);
        let is_prefix = left.is_operator() && before.is_none_or(Term::is_operator);
        let is_closed = match (left.kind, right.kind) {
            (Kind::Word, Kind::Star) => match at_rule {
                Some(AtRule::Forward) => before.is_some_and(|term| term.is_word(&["as"])),
                other => other == Some(AtRule::Utility),
            },
            (_, Kind::Hash) if touches => true,
            (_, Kind::Plus) if touches && callee == Callee::Type => true,
            (Kind::Slash, _) if before.is_none() => true,
            _ if touches && callee == Callee::Calc && (is_sign(left) || is_sign(right)) => true,
            (Kind::Minus, Kind::Call | Kind::Url) if is_sass && !touches => {
                return Some(Gap::Space);
            }
            (Kind::Minus, Kind::Parens) if is_sass && !right.is_spaced => true,
            // To CSS, `+1` is a number and `+ 1` is not.
            (Kind::Plus, Kind::Number) if touches && left.is_spaced && !is_sass => true,
            (Kind::Star, _) | (_, Kind::Star) => false,
            _ if callee == Callee::Calc || !(touches || is_prefix) => false,
            _ if !is_sass && is_sign(left) && right.is_spaced => false,
            (Kind::Minus, _) | (_, Kind::Minus) => true,
            _ => {
                let has_no_names =
                    |a: &Term, b: Option<&Term>| !is_name(a) && !b.is_some_and(is_name);
                right.is_operator() && has_no_names(left, after)
                    || left.is_operator() && has_no_names(right, before)
            }
        };
        (is_closed || self.is_font_slash(terms)).then_some(Gap::None)
    }

    /// Whether the gap is beside the `/` of `font: 1em/var(--leading)`.
    fn is_font_slash(&self, Neighbours { before, left, right, .. }: Neighbours) -> bool {
        let divides_size = |size: &Term, slash: &Term| {
            slash.kind == Kind::Slash && !slash.is_spaced && may_be_font_size(size)
        };
        matches!(self.context.property, Some(Property::Font | Property::Custom))
            && (divides_size(left, right) || before.is_some_and(|size| divides_size(size, left)))
    }

    /// The gap between terms that stand apart.
    fn separating_gap(&self, Neighbours { left, right, .. }: Neighbours) -> Gap {
        let holds_condition_together = self.context.is_control()
            && (right.is_word(COMPARISONS)
                || right.is_word(LOGIC)
                || left.is_word(&["in", "from", "through", "end"])
                || self.has_logic && left.is_word(COMPARISONS));
        if holds_condition_together || self.context.at_rule == Some(AtRule::Namespace) {
            Gap::Space
        } else if self.is_grid && self.text[left.span.start..right.span.start].contains('\n') {
            Gap::GridRow
        } else if self.is_grid || right.is_operator() || is_configuration(left, right) {
            Gap::Space
        } else {
            Gap::Break
        }
    }
}

/// Whether the terms are the `with (...)` of `@use`.
pub(super) fn is_configuration(left: &Term, right: &Term) -> bool {
    right.kind == Kind::Parens && left.is_word(&["with"])
}

/// Whether a term is, or is the edge of, a variable, a keyword, a call or an interpolation.
fn is_name(term: &Term) -> bool {
    term.is_call()
        || matches!(term.kind, Kind::Word | Kind::Hash | Kind::OpenBrace | Kind::CloseBrace)
}

fn may_be_font_size(term: &Term) -> bool {
    let is_math = |name: &&str| name.eq_ignore_ascii_case(term.text);
    term.kind == Kind::Number
        || term.kind == Kind::Call
            && (term.text.starts_with("--")
                || ["var", "calc", "min", "max", "clamp"].iter().any(is_math))
}
