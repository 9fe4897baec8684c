//! Small random changes of the kinds that people make, to CUE, to data and to tags.

mod cue;
mod data;
mod lines;
#[cfg(test)]
mod tests;

use std::ops::Range;

use fastrand::Rng;
use tercet_syntax::Options;

/// How many changes to a file are tried before it counts as having nothing to change.
const MOST_ATTEMPTS: usize = 20;

/// One change to CUE in so many is kept even if it does not parse.
const CHANGES_PER_UNCHECKED: usize = 25;

/// Gives `text` with one change, which nearly always parses.
pub(crate) fn change_cue(text: &str, rng: &mut Rng) -> Option<String> {
    let parse = |text: &str| tercet_syntax::cue::parse(text, &Options::default());
    let nodes: Vec<_> = parse(text).syntax().descendants().collect();
    let must_parse = rng.usize(..CHANGES_PER_UNCHECKED) > 0;
    (0..MOST_ATTEMPTS).find_map(|_| {
        let changed = match rng.usize(..6) {
            0 => lines::change(text, "//", rng)?,
            _ => cue::change(&nodes, rng)?.apply(text),
        };
        (changed != text && !(must_parse && parse(&changed).has_errors())).then_some(changed)
    })
}

/// Gives the YAML, JSON or TOML in `text` with one change.
pub(crate) fn change_data(text: &str, rng: &mut Rng) -> Option<String> {
    (0..MOST_ATTEMPTS).find_map(|_| {
        let changed = match rng.usize(..3) {
            0 => lines::change(text, "#", rng)?,
            _ => data::change(text, rng)?.apply(text),
        };
        (changed != text).then_some(changed)
    })
}

/// Drops, doubles or changes the tag at `position`, which follows a `-t`.
pub(crate) fn change_tag(args: &[String], position: usize, rng: &mut Rng) -> Vec<String> {
    let tag = &args[position];
    let key = tag.split_once('=').map_or(tag.as_str(), |(key, _)| key);
    let value = pick(&["", "0", "1.5", "true", "other", "Two words", "2.0.0-rc.1"], rng);
    let tags = match rng.usize(..5) {
        0 => vec![],
        1 => vec![tag.replacen(key, &misspelt(key), 1)],
        2 => vec![tag.clone(), format!("{key}={value}")],
        _ => vec![format!("{key}={value}")],
    };
    let mut args = args.to_vec();
    args.splice(position - 1..=position, tags.into_iter().flat_map(|tag| ["-t".into(), tag]));
    args
}

/// Gives `None` if all the weights are zero.
pub(crate) fn choose_weighted<T: Copy>(choices: &[(T, usize)], rng: &mut Rng) -> Option<T> {
    let total: usize = choices.iter().map(|(_, weight)| weight).sum();
    let mut remaining = rng.choice(0..total)?;
    for &(choice, weight) in choices {
        if remaining < weight {
            return Some(choice);
        }
        remaining -= weight;
    }
    None
}

/// The replacement of a range of bytes.
struct Edit {
    range: Range<usize>,
    text: String,
}

impl Edit {
    fn new(range: impl Into<Range<usize>>, text: impl Into<String>) -> Edit {
        Edit { range: range.into(), text: text.into() }
    }

    fn apply(self, text: &str) -> String {
        [&text[..self.range.start], &self.text, &text[self.range.end..]].concat()
    }
}

fn pick<'a>(choices: &[&'a str], rng: &mut Rng) -> &'a str {
    choices[rng.usize(..choices.len())]
}

fn misspelt(name: &str) -> String {
    format!("{name}s")
}
