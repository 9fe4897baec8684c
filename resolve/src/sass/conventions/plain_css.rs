//! CSS that Sass never loads, on unless `css-rules` is set. Only what is not CSS is an error in it: any
//! balanced tokens may stand in a value, in a function and in an unknown at-rule.
//!
//! Those are blanked, with every offset kept, and Sass's parser judges what is left:
//!
//! ```text
//! @theme { --a-*: 1 }  b:is() { top: theme(x.6) }
//!                      b:n    { top:n           }
//! ```

use std::ops::Range;

use tercet_syntax::codes::SASS_PLAIN_CSS;
use tercet_syntax::{Diagnostic, Language, Options};

/// The at-rules whose blocks hold rules or declarations.
const CSS_RULES: [&str; 9] = [
    "media",
    "supports",
    "layer",
    "container",
    "font-face",
    "keyframes",
    "page",
    "scope",
    "starting-style",
];

const SASS_RULES: [&str; 16] = [
    "use", "forward", "mixin", "include", "content", "return", "extend", "if", "else", "each",
    "for", "while", "debug", "warn", "error", "at-root",
];

/// Those of the `strict` diagnostics that name a Sass feature where CSS has no such freedom, unless `has_plugins`
/// to give it meaning, and what is not CSS at all.
pub(in crate::sass) fn lenient(
    text: &str,
    options: &Options,
    strict: &[Diagnostic],
    has_plugins: bool,
) -> Vec<Diagnostic> {
    let mut mask =
        Mask { text: text.as_bytes(), masked: text.into(), free: Vec::new(), has_plugins };
    mask.statements();
    let Mask { masked, mut free, .. } = mask;
    free.sort_by_key(|range| range.start);
    let is_free = |offset: usize| {
        free[..free.partition_point(|it| it.start <= offset)]
            .last()
            .is_some_and(|it| it.contains(&offset))
    };
    let is_named = |found: &&Diagnostic| {
        let is_sass_alone = text
            .get(Range::from(found.range))
            .is_some_and(|it| it.starts_with('$') || it.starts_with("#{"));
        found.code == SASS_PLAIN_CSS
            && !has_plugins
            && (is_sass_alone || !is_free(found.range.start().into()))
    };
    let malformed =
        tercet_syntax::check(&String::from_utf8_lossy(&masked), Language::Css, options).into_iter();
    let mut all: Vec<_> = strict
        .iter()
        .filter(is_named)
        .cloned()
        .chain(malformed.filter(|it| it.code != SASS_PLAIN_CSS))
        .collect();
    for found in &mut all {
        found.fix = None;
    }
    all.sort_by_key(|found| found.range.start());
    all
}

struct Mask<'t> {
    text: &'t [u8],
    masked: Vec<u8>,
    /// Where even what looks like Sass is CSS.
    free: Vec<Range<usize>>,
    has_plugins: bool,
}

