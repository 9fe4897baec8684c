//! The table `[format]` of `tercet.toml`. What it sets wins over the official formatters' own settings.

use serde::Deserialize;
use toml::Spanned;

/// `[format]`
#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
pub struct FormatSettings {
    pub(crate) exclude: Vec<Spanned<String>>,
    /// `[format.cue]`
    pub cue: CueSettings,
    /// `[format.dart]`
    pub dart: DartSettings,
    /// `[format.sass]`, which is for CSS too.
    pub sass: SassSettings,
}

/// `[format.cue]`
#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
pub struct CueSettings {
    /// As `cue fmt -s`.
    pub simplify: Option<bool>,
}

/// `[format.dart]`
#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct DartSettings {
    /// The formatter's `page_width`.
    pub line_width: Option<u16>,
    /// The formatter's `trailing_commas`.
    pub trailing_commas: Option<TrailingCommas>,
}

/// Whether a trailing comma keeps a Dart list split.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum TrailingCommas {
    /// It does not.
    Automate,
    /// It does.
    Preserve,
}

/// `[format.sass]`
#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct SassSettings {
    /// Prettier's `printWidth`.
    pub line_width: Option<u16>,
    /// Prettier's `tabWidth`.
    pub indent_width: Option<u8>,
    /// Prettier's `useTabs`.
    pub use_tabs: Option<bool>,
    /// Prettier's `singleQuote`.
    pub single_quotes: Option<bool>,
    /// Whether a map on several lines ends in a comma.
    pub trailing_commas: Option<bool>,
    /// Prettier's `endOfLine`.
    pub line_ending: Option<LineEnding>,
}

/// What ends a line.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum LineEnding {
    /// A line feed.
    Lf,
    /// A carriage return and a line feed.
    Crlf,
    /// A carriage return.
    Cr,
    /// Whatever the file has.
    Auto,
}
