//! Describes each construct of a tree as pieces. The builder goes through the source in order, so the comments
//! that it has not yet placed are always the next ones.

mod assignments;
mod branches;
mod chains;
mod collections;
mod declarations;
mod directives;
mod functions;
mod lists;
mod loops;
mod operators;
mod sequences;
mod switches;
mod variables;

use tercet_syntax::dart::SyntaxKind::{self, *};

use super::pieces::{ALWAYS, Form, Gap, Indent, NEVER, PieceId, Pieces, Shape, Slot, Step, Ways};
use super::source::{Comments, Node, Nodes, Source, TokenId};
use super::style::Rules;

pub(super) struct File {
    pub(super) pieces: Pieces,
    /// The piece that holds all others.
    pub(super) root: PieceId,
    /// Whether any comment stands elsewhere than between statements or declarations.
    pub(super) has_inner_comments: bool,
}

pub(super) fn file<'a>(source: &'a Source<'a>, rules: Rules) -> File {
    let mut builder = Builder {
        source,
        rules,
        pieces: Pieces::new(source),
        steps: Vec::new(),
        impossible: NEVER,
        last_token: None,
        next_comment: 0,
        entry_comments: 0,
        list_must_split: false,
        collections: 0,
        named_arguments: 0,
    };
    let root = builder.piece(Form::default(), |this| this.source_file(source.root()));
    builder.pieces.measure(source);
    let has_inner_comments = builder.entry_comments < source.comments.len();
    File { pieces: builder.pieces, root, has_inner_comments }
}

struct Builder<'a> {
    source: &'a Source<'a>,
    rules: Rules,
    pieces: Pieces,
    /// The steps of the pieces that are open, the innermost last.
    steps: Vec<Step>,
    /// The ways of the innermost piece that ask for several lines from a part that is plain text.
    impossible: Ways,
    last_token: Option<TokenId>,
    next_comment: usize,
    /// How many comments stood between statements or declarations.
    entry_comments: usize,
    /// Whether the innermost list must split, as it must if it has a line comment.
    list_must_split: bool,
    /// How many collections and notable named arguments there were so far. What holds several of them is split.
    collections: usize,
    named_arguments: usize,
}

impl<'a> Builder<'a> {
    #[inline]
    fn node(&mut self, node: Node<'a>) {
        match node.kind() {
            _ if node.is_token() => self.token(node.first_token()),
            // Most nodes are these, of one token each.
            NAME | NAME_REF | LITERAL if node.first_token() == node.last_token() => {
                self.token(node.first_token())
            }
            _ => self.construct(node),
        }
    }

