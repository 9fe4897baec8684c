//! The conditions of `@supports` and of CSS's `if()`.

use super::expressions::expression;
use super::raw::{Raw, raw_value};
use super::*;

/// `SupportsRule = '#at_keyword' Condition Block?`
pub(super) fn supports_rule(p: &mut Parser) {
    p.bump(AT_KEYWORD);
    supports_condition(p);
    blocks::block(p, |_| {});
}

fn supports_condition(p: &mut Parser) {
    logical(p, supports_operand);
}

/// `NotCondition`, `LogicCondition` or their only `operand`.
pub(super) fn logical(p: &mut Parser, operand: fn(&mut Parser)) {
    let m = p.start();
    if p.eat_keyword(NOT_KW) {
        operand(p);
        return p.finish(m, NOT_CONDITION);
    }
    operand(p);
    if let Some(keyword) = [AND_KW, OR_KW].into_iter().find(|&keyword| p.at_keyword(keyword)) {
        while p.eat_keyword(keyword) {
            operand(p);
        }
        p.finish(m, LOGIC_CONDITION);
    }
}

fn supports_operand(p: &mut Parser) {
    if p.at(L_PAREN) {
        return supports_in_parentheses(p, false);
    }
    if p.at_keyword(NOT_KW) || !text::at_name(p) {
        return p.expected("a condition in parentheses");
    }
    let m = p.start();
    let name = text::any_name(p, "a condition");
    if p.at(L_PAREN) && p.is_adjacent() {
        function_arguments(p, m);
    } else if name != Some(INTERPOLATION) {
        p.syntax_error(Diagnostic::error(
            codes::EXPECTED,
            p.range_since(m),
            "expected a condition in parentheses, or a function",
        ));
    }
}

/// `FunctionCondition = AnyName '(' RawValue? ')'`, after its name.
pub(super) fn function_arguments(p: &mut Parser, m: Marker) {
    let opener = p.open();
    raw_value(p, Raw::Arguments);
    p.close(opener, R_PAREN);
    p.finish(m, FUNCTION_CONDITION);
}

/// `ParenCondition`, `FeatureCondition` or `RawCondition`. In an `@import`, the parentheses are those of
/// `supports()`.
pub(super) fn supports_in_parentheses(p: &mut Parser, is_in_import: bool) {
    let m = p.start();
    let has_colon = lookahead::find(p, p.offset() as usize + 1, |byte| byte == b':')
        .is_some_and(|(_, byte)| byte == b':');
    let opener = p.open();
    let is_negation = p.at_keyword(NOT_KW);
    let kind = if p.at(L_PAREN) || is_negation || !has_colon && at_interpolated_operation(p) {
        p.nested(supports_condition);
        if is_negation {
            p.refuse_line_end();
        }
        PAREN_CONDITION
    } else if has_colon {
        supports_declaration(p);
        FEATURE_CONDITION
    } else {
        if !text::at_name(p) {
            p.expected("a declaration or a condition");
        }
        raw_value(p, Raw::Arguments);
        if is_in_import {
            p.refuse_line_end();
        }
        RAW_CONDITION
    };
    p.close(opener, R_PAREN);
    p.finish(m, kind);
}

/// Whether `#{...} and` or `#{...} or` starts here.
fn at_interpolated_operation(p: &mut Parser) -> bool {
    let end =
        p.at(HASH_BRACE).then(|| lookahead::find(p, p.token().end as usize, |_| false)).flatten();
    end.is_some_and(|(end, _)| {
        let mut words = p.text[end + 1..]
            .trim_ascii_start()
            .splitn(2, |c: char| !c.is_alphanumeric() && c != '-');
        words
            .next()
            .is_some_and(|word| word.eq_ignore_ascii_case("and") || word.eq_ignore_ascii_case("or"))
    })
}

fn supports_declaration(p: &mut Parser) {
    let is_custom = p.rest().starts_with("--");
    expression(p);
    if !p.expect(COLON) {
        return;
    }
    if !is_custom {
        expression(p);
    } else if p.at(R_PAREN) && p.is_adjacent() {
        p.expected("a value");
    } else {
        raw_value(p, Raw::SupportsValue);
    }
}

