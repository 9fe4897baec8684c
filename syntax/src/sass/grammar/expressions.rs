//! SassScript's lists and operators.

use super::values::operand;
use super::*;

const EXPRESSION_START: TokenSet = TokenSet::of(&[
    IDENT,
    NUMBER,
    VARIABLE,
    STRING,
    STRING_OPEN,
    HASH_NAME,
    HASH_BRACE,
    HASH,
    L_PAREN,
    L_BRACKET,
    MINUS,
    PLUS,
    SLASH,
    PERCENT,
    AMP,
    DOLLAR,
    DOT,
    BANG,
]);

/// After these, an expression surely ends. Most do, so this is asked first.
const EXPRESSION_END: TokenSet =
    TokenSet::of(&[SEMICOLON, R_PAREN, R_BRACE, L_BRACE, COLON, NEWLINE]);

#[derive(Clone, Copy)]
pub(super) struct Context {
    pub(super) until: Until,
    /// Whether a lone `=` is an operator, as in the old filter `alpha(opacity=50)`.
    pub(super) allows_equals: bool,
}

/// What ends an expression that could otherwise go on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Until {
    End,
    Comma,
    /// `to` or `through`.
    LoopBound,
    /// `<`, `>` or `=` in a media query.
    Comparison,
}

impl Context {
    pub(super) const LIST: Context = Context { until: Until::End, allows_equals: false };
    pub(super) const ITEM: Context = Context { until: Until::Comma, allows_equals: false };
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Precedence {
    None,
    Equals,
    Or,
    And,
    Equality,
    Relational,
    Additive,
    Multiplicative,
}

#[inline]
pub(super) fn at_expression(p: &Parser) -> bool {
    p.at_any(EXPRESSION_START) && (!p.at(BANG) || values::at_important(p))
}

/// `Expr`
#[inline]
pub(super) fn expression(p: &mut Parser) {
    expression_in(p, Context::LIST);
}

pub(super) fn expression_in(p: &mut Parser, context: Context) {
    // In a CSS value, `//` is two slashes.
    let in_css_value = p.is_css() && p.state.css_rules == CssRules::Current;
    let outer = std::mem::replace(&mut p.source.cursor.slashes_are_text, in_css_value);
    p.nested(|p| {
        let m = p.start();
        space_list(p, context);
        if p.at(COMMA) && context.until != Until::Comma {
            comma_list_rest(p, m, context);
        }
    });
    p.source.cursor.slashes_are_text = outer;
}

/// `CommaList = Expr (',' Expr)* ','?`, after its first item.
pub(super) fn comma_list_rest(p: &mut Parser, m: Marker, context: Context) {
    while p.eat(COMMA) && at_item(p, context) {
        p.nested(|p| space_list(p, context));
    }
    p.finish(m, COMMA_LIST);
}

#[inline]
fn at_item(p: &Parser, context: Context) -> bool {
    at_expression(p)
        && !(context.until == Until::LoopBound && (p.at_keyword(TO_KW) || p.at_keyword(THROUGH_KW)))
        && !blocks::at_next_declaration(p)
}

/// `SpaceList = Expr Expr Expr*`, or its only item.
#[inline]
fn space_list(p: &mut Parser, context: Context) {
    let m = p.start();
    binary(p, Precedence::None, context);
    if p.at_any(EXPRESSION_END) || !at_item(p, context) {
        return;
    }
    loop {
        let start = p.offset();
        binary(p, Precedence::None, context);
        if p.offset() == start || !at_item(p, context) {
            return p.finish(m, SPACE_LIST);
        }
    }
}

/// An operand, with all the operators after it that bind more tightly than `floor`.
#[inline]
fn binary(p: &mut Parser, floor: Precedence, context: Context) {
    p.chain(|p| {
        let m = p.start();
        operand(p);
        if !p.at_any(EXPRESSION_END) {
            binary_rest(p, m, floor, context);
        }
    });
}

fn binary_rest(p: &mut Parser, m: Marker, floor: Precedence, context: Context) {
    let (mut precedence, mut kind) = operator(p, context);
    while precedence > floor {
        let level = precedence;
        while precedence == level {
            plain_css::check_operator(p, kind);
            p.bump_as(kind);
            p.skip_newlines();
            p.nested(|p| binary(p, level, context));
            (precedence, kind) = operator(p, context);
        }
        p.link(m, BINARY_EXPR);
    }
}

/// The precedence and kind of the binary operator that the parser is at, if it is at one.
#[inline]
fn operator(p: &mut Parser, context: Context) -> (Precedence, SyntaxKind) {
    let precedence = match p.kind() {
        STAR | SLASH => Precedence::Multiplicative,
        PERCENT if is_before_operand(p) => Precedence::Multiplicative,
        PLUS => Precedence::Additive,
        MINUS if !starts_item(p) => Precedence::Additive,
        LT | LT_EQ | GT | GT_EQ if context.until != Until::Comparison => Precedence::Relational,
        EQ_EQ | BANG_EQ => Precedence::Equality,
        EQ if context.allows_equals => Precedence::Equals,
        IDENT if !p.is_css() => match p.token_text() {
            "and" => return (Precedence::And, AND_KW),
            "or" => return (Precedence::Or, OR_KW),
            _ => Precedence::None,
        },
        _ => Precedence::None,
    };
    (precedence, p.kind())
}

/// In `a -1` and `a -#{$b}` the minus starts the list's next item.
fn starts_item(p: &Parser) -> bool {
    let follows_space =
        p.text.as_bytes()[..p.offset() as usize].last().is_some_and(u8::is_ascii_whitespace);
    matches!(p.following(), [b'0'..=b'9' | b'.', ..]) && follows_space
        || p.following().starts_with(b"#{")
}

fn is_before_operand(p: &mut Parser) -> bool {
    p.source.cursor.open_brackets += 1;
    let next = p.peek();
    p.source.cursor.open_brackets -= 1;
    EXPRESSION_START.contains(next.kind)
        && (next.kind != BANG || values::is_important(&p.text.as_bytes()[next.end as usize..]))
}
