//! Regular expressions in RE2's syntax, as Go reads it, rewritten for the `regex` crate.
//!
//! The two differ both ways. Here `\d`, `\w`, `\s` and `\b` know only ASCII, a `{` that starts no
//! count is itself, and a class has no operators; `\Q..\E` and octal escapes exist, and the flag
//! `x`, `\u` and `a**` do not. So nothing is passed through unread.

use std::collections::BTreeMap;
use std::sync::{Arc, PoisonError, RwLock};

use regex::{Regex, RegexBuilder};

/// The most copies that counts may make of anything, one count within another included.
const MOST_COPIES: u32 = 1_000;
const DEEPEST_GROUP: usize = 1_000;
/// The crate tells only whether a program fits in a size, so these are tried in turn.
const PROGRAM_BYTES: [usize; 4] = [128 << 10, 1 << 20, 8 << 20, 64 << 20];
/// Finding the groups of a match takes memory in proportion to this product.
const MOST_PROGRAM_BYTES_TIMES_GROUPS: usize = 512 << 20;
/// These two bound what is built before the size of the program is known.
const MOST_SOURCE_BYTES: usize = 1 << 20;
const MOST_UNICODE_CLASSES: usize = 5_000;
const TOO_LARGE: &str = "it is too large";
const NO_CHARACTER: &str = r"\P{Any}";
const POSIX_CLASSES: &[&str] = &[
    "alnum", "alpha", "ascii", "blank", "cntrl", "digit", "graph", "lower", "print", "punct",
    "space", "upper", "word", "xdigit",
];

pub(crate) struct Compiled {
    pub(crate) regex: Regex,
    /// About the memory that it takes.
    pub(crate) bytes: u64,
    /// At least as many as the places in the pattern that a search can be at, all at once.
    positions: u64,
}

impl Compiled {
    /// About as many of the evaluator's steps as a search of `length` bytes takes at worst.
    pub(crate) fn most_steps(&self, length: usize) -> u64 {
        const POSITIONS_A_STEP: u64 = 16;
        self.positions.saturating_mul(length as u64) / POSITIONS_A_STEP
    }
}

/// The error says what is wrong with `source`.
///
/// The first few small patterns are kept for the whole process, since a schema's are used again for each document.
pub(crate) fn compile(source: &str) -> Result<Arc<Compiled>, String> {
    const MOST_KEPT: usize = 256;
    const MOST_KEPT_SOURCE_BYTES: usize = 1 << 10;
    const MOST_KEPT_BYTES: u64 = 1 << 20;
    static KEPT: RwLock<BTreeMap<String, Arc<Compiled>>> = RwLock::new(BTreeMap::new());

    if let Some(known) = KEPT.read().unwrap_or_else(PoisonError::into_inner).get(source) {
        return Ok(Arc::clone(known));
    }
    let compiled = Arc::new(build(source)?);
    let mut kept = KEPT.write().unwrap_or_else(PoisonError::into_inner);
    if kept.len() < MOST_KEPT
        && source.len() <= MOST_KEPT_SOURCE_BYTES
        && compiled.bytes <= MOST_KEPT_BYTES
    {
        kept.insert(source.to_owned(), Arc::clone(&compiled));
    }
    Ok(compiled)
}

fn build(source: &str) -> Result<Compiled, String> {
    /// There is a program for each direction, and a search has tables of its own.
    const BYTES_A_PROGRAM_BYTE: u64 = 4;
    const MOST_BYTES_A_POSITION: u64 = 1 << 10;
    const LEAST_BYTES_A_POSITION: u64 = 16;

    if source.len() > MOST_SOURCE_BYTES {
        return Err(TOO_LARGE.to_owned());
    }
    let mut translator = Translator { rest: source, ..Translator::default() };
    translator.translate()?;
    let positions = source.len() as u64 * u64::from(translator.copies.max(1));
    let mut builder = RegexBuilder::new(&translator.output);
    // A group is up to four levels: itself, its alternatives, a sequence and a repetition.
    builder.nest_limit(DEEPEST_GROUP as u32 * 4 + 8);
    for size in PROGRAM_BYTES {
        match builder
            .size_limit(size.min(MOST_PROGRAM_BYTES_TIMES_GROUPS / (translator.groups + 1)))
            .build()
        {
            Ok(regex) => {
                let most = size as u64 * BYTES_A_PROGRAM_BYTE;
                let is_plain = size == PROGRAM_BYTES[0] && translator.unicode_classes == 0;
                let bytes =
                    if is_plain { most.min(positions * MOST_BYTES_A_POSITION) } else { most };
                return Ok(Compiled {
                    regex,
                    bytes,
                    positions: positions.min(size as u64 / LEAST_BYTES_A_POSITION),
                });
            }
            Err(regex::Error::CompiledTooBig(_)) => {}
            Err(other) => {
                return Err(other
                    .to_string()
                    .lines()
                    .last()
                    .unwrap_or_default()
                    .replace("error: ", ""));
            }
        }
    }
    Err(TOO_LARGE.to_owned())
}

