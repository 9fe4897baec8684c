//! Tells a JSON Schema or an OpenAPI document from data.
//!
//! `cue` turns such a file into constraints. Tercet cannot, and if it took the file for data, `vet` would pass what the
//! schema forbids.

use tercet_syntax::Diagnostic;

use crate::codes;
use crate::formats::{Data, Format, Node, Read, Refusal};

/// Fails if `cue` would take `document` for a schema.
pub(super) fn refuse_schema(document: &Node, format: Format) -> Read<()> {
    let openapi = field(document, "openapi").filter(|version| is_openapi(document, version));
    let json_schema = field(document, "$schema").filter(|it| text(it).is_some_and(is_meta_schema));
    let (what, sign) = match (openapi, json_schema) {
        (Some(version), _) => ("an OpenAPI document", version),
        (_, Some(url)) => ("a JSON Schema", url),
        _ => return Ok(()),
    };
    let message = format!("this is {what}, which `cue` reads as a schema and Tercet cannot");
    let diagnostic = Diagnostic::error(codes::INPUT, sign.range, message)
        .with_note("`cue import` converts it to CUE")
        .with_note(format!("to read it as plain data, put `{format}:` before its name"));
    Err(Box::new(Refusal { diagnostic, path: String::new() }))
}

fn is_openapi(document: &Node, version: &Node) -> bool {
    let has_info = |name| field(document, "info").and_then(|it| text(field(it, name)?)).is_some();
    text(version).is_some_and(|it| it.starts_with("3.")) && has_info("title") && has_info("version")
}

/// Whether `url` names a version of JSON Schema itself. In plain data, `$schema` names the data's own schema.
fn is_meta_schema(url: &str) -> bool {
    let without_suffix = url.split(['#', '?']).next().unwrap_or(url);
    let host_and_path = without_suffix.split_once("//").and_then(|(_, rest)| rest.split_once('/'));
    host_and_path.is_some_and(|(host, path)| {
        host.split(':').next() == Some("json-schema.org")
            && path.rsplit('/').next() == Some("schema")
    })
}

fn field<'n>(node: &'n Node, key: &str) -> Option<&'n Node> {
    let Data::Map(entries) = &node.data else { return None };
    entries.iter().find(|entry| entry.key == key).map(|entry| &entry.value)
}

fn text(node: &Node) -> Option<&str> {
    if let Data::String(text) = &node.data { Some(text) } else { None }
}
