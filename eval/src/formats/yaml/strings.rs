//! The text of a scalar, in each of its styles: plain, quoted and block.

use std::borrow::Cow;
use std::ops::Range;

use super::cursor::{Cursor, is_blank, is_separation, line_break};
use crate::formats::tree::{Read, invalid, range};

pub(super) struct Scalar<'t> {
    pub(super) text: Cow<'t, str>,
    /// Only a plain scalar can be other than a string without a tag.
    pub(super) is_plain: bool,
    pub(super) place: Range<usize>,
}

impl Scalar<'_> {
    /// A value that is left out, as in `a:`.
    pub(super) fn empty(at: usize) -> Self {
        Scalar { text: Cow::Borrowed(""), is_plain: true, place: at..at }
    }
}

/// What a node stands in, which tells where it ends.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Context {
    /// Within brackets, where indentation means nothing.
    Flow,
    /// Outside brackets. The node's further lines have at least this many spaces.
    Block(usize),
}

pub(super) fn at_plain(cursor: &Cursor) -> bool {
    match cursor.bytes() {
        [] => false,
        [b'-' | b'?' | b':', rest @ ..] => !is_separation(rest),
        [first, ..] => !b",[]{}#&*!|>'\"%@`".contains(first) && !cursor.at_line_end(),
    }
}

pub(super) fn plain<'t>(cursor: &mut Cursor<'t>, context: Context) -> Scalar<'t> {
    let start = cursor.at;
    let mut text = Cow::Borrowed(cursor.take(plain_length(cursor.bytes(), context)));
    while plain_has_next_line(*cursor, context) {
        cursor.take_blanks();
        fold_line_breaks(cursor, text.to_mut());
        *text.to_mut() += cursor.take(plain_length(cursor.bytes(), context));
    }
    Scalar { text, is_plain: true, place: start..cursor.at }
}

/// How much of this line a plain scalar takes. Only a `:` with a blank after it ends one, so `[C:]` holds `C:`.
fn plain_length(bytes: &[u8], context: Context) -> usize {
    let mut length = 0;
    for (at, byte) in bytes.iter().enumerate() {
        match byte {
            b' ' | b'\t' => continue,
            b'#' if at == 0 || is_blank(&bytes[at - 1]) => break,
            b':' if is_separation(&bytes[at + 1..]) => break,
            b',' | b'[' | b']' | b'{' | b'}' if context == Context::Flow => break,
            b'\n' | b'\r' | 0xc2 | 0xe2 if line_break(&bytes[at..]).is_some() => break,
            _ => length = at + 1,
        }
    }
    length
}

fn plain_has_next_line(mut ahead: Cursor, context: Context) -> bool {
    ahead.take_blanks();
    if !ahead.at_line_end() {
        return false;
    }
    while ahead.take_line_break().is_some() {
        ahead.take_blanks();
    }
    !matches!(context, Context::Block(least) if ahead.line.indent < least)
        && !ahead.at_document_end()
        && plain_length(ahead.bytes(), context) > 0
}

/// One line break becomes a space. Of several in a row, the first is dropped.
fn fold_line_breaks(cursor: &mut Cursor, text: &mut String) {
    let length_before = text.len();
    text.extend(cursor.take_line_break().filter(|&first| first != '\n'));
    keep_line_breaks(cursor, text);
    if text.len() == length_before {
        text.push(' ');
    }
}

fn keep_line_breaks(cursor: &mut Cursor, text: &mut String) {
    cursor.take_blanks();
    while let Some(line_break) = cursor.take_line_break() {
        text.push(line_break);
        cursor.take_blanks();
    }
}

/// A string in single or double quotes. Its further lines need no indentation.
pub(super) fn quoted<'t>(cursor: &mut Cursor<'t>, quote: u8) -> Read<Scalar<'t>> {
    let (start, mut text) = (cursor.at, Cow::Borrowed(""));
    cursor.at += 1;
    while !cursor.at_document_end() {
        let run = cursor.take_until(|byte| byte == quote || byte == b'\\' && quote == b'"');
        if cursor.at_line_end() {
            text += run.trim_end_matches([' ', '\t']);
            fold_line_breaks(cursor, text.to_mut());
            continue;
        }
        text += run;
        if cursor.eat(b'\\') {
            escape(cursor, text.to_mut())?;
        } else if cursor.bytes().starts_with(b"''") {
            text += &cursor.take(2)[1..];
        } else {
            cursor.at += 1;
            return Ok(Scalar { text, is_plain: false, place: start..cursor.at });
        }
    }
    invalid("YAML", range(start..start + 1), "this quote is never closed")
}

