//! Writes TOML as `cue` does: keys in order of their names, plain values before tables, and no field that is null.

use crate::formats::tree::{Data, Entry, Node};
use crate::number::Number;

/// Why the data has no form in TOML.
type Written<T> = Result<T, &'static str>;

/// What is no table is written as a value by itself, which is not a document.
pub(crate) fn write(node: &Node) -> Written<String> {
    let mut text = String::new();
    match &node.data {
        Data::Map(entries) => body(entries, "", &mut text)?,
        _ => inline(node, &mut text)?,
    }
    Ok(text)
}

/// About how much the headers take, of a table whose own is `around` bytes long. Each repeats all the keys above it.
pub(crate) fn header_bytes(node: &Node, around: u64) -> u64 {
    let of_entry = |entry: &Entry| header_bytes(&entry.value, around + entry.key.len() as u64 + 1);
    match &node.data {
        Data::Map(entries) => entries.iter().map(of_entry).fold(around, u64::saturating_add),
        Data::List(items) => {
            items.iter().map(|it| header_bytes(it, around)).fold(0, u64::saturating_add)
        }
        _ => 0,
    }
}

fn present(entries: &[Entry]) -> Vec<&Entry> {
    let mut present: Vec<_> =
        entries.iter().filter(|it| !matches!(it.value.data, Data::Null)).collect();
    present.sort_by_key(|entry| &entry.key);
    present
}

/// The tables that a value is written as, each under a header: one, an array of them, or none.
fn tables(node: &Node) -> Vec<&[Entry]> {
    fn table(node: &Node) -> Option<&[Entry]> {
        if let Data::Map(entries) = &node.data { Some(entries) } else { None }
    }
    match &node.data {
        Data::List(items) => items.iter().map(table).collect::<Option<_>>().unwrap_or_default(),
        _ => Vec::from_iter(table(node)),
    }
}

/// `path` is that of the table, with a dot after it unless it is the top.
fn body(entries: &[Entry], path: &str, text: &mut String) -> Written<()> {
    let (start, entries) = (text.len(), present(entries));
    let (plain, nested): (Vec<_>, Vec<_>) =
        entries.into_iter().partition(|entry| tables(&entry.value).is_empty());
    for entry in plain {
        pair(entry, text)?;
        text.push('\n');
    }
    for entry in nested {
        let path = format!("{path}{}", key(&entry.key));
        let header = match entry.value.data {
            Data::List(_) => format!("[[{path}]]\n"),
            _ => format!("[{path}]\n"),
        };
        for table in tables(&entry.value) {
            text.extend((text.len() > start).then_some('\n'));
            *text += &header;
            body(table, &format!("{path}."), text)?;
        }
    }
    Ok(())
}

fn pair(entry: &Entry, text: &mut String) -> Written<()> {
    *text += &key(&entry.key);
    *text += " = ";
    inline(&entry.value, text)
}

fn inline(node: &Node, text: &mut String) -> Written<()> {
    match &node.data {
        Data::Null | Data::Unstated => return Err("TOML has no null"),
        Data::Bool(value) => *text += &value.to_string(),
        Data::Number(value, _) => *text += &number(value)?,
        Data::String(value) | Data::MultilineString(value) => *text += &string(value),
        Data::Bytes(bytes) => *text += &format!("{bytes:?}"),
        Data::List(items) => {
            text.push('[');
            for (index, item) in items.iter().enumerate() {
                text.extend((index > 0).then_some(", "));
                inline(item, text)?;
            }
            text.push(']');
        }
        Data::Map(entries) => {
            text.push('{');
            for (index, entry) in present(entries).into_iter().enumerate() {
                text.extend((index > 0).then_some(", "));
                pair(entry, text)?;
            }
            text.push('}');
        }
    }
    Ok(())
}

fn number(number: &Number) -> Written<String> {
    if number.is_int {
        return number.to_i64().map(|it| it.to_string()).ok_or("TOML's integers have only 64 bits");
    }
    match number.to_string().parse::<f64>() {
        // As in `cue`, a zero loses its minus.
        Ok(0.0) => Ok("0.0".to_owned()),
        Ok(whole) if whole.fract() == 0.0 => Ok(format!("{whole:.1}")),
        Ok(other) if other.is_finite() => Ok(other.to_string()),
        _ => Err("TOML's floats have only 64 bits"),
    }
}

fn key(name: &str) -> String {
    let is_bare = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | '_');
    if !name.is_empty() && name.chars().all(is_bare) { name.to_owned() } else { string(name) }
}

fn string(value: &str) -> String {
    if !value.contains(|c: char| c == '\'' || c.is_ascii_control() && c != '\t') {
        return format!("'{value}'");
    }
    let mut quoted = String::from('"');
    for character in value.chars() {
        match character {
            '"' | '\\' | '\n' | '\r' | '\t' => quoted.extend(character.escape_default()),
            '\x08' => quoted += r"\b",
            '\x0c' => quoted += r"\f",
            _ if character.is_ascii_control() => quoted += &format!(r"\u{:04X}", character as u32),
            _ => quoted.push(character),
        }
    }
    quoted + "\""
}
