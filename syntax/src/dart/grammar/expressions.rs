//! Expressions, from assignment down to the prefix operators.

use super::names::IDENTIFIER;
use super::*;

pub(super) const EXPRESSION_START: TokenSet = IDENTIFIER.union(TokenSet::of(&[
    INT,
    FLOAT,
    STRING,
    STRING_OPEN,
    TRUE_KW,
    FALSE_KW,
    NULL_KW,
    THIS_KW,
    SUPER_KW,
    NEW_KW,
    CONST_KW,
    THROW_KW,
    SWITCH_KW,
    L_PAREN,
    L_BRACKET,
    L_BRACE,
    LT,
    HASH,
    DOT,
    MINUS,
    BANG,
    TILDE,
    PLUS_PLUS,
    MINUS_MINUS,
]));

const ASSIGNMENT: TokenSet = TokenSet::of(&[
    EQ,
    PLUS_EQ,
    MINUS_EQ,
    STAR_EQ,
    SLASH_EQ,
    PERCENT_EQ,
    TILDE_SLASH_EQ,
    AMP_EQ,
    PIPE_EQ,
    CARET_EQ,
    SHL_EQ,
    SHR_EQ,
    USHR_EQ,
    QUESTION_QUESTION_EQ,
]);

/// What the surroundings of an expression allow it. Brackets lift every restriction.
#[derive(Clone, Copy)]
pub(super) struct Context {
    /// Where there can be no cascade, there can be no pattern assignment either.
    pub(super) allows_cascade: bool,
    /// Whether `(a)` before `{` or `=>` starts a function. `<T>(a)` always does.
    pub(super) allows_closure: bool,
    /// How many of the `:` to come belong to conditionals or a `case` around the expression.
    pub(super) colons_awaited: u32,
}

impl Context {
    pub(super) const FULL: Context =
        Context { allows_cascade: true, allows_closure: true, colons_awaited: 0 };

    pub(super) const BEFORE_COLON: Context = Context { colons_awaited: 1, ..Context::FULL };

    fn without_cascade(self) -> Self {
        Context { allows_cascade: false, ..self }
    }
}

/// As much of an expression's form as the productions around it need to know.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Shape {
    /// A variable, a property or an index.
    Assignable,
    /// A bare `super`, which needs a selector or an operator after it.
    Super,
    Other,
    /// There was none, and that has been reported.
    #[default]
    Missing,
}

/// The binary operators' precedence, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Precedence {
    Any,
    IfNull,
    Or,
    And,
    Equality,
    Relational,
    BitOr,
    BitXor,
    BitAnd,
    Shift,
    Additive,
    Multiplicative,
}

/// `Expr`
#[inline]
pub(super) fn expression(p: &mut Parser) {
    expression_in(p, Context::FULL);
}

pub(super) fn expression_in(p: &mut Parser, context: Context) {
    p.nested(|p| {
        let m = p.start();
        if p.at(THROW_KW) {
            p.bump(THROW_KW);
            expression_in(p, context);
            return p.finish(m, THROW_EXPR);
        }
        if context.allows_cascade && lookahead::is_pattern_before(p, p.index(), EQ) {
            return pattern_assignment(p, context);
        }
        let shape = binary(p, Precedence::Any, context);
        if !matches!(p.kind(), COMMA | R_PAREN | SEMICOLON) || shape == Shape::Super {
            expression_rest(p, m, shape, context);
        }
    });
}

/// What can follow the binary expression that started at `m`: a conditional, a cascade or an
/// assignment.
fn expression_rest(p: &mut Parser, m: Marker, mut shape: Shape, context: Context) {
    refuse_bare_super(p, m, shape);
    if p.at(QUESTION) {
        conditional_rest(p, m, context);
        shape = Shape::Other;
    }
    if context.allows_cascade && matches!(p.kind(), DOT_DOT | QUESTION_DOT_DOT) {
        cascade_rest(p, m, context);
    } else {
        opt_assignment_rest(p, m, shape, context);
    }
}

/// `PatternAssignExpr = Pattern '=' Expr`
fn pattern_assignment(p: &mut Parser, context: Context) {
    let m = p.start();
    patterns::outer_pattern(p, patterns::Binding::Assigns);
    p.expect(EQ);
    expression_in(p, context);
    p.finish(m, PATTERN_ASSIGN_EXPR);
}

/// `AssignExpr`, after its target.
fn opt_assignment_rest(p: &mut Parser, m: Marker, target: Shape, context: Context) {
    if ASSIGNMENT.contains(joined_operator(p).0) {
        check_assignable(p, m, target);
        bump_operator(p);
        expression_in(p, context);
        p.finish(m, ASSIGN_EXPR);
    }
}

