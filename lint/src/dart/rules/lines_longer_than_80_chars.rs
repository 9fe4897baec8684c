use tercet_syntax::TextSize;

use crate::dart::prelude::*;
use crate::dart::strings::Quoted;

rule! {
    /// A line has more than 80 characters.
    ///
    /// A line is excused if it is in a multiline string, or if a string or comment on it has a `/` or `\`, as a URI does.
    ///
    /// Bad:
    /// ```dart
    /// var words = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];
    /// ```
    /// Good:
    /// ```dart
    /// var words = ['one', 'two', 'three'];
    /// ```
    RULE = "dart/lines-longer-than-80-chars", dart[SOURCE_FILE] => check;
}

const WIDTH: usize = 80;

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let mut end = TextSize::default();
    let long = |whole: &str| {
        let (start, text) = (end, whole.trim_end_matches(['\n', '\r']));
        end += TextSize::of(whole);
        require(text.len() > WIDTH)?;
        let mut units = 0;
        let (excess, _) = text.char_indices().find(|&(_, it)| {
            units += if it == '\u{feff}' { 0 } else { it.len_utf16() };
            units > WIDTH
        })?;
        let line = TextRange::at(start, TextSize::of(text));
        require(!has_excusing_comment(line, cx) && !has_excusing_string(node, line, cx))?;
        Some(RULE.warning(
            range_at(line.start(), excess, text.len() - excess),
            "this line has more than 80 characters",
        ))
    };
    cx.text().split_inclusive('\n').filter_map(long).collect()
}

fn has_excusing_comment(line: TextRange, cx: &Context) -> bool {
    let excuses = |&comment: &TextRange| {
        let text = cx.text_of(comment);
        let content = match text.strip_prefix("///").or_else(|| text.strip_prefix("//")) {
            Some(body) if body.trim_start().starts_with("ignore:") => return true,
            Some(body) => range_at(comment.start(), text.len() - body.len(), body.len()),
            None => range_at(comment.start(), "/*".len(), text.len().saturating_sub("/**/".len())),
        };
        content.intersect(line).is_some_and(|it| cx.text_of(it).contains(['/', '\\']))
    };
    let first = cx.comments().partition_point(|it| it.end() <= line.start());
    cx.comments()[first..].iter().take_while(|it| it.start() < line.end()).any(excuses)
}

fn has_excusing_string(root: &SyntaxNode, line: TextRange, cx: &Context) -> bool {
    let first = root.covering_element(range_at(line.start(), 0, 1)).into_token();
    let tokens = std::iter::successors(first, SyntaxToken::next_token)
        .take_while(|it| it.text_range().start() < line.end());
    // Only the outermost string counts.
    let string = |token: SyntaxToken| {
        token
            .parent_ancestors()
            .filter(|it| matches!(it.kind(), STRING_LITERAL | INTERPOLATED_STRING))
            .last()
    };
    let mut strings: Vec<_> = tokens.filter_map(string).collect();
    strings.dedup();
    strings.into_iter().filter_map(|it| Quoted::of(&it, cx)).any(|string| {
        let has_backslash = || {
            string.is_raw && string.contains('\\')
                || string.escapes().iter().any(|&(_, it)| it == '\\')
        };
        string.is_multiline
            || line.contains(string.range.start()) && (string.contains('/') || has_backslash())
    })
}
