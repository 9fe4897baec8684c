//! The functions that a template can call. A message here goes on from the function's name.

use std::cmp::Ordering;

use super::value::Value;
use super::{Reserve, Result, mistake, printf};
use crate::builtins::net::url;
use crate::builtins::{html, unicode};

/// How many bytes escaping can make of one.
pub(super) const MOST_GROWTH: usize = 6;

type Run = for<'t> fn(&[Value<'t>], Reserve) -> Result<Value<'t>>;

#[derive(Clone, Copy)]
pub(super) struct Function {
    pub(super) run: Run,
    /// The first argument that has this truth is the result, and the rest are not evaluated.
    pub(super) stops_at: Option<bool>,
}

pub(super) fn named(name: &str) -> Option<Function> {
    let run: Run = match name {
        "and" => return Some(Function { run: last, stops_at: Some(false) }),
        "or" => return Some(Function { run: last, stops_at: Some(true) }),
        "not" => |arguments, _| exactly(arguments).map(|[value]| Value::Bool(!value.is_true())),
        "len" => length,
        "index" => index,
        "slice" => slice,
        "eq" => equals_any,
        "ne" => |arguments, reserve| {
            let [a, b] = exactly(arguments)?;
            Ok(Value::Bool(!is_equal(a, b, reserve)?))
        },
        "lt" => |arguments, reserve| compare(arguments, reserve, Ordering::is_lt),
        "le" => |arguments, reserve| compare(arguments, reserve, Ordering::is_le),
        "gt" => |arguments, reserve| compare(arguments, reserve, Ordering::is_gt),
        "ge" => |arguments, reserve| compare(arguments, reserve, Ordering::is_ge),
        "print" => |arguments, reserve| printf::print(arguments, reserve).map(Value::from),
        "println" => |arguments, reserve| printf::print_line(arguments, reserve).map(Value::from),
        "printf" => |arguments, reserve| match arguments {
            [Value::String(format), rest @ ..] => {
                printf::printf(format, rest, reserve).map(Value::from)
            }
            _ => mistake("needs a string first"),
        },
        "html" => |arguments, reserve| escaped(arguments, reserve, escape_html),
        "js" => |arguments, reserve| escaped(arguments, reserve, escape_javascript),
        "urlquery" => |arguments, reserve| escaped(arguments, reserve, url::escape_query),
        "call" => |_, _| mistake("needs a function, and CUE's data has none"),
        _ => return None,
    };
    Some(Function { run, stops_at: None })
}

fn exactly<'a, 't, const COUNT: usize>(
    arguments: &'a [Value<'t>],
) -> Result<&'a [Value<'t>; COUNT]> {
    let noun = if COUNT == 1 { "argument" } else { "arguments" };
    arguments
        .try_into()
        .or_else(|_| mistake(format!("takes {COUNT} {noun}, and is given {}", arguments.len())))
}

fn last<'t>(arguments: &[Value<'t>], _: Reserve) -> Result<Value<'t>> {
    arguments.last().cloned().map_or_else(|| mistake("needs an argument"), Ok)
}

fn length<'t>(arguments: &[Value<'t>], _: Reserve) -> Result<Value<'t>> {
    let [value] = exactly(arguments)?;
    match value.length() {
        Some(length) => Ok(Value::count(length)),
        None => mistake(format!("cannot take {}", value.noun())),
    }
}

/// A position that is before `end`.
fn position(value: &Value, end: usize) -> Result<usize> {
    match *value {
        Value::Int(index, _) if (0..end as i64).contains(&index) => Ok(index as usize),
        Value::Int(index, _) => mistake(format!("is given {index}, which is out of range")),
        _ => mistake(format!("needs an int for a position, and is given {}", value.noun())),
    }
}

fn index<'t>(arguments: &[Value<'t>], reserve: Reserve) -> Result<Value<'t>> {
    let Some((whole, keys)) = arguments.split_first().filter(|(whole, _)| !whole.is_nothing())
    else {
        return mistake("needs something to look into");
    };
    keys.iter().try_fold(whole.clone(), |outer, key| match (&outer, key) {
        (Value::Map(fields), Value::String(name)) => {
            reserve(name.len())?;
            Ok(fields.get(&***name).cloned().unwrap_or(Value::Nil))
        }
        (Value::List(items), _) => Ok(items[position(key, items.len())?].clone()),
        (Value::Bytes(bytes), _) => Ok(Value::byte(bytes[position(key, bytes.len())?])),
        (Value::String(text), _) => Ok(Value::byte(text.as_bytes()[position(key, text.len())?])),
        _ => mistake(format!("cannot look up {} in {}", key.noun(), outer.noun())),
    })
}