/// The number and the name of each named group. Two groups may have one name.
pub(crate) fn named_groups(regex: &Regex) -> impl Iterator<Item = (usize, &str)> {
    regex.capture_names().enumerate().filter_map(|(number, name)| {
        let (_, written) = name?.split_once('_')?;
        Some((number, written))
    })
}

/// What a repetition would apply to.
#[derive(Clone, Copy, Default)]
enum Last {
    #[default]
    Nothing,
    /// With the most copies that counts within it make.
    Operand(u32),
    Repetition,
}

#[derive(Default)]
struct Translator<'s> {
    rest: &'s str,
    output: String,
    last: Last,
    /// The most copies that counts have made of anything in the innermost open group.
    copies: u32,
    /// The same for each group around that one.
    outer_copies: Vec<u32>,
    /// How many groups capture.
    groups: usize,
    unicode_classes: usize,
    /// Whether the rest is known to have no `:]`, which spares searching it again.
    lacks_posix_end: bool,
}

impl<'s> Translator<'s> {
    fn translate(&mut self) -> Result<(), String> {
        while let Some(character) = self.next() {
            match character {
                '(' => self.open_group()?,
                ')' => self.close_group()?,
                '|' => self.emit("|", Last::Nothing),
                '^' | '$' | '.' => self.emit(&character.to_string(), Last::Operand(1)),
                '*' | '+' | '?' => self.repeat(&character.to_string(), 1)?,
                '{' => self.count()?,
                '[' => self.class()?,
                '\\' => self.escape()?,
                _ => self.literal(character.into()),
            }
        }
        if !self.outer_copies.is_empty() {
            return Err("a `(` is not closed".to_owned());
        }
        Ok(())
    }

