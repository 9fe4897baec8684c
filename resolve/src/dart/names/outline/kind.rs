//! The sorts of thing that a Dart name can stand for.

/// What a name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum BindingKind {
    /// A class, or a mixin application.
    Class,
    /// A mixin.
    Mixin,
    /// An enum.
    Enum,
    /// An extension.
    Extension,
    /// An extension type.
    ExtensionType,
    /// A `typedef`.
    TypeAlias,
    /// A top-level or local function.
    Function,
    /// A top-level or local variable, also one of a pattern, a loop or a `catch`.
    Variable,
    /// A getter.
    Getter,
    /// A setter.
    Setter,
    /// A field.
    Field,
    /// A method.
    Method,
    /// An operator.
    Operator,
    /// A constructor.
    Constructor,
    /// A value of an enum.
    EnumValue,
    /// A parameter.
    Parameter,
    /// A type parameter.
    TypeParameter,
    /// A label.
    Label,
    /// An import's prefix.
    Prefix,
}

impl BindingKind {
    /// Its name in a message, such as `extension type`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Class => "class",
            Self::Mixin => "mixin",
            Self::Enum => "enum",
            Self::Extension => "extension",
            Self::ExtensionType => "extension type",
            Self::TypeAlias => "typedef",
            Self::Function => "function",
            Self::Variable => "variable",
            Self::Getter => "getter",
            Self::Setter => "setter",
            Self::Field => "field",
            Self::Method => "method",
            Self::Operator => "operator",
            Self::Constructor => "constructor",
            Self::EnumValue => "enum value",
            Self::Parameter => "parameter",
            Self::TypeParameter => "type parameter",
            Self::Label => "label",
            Self::Prefix => "prefix",
        }
    }

    pub(crate) fn is_type(self) -> bool {
        use BindingKind::*;
        matches!(self, Class | Mixin | Enum | ExtensionType | TypeAlias | TypeParameter)
    }

    /// Whether a name after it and a dot is a static member or a constructor.
    pub(crate) fn has_statics(self) -> bool {
        self.is_type() || self == Self::Extension
    }
}
