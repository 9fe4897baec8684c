//! Names the usual causes of a syntax error in text that has been pasted, or written for a more lenient reader.

use super::format::Format;
use super::tree::Refusal;
use crate::codes;

/// Adds the likely cause to the message, if `text` shows one near the error.
pub(super) fn explain(mut refusal: Box<Refusal>, format: Format, text: &str) -> Box<Refusal> {
    let diagnostic = &mut refusal.diagnostic;
    if diagnostic.code == codes::INVALID_DATA
        && let Some((before, after)) = text.split_at_checked(diagnostic.range.start().into())
        && let Some(cause) = likely_cause(format, before, after)
    {
        diagnostic.message += &format!(" ({cause})");
    }
    refusal
}

/// The error lies between `before` and `after`.
fn likely_cause(format: Format, before: &str, after: &str) -> Option<&'static str> {
    let mut lines_before = before.rsplit('\n');
    let (line_start, line_above) = (lines_before.next()?, lines_before.next().unwrap_or(""));
    let line = [line_start, after.lines().next().unwrap_or("")].concat();
    let at = |starts: &[&str]| starts.iter().any(|start| after.starts_with(start));
    // In YAML, `a:` and a no-break space start a string, so the error comes in the next line.
    let has_false_space = |line: &str| {
        line.contains(":\u{a0}") || line.trim_start_matches([' ', '-']).starts_with('\u{a0}')
    };
    let is_json = matches!(format, Format::Json | Format::JsonLines);
    Some(match format {
        _ if line.trim_start_matches('\u{feff}').starts_with("```") => "remove this Markdown fence",
        _ if at(&["\u{a0}"]) || line_start.ends_with('\u{a0}') => {
            "a no-break space, U+00A0, is no space here"
        }
        Format::Yaml if has_false_space(&line) || has_false_space(line_above) => {
            "this line or the one above has a no-break space, U+00A0, in place of a space"
        }
        _ if !is_json => return None,
        _ if at(&["//", "/*", "#"]) => "JSON has no comments",
        _ if at(&["NaN", "Infinity"]) => "JSON has no NaN and no infinity",
        _ if at(&["]", "}"]) && before.trim_end().ends_with(',') => {
            "JSON allows no comma after the last item"
        }
        Format::Json if at(&["{"]) && before.trim_end().ends_with('}') && line_start.is_empty() => {
            "for several values, name the file `.jsonl` or put `jsonl:` before it"
        }
        _ => return None,
    })
}
