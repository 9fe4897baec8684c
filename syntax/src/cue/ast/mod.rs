//! CUE's typed AST: a view of the tree with an accessor for each child.
//!
//! An accessor gives `None` where the child is optional, or where a broken file lacks it.

mod attributes;
mod literals;
#[path = "../generated/nodes.rs"]
mod nodes;

use smol_str::SmolStr;

pub use super::numbers::Number;
pub use attributes::AttributeArgument;
pub use literals::StringPart;
pub use nodes::*;

use super::{SyntaxKind, SyntaxNode};
use crate::AstNode;
use crate::ast::{find, first_token_text};

impl Name {
    /// The name as it is written.
    pub fn text(&self) -> &str {
        first_token_text(self.syntax())
    }
}

impl NameRef {
    /// The name as it is written.
    pub fn text(&self) -> &str {
        first_token_text(self.syntax())
    }
}

impl SourceFile {
    /// The name in the package clause, unless that is the blank `_`.
    pub fn package_name(&self) -> Option<SmolStr> {
        self.package_clause()?.name().map(|name| name.text().into()).filter(|name| name != "_")
    }

    /// Every imported package, in source order.
    pub fn import_specs(&self) -> impl Iterator<Item = ImportSpec> + use<> {
        self.import_decls().flat_map(|declaration| declaration.specs())
    }

    /// The attributes before the package clause and all else, such as `@if` and `@experiment`.
    pub fn file_attributes(&self) -> impl Iterator<Item = Attribute> + use<> {
        self.syntax().children().map_while(Attribute::cast)
    }

    /// Whether an `@experiment(...)` at the top of the file names `experiment`.
    pub fn has_experiment(&self, experiment: &str) -> bool {
        let lists = self
            .file_attributes()
            .filter(|it| it.name().is_some_and(|name| name.text() == "experiment"));
        lists
            .flat_map(|list| list.arguments())
            .any(|named| named.value.eq_ignore_ascii_case(experiment))
    }
}

impl Field {
    /// Whether it has a [`LabelAlias`] or a [`PostfixAlias`]. Few fields do, and this answers without allocating.
    #[doc(hidden)]
    pub fn has_alias(&self) -> bool {
        let aliases = [SyntaxKind::LABEL_ALIAS, SyntaxKind::POSTFIX_ALIAS]
            .map(<super::Cue as rowan::Language>::kind_to_raw);
        self.syntax().green().children().any(|child| aliases.contains(&child.kind()))
    }

    /// The label's value if it is a name or a string with no interpolation.
    pub fn static_label(&self) -> Option<String> {
        match self.label()? {
            Label::Name(name) => Some(name.text().to_owned()),
            Label::StringExpr(string) => string.value(),
            _ => None,
        }
    }
}

/// What sort of field a label names. Two labels are one if their texts and kinds are: `a` is `"a"`, and `_a`
/// is not `"_a"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LabelKind {
    /// `a`, and any string.
    Regular,
    /// `_a`
    Hidden,
    /// `#A`
    Definition,
    /// `_#A`
    HiddenDefinition,
}

impl LabelKind {
    /// The kind of a label that has no quotes.
    pub fn of_identifier(name: &str) -> Self {
        match name.as_bytes() {
            [b'_', b'#', ..] => LabelKind::HiddenDefinition,
            [b'_', ..] => LabelKind::Hidden,
            [b'#', ..] => LabelKind::Definition,
            _ => LabelKind::Regular,
        }
    }
}

impl Field {
    /// The kind of its label; `None` for a pattern.
    pub fn label_kind(&self) -> Option<LabelKind> {
        match self.label()? {
            Label::Name(name) => Some(LabelKind::of_identifier(name.text())),
            Label::PatternLabel(_) => None,
            _ => Some(LabelKind::Regular),
        }
    }
}

/// The key and the value among one or two names. A lone name is the value's.
fn key_and_value(node: &SyntaxNode) -> (Option<Name>, Option<Name>) {
    const COMMA: &[SyntaxKind] = &[SyntaxKind::COMMA];
    let mut names = find::nodes::<Name>(node);
    match (names.next(), names.next()) {
        (_, None) if find::tokens(node, COMMA).next().is_some() => (
            find::nodes_between(node, &[], COMMA).next(),
            find::nodes_between(node, COMMA, &[]).next(),
        ),
        (value, None) => (None, value),
        both => both,
    }
}

impl ForClause {
    /// The `k` of `for k, v in`.
    pub fn key(&self) -> Option<Name> {
        key_and_value(self.syntax()).0
    }

    /// The `v` of `for v in` and `for k, v in`.
    pub fn value(&self) -> Option<Name> {
        key_and_value(self.syntax()).1
    }
}

impl PostfixAlias {
    /// The `K` of `~(K,X)`, which names the label.
    pub fn label_name(&self) -> Option<Name> {
        key_and_value(self.syntax()).0
    }

    /// The `X` of `~X` and `~(K,X)`, which names the field.
    pub fn field_name(&self) -> Option<Name> {
        key_and_value(self.syntax()).1
    }
}
