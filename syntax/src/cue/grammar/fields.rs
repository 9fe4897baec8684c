//! Fields, their labels, and aliases.

use super::expressions::expression;
use super::*;

/// `Name = '#ident'`
pub(super) fn name(p: &mut Parser, what: &str) {
    if p.at_any(NAME_TOKEN) { p.leaf(NAME, IDENT) } else { p.expected(what) }
}

/// The `Name` of a variable or an alias.
pub(super) fn declared_name(p: &mut Parser) {
    refuse_reserved(p);
    name(p, "a name");
}

#[inline]
fn refuse_reserved(p: &mut Parser) {
    if p.rest().starts_with("__") {
        p.error(codes::CUE_NAME, p.range(), "names that start with `__` are reserved");
    }
}

#[inline]
pub(super) fn at_alias(p: &Parser) -> bool {
    p.nth(1) == EQ && p.at_any(WORD)
}

/// `Name '='`
fn alias_name(p: &mut Parser) {
    if p.has_experiment("aliasv2") {
        let diagnostic = Diagnostic::error(
            codes::CUE_VERSION,
            p.range(),
            "`@experiment(aliasv2)` has no aliases with `=`",
        );
        p.report(diagnostic.with_note("write `label~X` or `label~(K,X)`"));
    }
    refuse_reserved(p);
    p.leaf(NAME, IDENT);
    p.bump(EQ);
}

/// `Expr`, or `AliasExpr = Name '=' Expr`
#[inline]
pub(super) fn alias_or_expression(p: &mut Parser) {
    if !at_alias(p) {
        return expression(p);
    }
    let m = p.start();
    alias_name(p);
    expression(p);
    p.finish(m, ALIAS_EXPR);
}

/// Whether a label starts here, with its colon or its postfix alias after it.
#[inline]
pub(super) fn at_field(p: &Parser) -> bool {
    let label = p.index() + if at_alias(p) { 2 } else { 0 };
    let after = match p.source.kind(label) {
        L_PAREN | L_BRACKET => p.source.after_group(label),
        STRING_OPEN => Some(after_interpolated_string(p, label)),
        kind => (kind == STRING || WORD.contains(kind)).then_some(label + 1),
    };
    after.is_some_and(|after| match p.source.kind(after) {
        COLON | TILDE => true,
        QUESTION | BANG => p.source.kind(after + 1) == COLON,
        _ => false,
    })
}

fn after_interpolated_string(p: &Parser, opener: usize) -> usize {
    let mut index = opener + 1;
    while matches!(p.source.kind(index), STRING_TEXT | INTERPOLATION_OPEN) {
        index = p.source.after_group(index).unwrap_or(index + 1);
    }
    index + 1
}

/// `Field`. The nodes of `a: b: c: 1` nest, but the parser loops, so that they cost it no stack.
pub(super) fn field(p: &mut Parser) {
    p.chain(|p| {
        let mut outer = Vec::new();
        refuse_reserved(p);
        let innermost = loop {
            let m = p.start();
            label_and_colon(p);
            if !at_field(p) {
                break m;
            }
            outer.push(m);
        };
        alias_or_expression(p);
        while p.at(AT) {
            attributes::attribute(p);
        }
        p.finish(innermost, FIELD);
        outer.into_iter().rev().for_each(|m| p.link(m, FIELD));
    });
}

/// `LabelAlias? Label PostfixAlias? ('?' | '!')? ':'`
fn label_and_colon(p: &mut Parser) {
    let mut m = p.start();
    if at_alias(p) {
        alias_name(p);
        p.finish(m, LABEL_ALIAS);
        m = p.start();
    }
    match p.kind() {
        L_PAREN => dynamic_label(p),
        L_BRACKET => {
            if p.nested(declarations::elements) != 1 {
                p.error(
                    codes::EXPECTED,
                    p.range_since(m),
                    "expected exactly one pattern in the brackets of a label",
                );
            }
            p.finish(m, PATTERN_LABEL);
        }
        STRING | STRING_OPEN => {
            if !p.rest().starts_with('"') || p.rest().starts_with("\"\"\"") {
                p.only_in(CueGrammar::Current, p.range(), "raw, multiline or byte labels");
            }
            literals::string(p);
        }
        _ => p.leaf(NAME, IDENT),
    }
    if p.at(TILDE) {
        postfix_alias(p);
    }
    if matches!(p.kind(), QUESTION | BANG) {
        p.bump_any();
    }
    p.expect(COLON);
}

/// `DynamicLabel = '(' (Expr | AliasExpr) ')'`
fn dynamic_label(p: &mut Parser) {
    let m = p.start();
    let opener = p.open();
    if at_alias(p) {
        p.only_in(CueGrammar::Spec, p.range(), "aliases within a dynamic label");
    }
    alias_or_expression(p);
    p.close(opener, R_PAREN);
    p.finish(m, DYNAMIC_LABEL);
}

/// `PostfixAlias = '~' (Name | '(' Name (',' Name)? ')')`
fn postfix_alias(p: &mut Parser) {
    let m = p.start();
    p.require_experiment("aliasv2", "postfix aliases");
    p.bump(TILDE);
    let opener = p.at(L_PAREN).then(|| p.open());
    name(p, "the alias's name");
    if let Some(opener) = opener {
        if p.eat(COMMA) {
            name(p, "the alias's name");
        }
        p.close(opener, R_PAREN);
    }
    p.finish(m, POSTFIX_ALIAS);
}
