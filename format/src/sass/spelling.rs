//! The spelling of numbers, strings and names, which is all that changes within a token.

/// The units whose letter case is corrected.
#[rustfmt::skip]
const UNITS: &[&str] = &[
    "px", "em", "rem", "s", "ms", "deg", "vh", "vw", "fr", "ex", "rex", "cap", "rcap", "ch", "rch",
    "ic", "ric", "lh", "rlh", "vi", "vb", "vmin", "vmax", "svw", "svh", "svi", "svb", "svmin",
    "svmax", "lvw", "lvh", "lvi", "lvb", "lvmin", "lvmax", "dvw", "dvh", "dvi", "dvb", "dvmin",
    "dvmax", "cqw", "cqh", "cqi", "cqb", "cqmin", "cqmax", "cm", "mm", "Q", "in", "pt", "pc", "grad",
    "rad", "turn", "Hz", "kHz", "dpi", "dpcm", "dppx", "x",
];

fn known_unit(unit: &str) -> Option<&'static str> {
    UNITS.iter().copied().find(|known| known.eq_ignore_ascii_case(unit))
}

/// A number as it is written, in its parts: `-01.50E+03px`.
#[derive(Clone, Copy)]
pub(super) struct Number<'t> {
    sign: &'t str,
    whole: &'t str,
    fraction: &'t str,
    /// With its sign, and without the `e`.
    exponent: &'t str,
    /// All the text after the number.
    pub(super) unit: &'t str,
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

fn split_sign(text: &str) -> (&str, &str) {
    text.split_at(usize::from(text.starts_with(['+', '-'])))
}

impl<'t> Number<'t> {
    /// The number that starts `text`, if one does.
    pub(super) fn at_start_of(text: &'t str) -> Option<Self> {
        let (sign, rest) = split_sign(text);
        let (whole, rest) = split_digits(rest);
        let (fraction, rest) = match rest.strip_prefix('.').map(split_digits) {
            Some((digits, after)) if !digits.is_empty() => (digits, after),
            _ => ("", rest),
        };
        let (exponent, unit) = match rest.strip_prefix(['e', 'E']) {
            Some(after) => match split_digits(split_sign(after).1) {
                ("", _) => ("", rest),
                (_, unit) => (&after[..after.len() - unit.len()], unit),
            },
            None => ("", rest),
        };
        (whole.len() + fraction.len() > 0).then_some(Number {
            sign,
            whole,
            fraction,
            exponent,
            unit,
        })
    }

    /// Whether the unit could be read as more of the number once that is shorter: `1.0.2`, `1e0e3`.
    pub(super) fn runs_on(self) -> bool {
        matches!(self.unit.as_bytes(), [b'.' | b'e' | b'E', b'0'..=b'9' | b'+' | b'-', ..])
    }

    /// `.50PX` is `0.5px`, `1.0` is `1`, and `1E+03` is `1e3`.
    pub(super) fn push_to(self, output: &mut String) {
        output.push_str(self.sign);
        output.push_str(if self.whole.is_empty() { "0" } else { self.whole });
        let fraction = self.fraction.trim_end_matches('0');
        if !fraction.is_empty() {
            output.extend([".", fraction]);
        }
        let (sign, digits) = split_sign(self.exponent);
        let digits = digits.trim_start_matches('0');
        if !digits.is_empty() {
            output.extend(["e", sign.trim_start_matches('+'), digits]);
        }
        output.push_str(known_unit(self.unit).unwrap_or(self.unit));
    }
}

/// Copies `text`, which has no string or comment, and respells each number in it that is no part
/// of a name and has a known unit or none. The `n` of `2n` counts as a unit.
pub(super) fn push_with_numbers(output: &mut String, mut text: &str) {
    let is_name = |c: char| c.is_alphanumeric() || "_-.#\\".contains(c);
    while let Some(first) = text.chars().next() {
        let number = Number::at_start_of(text).filter(|number| number.sign.is_empty());
        let length = match number {
            Some(number) => {
                let rest = number.unit.trim_start_matches(|c: char| c.is_ascii_alphabetic());
                let unit = &number.unit[..number.unit.len() - rest.len()];
                let unit = if unit == "N" { "n" } else { unit };

                let is_known = matches!(unit, "" | "n") || known_unit(unit).is_some();
                if is_known && !rest.starts_with(|c: char| c == '.' || c.is_ascii_digit()) {
                    Number { unit, ..number }.push_to(output);
                    text = rest;
                    continue;
                }
                text.len() - rest.trim_start_matches(is_name).len()
            }
            None if first == '}' || first != '-' && is_name(first) => {
                text.len() - text[first.len_utf8()..].trim_start_matches(is_name).len()
            }
            None => first.len_utf8(),
        };
        output.push_str(&text[..length]);
        text = &text[length..];
    }
}

