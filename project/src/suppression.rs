//! The comments `tercet-ignore CODE` and `tercet-ignore-file CODE`. With no code, one is for all.

use tercet_syntax::{ColumnUnit, Diagnostic, LineIndex, TextRange, TextSize};

/// A text without this has no such comment, and need not be lexed.
pub const MARK: &str = "tercet-ignore";

struct Suppression<'t> {
    /// With `None`, the whole file.
    line: Option<u32>,
    codes: Vec<&'t str>,
}

/// Drops the `diagnostics` that one of the `comments`, which are in order, suppresses.
pub fn apply(text: &str, comments: &[TextRange], diagnostics: &mut Vec<Diagnostic>) {
    let lines = LineIndex::new(text);
    let line_of = |offset: TextSize| lines.line_column(offset, ColumnUnit::Utf8).line;
    let starts_line = |comment: TextRange| {
        let before = &text[..usize::from(comment.start())];
        before
            .trim_end_matches([' ', '\t', '\u{feff}'])
            .chars()
            .next_back()
            .is_none_or(|it| matches!(it, '\n' | '\r'))
    };
    let mut suppressions = Vec::new();
    // Where the comment after this one starts, and the line that it is for.
    let mut next = None;
    for &comment in comments.iter().rev() {
        let following = line_of(comment.end()) + 1;
        let line = match next {
            _ if !starts_line(comment) => following - 1,
            Some((start, line)) if start == following => line,
            _ => following,
        };
        next = starts_line(comment).then(|| (line_of(comment.start()), line));
        suppressions.extend(Suppression::read(&text[comment], line));
    }
    suppressions.sort_by_key(|suppression| suppression.line);
    diagnostics.retain(|found| {
        let on = |line| {
            suppressions[suppressions.partition_point(|it| it.line < line)..]
                .iter()
                .take_while(move |it| it.line == line)
        };
        let mut bearing = on(None).chain(on(Some(line_of(found.range.start()))));
        !bearing.any(|it| it.codes.is_empty() || it.codes.contains(&found.code.name()))
    });
}

impl<'t> Suppression<'t> {
    /// What follows the codes, such as a reason, is passed over.
    fn read(comment: &'t str, line: u32) -> Option<Self> {
        let body = comment.trim_start_matches(['/', '*']).trim_end_matches("*/");
        let mut words =
            body.split([' ', '\t', '\r', '\n', ',', ':']).filter(|word| !word.is_empty());
        let line = match words.next()?.strip_prefix(MARK)? {
            "" => Some(line),
            "-file" => None,
            _ => return None,
        };
        Some(Suppression { line, codes: words.take_while(|word| word.contains('/')).collect() })
    }
}
