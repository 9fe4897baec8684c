//! Changes a line of data that has a key and a value, such as `- port: 80` or `"port": 80,`.

use std::ops::Range;

use fastrand::Rng;

use super::{Edit, misspelt, pick};

const VALUES: &[&str] =
    &["null", "true", "0", "-1", "1.0", "\"\"", "\"other\"", "[]", "{}", "[\"a\"]", "2024-02-30"];

/// The places of a key, without its quotes, and of the rest of the line, without a final comma.
struct Entry {
    key: Range<usize>,
    value: Range<usize>,
}

fn entries(text: &str) -> Vec<Entry> {
    let mut start = 0;
    let entry = |line: &str| {
        let line_start = start;
        start += line.len();
        let from_key = line.trim_start_matches([' ', '\t', '-', '"']);
        let after_key =
            from_key.trim_start_matches(|c: char| c.is_alphanumeric() || "-_./".contains(c));
        let from_value = after_key.trim_start_matches(['"', ' ']).strip_prefix([':', '='])?;
        let from_value = from_value.trim_start_matches(' ');
        let offset = |rest: &str| line_start + line.len() - rest.len();
        let value_length = from_value.trim_end().trim_end_matches(',').len();
        Some(Entry {
            key: offset(from_key)..offset(after_key),
            value: offset(from_value)..offset(from_value) + value_length,
        })
    };
    text.split_inclusive('\n').filter_map(entry).collect()
}

pub(super) fn change(text: &str, rng: &mut Rng) -> Option<Edit> {
    let entries = entries(text);
    let Entry { key, value } = rng.choice(&entries)?;
    let key_of = |entry: &Entry| &text[entry.key.clone()];
    let name = &text[key.clone()];
    match rng.usize(..6) {
        0 => Some(Edit::new(key.clone(), misspelt(name))),
        1 => Some(Edit::new(key.clone(), key_of(rng.choice(&entries)?))),
        // The value is on the following lines.
        _ if matches!(&text[value.clone()], "" | "|" | "|-" | ">" | ">-" | "{" | "[") => None,
        // The value of a namesake makes duplicate ids, and references that lead elsewhere.
        2 | 3 => {
            let namesakes: Vec<_> = entries.iter().filter(|entry| key_of(entry) == name).collect();
            Some(Edit::new(value.clone(), &text[rng.choice(namesakes)?.value.clone()]))
        }
        _ => Some(Edit::new(value.clone(), pick(VALUES, rng))),
    }
}
