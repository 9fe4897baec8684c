//! Modifiers. Any run of them is parsed, and then held to what the declaration allows, so that a
//! wrong one gets a message of its own and the declaration keeps its shape.

use super::names::IDENTIFIER;
use super::*;

/// The modifiers before one declaration.
#[derive(Clone, Copy)]
pub(super) struct Modifiers {
    /// Their indices in the token buffer.
    start: usize,
    end: usize,
}

pub(super) const MODIFIER: TokenSet = TokenSet::of(&[
    REQUIRED_KW,
    ABSTRACT_KW,
    EXTERNAL_KW,
    STATIC_KW,
    COVARIANT_KW,
    LATE_KW,
    FINAL_KW,
    CONST_KW,
    VAR_KW,
]);

pub(super) const CLASS_MODIFIER: TokenSet =
    TokenSet::of(&[ABSTRACT_KW, BASE_KW, INTERFACE_KW, FINAL_KW, SEALED_KW, MIXIN_KW]);

/// Modifiers come in rising rank, and two of one rank exclude each other.
fn rank(kind: SyntaxKind, on_class: bool) -> u8 {
    match kind {
        REQUIRED_KW => 0,
        ABSTRACT_KW | EXTERNAL_KW => 1,
        STATIC_KW | COVARIANT_KW => 2,
        LATE_KW => 3,
        MIXIN_KW if on_class => 5,
        _ => 4,
    }
}

fn exclude_each_other(a: SyntaxKind, b: SyntaxKind) -> bool {
    matches!(
        (a, b),
        (LATE_KW | COVARIANT_KW, CONST_KW)
            | (ABSTRACT_KW | EXTERNAL_KW, LATE_KW)
            | (ABSTRACT_KW, STATIC_KW | SEALED_KW)
            | (INTERFACE_KW | FINAL_KW | SEALED_KW, MIXIN_KW)
    )
}

/// A built-in identifier is a modifier only before more of a declaration: `late;` names a variable.
#[inline]
pub(super) fn at_modifier(p: &Parser) -> bool {
    p.at_any(MODIFIER) && (matches!(p.kind(), FINAL_KW | CONST_KW | VAR_KW) || modifies_next(p))
}

fn modifies_next(p: &Parser) -> bool {
    let next = p.index() + 1;
    match p.nth(1) {
        FINAL_KW | CONST_KW | VAR_KW | VOID_KW | THIS_KW | SUPER_KW | NEW_KW => true,
        L_PAREN => lookahead::after_type(p, next).is_some_and(|name| {
            let is_body = matches!(p.source.kind(name), ASYNC_KW | SYNC_KW | NATIVE_KW)
                && matches!(p.source.kind(name + 1), L_BRACE | FAT_ARROW | STAR | STRING);
            matches!(p.source.kind(name), THIS_KW | SUPER_KW)
                || IDENTIFIER.contains(p.source.kind(name)) && !is_body && !is_cast(p, name)
        }),
        _ if names::is_plain_before_null_safety(p) => lookahead::name_after_type(p, next).is_some(),
        kind => IDENTIFIER.contains(kind) && !is_cast(p, next),
    }
}

fn is_cast(p: &Parser, index: usize) -> bool {
    p.source.kind(index) == AS_KW && IDENTIFIER.contains(p.source.kind(index + 1))
}

/// The modifiers of a variable, function or parameter.
#[inline]
pub(super) fn modifiers(p: &mut Parser) -> Modifiers {
    let start = p.index();
    while at_modifier(p) {
        if matches!(p.kind(), LATE_KW | REQUIRED_KW) {
            p.require(added::NULL_SAFETY);
        }
        p.bump_any();
    }
    Modifiers::taken_since(p, start, false)
}

impl Modifiers {
    /// The modifiers from the token at `start` up to the current one, with their order checked.
    #[inline]
    pub(super) fn taken_since(p: &mut Parser, start: usize, on_class: bool) -> Self {
        let modifiers = Modifiers { start, end: p.index() };
        if modifiers.end > start + 1 {
            modifiers.check_order(p, on_class);
        }
        modifiers
    }

    /// Reports the first fault. A longer run than any valid one has a fault within that length.
    fn check_order(self, p: &mut Parser, on_class: bool) {
        for later in self.start + 1..self.end {
            for earlier in self.start..later {
                let (first, second) = (p.source.kind(earlier), p.source.kind(later));
                let (first_rank, second_rank) = (rank(first, on_class), rank(second, on_class));
                let clash = exclude_each_other(first, second) || exclude_each_other(second, first);
                if first_rank < second_rank && !clash {
                    continue;
                }
                let [a, b] = [first, second].map(|kind| kind.fixed_text().unwrap_or_default());
                let message = if first == second {
                    format!("`{b}` is given twice")
                } else if clash || first_rank == second_rank {
                    format!("`{a}` and `{b}` cannot be used together")
                } else {
                    format!("`{b}` must come before `{a}`")
                };
                return p.error(codes::DART_MODIFIER, p.source.token(later).range(), message);
            }
        }
    }

    pub(super) fn is_empty(self) -> bool {
        self.start == self.end
    }

    #[inline]
    pub(super) fn find(self, p: &Parser, kind: SyntaxKind) -> Option<TextRange> {
        let index = (self.start..self.end).find(|&index| p.source.kind(index) == kind)?;
        Some(p.source.token(index).range())
    }

    #[inline]
    pub(super) fn has(self, p: &Parser, kind: SyntaxKind) -> bool {
        self.find(p, kind).is_some()
    }

    /// Whether `final`, `const` or `var` is among them.
    pub(super) fn declare_variable(self, p: &Parser) -> bool {
        (self.start..self.end).any(|at| matches!(p.source.kind(at), FINAL_KW | CONST_KW | VAR_KW))
    }

    /// Reports the first modifier that is not `allowed` on `what`.
    #[inline]
    pub(super) fn allow(self, p: &mut Parser, allowed: &[SyntaxKind], what: &str) {
        let mut tokens = (self.start..self.end).map(|index| p.source.token(index));
        if let Some(token) = tokens.find(|token| !allowed.contains(&token.kind)) {
            refuse(p, token.range(), what);
        }
    }

    pub(super) fn forbid(self, p: &mut Parser, kind: SyntaxKind, what: &str) {
        if let Some(range) = self.find(p, kind) {
            refuse(p, range, what);
        }
    }
}

#[cold]
fn refuse(p: &mut Parser, modifier: TextRange, what: &str) {
    let message = format!("`{}` is not allowed on {what}", &p.text[modifier]);
    p.error(codes::DART_MODIFIER, modifier, message);
}
