//! JSON whose objects keep their order, which decides what `exports` in a `package.json` means.
//! `serde_json` can do that too, but only by a feature that would change it for all our users.

use indexmap::IndexMap;
use serde::Deserialize;

/// Fields in the order of the text.
pub type Object = IndexMap<String, Json>;

/// As in JavaScript, a repeated key has its last value.
#[derive(Clone, Debug, Default, Deserialize, PartialEq)]
#[serde(untagged)]
pub enum Json {
    /// `null`, and a field that is not there.
    #[default]
    Null,
    /// A string.
    String(String),
    /// An array.
    Array(Vec<Json>),
    /// An object.
    Object(Object),
    /// A number or a boolean.
    Other(serde_json::Value),
}

impl Json {
    /// An object's field, or null.
    pub fn get(&self, key: &str) -> &Json {
        self.as_object().and_then(|object| object.get(key)).unwrap_or(&Json::Null)
    }

    /// An object's fields. Any other value has none.
    pub fn entries(&self) -> impl Iterator<Item = (&str, &Json)> {
        self.as_object().into_iter().flatten().map(|(key, value)| (&**key, value))
    }

    /// An array's items. Any other value is its own one item.
    pub fn items(&self) -> &[Json] {
        if let Json::Array(items) = self { items } else { std::slice::from_ref(self) }
    }

    /// The strings among the [items](Self::items).
    pub fn strings(&self) -> impl Iterator<Item = &str> {
        self.items().iter().filter_map(Json::as_str)
    }

    /// The text, if this is a string.
    pub fn as_str(&self) -> Option<&str> {
        if let Json::String(text) = self { Some(text) } else { None }
    }

    /// The fields, if this is an object.
    pub fn as_object(&self) -> Option<&Object> {
        if let Json::Object(object) = self { Some(object) } else { None }
    }
}