pub(super) fn check_assignable(p: &mut Parser, m: Marker, target: Shape) {
    if matches!(target, Shape::Other | Shape::Super) {
        let message = "only a variable, a property or an index can be assigned to";
        p.error(codes::DART_NOT_ASSIGNABLE, p.range_since(m), message);
    }
}

#[inline]
pub(super) fn refuse_bare_super(p: &mut Parser, m: Marker, shape: Shape) {
    if shape == Shape::Super {
        let message = "`super` needs `.name`, `[index]` or an operator after it";
        p.error(codes::DART_EXPRESSION, p.range_since(m), message);
    }
}

/// `ConditionalExpr = Expr '?' Expr ':' Expr`, after its condition.
fn conditional_rest(p: &mut Parser, m: Marker, context: Context) {
    let context = context.without_cascade();
    p.bump(QUESTION);
    let colons_awaited = context.colons_awaited + 1;
    expression_in(p, Context { colons_awaited, allows_closure: true, ..context });
    if p.expect(COLON) || p.at_any(EXPRESSION_START) {
        expression_in(p, context);
    }
    p.finish(m, CONDITIONAL_EXPR);
}

/// `CascadeExpr = Expr CascadeSection CascadeSection*`, after its target.
fn cascade_rest(p: &mut Parser, m: Marker, context: Context) {
    let first = p.index();
    while matches!(p.kind(), DOT_DOT | QUESTION_DOT_DOT) {
        if p.at(QUESTION_DOT_DOT) {
            p.require(added::NULL_SAFETY);
            if p.index() > first {
                p.error(
                    codes::MISPLACED,
                    p.range(),
                    "only the first section of a cascade can use `?..`",
                );
            }
        }
        let section = p.start();
        p.bump_any();
        let target = p.start();
        let shape = postfix::cascade_chain(p, context);
        opt_assignment_rest(p, target, shape, context.without_cascade());
        p.finish(section, CASCADE_SECTION);
    }
    p.finish(m, CASCADE_EXPR);
}

/// The kind and length of the operator that the parser is at. The buffer holds each `>` alone.
#[inline]
pub(super) fn joined_operator(p: &Parser) -> (SyntaxKind, usize) {
    if !p.at(GT) {
        return (p.kind(), 0);
    }
    match p.rest().as_bytes() {
        [_, b'>', b'>', b'=', ..] => (USHR_EQ, 4),
        [_, b'>', b'>', ..] => (USHR, 3),
        [_, b'>', b'=', ..] => (SHR_EQ, 3),
        [_, b'>', ..] => (SHR, 2),
        [_, b'=', ..] => (GT_EQ, 2),
        _ => (GT, 1),
    }
}

#[inline]
pub(super) fn bump_operator(p: &mut Parser) {
    if !p.at(GT) {
        return p.bump_any();
    }
    let (kind, length) = joined_operator(p);
    if matches!(kind, USHR | USHR_EQ) {
        p.require(added::TRIPLE_SHIFT);
    }
    p.bump_bytes(kind, length);
}

#[inline]
fn precedence(p: &Parser) -> Precedence {
    match joined_operator(p).0 {
        QUESTION_QUESTION => Precedence::IfNull,
        PIPE_PIPE => Precedence::Or,
        AMP_AMP => Precedence::And,
        EQ_EQ | BANG_EQ => Precedence::Equality,
        LT | GT | LT_EQ | GT_EQ | IS_KW | AS_KW => Precedence::Relational,
        PIPE => Precedence::BitOr,
        CARET => Precedence::BitXor,
        AMP => Precedence::BitAnd,
        SHL | SHR | USHR => Precedence::Shift,
        PLUS | MINUS => Precedence::Additive,
        STAR | SLASH | PERCENT | TILDE_SLASH => Precedence::Multiplicative,
        _ => Precedence::Any,
    }
}

/// An operand, with all the operators after it that bind more tightly than `floor`.
#[inline]
pub(super) fn binary(p: &mut Parser, floor: Precedence, context: Context) -> Shape {
    p.chain(|p| {
        let m = p.start();
        let shape = unary(p, context);
        if precedence(p) <= floor {
            return shape;
        }
        binary_rest(p, m, shape, floor, context);
        Shape::Other
    })
}

