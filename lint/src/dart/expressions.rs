//! Questions about Dart's nodes that several rules ask.

use tercet_syntax::dart::SyntaxKind::*;
use tercet_syntax::dart::{Dart, SyntaxKind, SyntaxNode, SyntaxToken, ast};
use tercet_syntax::rowan::Language as _;
use tercet_syntax::{AstNode, Kind, NodeExt};

use crate::Context;
use crate::tree::{Shape, require};

/// The token that a declaration's name is.
pub(super) fn name_of(declaration: &SyntaxNode) -> Option<SyntaxToken> {
    declaration.child(NAME)?.last_token()
}

/// The token of an expression that is a bare name.
pub(super) fn identifier(expression: &SyntaxNode) -> Option<SyntaxToken> {
    require(expression.kind() == NAME_REF)?;
    expression.last_token()
}

pub(super) fn type_of(declaration: &SyntaxNode) -> Option<SyntaxNode> {
    let mut kinds = declaration.green().children().map(|it| Dart::kind_from_raw(it.kind()));
    declaration.child(kinds.find(|&kind| ast::Type::can_cast(kind))?)
}

pub(super) fn is_string(node: &SyntaxNode) -> bool {
    ast::StringExpr::can_cast(node.kind())
}

pub(super) fn is_null(expression: &SyntaxNode) -> bool {
    expression.has(NULL_KW)
}

pub(super) fn is_function_body(node: &SyntaxNode) -> bool {
    matches!(node.kind(), BLOCK_BODY | ARROW_BODY)
}

pub(super) fn is_member(declaration: &SyntaxNode) -> bool {
    declaration.is_in(CLASS_BODY) || declaration.is_in(ENUM_BODY)
}

pub(super) fn is_local(declaration: &SyntaxNode) -> bool {
    !is_member(declaration) && !declaration.is_in(SOURCE_FILE)
}

pub(super) fn is_annotated(declaration: &SyntaxNode, names: &[&str]) -> bool {
    let written = |it: &SyntaxNode| it.child(DOTTED_NAME).map(|name| name.to_string());
    declaration.children_of(ANNOTATION).iter().filter_map(written).any(|it| names.contains(&&*it))
}

pub(super) fn unparenthesized(mut expression: SyntaxNode) -> SyntaxNode {
    while let Some(inner) = expression.first_child().filter(|_| expression.kind() == PAREN_EXPR) {
        expression = inner;
    }
    expression
}

/// Whether two nodes differ only in white space and comments.
pub(super) fn are_alike(a: &SyntaxNode, b: &SyntaxNode) -> bool {
    let words = |node: &SyntaxNode| {
        let tokens = node.descendants_with_tokens().filter_map(|it| it.into_token());
        tokens.filter(|it| !it.kind().is_trivia()).map(|it| it.green().to_owned())
    };
    words(a).eq(words(b))
}

/// The `x` of `x == null` or `null != x`, and whether the test is for being null.
pub(super) fn null_test(condition: &SyntaxNode) -> Option<(SyntaxNode, bool)> {
    require(condition.kind() == BINARY_EXPR && (condition.has(EQ_EQ) || condition.has(BANG_EQ)))?;
    let (left, right) = (condition.first_child()?, condition.last_child()?);
    let tested = if is_null(&right) { left } else { is_null(&left).then_some(right)? };
    Some((tested, condition.has(EQ_EQ)))
}

/// The parts of `x == null ? a : b`: `x`, its value if `x` is null, and its value otherwise.
pub(super) fn null_choice(conditional: &SyntaxNode) -> Option<[SyntaxNode; 3]> {
    let mut parts = conditional.children();
    let (tested, is_for_null) = null_test(&parts.next()?)?;
    let (first, second) = (parts.next()?, parts.next()?);
    Some(if is_for_null { [tested, first, second] } else { [tested, second, first] })
}

/// The parameters in a list, optional ones too.
pub(super) fn parameters_in(list: &SyntaxNode) -> Vec<SyntaxNode> {
    let optional = list.child(OPTIONAL_PARAMETERS).map(|it| it.children_of(PARAMETER));
    [list.children_of(PARAMETER), optional.unwrap_or_default()].concat()
}

/// Whether a parameter is `this.x` or `super.x`.
pub(super) fn is_initializing(parameter: &SyntaxNode) -> bool {
    parameter.has(THIS_KW) || parameter.has(SUPER_KW)
}

pub(super) fn is_named(parameter: &SyntaxNode) -> bool {
    parameter.parent().is_some_and(|list| list.has(L_BRACE))
}

/// What has the list that a parameter is in.
pub(super) fn owner_of(parameter: &SyntaxNode) -> Option<SyntaxNode> {
    parameter.ancestors().skip(1).find(|it| it.kind() == PARAMETERS)?.parent()
}

/// Whether a variable pattern is the `var x` of `:var x`, whose name is a field's.
pub(super) fn names_a_field(pattern: &SyntaxNode) -> bool {
    let is_wrapper = |it: &SyntaxNode| {
        matches!(it.kind(), NULL_CHECK_PATTERN | NULL_ASSERT_PATTERN | CAST_PATTERN)
    };
    let outer = pattern.ancestors().skip(1).find(|it| !is_wrapper(it));
    outer.is_some_and(|it| it.kind() == PATTERN_FIELD && it.has(COLON) && !it.has(IDENT))
}

