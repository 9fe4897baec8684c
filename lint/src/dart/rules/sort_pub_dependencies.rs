use tercet_project::yaml::Yaml;

use crate::dart::prelude::*;

rule! {
    /// The dependencies in a pubspec are not sorted.
    ///
    /// Bad:
    /// ```yaml
    /// name: app
    /// dependencies:
    ///   path: any
    ///   args: any
    /// ```
    /// Good:
    /// ```yaml
    /// name: app
    /// dependencies:
    ///   args: any
    ///   path: any
    /// ```
    RULE = "dart/sort-pub-dependencies", pubspec[] => check;
}

fn check(pubspec: &Yaml) -> Vec<Diagnostic> {
    let first_misplaced = |key| {
        let section = pubspec.get(key)?;
        let names: Vec<_> = section.entries().map(|(name, _)| name).collect();
        let pair = names.windows(2).find(|pair| pair[0] > pair[1])?;
        Some(RULE.warning(
            section.key_range(pair[1])?,
            format!("`{}` should come before `{}`", pair[1], pair[0]),
        ))
    };
    ["dependencies", "dev_dependencies", "dependency_overrides"]
        .into_iter()
        .filter_map(first_misplaced)
        .collect()
}