/// What follows a `\`.
fn escape(cursor: &mut Cursor, text: &mut String) -> Read<()> {
    if cursor.take_line_break().is_some() {
        keep_line_breaks(cursor, text);
        return Ok(());
    }
    let character = match cursor.peek() {
        Some(same @ (b' ' | b'\t' | b'"' | b'\'' | b'/' | b'\\')) => same.into(),
        Some(b'0') => '\0',
        Some(b'a') => '\x07',
        Some(b'b') => '\x08',
        Some(b't') => '\t',
        Some(b'n') => '\n',
        Some(b'v') => '\x0b',
        Some(b'f') => '\x0c',
        Some(b'r') => '\r',
        Some(b'e') => '\x1b',
        Some(b'N') => '\u{85}',
        Some(b'_') => '\u{a0}',
        Some(b'L') => '\u{2028}',
        Some(b'P') => '\u{2029}',
        Some(b'x') => return code_point(cursor, 2, text),
        Some(b'u') => return code_point(cursor, 4, text),
        Some(b'U') => return code_point(cursor, 8, text),
        _ => return cursor.expected("an escape such as `\\n` or `\\\\`"),
    };
    cursor.at += 1;
    text.push(character);
    Ok(())
}

/// The cursor is at the `x`, `u` or `U` before `count` hexadecimal digits.
fn code_point(cursor: &mut Cursor, count: usize, text: &mut String) -> Read<()> {
    let start = cursor.at - 1;
    cursor.at += 1;
    let found = cursor.bytes().iter().take(count).take_while(|it| it.is_ascii_hexdigit()).count();
    let digits = cursor.take(found);
    if found < count {
        return cursor.expected(&format!("{count} hexadecimal digits"));
    }
    let Ok(Some(character)) = u32::from_str_radix(digits, 16).map(char::from_u32) else {
        return invalid("YAML", range(start..cursor.at), "no character has this number");
    };
    text.push(character);
    Ok(())
}

/// What becomes of the line breaks at the end of a block scalar.
#[derive(Clone, Copy, PartialEq)]
enum Chomping {
    /// `-`: none is kept.
    Strip,
    /// The first is kept.
    Clip,
    /// `+`: all are kept.
    Keep,
}

/// A string after `|` or `>`, whose lines have at least `least_indent` spaces. The cursor is left at the start of a line.
pub(super) fn block<'t>(cursor: &mut Cursor<'t>, least_indent: usize) -> Read<Scalar<'t>> {
    let (start, folds) = (cursor.at, cursor.take(1) == ">");
    let mut end = cursor.at;
    let (chomping, step) = block_header(cursor)?;
    let indent = match step {
        Some(step) => least_indent.saturating_sub(1) + step,
        None => first_indent(*cursor).max(least_indent).max(1),
    };
    let mut text = String::new();
    // The break that ends the last line of text, and those of the empty lines after that.
    let (mut last_break, mut empty_lines) = (None, String::new());
    let mut last_can_fold = false;
    while cursor.peek().is_some() {
        let mut line = *cursor;
        line.at += line.line.indent.min(indent);
        if let Some(line_break) = line.take_line_break() {
            empty_lines.push(line_break);
        } else if line.line.indent < indent && line.peek() == Some(b'\t') {
            return line.refuse("a tab cannot indent a line");
        } else if line.line.indent < indent || line.peek().is_none() {
            break;
        } else {
            let can_fold = folds && !line.peek().is_some_and(|first| is_blank(&first));
            match last_break {
                Some('\n') if last_can_fold && can_fold => {
                    text.extend(empty_lines.is_empty().then_some(' '))
                }
                _ => text.extend(last_break),
            }
            text.extend(empty_lines.drain(..));
            text += line.take_rest_of_line();
            end = line.at;
            (last_break, last_can_fold) = (line.take_line_break(), can_fold);
        }
        *cursor = line;
    }
    if chomping != Chomping::Strip {
        text.extend(last_break);
    }
    if chomping == Chomping::Keep {
        text += &empty_lines;
    }
    Ok(Scalar { text: text.into(), is_plain: false, place: start..end })
}

/// The rest of the line after `|` or `>`. Its digit tells how much further the text is indented than its collection.
fn block_header(cursor: &mut Cursor) -> Read<(Chomping, Option<usize>)> {
    let (mut chomping, mut step) = (Chomping::Clip, None);
    loop {
        match cursor.peek() {
            Some(b'-') if chomping == Chomping::Clip => chomping = Chomping::Strip,
            Some(b'+') if chomping == Chomping::Clip => chomping = Chomping::Keep,
            Some(digit @ b'1'..=b'9') if step.is_none() => step = Some(usize::from(digit - b'0')),
            _ => break,
        }
        cursor.at += 1;
    }
    cursor.skip_blanks_and_comment();
    if !cursor.at_line_end() {
        return cursor
            .expected("the end of the line, as the text of `|` or `>` starts in the next");
    }
    cursor.take_line_break();
    Ok((chomping, step))
}

/// The greatest indentation of the first line of text and the empty lines before it.
fn first_indent(mut ahead: Cursor) -> usize {
    let mut greatest = 0;
    while ahead.peek().is_some() {
        greatest = greatest.max(ahead.line.indent);
        ahead.at += ahead.line.indent;
        if ahead.take_line_break().is_none() {
            break;
        }
    }
    greatest
}
