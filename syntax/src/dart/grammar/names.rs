//! Identifiers, and the words that may stand for one.

use super::*;

/// Words that can name anything but a type.
pub(super) const BUILT_IN: TokenSet = TokenSet::of(&[
    ABSTRACT_KW,
    AS_KW,
    COVARIANT_KW,
    DEFERRED_KW,
    EXPORT_KW,
    EXTENSION_KW,
    EXTERNAL_KW,
    FACTORY_KW,
    GET_KW,
    IMPLEMENTS_KW,
    IMPORT_KW,
    INTERFACE_KW,
    LATE_KW,
    LIBRARY_KW,
    MIXIN_KW,
    OPERATOR_KW,
    PART_KW,
    REQUIRED_KW,
    SET_KW,
    STATIC_KW,
    TYPEDEF_KW,
]);

pub(super) const TYPE_NAME: TokenSet = TokenSet::of(&[
    IDENT,
    FUNCTION_KW,
    ASYNC_KW,
    AWAIT_KW,
    BASE_KW,
    HIDE_KW,
    NATIVE_KW,
    OF_KW,
    ON_KW,
    SEALED_KW,
    SHOW_KW,
    SYNC_KW,
    TYPE_KW,
    WHEN_KW,
    YIELD_KW,
]);

pub(super) const IDENTIFIER: TokenSet = TYPE_NAME.union(BUILT_IN);

pub(super) const RESERVED: TokenSet = TokenSet::of(&[
    ASSERT_KW,
    BREAK_KW,
    CASE_KW,
    CATCH_KW,
    CLASS_KW,
    CONST_KW,
    CONTINUE_KW,
    DEFAULT_KW,
    DO_KW,
    ELSE_KW,
    ENUM_KW,
    EXTENDS_KW,
    FALSE_KW,
    FINAL_KW,
    FINALLY_KW,
    FOR_KW,
    IF_KW,
    IN_KW,
    IS_KW,
    NEW_KW,
    NULL_KW,
    RETHROW_KW,
    RETURN_KW,
    SUPER_KW,
    SWITCH_KW,
    THIS_KW,
    THROW_KW,
    TRUE_KW,
    TRY_KW,
    VAR_KW,
    VOID_KW,
    WHILE_KW,
    WITH_KW,
]);

/// What may follow a name. A reserved word before one of these was meant as a name.
const AFTER_NAME: TokenSet = TokenSet::of(&[
    SEMICOLON, EQ, COMMA, DOT, L_PAREN, R_PAREN, L_BRACE, R_BRACE, R_BRACKET, GT, FAT_ARROW,
]);

/// Whether the token at `index` is a name, or a reserved word that was meant as one.
pub(super) fn is_meant_as_name(p: &Parser, index: usize) -> bool {
    let (kind, next) = (p.source.kind(index), p.source.kind(index + 1));
    // Only `in` can follow a name where a type could stand: `for (var x in (y))`.
    let starts_iterable = kind == IN_KW && matches!(next, L_PAREN | L_BRACE | DOT);
    IDENTIFIER.contains(kind)
        || RESERVED.contains(kind) && AFTER_NAME.contains(next) && !starts_iterable
}

/// Whether the current token is to be taken as a name. Whatever is wrong with that is reported.
#[inline]
fn accepts_name(p: &mut Parser, what: &str) -> bool {
    p.at(IDENT) || accepts_keyword_as_name(p, what)
}

fn accepts_keyword_as_name(p: &mut Parser, what: &str) -> bool {
    let word = p.token_text();
    let Function { is_async, is_generator, .. } = p.state.function;
    if matches!(p.kind(), AWAIT_KW | YIELD_KW) && (is_async || is_generator) {
        let message = format!("`{word}` cannot be a name in an `async` or generator function");
        p.error(codes::DART_KEYWORD, p.range(), message);
    } else if !p.at_any(IDENTIFIER) {
        if p.at_line_start() || !is_meant_as_name(p, p.index()) {
            p.expected(what);
            return false;
        }
        let message = format!("`{word}` is a reserved word, and cannot be a name");
        p.syntax_error(Diagnostic::error(codes::DART_KEYWORD, p.range(), message));
    }
    true
}

