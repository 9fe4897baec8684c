//! Lists in parentheses: arguments, parameters, maps and grouped expressions.

use super::gaps::is_configuration;
use super::terms::{Kind, Term, Terms, ends_with_name};
use super::{Callee, Context, items};
use crate::sass::formatter::{AtRule, Formatter, Property};
use crate::sass::page::{Break, Wrap};

/// What the terms in a list need to know of it.
pub(super) struct List<'l> {
    /// Whether the first item is `key: value`.
    has_keys: bool,
    is_arguments: bool,
    /// The list of which this one, or its call, is a whole item.
    outer: Option<&'l List<'l>>,
}

/// The terms after the comments that lead a run.
fn without_comments<'r, 't>(run: &'r [Term<'t>]) -> &'r [Term<'t>] {
    &run[run.iter().take_while(|term| term.is_comment()).count()..]
}

/// Whether a run is `key: value`, with a key of one term.
fn is_pair(run: &[Term]) -> bool {
    without_comments(run).get(1).is_some_and(|term| term.kind == Kind::Colon)
}

/// Whether a run is `key: (...)`.
pub(super) fn has_nested_map(run: &[Term]) -> bool {
    matches!(without_comments(run), [key, colon, value, ..]
        if key.kind != Kind::Parens && colon.kind == Kind::Colon && value.kind == Kind::Parens)
}

impl Callee {
    fn named(name: &str) -> Callee {
        let known = [
            ("calc", Callee::Calc),
            ("if", Callee::If),
            ("type", Callee::Type),
            ("url", Callee::Url),
            ("var", Callee::Var),
        ];
        let found = known.into_iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
        found.map_or(Callee::Other, |(_, callee)| callee)
    }
}

