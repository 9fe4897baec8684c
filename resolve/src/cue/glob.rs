//! Shell patterns: `*`, `?`, `[a-z]`, `[^a-z]`, and `\` to escape except on Windows.

use std::iter::Peekable;
use std::ops::RangeInclusive;
use std::str::Chars;

/// The dialect of `@embed(glob=...)` and of `path.Match`. It has no `**`, no `{a,b}` and no `[!a]`.
#[derive(Debug)]
pub struct Glob {
    /// What stands before the first star, between the stars and after the last.
    runs: Vec<Vec<Step>>,
    separator: &'static str,
}

/// Matches one character.
#[derive(Debug)]
enum Step {
    Any,
    Exactly(char),
    Class { ranges: Vec<RangeInclusive<char>>, is_negated: bool },
}

impl Glob {
    /// On Windows, `\` separates and does not escape. The error says what is wrong with `text`.
    pub fn parse(text: &str, is_for_windows: bool) -> Result<Glob, &'static str> {
        let has_escapes = !is_for_windows;
        let mut characters = text.chars().peekable();
        let mut runs = Vec::new();
        let mut run = Vec::new();
        while let Some(character) = characters.next() {
            match character {
                '*' if characters.peek() == Some(&'*') => return Err("`**` is not supported"),
                '*' => runs.push(std::mem::take(&mut run)),
                '?' => run.push(Step::Any),
                '[' => run.push(class(&mut characters, has_escapes).ok_or("a class is malformed")?),
                '\\' if has_escapes => {
                    run.push(Step::Exactly(characters.next().ok_or(r"it ends in a `\`")?))
                }
                _ => run.push(Step::Exactly(character)),
            }
        }
        runs.push(run);
        Ok(Glob { runs, separator: if is_for_windows { r"\" } else { "/" } })
    }

    /// The most comparisons that matching `name` can take.
    pub fn cost(&self, name: &str) -> usize {
        let of_step =
            |step: &Step| if let Step::Class { ranges, .. } = step { ranges.len() } else { 1 };
        self.runs.iter().flatten().map(of_step).sum::<usize>().saturating_mul(name.len())
    }

    /// Each star takes as little as it can, and never a separator.
    pub fn matches(&self, mut name: &str) -> bool {
        for (index, run) in self.runs.iter().enumerate() {
            let is_last = index + 1 == self.runs.len();
            let reach =
                if index == 0 { 0 } else { name.find(self.separator).unwrap_or(name.len()) };
            let mut rests = (0..=reach).filter_map(|skipped| self.strip(run, name.get(skipped..)?));
            match rests.find(|rest| !is_last || rest.is_empty()) {
                Some(rest) => name = rest,
                None => return false,
            }
        }
        true
    }

    fn strip<'n>(&self, run: &[Step], name: &'n str) -> Option<&'n str> {
        let mut characters = name.chars();
        let fits = |step: &Step| {
            characters.next().is_some_and(|character| match step {
                Step::Any => !self.separator.contains(character),
                Step::Exactly(wanted) => character == *wanted,
                Step::Class { ranges, is_negated } => {
                    ranges.iter().any(|it| it.contains(&character)) != *is_negated
                }
            })
        };
        run.iter().all(fits).then_some(characters.as_str())
    }
}

/// After a `[`.
fn class(characters: &mut Peekable<Chars>, has_escapes: bool) -> Option<Step> {
    let member = |characters: &mut Peekable<Chars>| match characters.next()? {
        '-' | ']' => None,
        '\\' if has_escapes => characters.next(),
        plain => Some(plain),
    };
    let is_negated = characters.next_if_eq(&'^').is_some();
    let mut ranges = Vec::new();
    while ranges.is_empty() || characters.next_if_eq(&']').is_none() {
        let first = member(characters)?;
        let last = if characters.next_if_eq(&'-').is_some() { member(characters)? } else { first };
        ranges.push(first..=last);
    }
    Some(Step::Class { ranges, is_negated })
}
