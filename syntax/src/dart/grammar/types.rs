//! Types, type arguments and type parameters.

use super::expressions::Context;
use super::lists::{Items, comma_list};
use super::names::{self, BUILT_IN, IDENTIFIER, TYPE_NAME};
use super::*;

const FIELD: Items = Items {
    first: IDENTIFIER.union(TokenSet::of(&[AT, VOID_KW, L_PAREN, L_BRACE])),
    what: "a record field",
};

/// `Type`. Gives the kind of node that it made, if any.
#[inline]
pub(super) fn ty(p: &mut Parser) -> Option<SyntaxKind> {
    type_in(p, None)
}

/// The type of `is` or `as`, after which `?` and `<` may go on with the `expression` around it.
pub(super) fn type_in(p: &mut Parser, expression: Option<Context>) -> Option<SyntaxKind> {
    p.chain(|p| type_chain(p, expression, usize::MAX))
}

/// A type, then each `Function(...)` that has what came before for its return type. It
/// stops before the token at the index `stop`.
fn type_chain(p: &mut Parser, expression: Option<Context>, stop: usize) -> Option<SyntaxKind> {
    let m = p.start();
    let mut kind = if lookahead::is_function_type(p, p.index()) {
        None
    } else if p.at(L_PAREN) {
        record_type(p, expression);
        Some(RECORD_TYPE)
    } else {
        Some(named_type(p, expression)?)
    };
    while lookahead::is_function_type(p, p.index()) && p.index() < stop {
        p.bump(FUNCTION_KW);
        opt_type_parameters(p);
        parameters::parameters(p, parameters::Place::FunctionType);
        nullable_mark(p, expression);
        p.link(m, FUNCTION_TYPE);
        kind = Some(FUNCTION_TYPE);
    }
    kind
}

/// Parses a type if a name follows it, and says whether it did.
#[inline]
pub(super) fn opt_type_before_name(p: &mut Parser) -> bool {
    let Some(end) = lookahead::after_type(p, p.index()) else { return false };
    if names::is_meant_as_name(p, end) || matches!(p.source.kind(end), THIS_KW | SUPER_KW) {
        return ty(p).is_some();
    }
    match lookahead::last_function_keyword(p, p.index(), end) {
        // In `int Function()` with no name after it, `Function` is the name.
        Some(name) => name > p.index() && p.chain(|p| type_chain(p, None, name)).is_some(),
        // No name looks like this, so it is the name that is missing.
        None => (p.at(VOID_KW) || p.source.kind(end - 1) == QUESTION) && ty(p).is_some(),
    }
}

/// `NamedType = ImportPrefix? ('#ident' | 'void') TypeArguments? '?'?`
fn named_type(p: &mut Parser, expression: Option<Context>) -> Option<SyntaxKind> {
    if p.at(VOID_KW) {
        p.leaf(NAMED_TYPE, VOID_KW);
        if p.at(QUESTION) && expression.is_none() {
            p.syntax_error(Diagnostic::error(
                codes::DART_EXPRESSION,
                p.range(),
                "`void` cannot be nullable",
            ));
            p.skip_token();
        }
        return Some(NAMED_TYPE);
    }
    if p.at(IDENT) && !matches!(p.nth(1), DOT | LT | QUESTION) {
        p.leaf(NAMED_TYPE, IDENT);
        return Some(NAMED_TYPE);
    }
    let m = p.start();
    if !type_reference(p, p.nth(1) == DOT) {
        return None;
    }
    if p.at(LT) && (expression.is_none() || lookahead::after_type_arguments(p, p.index()).is_some())
    {
        type_arguments(p);
    }
    nullable_mark(p, expression);
    p.finish(m, NAMED_TYPE);
    Some(NAMED_TYPE)
}

/// `ImportPrefix? '#ident'`. Says whether there was one.
fn type_reference(p: &mut Parser, has_prefix: bool) -> bool {
    if !p.at_any(IDENTIFIER) {
        p.expected("a type");
        return false;
    }
    if has_prefix {
        let prefix = p.start();
        names::identifier(p);
        p.bump(DOT);
        p.finish(prefix, IMPORT_PREFIX);
    } else if p.at_any(BUILT_IN) && !names::is_plain_before_null_safety(p) {
        let message =
            format!("`{}` is a built-in identifier, and cannot be a type", p.token_text());
        p.syntax_error(Diagnostic::error(codes::DART_KEYWORD, p.range(), message));
    }
    names::identifier(p);
    true
}

