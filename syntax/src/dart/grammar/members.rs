//! Functions, accessors, operators and variables, at the top level and in a class or the like.

use super::lists::{semicolon, skip_rest_of_item};
use super::modifiers::{MODIFIER, Modifiers};
use super::names::{self, IDENTIFIER};
use super::parameters::{Place, parameters};
use super::*;
use crate::parser::Opener;

pub(super) const MEMBER_START: TokenSet = IDENTIFIER
    .union(MODIFIER)
    .union(TokenSet::of(&[AT, L_PAREN, VOID_KW, CLASS_KW, ENUM_KW, NEW_KW, THIS_KW]));

/// The operators that a class can define, but for `[]` and those that start with `>`.
const SIMPLE_OPERATOR: TokenSet = TokenSet::of(&[
    TILDE,
    PLUS,
    MINUS,
    STAR,
    SLASH,
    PERCENT,
    TILDE_SLASH,
    SHL,
    AMP,
    PIPE,
    CARET,
    LT,
    LT_EQ,
    EQ_EQ,
]);

pub(super) const OPERATOR_START: TokenSet = SIMPLE_OPERATOR.union(TokenSet::of(&[GT, L_BRACKET]));

/// The declaration whose members are being parsed.
pub(super) struct Owner<'t> {
    pub(super) kind: OwnerKind,
    pub(super) name: &'t str,
    pub(super) has_primary_constructor: bool,
    pub(super) has_const_primary_constructor: bool,
    pub(super) has_primary_constructor_body: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum OwnerKind {
    Library,
    Class,
    Mixin,
    Extension,
    ExtensionType,
    Enum,
}

impl<'t> Owner<'t> {
    pub(super) fn new(kind: OwnerKind, name: &'t str) -> Self {
        Owner {
            kind,
            name,
            has_primary_constructor: false,
            has_const_primary_constructor: false,
            has_primary_constructor_body: false,
        }
    }

    fn is_library(&self) -> bool {
        self.kind == OwnerKind::Library
    }

    /// Only a member that can be overridden can have covariant parameters.
    fn is_overridable(&self) -> bool {
        matches!(self.kind, OwnerKind::Class | OwnerKind::Mixin | OwnerKind::Enum)
    }
}

/// `Member*`
pub(super) fn members(p: &mut Parser, body: Opener, owner: &mut Owner) {
    while p.is_within(body) {
        if p.at_any(MEMBER_START) {
            declaration(p, owner);
        } else {
            lists::skip_unknown_item(p, "a member");
        }
    }
}

/// `Declaration` or `Member`. It takes at least one token.
pub(super) fn declaration(p: &mut Parser, owner: &mut Owner) {
    let (m, start) = (p.start(), p.index());
    names::annotations(p);
    let kind = match declarations::type_declaration_keyword(p) {
        Some(keyword) if owner.is_library() => declarations::type_declaration(p, m, keyword),
        Some(keyword) => misplaced_type_declaration(p, m, keyword),
        None => function_or_variable(p, m, owner),
    };
    p.finish(m, kind);
    if p.index() == start {
        lists::skip_unknown_item(p, "a declaration");
    }
}

#[cold]
pub(super) fn misplaced_type_declaration(p: &mut Parser, m: Marker, keyword: usize) -> SyntaxKind {
    let range = p.source.token(keyword).range();
    let message = format!("`{}` declarations belong at the top level", &p.text[range]);
    p.syntax_error(Diagnostic::error(codes::MISPLACED, range, message));
    p.nested(|p| Some(declarations::type_declaration(p, m, keyword))).unwrap_or(ERROR)
}

