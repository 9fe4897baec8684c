//! Names, as they are written and as they are compared.

use tercet_syntax::{SmolStr, TextRange};

/// What a Sass name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum BindingKind {
    /// A variable, a loop's included.
    Variable,
    /// A parameter of a mixin, a function or a content block.
    Parameter,
    /// A mixin.
    Mixin,
    /// A function.
    Function,
    /// The namespace of a `@use`.
    Namespace,
}

impl BindingKind {
    /// The name that messages and JSON output use, such as `mixin`.
    pub fn name(self) -> &'static str {
        match self {
            BindingKind::Variable => "variable",
            BindingKind::Parameter => "parameter",
            BindingKind::Mixin => "mixin",
            BindingKind::Function => "function",
            BindingKind::Namespace => "namespace",
        }
    }

    /// What is written before a name of this kind: `$` or nothing.
    pub fn sigil(self) -> &'static str {
        if matches!(self, BindingKind::Variable | BindingKind::Parameter) { "$" } else { "" }
    }
}

/// What a name is looked up by. `-` and `_` are the same in a member's name, but not in a namespace.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(in crate::sass::names) struct Key {
    pub(in crate::sass::names) kind: BindingKind,
    pub(in crate::sass::names) text: SmolStr,
}

impl Key {
    pub(in crate::sass::names) fn new(kind: BindingKind, text: &str) -> Self {
        let is_normal = kind == BindingKind::Namespace || !text.contains('_');
        Key { kind, text: if is_normal { text.into() } else { text.replace('_', "-").into() } }
    }

    pub(in crate::sass::names) fn is_private(&self) -> bool {
        self.text.starts_with('-')
    }

    pub(in crate::sass::names) fn prefixed(&self, prefix: &str) -> Key {
        if prefix.is_empty() {
            return self.clone();
        }
        Key { kind: self.kind, text: [prefix, &self.text].into_iter().collect() }
    }
}

impl std::fmt::Display for Key {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}{}", self.kind.sigil(), self.text)
    }
}

#[derive(Clone)]
pub(in crate::sass::names) struct Name {
    pub(in crate::sass::names) key: Key,
    /// With no `$` and no escapes.
    pub(in crate::sass::names) written: SmolStr,
    pub(in crate::sass::names) range: TextRange,
}

impl Name {
    pub(super) fn new(kind: BindingKind, written: &str, range: TextRange) -> Self {
        let key = Key::new(kind, written);
        let written = if key.text == written { key.text.clone() } else { written.into() };
        Name { key, written, range }
    }
}

impl std::fmt::Display for Name {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}{}", self.key.kind.sigil(), self.written)
    }
}

/// `name` or `namespace.name`
pub(in crate::sass::names) struct Reference {
    pub(in crate::sass::names) namespace: Option<Box<Name>>,
    pub(in crate::sass::names) name: Name,
}

impl Reference {
    pub(in crate::sass::names) fn range(&self) -> TextRange {
        self.namespace.as_ref().map_or(self.name.range, |it| it.range.cover(self.name.range))
    }
}

impl std::fmt::Display for Reference {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match &self.namespace {
            Some(namespace) => write!(f, "{namespace}.{}", self.name),
            None => self.name.fmt(f),
        }
    }
}
