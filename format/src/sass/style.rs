//! The choices that a project makes about its stylesheets.

/// How to format a stylesheet. Each field is one of Prettier's options, and has its default.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Style {
    /// `printWidth`: the number of columns that a line should fit in.
    pub line_width: usize,
    /// `tabWidth`: the number of columns in a level of indentation.
    pub indent_width: usize,
    /// `useTabs`: whether a level of indentation is a tab.
    pub use_tabs: bool,
    /// `singleQuote`: whether strings prefer `'` to `"`.
    pub single_quotes: bool,
    /// `trailingComma`, unless it is `none`: whether a map on several lines ends in a comma.
    pub trailing_commas: bool,
    /// `endOfLine`
    pub line_ending: LineEnding,
    /// `requirePragma`: whether to leave a file alone unless its first comment has `@format` or
    /// `@prettier`.
    pub require_pragma: bool,
    /// `checkIgnorePragma`: whether to leave a file alone if its first comment has `@noformat` or
    /// `@noprettier`.
    pub check_ignore_pragma: bool,
    /// `insertPragma`: whether to add `@format` to the first comment.
    pub insert_pragma: bool,
}

impl Default for Style {
    fn default() -> Self {
        Style {
            line_width: 80,
            indent_width: 2,
            use_tabs: false,
            single_quotes: false,
            trailing_commas: true,
            line_ending: LineEnding::default(),
            require_pragma: false,
            check_ignore_pragma: false,
            insert_pragma: false,
        }
    }
}

/// What ends each line of the output.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LineEnding {
    /// `\n`
    #[default]
    Lf,
    /// `\r\n`
    CrLf,
    /// `\r`
    Cr,
    /// `\r\n` or `\r` as the input has it at its first `\r`, and `\n` if it has none.
    Auto,
}

impl LineEnding {
    /// The characters that end a line in the output for `input`.
    pub(super) fn characters(self, input: &str) -> &'static str {
        match self {
            LineEnding::Lf => "\n",
            LineEnding::CrLf => "\r\n",
            LineEnding::Cr => "\r",
            LineEnding::Auto => match input.split_once('\r') {
                Some((_, rest)) if rest.starts_with('\n') => "\r\n",
                Some(_) => "\r",
                None => "\n",
            },
        }
    }
}
