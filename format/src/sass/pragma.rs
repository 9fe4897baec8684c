//! Pragmas: `@format` and `@noformat` in the comment that starts a file.

use super::Style;

/// The text before the first comment, the comment's lines without their stars, and the text after.
fn split(text: &str) -> (&str, Vec<&str>, &str) {
    let body = text.strip_prefix('\u{feff}').unwrap_or(text);
    let front_matter = body.strip_prefix("---").and_then(|rest| rest.split_once("\n---"));
    let body = front_matter.map_or(body, |(_, rest)| rest).trim_ascii_start();
    let before = &text[..text.len() - body.len()];
    let Some((comment, after)) = body.strip_prefix("/*").and_then(|rest| rest.split_once("*/"))
    else {
        return (before, Vec::new(), body);
    };
    let lines = comment.lines().map(|line| match line.trim_start_matches(' ').strip_prefix('*') {
        Some(rest) => rest.strip_prefix(' ').unwrap_or(rest),
        None => line,
    });
    (before, lines.collect(), after)
}

fn has_any(text: &str, pragmas: [&str; 2]) -> bool {
    split(text)
        .1
        .iter()
        .filter_map(|line| line.split_whitespace().next())
        .any(|word| pragmas.contains(&word))
}

fn asks_for_formatting(text: &str) -> bool {
    has_any(text, ["@format", "@prettier"])
}

/// Whether `style` says to leave `text` as it is, for a pragma that it has or lacks.
pub(super) fn excludes(text: &str, style: &Style) -> bool {
    style.require_pragma && !asks_for_formatting(text)
        || style.check_ignore_pragma && has_any(text, ["@noformat", "@noprettier"])
}

/// Adds `@format` to the formatted `text`, after the prose of its first comment and before any tags.
pub(super) fn insert(text: String) -> String {
    if asks_for_formatting(&text) {
        return text;
    }
    let (before, lines, after) = split(&text);
    let (tags, prose): (Vec<&str>, Vec<&str>) =
        lines.iter().partition(|line| line.trim_start().starts_with('@'));
    let prose = prose.join("\n");
    let mut lines: Vec<&str> = prose.trim().lines().collect();
    lines.extend(if lines.is_empty() { None } else { Some("") });
    lines.push("@format");
    lines.extend(tags.iter().map(|tag| tag.trim()));
    let comment = match lines[..] {
        [only] => format!("/** {only} */"),
        _ => {
            let starred =
                lines.iter().map(|line| format!(" * {line}").trim_end().to_owned() + "\n");
            format!("/**\n{} */", starred.collect::<String>())
        }
    };
    let after = after.trim_ascii_start();
    let above = if before.ends_with("---\n") { "\n" } else { "" };
    format!("{before}{above}{comment}\n{}{after}", if after.is_empty() { "" } else { "\n" })
}