fn function_or_variable(p: &mut Parser, m: Marker, owner: &mut Owner) -> SyntaxKind {
    let modifiers = modifiers::modifiers(p);
    if !owner.is_library() {
        if p.at(THIS_KW) && p.nth(1) != DOT {
            return constructors::primary_constructor_body(p, m, modifiers, owner);
        }
        if constructors::at_constructor(p, modifiers, owner) {
            return constructors::constructor(p, m, modifiers, owner);
        }
    }
    if modifiers.declare_variable(p) && lookahead::is_pattern_before(p, p.index(), EQ) {
        let message = "a pattern can only declare variables within a function";
        p.error(codes::MISPLACED, p.range(), message);
        statements::pattern_declaration_rest(p, m);
        return PATTERN_VARIABLE_DECL;
    }
    let has_type = types::opt_type_before_name(p);
    match p.kind() {
        GET_KW | SET_KW
            if names::is_meant_as_name(p, p.index() + 1) && !at_unterminated_name(p) =>
        {
            accessor(p, m, modifiers, owner)
        }
        OPERATOR_KW if at_operator(p) => operator(p, m, modifiers, owner),
        L_PAREN => function(p, m, modifiers, owner),
        _ if !names::is_meant_as_name(p, p.index()) => {
            p.expected(if has_type || modifiers.declare_variable(p) {
                "a name"
            } else {
                "a declaration"
            });
            skip_rest_of_item(p, m);
            ERROR
        }
        _ if matches!(p.nth(1), L_PAREN | L_BRACE | FAT_ARROW) || at_generic_function(p) => {
            function(p, m, modifiers, owner)
        }
        _ => {
            check_field_modifiers(p, modifiers, owner);
            variables(p, m, modifiers, has_type, Some(owner));
            VARIABLE_DECL
        }
    }
}

/// `int get⏎int x;` lacks a `;`, and is no getter named `int`.
fn at_unterminated_name(p: &Parser) -> bool {
    IDENTIFIER.contains(p.nth(2))
        && !matches!(p.nth(2), ASYNC_KW | SYNC_KW | NATIVE_KW)
        && p.text[p.token().end as usize..p.source.token(p.index() + 1).start as usize]
            .contains('\n')
}

fn at_generic_function(p: &Parser) -> bool {
    let parameters = lookahead::after_group(p, p.index() + 1, LT);
    p.nth(1) == LT && parameters.is_none_or(|index| p.source.kind(index) == L_PAREN)
}

/// `operator` can also name a field or a method: `operator<T>() {}`.
fn at_operator(p: &Parser) -> bool {
    match p.nth(1) {
        LT => p.nth(2) == L_PAREN || !at_generic_function(p),
        L_PAREN | SEMICOLON | COMMA | EQ => false,
        next => !IDENTIFIER.contains(next),
    }
}

fn member_name(p: &mut Parser, owner: &Owner) {
    if p.token_text() == owner.name && !owner.is_library() {
        let message =
            format!("only a constructor can be named `{}`, and it has no return type", owner.name);
        p.error(codes::DART_DECLARATION, p.range(), message);
    }
    names::name(p);
}

/// Checks the modifiers of a function of any sort, and says what it may have for a body.
fn function_rules(
    p: &mut Parser,
    modifiers: Modifiers,
    owner: &Owner,
    what: &str,
) -> (Place, Body) {
    let allowed: &[_] = if owner.is_library() { &[EXTERNAL_KW] } else { &[EXTERNAL_KW, STATIC_KW] };
    modifiers.allow(p, allowed, what);
    let is_static = owner.is_library() || modifiers.has(p, STATIC_KW);
    let body = if modifiers.has(p, EXTERNAL_KW) {
        Body::Forbidden("an external function has no body")
    } else if is_static || owner.kind == OwnerKind::Extension {
        Body::Required
    } else {
        Body::Optional
    };
    (if !is_static && owner.is_overridable() { Place::Method } else { Place::Function }, body)
}

/// `FunctionDecl`, from its name on.
fn function(p: &mut Parser, m: Marker, modifiers: Modifiers, owner: &Owner) -> SyntaxKind {
    let what = if owner.is_library() { "a top-level function" } else { "a method" };
    let (place, body) = function_rules(p, modifiers, owner, what);
    member_name(p, owner);
    types::opt_type_parameters(p);
    parameters(p, place);
    function_body(p, m, body);
    FUNCTION_DECL
}