    fn construct(&mut self, node: Node<'a>) {
        // Outside of the node's own piece, the line end of a comment does not split the node.
        self.comments_before(node.first_token());
        let children = node.children();
        match node.kind() {
            IMPORT_DIRECTIVE | EXPORT_DIRECTIVE => self.annotated(node, Self::import_or_export),
            LIBRARY_DIRECTIVE | PART_DIRECTIVE | PART_OF_DIRECTIVE => {
                self.annotated(node, Self::words)
            }
            CONFIGURATION => self.configuration(children),
            COMBINATOR | EXTENDS_CLAUSE | WITH_CLAUSE | IMPLEMENTS_CLAUSE | ON_CLAUSE => {
                self.clause(children)
            }

            CLASS_DECL
            | MIXIN_APPLICATION_DECL
            | MIXIN_DECL
            | EXTENSION_DECL
            | EXTENSION_TYPE_DECL
            | ENUM_DECL => self.annotated(node, Self::type_declaration),
            CLASS_BODY | BLOCK => self.block(node, false),
            ENUM_BODY => self.enum_body(node),
            ENUM_VALUE => self.annotated(node, Self::tight),
            TYPE_ALIAS_DECL => self.annotated(node, Self::type_alias),
            FUNCTION_ALIAS_DECL => self.annotated(node, Self::function_alias),

            FUNCTION_DECL | GETTER_DECL | SETTER_DECL | OPERATOR_DECL => {
                self.annotated(node, Self::typed)
            }
            CONSTRUCTOR_DECL | PRIMARY_CONSTRUCTOR_BODY => self.annotated(node, Self::constructor),
            BLOCK_BODY | ARROW_BODY | EMPTY_BODY | REDIRECT_BODY => self.function_body(node),
            PARAMETERS | RECORD_TYPE => self.parameters(node),
            PARAMETER | RECORD_TYPE_FIELD => self.annotated(node, Self::parameter),
            FUNCTION_TYPE | VARIABLE_PATTERN | WILDCARD_PATTERN => self.typed(children),
            TYPE_ARGUMENTS | TYPE_PARAMETERS => self.type_list(node),
            TYPE_PARAMETER => self.annotated(node, Self::type_parameter),
            VARIABLE_DECL => self.annotated(node, Self::variables),
            PATTERN_VARIABLE_DECL => self.annotated(node, Self::pattern_variables),

            LABELED_STMT => self.labeled(children),
            IF_STMT | IF_ELEMENT => self.if_chain(node),
            CONDITION => self.condition(children),
            FOR_STMT | FOR_ELEMENT | WHILE_STMT => self.loop_with_body(node),
            FOR_LOOP_HEADER => self.for_loop_header(node),
            FOR_IN_HEADER => self.for_in_header(children),
            SWITCH_STMT => self.switch_statement(node),
            CATCH_CLAUSE => self.catch_clause(node),
            IMPORT_ALIAS | NATIVE_CLAUSE | DO_STMT | TRY_STMT | FINALLY_CLAUSE | RETURN_STMT
            | YIELD_STMT | BREAK_STMT | CONTINUE_STMT | RELATIONAL_PATTERN => self.words(children),

            ARGUMENTS => self.arguments(node),
            LIST_LITERAL | SET_OR_MAP_LITERAL | RECORD_LITERAL | LIST_PATTERN | MAP_PATTERN
            | RECORD_PATTERN | OBJECT_PATTERN => self.collection(node),
            PATTERN_FIELD => self.pattern_field(children),
            SWITCH_EXPR => self.switch_expression(node),
            SWITCH_ARM => self.switch_arm(children),
            MEMBER_EXPR | CALL_EXPR => self.member_or_call(node),
            CASCADE_EXPR => self.cascade(node),
            INDEX_EXPR | CASCADE_SELECTOR => self.indexed(children),
            ASSIGN_EXPR | PATTERN_ASSIGN_EXPR | NAMED_ARGUMENT | MAP_ENTRY | MAP_PATTERN_ENTRY
            | FIELD_INITIALIZER => self.assignment_node(node),
            BINARY_EXPR | OR_PATTERN | AND_PATTERN => self.binary(node),
            IS_EXPR | AS_EXPR | CAST_PATTERN => self.type_test(node),
            CONDITIONAL_EXPR => self.conditional(node),
            PREFIX_EXPR | AWAIT_EXPR | THROW_EXPR | GUARD | SPREAD_ELEMENT | NULL_AWARE_ELEMENT
            | REST_PATTERN => self.prefixed(node),
            ADJACENT_STRINGS => self.adjacent_strings(node),
            INTERPOLATION => self.interpolation(children),
            _ => self.tight(children),
        }
    }

    /// Nodes with no space between them but after a modifier: `const A.b<int>()`.
    fn tight(&mut self, nodes: Nodes<'a>) {
        self.spaced(nodes, |previous, next| {
            let is_constant_record = (previous, next) == (CONST_KW, L_PAREN);
            is_modifier(previous) && !matches!(next, PARAMETERS | ARGUMENTS | TYPE_ARGUMENTS)
                || is_constant_record
        });
    }

    /// Nodes with a space between them: `yield* a;`.
    fn words(&mut self, nodes: Nodes<'a>) {
        self.spaced(nodes, |_, next| !matches!(next, SEMICOLON | STAR));
    }

    fn spaced(&mut self, nodes: Nodes<'a>, takes_space: impl Fn(SyntaxKind, SyntaxKind) -> bool) {
        let mut previous = None;
        for node in nodes {
            if previous
                .replace(node.kind())
                .is_some_and(|previous| takes_space(previous, node.kind()))
            {
                self.space();
            }
            self.node(node);
        }
    }

    fn token(&mut self, id: TokenId) {
        self.comments_before(id);
        self.steps.push(Step::Token(id));
        self.last_token = Some(id);
    }

    /// Places the comments before a token where no list or block has a place for them.
    #[inline(always)]
    fn comments_before(&mut self, token: TokenId) {
        if self.next_comment < self.source.comments_end(token) {
            self.stray_comments(token);
        }
    }

    #[cold]
    fn stray_comments(&mut self, token: TokenId) {
        for (index, comment) in self.take_leading_comments(token).enumerate() {
            if index == 0 {
                // On the line of the code before it, the comment would trail that code the next time.
                self.line_end(ALWAYS, Gap::None);
            }
            self.comment(comment);
            match Gap::after(&self.source.comments[comment]) {
                Gap::LineEnd => self.line_end(ALWAYS, Gap::None),
                Gap::Space => self.space(),
                _ => {}
            }
        }
    }

