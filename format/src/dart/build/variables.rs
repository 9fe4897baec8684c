//! Whatever is a type followed by a name: variables, parameters, and functions with their return type.

use tercet_syntax::dart::SyntaxKind::*;

use super::assignments::Target;
use super::{Builder, is_type};
use crate::dart::pieces::{Form, Gap, Indent, JOINED, PARTLY, Slot, Ways};
use crate::dart::source::Nodes;

const BETWEEN_NAMES: Ways = PARTLY[0];
const AFTER_TYPE: Ways = PARTLY[1];

impl<'a> Builder<'a> {
    /// ```text
    /// static Type name() {}      static Type
    ///                            name() {}
    /// ```
    pub(super) fn typed(&mut self, nodes: Nodes<'a>) {
        let mut rest = nodes;
        let header = rest.through(is_type);
        if rest.is_empty() {
            return self.tight(nodes);
        }
        self.piece(Form::default().or(AFTER_TYPE, 2), |this| {
            this.part(Slot::one_line_in(JOINED), |this| this.modifiers_and_type(header));
            this.line_end(AFTER_TYPE, Gap::Space);
            this.part(Slot::FREE, |this| this.tight(rest));
        });
    }

    fn modifiers_and_type(&mut self, nodes: Nodes<'a>) {
        self.spaced(nodes, |_, _| true);
    }

    /// ```text
    /// Type a = 1, b;      Type a = 1,      Type
    ///                         b;           a = 1,
    ///                                      b;
    /// ```
    pub(super) fn variables(&mut self, mut nodes: Nodes<'a>) {
        let header = nodes.until(|kind| kind == VARIABLE);
        let mut variables = nodes.until(|kind| kind == SEMICOLON);
        let between_names = BETWEEN_NAMES.only_if(variables.count() > 1);
        let after_type = AFTER_TYPE.only_if(header.into_iter().any(|it| is_type(it.kind())));
        self.piece(Form::default().or(between_names, 1).or(after_type, 2), |this| {
            this.part(Slot::one_line_in(JOINED), |this| this.modifiers_and_type(header));
            this.indented(between_names, Indent::Continuation, |this| {
                let mut splits = after_type;
                while let Some(variable) = variables.next() {
                    this.line_end(
                        std::mem::replace(&mut splits, after_type | between_names),
                        Gap::Space,
                    );
                    this.part(
                        Slot::one_line_in(JOINED.only_if(between_names.has(BETWEEN_NAMES))),
                        |this| {
                            this.comments_before(variable.first_token());
                            this.assignment_of(variable.children());
                            this.tight(variables.take_some(1));
                        },
                    );
                }
            });
        });
        self.tight(nodes);
    }

    /// `final (a, b) = value;`
    pub(super) fn pattern_variables(&mut self, mut nodes: Nodes<'a>) {
        self.tight(nodes.take_some(1));
        self.space();
        self.assignment_of(nodes.until(|kind| kind == SEMICOLON));
        self.tight(nodes);
    }

    pub(super) fn parameter(&mut self, mut nodes: Nodes<'a>) {
        let parameter = nodes.until(|kind| kind == DEFAULT_VALUE);
        match nodes.next().map(|default| default.children()) {
            Some(mut value) => {
                _ = self.assignment(Target::Parameter(parameter), value.take_some(1), value)
            }
            None => self.typed(parameter),
        }
    }

    /// ```text
    /// T extends Bound<A>      T extends Bound<      T
    ///                           A                       extends Bound<A>
    ///                         >
    /// ```
    pub(super) fn type_parameter(&mut self, mut bound: Nodes<'a>) {
        let (inside_bound, before_bound) = (PARTLY[0], PARTLY[1]);
        let name = bound.take_some(1);
        if bound.is_empty() {
            return self.tight(name);
        }
        self.piece(Form::default().or(inside_bound, 1).or(before_bound, 1), |this| {
            this.indented(before_bound, Indent::Continuation, |this| {
                this.part(Slot::one_line_in(JOINED | inside_bound), |this| this.tight(name));
                this.line_end(before_bound, Gap::Space);
                this.part(Slot::one_line_in(JOINED), |this| this.words(bound));
            });
        });
    }
}
