//! JSON whose objects keep their order, which decides what `exports` in a `package.json` means.
//! `serde_json` can do that too, but only by a feature that would change it for all our users.

use indexmap::IndexMap;
use serde::Deserialize;

pub(crate) type Object = IndexMap<String, Json>;

/// As in JavaScript, a repeated key has its last value.
#[derive(Clone, Debug, Default, Deserialize, PartialEq)]
#[serde(untagged)]
pub(crate) enum Json {
    #[default]
    Null,
    String(String),
    Array(Vec<Json>),
    Object(Object),
    /// A number or a boolean.
    Other(serde_json::Value),
}

impl Json {
    pub(crate) fn as_str(&self) -> Option<&str> {
        if let Json::String(text) = self { Some(text) } else { None }
    }

    pub(crate) fn as_object(&self) -> Option<&Object> {
        if let Json::Object(object) = self { Some(object) } else { None }
    }
}
