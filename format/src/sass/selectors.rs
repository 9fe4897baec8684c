//! Selectors.
//!
//! An interpolation is no part of its own here: the words and signs in `.a-#{$b+1}` are spaced as
//! those of a selector are, which gives `.a-#{$b + 1}`.

use super::formatter::{AtRule, Formatter};
use super::page::{Break, Wrap};
use super::source::{Opaque, Span, escape_end};
use super::spelling;
use super::statements::Statement;

/// How deep parentheses may nest in a selector that is formatted. It bounds the recursion.
const MAX_DEPTH: usize = 64;

/// What a part of a compound selector is, as far as its spelling depends on that.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    Type,
    Class,
    Pseudo,
    /// A pseudo-class whose argument is a step, as in `:nth-child(2n + 1)`.
    NthPseudo,
    Parent,
    Other,
}

fn is_combinator(byte: u8) -> bool {
    matches!(byte, b'>' | b'+' | b'~')
}

impl Formatter<'_> {
    pub(super) fn style_rule(&mut self, statement: &Statement) {
        let head = statement.head.clone();
        let text = &self.source.text[head.clone()];
        self.in_module_interface |= text.starts_with(":export") || text.starts_with(":import");
        if self.selector_list(head.clone(), Break::Hard) {
            self.end_head(statement);
        } else {
            self.end_copied_head(head, statement);
        }
    }

    /// Writes the selectors in `span` with `separator` after each comma, and says whether it
    /// formatted them. Those with a comment among them are left as they are.
    ///
    /// ```text
    /// a,
    /// b > c
    /// ```
    pub(super) fn selector_list(&mut self, span: Span, separator: Break) -> bool {
        let is_formatted = self.is_plain_selector(span.clone());
        if is_formatted {
            self.selectors(span, separator, false);
        } else {
            self.copy(span);
        }
        is_formatted
    }

    /// Whether `span` has no comment, its brackets pair, and a name follows each `:`.
    fn is_plain_selector(&self, span: Span) -> bool {
        let bytes = &self.source.text.as_bytes()[..span.end];
        // In the indented syntax, a trailing comma makes the next line a part of the selector.
        if bytes.get(span.start) == Some(&b',') || self.is_indented && bytes.ends_with(b",") {
            return false;
        }
        let (mut offset, mut depth) = (span.start, 0_usize);
        while offset < span.end {
            match bytes[offset..] {
                [b'/', b'/' | b'*', ..] | [b';' | b']', ..] | [b':'] => return false,
                [b':', next, ..]
                    if depth == 0 && (next.is_ascii_whitespace() || b"([,&*".contains(&next)) =>
                {
                    return false;
                }
                [b'[', ..] => match self.source.bracket_end(offset..span.end) {
                    Some(end)
                        if self
                            .source
                            .opaque_in(offset..end)
                            .all(|(_, it)| it == Opaque::String) =>
                    {
                        offset = end - 1
                    }
                    _ => return false,
                },
                [b'(', ..] if depth == MAX_DEPTH || self.source.opaque_at(offset).is_some() => {
                    return false;
                }
                [b'(', ..] => depth += 1,
                [b')', ..] if depth == 0 => return false,
                [b')', ..] => depth -= 1,
                [b'\\' | b'"' | b'\'', ..] => offset = self.source.skip_piece(offset) - 1,
                _ => {}
            }
            offset += 1;
        }
        depth == 0
    }

    /// The selectors from the start of `span` to its end or to a `)`. Gives where they end.
    fn selectors(&mut self, span: Span, separator: Break, is_step: bool) -> usize {
        let bytes = &self.source.text.as_bytes()[..span.end];
        let mut offset = span.start;
        loop {
            offset = self.complex_selector(offset..span.end, is_step);
            if bytes.get(offset) != Some(&b',') {
                return offset;
            }
            offset += 1;
            if bytes[offset..].iter().all(|byte| *byte == b',' || byte.is_ascii_whitespace()) {
                return span.end;
            }
            self.page.write(",");
            // Even in the indented syntax, a line may end after a comma of a rule's selector.
            let may_break = self.page.may_break;
            self.page.may_break |= separator == Break::Hard && self.head.end == span.end;
            self.page.add_break(separator);
            self.page.may_break = may_break;
        }
    }

    /// The selector that starts `span`. Gives the offset of the `,` or `)` after it, or the end.
    ///
    /// ```text
    /// a > b c     a        a:is(
    ///               > b      b,
    ///               c        c
    ///                      )
    /// ```
    fn complex_selector(&mut self, span: Span, is_step: bool) -> usize {
        let text = &self.source.text[..span.end];
        let skip_blanks =
            |offset: usize| text.len() - text.as_bytes()[offset..].trim_ascii_start().len();
        let is_end =
            |offset: usize| matches!(text.as_bytes().get(offset), None | Some(b',' | b')'));
        self.page.open(Wrap::All, 0);
        let (mut offset, mut parts, mut last) = (skip_blanks(span.start), 0, Part::Other);
        let mut in_interpolation = false;
        loop {
            let start = skip_blanks(offset);
            if is_end(start) {
                offset = start;
                break;
            }
            let signs =
                text.as_bytes()[start..].iter().take_while(|&&byte| is_combinator(byte)).count();
            if signs == 0 && start == offset {
                parts += usize::from(text.as_bytes()[start] != b'(' || parts == 0);
                (last, offset) = self.simple_selector(start..span.end, last);
                let brace = text[start..offset].bytes().rfind(|byte| matches!(byte, b'{' | b'}'));
                in_interpolation = brace.map_or(in_interpolation, |brace| brace == b'{');
                continue;
            }
            if parts > 0 {
                self.page.add_break(Break::Space);
            }
            // In an interpolation, `>=` is one operator.
            let end =
                start + signs + usize::from(signs > 0 && text[start + signs..].starts_with('='));
            self.page.write(&text[start..end]);
            offset = skip_blanks(end);
            let is_sign = is_step && parts == 0;
            let is_last =
                is_end(offset) || text.as_bytes().get(offset).copied().is_some_and(is_combinator);
            if signs > 0 && !is_sign && !is_last {
                self.page.write(" ");
            }
            let may_be_sign = parts == 0
                && text[offset..].starts_with(|c: char| c.is_ascii_digit() || c == '.')
                && &text[start..end] == "+"
                && offset == end;
            if signs > 0 && (in_interpolation || may_be_sign) {
                self.note_respaced();
            }
            (parts, last) = (parts + 1, Part::Other);
        }
        self.page.set_indent(i8::from(parts > 2));
        self.page.close();
        offset
    }

    /// The part that starts `span`, or the parentheses after the `last` part. Gives its kind and end.
    fn simple_selector(&mut self, span: Span, last: Part) -> (Part, usize) {
        let (text, start) = (&self.source.text[..span.end], span.start);
        let (part, end) = match text.as_bytes()[start] {
            b'(' => return (Part::Other, self.selector_arguments(span, last)),
            b'[' => return (Part::Other, self.attribute(span)),
            b'"' | b'\'' => {
                let end = self.source.skip_piece(start);
                self.respell(start..end, String::push_str);
                return (Part::Other, end);
            }
            b'&' => (Part::Parent, start + 1),
            b'*' => (Part::Other, start + 1),
            b'.' => (Part::Class, name_end(text, start + 1)),
            b'#' if !text[start..].starts_with("#{") => (Part::Other, name_end(text, start + 1)),
            b':' => (
                Part::Pseudo,
                name_end(text, text.len() - text[start..].trim_start_matches(':').len()),
            ),
            b'#' => (Part::Type, name_end(text, start + 1)),
            _ => {
                (if last == Part::Parent { Part::Other } else { Part::Type }, name_end(text, start))
            }
        };
        let name = &text[start..end];
        let is_keyframe = || ["from", "to"].iter().any(|it| it.eq_ignore_ascii_case(name));
        match part {
            Part::Pseudo => spelling::push_name(self.page.buffer(), name),
            Part::Type if self.at_rule == Some(AtRule::Keyframes) && is_keyframe() => {
                spelling::push_name(self.page.buffer(), name)
            }
            Part::Type if name.starts_with(|c: char| c.is_ascii_digit()) => {
                spelling::push_with_numbers(self.page.buffer(), name)
            }
            _ => self.page.write(name),
        }
        let is_nth = part == Part::Pseudo
            && name.get(..5).is_some_and(|it| it.eq_ignore_ascii_case(":nth-"));
        (if is_nth { Part::NthPseudo } else { part }, end)
    }

    /// The parentheses that start `span`. Only after a pseudo-class do they hold selectors.
    fn selector_arguments(&mut self, span: Span, owner: Part) -> usize {
        if !matches!(owner, Part::Pseudo | Part::NthPseudo) {
            let end = self.source.bracket_end(span.clone()).unwrap_or(span.end);
            match owner {
                Part::Class => self.respell(span.start..end, spelling::push_with_numbers),
                _ => self.copy(span.start..end),
            }
            return end;
        }
        self.page.open(Wrap::All, 1);
        self.page.write("(");
        self.page.add_break(Break::Soft);
        let end = self.selectors(span.start + 1..span.end, Break::Space, owner == Part::NthPseudo);
        self.page.add_indented_break(Break::Soft, -1);
        self.page.write(")");
        self.page.close();
        span.end.min(end + 1)
    }

    /// `[a]`, or `[a="b" i]` with quotes around the value. Gives its end.
    fn attribute(&mut self, span: Span) -> usize {
        let end = self.source.bracket_end(span.clone()).unwrap_or(span.end);
        let inside = self.source.trim(span.start + 1..end - 1);
        let text = &self.source.text[inside.clone()];
        let equals = text
            .find(['=', '"', '\'', '\\', '('])
            .filter(|&at| text[at..].starts_with('=') && !text[at..].starts_with("=="));
        self.page.write("[");
        match equals {
            None => self.copy(inside),
            Some(equals) => {
                let before = text[..equals].trim_ascii_end();
                let name = before.strip_suffix(['~', '|', '^', '$', '*']).unwrap_or(before);
                self.page.buffer().extend([name.trim_ascii_end(), &before[name.len()..], "="]);
                self.attribute_value(self.source.trim(inside.start + equals + 1..inside.end));
            }
        }
        self.page.write("]");
        end
    }

    fn attribute_value(&mut self, span: Span) {
        let text = &self.source.text[span.clone()];
        let (value, modifier) = match text.as_bytes() {
            [.., blank, letter]
                if blank.is_ascii_whitespace()
                    && letter.is_ascii_alphabetic()
                    && !text.contains('\\') =>
            {
                (self.source.trim(span.start..span.end - 1), &text[text.len() - 1..])
            }
            _ => (span, ""),
        };
        let needs_quotes = !value.is_empty()
            && !self.source.text[value.clone()]
                .contains(|c: char| c.is_ascii_whitespace() || "\"'".contains(c));
        let quote = if !needs_quotes {
            ""
        } else if self.style.single_quotes {
            "'"
        } else {
            "\""
        };
        self.page.write(quote);
        self.respell(value, String::push_str);
        self.page.buffer().extend([quote, if modifier.is_empty() { "" } else { " " }, modifier]);
    }
}

/// The end of the name that goes on at `offset`.
fn name_end(text: &str, mut offset: usize) -> usize {
    loop {
        offset = match text.as_bytes()[offset..] {
            [b'\\', ..] => escape_end(text, offset),
            [b'#', b'{', ..] => offset + 2,
            []
            | [b'.' | b'#' | b':' | b'&' | b'*' | b',' | b'(' | b')' | b'[' | b'"' | b'\'', ..] => {
                return offset;
            }
            [byte, ..] if byte.is_ascii_whitespace() || is_combinator(byte) => return offset,
            _ => offset + 1,
        };
    }
}
