//! Classes, mixins, extensions, extension types, enums and type aliases.

use super::lists::{at_next_item, semicolon};
use super::members::{self, Owner, OwnerKind};
use super::modifiers::{CLASS_MODIFIER, MODIFIER, Modifiers};
use super::names::{self, IDENTIFIER, RESERVED};
use super::types::{opt_type_parameters, ty};
use super::*;

/// `Declaration`, or a directive that comes too late. It takes at least one token.
pub(super) fn top_level_declaration(p: &mut Parser) {
    let m = p.start();
    if directives::at_directive(p) {
        directives::directive(p);
        p.finish(m, ERROR);
        return p.error(
            codes::MISPLACED,
            p.range_since(m),
            "directives must come before declarations",
        );
    }
    if !p.at_any(members::MEMBER_START) {
        return lists::skip_unknown_item(p, "a declaration");
    }
    members::declaration(p, &mut Owner::new(OwnerKind::Library, ""));
}

/// The index of the keyword of the type declaration that starts here, if one does.
pub(super) fn type_declaration_keyword(p: &Parser) -> Option<usize> {
    const LEADING: TokenSet = CLASS_MODIFIER.union(MODIFIER);
    // More modifiers than this are no declaration's, and the bound keeps the scan linear.
    const MOST_MODIFIERS: usize = 8;
    for index in p.index()..=p.index() + MOST_MODIFIERS {
        let next = p.source.kind(index + 1);
        let before_word = IDENTIFIER.union(RESERVED).contains(next);
        match p.source.kind(index) {
            // In `var class = 1;` the keyword was meant as a name.
            CLASS_KW | ENUM_KW if index > p.index() && matches!(next, EQ | SEMICOLON) => {
                return None;
            }
            CLASS_KW | ENUM_KW => return Some(index),
            MIXIN_KW if before_word && !starts_class(p, index + 1) => return Some(index),
            EXTENSION_KW
                if before_word || next == LT && !lookahead::is_function_rest(p, index + 1) =>
            {
                return Some(index);
            }
            TYPEDEF_KW
                if before_word
                    || lookahead::name_after_type(p, index + 1).is_some()
                        && !lookahead::is_function_rest(p, index + 1) =>
            {
                return Some(index);
            }
            kind if LEADING.contains(kind) => {}
            _ => break,
        }
    }
    None
}

fn starts_class(p: &Parser, index: usize) -> bool {
    let kind = |ahead| p.source.kind(index + ahead);
    kind(0) == CLASS_KW || CLASS_MODIFIER.contains(kind(0)) && kind(1) == CLASS_KW
}

/// The declaration whose keyword is at the index `keyword`, after its annotations.
pub(super) fn type_declaration(p: &mut Parser, m: Marker, keyword: usize) -> SyntaxKind {
    let start = p.index();
    while p.index() < keyword {
        if p.at_any(CLASS_MODIFIER) && !p.at(ABSTRACT_KW) {
            p.require(added::CLASS_MODIFIERS);
        }
        p.bump_any();
    }
    let modifiers = Modifiers::taken_since(p, start, true);
    match p.kind() {
        CLASS_KW => {
            let allowed = [ABSTRACT_KW, BASE_KW, INTERFACE_KW, FINAL_KW, SEALED_KW, MIXIN_KW];
            modifiers.allow(p, &allowed, "a class");
            class(p, m)
        }
        MIXIN_KW => {
            modifiers.allow(p, &[BASE_KW], "a mixin");
            mixin(p, m)
        }
        ENUM_KW => {
            modifiers.allow(p, &[], "an enum");
            enumeration(p, m)
        }
        EXTENSION_KW => {
            modifiers.allow(p, &[], "an extension");
            if at_extension_type(p) { extension_type(p, m) } else { extension(p, m) }
        }
        _ => {
            modifiers.allow(p, &[], "a typedef");
            type_alias(p, m)
        }
    }
}

/// `'const'? Name TypeParameters? PrimaryConstructor?`
fn header<'t>(p: &mut Parser<'t>, kind: OwnerKind) -> Owner<'t> {
    let constant = (p.at(CONST_KW) && IDENTIFIER.contains(p.nth(1))).then(|| p.range());
    if constant.is_some() {
        p.bump(CONST_KW);
    }
    let mut owner = Owner::new(kind, p.token_text());
    names::type_name(p);
    opt_type_parameters(p);
    if matches!(p.kind(), DOT | L_PAREN) {
        constructors::primary_constructor(p, &mut owner, constant.is_some());
    } else if kind == OwnerKind::ExtensionType {
        p.expected("the extension type's representation, such as `(int value)`");
    } else if let Some(range) = constant {
        p.error(codes::DART_MODIFIER, range, "`const` here needs a primary constructor");
    }
    owner
}

