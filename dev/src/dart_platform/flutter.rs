//! Reads Flutter's two libraries from a list of their names.

use std::collections::BTreeMap;
use std::path::Path;

use serde_json::Value;

use super::model::{Library, Type, add};
use crate::Result;

pub(super) fn read(path: &Path) -> Result<BTreeMap<String, Library>> {
    let list: Value = serde_json::from_str(&std::fs::read_to_string(path)?)?;
    let mut libraries = BTreeMap::new();
    for uri in ["dart:ui", "dart:ui_web"] {
        let mut library = Library::default();
        let names = list["libraries"][uri]["names"]
            .as_object()
            .ok_or_else(|| format!("the list has no {uri}"))?;
        for (name, entry) in names {
            match entry["kind"].as_str().ok_or_else(|| format!("`{name}` has no kind"))? {
                "function" => add(&mut library.values, "function", name),
                "getter" => add(&mut library.values, "get", name),
                "setter" => add(&mut library.values, "set", name.trim_end_matches('=')),
                "variable" => add(&mut library.values, "var", name),
                kind => {
                    _ = library.types.insert(
                        name.clone(),
                        type_of(kind, &list["declarations"][format!("{uri}#{name}")]),
                    )
                }
            }
        }
        libraries.insert(uri.to_owned(), library);
    }
    Ok(libraries)
}

/// The list does not tell a method from a getter, or `extends` from `implements`.
fn type_of(kind: &str, declaration: &Value) -> Type {
    let strings =
        |key: &str| declaration[key].as_array().into_iter().flatten().filter_map(Value::as_str);
    let mut own = Type { kind: kind.to_owned(), ..Type::default() };
    own.supertypes = strings("supertypes")
        .map(|it| ("implements", if it.contains("#_") { "?" } else { it }.to_owned()))
        .collect();
    strings("constructors").for_each(|name| add(&mut own.members, "constructor", name));
    for (key, modifier) in [("members", ""), ("static", "static-")] {
        for name in strings(key) {
            match (name.strip_prefix("operator "), name.strip_suffix('=')) {
                (Some(operator), _) => add(&mut own.members, "operator", operator),
                (_, Some(setter)) => add(&mut own.members, format!("{modifier}set"), setter),
                _ => add(&mut own.members, format!("{modifier}get"), name),
            }
        }
    }
    own
}