pub(super) fn is_destructuring(pattern: &SyntaxNode) -> bool {
    matches!(pattern.kind(), RECORD_PATTERN | OBJECT_PATTERN | LIST_PATTERN | MAP_PATTERN)
}

/// Whether an expression is constant without a `const` of its own.
pub(super) fn is_in_constant_context(expression: &SyntaxNode) -> bool {
    let decides = |outer: SyntaxNode| match outer.kind() {
        ANNOTATION | ENUM_VALUE => Some(true),
        // Before patterns, a `case` had a constant expression.
        SWITCH_CASE => Some(true),
        VARIABLE_DECL | CONSTANT_PATTERN => Some(outer.has(CONST_KW)),
        LIST_LITERAL | SET_OR_MAP_LITERAL | RECORD_LITERAL | NEW_EXPR | DOT_SHORTHAND => {
            outer.has(CONST_KW).then_some(true)
        }
        ARGUMENTS | NAMED_ARGUMENT | MAP_ENTRY | SPREAD_ELEMENT | IF_ELEMENT | VARIABLE
        | NULL_AWARE_ELEMENT => None,
        FUNCTION_EXPR => Some(false),
        kind => (!ast::Expr::can_cast(kind)).then_some(false),
    };
    expression.ancestors().skip(1).find_map(decides).unwrap_or(false)
}

/// The nodes around `node`, up to the `finally` that it is in. `None` unless that is of the nearest `try` in its
/// function.
pub(super) fn way_to_finally(node: &SyntaxNode) -> Option<Vec<SyntaxNode>> {
    let within =
        || node.ancestors().take_while(|it| !is_function_body(it) && it.kind() != TRY_STMT);
    let depth = within().position(|it| it.kind() == FINALLY_CLAUSE)?;
    Some(within().take(depth).collect())
}

/// The call that a cascade on a list literal starts with: its method's name, and its one argument.
pub(super) fn first_call_on_list(cascade: &SyntaxNode) -> Option<(SyntaxToken, SyntaxNode)> {
    let list = cascade.first_child()?.of_kind(LIST_LITERAL)?;
    let call = list.next_sibling()?.child(CALL_EXPR)?;
    let arguments = call.child(ARGUMENTS).filter(|it| it.children().count() == 1)?;
    Some((call.child(CASCADE_SELECTOR)?.token(IDENT)?, arguments.first_child()?))
}

/// The name after the class's in a constructor's declaration, unless it is the unnamed one.
pub(super) fn constructor_name(constructor: &SyntaxNode) -> Option<SyntaxToken> {
    if let Some(suffix) = constructor.child(CONSTRUCTOR_SUFFIX) {
        return suffix.token(IDENT);
    }
    // `new named()` and `factory named()` leave out the class's name.
    let name = name_of(constructor).filter(|_| constructor.kind() == CONSTRUCTOR_DECL)?;
    let class = name_of(&constructor.parent()?.parent()?)?;
    (name.text() != class.text()).then_some(name)
}

/// The first token of a node that is no comment.
pub(super) fn first_word(node: &SyntaxNode) -> Option<SyntaxToken> {
    let start = node.code_range().start();
    std::iter::successors(node.first_token(), SyntaxToken::next_token)
        .find(|it| it.text_range().start() >= start)
}

/// The branches of an `if` statement, or the body of a loop.
pub(super) fn bodies_of(statement: &SyntaxNode) -> Vec<SyntaxNode> {
    let is_header = |kind: SyntaxKind| matches!(kind, CONDITION | FOR_LOOP_HEADER | FOR_IN_HEADER);
    statement.children().filter(|child| !is_header(child.kind())).collect()
}

/// Whether a name is a `_` that declares nothing, as it does from Dart 3.7.
pub(super) fn is_wildcard(name: &SyntaxToken, cx: &Context) -> bool {
    name.text() == "_" && super::is_at_least(cx, 3, 7)
}

/// The first clause of a `for` has the kind `EXPR_STMT` too, but is no statement.
pub(super) fn is_expression_statement(node: SyntaxNode) -> bool {
    node.kind() == EXPR_STMT && !node.is_in(FOR_LOOP_HEADER)
}

/// Whether a block has neither a statement nor a comment.
pub(super) fn is_empty_block(block: &SyntaxNode, cx: &Context) -> bool {
    block.first_child().is_none() && !cx.has_comment_in(block.code_range())
}

/// Whether a parameter is one of a primary constructor that declares a field.
pub(super) fn declares_field(parameter: &SyntaxNode) -> bool {
    owner_of(parameter).and_then(|it| it.of_kind(PRIMARY_CONSTRUCTOR)).is_some_and(|constructor| {
        parameter.has(FINAL_KW) || parameter.has(VAR_KW) || constructor.is_in(EXTENSION_TYPE_DECL)
    })
}

/// Whether a list of parameters means the same after `Function`, where a lone name would be a type.
pub(super) fn suits_function_type(list: &SyntaxNode) -> bool {
    let is_plain =
        |it: &SyntaxNode| type_of(it).is_some() && !it.has(PARAMETERS) && !it.has(FINAL_KW);
    parameters_in(list).iter().all(is_plain)
}