    fn next(&mut self) -> Option<char> {
        let character = self.rest.chars().next()?;
        self.rest = &self.rest[character.len_utf8()..];
        Some(character)
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).inspect(|rest| self.rest = rest).is_some()
    }

    /// Goes past the next `end`, if there is one.
    fn until(&mut self, end: &str) -> Option<&'s str> {
        let (before, after) = self.rest.split_once(end)?;
        self.rest = after;
        Some(before)
    }

    fn emit(&mut self, text: &str, last: Last) {
        self.output += text;
        self.last = last;
    }

    fn literal(&mut self, code: u32) {
        let text = char::from_u32(code).map_or_else(|| NO_CHARACTER.to_owned(), escaped);
        self.emit(&text, Last::Operand(1));
    }

    fn open_group(&mut self) -> Result<(), String> {
        let opening = if self.eat("?P<") || self.eat("?<") {
            let is_word = |it: u8| it.is_ascii_alphanumeric() || it == b'_';
            let name = self.until(">").filter(|name| !name.is_empty() && name.bytes().all(is_word));
            let name = name.ok_or("`(?<` needs a name and a `>`; there is no lookbehind")?;
            self.groups += 1;
            // The prefix lets a name repeat, or start with a digit.
            format!("(?<g{}_{name}>", self.groups)
        } else if self.eat("?") {
            let flags = self.flags()?;
            if self.eat(")") {
                if !flags.is_empty() {
                    self.emit(&format!("(?{flags})"), Last::Nothing);
                }
                return Ok(());
            }
            self.eat(":");
            format!("(?{flags}:")
        } else {
            self.groups += 1;
            "(".to_owned()
        };
        if self.outer_copies.len() == DEEPEST_GROUP {
            return Err(format!("its groups nest more than {DEEPEST_GROUP} deep"));
        }
        self.outer_copies.push(std::mem::take(&mut self.copies));
        self.emit(&opening, Last::Nothing);
        Ok(())
    }

    /// Reads up to a `:` or a `)`, and gives each flag once.
    fn flags(&mut self) -> Result<String, String> {
        const WRONG: &str = "`(?` takes the flags i, m, s and U, or a name; there is no lookahead";
        let (written, rest) = self.rest.split_at(self.rest.find([':', ')']).ok_or(WRONG)?);
        self.rest = rest;
        let (set, cleared) = written.split_once('-').unwrap_or((written, ""));
        if written.ends_with('-')
            || !set.chars().chain(cleared.chars()).all(|it| "imsU".contains(it))
        {
            return Err(WRONG.to_owned());
        }
        let on: String =
            "imsU".chars().filter(|&it| set.contains(it) && !cleared.contains(it)).collect();
        let off: String = "imsU".chars().filter(|&it| cleared.contains(it)).collect();
        Ok(if off.is_empty() { on } else { format!("{on}-{off}") })
    }

    fn close_group(&mut self) -> Result<(), String> {
        let outer = self.outer_copies.pop().ok_or("a `)` closes nothing")?;
        self.emit(")", Last::Operand(self.copies.max(1)));
        self.copies = self.copies.max(outer);
        Ok(())
    }

    /// After a `{`.
    fn count(&mut self) -> Result<(), String> {
        let length = self.rest.bytes().take_while(|it| matches!(it, b'0'..=b'9' | b',')).count();
        let (written, rest) = self.rest.split_at(length);
        let (Some((least, most)), Some(rest)) = (bounds(written), rest.strip_prefix('}')) else {
            self.literal('{'.into());
            return Ok(());
        };
        if least > most {
            return Err(format!("the count `{{{written}}}` runs backwards"));
        }
        self.rest = rest;
        self.repeat(&format!("{{{written}}}"), most)
    }

    fn repeat(&mut self, operator: &str, count: u32) -> Result<(), String> {
        let copies = match self.last {
            Last::Operand(copies) => copies.saturating_mul(count),
            Last::Nothing => return Err(format!("`{operator}` has nothing to repeat")),
            Last::Repetition => return Err(format!("`{operator}` follows another repetition")),
        };
        if copies > MOST_COPIES {
            return Err(format!("`{operator}` repeats something more than {MOST_COPIES} times"));
        }
        self.copies = self.copies.max(copies);
        self.emit(operator, Last::Repetition);
        if self.eat("?") {
            self.output.push('?');
        }
        Ok(())
    }

    /// After a `\` outside a class.
    fn escape(&mut self) -> Result<(), String> {
        const ASSERTIONS: [(&str, &str); 4] =
            [("A", r"\A"), ("z", r"\z"), ("b", r"(?-u:\b)"), ("B", r"(?-u:\B)")];
        if let Some((_, assertion)) = ASSERTIONS.iter().find(|(letter, _)| self.eat(letter)) {
            self.emit(assertion, Last::Operand(1));
        } else if self.eat("Q") {
            let quoted = self.until(r"\E").unwrap_or_else(|| std::mem::take(&mut self.rest));
            quoted.chars().for_each(|character| self.literal(character.into()));
        } else if let Some(class) = self.escaped_class()? {
            self.emit(&class, Last::Operand(1));
        } else {
            let code = self.escaped_character()?;
            self.literal(code);
        }
        Ok(())
    }

    /// After a `\`. Reads nothing unless it is a class.
    fn escaped_class(&mut self) -> Result<Option<String>, String> {
        let Some(letter) = self.rest.chars().next().filter(|&it| "dDsSwWpP".contains(it)) else {
            return Ok(None);
        };
        self.next();
        self.unicode_classes += usize::from(matches!(letter, 'p' | 'P'));
        if self.unicode_classes > MOST_UNICODE_CLASSES {
            return Err(TOO_LARGE.to_owned());
        }
        let mut is_negated = letter.is_ascii_uppercase();
        let members = match letter.to_ascii_lowercase() {
            'd' => "0-9".to_owned(),
            's' => r"\t\n\f\r ".to_owned(),
            'w' => "0-9A-Za-z_".to_owned(),
            _ if self.eat("{") => {
                is_negated ^= self.eat("^");
                unicode_class(self.until("}").ok_or(r"a `\p{` is not closed")?)?
            }
            _ => unicode_class(&self.next().map(String::from).unwrap_or_default())?,
        };
        Ok(Some(format!("[{}{members}]", if is_negated { "^" } else { "" })))
    }

    /// After a `\`. The code may be a surrogate's.
    fn escaped_character(&mut self) -> Result<u32, String> {
        let octal_digits =
            self.rest.bytes().take(3).take_while(|it| matches!(it, b'0'..=b'7')).count();
        if octal_digits > 1 || self.rest.starts_with('0') {
            let (digits, rest) = self.rest.split_at(octal_digits);
            self.rest = rest;
            return Ok(digits.bytes().fold(0, |code, digit| code * 8 + u32::from(digit - b'0')));
        }
        Ok(match self.next().ok_or(r"it ends in a `\`")? {
            'a' => 0x7,
            't' => 0x9,
            'n' => 0xa,
            'v' => 0xb,
            'f' => 0xc,
            'r' => 0xd,
            'x' => self.hexadecimal().ok_or(r"`\x` needs two hex digits, or a code in braces")?,
            '1'..='9' => return Err("there are no backreferences".to_owned()),
            mark if mark.is_ascii() && !mark.is_ascii_alphanumeric() => mark.into(),
            other => return Err(format!(r"`\{other}` is no escape")),
        })
    }

    fn hexadecimal(&mut self) -> Option<u32> {
        if !self.eat("{") {
            return Some(self.next()?.to_digit(16)? * 16 + self.next()?.to_digit(16)?);
        }
        let digits = self.until("}").filter(|digits| !digits.starts_with('+'))?;
        u32::from_str_radix(digits, 16).ok().filter(|&code| code <= char::MAX.into())
    }

    /// After a `[`.
    fn class(&mut self) -> Result<(), String> {
        let opening = if self.eat("^") { "[^" } else { "[" };
        // A `]` at the start is a member.
        let mut members = self.class_member()?;
        while !self.eat("]") {
            members += &self.class_member()?;
        }
        self.emit(&format!("{opening}{members}]"), Last::Operand(1));
        Ok(())
    }

    fn class_member(&mut self) -> Result<String, String> {
        let start = self.rest;
        if !self.lacks_posix_end && self.eat("[:") {
            let Some(name) = self.until(":]") else {
                self.lacks_posix_end = true;
                self.rest = start;
                return self.class_member();
            };
            return match POSIX_CLASSES.contains(&name.strip_prefix('^').unwrap_or(name)) {
                true => Ok(format!("[:{name}:]")),
                false => Err(format!("there is no class `[:{name}:]`")),
            };
        }
        if self.eat(r"\")
            && let Some(class) = self.escaped_class()?
        {
            return Ok(class);
        }
        self.rest = start;
        let first = self.class_character()?;
        let is_range = !self.rest.starts_with("-]") && self.eat("-");
        let last = if is_range { self.class_character()? } else { first };
        if first > last {
            return Err("a range in a class runs backwards".to_owned());
        }
        // A string holds no surrogates, so a range that ends among them stops short of them.
        let first = char::from_u32(first).unwrap_or('\u{e000}');
        let last = char::from_u32(last).unwrap_or('\u{d7ff}');
        Ok(match first <= last {
            true => format!("{}-{}", escaped(first), escaped(last)),
            false => NO_CHARACTER.to_owned(),
        })
    }

    fn class_character(&mut self) -> Result<u32, String> {
        match self.next().ok_or("a `[` is not closed")? {
            '\\' => self.escaped_character(),
            plain => Ok(plain.into()),
        }
    }
}

