//! Holds `tercet.schema.json` to the reader of `tercet.toml`, by asking the reader about each key that the schema has.

use std::collections::BTreeSet;

use serde_json::{Map, Value, json};

use super::markdown::{self, Part};
use super::{pages, read, root};
use crate::project::Project;

/// Makes a whole file's table from the value at one place in it.
type Place<'a> = &'a dyn Fn(Value) -> Value;

fn inline_toml(value: &Value) -> String {
    match value {
        Value::Object(table) => format!("{{ {} }}", entries(table).join(", ")),
        Value::Array(items) => {
            format!("[{}]", items.iter().map(inline_toml).collect::<Vec<_>>().join(", "))
        }
        scalar => scalar.to_string(),
    }
}

fn entries(table: &Map<String, Value>) -> Vec<String> {
    table.iter().map(|(key, value)| format!("{key:?} = {}", inline_toml(value))).collect()
}

/// What the reader says of a file that it refuses.
fn refusal_of_text(text: &str) -> Option<String> {
    let run = Project::new(&[("tercet.toml", text)]).run("config");
    (run.status != 0).then(|| run.out + &run.err)
}

fn refusal(file: &Value) -> Option<String> {
    refusal_of_text(&entries(file.as_object().unwrap()).join("\n"))
}

#[track_caller]
fn assert_verdict(file: Value, is_valid: bool) {
    let refusal = refusal(&file);
    assert_eq!(refusal.is_none(), is_valid, "{file}: {refusal:?}");
}

/// The names that the reader offers when it refuses `file`: "expected one of `a`, `b`".
fn offered_names(file: Value) -> BTreeSet<String> {
    let refusal = refusal(&file).unwrap_or_else(|| panic!("{file} is accepted"));
    let offer = refusal.lines().find_map(|line| line.split_once("expected")).expect(&refusal).1;
    offer.split('`').skip(1).step_by(2).map(str::to_owned).collect()
}

fn strings(list: &Value) -> BTreeSet<String> {
    list.as_array().into_iter().flatten().map(|it| it.as_str().unwrap().to_owned()).collect()
}

/// A small value that `schema` allows.
fn example(schema: &Value) -> Value {
    let required = strings(&schema["required"]).into_iter();
    match schema["type"].as_str().unwrap() {
        "string" => {
            schema["enum"].get(0).or(schema["examples"].get(0)).unwrap_or(&json!("a")).clone()
        }
        "boolean" => json!(true),
        "integer" => schema["maximum"].clone(),
        "array" => json!([example(&schema["items"])]),
        _ => required.map(|key| (key.clone(), example(&schema["properties"][key]))).collect(),
    }
}

fn compare(schema: &Value, place: Place) {
    assert_verdict(place(example(schema)), true);
    match schema["type"].as_str().unwrap() {
        "string" if schema["enum"].is_array() => {
            assert_eq!(offered_names(place(json!("?"))), strings(&schema["enum"]));
        }
        "string" => assert_verdict(place(json!("any/text")), schema["pattern"].is_null()),
        "integer" => {
            let [least, most] = ["minimum", "maximum"].map(|key| schema[key].as_i64().unwrap());
            assert_verdict(place(json!(least)), true);
            assert_verdict(place(json!(least - 1)), false);
            assert_verdict(place(json!(most + 1)), false);
        }
        "array" => compare(&schema["items"], &|item| place(json!([item]))),
        "object" => compare_table(schema, place),
        _ => assert_verdict(place(json!("true")), false),
    }
}

fn compare_table(schema: &Value, place: Place) {
    let with = |key: &str, value| {
        let mut table = example(schema);
        table[key] = value;
        place(table)
    };
    let no_keys = Map::new();
    let keys = schema["properties"].as_object().unwrap_or(&no_keys);
    for (key, inner) in keys {
        assert!(inner["description"].is_string(), "`{key}` has no description");
        compare(inner, &|value| with(key, value));
    }
    for key in strings(&schema["required"]) {
        let mut table = example(schema);
        table.as_object_mut().unwrap().remove(&key);
        assert_verdict(place(table), false);
    }
    // A key of `[severity]` must be a code.
    let other_key = "import/cycle";
    match &schema["additionalProperties"] {
        Value::Bool(true) => assert_verdict(with(other_key, json!(1)), true),
        Value::Bool(false) => {
            assert_eq!(offered_names(with(other_key, json!(1))), keys.keys().cloned().collect());
        }
        inner => compare(inner, &|value| with(other_key, value)),
    }
}

#[test]
fn the_schema_has_the_keys_and_values_that_the_reader_has() {
    let schema = serde_json::from_str(&read(&root().join("tercet.schema.json"))).unwrap();
    compare(&schema, &|file| file);
}

#[test]
fn the_manuals_settings_are_accepted() {
    let mut files = 0;
    for page in pages() {
        for part in markdown::parts(&read(&page)) {
            // Helix's settings are TOML too.
            if let Part::Block { language: "toml", text } = part
                && !text.contains("language-server")
            {
                assert_eq!(refusal_of_text(text), None, "{text} in {}", page.display());
                files += 1;
            }
        }
    }
    assert!(files > 0);
}