/// Copies a string in the preferred quotes, unless the other kind needs fewer escapes.
///
/// A quote of the string's own kind in an interpolation changes with it: `'#{f('a')}'` is
/// `"#{f("a")}"`. A string whose interpolations hold the other kind is left as it is.
pub(super) fn push_string(output: &mut String, string: &str, prefers_single: bool) {
    let (preferred, other) = if prefers_single { ('\'', '"') } else { ('"', '\'') };
    let content = &string[1..string.len() - 1];
    let count = |quote: char| content.bytes().filter(|&byte| char::from(byte) == quote).count();
    if has_quote_in_interpolation(content) {
        let keeps_quotes = count(preferred) > 0 || content.contains('\\') && count(other) > 0;
        return match string.starts_with(preferred) || keeps_quotes {
            true => output.push_str(string),
            false => output.push_str(&string.replace(other, preferred.encode_utf8(&mut [0; 4]))),
        };
    }
    let quote = if count(preferred) > count(other) { other } else { preferred };
    if string.starts_with(quote) {
        return output.push_str(string);
    }
    output.push(quote);
    let mut characters = content.chars();
    while let Some(character) = characters.next() {
        match (character == '\\').then(|| characters.next()).flatten() {
            Some(escaped) if string.starts_with(escaped) => output.push(escaped),
            Some(escaped) => output.extend(['\\', escaped]),
            None if character == quote => output.extend(['\\', quote]),
            None => output.push(character),
        }
    }
    output.push(quote);
}

fn has_quote_in_interpolation(content: &str) -> bool {
    let mut interpolations = content.split("#{").skip(1);
    interpolations.any(|code| code.split('}').next().is_some_and(|code| code.contains(['"', '\''])))
}

/// Copies the name of a property, an at-rule, a pseudo-class or a media feature in lower case,
/// unless it may be a name of the author's, in which case matters: `--Gap`, `$Gap`, `#{$Side}`.
pub(super) fn push_name(output: &mut String, name: &str) {
    let start = output.len();
    output.push_str(name);
    if !name.bytes().any(|byte| byte.is_ascii_uppercase()) {
        return;
    }
    let is_authors = name.contains(['$', '@', '#', '"', '\''])
        || ["%", "--", ":--"].iter().any(|prefix| name.starts_with(prefix))
        || name.contains("/*")
        || name.contains('(') && name.contains(')');
    if !is_authors {
        output[start..].make_ascii_lowercase();
    }
}

/// Copies a word of a value. A hex colour and a keyword that every property takes are in lower case.
pub(super) fn push_word(output: &mut String, word: &str) {
    let start = output.len();
    output.push_str(word);
    let is_caseless = match word.strip_prefix('#') {
        Some(digits) => {
            matches!(digits.len(), 3 | 4 | 6 | 8) && digits.bytes().all(|it| it.is_ascii_hexdigit())
        }
        None => {
            ["inherit", "initial", "revert", "unset"].iter().any(|it| it.eq_ignore_ascii_case(word))
        }
    };
    if is_caseless {
        output[start..].make_ascii_lowercase();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spelled(push: impl Fn(&mut String)) -> String {
        let mut output = String::new();
        push(&mut output);
        output
    }

    #[test]
    fn a_number_loses_idle_zeros_and_gains_a_leading_one() {
        for (number, expected) in [
            (".50PX", "0.5px"),
            ("-.0", "-0"),
            ("+1.0E+03hz", "+1e3Hz"),
            ("1e-07", "1e-7"),
            ("2e00q", "2Q"),
            ("010.0", "010"),
            ("1Em", "1em"),
            ("1.0Foo", "1Foo"),
            ("50...", "50..."),
        ] {
            assert_eq!(spelled(|it| Number::at_start_of(number).unwrap().push_to(it)), expected);
        }
        assert!(Number::at_start_of("-.e3").is_none());
    }

    #[test]
    fn a_number_within_a_name_is_not_respelled() {
        let text = "(.5EM+a1.0) -2.0N #0E0 $b-1.50 1.0foo #{$c}.50";
        let expected = "(0.5em+a1.0) -2n #0E0 $b-1.50 1.0foo #{$c}.50";
        assert_eq!(spelled(|it| push_with_numbers(it, text)), expected);
    }

    #[test]
    fn a_string_takes_the_quotes_that_need_fewer_escapes() {
        for (string, double, single) in [
            (r"'a\b'", r#""a\b""#, r"'a\b'"),
            (r"'it\'s'", r#""it's""#, r#""it's""#),
            (r#""\"a\"""#, r#"'"a"'"#, r#"'"a"'"#),
            (r#"'"\''"#, r#""\"'""#, r#"'"\''"#),
            (r"'\\'", r#""\\""#, r"'\\'"),
            ("'#{f('a')}'", r##""#{f("a")}""##, "'#{f('a')}'"),
            (r#"'#{f("a")}'"#, r#"'#{f("a")}'"#, r#"'#{f("a")}'"#),
        ] {
            assert_eq!(spelled(|it| push_string(it, string, false)), double);
            assert_eq!(spelled(|it| push_string(it, string, true)), single);
        }
    }
}
