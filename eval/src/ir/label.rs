//! The names of fields.

use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};

use icu_normalizer::ComposingNormalizerBorrowed;
use tercet_syntax::SmolStr;
use tercet_syntax::cue::ast::LabelKind;
use unicode_properties::{GeneralCategory, GeneralCategoryGroup, UnicodeGeneralCategory};

/// A label knows its sort, so `_h` is not `"_h"`, and a hidden one knows its package.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Label {
    /// First, so that comparing two different labels ends at once.
    pub(super) hash: u64,
    pub(crate) kind: LabelKind,
    package: u32,
    pub(crate) name: SmolStr,
}

impl Label {
    pub(crate) fn regular(name: &str) -> Self {
        Label::new(name, LabelKind::Regular, 0)
    }

    /// A label that is written as a string. As in `cue` it is normalized to NFC, so `"e\u0301"` and `"é"` are one field.
    /// An identifier and a computed label stay as they are.
    pub(crate) fn quoted(name: &str) -> Self {
        match name.is_ascii() {
            true => Label::regular(name),
            false => Label::regular(&ComposingNormalizerBorrowed::new_nfc().normalize(name)),
        }
    }

    /// A key of JSON, YAML or TOML, which is read as an identifier if it can be one.
    pub(crate) fn of_key(key: &str) -> Self {
        let is_letter =
            |c: char| c == '$' || c.general_category_group() == GeneralCategoryGroup::Letter;
        let is_digit = |c: char| c.general_category() == GeneralCategory::DecimalNumber;
        let is_identifier = || {
            key.starts_with(is_letter)
                && key.chars().all(|c| c == '_' || is_letter(c) || is_digit(c))
        };
        if key.is_ascii() || is_identifier() { Label::regular(key) } else { Label::quoted(key) }
    }

    pub(crate) fn identifier(name: &str, package: u32) -> Self {
        let kind = LabelKind::of_identifier(name);
        Label::new(name, kind, if name.starts_with('_') { package } else { 0 })
    }

    fn new(name: &str, kind: LabelKind, package: u32) -> Self {
        Label { hash: rustc_hash::FxBuildHasher.hash_one(name), kind, package, name: name.into() }
    }

    pub(crate) fn is_regular(&self) -> bool {
        self.kind == LabelKind::Regular
    }

    pub(crate) fn is_definition(&self) -> bool {
        matches!(self.kind, LabelKind::Definition | LabelKind::HiddenDefinition)
    }
}

impl Hash for Label {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.hash);
    }
}

/// As in a path: quoted unless it reads as the same identifier.
impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_identifier = self.name.starts_with(|c: char| c.is_alphabetic() || c == '$')
            && self.name.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '$'));
        if is_identifier || !self.is_regular() {
            f.write_str(&self.name)
        } else {
            write!(f, "{:?}", self.name.as_str())
        }
    }
}