fn slice<'t>(arguments: &[Value<'t>], reserve: Reserve) -> Result<Value<'t>> {
    let Some((whole, written)) = arguments.split_first() else {
        return mistake("needs an argument");
    };
    let length = whole.length().unwrap_or(0);
    let ends: Vec<_> = written.iter().map(|it| position(it, length + 1)).collect::<Result<_>>()?;
    // A third position is the capacity of a Go slice.
    let most_ends = if matches!(whole, Value::String(_)) { 2 } else { 3 };
    if ends.len() > most_ends || !ends.is_sorted() {
        return mistake(format!("takes up to {most_ends} positions, in order"));
    }
    let range = ends.first().copied().unwrap_or(0)..ends.get(1).copied().unwrap_or(length);
    match whole {
        Value::Bytes(bytes) => Ok(Value::Bytes(&bytes[range])),
        Value::List(items) => {
            reserve(range.len() * size_of::<Value>())?;
            Ok(Value::List(items[range].into()))
        }
        Value::String(text) => {
            reserve(range.len())?;
            Ok(Value::from(unicode::from_bytes(&text.as_bytes()[range])))
        }
        _ => mistake(format!("cannot take {}", whole.noun())),
    }
}

fn equals_any<'t>(arguments: &[Value<'t>], reserve: Reserve) -> Result<Value<'t>> {
    let [first, others @ ..] = arguments else { return mistake("needs arguments") };
    if others.is_empty() {
        return mistake("needs something to compare with");
    }
    for other in others {
        if is_equal(first, other, reserve)? {
            return Ok(Value::Bool(true));
        }
    }
    Ok(Value::Bool(false))
}

fn is_equal(a: &Value, b: &Value, reserve: Reserve) -> Result<bool> {
    match (a, b) {
        _ if a.is_nothing() || b.is_nothing() => Ok(a.is_nothing() && b.is_nothing()),
        (Value::Bool(a), Value::Bool(b)) => Ok(a == b),
        (Value::BigInt(a), Value::BigInt(b)) => Ok(a == b),
        _ => order(a, b, reserve).map(Ordering::is_eq),
    }
}

/// Go does not compare an int with a float.
fn order(a: &Value, b: &Value, reserve: Reserve) -> Result<Ordering> {
    match (a, b) {
        (Value::Int(a, _), Value::Int(b, _)) => Ok(a.cmp(b)),
        (Value::Float(a), Value::Float(b)) => Ok(a.partial_cmp(b).unwrap_or(Ordering::Equal)),
        (Value::String(a), Value::String(b)) => reserve(a.len().min(b.len())).map(|()| a.cmp(b)),
        _ => mistake(format!("cannot compare {} with {}", a.noun(), b.noun())),
    }
}

fn compare<'t>(
    arguments: &[Value<'t>],
    reserve: Reserve,
    holds: fn(Ordering) -> bool,
) -> Result<Value<'t>> {
    let [a, b] = exactly(arguments)?;
    Ok(Value::Bool(holds(order(a, b, reserve)?)))
}

fn escaped<'t>(
    arguments: &[Value<'t>],
    reserve: Reserve,
    escape: fn(&str) -> String,
) -> Result<Value<'t>> {
    let visible = |it: &Value<'t>| {
        if it.is_nothing() { printf::NO_VALUE.to_owned().into() } else { it.clone() }
    };
    let text = printf::print(&Vec::from_iter(arguments.iter().map(visible)), reserve)?;
    reserve(text.len().saturating_mul(MOST_GROWTH))?;
    Ok(Value::from(escape(&text)))
}

pub(super) fn escape_html(text: &str) -> String {
    html::escape(text).replace('\0', "\u{fffd}")
}

pub(super) fn escape_javascript(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        let is_shown = unicode::is_printable(character) || character == '\x7f';
        match character {
            '\\' | '\'' | '"' => escaped.extend(['\\', character]),
            _ if is_shown && !"<>&=".contains(character) => escaped.push(character),
            _ => escaped += &format!(r"\u{:04X}", u32::from(character)),
        }
    }
    escaped
}
