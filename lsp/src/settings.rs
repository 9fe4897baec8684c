//! Which features the user has turned off, for each language. All else is set in the project's own files.

use std::collections::HashSet;

use serde::Deserialize;
use serde_json::Value;
use tercet_syntax::Language;

/// The name under which an editor keeps the settings.
pub(crate) const SECTION: &str = "tercet";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Feature {
    /// Any at all.
    Enable,
    Diagnostics,
    Lint,
    Values,
    CodeActions,
    Formatting,
    Definition,
    References,
    Highlights,
    Rename,
    Symbols,
    Hover,
    Completion,
    Links,
    Folding,
    SelectionRanges,
    FileRenames,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Settings {
    off: HashSet<(&'static str, Feature)>,
}

impl Settings {
    /// Reads `{"dart": {"hover": false}}`, also within `{"tercet": …}`. Beside the settings it gives a line for each
    /// part that is not understood. Other keys at the top are the editor's own, such as the server's path.
    pub(crate) fn read(value: &Value) -> (Settings, Vec<String>) {
        let value = value.get(SECTION).unwrap_or(value);
        let (mut settings, mut faults) = (Settings::default(), Vec::new());
        for language in ["dart", "sass", "cue"] {
            let features = match &value[language] {
                Value::Object(features) => features,
                // Lua writes an empty table as a list.
                Value::Array(empty) if empty.is_empty() => continue,
                Value::Null => continue,
                _ => {
                    faults.push(format!("the setting `{language}` must be a table of features"));
                    continue;
                }
            };
            for (name, value) in features {
                match (serde_json::from_value(name.as_str().into()), value) {
                    (Ok(feature), Value::Bool(false)) => {
                        _ = settings.off.insert((language, feature))
                    }
                    (Ok(_), Value::Bool(true) | Value::Null) => {}
                    (Ok(_), _) => faults
                        .push(format!("the setting `{language}.{name}` must be true or false")),
                    (Err(_), _) => faults.push(format!("there is no setting `{language}.{name}`")),
                }
            }
        }
        (settings, faults)
    }

    /// A file of no language is a component, which holds styles.
    pub(crate) fn has(&self, feature: Feature, language: Option<Language>) -> bool {
        let language = match language {
            Some(Language::Dart) => "dart",
            Some(Language::Cue) => "cue",
            _ => "sass",
        };
        let whole = matches!(feature, Feature::Lint).then_some(Feature::Diagnostics);
        [Feature::Enable, feature]
            .into_iter()
            .chain(whole)
            .all(|it| !self.off.contains(&(language, it)))
    }
}
