//! Values: of declarations and variables, and the preludes of the at-rules that hold SassScript.
//!
//! A value is a list of items between commas. An item is a run of [`terms`] with [`gaps`] between
//! them, and a term in [`parentheses`] holds another list.

mod gaps;
mod parentheses;
mod terms;

use gaps::{Gap, Run, is_configuration};
use parentheses::List;
pub(super) use terms::Terms;
use terms::{Kind, Term};

use super::formatter::{AtRule, Formatter, Property};
use super::page::{Break, Wrap};
use super::source::Span;
use super::spelling::{self, Number};

/// The innermost function around a term, as far as it matters.
#[derive(Clone, Copy, PartialEq)]
enum Callee {
    Calc,
    If,
    Type,
    Url,
    Var,
    Other,
}

/// Where a term stands.
#[derive(Clone, Copy)]
struct Context {
    is_sass: bool,
    /// The innermost at-rule, whether the term is in its prelude or in its block.
    at_rule: Option<AtRule>,
    /// `None` in a prelude.
    property: Option<Property>,
    callee: Callee,
    /// Whether a line may break within parentheses.
    may_break_in_parens: bool,
}

impl Context {
    fn is_control(self) -> bool {
        self.at_rule == Some(AtRule::Control)
    }
}

/// The items of a list, less the empty one after a trailing comma.
fn items<'r, 't>(list: &'r [Term<'t>]) -> impl Iterator<Item = &'r [Term<'t>]> + Clone {
    let is_comma = |term: &Term| term.kind == Kind::Comma;
    list.split_inclusive(is_comma).map(move |item| match item {
        [run @ .., last] if is_comma(last) => run,
        run => run,
    })
}

/// Whether the list has a comma and an item of several terms, as a `transition` may.
fn has_compound_items(list: &[Term]) -> bool {
    items(list).nth(1).is_some() && items(list).any(|item| item.len() > 1)
}

impl<'t> Formatter<'t> {
    /// Reads the value in `span`, for [`value`](Self::value) to write. Says whether it can be formatted.
    pub(super) fn read_value(&mut self, span: Span) -> bool {
        // Outside parentheses, the indented syntax has no line end to spare for a comment.
        self.terms.read(&self.source, span).is_some()
            && !(self.is_indented && self.terms.outer.iter().any(|it| it.kind == Kind::LineComment))
    }

    /// Closes up the `a (b)` that starts the value that was read, if `a` is `not` or `is_name`.
    pub(super) fn join_first_call(&mut self, is_name: bool) {
        if let [name, parens, ..] = &mut self.terms.outer[..]
            && (name.kind, parens.kind) == (Kind::Word, Kind::Parens)
            && (is_name && !name.text.starts_with("if") || name.text == "not")
        {
            (parens.kind, parens.text, parens.span.start) =
                (Kind::Call, name.text, name.span.start);
            self.terms.outer.remove(0);
        }
    }

    /// Whether the value that was read will start on a line of its own.
    pub(super) fn value_starts_below(&self, property: Property) -> bool {
        property != Property::Custom && has_compound_items(&self.terms.outer)
    }

    /// Whether the value that was read is all in one pair of parentheses.
    pub(super) fn value_is_parenthesized(&self) -> bool {
        matches!(&self.terms.outer[..], [only] if only.kind == Kind::Parens)
    }

    /// Writes the value that was read, which belongs to `property` or else to the current at-rule.
    ///
    /// ```text
    /// font-family: a, b;     font-family:     transition:     @import "a",
    ///                          a, b,            top 1s,         "b";
    ///                          c;               left;
    /// ```
    pub(super) fn value(&mut self, property: Option<Property>) {
        let starts_below = property.is_some_and(|property| self.value_starts_below(property));
        let terms = std::mem::take(&mut self.terms);
        let list = &terms.outer[..];
        let spans_lines = || match (list.first(), list.last()) {
            (Some(first), Some(last)) => {
                self.source.text[first.span.start..last.span.end].contains('\n')
            }
            _ => false,
        };
        let context = Context {
            is_sass: self.is_sass,
            at_rule: self.at_rule,
            property,
            callee: Callee::Other,
            may_break_in_parens: self.page.may_break || self.is_indented && spans_lines(),
        };
        let count = items(list).count();
        if count <= 1 {
            items(list).for_each(|run| self.run(&terms, run, context, None, true));
        } else {
            self.page.open(Wrap::All, 1);
            if property.is_some() && !(starts_below && self.is_indented) {
                self.page.add_break(Break::Soft);
            }
            self.page.open(if starts_below { Wrap::All } else { Wrap::Fill }, 0);
            for (index, run) in items(list).enumerate() {
                if index > 0 {
                    self.page.write(",");
                    self.page.add_break(if starts_below { Break::Hard } else { Break::Space });
                }
                self.run(&terms, run, context, None, false);
            }
            self.page.close();
            self.page.close();
        }
        // A trailing comma is dropped, but `$a: 1,` is a list and `$a: 1` is not.
        let keeps_comma = match property {
            Some(Property::Custom) => true,
            Some(Property::Variable) | None => count == 1,
            Some(_) => items(list).last().is_some_and(<[Term]>::is_empty),
        };
        if list.last().is_some_and(|term| term.kind == Kind::Comma) {
            self.page.write(if keeps_comma { "," } else { "" });
            self.note_respaced();
        }
        self.terms = terms;
    }

