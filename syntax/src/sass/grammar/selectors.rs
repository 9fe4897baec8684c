//! Selectors.

use super::raw::{Raw, raw_value};
use super::text::{adjacent_name, any_name, at_name};
use super::*;

const COMBINATOR: TokenSet = TokenSet::of(&[GT, PLUS, TILDE]);

/// What can go on with a compound selector.
const QUALIFIER: TokenSet =
    TokenSet::of(&[DOT, HASH, HASH_NAME, PERCENT, COLON, L_BRACKET, AMP, STAR, HASH_BRACE]);

const ATTRIBUTE_OPERATOR: TokenSet =
    TokenSet::of(&[EQ, TILDE_EQ, PIPE_EQ, CARET_EQ, DOLLAR_EQ, STAR_EQ]);

/// The pseudo-classes whose argument is a selector. Of the pseudo-elements, that of `::slotted` is.
const TAKE_SELECTORS: &[&str] =
    &["not", "is", "matches", "where", "current", "any", "has", "host", "host-context"];

/// The `Selector` of a style rule or `@extend`.
///
/// Sass parses a selector only after evaluating its interpolations, so with one of those any text
/// may turn out right. Such text gets structure if it has any as it stands, and is raw otherwise.
pub(super) fn selector(p: &mut Parser) {
    let at_end = |p: &Parser| blocks::at_statement_end(p) || matches!(p.kind(), L_BRACE | BANG);
    let Err(fault) = p.attempt_or_explain(|p| {
        list(p, true);
        at_end(p)
    }) else {
        return;
    };
    let is_raw = p.attempt(|p| {
        let (m, interpolations) = (p.start(), p.state.interpolations);
        raw_value(p, Raw::Selector);
        p.finish(m, RAW_SELECTOR);
        if p.state.interpolations > interpolations {
            return at_end(p);
        }
        let is_excused = p.state.place.may_never_run() && p.offset() > m.start && at_end(p);
        if is_excused {
            let whole =
                || Diagnostic::error(codes::EXPECTED, p.range_since(m), "expected a selector");
            p.report_when_run(fault.map_or_else(whole, |fault| *fault));
        }
        is_excused
    });
    if !is_raw {
        list(p, true);
    }
}

/// `SelectorList = Selector (',' Selector?)*`
fn list(p: &mut Parser, is_outermost: bool) {
    let m = p.start();
    complex(p, is_outermost);
    if !p.at(COMMA) {
        return;
    }
    while p.at(COMMA) {
        p.bump(COMMA);
        p.continue_selector();
        if !is_outermost && !p.at(COMMA) || p.at_any(COMBINATOR) || at_compound(p) {
            complex(p, is_outermost);
        }
    }
    p.finish(m, SELECTOR_LIST);
}

#[inline]
fn at_compound(p: &Parser) -> bool {
    p.at_any(QUALIFIER) || matches!(p.kind(), PIPE | NUMBER) || at_name(p)
}

/// `ComplexSelector = (Selector | '>' | '+' | '~')*`
fn complex(p: &mut Parser, is_outermost: bool) {
    let m = p.start();
    let (mut parts, mut dangling) = (0, None);
    if p.at_any(COMBINATOR)
        && is_outermost
        && !p.state.place.in_style_rule
        && !at_signed_percentage(p)
    {
        plain_css::refuse(p, p.range(), "leading combinators at the top level");
    }
    loop {
        if p.at_any(COMBINATOR) && !(parts == 0 && at_signed_percentage(p)) {
            dangling = Some(p.range());
            p.bump_any();
            parts += 2;
        } else if at_compound(p) || p.at(PLUS) {
            dangling = None;
            compound(p);
            parts += 1;
        } else {
            break;
        }
    }
    if let Some(combinator) = dangling {
        plain_css::refuse(p, combinator, "trailing combinators");
    }
    match parts {
        0 => p.expected("a selector"),
        1 => {}
        _ => p.finish(m, COMPLEX_SELECTOR),
    }
}

fn at_signed_percentage(p: &Parser) -> bool {
    p.at(PLUS) && matches!(p.following(), [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..])
}

/// `CompoundSelector = Selector Selector Selector*`
fn compound(p: &mut Parser) {
    let m = p.start();
    simple(p);
    if !(p.is_adjacent() && p.at_any(QUALIFIER)) {
        return;
    }
    while p.is_adjacent() && p.at_any(QUALIFIER) {
        if p.at(AMP) && !p.is_css() {
            p.syntax_error(Diagnostic::error(
                codes::MISPLACED,
                p.range(),
                "`&` can only start a compound selector",
            ));
        }
        simple(p);
    }
    p.finish(m, COMPOUND_SELECTOR);
}