impl<'t> Formatter<'t> {
    /// The call or parentheses at `index` of `run`, which is an item of `outer`.
    ///
    /// ```text
    /// f(a, b)     f(     $map: (     @use "a" with (
    ///               a,     a: 1,       $b: 1
    ///               b      b: 2,     );
    ///             )      );
    /// ```
    pub(super) fn parentheses(
        &mut self,
        terms: &Terms<'t>,
        run: &[Term<'t>],
        index: usize,
        mut context: Context,
        outer: Option<&List>,
    ) {
        let (term, inner) = (&run[index], terms.inner(&run[index]));
        let is_call = term.kind == Kind::Call;
        if is_call {
            context.callee = Callee::named(term.text);
            if self.special_call(terms, term, context) {
                return;
            }
        }
        let list = List {
            has_keys: items(inner).next().is_some_and(is_pair),
            is_arguments: is_call,
            outer: outer.filter(|_| run.len() == 1),
        };
        let is_map = context.is_sass
            && !ends_with_name(term.text, "if")
            && is_map(inner, &list, run, outer, context);
        let is_key =
            !is_call && is_pair(run) && run.get(index + 1).is_some_and(|it| it.kind == Kind::Colon);
        let is_configuration = index > 0
            && is_configuration(&run[index - 1], term)
            && items(inner).all(|item| item.len() != 1);

        self.page.write(term.text);
        let is_operator =
            || ["not", "and", "or"].iter().any(|it| it.eq_ignore_ascii_case(term.text));
        if context.at_rule == Some(AtRule::Supports) && is_operator() {
            self.page.write(" ");
            self.note_respaced();
        }
        let could_break = std::mem::replace(&mut self.page.may_break, context.may_break_in_parens);
        self.page.open(Wrap::All, i8::from(!is_key && !is_configuration));
        if (is_configuration || is_map && !is_key) && self.page.may_break {
            self.page.force_group();
        }
        self.page.write("(");
        self.page.add_break(Break::Soft);
        self.list(terms, inner, context, &list, is_map);
        self.page.add_indented_break(Break::Soft, -1);
        self.page.write(")");
        self.page.close();
        self.page.may_break = could_break;
    }

    /// The items between parentheses, with their commas and the blank lines between them.
    fn list(
        &mut self,
        terms: &Terms<'t>,
        inner: &[Term<'t>],
        context: Context,
        list: &List,
        is_map: bool,
    ) {
        // A comment after the last comma of a call or of the whole value stays on the last item's line.
        let merged;
        let (inner, has_comma) = match inner {
            [code @ .., comma, comment]
                if comma.kind == Kind::Comma
                    && comment.is_comment()
                    && (list.is_arguments || self.ends_value(terms, comment)) =>
            {
                merged = [code, std::slice::from_ref(comment)].concat();
                (&merged[..], true)
            }
            _ => (inner, inner.last().is_some_and(|term| term.kind == Kind::Comma)),
        };
        let count = items(inner).count();
        for (index, item) in items(inner).enumerate() {
            self.run(terms, item, context, Some(list), false);
            if index + 1 < count {
                self.page.write(",");
                let end = item.last().filter(|_| item.len() > 1).map(|term| term.span.end);
                if self.page.may_break
                    && end.is_some_and(|end| self.source.has_blank_line_after(end))
                {
                    self.page.add_break(Break::Hard);
                }
                self.page.add_break(Break::Space);
                continue;
            }
            // `(a,)` is a list and `(a)` is not, and `var(--a,)` has an empty fallback.
            let comma_matters = match list.is_arguments {
                true => context.callee == Callee::Var,
                false => count == 1 && !item.iter().any(|term| term.kind == Kind::Colon),
            };
            let is_condition =
                context.at_rule == Some(AtRule::Supports) && context.property.is_none();
            // What looks like a call may be an operator and its operand, as `$a==(b,)` is.
            if count == 1 && (has_comma != is_map && list.is_arguments || has_comma && is_condition)
            {
                self.note_respaced();
            }
            if comma_matters {
                self.page.write(if has_comma { "," } else { "" });
            } else if is_map
                && self.style.trailing_commas
                && !is_condition
                && !without_comments(item).is_empty()
            {
                self.page.trailing_comma();
            }
        }
    }

    /// Whether only a `)` follows `term` in the whole value.
    fn ends_value(&self, terms: &Terms<'t>, term: &Term) -> bool {
        let closer = self.source.skip_trivia(term.span.end);
        terms
            .outer
            .last()
            .is_some_and(|last| last.kind == Kind::Parens && last.span.end == closer + 1)
    }

    /// Writes `selector(a > b)` or a `url()` of one argument, and says whether the call was one.
    fn special_call(&mut self, terms: &Terms<'t>, call: &Term<'t>, context: Context) -> bool {
        let inner = terms.inner(call);
        if call.text == "selector" && !self.source.has_line_comment(call.inside()) {
            self.page.write("selector");
            self.page.open(Wrap::All, 1);
            self.page.write("(");
            self.page.add_break(Break::Soft);
            self.selector_list(self.source.trim(call.inside()), Break::Hard);
            self.page.add_indented_break(Break::Soft, -1);
            self.page.write(")");
            self.page.close();
            return true;
        }
        if context.callee != Callee::Url {
            return false;
        }
        let is_expression =
            inner.first().is_some_and(|first| context.is_sass && first.text.starts_with('$'))
                || inner.iter().any(|term| term.kind == Kind::String || term.is_call());
        let is_plain = |term: &Term| term.kind != Kind::OpenBrace && term.kind != Kind::LineComment;
        if !is_expression || !inner.iter().all(is_plain) {
            self.call_as_written(call);
        } else if inner.iter().all(|term| term.kind != Kind::Comma) {
            self.page.buffer().extend([call.text, "("]);
            self.run(terms, inner, context, None, false);
            self.page.write(")");
        } else {
            return false;
        }
        true
    }

    /// `url(a.png)`, less the white space inside its parentheses.
    pub(super) fn call_as_written(&mut self, call: &Term) {
        self.page.buffer().extend([call.text, "("]);
        let inside = self.source.trim(call.inside());
        let ends_in_comment = self.source.ends_in_line_comment(inside.clone());
        self.copy(if ends_in_comment { call.inside() } else { inside });
        self.page.write(")");
    }
}

/// Whether a list is laid out as a map: always broken, and with a trailing comma.
///
/// It has to have keys, or be a value in a list that has them. Even so, named arguments are a map
/// only in a variable's value, and parentheses that are an operand only there.
fn is_map(
    inner: &[Term],
    list: &List,
    run: &[Term],
    outer: Option<&List>,
    context: Context,
) -> bool {
    let is_sole_term = run.len() == 1;
    let holder = match (list.is_arguments, is_sole_term) {
        (true, true) | (false, false) => outer,
        (false, true) => outer.filter(|outer| !outer.is_arguments).and_then(|outer| outer.outer),
        (true, false) => None,
    };
    let is_in_map = holder.is_some_and(|holder| holder.has_keys);
    let has_several_terms =
        items(inner).nth(1).is_some() || items(inner).any(|item| item.len() > 1);
    if !has_several_terms || !list.has_keys && !is_in_map {
        false
    } else if context.property == Some(Property::Variable) {
        true
    } else if is_in_map {
        !run.iter().any(Term::is_operator)
    } else {
        !list.is_arguments && is_sole_term && outer.is_some_and(|outer| outer.is_arguments)
    }
}
