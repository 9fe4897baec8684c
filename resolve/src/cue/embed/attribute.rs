//! What `@extern(embed)` and `@embed(...)` say.

use tercet_syntax::cue::ast;
use tercet_syntax::cue::{Cue, SyntaxKind};
use tercet_syntax::rowan::Language;
use tercet_syntax::{AstNode, Code, Diagnostic};

use crate::model::codes;

/// The file types that `cue` embeds, with their extensions.
const TYPES: &[(&str, &[&str])] = &[
    ("json", &["json"]),
    ("yaml", &["yaml", "yml"]),
    ("toml", &["toml"]),
    ("text", &["txt"]),
    ("binary", &["wasm"]),
    ("xml", &["xml"]),
    ("proto", &["proto"]),
    ("jsonschema", &[]),
    ("openapi", &[]),
];

/// The arguments of an `@embed`.
#[derive(Debug)]
pub struct Embed {
    /// What follows `file=` or `glob=`.
    pub path: String,
    /// Whether that is `glob=`.
    pub is_glob: bool,
    /// Whether it has `allowEmptyGlob`.
    pub may_be_empty: bool,
    stated_type: Option<String>,
}

fn is_named(attribute: &ast::Attribute, name: &str) -> bool {
    attribute.name().is_some_and(|own| own.text() == name)
}

impl Embed {
    /// Each `@embed` of `file`, in source order, with its arguments unless it has neither or both of `file=` and `glob=`.
    pub fn all_in(
        file: &ast::SourceFile,
    ) -> impl Iterator<Item = (ast::Attribute, Option<Embed>)> + use<> {
        let attributes = file.syntax().descendants().filter_map(ast::Attribute::cast);
        attributes.filter(|it| is_named(it, "embed")).map(|it| (it.clone(), Embed::parse(&it)))
    }

    fn parse(attribute: &ast::Attribute) -> Option<Embed> {
        let arguments = attribute.arguments();
        let option = |key| {
            let found = arguments.iter().find(|it| it.key.as_deref() == Some(key));
            found.map(|it| it.value.clone()).filter(|value| !value.is_empty())
        };
        let glob = option("glob");
        Some(Embed {
            is_glob: glob.is_some(),
            path: option("file").xor(glob)?,
            may_be_empty: arguments
                .iter()
                .any(|it| it.key.is_none() && it.value == "allowEmptyGlob"),
            stated_type: option("type"),
        })
    }

    /// What `type=` says, or else the path's extension.
    pub fn type_name(&self) -> Option<&str> {
        self.stated_type.as_deref().or_else(|| {
            let extension = self.path.rsplit_once('.')?.1.to_ascii_lowercase();
            TYPES.iter().find(|(_, extensions)| extensions.contains(&&*extension)).map(|it| it.0)
        })
    }

    /// What is wrong with the arguments, whatever files there are.
    pub(super) fn fault(&self) -> Option<(Code, String)> {
        let path = &self.path;
        if path.split('/').any(|name| matches!(name, "" | "." | "..")) {
            let message = format!(
                "`{path}` must be a path below this file's directory, with no `.`, `..` or doubled `/`"
            );
            return Some((codes::INVALID, message));
        }
        // A type can have several parts, as `jsonschema+yaml` has.
        let is_known = |name: &str| name.split('+').any(|part| TYPES.iter().any(|it| it.0 == part));
        let message = match self.type_name() {
            _ if self.may_be_empty && !self.is_glob => {
                "`allowEmptyGlob` goes with `glob=`".to_owned()
            }
            None => format!(
                "the name `{path}` does not tell a format that can be embedded; add one, as in `type=text`"
            ),
            Some(name) if !is_known(name) => {
                format!(
                    "`{name}` is no type that can be embedded; there are json, yaml, toml, text and binary"
                )
            }
            Some(_) => return None,
        };
        Some((codes::CUE_EMBED, message))
    }
}

/// The `embed` of `@extern(embed)`.
fn extern_kind(attribute: &ast::Attribute) -> String {
    attribute.arguments().into_iter().next().map(|it| it.value).unwrap_or_default()
}

/// Whether the file's header turns `@embed` on.
pub(in crate::cue) fn is_enabled(header: &ast::SourceFile) -> bool {
    header.file_attributes().any(|it| is_named(&it, "extern") && extern_kind(&it) == "embed")
}

/// The errors for an `@extern` that is misplaced, repeated or of another kind. Each would leave values out.
pub(in crate::cue) fn extern_faults(file: &ast::SourceFile) -> Vec<Diagnostic> {
    // The green tree answers without allocating for each declaration.
    if !file
        .syntax()
        .green()
        .children()
        .any(|it| Cue::kind_from_raw(it.kind()) == SyntaxKind::ATTRIBUTE)
    {
        return Vec::new();
    }
    let externs = file
        .syntax()
        .children()
        .filter_map(ast::Attribute::cast)
        .filter(|it| is_named(it, "extern"));
    let clause_start = file.package_clause().map(|it| it.syntax().text_range().start());
    let (in_header, later): (Vec<_>, Vec<_>) =
        externs.partition(|it| Some(it.syntax().text_range().start()) < clause_start);
    let error = |attribute: &ast::Attribute, message: &str| {
        Diagnostic::error(codes::CUE_EMBED, attribute.syntax().text_range(), message)
    };
    if in_header.is_empty() {
        return later
            .iter()
            .map(|it| error(it, "`@extern` must stand before a package clause"))
            .collect();
    }
    let fault = |(index, attribute)| match extern_kind(attribute).as_str() {
        "embed" if index == 0 => None,
        "embed" => Some(error(attribute, "a file can have only one `@extern`")),
        _ => Some(error(attribute, "the only kind of `@extern` is `@extern(embed)`")),
    };
    in_header.iter().enumerate().filter_map(fault).collect()
}