/// A selector of one part. It takes at least one token.
fn simple(p: &mut Parser) {
    let m = p.start();
    let kind = match p.kind() {
        DOT => named(p, CLASS_SELECTOR, "a class name"),
        HASH | HASH_NAME => {
            p.retokenize(HASH, 1);
            named(p, ID_SELECTOR, "an ID")
        }
        PERCENT => {
            plain_css::refuse(p, p.range(), "placeholder selectors");
            named(p, PLACEHOLDER_SELECTOR, "a placeholder's name")
        }
        AMP => return parent(p),
        COLON => pseudo(p),
        L_BRACKET => attribute(p),
        NUMBER | PLUS => return percentage(p),
        _ => {
            qualified_name(p, true);
            TYPE_SELECTOR
        }
    };
    p.finish(m, kind);
}

#[inline]
fn named(p: &mut Parser, kind: SyntaxKind, what: &str) -> SyntaxKind {
    p.bump_any();
    adjacent_name(p, what);
    kind
}

/// `KeyframeSelector = '#number'`. A mixin may be included in `@keyframes`, so it can be anywhere.
fn percentage(p: &mut Parser) {
    if p.at(PLUS) {
        values::join_sign(p);
    }
    if !p.token_text().ends_with('%') {
        p.expected("a selector");
    }
    p.leaf(KEYFRAME_SELECTOR, NUMBER);
}

/// `ParentSelector = '&' AnyName?`
fn parent(p: &mut Parser) {
    plain_css::refuse_in_2018(p, p.range(), "parent selectors (`&`)");
    if !text::continues_name(p.following()) {
        return p.leaf(PARENT_SELECTOR, AMP);
    }
    let m = p.start();
    p.then_expect(Expect::Adjacent(Lexing::Name));
    p.bump(AMP);
    plain_css::refuse(p, p.range(), "suffixes on `&`");
    text::name_rest(p);
    p.finish(m, PARENT_SELECTOR);
}

/// `SelectorNamespace? (AnyName | '*')`
fn qualified_name(p: &mut Parser, allows_star: bool) {
    let m = p.start();
    let part = |p: &mut Parser, allows_star: bool| {
        if !(allows_star && p.eat(STAR)) {
            any_name(p, "a name");
        }
    };
    if !p.at(PIPE) {
        part(p, allows_star || p.following().starts_with(b"|"));
    }
    if p.at(PIPE) && (p.is_adjacent() || p.offset() == m.start) {
        p.bump(PIPE);
        p.finish(m, SELECTOR_NAMESPACE);
        part(p, allows_star);
    }
}

/// `AttributeSelector`
fn attribute(p: &mut Parser) -> SyntaxKind {
    let opener = p.open();
    qualified_name(p, false);
    if p.at_any(ATTRIBUTE_OPERATOR) {
        p.bump_any();
        if matches!(p.kind(), STRING | STRING_OPEN) {
            text::string(p);
        } else {
            any_name(p, "a name or a string");
        }
        if at_name(p) {
            let modifier = p.start();
            any_name(p, "a modifier");
            p.finish(modifier, ATTRIBUTE_MODIFIER);
        }
    }
    p.close(opener, R_BRACKET);
    ATTRIBUTE_SELECTOR
}

/// `PseudoSelector = ':' ':'? AnyName ('(' RawValue? 'of'? Selector? ')')?`
fn pseudo(p: &mut Parser) -> SyntaxKind {
    p.bump(COLON);
    let is_element = p.is_adjacent() && p.eat(COLON);
    let name = calls::unprefixed(p.token_text());
    let is_plain = adjacent_name(p, "the name of a pseudo-class") == Some(NAME);
    if p.at(L_PAREN) && p.is_adjacent() {
        let opener = p.open();
        let is_nth = is_plain && !is_element && matches!(name, "nth-child" | "nth-last-child");
        let takes_selector =
            is_plain && if is_element { name == "slotted" } else { TAKE_SELECTORS.contains(&name) };
        if is_nth {
            step(p);
        } else if !takes_selector {
            raw_value(p, Raw::Value);
        }
        if takes_selector || is_nth && p.eat_keyword(OF_KW) {
            p.nested(|p| list(p, false));
        }
        p.close(opener, R_PAREN);
    }
    PSEUDO_SELECTOR
}

/// The `2n + 1` of `:nth-child()`, as a `RawValue`.
fn step(p: &mut Parser) {
    let (m, interpolations) = (p.start(), p.state.interpolations);
    raw_value(p, Raw::Step);
    if p.state.interpolations == interpolations && !is_step(&p.text[p.range_since(m)]) {
        let message = "expected `even`, `odd` or a step such as `2n + 1`";
        p.syntax_error(Diagnostic::error(codes::EXPECTED, p.range_since(m), message));
    }
}

/// Whether `text` is CSS's `An+B`. One with a comment or an escape is taken on trust.
fn is_step(text: &str) -> bool {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let is_number = |text: &str| !text.is_empty() && is_digits(text);
    let text = text.to_ascii_lowercase();
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(&text);
    match unsigned.split_once('n') {
        _ if matches!(&*text, "even" | "odd") || text.contains(['/', '\\']) => true,
        None => is_number(unsigned),
        Some((factor, rest)) => {
            let offset = rest.trim_start().strip_prefix(['+', '-']).map(str::trim_start);
            (factor.is_empty() || is_number(factor.trim_end()))
                && offset.map_or(rest.is_empty(), is_number)
        }
    }
}