    /// The terms of one item of `list`, or of the value itself.
    ///
    /// ```text
    /// a b c     a b     @if $a and     grid-template-areas:
    ///             c       $b and         "a b"
    ///                     $c             "c d";
    /// ```
    fn run(
        &mut self,
        terms: &Terms<'t>,
        run: &[Term<'t>],
        context: Context,
        list: Option<&List>,
        is_whole: bool,
    ) {
        if run.len() <= 1 {
            return run.iter().for_each(|_| self.term(terms, run, 0, context, list));
        }
        let gaps = Run::new(run, context, self.source.text, is_whole);
        let is_url_import = context.at_rule == Some(AtRule::Import)
            && matches!(run, [url, _] if url.is_call() && url.text == "url");
        let hugs_map = list.is_some() && !context.is_control() && parentheses::has_nested_map(run);
        let wrap = if context.is_control() { Wrap::All } else { Wrap::Fill };
        self.page.open(wrap, i8::from(!is_url_import && !hugs_map));
        if gaps.has_grid_rows() && self.page.may_break {
            self.page.add_break(Break::Hard);
        }
        if gaps.may_gain_rows() {
            self.note_respaced();
        }
        // What precedes a configuration is filled apart, so that `with (` stays on its line.
        let configuration = run.windows(2).position(|pair| is_configuration(&pair[0], &pair[1]));
        if configuration.is_some() {
            self.page.open(wrap, 0);
        }
        let comments = run.iter().take_while(|term| term.is_comment()).count();
        for index in 0..run.len() {
            if index > 0 {
                let gap = gaps.gap_before(index);
                // After a comment that leads an item, the item lines up with the others.
                let outdents = match gap {
                    Gap::AfterLineComment => !is_whole,
                    _ => index <= comments && context.at_rule.is_none(),
                };
                self.gap(gap, &run[index - 1], &run[index], outdents && !hugs_map);
            }
            self.term(terms, run, index, context, list);
            if configuration == Some(index) {
                self.page.close();
            }
        }
        self.page.close();
    }

    fn gap(&mut self, gap: Gap, left: &Term, right: &Term, outdents: bool) {
        match gap {
            Gap::None => {}
            Gap::Space => self.page.write(" "),
            Gap::Break => self.page.add_indented_break(Break::Space, -i8::from(outdents)),
            Gap::GridRow => self.page.add_break(Break::Hard),
            Gap::AfterLineComment => self.page.add_indented_break(Break::Hard, -i8::from(outdents)),
        }
        let is_harmless = match (left.kind, right.kind) {
            // The next run would read `{(` as a call.
            (Kind::OpenBrace, Kind::Parens) => false,
            (Kind::Colon | Kind::OpenBrace, _) | (_, Kind::Colon | Kind::CloseBrace) => true,
            (Kind::Star, _) | (_, Kind::Star) => gap != Gap::None,
            _ => false,
        };
        if (gap == Gap::None) == right.is_spaced && !is_harmless {
            self.note_respaced();
        }
    }

    fn term(
        &mut self,
        terms: &Terms<'t>,
        run: &[Term<'t>],
        index: usize,
        context: Context,
        list: Option<&List>,
    ) {
        let term = &run[index];
        match term.kind {
            Kind::Word => spelling::push_word(self.page.buffer(), term.text),
            Kind::Number => self.number(term),
            Kind::String => self.string(term.span.clone()),
            Kind::Url => self.call_as_written(term),
            Kind::Call | Kind::Parens => self.parentheses(terms, run, index, context, list),
            Kind::Colon if context.callee != Callee::Url => {
                self.page.open(Wrap::All, 0);
                self.page.write(":");
                self.page.add_break(Break::Space);
                self.page.close();
            }
            Kind::BlockComment => self.copy(term.span.clone()),
            Kind::LineComment => {
                self.line_comment(term.span.clone(), index > 0 && index == run.len() - 1);
            }
            _ => self.page.write(term.text),
        }
    }

    fn number(&mut self, term: &Term) {
        // After `#{$a}` or `#{$a}-`, digits go on with a name.
        let is_in_name = self.source.text[..term.span.start].trim_end_matches('-').ends_with('}');
        match Number::at_start_of(term.text) {
            Some(number) if !is_in_name && !number.runs_on() => {
                number.push_to(self.page.buffer());
                // `.5/a` is one term, but `0.5/a` is three.
                if number.unit.bytes().any(|byte| !byte.is_ascii_alphabetic() && byte != b'%') {
                    self.note_respaced();
                }
            }
            _ => self.page.write(term.text),
        }
    }
}
