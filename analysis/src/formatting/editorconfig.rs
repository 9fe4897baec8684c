//! `.editorconfig`, as Prettier reads it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use ec4rs::{ConfigParser, Section};
use indexmap::IndexMap;
use tercet_project::manifests::{self, manifest_error};
use tercet_project::{Project, paths, range_in};
use tercet_resolve::Origin;
use tercet_syntax::Diagnostic;

use super::stylesheet_options::{Layer, Options};

const FILE_NAME: &str = ".editorconfig";

struct File {
    is_root: bool,
    sections: Vec<Section>,
}

/// Each property's value, and the file that gives it.
type Properties = IndexMap<String, (String, PathBuf)>;

/// What the files above `path` set for it. `None` if one of them is broken.
pub(super) fn layers(project: &Project, path: &Path) -> Option<Vec<Layer>> {
    let mut files = Vec::new();
    for directory in paths::ancestors(path).skip(1) {
        let (file, is_top) = project.remember(directory, |project, directory| {
            let file = manifests::read(project, &directory.join(FILE_NAME), parse);
            (file, [".git", ".hg"].iter().any(|name| project.files.has(&directory.join(name))))
        });
        let is_last = is_top || matches!(&file, Some(Some(file)) if file.is_root);
        if let Some(file) = file {
            files.push((directory, file?));
        }
        if is_last {
            break;
        }
    }
    let mut properties = Properties::new();
    for (directory, file) in files.iter().rev() {
        let way = paths::below(directory, path)?;
        for section in file.sections.iter().filter(|section| section.applies_to(way)) {
            for (key, value) in section.props().iter() {
                let value = value.into_str().to_ascii_lowercase();
                properties.insert(key.to_ascii_lowercase(), (value, directory.join(FILE_NAME)));
            }
        }
    }
    properties.retain(|_, (value, _)| value != "unset");
    Some(as_prettier_options(&properties))
}

fn parse(text: &str) -> Result<Arc<File>, Box<Diagnostic>> {
    let fault = |line: usize, error: ec4rs::ParseError| {
        let start = text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
        manifest_error(range_in(text, start..start), format!("invalid EditorConfig: {error}"))
    };
    // Prettier passes over a line that it does not understand.
    let is_understood = |line: &str| line.trim_start().starts_with('[') || line.contains('=');
    let lines: Vec<_> =
        text.lines().map(|line| if is_understood(line) { line } else { "" }).collect();
    let plain = lines.join("\n");
    let mut parser = ConfigParser::new(plain.as_bytes()).map_err(|error| fault(1, error))?;
    let mut sections = Vec::new();
    while let Some(section) = parser.next() {
        sections.push(section.map_err(|error| fault(parser.line_no(), error))?);
    }
    Ok(Arc::new(File { is_root: parser.is_root, sections }))
}

fn as_prettier_options(properties: &Properties) -> Vec<Layer> {
    let (style, size) = (properties.get("indent_style"), properties.get("indent_size"));
    let is = |property: Option<&(String, PathBuf)>, wanted: &str| {
        property.is_some_and(|it| it.0 == wanted)
    };
    let size_in_columns = size.filter(|_| !is(size, "tab"));
    let indent_width = match is(style, "space") {
        true => size_in_columns.or(properties.get("tab_width")),
        false => properties.get("tab_width").or(size_in_columns),
    };
    let layer = |name: &str, (value, file): &(String, PathBuf)| {
        let value = match (name, &**value) {
            ("useTabs", "tab") => "true",
            ("useTabs", "space") => "false",
            ("printWidth", "off") => "Infinity",
            ("singleQuote", "single") => "true",
            ("singleQuote", "double") => "false",
            (_, value) => value,
        };
        let mut options = Options::default();
        // EditorConfig's own rule is to pass over a value that is not known.
        options.set(name, value).ok()?;
        Some(Layer { options, origin: Origin::File(file.clone()) })
    };
    let all = [
        ("useTabs", size.filter(|_| is(size, "tab")).or(style)),
        ("tabWidth", indent_width),
        ("printWidth", properties.get("max_line_length")),
        ("singleQuote", properties.get("quote_type")),
        ("endOfLine", properties.get("end_of_line")),
    ];
    all.into_iter().filter_map(|(name, property)| layer(name, property?)).collect()
}
