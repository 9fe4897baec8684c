//! Semantic versions, in the one form that a module's version may have: `v1.2.3` or `v1.2.3-rc.1`.

use std::cmp::Ordering;
use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Version(String);

/// Its order is that of Semantic Versioning, section 11.4. A number of any size is ordered by its length first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Identifier<'t> {
    Number(usize, &'t str),
    Word(&'t str),
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_number(text: &str) -> bool {
    text == "0" || !text.is_empty() && is_digits(text) && !text.starts_with('0')
}

fn identifiers(text: &str) -> impl Iterator<Item = Identifier<'_>> {
    text.split('.').map(|it| {
        if is_digits(it) { Identifier::Number(it.len(), it) } else { Identifier::Word(it) }
    })
}

/// `1.2.3-rc.1` gives `1.2.3` and `rc.1`.
fn split(text: &str) -> (&str, Option<&str>) {
    text.split_once('-').map_or((text, None), |(numbers, rest)| (numbers, Some(rest)))
}

impl Version {
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (numbers, pre_release) = split(text.strip_prefix('v')?);
        let is_identifier = |it: &str| {
            it.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
                && (is_number(it) || !is_digits(it))
        };
        let is_valid = numbers.split('.').count() == 3
            && numbers.split('.').all(is_number)
            && pre_release.is_none_or(|it| it.split('.').all(is_identifier));
        is_valid.then(|| Version(text.to_owned()))
    }

    /// For a version that is written in this crate.
    pub(crate) fn known(text: &'static str) -> Self {
        Version(text.to_owned())
    }

    /// Such as `v1`.
    pub(crate) fn major(&self) -> &str {
        self.0.split('.').next().unwrap_or_default()
    }

    pub(crate) fn is_stable(&self) -> bool {
        !self.0.contains('-')
    }
}

impl Ord for Version {
    fn cmp(&self, other: &Self) -> Ordering {
        let [(numbers, pre_release), (other_numbers, other_pre_release)] =
            [self, other].map(|it| split(&it.0[1..]));
        identifiers(numbers).cmp(identifiers(other_numbers)).then_with(|| {
            match (pre_release, other_pre_release) {
                (Some(own), Some(other)) => identifiers(own).cmp(identifiers(other)),
                _ => self.is_stable().cmp(&other.is_stable()),
            }
        })
    }
}

impl PartialOrd for Version {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::Version;

    #[test]
    fn versions_are_ordered_by_precedence() {
        let rising = "v0.9.0 v0.10.0 v1.0.0-2 v1.0.0-11 v1.0.0-B v1.0.0-a v1.0.0-a.1 v1.0.0-a.b v1.0.0-a-b \
                      v1.0.0 v1.0.99999999999999999999999 v2.0.0";
        let versions: Vec<_> = rising.split(' ').map(|it| Version::parse(it).unwrap()).collect();
        assert!(versions.is_sorted_by(|a, b| a < b));
    }

    #[test]
    fn only_the_full_form_is_a_version() {
        for text in
            "1.0.0 v1 v1.2 v01.0.0 v1.0.0- v1.0.0-01 v1.0.0-a..b v1.0.0+b v1.0.0-a/b".split(' ')
        {
            assert_eq!(Version::parse(text), None, "{text}");
        }
    }
}
