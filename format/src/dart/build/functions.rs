//! Parameter lists, function bodies and constructors.

use tercet_syntax::dart::SyntaxKind::*;

use super::Builder;
use super::assignments::Target;
use super::lists::{Commas, List};
use crate::dart::pieces::{ALWAYS, Form, Gap, Indent, JOINED, PARTLY, SPLIT, Slot};
use crate::dart::source::{Node, Nodes};

impl<'a> Builder<'a> {
    /// Parameters, or the fields of a record type.
    ///
    /// ```text
    /// (a, {b})      (          ({
    ///                 a, {       a,
    ///                 b,         b,
    ///               })         })
    /// ```
    pub(super) fn parameters(&mut self, node: Node<'a>) {
        let mut rest = node.children();
        let required = rest
            .until(|kind| matches!(kind, OPTIONAL_PARAMETERS | NAMED_RECORD_TYPE_FIELDS | R_PAREN));
        let optional = rest.peek().filter(|it| !it.is_token());
        let closers =
            rest.through(|kind| kind == R_PAREN).last().map_or(node.last_token(), Node::last_token);
        let closers = optional.map_or(closers, Node::last_token)..=closers;
        let mut list = List::of(
            required.chain(optional.into_iter().flat_map(Node::children)),
            Commas::Trailing,
        );
        let is_representation = node.parent().parent().kind() == EXTENSION_TYPE_DECL
            && node.parent().kind() == PRIMARY_CONSTRUCTOR;
        if node.kind() == RECORD_TYPE && list.items.len() == 1 && optional.is_none() {
            list.commas = Commas::Always;
        } else if is_representation && !self.rules.since_3_13 {
            list.commas = Commas::Between;
        }
        list.is_block = node.kind() == RECORD_TYPE || self.rules.since_3_13;
        list.must_split =
            list.commas == Commas::Trailing && self.preserves_comma_before(*closers.start());
        let opener = node.first_token();
        let last_opener =
            optional.map(Node::first_token).filter(|&it| it == opener + 1).unwrap_or(opener);
        self.bracketed(
            |this| (opener..=last_opener).for_each(|token| this.token(token)),
            &list,
            closers,
        );
        self.tight(rest);
    }

    pub(super) fn function_body(&mut self, node: Node<'a>) {
        let mut rest = node.children();
        if node.first_child().kind() != SEMICOLON {
            self.space();
        }
        if !matches!(node.kind(), ARROW_BODY | REDIRECT_BODY) {
            return self.words(rest);
        }
        let operator = rest.through(|kind| matches!(kind, FAT_ARROW | EQ));
        let value = rest.until(|kind| kind == SEMICOLON);
        let id = self.assignment(Target::None, operator, value);
        // Each step of `(a) => (b) => c` has its own line.
        let is_curried = value
            .peek()
            .is_some_and(|it| it.kind() == FUNCTION_EXPR && it.child(ARROW_BODY).is_some());
        if is_curried && self.rules.since_3_8 {
            self.pieces.fix(id, SPLIT);
        }
        self.tight(rest);
    }

    /// ```text
    /// A(b) : c = b;      A(b)           A(              A({
    ///                      : c = b,       b,              b,
    ///                        d = b;     ) : c = b,      }) : c = b,
    ///                                       d = b;           d = b;
    /// ```
    pub(super) fn constructor(&mut self, nodes: Nodes<'a>) {
        let mut rest = nodes;
        let header = rest.until(|kind| matches!(kind, PARAMETERS | INITIALIZERS));
        let parameters = rest.eat(PARAMETERS);
        let Some(mut initializers) = rest.next().map(Node::children).filter(|_| !rest.is_empty())
        else {
            return self.tight(nodes);
        };
        let before_colon = PARTLY[0];
        let after_parameters = PARTLY[1].only_if(parameters.is_some_and(Node::has_content));
        let has_optional = parameters.is_some_and(|it| it.child(OPTIONAL_PARAMETERS).is_some());
        let past_two_closers = after_parameters.only_if(has_optional);
        let one_line = Slot::one_line_in(JOINED);
        self.piece(Form::default().or(before_colon, 1).or(after_parameters, 2), |this| {
            this.part(one_line, |this| this.tight(header));
            if let Some(parameters) = parameters {
                this.part(one_line.deciding(JOINED | before_colon, after_parameters), |this| {
                    this.node(parameters)
                });
            }
            this.indented(ALWAYS, Indent::BLOCK, |this| {
                this.line_end(before_colon, Gap::Space);
                this.part(one_line, |this| this.tight(initializers.take_some(1)));
                this.space();
                this.indented(past_two_closers, Indent::By(1), |this| {
                    this.indented(ALWAYS, Indent::BLOCK, |this| {
                        let slot = one_line.deciding(JOINED, before_colon | after_parameters);
                        this.part(slot, |this| {
                            _ = this.bare_list(&List::of(initializers, Commas::Between))
                        });
                    });
                });
            });
            this.tight(rest);
        });
    }
}
