//! SARIF 2.1.0, which code scanning services read.

use std::io::{self, Write};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use serde_json::{Value, json};
use tercet_analysis::codes;
use tercet_syntax::{Diagnostic, TextRange};

use super::files::{File, Files};

const ESCAPED_IN_URI: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');

/// Writes the log around `results`, which holds a [`result`] on each line.
pub(crate) fn write_log(out: &mut impl Write, results: &[u8]) -> io::Result<()> {
    let table = codes::table();
    let rules = table.all().iter().map(|&code| {
        let help = with_doubled_braces(&code.explanation());
        json!({
            "id": code.name(),
            "shortDescription": message(&codes::summary(code)),
            "fullDescription": message(&code.explanation()),
            "help": {"text": help, "markdown": help},
        })
    });
    let results = serde_json::Deserializer::from_slice(results).into_iter::<Value>();
    let log = json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": {"driver": {
                "name": "tercet",
                "version": env!("CARGO_PKG_VERSION"),
                "rules": rules.collect::<Vec<_>>(),
            }},
            "columnKind": "unicodeCodePoints",
            "newlineSequences": ["\r\n", "\n", "\r"],
            "results": results.collect::<Result<Vec<_>, _>>()?,
        }],
    });
    writeln!(out, "{log}")
}

pub(super) fn result(files: &Files, diagnostic: &Diagnostic) -> Value {
    let file = files.own();
    let artifact = json!({"uri": uri(file)});
    let location = |file, range| json!({"artifactLocation": {"uri": uri(file)}, "region": region(file, range)});
    let own_location =
        file.is_real().then(|| json!({"physicalLocation": location(file, diagnostic.range)}));
    let labels = diagnostic
        .labels
        .iter()
        .map(|label| (file, label))
        .chain(files.external_labels(diagnostic))
        .filter(|(file, _)| file.is_real());
    let related = labels.enumerate().map(|(id, (file, label))| {
        json!({"id": id, "physicalLocation": location(file, label.range), "message": message(&label.message)})
    });
    let fixes = diagnostic.fix.iter().map(|fix| {
        let replacements = fix.edits.iter().map(|edit| {
            json!({"deletedRegion": region(file, edit.range), "insertedContent": {"text": edit.text}})
        });
        let change = json!({"artifactLocation": artifact, "replacements": replacements.collect::<Vec<_>>()});
        json!({"description": message(&fix.description), "artifactChanges": [change]})
    });
    let lines: Vec<&str> =
        [&diagnostic.message].into_iter().chain(&diagnostic.notes).map(|s| &**s).collect();
    json!({
        "ruleId": diagnostic.code.name(),
        "level": diagnostic.severity.to_string(),
        "message": message(&lines.join("\n")),
        "locations": own_location.as_slice(),
        "relatedLocations": related.collect::<Vec<_>>(),
        "fixes": fixes.collect::<Vec<_>>(),
    })
}

/// Brackets are escaped only in a text that would hold a link, `[text](target)`, since some readers show the backslash.
fn message(text: &str) -> Value {
    let text = with_doubled_braces(text);
    match text.contains("](") {
        true => json!({"text": text.replace('\\', r"\\").replace('[', r"\[").replace(']', r"\]")}),
        false => json!({"text": text}),
    }
}

/// In any SARIF message, `{0}` is a placeholder.
fn with_doubled_braces(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

fn region(file: &File, range: TextRange) -> Value {
    let (start, end) = (file.position(range.start()), file.position(range.end()));
    json!({"startLine": start.line, "startColumn": start.column, "endLine": end.line, "endColumn": end.column})
}

fn uri(file: &File) -> String {
    let path = std::path::Path::new(&file.name);
    // The name has lost any bytes that are not Unicode, so take its segments from the path itself.
    let own = path.iter().filter(|&name| name != "..").count();
    let segments: Vec<_> =
        file.path.iter().skip(file.path.iter().count().saturating_sub(own)).collect();
    let encoded = |name: &&std::ffi::OsStr| {
        percent_encode(name.as_encoded_bytes(), ESCAPED_IN_URI).to_string()
    };
    let tail = segments.iter().filter(|name| **name != std::path::MAIN_SEPARATOR_STR).map(encoded);
    let head = if path.is_absolute() {
        "file:///".to_owned()
    } else {
        "../".repeat(path.iter().count() - own)
    };
    head + &tail.collect::<Vec<_>>().join("/")
}
