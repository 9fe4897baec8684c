//! The `[names]` in doc comments.

use tercet_syntax::dart::SyntaxKind::IDENT;
use tercet_syntax::{TextRange, TextSize};

use super::cursor::{Node, Token};
use super::model::Role;
use super::walker::Walker;

impl<'t> Walker<'t> {
    /// Takes the doc comments of a declaration.
    pub(super) fn docs(&mut self, node: Node<'t>) {
        let mut is_fenced = false;
        for comment in node.doc_comments() {
            let mut start = comment.range.start();
            for line in comment.text.split_inclusive('\n') {
                is_fenced ^= line.trim_start_matches([' ', '\t', '/', '*']).starts_with("```");
                if !is_fenced {
                    self.doc_line(line, start);
                }
                start += TextSize::of(line);
            }
        }
    }

    fn doc_line(&mut self, line: &'t str, start: TextSize) {
        let (mut is_code, mut end) = (false, 0);
        for at in memchr::memchr2_iter(b'`', b'[', line.as_bytes()) {
            if line.as_bytes()[at] == b'`' {
                // A backtick with no partner is only text.
                is_code = !is_code && line[at + 1..].contains('`');
            } else if !is_code && at >= end {
                let rest = &line[at + 1..];
                let Some(length) = rest.find([']', '[']).filter(|&it| rest[it..].starts_with(']'))
                else {
                    continue;
                };
                end = at + length + 2;
                let is_definition = line[end..].starts_with(':')
                    && line[..at].trim_matches([' ', '/', '*']).is_empty()
                    && line[end..].contains('/');
                if !line[end..].starts_with('(') && !is_definition {
                    self.doc_reference(&rest[..length], start + TextSize::of(&line[..=at]));
                }
            }
        }
    }

    /// `text` is what stands between the brackets: `a.b`, `new A`, `f()`, `List<int>`, or no name at all.
    fn doc_reference(&mut self, text: &'t str, start: TextSize) {
        let path = text.strip_prefix("new ").unwrap_or(text);
        let mut start = start + TextSize::of(text) - TextSize::of(path);
        let length =
            path.find(|it: char| !it.is_ascii_alphanumeric() && !matches!(it, '_' | '$' | '.'));
        let (path, rest) = path.split_at(length.unwrap_or(path.len()));
        if !(rest.is_empty()
            || rest.starts_with(['(', '<', '?'])
            || path.ends_with('.')
            || path.ends_with("operator"))
        {
            return;
        }
        let is_name =
            |word: &&str| word.starts_with(|it: char| !it.is_ascii_digit()) && *word != "operator";
        let words = path.split('.').take_while(is_name).map(|text| {
            let range = TextRange::at(start, TextSize::of(text));
            start = range.end() + TextSize::of('.');
            Token { kind: IDENT, range, text }
        });
        self.dotted(words, Role::Doc);
    }
}
