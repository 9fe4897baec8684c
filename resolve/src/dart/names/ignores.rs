//! What the analyzer is told to pass over: `// ignore:`, `// ignore_for_file:` and `analyzer: errors:`.

use rustc_hash::FxHashSet;
use tercet_syntax::{ColumnUnit, Diagnostic, Language, LineIndex, Severity, TextRange, TextSize};

use super::finding::Finding;
use crate::dart::conventions::analyzer::analysis;
use crate::dart::options::syntax_options;
use crate::dart::pubspec::PUBSPEC;
use crate::project::{Project, Unit, comments_in};

/// The findings in `text` that are not ignored, each with the severity that is set for it.
pub(super) fn unignored(
    project: &Project,
    unit: &Unit,
    text: &str,
    findings: &[Finding],
) -> Vec<Diagnostic> {
    let named: Vec<_> = findings.iter().map(|it| (&it.diagnostic, it.analyzer_names)).collect();
    unignored_as("type=warning", project, unit, text, &named)
}

/// The same for diagnostics with their analyzer's names. A comment with `sort` ignores all that are warnings.
pub(crate) fn unignored_as(
    sort: &str,
    project: &Project,
    unit: &Unit,
    text: &str,
    findings: &[(&Diagnostic, &str)],
) -> Vec<Diagnostic> {
    if findings.is_empty() {
        return Vec::new();
    }
    let lines = LineIndex::new(text);
    let line_of = |offset: TextSize| lines.line_column(offset, ColumnUnit::Utf8).line;
    // Each name, with its line unless it is for the whole file.
    let mut ignored = FxHashSet::default();
    let comments = match (text.contains("ignore"), unit.path.ends_with(PUBSPEC)) {
        (true, true) => yaml_comments(text),
        (true, false) => comments_in(text, Language::Dart, &syntax_options(project, unit)),
        (false, _) => Vec::new(),
    };
    for comment in comments {
        let body = text[comment]
            .strip_prefix("//")
            .or(text[comment].strip_prefix('#'))
            .unwrap_or_default()
            .trim_start_matches('/')
            .trim_start();
        let (line, names) = match body.split_once(':') {
            Some(("ignore_for_file", names)) => (None, names),
            Some(("ignore", names)) => {
                let before =
                    text[..comment.start().into()].trim_end_matches([' ', '\t', '\u{feff}']);
                let is_alone = before.is_empty() || before.ends_with(['\n', '\r']);
                (Some(line_of(comment.start()) + u32::from(is_alone)), names)
            }
            _ => continue,
        };
        // A reason may follow the last name.
        let names = names.split(',').map(|it| {
            it.replace(" = ", "=").split_whitespace().next().unwrap_or_default().to_lowercase()
        });
        ignored.extend(names.map(|name| (line, name)));
    }
    let options = unit.follows_conventions().then(|| analysis(project, unit.directory()));
    let keep = |&(diagnostic, names): &(&Diagnostic, &str)| {
        let (mut diagnostic, names) = (diagnostic.clone(), || names.split_whitespace());
        let line = line_of(diagnostic.range.start());
        let sort = (!diagnostic.is_error()).then_some(sort);
        let is_ignored = |name: &str| {
            [None, Some(line)].into_iter().any(|line| ignored.contains(&(line, name.to_owned())))
        };
        if !ignored.is_empty() && names().chain(sort).any(is_ignored) {
            return None;
        }
        match names().find_map(|name| options.as_ref()?.severities.get(name)).map(String::as_str) {
            Some("ignore" | "false") => return None,
            Some("error") => diagnostic.severity = Severity::Error,
            Some("warning" | "info") => diagnostic.severity = Severity::Warning,
            _ => {}
        }
        Some(diagnostic)
    };
    findings.iter().filter_map(keep).collect()
}

/// The end of each line from its last `#`. One within a string does no harm, unless it reads `# ignore:`.
fn yaml_comments(text: &str) -> Vec<TextRange> {
    let mut end = TextSize::default();
    let comment = |line: &str| {
        end += TextSize::of(line);
        let (start, content) = (end - TextSize::of(line), line.trim_end());
        let mark = TextSize::of(&content[..content.rfind('#')?]);
        Some(TextRange::new(start + mark, start + TextSize::of(content)))
    };
    text.split_inclusive('\n').filter_map(comment).collect()
}
