//! A name's declaration and its doc comment.

use std::path::Path;

use tercet_project::paths;
use tercet_resolve::{Import, Resolver};
use tercet_syntax::{NodeExt, TextRange, TextSize};

use super::Place;
use super::document::{C, Cue, D, Dart, Document, Node, S, Sass, slice};
use super::names::{Name, Reach};
use super::navigation::import_at;
use crate::{Cancelled, Snapshot};

const MOST_LINES: usize = 20;
const MOST_CHARACTERS: usize = 2000;

/// So many of a name's declarations are searched for a doc comment.
const MOST_DECLARATIONS: usize = 8;

/// What is known of a name or an import.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hover {
    /// The name or the import.
    pub range: TextRange,
    /// The declaration without its body, as code.
    pub declaration: String,
    /// The doc comment without its marks, or where a built-in name or an import leads.
    pub documentation: Option<String>,
}

impl Snapshot {
    /// What is known of the name or the import at `offset`. [`value_at`](Self::value_at) adds a CUE field's value.
    pub fn hover(&self, path: &Path, offset: TextSize) -> Result<Option<Hover>, Cancelled> {
        self.ask(|resolver| match import_at(resolver, path, offset) {
            Some(import) => Some(of_import(path, import)),
            None => of_name(resolver, &Name::at(resolver, path, offset, Reach::File)?),
        })
    }
}

fn of_import(path: &Path, import: Import) -> Hover {
    let item = |it: &std::path::PathBuf| format!("- `{}`", paths::shown_from(path, it));
    let files: Vec<_> = import.paths.iter().take(MOST_LINES).map(item).collect();
    let declaration = import.uri.filter(|it| !it.starts_with("file:")).unwrap_or(import.specifier);
    Hover {
        range: import.range,
        declaration,
        documentation: (!files.is_empty()).then(|| files.join("\n")),
    }
}

fn of_name(resolver: &Resolver, name: &Name) -> Option<Hover> {
    let described = name.declarations.iter().take(MOST_DECLARATIONS);
    let mut described = described.filter_map(|place| describe(resolver, place));
    let (declaration, documentation) = match described.next() {
        Some(first @ (_, Some(_))) => first,
        Some(first) => {
            described.find(|(_, documentation)| documentation.is_some()).unwrap_or(first)
        }
        None => (name.text.to_string(), Some(format!("Built into `{}`.", name.built_into()?))),
    };
    Some(Hover { range: name.range, declaration, documentation })
}

fn describe(resolver: &Resolver, place: &Place) -> Option<(String, Option<String>)> {
    let document = Document::read(resolver, &place.file)?;
    let is_part = |node: &Node| {
        matches!(
            node.kind(),
            Dart(
                D::NAME | D::VARIABLE | D::CONSTRUCTOR_SUFFIX | D::OPERATOR_NAME | D::IMPORT_ALIAS
            ) | Sass(S::NAME | S::USE_ALIAS | S::STRING_LITERAL)
                | Cue(C::NAME | C::STRING_LITERAL | C::LABEL_ALIAS | C::POSTFIX_ALIAS)
        )
    };
    let node = document.nodes_before(place.range.end()).find(|it| !is_part(it))?;
    let is_body = |node: &Node| {
        matches!(
            node.kind(),
            Dart(D::CLASS_BODY | D::ENUM_BODY | D::INITIALIZERS | D::BLOCK)
                | Dart(D::BLOCK_BODY | D::ARROW_BODY | D::EMPTY_BODY)
                | Sass(S::BLOCK)
        )
    };
    let code = node.code_range();
    let end = node.children().find(is_body).map_or(code.end(), |it| it.text_range().start());
    let text = slice(document.text(), TextRange::new(code.start().min(end), end));

    let before = slice(document.text(), TextRange::up_to(code.start()));
    let line = before.rsplit('\n').next().unwrap_or_default();
    let indentation = &line[..line.len() - line.trim_start().len()];
    let lines = text.trim_end().trim_end_matches(';').lines();
    let lines: Vec<_> = lines.map(|it| it.strip_prefix(indentation).unwrap_or(it)).collect();
    Some((shortened(&lines.join("\n")), node.documentation()))
}

/// As much of `text` as a tooltip has room for.
pub(super) fn shortened(text: &str) -> String {
    let by_lines = text.match_indices('\n').nth(MOST_LINES - 1).map(|(end, _)| end);
    let by_length = text.char_indices().nth(MOST_CHARACTERS).map(|(end, _)| end);
    match by_lines.into_iter().chain(by_length).min() {
        Some(end) => format!("{}\n…", &text[..end]),
        None => text.to_owned(),
    }
}
