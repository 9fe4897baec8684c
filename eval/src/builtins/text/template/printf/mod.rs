//! Go's `fmt`. A mistake in a format is no error: it is written into the text, as `%!d(string=a)`.

mod directive;
mod numbers;
mod printer;

use self::directive::{Directive, Reader};
use self::printer::Printer;
use super::value::Value;
use super::{Reserve, Result};

pub(super) const NO_VALUE: &str = "<no value>";

/// As an action shows it.
pub(super) fn shown(value: &Value, reserve: Reserve) -> Result<String> {
    let mut printer = Printer::new(reserve);
    if value.is_nothing() {
        printer.write(NO_VALUE)?
    } else {
        printer.plain(value)?
    }
    Ok(printer.output)
}

/// With a space between two values where neither is a string.
pub(super) fn print(values: &[Value], reserve: Reserve) -> Result<String> {
    let mut printer = Printer::new(reserve);
    let mut follows_other = false;
    for value in values {
        let is_other = !matches!(value, Value::String(_));
        printer.write(if follows_other && is_other { " " } else { "" })?;
        printer.plain(value)?;
        follows_other = is_other;
    }
    Ok(printer.output)
}

pub(super) fn print_line(values: &[Value], reserve: Reserve) -> Result<String> {
    let mut printer = Printer::new(reserve);
    printer.separated(values, " ", Printer::plain)?;
    printer.write("\n")?;
    Ok(printer.output)
}

pub(super) fn printf(format: &str, values: &[Value], reserve: Reserve) -> Result<String> {
    reserve(format.len())?;
    let mut printer = Printer::new(reserve);
    let mut reader = Reader::new(format, values);
    while let Some((text, rest)) = reader.rest.split_once('%') {
        printer.write(text)?;
        reader.rest = rest;
        let mut complaints = String::new();
        let directive = reader.directive(&mut complaints);
        printer.write(&complaints)?;
        match directive {
            None => printer.write("%!(NOVERB)")?,
            Some(Directive { verb: '%', .. }) => printer.write("%")?,
            Some(directive) => match reader.operand() {
                Ok(value) => printer.operand(value, directive)?,
                Err(complaint) => printer.write(&format!("%!{}({complaint})", directive.verb))?,
            },
        }
    }
    printer.write(reader.rest)?;
    if let unused @ [_, ..] = reader.unused() {
        printer.write("%!(EXTRA ")?;
        printer.separated(unused, ", ", |printer, it| printer.typed(it, Directive::PLAIN))?;
        printer.write(")")?;
    }
    Ok(printer.output)
}
