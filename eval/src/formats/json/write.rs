//! Writes JSON with no white space, as `json.Marshal` does.

use base64::prelude::{BASE64_STANDARD, Engine};

use crate::formats::tree::{Data, Node};

pub(crate) fn write_compact(node: &Node) -> String {
    let mut text = String::new();
    value(node, &mut text);
    text
}

fn value(node: &Node, text: &mut String) {
    match &node.data {
        Data::Null | Data::Unstated => *text += "null",
        Data::Bool(value) => *text += if *value { "true" } else { "false" },
        Data::Number(number, _) => *text += &number.to_string(),
        Data::String(inner) | Data::MultilineString(inner) => string(inner, text),
        Data::Bytes(bytes) => string(&BASE64_STANDARD.encode(bytes), text),
        Data::List(items) => {
            text.push('[');
            for (index, item) in items.iter().enumerate() {
                text.extend((index > 0).then_some(','));
                value(item, text);
            }
            text.push(']');
        }
        Data::Map(entries) => {
            text.push('{');
            for (index, entry) in entries.iter().enumerate() {
                text.extend((index > 0).then_some(','));
                string(&entry.key, text);
                text.push(':');
                value(&entry.value, text);
            }
            text.push('}');
        }
    }
}

/// Go escapes the two separators that JavaScript once took for line ends.
fn string(inner: &str, text: &mut String) {
    let quoted = serde_json::Value::from(inner).to_string();
    *text += &quoted.replace('\u{2028}', r"\u2028").replace('\u{2029}', r"\u2029");
}