    /// Takes the comments before a token that are not yet placed.
    fn take_comments(&mut self, token: TokenId) -> Comments {
        let end = self.source.comments_end(token).max(self.next_comment);
        std::mem::replace(&mut self.next_comment, end)..end
    }

    /// Gives the previous token the comments that are on its line, and takes the others.
    fn take_leading_comments(&mut self, token: TokenId) -> Comments {
        let all = self.take_comments(token);
        let leading = self.after_trailing(all.clone());
        match self.last_token {
            Some(previous) if leading > all.start => {
                self.pieces.set_trailing(previous, all.start..leading);
                leading..all.end
            }
            _ => all,
        }
    }

    /// The first of the `comments` that does not stay on the line of the code before them.
    fn after_trailing(&self, comments: Comments) -> usize {
        let all = &self.source.comments;
        // A comma that goes may have stood between two comments, at the start of a line.
        let starts_line =
            |&it: &usize| !all[it].trails() || it > comments.start && all[it - 1].ends_line();
        comments.clone().find(starts_line).unwrap_or(comments.end)
    }

    fn comment(&mut self, index: usize) {
        self.steps.push(Step::Comment(index as u32));
    }

    /// No piece may start or end with a space, or have two in a row: its width is the sum of its steps'.
    fn space(&mut self) {
        self.steps.push(Step::Space);
    }

    /// A line end in `ways`, and `otherwise` in the other ways.
    fn line_end(&mut self, ways: Ways, otherwise: Gap) {
        self.steps.push(Step::Gap(ways, Gap::LineEnd, otherwise));
    }

    fn indented(&mut self, ways: Ways, indent: Indent, write: impl FnOnce(&mut Self)) {
        self.steps.push(Step::Indent(ways, indent));
        write(self);
        self.steps.push(Step::Dedent(ways));
    }

    /// Adds a piece with the steps that `write` adds.
    fn piece(&mut self, mut form: Form, write: impl FnOnce(&mut Self)) -> PieceId {
        let (start, outer) = (self.steps.len(), std::mem::take(&mut self.impossible));
        write(self);
        form.ways = form.ways.without(std::mem::replace(&mut self.impossible, outer));
        self.close(start, form, Slot::FREE)
    }

    /// Puts what `write` adds in a slot of the innermost piece.
    fn part(&mut self, slot: Slot, write: impl FnOnce(&mut Self)) {
        let start = self.steps.len();
        write(self);
        self.close_part(start, slot);
    }

    /// Puts the steps from `start` on in a slot. Plain text needs none, since it is one line in every way.
    fn close_part(&mut self, start: usize, slot: Slot) {
        let source = self.source;
        let is_plain = |step: &Step| match *step {
            // A comment may come to trail a token from beyond a comma that goes.
            Step::Token(id) => {
                !source.token(id).text.is_multiline
                    && source.comments_end(id) == source.comments_end(id + 2)
            }
            Step::Space | Step::Comma => true,
            _ => false,
        };
        match &mut self.steps[start..] {
            [Step::Part(_, only)] => *only = slot,
            steps if (slot.apart | slot.splits) == NEVER && steps.iter().all(is_plain) => {
                self.impossible = self.impossible | slot.refusing(Shape::OneLine);
            }
            _ => _ = self.close(start, Form::default(), slot),
        }
    }

    fn close(&mut self, start: usize, form: Form, slot: Slot) -> PieceId {
        let id = self.pieces.add(form, &self.steps[start..]);
        self.steps.truncate(start);
        self.steps.push(Step::Part(id, slot));
        id
    }
}

fn is_modifier(kind: SyntaxKind) -> bool {
    matches!(
        kind,
        ABSTRACT_KW
            | CONST_KW
            | COVARIANT_KW
            | EXTERNAL_KW
            | FACTORY_KW
            | FINAL_KW
            | GET_KW
            | LATE_KW
            | NEW_KW
            | OPERATOR_KW
            | REQUIRED_KW
            | SET_KW
            | STATIC_KW
            | TYPEDEF_KW
            | VAR_KW
    )
}

fn is_type(kind: SyntaxKind) -> bool {
    matches!(kind, NAMED_TYPE | FUNCTION_TYPE | RECORD_TYPE)
}
