//! `text/template`: Go's templates, on data as `cue` hands it to them.

mod execute;
mod functions;
mod lexer;
mod parser;
mod printf;
mod tree;
mod value;

use self::value::Value;
use crate::builtins::signature::{ANY, Builtin, Call, Outcome, Returned, STRING, function};

pub(crate) const FUNCTIONS: &[Builtin] = &[
    function("template.Execute", &[STRING, ANY], execute),
    function("template.HTMLEscape", &[STRING], |call| escape(call, functions::escape_html)),
    function("template.JSEscape", &[STRING], |call| escape(call, functions::escape_javascript)),
];

/// Why a template has stopped.
enum Error {
    Mistake(String),
    Limit(String),
    /// The evaluation has no room left.
    Exhausted,
}

type Result<T> = std::result::Result<T, Error>;

fn mistake<T>(message: impl Into<String>) -> Result<T> {
    Err(Error::Mistake(message.into()))
}

/// Asks before making a string of so many bytes, or doing as much work.
type Reserve<'r> = &'r dyn Fn(usize) -> Result<()>;

/// An error, with the offset of the action that it arose in.
struct Failure {
    error: Error,
    offset: usize,
}

fn execute<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let source = call.string(0)?;
    let reserve = |size| call.reserve_bytes(size).map_err(|_| Error::Exhausted);
    let templates =
        parser::parse(source, &reserve).or_else(|it| report(call, "is no template", it))?;
    let data = Value::from(call.data(1)?);
    call.give(execute::run(&templates, data, &reserve).or_else(|it| report(call, "fails", it))?)
}

fn report<'e, T>(call: &Call<'_, 'e>, complaint: &str, failure: Failure) -> Outcome<'e, T> {
    let line = call.bytes(0)?[..failure.offset].iter().filter(|&&byte| byte == b'\n').count() + 1;
    match failure.error {
        Error::Mistake(why) => call.reject(0, &format!("{complaint}: in line {line}, {why}")),
        Error::Limit(why) => call.exceed(&format!("in line {line} of a template, {why}")),
        Error::Exhausted => call.exceed("a template makes too much text"),
    }
}

fn escape<'e>(call: &Call<'_, 'e>, escape: fn(&str) -> String) -> Returned<'e> {
    let text = call.string(0)?;
    call.reserve_bytes(text.len().saturating_mul(functions::MOST_GROWTH))?;
    call.give(escape(text))
}
