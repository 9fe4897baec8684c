//! Classes, mixins, extensions, enums and type aliases.

use tercet_syntax::dart::SyntaxKind::{self, *};

use super::assignments::Target;
use super::lists::{Commas, List};
use super::{Builder, is_type};
use crate::dart::pieces::{ALWAYS, Form, Gap, Indent, JOINED, NEVER, PARTLY, SPLIT, Shape, Slot};
use crate::dart::source::{Node, Nodes};

impl<'a> Builder<'a> {
    pub(super) fn type_declaration(&mut self, mut nodes: Nodes<'a>) {
        let is_body = |kind| matches!(kind, CLASS_BODY | ENUM_BODY | SEMICOLON);
        let mut header = nodes.until(|kind| is_clause(kind) || is_body(kind));
        let clauses = nodes.until(is_body);
        let Some(body) = nodes.next() else { return };
        let write_header = |this: &mut Self| {
            let name = header.until(|kind| kind == PRIMARY_CONSTRUCTOR && this.rules.since_3_13);
            let write_name = |this: &mut Self| {
                this.spaced(name, |_, next| !matches!(next, TYPE_PARAMETERS | PRIMARY_CONSTRUCTOR));
            };
            if header.is_empty() {
                let keeps_first = clauses
                    .peek()
                    .is_some_and(|it| matches!(it.kind(), EXTENDS_CLAUSE | ON_CLAUSE));
                this.with_clauses(write_name, clauses, keeps_first);
            } else {
                write_name(this);
                this.primary_constructor(header, clauses);
            }
        };
        // The values of an enum split if its header does.
        let splits =
            SPLIT.only_if(body.kind() == ENUM_BODY && is_plain_enum(body) && body.has_content());
        self.piece(Form::default().or(splits, 1), |this| {
            this.part(Slot::one_line_in(JOINED), write_header);
            if body.first_token() != body.last_token() {
                this.space();
            }
            this.part(Slot::FREE.deciding(NEVER, splits), |this| this.node(body));
        });
    }

    /// The first clause may stay beside the header if `keeps_first`.
    ///
    /// ```text
    /// class A extends B with C      class A extends B      class A
    ///                                   with C                 extends B
    ///                                                          with C
    /// ```
    pub(super) fn with_clauses(
        &mut self,
        header: impl FnOnce(&mut Self),
        clauses: Nodes<'a>,
        keeps_first: bool,
    ) {
        if clauses.is_empty() {
            return header(self);
        }
        let after_first = PARTLY[0].only_if(keeps_first && clauses.count() > 1);
        self.piece(Form::split_at(1).or(after_first, 1), |this| {
            this.part(Slot::one_line_in(JOINED | after_first), header);
            this.indented(ALWAYS, Indent::Continuation, |this| {
                for (index, clause) in clauses.enumerate() {
                    let splits = SPLIT | after_first.only_if(index > 0);
                    this.line_end(splits, Gap::Space);
                    this.part(Slot::one_line_in(ALWAYS.without(splits)), |this| this.node(clause));
                }
            });
        });
    }

    /// ```text
    /// class A(b)         class A(           class A(
    ///     extends C        b,                 b,
    ///     with D         ) extends C        ) extends C
    ///                                           with D
    /// ```
    fn primary_constructor(&mut self, parameters: Nodes<'a>, clauses: Nodes<'a>) {
        let count = clauses.count();
        let (before_clauses, in_parameters) =
            (PARTLY[0].only_if(count > 0), PARTLY[1].only_if(count > 0));
        self.piece(Form::split_at(1).or(before_clauses, 1).or(in_parameters, 1), |this| {
            let slot =
                Slot::one_line_in(JOINED | before_clauses).only(in_parameters, &[Shape::Block]);
            this.part(slot, |this| this.tight(parameters));
            this.indented(before_clauses | SPLIT.only_if(count > 1), Indent::Operands, |this| {
                for (index, clause) in clauses.enumerate() {
                    this.line_end(before_clauses | SPLIT.only_if(index > 0), Gap::Space);
                    this.part(Slot::one_line_in(JOINED | in_parameters), |this| this.node(clause));
                }
            });
        });
    }

    /// ```text
    /// show A, B      show
    ///                    A,
    ///                    B
    /// ```
    pub(super) fn clause(&mut self, nodes: Nodes<'a>) {
        let mut count = 1;
        self.operands(nodes, Indent::Continuation, |this, nodes| {
            this.tight(nodes.take_some(std::mem::replace(&mut count, 2)));
        });
    }

    /// ```text
    /// { a, b }      {         {
    ///                 a,        a,
    ///                 b,        b;
    ///               }
    ///                           void member() {}
    ///                         }
    /// ```
    pub(super) fn enum_body(&mut self, node: Node<'a>) {
        let mut members = node.children();
        let values = members.until(|kind| kind == SEMICOLON).filter(|it| it.kind() == ENUM_VALUE);
        let end_of_values = members.next().map_or(node.last_token(), Node::first_token);
        let keeps_comma = self.preserves_comma_before(end_of_values);
        if node.first_token() == node.last_token() {
            return self.tight(node.children());
        } else if is_plain_enum(node) {
            let mut list = List::of(values, Commas::Trailing);
            (list.padding, list.must_split) = (Gap::Space, keeps_comma);
            self.in_own_brackets(node, &list);
            return;
        }
        self.in_braces(node.first_token(), node.last_token(), |this, sequence| {
            let mut has_semicolon = false;
            for value in values {
                this.open_entry_at(sequence, value.first_token());
                let after = value.last_token() + 1;
                has_semicolon =
                    after + 1 >= end_of_values && !(keeps_comma && this.rules.since_3_10);
                this.annotated(value, |this, nodes| {
                    this.tight(nodes);
                    this.token(if has_semicolon { end_of_values } else { after });
                });
            }
            if !has_semicolon {
                this.open_entry_at(sequence, end_of_values);
                this.token(end_of_values);
            }
            sequence.blank_line();
            members
                .filter(|it| !it.is_token())
                .for_each(|member| this.entry_node(sequence, member));
        });
    }

    pub(super) fn type_alias(&mut self, mut nodes: Nodes<'a>) {
        self.tight(nodes.until(|kind| kind == EQ));
        self.space();
        self.assignment(Target::None, nodes.take_some(1), nodes.take_some(1));
        self.tight(nodes);
    }

    pub(super) fn function_alias(&mut self, nodes: Nodes<'a>) {
        self.spaced(nodes, |previous, _| previous == TYPEDEF_KW || is_type(previous));
    }
}

fn is_clause(kind: SyntaxKind) -> bool {
    matches!(kind, EXTENDS_CLAUSE | WITH_CLAUSE | IMPLEMENTS_CLAUSE | ON_CLAUSE | NATIVE_CLAUSE)
}

/// Whether an enum has values alone.
fn is_plain_enum(body: Node) -> bool {
    body.subnodes().all(|it| it.kind() == ENUM_VALUE)
}
