//! Constructors of every sort, and initializer lists.

use super::expressions::Context;
use super::members::{Body, Owner, OwnerKind, function_body};
use super::modifiers::Modifiers;
use super::names::{self, IDENTIFIER};
use super::parameters::{Place, parameters};
use super::*;

/// Whether a constructor starts here, after its modifiers.
pub(super) fn at_constructor(p: &Parser, modifiers: Modifiers, owner: &Owner) -> bool {
    match (p.kind(), p.nth(1)) {
        (NEW_KW, _) => true,
        // Before primary constructors, `factory() {}` was a method.
        (FACTORY_KW, L_PAREN) => p.has(added::CONCISE_CONSTRUCTORS) && !modifiers.has(p, STATIC_KW),
        (FACTORY_KW, next) => IDENTIFIER.contains(next) || matches!(next, NEW_KW | CONST_KW),
        (name, DOT) => IDENTIFIER.contains(name) && p.nth(3) == L_PAREN && p.nth(2) != FUNCTION_KW,
        (name, L_PAREN) if IDENTIFIER.contains(name) => {
            let after = p.source.after_group(p.index() + 1).map(|index| p.source.kind(index));
            p.token_text() == owner.name || after == Some(COLON)
        }
        _ => false,
    }
}

/// `ConstructorDecl`, after its modifiers.
pub(super) fn constructor(
    p: &mut Parser,
    m: Marker,
    modifiers: Modifiers,
    owner: &Owner,
) -> SyntaxKind {
    modifiers.allow(p, &[EXTERNAL_KW, CONST_KW], "a constructor");
    if matches!(owner.kind, OwnerKind::Mixin | OwnerKind::Extension) {
        let what = if owner.kind == OwnerKind::Mixin { "a mixin" } else { "an extension" };
        p.error(codes::DART_DECLARATION, p.range(), format!("{what} cannot declare a constructor"));
    }
    let is_factory = p.at(FACTORY_KW);
    let is_external = modifiers.has(p, EXTERNAL_KW);
    constructor_name(p, owner);
    let list = parameters(p, Place::Constructor);
    if let Some(range) = list.and_then(|list| list.initializing).filter(|_| is_external) {
        p.error(codes::DART_DECLARATION, range, "an external constructor cannot initialize fields");
    }
    if p.at(COLON) && (is_factory || is_external) {
        let what = if is_factory { "a factory" } else { "an external constructor" };
        p.error(codes::DART_DECLARATION, p.range(), format!("{what} has no initializer list"));
    }
    let redirects = opt_initializers(p);
    if p.at(EQ) {
        if !is_factory || is_external {
            let message = "only a factory that is not external can redirect with `=`";
            p.error(codes::DART_DECLARATION, p.range(), message);
        }
        redirect_body(p, m);
        return CONSTRUCTOR_DECL;
    }
    if is_factory && !is_external && !p.at(NATIVE_KW) {
        modifiers.forbid(p, CONST_KW, "a factory that does not redirect");
    }
    let body = if is_external {
        Body::Forbidden("an external constructor has no body")
    } else if is_factory {
        Body::Required
    } else if redirects {
        Body::Forbidden("a redirecting constructor has no body")
    } else if modifiers.has(p, CONST_KW) {
        Body::Forbidden("a const constructor has no body")
    } else {
        Body::Optional
    };
    members::refuse_async(p, "a constructor");
    function_body(p, m, body);
    CONSTRUCTOR_DECL
}

/// `('factory' | 'new')? Name? ConstructorSuffix?`
fn constructor_name(p: &mut Parser, owner: &Owner) {
    let keyword = matches!(p.kind(), FACTORY_KW | NEW_KW).then(|| p.token());
    if keyword.is_some() {
        p.bump_any();
    }
    let repeats_class = p.token_text() == owner.name;
    let is_new = keyword.is_some_and(|keyword| keyword.kind == NEW_KW);
    match keyword {
        Some(keyword) if is_new || !(repeats_class || p.nth(1) == DOT) => {
            p.require_at(added::CONCISE_CONSTRUCTORS, keyword.range());
            if !p.at(L_PAREN) {
                names::name(p);
            }
        }
        _ => {
            if !repeats_class && !owner.name.is_empty() && keyword.is_none() {
                let message = format!("a constructor's name must start with `{}`", owner.name);
                p.error(codes::DART_DECLARATION, p.range(), message);
            }
            names::name(p);
            names::opt_constructor_suffix(p);
        }
    }
}

