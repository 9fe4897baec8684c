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

    pub(super) fn contains(&self, character: char) -> bool {
        self.texts.iter().any(|(_, text)| text.contains(character))
    }

    /// The backslash of each escape, with the character after it.
    pub(super) fn escapes(&self) -> Vec<(TextRange, char)> {
        let mut escapes = Vec::new();
        for (range, text) in
            self.texts.iter().filter(|(_, text)| !self.is_raw && text.contains('\\'))
        {
            let mut characters = text.char_indices();
            while let Some((index, _)) = characters.find(|&(_, it)| it == '\\') {
                escapes.extend(
                    characters.next().map(|(_, it)| (range_at(range.start(), index, 1), it)),
                );
            }
        }
        escapes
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
