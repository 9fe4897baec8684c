use tercet_project::yaml::Yaml;

use crate::dart::naming::is_snake_case;
use crate::dart::prelude::*;

rule! {
    /// A package's name is not in `lowercase_with_underscores`.
    ///
    /// Bad:
    /// ```yaml
    /// name: TextBox
    /// ```
    /// Good:
    /// ```yaml
    /// name: text_box
    /// ```
    RULE = "dart/package-names", pubspec[] => check;
}

fn check(pubspec: &Yaml) -> Option<Diagnostic> {
    let written = pubspec.get("name")?;
    let name = written.as_str()?;
    let word = name.trim_start_matches('_');
    require(!is_snake_case(word) || word.contains("__") || word.ends_with('_'))?;
    Some(RULE.warning(written.range()?, format!("`{name}` is not in lowercase_with_underscores")))
}
