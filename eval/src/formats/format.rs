//! The formats, and their names.

use std::fmt;
use std::path::Path;
use std::str::FromStr;

use super::tree::{Data, Node, Read, range};
use super::{hints, json, toml, yaml};

/// A way to write a value down.
///
/// ```
/// use tercet_eval::Format;
///
/// assert_eq!(Format::from_path("deploy/app.yml"), Some(Format::Yaml));
/// assert_eq!("jsonl".parse(), Ok(Format::JsonLines));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// CUE itself.
    Cue,
    /// One JSON value.
    Json,
    /// JSON values one after another, each a document.
    JsonLines,
    /// YAML, with `---` between documents.
    Yaml,
    /// TOML.
    Toml,
    /// One string, as it stands.
    Text,
}

/// Each format's name and extensions.
const FORMATS: [(Format, &str, &[&str]); 6] = [
    (Format::Cue, "cue", &["cue"]),
    (Format::Json, "json", &["json"]),
    (Format::JsonLines, "jsonl", &["jsonl", "ndjson", "ldjson"]),
    (Format::Yaml, "yaml", &["yaml", "yml"]),
    (Format::Toml, "toml", &["toml"]),
    (Format::Text, "text", &["txt"]),
];

/// The file types that `cue` has beside those.
const LACKING: [&str; 11] = [
    "binary",
    "binpb",
    "code",
    "go",
    "jsonschema",
    "openapi",
    "pb",
    "proto",
    "textpb",
    "textproto",
    "xml",
];

impl Format {
    /// The format that a file's extension stands for.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Format> {
        let extension = path.as_ref().extension()?.to_str()?.to_ascii_lowercase();
        FORMATS.iter().find(|(_, _, extensions)| extensions.contains(&&*extension)).map(|it| it.0)
    }

    /// What stands between two documents, each of which ends its last line.
    pub fn separator(self) -> &'static str {
        match self {
            Format::Cue => "// ---\n",
            Format::Yaml => "---\n",
            _ => "",
        }
    }

    /// The documents of a text. CUE is not data, and reads as the text that it is. They must fit in `memory`.
    pub(crate) fn read(self, text: &str, memory: u64) -> Read<Vec<Node>> {
        let documents = match self {
            Format::Json => json::read(text, memory).map(|only| vec![only]),
            Format::JsonLines => json::read_stream(text, memory),
            Format::Yaml => yaml::read(text, memory),
            Format::Toml => toml::read(text, memory).map(|only| vec![only]),
            Format::Text | Format::Cue => {
                let data = Data::String(text.strip_prefix('\u{feff}').unwrap_or(text).into());
                Ok(vec![Node { data, range: range(0..text.len()) }])
            }
        };
        documents.map_err(|refusal| hints::explain(refusal, self, text))
    }

    /// Like [`read`](Self::read), but hands each document over at once, so that each may take all of `memory`.
    pub(crate) fn read_each(self, text: &str, memory: u64, consume: impl FnMut(Node)) -> Read<()> {
        let explain = |refusal| hints::explain(refusal, self, text);
        match self {
            Format::JsonLines => json::read_each(text, memory, consume).map_err(explain),
            Format::Yaml => yaml::read_each(text, memory, consume).map_err(explain),
            _ => self.read(text, memory).map(|documents| documents.into_iter().for_each(consume)),
        }
    }
}

/// By the name that `cue` gives it, such as `yaml`.
impl FromStr for Format {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        FORMATS.iter().find(|it| it.1 == name).map(|it| it.0).ok_or_else(|| {
            let known = FORMATS.map(|it| it.1).join(", ");
            match name.split('+').any(|part| LACKING.contains(&part)) {
                true => format!("cue's file type `{name}` is not supported; there are {known}"),
                false => format!("`{name}` is no file type; there are {known}"),
            }
        })
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(FORMATS.iter().find(|it| it.0 == *self).map_or("", |it| it.1))
    }
}
