//! `strings`. An index counts bytes, as in Go.

use super::signature::{Builtin, Call, INT, LIST, Returned, STRING, function, predicate};
use crate::kinds::Kinds;
use crate::unify::Val;

pub(super) const FUNCTIONS: &[Builtin] = &[
    predicate("strings.MinRunes", &[STRING, INT], |call| {
        call.give_bool(call.string(0)?.chars().count() as i64 >= call.int(1)?)
    }),
    predicate("strings.MaxRunes", &[STRING, INT], |call| {
        call.give_bool(call.string(0)?.chars().count() as i64 <= call.int(1)?)
    }),
    predicate("strings.Contains", &[STRING, STRING], |call| {
        call.give_bool(call.string(0)?.contains(call.string(1)?))
    }),
    predicate("strings.ContainsAny", &[STRING, STRING], |call| {
        call.give_bool(call.string(0)?.contains(&*characters(call.string(1)?)))
    }),
    predicate("strings.HasPrefix", &[STRING, STRING], |call| {
        call.give_bool(call.string(0)?.starts_with(call.string(1)?))
    }),
    predicate("strings.HasSuffix", &[STRING, STRING], |call| {
        call.give_bool(call.string(0)?.ends_with(call.string(1)?))
    }),
    function("strings.Compare", &[STRING, STRING], |call| {
        call.give_int(call.string(0)?.cmp(call.string(1)?) as i8)
    }),
    function("strings.Count", &[STRING, STRING], |call| {
        call.give_int(call.string(0)?.matches(call.string(1)?).count())
    }),
    function("strings.Index", &[STRING, STRING], |call| {
        index(call, call.string(0)?.find(call.string(1)?))
    }),
    function("strings.LastIndex", &[STRING, STRING], |call| {
        index(call, call.string(0)?.rfind(call.string(1)?))
    }),
    function("strings.IndexAny", &[STRING, STRING], |call| {
        index(call, call.string(0)?.find(&*characters(call.string(1)?)))
    }),
    function("strings.LastIndexAny", &[STRING, STRING], |call| {
        index(call, call.string(0)?.rfind(&*characters(call.string(1)?)))
    }),
    function("strings.ToUpper", &[STRING], |call| {
        call.give_string(&call.string(0)?.chars().map(upper).collect::<String>())
    }),
    function("strings.ToLower", &[STRING], |call| {
        call.give_string(&call.string(0)?.chars().map(lower).collect::<String>())
    }),
    function("strings.ToTitle", &[STRING], |call| {
        call.give_string(&with_initials(call.string(0)?, upper))
    }),
    function("strings.ToCamel", &[STRING], |call| {
        call.give_string(&with_initials(call.string(0)?, lower))
    }),
    function("strings.TrimSpace", &[STRING], |call| call.give_string(call.string(0)?.trim())),
    function("strings.Trim", &[STRING, STRING], |call| {
        call.give_string(call.string(0)?.trim_matches(&*characters(call.string(1)?)))
    }),
    function("strings.TrimLeft", &[STRING, STRING], |call| {
        call.give_string(call.string(0)?.trim_start_matches(&*characters(call.string(1)?)))
    }),
    function("strings.TrimRight", &[STRING, STRING], |call| {
        call.give_string(call.string(0)?.trim_end_matches(&*characters(call.string(1)?)))
    }),
    function("strings.TrimPrefix", &[STRING, STRING], |call| {
        call.give_string(call.string(0)?.strip_prefix(call.string(1)?).unwrap_or(call.string(0)?))
    }),
    function("strings.TrimSuffix", &[STRING, STRING], |call| {
        call.give_string(call.string(0)?.strip_suffix(call.string(1)?).unwrap_or(call.string(0)?))
    }),
    function("strings.Fields", &[STRING], |call| {
        call.give_list(call.string(0)?.split_whitespace().map(Val::String))
    }),
    function("strings.Split", &[STRING, STRING], |call| split(call, -1)),
    function("strings.SplitN", &[STRING, STRING, INT], |call| split(call, call.int(2)?)),
    function("strings.Join", &[LIST, STRING], join),
    function("strings.Replace", &[STRING, STRING, STRING, INT], replace),
    function("strings.Repeat", &[STRING, INT], |call| {
        call.evaluator
            .text(
                call.site.vertex,
                call.span,
                &[call.string(0)?.as_bytes()],
                call.count(1)? as u64,
                Kinds::STRING,
            )
            .map(Some)
    }),
];

fn characters(text: &str) -> Vec<char> {
    text.chars().collect()
}

fn index<'e>(call: &Call<'_, 'e>, found: Option<usize>) -> Returned<'e> {
    call.give_int(found.map_or(-1, |at| at as i64))
}

/// Go maps one character to one, so `ß` stays as it is.
fn upper(character: char) -> char {
    let mut mapped = character.to_uppercase();
    mapped.next().filter(|_| mapped.next().is_none()).unwrap_or(character)
}

fn lower(character: char) -> char {
    character.to_lowercase().next().unwrap_or(character)
}

fn with_initials(text: &str, map: fn(char) -> char) -> String {
    [' ']
        .into_iter()
        .chain(text.chars())
        .zip(text.chars())
        .map(|(before, it)| if before.is_whitespace() { map(it) } else { it })
        .collect()
}

/// Into at most `count` pieces, unless that is negative. An empty separator splits between characters.
fn split<'e>(call: &Call<'_, 'e>, count: i64) -> Returned<'e> {
    let (text, separator, count) =
        (call.string(0)?, call.string(1)?, usize::try_from(count).unwrap_or(usize::MAX));
    if !separator.is_empty() {
        return call.give_list(text.splitn(count, separator).map(Val::String));
    }
    let starts: Vec<_> =
        text.char_indices().map(|(at, _)| at).take(count).chain([text.len()]).collect();
    call.give_list(starts.windows(2).map(|ends| Val::String(&text[ends[0]..ends[1]])))
}

fn join<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let (separator, mut pieces) = (call.string(1)?.as_bytes(), Vec::new());
    for value in call.values(0)? {
        pieces.extend([separator, call.as_string(value)?.as_bytes()]);
    }
    call.evaluator
        .text(call.site.vertex, call.span, pieces.get(1..).unwrap_or_default(), 1, Kinds::STRING)
        .map(Some)
}

fn replace<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let (text, old, new, count) = (
        call.string(0)?,
        call.string(1)?,
        call.string(2)?,
        usize::try_from(call.int(3)?).unwrap_or(usize::MAX),
    );
    call.evaluator.reserve(
        call.site.vertex,
        call.span,
        (text.matches(old).take(count).count() as u64).saturating_mul(new.len() as u64),
    )?;
    call.give_string(&text.replacen(old, new, count))
}
