//! Looking ahead without parsing. Each `after_x` takes the index of a token, and gives the index
//! after the `x` that starts there, if one does. Bracketed groups are passed in one step.

use super::names::{IDENTIFIER, TYPE_NAME};
use super::*;

/// How deeply a type is examined before it is taken on trust. This bounds both the stack and how
/// often one token can be looked at.
const MAX_TYPE_DEPTH: u32 = 32;

#[inline]
pub(super) fn after_type(p: &Parser, index: usize) -> Option<usize> {
    after_type_within(p, index, MAX_TYPE_DEPTH)
}

#[inline]
pub(super) fn after_type_arguments(p: &Parser, index: usize) -> Option<usize> {
    after_type_arguments_within(p, index, MAX_TYPE_DEPTH)
}

#[inline]
fn after_optional(p: &Parser, index: usize, kind: SyntaxKind) -> usize {
    index + usize::from(p.source.kind(index) == kind)
}

/// The index after the group that `opener` starts at `index`.
#[inline]
pub(super) fn after_group(p: &Parser, index: usize, opener: SyntaxKind) -> Option<usize> {
    if p.source.kind(index) == opener { p.source.after_group(index) } else { None }
}

#[inline]
fn after_optional_angles(p: &Parser, index: usize) -> usize {
    after_group(p, index, LT).unwrap_or(index)
}

/// Whether `Function` at `index` has parameters, which in `a as Function < b` it has not.
#[inline]
pub(super) fn is_function_type(p: &Parser, index: usize) -> bool {
    p.source.kind(index) == FUNCTION_KW
        && p.source.kind(after_optional_angles(p, index + 1)) == L_PAREN
}

/// The index after `Name` or `prefix.Name`.
#[inline]
fn after_type_name(p: &Parser, index: usize) -> Option<usize> {
    let kind = |ahead| p.source.kind(index + ahead);
    if kind(1) == DOT && IDENTIFIER.contains(kind(0)) && TYPE_NAME.contains(kind(2)) {
        return Some(index + 3);
    }
    let is_plain_word = || matches!(kind(0), LATE_KW | REQUIRED_KW) && !p.has(added::NULL_SAFETY);
    (TYPE_NAME.contains(kind(0)) || is_plain_word()).then_some(index + 1)
}

fn after_type_within(p: &Parser, mut index: usize, depth: u32) -> Option<usize> {
    if !is_function_type(p, index) {
        index = match p.source.kind(index) {
            VOID_KW => index + 1,
            L_PAREN => after_record_type(p, index, depth)?,
            _ => match after_type_name(p, index)? {
                next if p.source.kind(next) == LT => after_type_arguments_within(p, next, depth)?,
                next => next,
            },
        };
        index = after_optional(p, index, QUESTION);
    }
    while is_function_type(p, index) {
        let parameters = after_optional_angles(p, index + 1);
        index = after_optional(p, after_group(p, parameters, L_PAREN)?, QUESTION);
    }
    Some(index)
}

fn after_type_arguments_within(p: &Parser, mut index: usize, depth: u32) -> Option<usize> {
    let end = after_group(p, index, LT)?;
    while depth > 0 && index + 1 < end {
        index = after_type_within(p, index + 1, depth - 1)?;
        if !matches!(p.source.kind(index), COMMA | GT) {
            return None;
        }
    }
    Some(end)
}

fn after_record_type(p: &Parser, start: usize, depth: u32) -> Option<usize> {
    let end = p.source.after_group(start)?;
    let mut index = start + 1;
    while depth > 0 && !matches!(p.source.kind(index), R_PAREN | L_BRACE) {
        index = after_type_within(p, after_annotations(p, index), depth - 1)?;
        index += usize::from(IDENTIFIER.contains(p.source.kind(index)));
        match p.source.kind(index) {
            COMMA => index += 1,
            R_PAREN => break,
            _ => return None,
        }
    }
    Some(end)
}

/// The index of the `Function` that starts the last part of the type from `start` to `end`.
pub(super) fn last_function_keyword(p: &Parser, start: usize, end: usize) -> Option<usize> {
    let next = |&index: &usize| Some(p.source.after_group(index).unwrap_or(index + 1));
    let outside_brackets =
        std::iter::successors(Some(start), next).take_while(|&index| index < end);
    outside_brackets.filter(|&index| is_function_type(p, index)).last()
}

/// The index of the name in `Type name`, if that is what starts at `index`.
#[inline]
pub(super) fn name_after_type(p: &Parser, index: usize) -> Option<usize> {
    after_type(p, index).filter(|&name| IDENTIFIER.contains(p.source.kind(name)))
}

pub(super) fn after_annotations(p: &Parser, mut index: usize) -> usize {
    while p.source.kind(index) == AT {
        index += 2;
        while matches!(p.source.kind(index), DOT | LT) {
            index = after_group(p, index, LT).unwrap_or(index + 2);
        }
        if p.source.kind(index) == L_PAREN && are_annotation_arguments(p, index) {
            index = p.source.after_group(index).unwrap_or(index);
        }
    }
    index
}

/// Whether the `(` after an annotation's name opens its arguments, and not a record type.
pub(super) fn are_annotation_arguments(p: &Parser, index: usize) -> bool {
    let after = p.source.after_group(index).map(|after| p.source.kind(after));
    p.source.token(index - 1).end == p.source.token(index).start
        || !p.has(added::RECORDS)
        || matches!(after, Some(CLASS_KW | ENUM_KW))
}

/// Whether `<T>(parameters)` and the start of a body stand at `index`.
#[inline]
pub(super) fn is_function_rest(p: &Parser, index: usize) -> bool {
    let Some(body) = after_group(p, after_optional_angles(p, index), L_PAREN) else { return false };
    match p.source.kind(body) {
        L_BRACE | FAT_ARROW => true,
        ASYNC_KW | SYNC_KW => matches!(p.source.kind(body + 1), L_BRACE | FAT_ARROW | STAR),
        _ => false,
    }
}

/// The index after a pattern that can start a declaration or an assignment: one in brackets, or an
/// object pattern.
#[inline]
pub(super) fn after_outer_pattern(p: &Parser, index: usize) -> Option<usize> {
    let (brackets, is_object) = match p.source.kind(index) {
        L_PAREN | L_BRACKET | L_BRACE => return p.source.after_group(index),
        LT => (p.source.after_group(index)?, false),
        _ => (after_optional_angles(p, after_type_name(p, index)?), true),
    };
    match p.source.kind(brackets) {
        L_PAREN if is_object => p.source.after_group(brackets),
        L_BRACKET | L_BRACE if !is_object => p.source.after_group(brackets),
        _ => None,
    }
}

/// Whether an outer pattern starts at `index`, with `follower` after it.
#[inline]
pub(super) fn is_pattern_before(p: &Parser, index: usize, follower: SyntaxKind) -> bool {
    after_outer_pattern(p, index).is_some_and(|after| p.source.kind(after) == follower)
}
