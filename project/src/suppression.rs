//! What a user has silenced: by `[severity]`, and by the comments `tercet-ignore CODE` and
//! `tercet-ignore-file CODE`. A comment with no code is for all.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use tercet_syntax::{ColumnUnit, Diagnostic, LineIndex, TextRange, TextSize};

use crate::settings::{Level, Settings};

const MARK: &str = "tercet-ignore";

/// Decides which diagnostics of one text are reported, and with what severity.
pub struct Silencer {
    settings: Arc<Settings>,
    /// `None` if no comment can be a suppression.
    comments: Option<Comments>,
}

struct Comments {
    lines: LineIndex,
    /// Sorted by line.
    suppressions: Vec<Suppression>,
}

/// A comment that silences less than it says.
pub struct IdleComment {
    /// Where the comment is.
    pub range: TextRange,
    /// Those of its codes that silence nothing. There are none if it names none.
    pub codes: Vec<String>,
    /// Whether it silences nothing at all.
    pub is_whole: bool,
}

struct Suppression {
    range: TextRange,
    /// With `None`, the whole file.
    line: Option<u32>,
    codes: Vec<String>,
}

impl Silencer {
    /// `comments` gives the ranges of the comments in `text`, in order. Most texts need no call of it.
    pub fn new(
        settings: Arc<Settings>,
        text: &str,
        comments: impl FnOnce() -> Vec<TextRange>,
    ) -> Self {
        let comments = text.contains(MARK).then(|| Comments::read(text, &comments()));
        Silencer { settings, comments }
    }

    /// Whether `found` is not to be reported, and so not to be fixed.
    pub fn silences(&self, found: &Diagnostic) -> bool {
        matches!(self.settings.levels.get(found.code.name()), Some(Level::Off))
            || self.comments.as_ref().is_some_and(|comments| comments.suppress(found))
    }

    /// Drops the diagnostics that are silenced, and gives the others the severity that is set for them.
    pub fn apply(&self, diagnostics: &mut Vec<Diagnostic>) {
        diagnostics.retain(|found| !self.silences(found));
        self.settings.set_levels(diagnostics);
    }

    /// The comments that name a code which none of the diagnostics that they reach has. `found` has all the text's
    /// diagnostics, silenced or not.
    pub fn idle_comments(&self, found: &[Diagnostic]) -> Vec<IdleComment> {
        let Some(Comments { lines, suppressions }) = &self.comments else { return Vec::new() };
        // Each code on its line and in the whole file. With no code, it stands for any.
        let mut reached = FxHashSet::default();
        for diagnostic in found {
            let line = Some(lines.line_column(diagnostic.range.start(), ColumnUnit::Utf8).line);
            let code = Some(diagnostic.code.name());
            reached.extend([(line, code), (line, None), (None, code), (None, None)]);
        }
        let idle = |Suppression { range, line, codes: named }: &Suppression| {
            let is_idle = |code: &&String| !reached.contains(&(*line, Some(code.as_str())));
            let codes: Vec<_> = named.iter().filter(is_idle).cloned().collect();
            let is_whole = codes.len() == named.len();
            (!codes.is_empty() || !reached.contains(&(*line, None))).then_some(IdleComment {
                range: *range,
                codes,
                is_whole,
            })
        };
        suppressions.iter().filter_map(idle).collect()
    }
}

impl Comments {
    fn read(text: &str, comments: &[TextRange]) -> Self {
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
            suppressions.extend(Suppression::read(text, comment, line));
        }
        suppressions.sort_by_key(|suppression| suppression.line);
        Comments { lines, suppressions }
    }

    fn suppress(&self, found: &Diagnostic) -> bool {
        let on = |line| {
            let first = self.suppressions.partition_point(|it| it.line < line);
            self.suppressions[first..].iter().take_while(move |it| it.line == line)
        };
        let line = self.lines.line_column(found.range.start(), ColumnUnit::Utf8).line;
        // A comment for all codes does not silence the finding that it is idle.
        let is_for_all = |it: &Suppression| it.codes.is_empty() && it.range != found.range;
        (on(None).chain(on(Some(line))))
            .any(|it| is_for_all(it) || it.codes.iter().any(|code| code == found.code.name()))
    }
}

impl Suppression {
    /// What follows the codes, such as a reason, is passed over.
    fn read(text: &str, range: TextRange, line: u32) -> Option<Self> {
        let body = text[range].trim_start_matches(['/', '*']).trim_end_matches("*/");
        let mut words =
            body.split([' ', '\t', '\r', '\n', ',', ':']).filter(|word| !word.is_empty());
        let line = match words.next()?.strip_prefix(MARK)? {
            "" => Some(line),
            "-file" => None,
            _ => return None,
        };
        let codes = words.take_while(|word| word.contains('/')).map(str::to_owned).collect();
        Some(Suppression { range, line, codes })
    }
}
