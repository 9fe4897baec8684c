//! Near names, for "did you mean".

/// The candidate that `wanted` is most likely a slip for, if any is close enough.
pub(crate) fn nearest<'c>(
    wanted: &str,
    candidates: impl IntoIterator<Item = &'c str>,
) -> Option<&'c str> {
    // Both bounds keep a file of many errors among many names from taking quadratic time.
    const MOST_CANDIDATES: usize = 2000;
    const LONGEST_NAME: usize = 128;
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
    use super::nearest;

    #[test]
    fn only_a_near_name_is_suggested() {
        assert_eq!(nearest("hepler", ["other", "helper", "helpers"]), Some("helper"));
        assert_eq!(nearest("A", ["b", "a"]), Some("a"));
        assert_eq!(nearest("ab", ["ac"]), None);
        assert_eq!(nearest("widget", ["gizmos"]), None);
    }
}
