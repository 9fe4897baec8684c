//! The choices that change how a text is parsed.

use std::fmt;
use std::str::FromStr;

use crate::{SmolStr, cue, dart};

/// The options of all the parsers. Each reads those of its own language.
///
/// ```
/// use tercet_syntax::{Options, dart};
///
/// let mut options = Options::default();
/// options.dart_version = Some(dart::Version::new(2, 19));
/// assert!(dart::parse("var pair = (1, 2);", &options).has_errors());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The language version of a Dart file with no `// @dart =` comment. With `None` it is the
    /// latest, and a form that Dart 3.0 or later removed gets a warning and no error.
    pub dart_version: Option<dart::Version>,
    /// Whether Dart's unquoted imports are allowed, as they are by default.
    pub dart_shorthand: bool,
    /// The Dart experiments that are on, such as `dot-shorthands`. Each allows its syntax before the
    /// version that released it. One that Tercet does not know changes nothing.
    pub dart_experiments: Vec<SmolStr>,
    /// Whether a stylesheet may start with Jekyll's front matter, which then is a comment.
    pub sass_front_matter: bool,
    /// Which productions a `.css` file may not use.
    pub css_rules: CssRules,
    /// Whether a `.css` file is read by CSS's generic grammar, and not as Sass would load it. Every
    /// selector, value and prelude is then a `RawValue` of any balanced tokens, so that the syntax of
    /// Tailwind or of a PostCSS plugin is no error. `css_rules` has no effect then.
    pub generic_css: bool,
    /// Which of CUE's two grammars to follow.
    pub cue_grammar: CueGrammar,
    /// The `language.version` of a CUE file's module. With `None` it is the latest.
    pub cue_version: Option<cue::Version>,
}

impl Default for Options {
    fn default() -> Self {
        Options {
            dart_version: None,
            dart_shorthand: true,
            dart_experiments: Vec::new(),
            sass_front_matter: false,
            css_rules: CssRules::default(),
            generic_css: false,
            cue_grammar: CueGrammar::default(),
            cue_version: None,
        }
    }
}

/// The rules by which plain CSS is told from Sass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CssRules {
    /// `current`: those of today's Dart Sass, which allows nesting and calculations.
    #[default]
    Current,
    /// `2018`: the list in the Sass specification of that year.
    Year2018,
}

/// The authority on CUE's syntax.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CueGrammar {
    /// `current`: the official parser.
    #[default]
    Current,
    /// `spec`: the written specification.
    Spec,
}

impl FromStr for CssRules {
    type Err = InvalidValue;

    fn from_str(name: &str) -> Result<Self, InvalidValue> {
        by_name(name, &[("current", CssRules::Current), ("2018", CssRules::Year2018)])
    }
}

impl FromStr for CueGrammar {
    type Err = InvalidValue;

    fn from_str(name: &str) -> Result<Self, InvalidValue> {
        by_name(name, &[("current", CueGrammar::Current), ("spec", CueGrammar::Spec)])
    }
}

/// The error for text that names no language, version or other option. It says what was expected.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InvalidValue {
    pub(crate) expected: String,
}

impl fmt::Display for InvalidValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "expected {}", self.expected)
    }
}

impl std::error::Error for InvalidValue {}

pub(crate) fn by_name<T: Copy>(name: &str, table: &[(&str, T)]) -> Result<T, InvalidValue> {
    let found = table.iter().find(|(known, _)| *known == name).map(|&(_, value)| value);
    found.ok_or_else(|| {
        let known: Vec<_> = table.iter().map(|&(known, _)| known).collect();
        InvalidValue { expected: format!("one of `{}`", known.join("`, `")) }
    })
}
