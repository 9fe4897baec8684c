//! Reads JSON. Unlike `serde_json` it keeps places, repeated keys and each digit of a number, and does not recurse.

use tercet_syntax::{SmolStr, TextRange};

use crate::formats::allowance::Allowance;
use crate::formats::tree::{
    Data, Entry, MOST_LEVELS, Node, Read, decimal, invalid, range, too_deep,
};

/// The data must fit in `memory`.
pub(crate) fn read(text: &str, memory: u64) -> Read<Node> {
    let mut reader = Reader::new(text, memory);
    let value = reader.value()?;
    match reader.peek() {
        None => Ok(value),
        Some(_) => reader.expected("the end of the text"),
    }
}

/// Reads values until the text ends. They need not each have a line.
pub(crate) fn read_stream(text: &str, memory: u64) -> Read<Vec<Node>> {
    let mut reader = Reader::new(text, memory);
    std::iter::from_fn(|| reader.peek().map(|_| reader.value())).collect()
}

/// Like [`read_stream`], but hands each value over at once, so that each may take all of `memory`.
pub(crate) fn read_each(text: &str, memory: u64, mut consume: impl FnMut(Node)) -> Read<()> {
    let mut reader = Reader::new(text, memory);
    while reader.peek().is_some() {
        consume(reader.value()?);
        reader.allowance.renew(0);
    }
    Ok(())
}

struct Reader<'t> {
    text: &'t str,
    at: usize,
    allowance: Allowance,
}

/// A collection that has not ended yet.
enum Open {
    List(Vec<Node>),
    /// With the key whose value comes next.
    Map(Vec<Entry>, (SmolStr, TextRange)),
}

impl<'t> Reader<'t> {
    fn new(text: &'t str, memory: u64) -> Self {
        let at = text.len() - text.strip_prefix('\u{feff}').unwrap_or(text).len();
        Reader { text, at, allowance: Allowance::of(memory) }
    }

    fn value(&mut self) -> Read<Node> {
        let mut open: Vec<(usize, Open)> = Vec::new();
        loop {
            let first = self.peek();
            let mut start = self.at;
            self.allowance.take_one(range(start..start))?;
            let mut data = match first {
                Some(b'[' | b'{') if open.len() == MOST_LEVELS => return too_deep(self.here()),
                Some(b'[') => {
                    self.at += 1;
                    if !self.eat(b']') {
                        open.push((start, Open::List(Vec::new())));
                        continue;
                    }
                    Data::List([].into())
                }
                Some(b'{') => {
                    self.at += 1;
                    if !self.eat(b'}') {
                        open.push((start, Open::Map(Vec::new(), self.key()?)));
                        continue;
                    }
                    Data::Map([].into())
                }
                Some(b'"') => Data::String(self.string()?),
                Some(b'-' | b'0'..=b'9') => self.number()?,
                _ => self.word()?,
            };
            // The value goes into its collection, which may end with it, and so on outwards.
            loop {
                let node = Node { data, range: range(start..self.at) };
                let Some((outer_start, outer)) = open.last_mut() else { return Ok(node) };
                let Some(ended) = self.add(outer, node)? else { break };
                (start, data) = (*outer_start, ended);
                open.pop();
            }
        }
    }

    /// Gives the collection if `value` is its last.
    fn add(&mut self, outer: &mut Open, value: Node) -> Read<Option<Data>> {
        let has_more = self.eat(b',');
        match outer {
            Open::List(items) => {
                items.push(value);
                match has_more {
                    true => Ok(None),
                    false if self.eat(b']') => Ok(Some(Data::List(std::mem::take(items).into()))),
                    false => self.expected("`,` or `]`"),
                }
            }
            Open::Map(entries, key) => {
                entries.push(Entry::new(key.0.clone(), key.1, value));
                match has_more {
                    true => self.key().map(|next| *key = next).map(|()| None),
                    false if self.eat(b'}') => Ok(Some(Data::Map(std::mem::take(entries).into()))),
                    false => self.expected("`,` or `}`"),
                }
            }
        }
    }

    fn key(&mut self) -> Read<(SmolStr, TextRange)> {
        if self.peek() != Some(b'"') {
            return self.expected("a key in double quotes");
        }
        let start = self.at;
        let key = (self.string()?, range(start..self.at));
        if self.eat(b':') { Ok(key) } else { self.expected("`:`") }
    }

    fn word(&mut self) -> Read<Data> {
        let words =
            [("null", Data::Null), ("true", Data::Bool(true)), ("false", Data::Bool(false))];
        let Some((word, data)) = words.into_iter().find(|it| self.rest().starts_with(it.0)) else {
            return self.expected("a value");
        };
        self.at += word.len();
        Ok(data)
    }

