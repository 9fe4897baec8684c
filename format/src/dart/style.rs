//! The options of `dart format`, and what each language version changes.

use tercet_syntax::dart::Version;

use super::source::Source;

/// How to format Dart.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Style {
    /// The number of columns that a line should fit in. The default is 80. A comment
    /// `// dart format width=N` before the first token of a file wins over it.
    pub line_width: u16,
    /// Whether a trailing comma keeps its list split.
    pub trailing_commas: TrailingCommas,
    /// The package's language version, which picks the syntax and the details of the style. The default is
    /// the latest. A comment such as `// @dart=3.8` wins over it.
    pub language_version: Version,
    /// The language experiments that are enabled, by the names that `--enable-experiment` takes.
    pub experiments: Vec<String>,
}

impl Style {
    /// The first language version that has this style. For older code `dart format` has another style, which
    /// Tercet lacks: [`format`](super::format) gives such code the style of this version.
    pub const FIRST_VERSION: Version = Version::new(3, 7);
}

impl Default for Style {
    fn default() -> Self {
        Style {
            line_width: 80,
            trailing_commas: TrailingCommas::Automate,
            language_version: Version::LATEST,
            experiments: Vec::new(),
        }
    }
}

/// `trailing_commas` in `analysis_options.yaml`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TrailingCommas {
    /// A list is joined if it fits on a line, and then loses its trailing comma.
    #[default]
    Automate,
    /// A list that has a trailing comma stays split.
    Preserve,
}

/// The style of one file, with its comments taken into account.
#[derive(Clone, Copy)]
pub(super) struct Rules {
    pub(super) width: u32,
    pub(super) preserves_commas: bool,
    /// From 3.8, a value stays beside its `=`, `:` or `=>` if its shape allows that. In 3.7, its syntax decides.
    pub(super) since_3_8: bool,
    pub(super) since_3_10: bool,
    pub(super) since_3_13: bool,
}

impl Rules {
    pub(super) fn new(style: &Style, stated_version: Option<Version>, source: &Source) -> Self {
        let version = stated_version.unwrap_or(style.language_version);
        let stated_width = source.comments[source.comments_before(0)].iter().find_map(|comment| {
            let digits = source.text[comment.text.range].strip_prefix("// dart format width=")?;
            digits.parse().ok().filter(|_| !digits.starts_with('+'))
        });
        Rules {
            width: stated_width.unwrap_or(style.line_width.into()),
            preserves_commas: style.trailing_commas == TrailingCommas::Preserve,
            since_3_8: version >= Version::new(3, 8),
            since_3_10: version >= Version::new(3, 10),
            since_3_13: version >= Version::new(3, 13),
        }
    }
}
