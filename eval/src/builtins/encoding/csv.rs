//! `encoding/csv`. Like Go, and unlike the `csv` crate, it refuses a quote that is out of place.

use base64::prelude::{BASE64_STANDARD, Engine};

use crate::builtins::data::Data;
use crate::builtins::signature::{ANY, Builtin, Call, Outcome, Returned, TEXT, function};
use crate::builtins::unicode;

pub(crate) const FUNCTIONS: &[Builtin] =
    &[function("csv.Encode", &[ANY], encode), function("csv.Decode", &[TEXT], decode)];

fn encode<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let Data::List(rows) = call.data(0)? else { return call.reject(0, "is no list") };
    let mut text = String::new();
    for (number, row) in rows.iter().enumerate() {
        let Data::List(cells) = row else {
            return call.reject(0, &format!("must hold lists, and has none at {number}"));
        };
        let mut fields = Vec::new();
        for cell in cells {
            fields.push(match cell {
                Data::String(text) => call.reserve_bytes(text.len()).map(|()| quoted(text))?,
                other => quoted(&json(call, other)?),
            });
        }
        text += &fields.join(",");
        text.push('\n');
    }
    call.give(text)
}

fn quoted(field: &str) -> String {
    // PostgreSQL takes a bare `\.` for the end of the data.
    if field.contains([',', '"', '\r', '\n'])
        || field.starts_with(char::is_whitespace)
        || field == r"\."
    {
        format!("\"{}\"", field.replace('"', "\"\""))
    } else {
        field.to_owned()
    }
}

/// On one line, which is how a cell that is no string is written.
fn json<'e>(call: &Call<'_, 'e>, data: &Data) -> Outcome<'e, String> {
    let string = |text: &str| serde_json::Value::from(text).to_string();
    let text = match data {
        Data::Null => "null".to_owned(),
        Data::Bool(value) => value.to_string(),
        Data::Number(number) => number.to_string(),
        Data::String(text) => string(text),
        Data::Bytes(bytes) => string(&BASE64_STANDARD.encode(bytes)),
        Data::List(items) => {
            let items: Vec<_> = items.iter().map(|it| json(call, it)).collect::<Result<_, _>>()?;
            format!("[{}]", items.join(","))
        }
        Data::Struct(fields) => {
            let mut members = Vec::new();
            for (name, value) in fields {
                members.push(format!("{}:{}", string(name), json(call, value)?));
            }
            format!("{{{}}}", members.join(","))
        }
    };
    call.reserve_bytes(text.len())?;
    Ok(text)
}

fn decode<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let text = unicode::from_bytes(call.bytes(0)?);
    call.reserve_bytes(text.matches([',', '\n']).count().saturating_mul(size_of::<Data>()))?;
    let text = text.strip_suffix('\r').unwrap_or(&text).replace("\r\n", "\n");
    call.give_each(call.read_as(0, "CSV", records(&text))?)
}

/// Blank lines are skipped, and every record must be as long as the first.
fn records(text: &str) -> Result<Vec<Vec<String>>, String> {
    let mut records: Vec<Vec<String>> = Vec::new();
    let mut rest = text.trim_start_matches('\n');
    while !rest.is_empty() {
        let number = records.len() + 1;
        let record = record(&mut rest).map_err(|why| format!("in record {number}, {why}"))?;
        if let Some(first) = records.first().filter(|first| first.len() != record.len()) {
            return Err(format!(
                "record {number} has {} fields, and the first has {}",
                record.len(),
                first.len()
            ));
        }
        records.push(record);
        rest = rest.trim_start_matches('\n');
    }
    Ok(records)
}

fn record(rest: &mut &str) -> Result<Vec<String>, &'static str> {
    let mut fields = vec![field(rest)?];
    while let Some(after) = rest.strip_prefix(',') {
        *rest = after;
        fields.push(field(rest)?);
    }
    if rest.is_empty() || rest.starts_with('\n') {
        Ok(fields)
    } else {
        Err("a quote is out of place")
    }
}

fn field(rest: &mut &str) -> Result<String, &'static str> {
    if !rest.starts_with('"') {
        let (field, after) = rest.split_at(rest.find([',', '\n', '"']).unwrap_or(rest.len()));
        *rest = after;
        return Ok(field.to_owned());
    }
    // A doubled quote reads as the end of one part and the start of the next.
    let mut parts = Vec::new();
    while let Some(inner) = rest.strip_prefix('"') {
        let (part, after) = inner.split_once('"').ok_or("a quote is not closed")?;
        parts.push(part);
        *rest = after;
    }
    Ok(parts.join("\""))
}
