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
    /// An object's field, or null.
    pub(crate) fn get(&self, key: &str) -> &Json {
        self.as_object().and_then(|object| object.get(key)).unwrap_or(&Json::Null)
    }

    pub(crate) fn entries(&self) -> impl Iterator<Item = (&str, &Json)> {
        self.as_object().into_iter().flatten().map(|(key, value)| (&**key, value))
    }

    /// An array's items. Any other value is its own one item.
    pub(crate) fn items(&self) -> &[Json] {
        if let Json::Array(items) = self { items } else { std::slice::from_ref(self) }
    }

    pub(crate) fn strings(&self) -> impl Iterator<Item = &str> {
        self.items().iter().filter_map(Json::as_str)
    }

    pub(crate) fn as_str(&self) -> Option<&str> {
        if let Json::String(text) = self { Some(text) } else { None }
    }

    pub(crate) fn as_object(&self) -> Option<&Object> {
        if let Json::Object(object) = self { Some(object) } else { None }
    }
}
