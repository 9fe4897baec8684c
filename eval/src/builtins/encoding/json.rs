//! `encoding/json`

use std::borrow::Cow;

use serde::de::IgnoredAny;

use super::documents::{ENCODED, data, give_data, give_documents, read, stream, text, value};
use crate::builtins::predeclared::fits;
use crate::builtins::signature::{
    ANY, Builtin, Call, Returned, SCHEMA, STRING, function, predicate,
};
use crate::formats::json;
use crate::unify::Outcome;
use crate::unify::Term;

pub(crate) const FUNCTIONS: &[Builtin] = &[
    function("json.Compact", &[ENCODED], |call| {
        call.give_string(&tokens(&valid_text(call)?).collect::<String>())
    }),
    function("json.HTMLEscape", &[ENCODED], html_escape),
    function("json.Indent", &[ENCODED, STRING, STRING], indent),
    function("json.Marshal", &[ANY], |call| call.give_string(&json::write_compact(&data(call)?))),
    function("json.MarshalStream", &[ANY], |call| {
        call.give_string(&String::from_iter(
            stream(call)?.iter().map(|it| json::write_compact(it) + "\n"),
        ))
    }),
    function("json.Unmarshal", &[ENCODED], |call| give_data(call, &read(call, json::read)?)),
    function("json.UnmarshalStream", &[ENCODED], |call| {
        give_documents(call, read(call, json::read_stream)?)
    }),
    predicate("json.Valid", &[ENCODED], |call| call.give_bool(valid_text(call).is_ok())),
    predicate("json.Validate", &[ENCODED, SCHEMA], |call| {
        fits(call, value(call, &read(call, json::read)?)?, Term::Value(call.arguments[1]))?;
        call.give_bool(true)
    }),
];

/// The first argument, if it has JSON's syntax. It need not be a value that CUE can hold.
fn valid_text<'e>(call: &Call<'_, 'e>) -> Outcome<'e, Cow<'e, str>> {
    let text = text(call)?;
    match serde_json::from_str(&text) {
        Ok(IgnoredAny) => Ok(text),
        Err(error) => call.refuse(&format!("invalid JSON: {error}")),
    }
}

/// The tokens of valid JSON.
fn tokens(mut rest: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        let mut is_escaped = false;
        let ends_string = |byte: u8| {
            let ends = byte == b'"' && !is_escaped;
            is_escaped = byte == b'\\' && !is_escaped;
            ends
        };
        let length = match rest.bytes().next()? {
            b'"' => 2 + rest.bytes().skip(1).position(ends_string)?,
            b'[' | b']' | b'{' | b'}' | b',' | b':' => 1,
            _ => rest.find([',', ']', '}', ' ', '\t', '\n', '\r']).unwrap_or(rest.len()),
        };
        let token;
        (token, rest) = rest.split_at(length);
        Some(token)
    })
}

fn indent<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let (text, prefix, step) = (valid_text(call)?, call.string(1)?, call.string(2)?);
    let (mut indented, mut depth, mut previous) = (String::new(), 0, "");
    for token in tokens(&text) {
        let (has_opened, closes) = (matches!(previous, "[" | "{"), matches!(token, "]" | "}"));
        depth = depth + usize::from(has_opened) - usize::from(closes);
        if has_opened != closes || previous == "," {
            let length = prefix.len() + step.len().saturating_mul(depth);
            call.reserve_bytes(length)?;
            indented.extend(["\n", prefix, &step.repeat(depth)]);
        }
        indented += if token == ":" { ": " } else { token };
        previous = token;
    }
    call.give_string(&(indented + &text[text.trim_end().len()..]))
}

fn html_escape<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let mut escaped = String::new();
    for character in text(call)?.chars() {
        match character {
            '<' | '>' | '&' | '\u{2028}' | '\u{2029}' => {
                escaped += &format!(r"\u{:04x}", character as u32)
            }
            _ => escaped.push(character),
        }
    }
    call.give_string(&escaped)
}