    fn number(&mut self) -> Read<Data> {
        let start = self.at;
        let is_negative = self.take(['-']);
        if !self.take(['0']) {
            self.digits()?;
        }
        if self.take(['.']) {
            self.digits()?;
        }
        if self.take(['e', 'E']) {
            self.take(['+', '-']);
            self.digits()?;
        }
        let written = &self.text[start..self.at];
        let spelling = (!is_negative).then(|| written.into());
        Ok(Data::Number(decimal(written, range(start..self.at))?, spelling))
    }

    fn digits(&mut self) -> Read<()> {
        let count = self.rest().bytes().take_while(u8::is_ascii_digit).count();
        self.at += count;
        if count == 0 { self.expected("a digit") } else { Ok(()) }
    }

    fn string(&mut self) -> Read<SmolStr> {
        self.at += 1;
        let mut decoded = String::new();
        loop {
            let rest = self.rest();
            let is_plain = |byte: &u8| !matches!(byte, b'"' | b'\\' | ..b' ');
            let plain = &rest[..rest.bytes().take_while(is_plain).count()];
            self.at += plain.len();
            if self.take(['"']) {
                return Ok(if decoded.is_empty() {
                    plain.into()
                } else {
                    (decoded + plain).into()
                });
            } else if self.take(['\\']) {
                decoded += plain;
                decoded.push(self.escape()?);
            } else {
                return self.expected("the `\"` that ends the string");
            }
        }
    }

    fn escape(&mut self) -> Read<char> {
        let escaped = match self.rest().bytes().next() {
            Some(same @ (b'"' | b'\\' | b'/')) => same.into(),
            Some(b'b') => '\x08',
            Some(b'f') => '\x0c',
            Some(b'n') => '\n',
            Some(b'r') => '\r',
            Some(b't') => '\t',
            Some(b'u') => return self.unicode_escape(),
            _ => return self.expected("one of `\"\\/bfnrtu` after `\\`"),
        };
        self.at += 1;
        Ok(escaped)
    }

    fn unicode_escape(&mut self) -> Read<char> {
        let start = self.at - 1;
        let first = self.code_unit()?;
        let has_second = (0xd800..0xdc00).contains(&first) && self.rest().starts_with("\\u");
        self.at += usize::from(has_second);
        let second = has_second.then(|| self.code_unit()).transpose()?;
        match char::decode_utf16([first].into_iter().chain(second)).next() {
            Some(Ok(character)) => Ok(character),
            _ => invalid("JSON", range(start..self.at), "this is half of a surrogate pair"),
        }
    }

    /// `uXXXX`
    fn code_unit(&mut self) -> Read<u16> {
        self.at += 1;
        let digits = self.rest().get(..4).filter(|it| it.bytes().all(|b| b.is_ascii_hexdigit()));
        let Some(unit) = digits.and_then(|it| u16::from_str_radix(it, 16).ok()) else {
            return self.expected("four hexadecimal digits");
        };
        self.at += 4;
        Ok(unit)
    }

    fn rest(&self) -> &'t str {
        &self.text[self.at..]
    }

    /// The byte after any white space.
    fn peek(&mut self) -> Option<u8> {
        let is_space = |byte: &u8| matches!(byte, b' ' | b'\t' | b'\n' | b'\r');
        self.at += self.rest().bytes().take_while(is_space).count();
        self.rest().bytes().next()
    }

    /// Takes `byte`, if that comes after any white space.
    fn eat(&mut self, byte: u8) -> bool {
        self.peek().is_some() && self.take([byte.into()])
    }

    /// Takes one of these ASCII characters, if it comes at once.
    fn take<const N: usize>(&mut self, wanted: [char; N]) -> bool {
        let is_there = self.rest().starts_with(wanted);
        self.at += usize::from(is_there);
        is_there
    }

    fn here(&self) -> TextRange {
        range(self.at..self.at + self.rest().chars().next().map_or(0, char::len_utf8))
    }

    fn expected<T>(&self, what: &str) -> Read<T> {
        let found = match self.rest().chars().next() {
            None => "the end of the text".to_owned(),
            Some('\n' | '\r') => "the end of the line".to_owned(),
            Some(control) if control.is_control() => format!("`{}`", control.escape_default()),
            Some(other) => format!("`{other}`"),
        };
        invalid("JSON", self.here(), &format!("expected {what}, found {found}"))
    }
}
