//! A string literal as it is written.

use super::prelude::*;

/// A string in one pair of quotes, with or without interpolations.
pub(super) struct Quoted<'a> {
    pub(super) range: TextRange,
    pub(super) quote: char,
    pub(super) is_raw: bool,
    pub(super) is_multiline: bool,
    /// The stretches between its quotes and interpolations, with their escapes.
    pub(super) texts: Vec<(TextRange, &'a str)>,
}

impl<'a> Quoted<'a> {
    pub(super) fn of(node: &SyntaxNode, cx: &Context<'a>) -> Option<Self> {
        let range = node.code_range();
        let written = cx.text_of(range);
        let (is_raw, unmarked) = (written.starts_with('r'), written.trim_start_matches('r'));
        let quote = unmarked.chars().next()?;
        let is_multiline = unmarked.starts_with("\"\"\"") || unmarked.starts_with("\'\'\'");
        let mut quoted = Quoted { range, quote, is_raw, is_multiline, texts: Vec::new() };
        let with_text = |range| (range, cx.text_of(range));
        quoted.texts = match node.kind() {
            STRING_LITERAL => {
                let [open, close] = quoted.quotes();
                vec![with_text(TextRange::new(open.end(), close.start()))]
            }
            _ => {
                let texts = node.children_with_tokens().filter(|it| it.kind() == STRING_TEXT);
                texts.map(|it| with_text(it.text_range())).collect()
            }
        };
        Some(quoted)
    }

    /// The opening quotes, less any `r`, and the closing ones.
    pub(super) fn quotes(&self) -> [TextRange; 2] {
        let length = if self.is_multiline { 3 } else { 1 };
        let close = usize::from(self.range.len()) - length;
        [usize::from(self.is_raw), close].map(|index| range_at(self.range.start(), index, length))
    }

    pub(super) fn other_quote(&self) -> char {
        if self.quote == '"' { '\'' } else { '"' }
    }

    /// Whether its value has an ASCII `character`, written plainly or by its number, as `'` is in `\x27`.
    pub(super) fn contains(&self, character: char) -> bool {
        let has_by_number = |text: &str| {
            let mut numbers =
                escapes_in(text).filter_map(|(index, _)| escaped_number(&text[index..]));
            !self.is_raw
                && text.contains('\\')
                && numbers.any(|number| number == u32::from(character))
        };
        self.texts.iter().any(|(_, text)| text.contains(character) || has_by_number(text))
    }

    /// The first line of a multiline string if it is blank, since Dart leaves it out of the value.
    pub(super) fn dropped_line(&self) -> Option<TextRange> {
        let &(range, text) = self.texts.first().filter(|_| self.is_multiline)?;
        let length = text.find(['\n', '\r']).filter(|_| range.start() == self.quotes()[0].end())?;
        let is_blank = text[..length].trim_matches([' ', '\t', '\\']).is_empty();
        (is_blank && !text[..length].contains("\\\\")).then(|| range_at(range.start(), 0, length))
    }

    /// The backslash of each escape, with the character after it.
    pub(super) fn escapes(&self) -> Vec<(TextRange, char)> {
        let texts = self.texts.iter().filter(|(_, text)| !self.is_raw && text.contains('\\'));
        let escapes = texts.flat_map(|&(range, text)| {
            escapes_in(text).map(move |(index, it)| (range_at(range.start(), index, 1), it))
        });
        escapes.collect()
    }

    /// The edits that give it the other quotes, which it must not contain.
    pub(super) fn requoting(&self) -> Vec<TextEdit> {
        let other = |old: TextRange| {
            TextEdit::replace(old, self.other_quote().to_string().repeat(old.len().into()))
        };
        let needless = self.escapes().into_iter().filter(|&(_, it)| it == self.quote);
        needless
            .map(|(backslash, _)| TextEdit::delete(backslash))
            .chain(self.quotes().map(other))
            .collect()
    }
}

/// The index of each escape's backslash, with the character after it.
fn escapes_in(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut characters = text.char_indices();
    std::iter::from_fn(move || {
        let (index, _) = characters.find(|&(_, it)| it == '\\')?;
        Some((index, characters.next()?.1))
    })
}

/// The number of the `\x27`, `\u0027` or `\u{27}` that `text` starts with.
fn escaped_number(text: &str) -> Option<u32> {
    let digits = match text.as_bytes() {
        [_, b'x', ..] => text.get(2..4),
        [_, b'u', b'{', ..] => text[3..].split('}').next(),
        [_, b'u', ..] => text.get(2..6),
        _ => None,
    };
    u32::from_str_radix(digits?, 16).ok()
}