/// `ClassDecl` or `MixinApplicationDecl`
fn class(p: &mut Parser, m: Marker) -> SyntaxKind {
    p.bump(CLASS_KW);
    let mut owner = header(p, OwnerKind::Class);
    if p.at(EQ) && !owner.has_primary_constructor {
        p.bump(EQ);
        supertype(p);
        if !p.at(WITH_KW) {
            p.expected_kind(WITH_KW);
        }
        clauses(p, &[WITH_KW, IMPLEMENTS_KW], "a mixin application");
        semicolon(p, m);
        return MIXIN_APPLICATION_DECL;
    }
    clauses(p, &[EXTENDS_KW, WITH_KW, IMPLEMENTS_KW], "a class");
    members::opt_native_clause(p);
    class_body(p, m, &mut owner);
    CLASS_DECL
}

/// `MixinDecl`
fn mixin(p: &mut Parser, m: Marker) -> SyntaxKind {
    p.require(added::MIXINS);
    p.bump(MIXIN_KW);
    let mut owner = Owner::new(OwnerKind::Mixin, p.token_text());
    names::type_name(p);
    opt_type_parameters(p);
    clauses(p, &[ON_KW, IMPLEMENTS_KW], "a mixin");
    class_body(p, m, &mut owner);
    MIXIN_DECL
}

/// `extension type on T {}` is an extension named `type`.
fn at_extension_type(p: &Parser) -> bool {
    let is_named_on = matches!(p.nth(3), DOT | LT)
        || lookahead::after_group(p, p.index() + 3, L_PAREN).is_some()
            && p.has(added::EXTENSION_TYPES);
    p.nth(1) == TYPE_KW
        && IDENTIFIER.union(RESERVED).contains(p.nth(2))
        && (p.nth(2) != ON_KW || is_named_on)
}

/// `ExtensionDecl`
fn extension(p: &mut Parser, m: Marker) -> SyntaxKind {
    p.require(added::EXTENSIONS);
    p.bump(EXTENSION_KW);
    let mut owner = Owner::new(OwnerKind::Extension, "");
    let is_named_on = p.nth(1) == LT || p.nth(1) == ON_KW && p.nth(2) != L_BRACE;
    if !p.at(LT) && (!p.at(ON_KW) || is_named_on) {
        owner.name = p.token_text();
        names::type_name(p);
    }
    opt_type_parameters(p);
    let clause = p.start();
    if p.expect(ON_KW) {
        ty(p);
        p.finish(clause, ON_CLAUSE);
    }
    class_body(p, m, &mut owner);
    EXTENSION_DECL
}

/// `ExtensionTypeDecl`
fn extension_type(p: &mut Parser, m: Marker) -> SyntaxKind {
    p.bump(EXTENSION_KW);
    p.require(added::EXTENSION_TYPES);
    p.bump(TYPE_KW);
    let mut owner = header(p, OwnerKind::ExtensionType);
    clauses(p, &[IMPLEMENTS_KW], "an extension type");
    class_body(p, m, &mut owner);
    EXTENSION_TYPE_DECL
}

/// The `extends`, `on`, `with` and `implements` clauses, which must come in the order `allowed`.
fn clauses(p: &mut Parser, allowed: &[SyntaxKind], what: &str) {
    let mut left = allowed;
    loop {
        let kind = match p.kind() {
            EXTENDS_KW => EXTENDS_CLAUSE,
            ON_KW => ON_CLAUSE,
            WITH_KW => WITH_CLAUSE,
            IMPLEMENTS_KW => IMPLEMENTS_CLAUSE,
            _ => return,
        };
        let word = p.token_text();
        match left.iter().position(|&keyword| p.at(keyword)) {
            Some(place) => left = &left[place + 1..],
            None if allowed.contains(&p.kind()) => {
                let order: Vec<_> = allowed.iter().filter_map(|kind| kind.fixed_text()).collect();
                let message = format!("`{word}` is repeated or out of order");
                let note = format!("the order is `{}`, each at most once", order.join("`, `"));
                p.report(Diagnostic::error(codes::MISPLACED, p.range(), message).with_note(note));
            }
            None => p.error(codes::MISPLACED, p.range(), format!("{what} cannot have `{word}`")),
        }
        let m = p.start();
        p.bump_any();
        supertype(p);
        while p.at(COMMA) {
            if kind == EXTENDS_CLAUSE {
                p.error(codes::DART_DECLARATION, p.range(), "a class can extend only one class");
            }
            p.bump(COMMA);
            supertype(p);
        }
        p.finish(m, kind);
    }
}

