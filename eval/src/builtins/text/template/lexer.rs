//! Cuts a template into text and actions, and an action into tokens.

use super::value::{IntType, Value};
use super::{Error, Result, mistake};
use crate::builtins::strconv::floats::{self, Width};
use crate::builtins::strconv::integers;
use crate::builtins::strconv::quoting::{self, Escaped};
use crate::builtins::unicode;

pub(super) const SPACES: [char; 4] = [' ', '\t', '\r', '\n'];

/// No 64-bit number needs more characters.
const LONGEST_NUMBER: usize = 2_000;

#[derive(Clone)]
pub(super) enum Token<'t> {
    Word(&'t str),
    /// Without its dot.
    Field(&'t str),
    Variable(&'t str),
    Constant(Value<'t>),
    /// One of `. | ( ) , = :=`.
    Mark(&'t str),
    /// `}}`
    Close,
}

#[derive(Clone)]
pub(super) struct Lexer<'t> {
    pub(super) rest: &'t str,
}

impl<'t> Lexer<'t> {
    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).inspect(|rest| self.rest = rest).is_some()
    }

    fn take(&mut self, length: usize) -> &'t str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    /// The text up to the next action or the end.
    pub(super) fn text(&mut self) -> &'t str {
        let text = self.take(self.rest.find("{{").unwrap_or(self.rest.len()));
        if self.is_at_trimming_open() { text.trim_end_matches(SPACES) } else { text }
    }

    /// `{{-3}}` is a number.
    fn is_at_trimming_open(&self) -> bool {
        self.rest.strip_prefix("{{-").is_some_and(|rest| rest.starts_with(SPACES))
    }

    /// Goes past `{{`. Gives `false` if that began a comment, which it has gone past too.
    pub(super) fn open(&mut self) -> Result<bool> {
        self.take(if self.is_at_trimming_open() { "{{- ".len() } else { "{{".len() });
        if !self.eat("/*") {
            return Ok(true);
        }
        self.rest = self.rest.split_once("*/").map_or("", |(_, after)| after);
        if self.close() { Ok(false) } else { mistake("a comment must end with `*/}}`") }
    }

    fn close(&mut self) -> bool {
        match self.rest.strip_prefix(SPACES).and_then(|rest| rest.strip_prefix("-}}")) {
            Some(after) => {
                self.rest = after.trim_start_matches(SPACES);
                true
            }
            None => self.eat("}}"),
        }
    }

    pub(super) fn token(&mut self) -> Result<Token<'t>> {
        loop {
            if self.close() {
                return Ok(Token::Close);
            }
            let Some(rest) = self.rest.strip_prefix(SPACES) else { break };
            self.rest = rest;
        }
        let Some(first) = self.rest.chars().next() else {
            return mistake("an action is not closed");
        };
        let after = &self.rest[first.len_utf8()..];
        Ok(match first {
            '|' | '(' | ')' | ',' | '=' => Token::Mark(self.take(1)),
            ':' if after.starts_with('=') => Token::Mark(self.take(2)),
            '"' | '`' | '\'' => Token::Constant(self.quoted(first)?),
            '$' => Token::Variable(self.name(1)?),
            '.' if !after.starts_with(|it: char| it.is_ascii_digit()) => match self.name(1)? {
                "." => Token::Mark("."),
                field => Token::Field(&field[1..]),
            },
            '.' | '+' | '-' | '0'..='9' => Token::Constant(self.number()?),
            _ if unicode::is_in_name(first) => Token::Word(self.name(0)?),
            _ => return mistake(format!("{first:?} cannot stand in an action")),
        })
    }

    /// A field that follows with no space between.
    pub(super) fn attached_field(&mut self) -> Result<Option<&'t str>> {
        let starts_name = |it: char| unicode::is_in_name(it) && !it.is_ascii_digit();
        match self.rest.strip_prefix('.').is_some_and(|after| after.starts_with(starts_name)) {
            true => Ok(Some(&self.name(1)?[1..])),
            false => Ok(None),
        }
    }

    /// With the `sigil` bytes that come before it.
    fn name(&mut self, sigil: usize) -> Result<&'t str> {
        let after = self.rest[sigil..].trim_start_matches(unicode::is_in_name);
        let name = self.take(self.rest.len() - after.len());
        match after.chars().next() {
            Some(next)
                if !SPACES.contains(&next)
                    && !".,|:()".contains(next)
                    && !after.starts_with("}}") =>
            {
                mistake(format!("{next:?} cannot follow `{name}`"))
            }
            _ => Ok(name),
        }
    }

    fn number(&mut self) -> Result<Value<'t>> {
        let goes_on = |pair: &&[u8]| match pair {
            [b'e' | b'E' | b'p' | b'P', b'+' | b'-'] => true,
            _ => pair[1].is_ascii_alphanumeric() || b"._".contains(&pair[1]),
        };
        let text = self.take(1 + self.rest.as_bytes().windows(2).take_while(goes_on).count());
        let value = if text.len() > LONGEST_NUMBER {
            None
        } else if let Some(whole) = integers::parse(text, 0) {
            i64::try_from(whole).ok().map(|it| Value::Int(it, IntType::Int))
        } else {
            let is_float = text.contains(['.', 'e', 'E', 'p', 'P']);
            floats::parse(text, Width::Double)
                .filter(|it| is_float && it.is_finite())
                .map(Value::Float)
        };
        value.ok_or_else(|| Error::Mistake(format!("`{text}` is no 64-bit number")))
    }

    fn quoted(&mut self, mark: char) -> Result<Value<'t>> {
        self.take(1);
        let value = match mark {
            '`' => self.raw_string(),
            '"' => self.string(),
            _ => self.rune(),
        };
        value.ok_or_else(|| {
            Error::Mistake(format!("what {mark} opens is malformed, or is not closed"))
        })
    }

    fn raw_string(&mut self) -> Option<Value<'t>> {
        let (text, rest) = self.rest.split_once('`')?;
        self.rest = rest;
        Some(Value::from(text.replace('\r', "")))
    }

    fn string(&mut self) -> Option<Value<'t>> {
        let mut bytes = Vec::new();
        while !self.eat("\"") {
            match self.character('"')? {
                Escaped::Byte(byte) => bytes.push(byte),
                Escaped::Character(character) => bytes.extend(character.to_string().bytes()),
            }
        }
        Some(Value::from(unicode::from_bytes(&bytes)))
    }

    fn rune(&mut self) -> Option<Value<'t>> {
        let code = match self.character('\'')? {
            Escaped::Byte(byte) => u32::from(byte),
            Escaped::Character(character) => character.into(),
        };
        self.eat("'").then_some(Value::Int(code.into(), IntType::Int))
    }

    fn character(&mut self, mark: char) -> Option<Escaped> {
        let first = self.rest.chars().next().filter(|&it| it != '\n' && it != mark)?;
        self.take(first.len_utf8());
        if first != '\\' {
            return Some(Escaped::Character(first));
        }
        let (escaped, rest) = quoting::unescape(self.rest, mark)?;
        self.rest = rest;
        Some(escaped)
    }
}
