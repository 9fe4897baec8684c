//! Writes values under a directive. In a list or a struct, the directive holds for each element.

use std::borrow::Cow;

use super::directive::Directive;
use super::{Reserve, Result, Value, numbers};
use crate::builtins::encoding::hex;
use crate::builtins::text::template::value::IntType;
use crate::builtins::unicode;

/// How many bytes a verb can make of one: `%# x` writes `0x61 `.
const MOST_GROWTH: usize = 5;

/// What writing a value counts for against the limit on bytes, however short it is.
const VALUE_COST: usize = 32;

pub(super) struct Printer<'r> {
    pub(super) output: String,
    reserve: Reserve<'r>,
}

impl<'r> Printer<'r> {
    pub(super) fn new(reserve: Reserve<'r>) -> Self {
        Printer { output: String::new(), reserve }
    }

    pub(super) fn write(&mut self, text: &str) -> Result<()> {
        (self.reserve)(text.len())?;
        self.output += text;
        Ok(())
    }

    pub(super) fn separated<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        separator: &str,
        print: impl Fn(&mut Self, T) -> Result<()>,
    ) -> Result<()> {
        for (index, item) in items.into_iter().enumerate() {
            self.write(if index == 0 { "" } else { separator })?;
            print(self, item)?;
        }
        Ok(())
    }

    pub(super) fn plain(&mut self, value: &Value) -> Result<()> {
        self.operand(value, Directive::PLAIN)
    }

    /// `string=a`
    pub(super) fn typed(&mut self, value: &Value, directive: Directive) -> Result<()> {
        self.write(value.go_type())?;
        if value.is_nothing() {
            return Ok(());
        }
        self.write("=")?;
        self.element(value, Directive { verb: 'v', is_alternate: false, ..directive })
    }

    pub(super) fn operand(&mut self, value: &Value, directive: Directive) -> Result<()> {
        (self.reserve)(directive.width)?;
        match directive.verb {
            'T' => self
                .element(&value.go_type().to_owned().into(), Directive { verb: 's', ..directive }),
            'v' if value.is_nothing() => self.write(&directive.pad("<nil>")),
            _ if value.is_nothing() => self.wrong_verb(value, directive),
            'p' | 'w' => self.wrong_verb(value, directive),
            _ => self.element(value, directive),
        }
    }

    fn wrong_verb(&mut self, value: &Value, directive: Directive) -> Result<()> {
        self.write(&format!("%!{}(", directive.verb))?;
        self.typed(value, directive)?;
        self.write(")")
    }

    fn element(&mut self, value: &Value, directive: Directive) -> Result<()> {
        (self.reserve)(VALUE_COST + directive.width + directive.precision.unwrap_or(0))?;
        let text = match value {
            Value::Missing | Value::Nil if directive.is_go_syntax() => {
                Some("interface {}(nil)".to_owned())
            }
            Value::Missing | Value::Nil => Some("<nil>".to_owned()),
            Value::Bool(value) => {
                matches!(directive.verb, 't' | 'v').then(|| directive.pad(&value.to_string()))
            }
            Value::Int(byte, IntType::Byte) if directive.is_go_syntax() => {
                Some(directive.pad(&format!("{byte:#x}")))
            }
            &Value::Int(value, _) => numbers::integer(&value.into(), directive)
                .or_else(|| numbers::rune(value, directive)),
            Value::BigInt(value) if directive.verb == 's' => {
                numbers::integer(value, Directive { verb: 'd', ..directive })
            }
            Value::BigInt(value) => numbers::integer(value, directive),
            &Value::Float(value) => numbers::float(value, directive),
            Value::String(text) => self.text(text.as_bytes(), directive)?,
            Value::Bytes(bytes) if "sqxX".contains(directive.verb) => {
                self.text(bytes, directive)?
            }
            Value::Bytes(bytes) => {
                return self.list("[]byte", bytes.iter().copied().map(Value::byte), directive);
            }
            Value::List(items) => {
                return self.list(value.go_type(), items.iter().cloned(), directive);
            }
            Value::Map(fields) => {
                let field = |printer: &mut Self, (name, value): (&Cow<str>, &Value)| {
                    printer.element(&name.to_string().into(), directive)?;
                    printer.write(":")?;
                    printer.element(value, directive)
                };
                let (opening, separator, closing) = punctuation("map[", value.go_type(), directive);
                self.write(&opening)?;
                self.separated(fields.iter(), separator, field)?;
                return self.write(closing);
            }
        };
        match text {
            Some(text) => self.write(&text),
            None => self.wrong_verb(value, directive),
        }
    }

    fn list<'t>(
        &mut self,
        go_type: &str,
        items: impl Iterator<Item = Value<'t>>,
        directive: Directive,
    ) -> Result<()> {
        let (opening, separator, closing) = punctuation("[", go_type, directive);
        self.write(&opening)?;
        self.separated(items, separator, |printer, it| printer.element(&it, directive))?;
        self.write(closing)
    }

    /// `None` for a verb that is not for strings.
    fn text(&self, bytes: &[u8], directive: Directive) -> Result<Option<String>> {
        let is_copied = matches!(directive.verb, 's' | 'v') && !directive.is_go_syntax();
        (self.reserve)(bytes.len().saturating_mul(if is_copied { 1 } else { MOST_GROWTH }))?;
        let whole = unicode::from_bytes(bytes);
        let end = directive.precision.and_then(|count| whole.char_indices().nth(count));
        let shown = end.map_or(&*whole, |(at, _)| &whole[..at]);
        let breaks_backquotes =
            |it: char| it == '`' || it == '\u{feff}' || it.is_ascii_control() && it != '\t';
        let text = match directive.verb {
            _ if is_copied => return Ok(Some(directive.pad(shown))),
            'q' if directive.is_alternate && !shown.contains(breaks_backquotes) => {
                format!("`{shown}`")
            }
            'q' | 'v' => numbers::quoted(
                if end.is_some() { shown.as_bytes() } else { bytes },
                '"',
                directive,
            ),
            'x' => hexadecimal(bytes, directive),
            'X' => hexadecimal(bytes, directive).to_ascii_uppercase(),
            _ => return Ok(None),
        };
        Ok(Some(directive.pad(&text)))
    }
}

/// What stands before, between and after the elements.
fn punctuation(
    opening: &str,
    go_type: &str,
    directive: Directive,
) -> (String, &'static str, &'static str) {
    if directive.is_go_syntax() {
        (format!("{go_type}{{"), ", ", "}")
    } else {
        (opening.to_owned(), " ", "]")
    }
}

fn hexadecimal(bytes: &[u8], directive: Directive) -> String {
    let bytes = &bytes[..directive.precision.unwrap_or(usize::MAX).min(bytes.len())];
    let prefix = if directive.is_alternate { "0x" } else { "" };
    let groups = bytes.chunks(if directive.has_space { 1 } else { usize::MAX });
    let mut text: String = groups.map(|group| format!("{prefix}{} ", hex::encode(group))).collect();
    text.pop();
    text
}