/// `GetterDecl` or `SetterDecl`, from `get` or `set` on.
fn accessor(p: &mut Parser, m: Marker, modifiers: Modifiers, owner: &Owner) -> SyntaxKind {
    let is_getter = p.at(GET_KW);
    let (place, body) =
        function_rules(p, modifiers, owner, if is_getter { "a getter" } else { "a setter" });
    p.bump_any();
    let name = p.range();
    member_name(p, owner);
    if is_getter && p.at(L_PAREN) {
        p.error(codes::DART_DECLARATION, p.range(), "a getter has no parameter list");
        parameters(p, place);
    } else if !is_getter {
        if parameters(p, place).is_some_and(|list| list.required != 1 || list.has_optional) {
            p.error(codes::DART_DECLARATION, name, "a setter takes exactly one required parameter");
        }
        refuse_async(p, "a setter");
    }
    function_body(p, m, body);
    if is_getter { GETTER_DECL } else { SETTER_DECL }
}

pub(super) fn refuse_async(p: &mut Parser, what: &str) {
    if matches!(p.kind(), ASYNC_KW | SYNC_KW) {
        let message = format!("`{}` is not allowed on {what}", p.token_text());
        p.error(codes::DART_MODIFIER, p.range(), message);
    }
}

/// `OperatorDecl`, from `operator` on.
fn operator(p: &mut Parser, m: Marker, modifiers: Modifiers, owner: &Owner) -> SyntaxKind {
    if owner.is_library() {
        p.error(codes::MISPLACED, p.range(), "an operator must be declared in a class or the like");
    }
    let (place, body) = function_rules(p, modifiers, owner, "an operator");
    modifiers.forbid(p, STATIC_KW, "an operator");
    p.bump(OPERATOR_KW);
    if p.at_any(OPERATOR_START) {
        operator_name(p);
    }
    if !matches!(p.kind(), L_PAREN | LT) {
        p.expected("an operator that a class can define, and its parameters");
        p.skip_until(|p| matches!(p.kind(), L_PAREN | SEMICOLON) || p.at_line_start());
    }
    if p.at(LT) {
        p.error(codes::DART_DECLARATION, p.range(), "an operator has no type parameters");
        types::opt_type_parameters(p);
    }
    parameters(p, place);
    function_body(p, m, body);
    OPERATOR_DECL
}

/// `OperatorName`
pub(super) fn operator_name(p: &mut Parser) {
    let m = p.start();
    match p.kind() {
        GT => match expressions::joined_operator(p) {
            // `#>>=` is `#>>` and `=`; only the operators that can be defined are joined here.
            (SHR_EQ, _) => p.bump_bytes(SHR, 2),
            (USHR_EQ, _) => p.bump_bytes(USHR, 3),
            _ => expressions::bump_operator(p),
        },
        L_BRACKET => {
            let opener = p.open();
            if !p.is_adjacent() {
                p.error(codes::DART_DECLARATION, p.gap(), "the operator `[]` has no space in it");
            }
            p.close(opener, R_BRACKET);
            if p.is_adjacent() {
                p.eat(EQ);
            }
        }
        _ => p.bump_any(),
    }
    p.finish(m, OPERATOR_NAME);
}

fn check_field_modifiers(p: &mut Parser, modifiers: Modifiers, owner: &Owner) {
    if owner.is_library() {
        modifiers.allow(
            p,
            &[EXTERNAL_KW, LATE_KW, FINAL_KW, CONST_KW, VAR_KW],
            "a top-level variable",
        );
    } else {
        modifiers.forbid(p, REQUIRED_KW, "a field");
        if modifiers.has(p, FINAL_KW) && !modifiers.has(p, LATE_KW) {
            modifiers.forbid(p, COVARIANT_KW, "a final field");
        }
    }
    if let Some(range) = modifiers.find(p, ABSTRACT_KW).or(modifiers.find(p, EXTERNAL_KW)) {
        p.require_at(added::BODILESS_FIELDS, range);
    }
}

/// `Variable (',' Variable)* ';'`. A local declaration has no `owner`.
pub(super) fn variables(
    p: &mut Parser,
    m: Marker,
    modifiers: Modifiers,
    has_type: bool,
    owner: Option<&Owner>,
) {
    check_type_and_keyword(p, modifiers, has_type);
    loop {
        let variable = p.start();
        match owner {
            Some(owner) => member_name(p, owner),
            None => names::name(p),
        }
        if p.eat(EQ) {
            if modifiers.has(p, FINAL_KW) && modifiers.has(p, LATE_KW) {
                modifiers.forbid(p, COVARIANT_KW, "a late final field with an initializer");
            }
            expressions::expression(p);
        }
        p.finish(variable, VARIABLE);
        if !p.eat(COMMA) {
            return semicolon(p, m);
        }
    }
}

