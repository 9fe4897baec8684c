//! Reads what follows a `%`: flags, a width, a precision and a verb, and `[n]` to choose an operand.

use super::Value;

/// Go refuses a width or a precision that has gone past this.
const LARGEST_SIZE: usize = 1_000_000;

/// How far to look for a `]`, so that a format full of `%[` is not read again for each.
const LONGEST_INDEX: usize = 100;

#[derive(Clone, Copy)]
pub(super) struct Directive {
    pub(super) verb: char,
    /// `#`
    pub(super) is_alternate: bool,
    /// `0`
    pub(super) pads_with_zeros: bool,
    /// `-`
    pub(super) is_left_aligned: bool,
    /// `+`
    pub(super) has_plus: bool,
    pub(super) has_space: bool,
    pub(super) width: usize,
    pub(super) precision: Option<usize>,
}

impl Directive {
    /// `%v`
    pub(super) const PLAIN: Directive = Directive {
        verb: 'v',
        is_alternate: false,
        pads_with_zeros: false,
        is_left_aligned: false,
        has_plus: false,
        has_space: false,
        width: 0,
        precision: None,
    };

    /// `%#v`
    pub(super) fn is_go_syntax(self) -> bool {
        self.verb == 'v' && self.is_alternate
    }

    pub(super) fn fills_with_zeros(self) -> bool {
        self.pads_with_zeros && !self.is_left_aligned
    }

    pub(super) fn pad(self, text: &str) -> String {
        let filler = if self.fills_with_zeros() { "0" } else { " " };
        let padding = filler.repeat(self.width.saturating_sub(text.chars().count()));
        if self.is_left_aligned { [text, &padding] } else { [&padding, text] }.concat()
    }
}

pub(super) struct Reader<'a, 't> {
    pub(super) rest: &'a str,
    operands: &'a [Value<'t>],
    next: usize,
    /// Whether the latest directive has chosen an operand, and whether it has done so wrongly.
    has_index: bool,
    has_bad_index: bool,
}

impl<'a, 't> Reader<'a, 't> {
    pub(super) fn new(format: &'a str, operands: &'a [Value<'t>]) -> Self {
        Reader { rest: format, operands, next: 0, has_index: false, has_bad_index: false }
    }

    pub(super) fn operand(&mut self) -> Result<&'a Value<'t>, &'static str> {
        if self.has_bad_index {
            return Err("BADINDEX");
        }
        let operand = self.operands.get(self.next).ok_or("MISSING")?;
        self.next += 1;
        Ok(operand)
    }

    pub(super) fn unused(&self) -> &'a [Value<'t>] {
        if self.has_index { &[] } else { &self.operands[self.next..] }
    }

    /// `None` if the format ends before the verb.
    pub(super) fn directive(&mut self, complaints: &mut String) -> Option<Directive> {
        self.has_bad_index = false;
        let flags = self.take_while(|it| "#0-+ ".contains(it));
        let mut directive = Directive {
            is_alternate: flags.contains('#'),
            pads_with_zeros: flags.contains('0'),
            is_left_aligned: flags.contains('-'),
            has_plus: flags.contains('+'),
            has_space: flags.contains(' '),
            ..Directive::PLAIN
        };
        self.index();
        if self.eat('*') {
            let width = self.size_operand();
            *complaints += if width.is_none() { "%!(BADWIDTH)" } else { "" };
            directive.is_left_aligned |= width.is_some_and(i64::is_negative);
            directive.width = width.map_or(0, |it| it.unsigned_abs() as usize);
        } else {
            directive.width = self.size();
        }
        if self.rest.len() > 1 && self.eat('.') {
            self.index();
            if self.eat('*') {
                directive.precision = self.size_operand().and_then(|it| it.try_into().ok());
                *complaints += if directive.precision.is_none() { "%!(BADPREC)" } else { "" };
            } else {
                directive.precision = Some(self.size());
            }
        }
        self.index();
        directive.verb = self.rest.chars().next()?;
        self.eat(directive.verb);
        // In `%+v` the plus asks for the names of a Go struct's fields, and not for a sign.
        directive.has_plus &= directive.verb != 'v';
        Some(directive)
    }

    fn eat(&mut self, character: char) -> bool {
        self.rest.strip_prefix(character).inspect(|rest| self.rest = rest).is_some()
    }

    fn take_while(&mut self, is_wanted: fn(char) -> bool) -> &'a str {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|it| !is_wanted(it)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    /// One that is too large ends the format.
    fn size(&mut self) -> usize {
        let digits = self.take_while(|it| it.is_ascii_digit());
        match digits.parse::<usize>() {
            Ok(size) if size / 10 <= LARGEST_SIZE => return size,
            _ if digits.is_empty() => {}
            _ => self.rest = "",
        }
        0
    }

    fn size_operand(&mut self) -> Option<i64> {
        match *self.operand().ok()? {
            Value::Int(size, _) if size.unsigned_abs() <= LARGEST_SIZE as u64 => Some(size),
            _ => None,
        }
    }

    fn index(&mut self) {
        if !self.eat('[') {
            return;
        }
        self.has_index = true;
        let end = self.rest.bytes().take(LONGEST_INDEX).position(|byte| byte == b']');
        let (digits, rest) =
            end.map_or(("", self.rest), |end| (&self.rest[..end], &self.rest[end + 1..]));
        self.rest = rest;
        match digits.parse::<usize>() {
            Ok(number) if (1..=self.operands.len()).contains(&number) => self.next = number - 1,
            _ => self.has_bad_index = true,
        }
        // An index stands before a `*` or the verb, and never before a written size.
        self.has_bad_index |= rest.starts_with(|it: char| it == '.' || it.is_ascii_digit());
    }
}