/// `RedirectBody = '=' NamedType ConstructorSuffix? ';'`
fn redirect_body(p: &mut Parser, declaration: Marker) {
    let m = p.start();
    p.bump(EQ);
    types::constructed_type(p);
    names::opt_constructor_suffix(p);
    lists::semicolon(p, declaration);
    p.finish(m, REDIRECT_BODY);
}

/// `PrimaryConstructor = ConstructorSuffix? Parameters`
pub(super) fn primary_constructor(p: &mut Parser, owner: &mut Owner, is_const: bool) {
    let m = p.start();
    let is_representation = owner.kind == OwnerKind::ExtensionType;
    if !is_representation {
        p.require(added::PRIMARY_CONSTRUCTORS);
    }
    names::opt_constructor_suffix(p);
    let list =
        parameters(p, if is_representation { Place::Representation } else { Place::Primary });
    if let Some(list) = list.filter(|_| is_representation) {
        if list.count != 1 {
            let message = "an extension type has exactly one representation field";
            p.error(codes::DART_DECLARATION, p.range_since(m), message);
        } else if list.has_optional || list.has_trailing_comma {
            p.require_at(added::PRIMARY_CONSTRUCTORS, p.range_since(m));
        }
    }
    p.finish(m, PRIMARY_CONSTRUCTOR);
    owner.has_primary_constructor = true;
    owner.has_const_primary_constructor = is_const || owner.kind == OwnerKind::Enum;
}

/// `PrimaryConstructorBody = 'this' Initializers? FunctionBody`
pub(super) fn primary_constructor_body(
    p: &mut Parser,
    m: Marker,
    modifiers: Modifiers,
    owner: &mut Owner,
) -> SyntaxKind {
    const WHAT: &str = "the body of a primary constructor";
    modifiers.allow(p, &[], WHAT);
    p.require(added::PRIMARY_CONSTRUCTORS);
    if !owner.has_primary_constructor {
        let message = "`this` needs a primary constructor in the declaration's header";
        p.error(codes::DART_DECLARATION, p.range(), message);
    } else if std::mem::replace(&mut owner.has_primary_constructor_body, true) {
        p.error(codes::DUPLICATE, p.range(), "the primary constructor already has a body");
    }
    p.bump(THIS_KW);
    opt_initializers(p);
    members::refuse_async(p, WHAT);
    if p.at(FAT_ARROW) {
        p.error(codes::DART_DECLARATION, p.range(), format!("{WHAT} must be a block"));
    }
    let constant = Body::Forbidden("a const constructor has no body");
    function_body(
        p,
        m,
        if owner.has_const_primary_constructor { constant } else { Body::Optional },
    );
    PRIMARY_CONSTRUCTOR_BODY
}

/// `Initializers = ':' Initializer (',' Initializer)*`, if there are any. Says whether one
/// redirects to another constructor.
fn opt_initializers(p: &mut Parser) -> bool {
    let m = p.start();
    if !p.eat(COLON) {
        return false;
    }
    let mut redirects = false;
    loop {
        let is_call = p.nth(1) == L_PAREN || p.nth(1) == DOT && p.nth(3) == L_PAREN;
        match p.kind() {
            ASSERT_KW => statements::assertion(p),
            SUPER_KW => constructor_call(p),
            THIS_KW if is_call => {
                redirects = true;
                constructor_call(p);
            }
            _ if p.at(THIS_KW) || p.at_any(IDENTIFIER) => field_initializer(p),
            _ => p.expected("an initializer"),
        }
        if !p.eat(COMMA) {
            p.finish(m, INITIALIZERS);
            return redirects;
        }
    }
}

/// `ConstructorCall = ('super' | 'this') ConstructorSuffix? Arguments`
fn constructor_call(p: &mut Parser) {
    let m = p.start();
    p.bump_any();
    names::opt_constructor_suffix(p);
    postfix::arguments(p);
    p.finish(m, CONSTRUCTOR_CALL);
}

/// `FieldInitializer = ('this' '.')? '#ident' '=' Expr`
fn field_initializer(p: &mut Parser) {
    let m = p.start();
    if p.eat(THIS_KW) {
        p.expect(DOT);
    }
    names::identifier(p);
    if p.expect(EQ) {
        // In `: x = (a) {}` the braces are the constructor's body.
        expressions::expression_in(p, Context { allows_closure: false, ..Context::FULL });
    }
    p.finish(m, FIELD_INITIALIZER);
}