/// The `NamedType` before a constructor's name. In `a.b()` the parser cannot know whether `a` is a
/// prefix; like the analyzer's, it takes it for one.
pub(super) fn constructed_type(p: &mut Parser) {
    let m = p.start();
    if type_reference(p, p.nth(1) == DOT && p.nth(2) != NEW_KW) && p.at(LT) {
        type_arguments(p);
    }
    p.finish(m, NAMED_TYPE);
}

#[inline]
fn nullable_mark(p: &mut Parser, expression: Option<Context>) {
    if p.at(QUESTION)
        && !expression.is_some_and(|context| conditionals::is_conditional(p, p.index(), context))
    {
        opt_question(p);
    }
}

pub(super) fn opt_question(p: &mut Parser) {
    if p.at(QUESTION) {
        p.require(added::NULL_SAFETY);
        p.bump(QUESTION);
    }
}

/// `RecordType = '(' (RecordTypeField (',' RecordTypeField)* ','?)? NamedRecordTypeFields? ')' '?'?`
fn record_type(p: &mut Parser, expression: Option<Context>) {
    let m = p.start();
    p.require(added::RECORDS);
    let mut has_named_fields = false;
    let shape = p.nested(|p| {
        comma_list(p, R_PAREN, &FIELD, |p| {
            has_named_fields = p.at(L_BRACE);
            if has_named_fields { named_record_type_fields(p) } else { record_type_field(p, false) }
        })
    });
    if shape.count == 1 && !shape.has_trailing_comma && !has_named_fields {
        let closer = p.source.token(p.index() - 1).range();
        p.error(
            codes::DART_EXPRESSION,
            closer,
            "a record type with one positional field needs a `,` after it",
        );
    }
    nullable_mark(p, expression);
    p.finish(m, RECORD_TYPE);
}

/// `NamedRecordTypeFields = '{' RecordTypeField (',' RecordTypeField)* ','? '}'`
fn named_record_type_fields(p: &mut Parser) {
    let m = p.start();
    if comma_list(p, R_BRACE, &FIELD, |p| record_type_field(p, true)).count == 0 {
        p.error(codes::EXPECTED, p.range_since(m), "expected at least one field in the braces");
    }
    p.finish(m, NAMED_RECORD_TYPE_FIELDS);
    if p.at(COMMA) {
        p.expected("`)` after the named fields");
    }
}

/// `RecordTypeField = Annotation* Type Name?`
fn record_type_field(p: &mut Parser, is_named: bool) {
    let m = p.start();
    names::annotations(p);
    ty(p);
    if is_named || p.at_any(IDENTIFIER) {
        names::name(p);
    }
    p.finish(m, RECORD_TYPE_FIELD);
}

/// `TypeArguments = '<' Type (',' Type)* '>'`
pub(super) fn type_arguments(p: &mut Parser) {
    angle_list(p, TYPE_ARGUMENTS, |p| {
        ty(p);
    });
}

/// `TypeParameters = '<' TypeParameter (',' TypeParameter)* '>'`, if there are any.
#[inline]
pub(super) fn opt_type_parameters(p: &mut Parser) {
    if p.at(LT) {
        angle_list(p, TYPE_PARAMETERS, type_parameter);
    }
}

/// `TypeParameter = Annotation* Name ('extends' Type)?`
fn type_parameter(p: &mut Parser) {
    let m = p.start();
    names::annotations(p);
    names::type_name(p);
    if p.eat(EXTENDS_KW) {
        refuse_void(p);
        ty(p);
    }
    p.finish(m, TYPE_PARAMETER);
}

/// Reports a `void` that is a whole type, and not a function type's return type.
pub(super) fn refuse_void(p: &mut Parser) {
    if p.at(VOID_KW) && !lookahead::is_function_type(p, p.index() + 1) {
        p.expected("a type other than `void`");
    }
}

fn angle_list(p: &mut Parser, kind: SyntaxKind, item: impl Fn(&mut Parser)) {
    let m = p.start();
    let opener = p.open();
    p.nested(|p| {
        item(p);
        while p.eat(COMMA) {
            item(p);
        }
    });
    // A `<` can pair with a distant `>` by chance, so the table is trusted only for one line.
    if !p.eat(GT) {
        p.expected("`,` or `>`");
        if opener.is_closed() && p.at_any(TYPE_NAME) {
            p.skip_until(|p| !p.is_within(opener) || p.at_line_start());
            p.eat(GT);
        }
    }
    p.finish(m, kind);
}
