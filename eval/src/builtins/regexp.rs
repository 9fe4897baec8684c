//! `regexp`. The pattern comes first, and finding nothing is an error.

use std::collections::BTreeMap;

use regex::{Captures, Regex};

use super::data::Data;
use super::signature::{Builtin, Call, INT, Returned, STRING, function, predicate};
use super::unicode;
use crate::re2;

const NO_MATCH: &str = "has no match for the pattern";

pub(super) const FUNCTIONS: &[Builtin] = &[
    predicate("regexp.Valid", &[STRING], |call| call.regex().and_then(|_| call.give_bool(true))),
    predicate("regexp.Match", &[STRING, STRING], |call| {
        call.give_bool(call.regex()?.is_match(call.string(1)?))
    }),
    function("regexp.Find", &[STRING, STRING], |call| {
        let found = call.regex()?.find(call.string(1)?);
        call.give(call.require(1, found, NO_MATCH)?.as_str())
    }),
    function("regexp.FindSubmatch", &[STRING, STRING], |call| find(call, groups)),
    function("regexp.FindNamedSubmatch", &[STRING, STRING], |call| find(call, named_groups)),
    function("regexp.FindAll", &[STRING, STRING, INT], |call| {
        find_all(call, |_, captures| group(captures, 0).into())
    }),
    function("regexp.FindAllSubmatch", &[STRING, STRING, INT], |call| find_all(call, groups)),
    function("regexp.FindAllNamedSubmatch", &[STRING, STRING, INT], |call| {
        find_all(call, named_groups)
    }),
    function("regexp.ReplaceAll", &[STRING, STRING, STRING], |call| {
        replace(call, &pieces(call.regex()?, call.string(2)?))
    }),
    function("regexp.ReplaceAllLiteral", &[STRING, STRING, STRING], |call| {
        replace(call, &[Piece::Text(call.string(2)?)])
    }),
    function("regexp.QuoteMeta", &[STRING], |call| call.give(quote(call.string(0)?))),
];

/// What to give for a match.
type Shape<'e> = fn(&Regex, &Captures<'e>) -> Data<'e>;

fn find<'e>(call: &Call<'_, 'e>, shape: Shape<'e>) -> Returned<'e> {
    let regex = call.regex()?;
    let captures = call.require(1, regex.captures(call.string(1)?), NO_MATCH)?;
    call.give(shape(regex, &captures))
}

fn find_all<'e>(call: &Call<'_, 'e>, shape: Shape<'e>) -> Returned<'e> {
    let regex = call.regex()?;
    let mut matches = regex.captures_iter(call.string(1)?).take(call.count_or_all(2)?).peekable();
    call.require(1, matches.peek(), NO_MATCH)?;
    call.give_each(matches.map(|captures| shape(regex, &captures)))
}

/// Empty if the group took no part in the match.
fn group<'e>(captures: &Captures<'e>, number: usize) -> &'e str {
    captures.get(number).map_or("", |it| it.as_str())
}

fn groups<'e>(_: &Regex, captures: &Captures<'e>) -> Data<'e> {
    Data::List((0..captures.len()).map(|number| group(captures, number).into()).collect())
}

/// In the order of their names. Of two groups with one name, the later counts.
fn named_groups<'e>(regex: &Regex, captures: &Captures<'e>) -> Data<'e> {
    let numbers: BTreeMap<_, _> =
        re2::named_groups(regex).map(|(number, name)| (name, number)).collect();
    let field =
        |(name, number): (&str, usize)| (name.to_owned().into(), group(captures, number).into());
    Data::Struct(numbers.into_iter().map(field).collect())
}

/// A part of a replacement.
enum Piece<'a> {
    Text(&'a str),
    Number(usize),
    /// The first group of this name that took part in the match.
    Name(&'a str),
}

/// Reads `$1`, `$name`, `${name}` and `$$`. Any other `$` is itself.
fn pieces<'a>(regex: &Regex, mut replacement: &'a str) -> Vec<Piece<'a>> {
    let mut pieces = Vec::new();
    while let Some((text, rest)) = replacement.split_once('$') {
        pieces.push(Piece::Text(text));
        let Some((name, rest)) = reference(rest) else {
            pieces.push(Piece::Text("$"));
            replacement = rest.strip_prefix('$').unwrap_or(rest);
            continue;
        };
        pieces.push(match name.parse() {
            Ok(number)
                if number < regex.captures_len() && (name == "0" || !name.starts_with('0')) =>
            {
                Piece::Number(number)
            }
            _ => Piece::Name(name),
        });
        replacement = rest;
    }
    pieces.push(Piece::Text(replacement));
    pieces
}

/// The name that follows a `$`, which is as long as it can be, and the text after it.
fn reference(text: &str) -> Option<(&str, &str)> {
    let braced = text.strip_prefix('{');
    let start = braced.unwrap_or(text);
    let (name, rest) =
        start.split_at(start.find(|it| !unicode::is_in_name(it)).unwrap_or(start.len()));
    let rest = if braced.is_some() { rest.strip_prefix('}')? } else { rest };
    (!name.is_empty()).then_some((name, rest))
}

fn replace<'e>(call: &Call<'_, 'e>, pieces: &[Piece]) -> Returned<'e> {
    let regex = call.regex()?;
    let text = call.string(1)?;
    let mut replaced = String::new();
    let mut copied = 0;
    for captures in regex.captures_iter(text) {
        let whole = captures.get_match();
        replaced += &text[copied..whole.start()];
        copied = whole.end();
        for piece in pieces {
            let addition = match *piece {
                Piece::Text(text) => text,
                Piece::Number(number) => group(&captures, number),
                Piece::Name(wanted) => re2::named_groups(regex)
                    .filter(|&(_, name)| name == wanted)
                    .find_map(|(number, _)| captures.get(number))
                    .map_or("", |it| it.as_str()),
            };
            // An empty piece is work too.
            call.reserve_bytes(addition.len() + 8)?;
            replaced += addition;
        }
    }
    call.give(replaced + &text[copied..])
}

fn quote(text: &str) -> String {
    let mut quoted = String::with_capacity(text.len());
    for character in text.chars() {
        if r"\.+*?()|[]{}^$".contains(character) {
            quoted.push('\\');
        }
        quoted.push(character);
    }
    quoted
}