fn supertype(p: &mut Parser) {
    let m = p.start();
    if p.at(VOID_KW) || p.at(IMPLEMENTS_KW) {
        p.expected("the name of a class or mixin");
        if p.at(IMPLEMENTS_KW) {
            return;
        }
    }
    if matches!(ty(p), Some(RECORD_TYPE | FUNCTION_TYPE)) {
        let message = "a supertype must be the name of a class or mixin";
        p.error(codes::DART_DECLARATION, p.range_since(m), message);
    }
}

/// Says whether a `{` is next. Otherwise it takes a `;` body as a `kind`, or reports the lack.
fn reach_body(p: &mut Parser, declaration: Marker, kind: SyntaxKind) -> bool {
    if p.at(SEMICOLON) {
        p.require(added::EMPTY_BODIES);
        p.leaf(kind, SEMICOLON);
        return false;
    }
    if !p.at(L_BRACE) {
        p.expected_kind(L_BRACE);
        p.skip_until(|p| p.at(L_BRACE) || at_next_item(p, declaration));
    }
    p.at(L_BRACE)
}

/// `ClassBody = '{' Member* '}' | ';'`
fn class_body(p: &mut Parser, declaration: Marker, owner: &mut Owner) {
    if reach_body(p, declaration, CLASS_BODY) {
        let m = p.start();
        let opener = p.open();
        members::members(p, opener, owner);
        p.close(opener, R_BRACE);
        p.finish(m, CLASS_BODY);
    }
}

/// `EnumDecl`
fn enumeration(p: &mut Parser, m: Marker) -> SyntaxKind {
    p.bump(ENUM_KW);
    if matches!(p.nth(1), LT | WITH_KW | IMPLEMENTS_KW) {
        p.require_at(added::ENHANCED_ENUMS, p.source.token(p.index() + 1).range());
    }
    let mut owner = header(p, OwnerKind::Enum);
    clauses(p, &[WITH_KW, IMPLEMENTS_KW], "an enum");
    if reach_body(p, m, ENUM_BODY) {
        enum_body(p, &mut owner);
    }
    ENUM_DECL
}

/// `EnumBody = '{' (EnumValue (',' EnumValue)* ','?)? (';' Member*)? '}'`
fn enum_body(p: &mut Parser, owner: &mut Owner) {
    let m = p.start();
    let opener = p.open();
    while p.is_within(opener) && !p.at(SEMICOLON) {
        let start = p.index();
        enum_value(p);
        if p.eat(COMMA) || p.at(SEMICOLON) || !p.is_within(opener) {
            continue;
        }
        p.expected("`,`, `;` or `}`");
        if at_member_of_enum(p) {
            members::members(p, opener, owner);
        } else if p.index() == start || !p.at_line_start() {
            p.skip_to(TokenSet::of(&[COMMA, SEMICOLON]));
            p.eat(COMMA);
        }
    }
    if p.at(SEMICOLON) && p.is_within(opener) {
        p.require(added::ENHANCED_ENUMS);
        p.bump(SEMICOLON);
        members::members(p, opener, owner);
    }
    p.close(opener, R_BRACE);
    p.finish(m, ENUM_BODY);
}

/// Whether what follows a value looks like a member, so that it is the `;` that is missing.
fn at_member_of_enum(p: &Parser) -> bool {
    let start = lookahead::after_annotations(p, p.index());
    let next = p.source.kind(start);
    MODIFIER.contains(next) || next == FACTORY_KW || lookahead::name_after_type(p, start).is_some()
}

/// `EnumValue = Annotation* Name TypeArguments? ConstructorSuffix? Arguments?`
fn enum_value(p: &mut Parser) {
    let m = p.start();
    names::annotations(p);
    names::name(p);
    if matches!(p.kind(), LT | DOT | L_PAREN) {
        p.require(added::ENHANCED_ENUMS);
        if p.at(LT) {
            types::type_arguments(p);
        }
        names::opt_constructor_suffix(p);
        postfix::arguments(p);
    }
    p.finish(m, ENUM_VALUE);
}

/// `TypeAliasDecl` or `FunctionAliasDecl`
fn type_alias(p: &mut Parser, m: Marker) -> SyntaxKind {
    p.bump(TYPEDEF_KW);
    let has_return_type = types::opt_type_before_name(p);
    if has_return_type && p.at(FUNCTION_KW) {
        p.error(codes::DART_KEYWORD, p.range(), "a function type here needs a name after it");
    }
    names::type_name(p);
    opt_type_parameters(p);
    let kind = if !has_return_type && p.eat(EQ) {
        let aliased = p.start();
        if ty(p).is_some_and(|kind| kind != FUNCTION_TYPE) {
            p.require_at(added::TYPE_ALIASES, p.range_since(aliased));
        }
        TYPE_ALIAS_DECL
    } else {
        parameters::parameters(p, parameters::Place::FunctionAlias);
        FUNCTION_ALIAS_DECL
    };
    semicolon(p, m);
    kind
}