fn binary_rest(p: &mut Parser, m: Marker, first: Shape, floor: Precedence, context: Context) {
    if precedence(p) < Precedence::Equality || matches!(p.kind(), IS_KW | AS_KW) {
        refuse_bare_super(p, m, first);
    }
    let mut previous = None;
    let mut comparison = Precedence::Any;
    while precedence(p) > floor {
        let (level, is_type_operator) = (precedence(p), matches!(p.kind(), IS_KW | AS_KW));
        // The written grammar allows one relational operator, `is` or `as` in a row. The analyzer's
        // parser counts the two sorts apart, and real code has `a as int > 0`.
        let follows_type = matches!(previous, Some(IS_EXPR | AS_EXPR));
        if follows_type && (is_type_operator || level > Precedence::Relational) {
            refuse_chained(p, "a test or a cast");
        } else if !is_type_operator && std::mem::replace(&mut comparison, level) == level {
            refuse_chained(p, "a comparison");
        }
        let kind = match is_type_operator {
            true => type_operator(p, context),
            false => operands(p, level, context),
        };
        p.link(m, kind);
        previous = Some(kind);
    }
}

/// Each operator of one precedence with its right operand. They make one flat node.
fn operands(p: &mut Parser, level: Precedence, context: Context) -> SyntaxKind {
    loop {
        let operator = p.range();
        bump_operator(p);
        if level == Precedence::Equality && p.at(EQ) && p.range().start() == operator.end() {
            refuse_identity_operator(p, operator);
        }
        let operand = p.start();
        let shape = p.nested(|p| binary(p, level, context));
        refuse_bare_super(p, operand, shape);
        if precedence(p) != level || matches!(level, Precedence::Equality | Precedence::Relational)
        {
            return BINARY_EXPR;
        }
    }
}

/// JavaScript's `===` or `!==`, of which all but the last `=` has been taken.
#[cold]
fn refuse_identity_operator(p: &mut Parser, start: rowan::TextRange) {
    let (whole, meant) = (start.cover(p.range()), &p.text[start]);
    let message = format!("Dart has no operator `{meant}=`; write `{meant}`");
    let diagnostic = Diagnostic::error(codes::DART_EXPRESSION, whole, message);
    p.syntax_error(diagnostic.with_note("to compare identities, call `identical(a, b)`"));
    p.skip_token();
}

#[cold]
fn refuse_chained(p: &mut Parser, what: &str) {
    let message = format!("{} cannot follow {what}", p.describe_token());
    let diagnostic = Diagnostic::error(codes::DART_EXPRESSION, p.range(), message);
    p.syntax_error(diagnostic.with_note("put parentheses around the part that comes first"));
}

/// `'is' '!'? Type` or `'as' Type`
fn type_operator(p: &mut Parser, context: Context) -> SyntaxKind {
    let kind = if p.at(IS_KW) { IS_EXPR } else { AS_EXPR };
    p.bump_any();
    if kind == IS_EXPR {
        p.eat(BANG);
    }
    types::refuse_void(p);
    types::type_in(p, Some(context));
    kind
}

/// `PrefixExpr`, `AwaitExpr`, or a primary with its selectors. The caller has opened a chain.
#[inline]
pub(super) fn unary(p: &mut Parser, context: Context) -> Shape {
    match p.kind() {
        MINUS | BANG | TILDE | PLUS_PLUS | MINUS_MINUS => prefix(p, context),
        AWAIT_KW if at_await(p) => prefix(p, context),
        _ => postfix::postfix(p, context),
    }
}

fn prefix(p: &mut Parser, context: Context) -> Shape {
    let (m, operator) = (p.start(), p.kind());
    if operator == AWAIT_KW {
        await_keyword(p)
    } else {
        p.bump_any()
    }
    let operand = p.start();
    let shape = p.nested(|p| unary(p, context));
    match operator {
        PLUS_PLUS | MINUS_MINUS => check_assignable(p, operand, shape),
        MINUS | TILDE => {}
        _ => refuse_bare_super(p, operand, shape),
    }
    p.finish(m, if operator == AWAIT_KW { AWAIT_EXPR } else { PREFIX_EXPR });
    Shape::Other
}

/// Outside an `async` function `await` is a name, but `await f()` can only be a misplaced operator.
pub(super) fn at_await(p: &Parser) -> bool {
    p.state.function.is_async || p.state.function.is_generator || at_word_before_operand(p)
}

/// Whether the next token can start an operand and cannot go on with an expression.
pub(super) fn at_word_before_operand(p: &Parser) -> bool {
    match p.nth(1) {
        INT | FLOAT | STRING | STRING_OPEN | NULL_KW | TRUE_KW | FALSE_KW => true,
        THIS_KW | SUPER_KW | NEW_KW | CONST_KW => true,
        // `await x = 1;` declares a variable of a type named `await`.
        next => IDENTIFIER.contains(next) && next != AS_KW && p.nth(2) != EQ,
    }
}

pub(super) fn await_keyword(p: &mut Parser) {
    if !p.state.function.is_async {
        p.error(codes::MISPLACED, p.range(), "`await` needs an `async` or `async*` function");
    }
    p.bump(AWAIT_KW);
}
