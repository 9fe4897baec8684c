//! Near names, for "did you mean".

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

/// So many names are kept for one key of the index.
const MOST_OF_ONE_KEY: usize = 4;

/// Names among which many are looked for. Up to some number all are compared. Beyond that, only those
/// that are the same as the wanted one when each loses a character, which an index finds at once.
pub struct Names {
    names: Vec<String>,
    by_shortened: Option<FxHashMap<u64, SmallVec<[u32; MOST_OF_ONE_KEY]>>>,
}

impl Names {
    /// Indexes `names`, if they are many.
    pub fn new<'n>(names: impl IntoIterator<Item = &'n str>) -> Self {
        const MOST_COMPARED: usize = 64;
        let names: Vec<_> = names.into_iter().map(str::to_owned).collect();
        let by_shortened = (names.len() > MOST_COMPARED).then(|| {
            let mut index: FxHashMap<_, SmallVec<_>> = FxHashMap::default();
            for (number, name) in (0..).zip(&names) {
                for key in shortened(name) {
                    let numbers = index.entry(key).or_default();
                    if numbers.len() < MOST_OF_ONE_KEY {
                        numbers.push(number);
                    }
                }
            }
            index
        });
        Names { names, by_shortened }
    }

    /// `wanted` itself if it is there, and else the [`nearest`].
    pub fn nearest(&self, wanted: &str) -> Option<&str> {
        let candidates: Vec<&str> = match &self.by_shortened {
            None => self.names.iter().map(String::as_str).collect(),
            Some(index) => (shortened(wanted).iter().filter_map(|key| index.get(key)))
                .flatten()
                .map(|&number| &*self.names[number as usize])
                .collect(),
        };
        candidates
            .iter()
            .copied()
            .find(|&name| name == wanted)
            .or_else(|| nearest(wanted, candidates))
    }
}

/// The hashes of `name` in lower case, whole and less each one character.
fn shortened(name: &str) -> Vec<u64> {
    use std::hash::{Hash, Hasher};
    let characters: Vec<_> = name.to_lowercase().chars().collect();
    let without = |skipped: usize| {
        let mut hasher = rustc_hash::FxHasher::default();
        let kept = characters.iter().enumerate().filter(|&(index, _)| index != skipped);
        kept.for_each(|(_, character)| character.hash(&mut hasher));
        hasher.finish()
    };
    if characters.len() > LONGEST_NAME {
        Vec::new()
    } else {
        (0..=characters.len()).map(without).collect()
    }
}

const LONGEST_NAME: usize = 128;

/// The candidate that `wanted` is most likely a slip for, if any is close enough.
pub fn nearest<'c>(wanted: &str, candidates: impl IntoIterator<Item = &'c str>) -> Option<&'c str> {
    // The bound keeps a file of many errors among many names from taking quadratic time.
    const MOST_CANDIDATES: usize = 2000;
    let wanted_lower = wanted.to_lowercase();
    let tolerance = (wanted.len() / 3).min(3);
    let is_plausible = |name: &&str| {
        *name != wanted
            && name.len() <= LONGEST_NAME
            && name.len().abs_diff(wanted.len()) <= tolerance
    };
    let plausible = candidates.into_iter().take(MOST_CANDIDATES).filter(is_plausible);
    let ranked =
        plausible.map(|name| (strsim::osa_distance(&wanted_lower, &name.to_lowercase()), name));
    ranked.filter(|&(distance, _)| distance <= tolerance).min().map(|(_, name)| name)
}

#[cfg(test)]
mod tests {
    use super::{Names, nearest};

    #[test]
    fn among_many_names_one_slip_is_still_found() {
        let many: Vec<_> = (0..500).map(|number| format!("{number}{number}")).collect();
        let names = Names::new(many.iter().map(String::as_str).chain(["helper"]));
        for slip in ["hepler", "helpr", "helpers", "halper", "Helper", "helper"] {
            assert_eq!(names.nearest(slip), Some("helper"));
        }
        assert_eq!(names.nearest("widget"), None);
    }

    #[test]
    fn only_a_near_name_is_suggested() {
        assert_eq!(nearest("hepler", ["other", "helper", "helpers"]), Some("helper"));
        assert_eq!(nearest("A", ["b", "a"]), Some("a"));
        assert_eq!(nearest("ab", ["ac"]), None);
        assert_eq!(nearest("widget", ["gizmos"]), None);
    }
}
