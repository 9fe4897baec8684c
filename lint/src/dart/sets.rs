//! The rules of the usual packages of options, for a project that has not downloaded them.

/// `[name]` starts a set. Each other line has a rule, the release that added it, and any release that removed it.
const SETS: &str = include_str!("sets.txt");

/// The major and the minor version.
type Release = (u32, u32);

const NEWEST: Release = (u32::MAX, u32::MAX);

/// The rules of `package:PACKAGE/FILE`, in the newest release that `constraint` allows.
pub(super) fn rules(
    package: &str,
    file: &str,
    constraint: Option<&str>,
) -> Option<Vec<&'static str>> {
    let allowed = constraint.and_then(newest_allowed).unwrap_or(NEWEST);
    let (sets, release): (&[_], _) = match (package, file) {
        ("lints", "core.yaml") => (&["core"], allowed),
        ("lints", "recommended.yaml") => (&["core", "recommended"], allowed),
        // It depends on the `lints` of its own major version.
        ("flutter_lints", "flutter.yaml") => {
            (&["core", "recommended", "flutter"], (allowed.0, u32::MAX))
        }
        ("very_good_analysis", "analysis_options.yaml") => (&["very_good"], allowed),
        ("very_good_analysis", _) => {
            (&["very_good"], release(file.strip_prefix("analysis_options.")?)?)
        }
        _ => return None,
    };
    let (mut rules, mut is_wanted) = (Vec::new(), false);
    for line in SETS.lines() {
        if let Some(name) = line.strip_prefix('[') {
            is_wanted = sets.contains(&name.trim_end_matches(']'));
        } else if is_wanted {
            let mut words = line.split(' ');
            let (rule, mut changes) = (words.next()?, words.filter_map(self::release));
            if changes.next()? <= release && changes.next().is_none_or(|removed| release < removed)
            {
                rules.push(rule);
            }
        }
    }
    Some(rules)
}

fn release(version: &str) -> Option<Release> {
    let mut numbers = version.trim().split('.').map(str::parse);
    Some((numbers.next()?.ok()?, numbers.next()?.ok()?))
}

/// `None` if the constraint sets no upper bound.
fn newest_allowed(constraint: &str) -> Option<Release> {
    match (constraint.strip_prefix('^'), constraint.split_once('<')) {
        (Some(least), _) => Some((release(least)?.0, u32::MAX)),
        (_, Some((_, most))) if most.starts_with('=') => release(&most[1..]),
        (_, Some((_, bound))) => match release(bound)? {
            (major, 0) => Some((major.checked_sub(1)?, u32::MAX)),
            (major, minor) => Some((major, minor - 1)),
        },
        (None, None) => release(constraint),
    }
}
