//! Making new text indent and end its lines as the text around it does.

use rowan::SyntaxToken;

use super::trivia::{self, any_kind};
use crate::{AnyKind, Grammar, Kind, Language, Options};

/// The layout of the line that a token is on.
pub(super) struct LineStyle {
    language: Language,
    line_end: &'static str,
    pub(super) indentation: String,
}

impl LineStyle {
    pub(super) fn at<G: Grammar>(token: &SyntaxToken<G>) -> Self {
        let ends_line = |token: &SyntaxToken<G>| trivia::line_ends(token) > 0;
        let above = trivia::tokens_before(token).find(ends_line);
        let indentation = above.as_ref().and_then(|space| space.text().rsplit(['\n', '\r']).next());
        let nearby = above.clone().or_else(|| trivia::tokens_after(token).find(ends_line));
        let is_used = |end: &&str| nearby.as_ref().is_some_and(|space| space.text().contains(end));
        LineStyle {
            language: match any_kind::<G>(token.kind()) {
                AnyKind::Dart(_) => Language::Dart,
                AnyKind::Sass(_) => Language::Scss,
                AnyKind::Cue(_) => Language::Cue,
            },
            line_end: ["\r\n", "\r"].into_iter().find(is_used).unwrap_or("\n"),
            indentation: indentation.unwrap_or_default().to_owned(),
        }
    }

    /// What starts another line like this one.
    pub(super) fn line_break(&self) -> String {
        [self.line_end, &self.indentation].concat()
    }

    /// `text` with its later lines indented to stand on this line, unless they already are.
    pub(super) fn fit(&self, text: &str) -> String {
        let lines = self.split(text);
        // At this depth itself, only a closing bracket tells indented text from a nested line.
        let is_indented = |line: &&str| {
            let rest = line.strip_prefix(&self.indentation);
            line.trim().is_empty()
                || rest.is_some_and(|it| it.starts_with([' ', '\t', '}', ']', ')']))
        };
        self.join(&lines, if lines[1..].iter().all(is_indented) { &self.indentation } else { "" })
    }

    /// `text`, which stood on a line with the indentation `from`, made to stand on this line.
    pub(super) fn shift(&self, text: &str, from: &str) -> String {
        self.join(&self.split(text), from)
    }

    fn join(&self, lines: &[&str], from: &str) -> String {
        let mut text = lines[0].to_owned();
        for (index, line) in lines.iter().enumerate().skip(1) {
            text += self.line_end;
            if !line.trim().is_empty() || index + 1 == lines.len() {
                text += &self.indentation;
                text += line.strip_prefix(from).unwrap_or(line);
            }
        }
        text
    }

    /// At least one line. A line end within a string is part of its value, and parts no lines.
    fn split<'t>(&self, text: &'t str) -> Vec<&'t str> {
        if !text.contains('\n') {
            return vec![text];
        }
        let (mut lines, mut start) = (Vec::new(), 0);
        for (kind, range) in crate::tokenize(text, self.language, &Options::default()) {
            // CUE takes the indentation of the closing quotes off each line again.
            let is_layout = kind.is_trivia() || self.language == Language::Cue;
            for (at, _) in text[range].match_indices('\n').filter(|_| is_layout) {
                let end = usize::from(range.start()) + at;
                lines.push(text[start..end].strip_suffix('\r').unwrap_or(&text[start..end]));
                start = end + 1;
            }
        }
        lines.push(&text[start..]);
        lines
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn style(language: Language) -> LineStyle {
        LineStyle { language, line_end: "\n", indentation: "  ".to_owned() }
    }

    #[test]
    fn text_is_indented_once() {
        let style = style(Language::Dart);
        assert_eq!(style.fit("f(\n  a,\n\n)"), "f(\n    a,\n\n  )");
        assert_eq!(style.fit("f(\n    a,\n  )"), "f(\n    a,\n  )");
        assert_eq!(style.shift("f(\n\t\ta,\n\t)", "\t"), "f(\n  \ta,\n  )");
    }

    #[test]
    fn a_multiline_string_keeps_its_value() {
        assert_eq!(style(Language::Dart).fit("'''\na'''"), "'''\na'''");
        assert_eq!(style(Language::Cue).fit("'''\na\n'''"), "'''\n  a\n  '''");
    }
}