impl Mask<'_> {
    /// It stops where brackets or quotes do not pair, and leaves the rest for the parser to refuse.
    fn statements(&mut self) -> Option<()> {
        let (mut at, mut depth) =
            (if self.text.starts_with("\u{feff}".as_bytes()) { 3 } else { 0 }, 0_usize);
        loop {
            let start = self.skip_trivia(at)?;
            let is_custom =
                self.text[start..].starts_with(b"--") && !self.text[start..].starts_with(b"---");
            let end = self.find(start, if is_custom { b";}" } else { b";{}" })?;
            at = end + 1;
            match (self.text[start], self.text.get(end)) {
                (b'@', closer) => {
                    let name_length = self.text[start + 1..end]
                        .iter()
                        .take_while(|it| it.is_ascii_alphanumeric() || **it == b'-')
                        .count();
                    let name = String::from_utf8_lossy(&self.text[start + 1..][..name_length])
                        .to_lowercase();
                    if CSS_RULES.contains(&&*name) || SASS_RULES.contains(&&*name) {
                        self.free_functions(start..end);
                        self.fill(start + 1..end);
                    } else {
                        at = if closer == Some(&b'{') { self.skip(end)? } else { end };
                        self.free.push(start..at);
                        self.blank(start..at);
                        continue;
                    }
                }
                (b'-', _) if self.text[start..].starts_with(b"---") => {
                    at = self.line_end(self.line_end(start) + 1).min(at)
                }
                (_, Some(b'{')) if self.has_plugins => self.fill(start..end),
                (_, Some(b'{')) => self.selector(start..end),
                _ if depth == 0 && self.has_plugins && self.text[start..end].contains(&b':') => {
                    self.blank(start..end)
                }
                _ => self.declaration(start..end),
            }
            depth = match self.text.get(end) {
                Some(b'{') => depth + 1,
                Some(b'}') => depth.checked_sub(1)?,
                _ => depth,
            };
        }
    }

    /// A pseudo-class takes any arguments, and Vue has the combinators `/deep/` and `>>>`.
    fn selector(&mut self, range: Range<usize>) {
        for arguments in self.free_functions(range.clone()) {
            self.fill(arguments);
        }
        for combinator in [&b"/deep/"[..], b">>>"] {
            for at in memchr::memmem::find_iter(&self.text[range.clone()], combinator) {
                self.fill(range.start + at..range.start + at + combinator.len());
            }
        }
    }

    /// A browser passes over a declaration whose name it does not know, which old hacks rely on.
    fn declaration(&mut self, range: Range<usize>) {
        let Some(colon) = self.text[range.clone()]
            .iter()
            .position(|&byte| byte == b':')
            .map(|it| range.start + it)
        else {
            return;
        };
        self.free_functions(colon..range.end);
        if !self.text[range.start..colon].trim_ascii().iter().any(u8::is_ascii_whitespace) {
            self.blank(range);
        }
    }

    /// Notes the brackets within `range` as free, and gives them.
    fn free_functions(&mut self, range: Range<usize>) -> Vec<Range<usize>> {
        let (mut at, mut found) = (range.start, Vec::new());
        while at < range.end
            && let Some(next) = self.skip(at)
        {
            found.extend((self.text[at] == b'(').then_some(at..next));
            at = next;
        }
        self.free.extend(found.clone());
        found
    }

    fn blank(&mut self, range: Range<usize>) {
        self.masked[range]
            .iter_mut()
            .filter(|byte| !matches!(byte, b'\n' | b'\r'))
            .for_each(|byte| *byte = b' ');
    }

    /// Puts a name in place of `range`.
    fn fill(&mut self, range: Range<usize>) {
        self.blank(range.clone());
        self.masked[range].iter_mut().take(1).for_each(|first| *first = b'n');
    }

    fn line_end(&self, from: usize) -> usize {
        let rest = self.text.get(from..).unwrap_or_default();
        memchr::memchr2(b'\n', b'\r', rest).map_or(self.text.len(), |length| from + length)
    }

    /// Where the next statement starts. A `//` comment is blanked: it is Sass's, and named as such.
    fn skip_trivia(&mut self, mut at: usize) -> Option<usize> {
        loop {
            at = match self.text.get(at..)? {
                [b'/', b'*', ..] => self.skip(at)?,
                [b'/', b'/', ..] => {
                    self.blank(at..self.line_end(at));
                    self.line_end(at)
                }
                [byte, ..] if byte.is_ascii_whitespace() => at + 1,
                [] => return None,
                _ => return Some(at),
            }
        }
    }

    /// The first of the `stops` from `at` on that is in no bracket, string or comment, or the text's end.
    fn find(&self, mut at: usize, stops: &[u8]) -> Option<usize> {
        while self.text.get(at).is_some_and(|byte| !stops.contains(byte)) {
            at = self.skip(at + usize::from(self.text[at..].starts_with(b"#{")))?;
        }
        Some(at)
    }

    /// The end of the character, string, comment or pair of brackets at `at`; `None` if it has none.
    fn skip(&self, mut at: usize) -> Option<usize> {
        let mut closers = Vec::new();
        loop {
            let rest = self.text.get(at..)?;
            at += match *rest {
                [b'\\', _, ..] => 2,
                [b'/', b'*', ..] => memchr::memmem::find(&rest[2..], b"*/")? + 4,
                [quote @ (b'"' | b'\''), ..] => quoted_length(rest, quote)?,
                [b'(', ..]
                    if self.text[..at].ends_with(b"url")
                        && !rest[1..].trim_ascii_start().starts_with(b"\"")
                        && !rest[1..].trim_ascii_start().starts_with(b"'") =>
                {
                    memchr::memchr(b')', rest)? + 1
                }
                [opener @ (b'(' | b'[' | b'{'), ..] => {
                    closers.push(if opener == b'(' { b')' } else { opener + 2 });
                    1
                }
                [closer @ (b')' | b']' | b'}'), ..] => {
                    closers.pop().filter(|&wanted| wanted == closer).map(|_| 1)?
                }
                [_, ..] => 1,
                [] => return None,
            };
            if closers.is_empty() {
                return Some(at);
            }
        }
    }
}

fn quoted_length(text: &[u8], quote: u8) -> Option<usize> {
    let mut length = 1;
    loop {
        length += match text.get(length..)? {
            [b'\\', b'\r', b'\n', ..] => 3,
            [b'\\', ..] => 2,
            [b'\n' | b'\r', ..] | [] => return None,
            [byte, ..] if *byte == quote => return Some(length + 1),
            _ => 1,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn codes(text: &str, has_plugins: bool) -> Vec<&'static str> {
        let strict = tercet_syntax::check(text, Language::Css, &Options::default());
        lenient(text, &Options::default(), &strict, has_plugins)
            .iter()
            .map(|found| found.code.name())
            .collect()
    }

    #[test]
    fn any_balanced_tokens_pass() {
        for text in [
            "a { top: calc(var(--a, var(--b) - 1px)); b: theme(x.6) ; *zoom: 1; c: ; é: é }",
            "@theme { --a-*: initial } @utility a-* { b: --value(--a-*, [length]) } @tailwind base;",
            "a:where() /deep/ b, :nth-child(foo) { @apply a/2 !b; --c: { d } }",
            "@media screen(md) and (--a), \\0screen { a { b: url(it's;) } } @import 'a' source(none);",
        ] {
            assert_eq!(codes(text, false), [] as [&str; 0], "{text}");
        }
    }

    #[test]
    fn sass_features_are_named_unless_plugins_may_give_them_meaning() {
        for text in [
            "a { b: f($c) }",
            "a { @mixin b { c: d } }",
            "// a\nb {}",
            "a { &-b { c: d } }",
            "$a: 1;",
        ] {
            assert_eq!(
                (codes(text, false), codes(text, true)),
                (vec!["sass/plain-css"], vec![]),
                "{text}"
            );
        }
    }

    #[test]
    fn what_is_not_css_fails_everywhere() {
        for text in [
            "a { b: c",
            "a { b: (c; }",
            "a { b: 'c\n}",
            "a { b c; }",
            "a {} }",
            "@x { a {",
            "/* a",
            "a",
        ] {
            assert!(!codes(text, false).is_empty() && !codes(text, true).is_empty(), "{text}");
        }
    }
}
