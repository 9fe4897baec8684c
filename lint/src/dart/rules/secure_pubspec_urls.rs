use tercet_project::yaml::Yaml;

use crate::dart::prelude::*;

rule! {
    /// A URL in a pubspec starts with `http:` or `git:`.
    ///
    /// Bad:
    /// ```yaml
    /// name: app
    /// homepage: http://example.com
    /// ```
    /// Good:
    /// ```yaml
    /// name: app
    /// homepage: https://example.com
    /// ```
    RULE = "dart/secure-pubspec-urls", pubspec[] => check;
}

fn check(pubspec: &Yaml) -> Vec<Diagnostic> {
    let pages =
        ["documentation", "homepage", "issue_tracker", "repository"].map(|key| pubspec.at(&[key]));
    let sections =
        ["dependencies", "dev_dependencies", "dependency_overrides"].map(|key| pubspec.at(&[key]));
    let sources = sections.into_iter().flat_map(Yaml::entries).flat_map(|(_, source)| {
        [
            source.at(&["git"]),
            source.at(&["git", "url"]),
            source.at(&["hosted"]),
            source.at(&["hosted", "url"]),
        ]
    });
    let insecure = |url: &Yaml| {
        let scheme = url.as_str()?.split_once(':')?.0.to_ascii_lowercase();
        require(matches!(&*scheme, "http" | "git"))?;
        Some(RULE.warning(url.range()?, format!("`{scheme}:` is not secure")))
    };
    pages.into_iter().chain(sources).filter_map(insecure).collect()
}