/// A variable has a type or one of `final`, `const` and `var`, but not both a type and `var`.
pub(super) fn check_type_and_keyword(p: &mut Parser, modifiers: Modifiers, has_type: bool) {
    if has_type {
        modifiers.forbid(p, VAR_KW, "a variable with a type");
    } else if !modifiers.declare_variable(p) {
        let message =
            format!("expected `var`, `final`, `const` or a type before {}", p.describe_token());
        p.syntax_error(Diagnostic::error(codes::DART_DECLARATION, p.range(), message));
        // The name is the last that the parser understands of this declaration.
        p.suppress_errors_through(p.source.token(p.index() + 1).start);
    }
}

/// What a function may have for a body.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Body {
    Required,
    /// A `;` will do.
    Optional,
    /// It must be a `;`, for this reason.
    Forbidden(&'static str),
}

/// `NativeClause = 'native' StringExpr?`, if there is one.
pub(super) fn opt_native_clause(p: &mut Parser) -> bool {
    let m = p.start();
    p.eat(NATIVE_KW) && {
        if p.at_any(literals::STRING_START) {
            literals::string(p);
        }
        p.finish(m, NATIVE_CLAUSE);
        true
    }
}

/// The `FunctionBody` of the declaration that started at `declaration`.
pub(super) fn function_body(p: &mut Parser, declaration: Marker, mut rule: Body) {
    let m = p.start();
    if opt_native_clause(p) {
        rule = Body::Forbidden("a native function has no body");
    }
    if !matches!(p.kind(), SEMICOLON | L_BRACE | FAT_ARROW | ASYNC_KW | SYNC_KW) {
        p.syntax_error(missing_body(p, declaration, rule));
        p.skip_until(|p| {
            matches!(p.kind(), SEMICOLON | L_BRACE) || lists::at_next_item(p, declaration)
        });
        if !p.at(L_BRACE) {
            p.eat(SEMICOLON);
            return;
        }
    }
    if p.at(SEMICOLON) {
        if rule == Body::Required {
            p.expected("a function body");
        }
        p.bump(SEMICOLON);
        return p.finish(m, EMPTY_BODY);
    }
    if let Body::Forbidden(reason) = rule {
        p.error(codes::DART_DECLARATION, p.range(), reason);
    }
    let kind = block_or_arrow(p, expressions::Context::FULL);
    if kind == ARROW_BODY {
        semicolon(p, declaration);
    }
    p.finish(m, kind);
}

#[cold]
fn missing_body(p: &Parser, declaration: Marker, rule: Body) -> Diagnostic {
    let diagnostic = p.expectation(match rule {
        Body::Required => "a function body",
        Body::Optional => "a function body or `;`",
        Body::Forbidden(_) => "`;`",
    });
    if matches!(rule, Body::Forbidden(_)) && lists::at_next_item(p, declaration) {
        return diagnostic.with_fix("insert `;`", [crate::TextEdit::insert(p.gap().start(), ";")]);
    }
    diagnostic
}

/// The inside of a `BlockBody`, or of an `ArrowBody` less its `;`. Gives which it was.
pub(super) fn block_or_arrow(p: &mut Parser, context: expressions::Context) -> SyntaxKind {
    let is_async = p.eat(ASYNC_KW);
    let is_generator = if is_async { p.eat(STAR) } else { p.eat(SYNC_KW) && p.expect(STAR) };
    let inner = Function { is_async, is_generator, ..Function::default() };
    let outer = std::mem::replace(&mut p.state.function, inner);
    let kind = if p.at(FAT_ARROW) {
        if is_generator {
            p.error(codes::DART_DECLARATION, p.range(), "a generator needs a block for its body");
        }
        p.bump(FAT_ARROW);
        expressions::expression_in(p, context);
        ARROW_BODY
    } else {
        statements::block(p);
        BLOCK_BODY
    };
    p.state.function = outer;
    kind
}
