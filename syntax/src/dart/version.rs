//! Dart's language versions, and the syntax that each added or removed.

use std::fmt;
use std::str::FromStr;

use super::SyntaxKind;
use crate::{InvalidValue, Kind};

/// A Dart language version, such as 3.13.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Version {
    /// The number before the dot.
    pub major: u16,
    /// The number after the dot.
    pub minor: u16,
}

impl Version {
    /// The newest version whose syntax Tercet knows. It rises in later releases.
    pub const LATEST: Version = Version::new(3, 13);

    /// The version `major.minor`.
    pub const fn new(major: u16, minor: u16) -> Self {
        Version { major, minor }
    }

    /// The version that a `// @dart = x.y` comment at the top of a file selects. It reads no more of `text` than
    /// the comments there.
    pub fn stated_in(text: &str) -> Option<Self> {
        let is_above_code = |kind: SyntaxKind| kind.is_trivia() || kind == SyntaxKind::SCRIPT_TAG;
        let tokens = super::tokenize(text).take_while(|&(kind, _)| is_above_code(kind));
        tokens.map(|(_, range)| &text[range]).find_map(Version::from_comment)
    }

    /// The version that a `// @dart = x.y` comment selects.
    pub(super) fn from_comment(comment: &str) -> Option<Self> {
        let marker = comment.strip_prefix("//")?.trim_matches(' ').strip_prefix("@dart")?;
        marker.trim_matches(' ').strip_prefix('=')?.trim_matches(' ').parse().ok()
    }
}

impl FromStr for Version {
    type Err = InvalidValue;

    fn from_str(text: &str) -> Result<Self, InvalidValue> {
        let number = |digits: &str| digits.parse().ok().filter(|_| !digits.starts_with('+'));
        let read = |(major, minor)| Some(Version::new(number(major)?, number(minor)?));
        text.split_once('.').and_then(read).ok_or_else(|| InvalidValue {
            expected: format!("a language version such as {}", Version::LATEST),
        })
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.major, self.minor)
    }
}

/// A piece of syntax, with the version that added it or the one that removed it.
#[derive(Clone, Copy)]
pub(crate) struct Change {
    pub(super) version: Version,
    /// A plural, to stand before "need" or "were removed".
    pub(super) subject: &'static str,
    /// The experiment that brings the change earlier.
    pub(super) experiment: &'static str,
}

const fn change(major: u16, minor: u16, experiment: &'static str, subject: &'static str) -> Change {
    Change { version: Version::new(major, minor), subject, experiment }
}

pub(super) mod added {
    use super::{Change, change};

    pub(crate) const MIXINS: Change = change(2, 1, "super-mixins", "mixin declarations");
    pub(crate) const SET_LITERALS: Change = change(2, 2, "set-literals", "set literals");
    pub(crate) const SPREADS: Change = change(2, 3, "spread-collections", "spreads");
    pub(crate) const CONTROL_FLOW_ELEMENTS: Change =
        change(2, 3, "control-flow-collections", "`if` and `for` in collections");
    pub(crate) const EXTENSIONS: Change = change(2, 6, "extension-methods", "extensions");
    pub(crate) const NULL_SAFETY: Change = change(2, 12, "non-nullable", "null safety features");
    pub(crate) const BODILESS_FIELDS: Change =
        change(2, 12, "non-nullable", "abstract and external variables");
    pub(crate) const TYPE_ALIASES: Change =
        change(2, 13, "nonfunction-type-aliases", "non-function type aliases");
    pub(crate) const TRIPLE_SHIFT: Change = change(2, 14, "triple-shift", "`>>>` and `>>>=`");
    pub(crate) const GENERIC_METADATA: Change =
        change(2, 14, "generic-metadata", "type arguments in annotations");
    pub(crate) const CONSTRUCTOR_TEAR_OFFS: Change =
        change(2, 15, "constructor-tearoffs", "`.new` and explicit instantiations");
    pub(crate) const ENHANCED_ENUMS: Change = change(2, 17, "enhanced-enums", "enhanced enums");
    pub(crate) const SUPER_PARAMETERS: Change =
        change(2, 17, "super-parameters", "super parameters");
    pub(crate) const NAMED_ARGUMENTS_ANYWHERE: Change =
        change(2, 17, "named-arguments-anywhere", "positional arguments after named ones");
    pub(crate) const UNNAMED_LIBRARIES: Change =
        change(2, 19, "unnamed-libraries", "unnamed libraries");
    pub(crate) const RECORDS: Change = change(3, 0, "records", "records");
    pub(crate) const PATTERNS: Change = change(3, 0, "patterns", "patterns");
    pub(crate) const SWITCH_EXPRESSIONS: Change = change(3, 0, "patterns", "switch expressions");
    pub(crate) const CLASS_MODIFIERS: Change = change(3, 0, "class-modifiers", "class modifiers");
    pub(crate) const EXTENSION_TYPES: Change = change(3, 3, "inline-class", "extension types");
    pub(crate) const DIGIT_SEPARATORS: Change =
        change(3, 6, "digit-separators", "digit separators");
    pub(crate) const NULL_AWARE_ELEMENTS: Change =
        change(3, 8, "null-aware-elements", "null-aware elements");
    pub(crate) const DOT_SHORTHANDS: Change = change(3, 10, "dot-shorthands", "dot shorthands");
    pub(crate) const PRIVATE_NAMED_PARAMETERS: Change =
        change(3, 12, "private-named-parameters", "private named parameters");
    pub(crate) const PRIMARY_CONSTRUCTORS: Change =
        change(3, 13, "primary-constructors", "primary constructors");
    pub(crate) const CONCISE_CONSTRUCTORS: Change =
        change(3, 13, "primary-constructors", "constructors that omit the class name");
    pub(crate) const EMPTY_BODIES: Change = change(3, 13, "primary-constructors", "`;` bodies");
}

pub(super) mod removed {
    use super::{Change, change};

    pub(crate) const HASH_TEAR_OFFS: Change = change(2, 0, "", "`#` tear-offs");
    pub(crate) const COLON_DEFAULTS: Change = change(3, 0, "", "default values after `:`");
    pub(crate) const CASE_EXPRESSIONS: Change =
        change(3, 0, "patterns", "cases that are not patterns");
    pub(crate) const PARAMETER_MODIFIERS: Change =
        change(3, 13, "primary-constructors", "`final` and `var` on ordinary parameters");
}
