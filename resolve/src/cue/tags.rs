//! `@tag(key,type=int,short=a|b)`, which lets the caller give a field its value.

use tercet_syntax::cue::ast::{self, AttributeArgument};
use tercet_syntax::cue::{SyntaxKind, SyntaxNode};
use tercet_syntax::{AstNode, Diagnostic, TextRange};

use crate::model::codes;

/// A well-formed `@tag`.
#[derive(Debug)]
pub struct Tag {
    /// The `key` of `-t key=value`.
    pub key: String,
    /// How its value is read.
    pub value_type: TagType,
    /// The names that stand for themselves as its value.
    pub shorthands: Vec<String>,
    /// Where the attribute is.
    pub range: TextRange,
    /// Where its field's label is.
    pub label_range: TextRange,
}

/// What `type=` says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TagType {
    /// The default.
    String,
    /// `int`
    Int,
    /// `number`
    Number,
    /// `bool`
    Bool,
}

impl TagType {
    const ALL: [TagType; 4] = [TagType::String, TagType::Int, TagType::Number, TagType::Bool];

    /// As it is written.
    pub fn name(self) -> &'static str {
        match self {
            TagType::String => "string",
            TagType::Int => "int",
            TagType::Number => "number",
            TagType::Bool => "bool",
        }
    }
}

impl Tag {
    /// Each `@tag` on a field of `file`, whose text is `text`, or what is wrong with it.
    pub fn all_in(
        file: &ast::SourceFile,
        text: &str,
    ) -> impl Iterator<Item = Result<Tag, Box<Diagnostic>>> + use<> {
        let tree = text.contains("@tag").then(|| file.syntax().descendants());
        let attributes = tree.into_iter().flatten().filter_map(ast::Attribute::cast);
        attributes.filter(|it| it.name().is_some_and(|name| name.text() == "tag")).filter_map(
            |attribute| {
                let field = ast::Field::cast(attribute.syntax().parent()?)?;
                let label_range = field.label()?.syntax().text_range();
                let tag = match field.syntax().ancestors().filter_map(forbidden_place).last() {
                    Some(place) => Err(format!("`@tag` cannot be used in {place}")),
                    None => Tag::parse(
                        &attribute.arguments(),
                        attribute.syntax().text_range(),
                        label_range,
                    ),
                };
                Some(tag.map_err(|message| {
                    Box::new(Diagnostic::error(codes::CUE_TAG, label_range, message))
                }))
            },
        )
    }

    fn parse(
        arguments: &[AttributeArgument],
        range: TextRange,
        label_range: TextRange,
    ) -> Result<Tag, String> {
        let key = arguments.first().filter(|it| it.key.is_none() && is_identifier(&it.value));
        let key =
            key.ok_or("`@tag` must start with an identifier, as in `@tag(env)`")?.value.clone();
        let option =
            |name| arguments.iter().find(|it| it.key.as_deref() == Some(name)).map(|it| &*it.value);
        let type_name = option("type").unwrap_or("string");
        let value_type =
            TagType::ALL.into_iter().find(|it| it.name() == type_name).ok_or_else(|| {
                format!(
                    "a tag's type is `string`, `int`, `number` or `bool`, and not `{type_name}`"
                )
            })?;
        let shorthands =
            option("short").into_iter().flat_map(|it| it.split('|')).map(str::to_owned).collect();
        Ok(Tag { key, value_type, shorthands, range, label_range })
    }
}

/// What `node` is, in words, if a field in it is other than one plain field.
fn forbidden_place(node: SyntaxNode) -> Option<&'static str> {
    match node.kind() {
        SyntaxKind::LIST_LIT => Some("a list"),
        SyntaxKind::COMPREHENSION => Some("a comprehension"),
        _ => ast::Field::cast(node)
            .filter(|field| field.constraint().is_some() || field.static_label().is_none())
            .map(|_| "a field that is optional, required or has a computed label"),
    }
}

fn is_identifier(text: &str) -> bool {
    let bare = text.strip_prefix("_#").or(text.strip_prefix('#')).unwrap_or(text);
    !text.is_empty()
        && !bare.starts_with(char::is_numeric)
        && bare.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '$'))
}