/// `IfExpr = Name '(' (IfBranch (';' IfBranch)* ';'?)? ')'`, after its name.
pub(super) fn if_branches(p: &mut Parser) {
    let opener = p.open();
    while !p.at(R_PAREN) {
        let m = p.start();
        if !p.eat_keyword(ELSE_KW) {
            if_condition(p);
        }
        if p.expect(COLON) {
            expression(p);
        }
        p.finish(m, IF_BRANCH);
        if !p.eat(SEMICOLON) {
            break;
        }
    }
    p.close(opener, R_PAREN);
}

/// What the operands around a condition need to know of it.
#[derive(Clone, Copy, Default)]
struct Operand {
    /// It is `var()` or the like, which the browser may replace with anything, even an operator.
    is_substitution: bool,
    /// The `sass()` within it, if any.
    sass: Option<TextRange>,
}

/// Gives the `sass()` within the condition, if any.
fn if_condition(p: &mut Parser) -> Option<TextRange> {
    let m = p.start();
    if p.at_keyword(NOT_KW) {
        media::operator(p, NOT_KW);
        let sass = if_operand(p).sass;
        p.finish(m, NOT_CONDITION);
        return sass;
    }
    let mut last = if_operand(p);
    let (mut sass, mut operator, mut is_raw) = (last.sass, None, false);
    loop {
        let keyword = [AND_KW, OR_KW]
            .into_iter()
            .find(|&keyword| p.at_keyword(keyword) && operator.is_none_or(|own| own == keyword));
        if let Some(keyword) = keyword {
            operator = Some(keyword);
            media::operator(p, keyword);
        } else if at_substitution(p) || last.is_substitution && (p.at(L_PAREN) || text::at_name(p))
        {
            is_raw = true;
        } else {
            break;
        }
        last = if_operand(p);
        sass = sass.or(last.sass);
    }
    if let Some(range) = sass.filter(|_| is_raw) {
        p.error(
            codes::MISPLACED,
            range,
            "`sass()` cannot be mixed with a substitution that stands for an operator",
        );
    }
    if is_raw || operator.is_some() {
        p.finish(m, LOGIC_CONDITION);
    }
    sass
}

fn at_substitution(p: &Parser) -> bool {
    let is_function =
        p.rest().starts_with("--") || ["if", "var", "attr"].iter().any(|name| p.at_word(name));
    p.at(HASH_BRACE)
        || is_function && p.at(IDENT) && matches!(p.following(), [b'(', ..] | [b'#', b'{', ..])
}

fn if_operand(p: &mut Parser) -> Operand {
    let m = p.start();
    if p.at(L_PAREN) {
        let opener = p.open();
        let sass = p.nested(if_condition);
        p.close(opener, R_PAREN);
        p.finish(m, PAREN_CONDITION);
        return Operand { sass, ..Operand::default() };
    }
    let is_call = p.following().starts_with(b"(");
    if p.token_text() == "sass" && is_call {
        plain_css::refuse(p, p.range(), "`sass()` conditions");
        p.bump_as(SASS_KW);
        let opener = p.open();
        expression(p);
        p.close(opener, R_PAREN);
        p.finish(m, SASS_CONDITION);
        return Operand { sass: Some(p.range_since(m)), ..Operand::default() };
    }
    if [AND_KW, OR_KW, NOT_KW].into_iter().any(|keyword| p.at_keyword(keyword)) {
        p.expected("a condition");
    }
    let is_substitution = at_substitution(p);
    let name = text::any_name(p, "a condition");
    if p.at(L_PAREN) && p.is_adjacent() {
        function_arguments(p, m);
        return Operand {
            is_substitution: is_substitution && name != Some(INTERPOLATION),
            sass: None,
        };
    }
    if name != Some(INTERPOLATION) {
        p.expected_kind(L_PAREN);
    }
    Operand { is_substitution, sass: None }
}