/// The least and the greatest number that `2`, `2,` or `2,5` names.
fn bounds(written: &str) -> Option<(u32, u32)> {
    let number = |digits: &str| match digits.as_bytes() {
        [] | [b'0', _, ..] => None,
        _ if digits.contains(',') => None,
        _ => Some(digits.parse().unwrap_or(u32::MAX)),
    };
    let (least, most) = written.split_once(',').unwrap_or((written, ""));
    Some((number(least)?, number(if most.is_empty() { least } else { most })?))
}

fn escaped(character: char) -> String {
    match regex_syntax::is_meta_character(character) {
        true => format!(r"\{character}"),
        false => character.to_string(),
    }
}

/// A general category or a script. RE2 has none of Unicode's other properties.
fn unicode_class(name: &str) -> Result<String, String> {
    if name == "Cs" {
        return Ok(NO_CHARACTER.to_owned());
    }
    let is_plain = name.bytes().all(|it| it.is_ascii_alphabetic() || b"_- ".contains(&it));
    [format!(r"\p{{gc={name}}}"), format!(r"\p{{sc={name}}}")]
        .into_iter()
        .find(|class| is_plain && !name.starts_with("Is") && regex_syntax::parse(class).is_ok())
        .ok_or_else(|| format!("Unicode has no category or script `{name}`"))
}