/// A bare identifier token.
#[inline]
pub(super) fn identifier(p: &mut Parser) {
    if accepts_name(p, "a name") {
        p.bump_as(IDENT);
    }
}

/// `Name = '#ident'`
#[inline]
pub(super) fn name(p: &mut Parser) {
    if accepts_name(p, "a name") {
        p.leaf(NAME, IDENT);
    }
}

/// `NameRef = '#ident'`
#[inline]
pub(super) fn name_ref(p: &mut Parser) {
    if accepts_name(p, "a name") {
        p.leaf(NAME_REF, IDENT);
    }
}

/// The name in the declaration of a type, type parameter or import prefix.
pub(super) fn type_name(p: &mut Parser) {
    if p.at_any(BUILT_IN) && !is_plain_before_null_safety(p) || p.token_text() == "dynamic" {
        let message =
            format!("`{}` is a built-in identifier, and cannot be declared here", p.token_text());
        p.error(codes::DART_KEYWORD, p.range(), message);
    }
    name(p);
}

pub(super) fn is_plain_before_null_safety(p: &Parser) -> bool {
    matches!(p.kind(), LATE_KW | REQUIRED_KW) && !p.has(added::NULL_SAFETY)
}

/// The name after a dot, where `new` names the unnamed constructor.
#[inline]
pub(super) fn identifier_or_new(p: &mut Parser) {
    if p.at(NEW_KW) {
        p.require(added::CONSTRUCTOR_TEAR_OFFS);
        p.bump(NEW_KW);
    } else {
        identifier(p);
    }
}

/// `DottedName = '#ident' ('.' '#ident')*`, of at most `most_parts`.
pub(super) fn dotted_name(p: &mut Parser, most_parts: usize) {
    let m = p.start();
    identifier(p);
    for _ in 1..most_parts {
        if !p.at(DOT) || p.nth(1) == NEW_KW {
            break;
        }
        p.bump(DOT);
        identifier(p);
    }
    p.finish(m, DOTTED_NAME);
}

/// `ConstructorSuffix = '.' ('#ident' | 'new')`, if there is one.
pub(super) fn opt_constructor_suffix(p: &mut Parser) -> bool {
    let m = p.start();
    p.eat(DOT) && {
        identifier_or_new(p);
        p.finish(m, CONSTRUCTOR_SUFFIX);
        true
    }
}

#[inline]
pub(super) fn at_label(p: &Parser) -> bool {
    p.nth(1) == COLON && p.at_any(IDENTIFIER)
}

/// `Label = '#ident' ':'`
pub(super) fn label(p: &mut Parser) {
    if p.at(IDENT) {
        return p.leaf_pair(LABEL, b':');
    }
    let m = p.start();
    identifier(p);
    p.bump(COLON);
    p.finish(m, LABEL);
}

/// `Annotation*`
#[inline]
pub(super) fn annotations(p: &mut Parser) {
    while p.at(AT) {
        p.nested(annotation);
    }
}

/// `Annotation = '@' DottedName TypeArguments? ConstructorSuffix? Arguments?`
fn annotation(p: &mut Parser) {
    let m = p.start();
    p.bump(AT);
    dotted_name(p, 2);
    let is_generic = p.at(LT);
    if is_generic {
        p.require(added::GENERIC_METADATA);
        types::type_arguments(p);
    }
    opt_constructor_suffix(p);
    if p.at(L_PAREN) && (is_generic || lookahead::are_annotation_arguments(p, p.index())) {
        if !p.is_adjacent() && p.has(added::RECORDS) {
            let message = "an annotation's `(` must follow its name with nothing between";
            p.error(codes::DART_EXPRESSION, p.range(), message);
        }
        postfix::arguments(p);
    } else if is_generic {
        p.expected("the annotation's arguments");
    }
    p.finish(m, ANNOTATION);
}
