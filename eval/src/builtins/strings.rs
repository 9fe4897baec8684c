//! `strings`. An index counts bytes, as in Go, unless the function's name speaks of runes.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::signature::{
    Builtin, Call, INT, LIST, Outcome, Returned, STRING, TEXT, function, predicate,
};
use super::unicode::{to_lower, to_title, to_upper};

/// As in `cue`.
const MOST_REPEATS: usize = 1_000_000;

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
        call.give_bool(call.string(0)?.contains(any_of(call.string(1)?)))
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
        give_index(call, call.string(0)?.find(call.string(1)?))
    }),
    function("strings.LastIndex", &[STRING, STRING], |call| {
        give_index(call, call.string(0)?.rfind(call.string(1)?))
    }),
    function("strings.IndexAny", &[STRING, STRING], |call| {
        give_index(call, call.string(0)?.find(any_of(call.string(1)?)))
    }),
    function("strings.LastIndexAny", &[STRING, STRING], |call| {
        give_index(call, call.string(0)?.rfind(any_of(call.string(1)?)))
    }),
    function("strings.ToUpper", &[STRING], |call| {
        call.give(call.string(0)?.chars().map(to_upper).collect::<String>())
    }),
    function("strings.ToLower", &[STRING], |call| {
        call.give(call.string(0)?.chars().map(to_lower).collect::<String>())
    }),
    function("strings.ToTitle", &[STRING], |call| {
        call.give(with_initials(call.string(0)?, to_title))
    }),
    function("strings.ToCamel", &[STRING], |call| {
        call.give(with_initials(call.string(0)?, to_lower))
    }),
    function("strings.TrimSpace", &[STRING], |call| call.give(call.string(0)?.trim())),
    function("strings.Trim", &[STRING, STRING], |call| {
        call.give(call.string(0)?.trim_matches(any_of(call.string(1)?)))
    }),
    function("strings.TrimLeft", &[STRING, STRING], |call| {
        call.give(call.string(0)?.trim_start_matches(any_of(call.string(1)?)))
    }),
    function("strings.TrimRight", &[STRING, STRING], |call| {
        call.give(call.string(0)?.trim_end_matches(any_of(call.string(1)?)))
    }),
    function("strings.TrimPrefix", &[STRING, STRING], |call| {
        let text = call.string(0)?;
        call.give(text.strip_prefix(call.string(1)?).unwrap_or(text))
    }),
    function("strings.TrimSuffix", &[STRING, STRING], |call| {
        let text = call.string(0)?;
        call.give(text.strip_suffix(call.string(1)?).unwrap_or(text))
    }),
    function("strings.Fields", &[STRING], |call| {
        call.give_each(call.string(0)?.split_whitespace())
    }),
    function("strings.Split", &[STRING, STRING], |call| {
        split(call, Separators::Dropped, usize::MAX)
    }),
    function("strings.SplitN", &[STRING, STRING, INT], |call| {
        split(call, Separators::Dropped, call.count_or_all(2)?)
    }),
    function("strings.SplitAfter", &[STRING, STRING], |call| {
        split(call, Separators::Kept, usize::MAX)
    }),
    function("strings.SplitAfterN", &[STRING, STRING, INT], |call| {
        split(call, Separators::Kept, call.count_or_all(2)?)
    }),
    function("strings.Join", &[LIST, STRING], join),
    function("strings.Replace", &[STRING, STRING, STRING, INT], replace),
    function("strings.Repeat", &[STRING, INT], repeat),
    function("strings.Runes", &[STRING], |call| {
        call.give_each(call.string(0)?.chars().map(|it| i64::from(u32::from(it))))
    }),
    function("strings.ByteAt", &[TEXT, INT], |call| {
        let byte = call.bytes(0)?.get(call.count(1)?);
        call.give_int(*call.require(1, byte, "is past the last byte")?)
    }),
    function("strings.ByteSlice", &[TEXT, INT, INT], |call| {
        let bytes = call.bytes(0)?;
        call.give_bytes(&bytes[slice_within(call, bytes.len())?])
    }),
    function("strings.SliceRunes", &[STRING, INT, INT], |call| {
        let characters = call.string(0)?.chars();
        let range = slice_within(call, characters.clone().count())?;
        call.give(characters.take(range.end).skip(range.start).collect::<String>())
    }),
];

fn any_of(characters: &str) -> impl Fn(char) -> bool {
    let members: FxHashSet<char> = characters.chars().collect();
    move |character| members.contains(&character)
}

fn give_index<'e>(call: &Call<'_, 'e>, found: Option<usize>) -> Returned<'e> {
    call.give_int(found.map_or(-1, |at| at as i64))
}

/// Maps the first character of each word.
fn with_initials(text: &str, map: fn(char) -> char) -> String {
    let mut mapped = String::with_capacity(text.len());
    let mut starts_word = true;
    for character in text.chars() {
        mapped.push(if starts_word { map(character) } else { character });
        starts_word = character.is_whitespace();
    }
    mapped
}

/// The second and third arguments.
fn slice_within<'e>(call: &Call<'_, 'e>, length: usize) -> Outcome<'e, Range<usize>> {
    let range = call.count(1)?..call.count(2)?;
    if range.end > length {
        return call.reject(2, &format!("is more than the length, {length}"));
    }
    if range.start > range.end {
        return call.reject(1, "is after the slice's end");
    }
    Ok(range)
}

#[derive(PartialEq)]
enum Separators {
    Kept,
    Dropped,
}

/// Into at most `count` pieces. An empty separator splits between characters.
fn split<'e>(call: &Call<'_, 'e>, separators: Separators, count: usize) -> Returned<'e> {
    let text = call.string(0)?;
    let separator = call.string(1)?;
    if count == 0 || text.is_empty() && separator.is_empty() {
        return call.give(Vec::<&str>::new());
    }
    let kept = if separators == Separators::Kept { separator.len() } else { 0 };
    let is_cut = |at: &usize| !separator.is_empty() || (1..text.len()).contains(at);
    let cuts = text.match_indices(separator).map(|(at, _)| at).filter(is_cut).take(count - 1);
    let mut start = 0;
    call.give_each(cuts.map(Some).chain([None]).map(|cut| {
        let Some(cut) = cut else { return &text[start..] };
        let piece = &text[start..cut + kept];
        start = cut + separator.len();
        piece
    }))
}

fn join<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let separator = call.bytes(1)?;
    let pieces: Vec<_> =
        call.strings(0)?.into_iter().flat_map(|it| [separator, it.as_bytes()]).skip(1).collect();
    call.give_pieces(&pieces, 1)
}

fn replace<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let text = call.string(0)?;
    let old = call.string(1)?;
    let new = call.string(2)?;
    let count = text.matches(old).take(call.count_or_all(3)?).count();
    if count == 0 {
        return call.give(text);
    }
    call.reserve_bytes(count.saturating_mul(new.len()))?;
    call.give(text.replacen(old, new, count))
}

fn repeat<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let text = call.bytes(0)?;
    let count = call.count(1)?;
    if count > MOST_REPEATS {
        // A result that is past our own limit too is reported as that.
        call.reserve_bytes(text.len().saturating_mul(count))?;
        return call.reject(1, &format!("is more than {MOST_REPEATS}"));
    }
    call.give_pieces(&[text], count)
}
