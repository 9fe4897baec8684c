//! Errors and warnings about a text.

use std::fmt;
use std::path::PathBuf;

use codespan_reporting::diagnostic as codespan;
use rowan::TextRange;

use crate::TextEdit;

/// One error or warning. A linter can make its own, and show them beside the parser's.
///
/// ```
/// use tercet_syntax::{Code, Diagnostic, TextEdit, TextRange};
///
/// const NO_PRINT: Code = Code::new("lint/no-print", "Programs should log, not print.");
///
/// let range = TextRange::new(0.into(), 5.into());
/// let diagnostic = Diagnostic::warning(NO_PRINT, range, "`print` in library code")
///     .with_fix("use `log`", [TextEdit::replace(range, "log")]);
/// assert_eq!(diagnostic.to_codespan(()).code.as_deref(), Some("lint/no-print"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The kind of fault. Codes are stable; messages are not.
    pub code: Code,
    /// Whether the text is refused.
    pub severity: Severity,
    /// What is wrong, in one line.
    pub message: String,
    /// Where it is wrong. The range is empty where something is missing.
    pub range: TextRange,
    /// Other places that bear on it.
    pub labels: Vec<Label>,
    /// Places in other files that bear on it.
    pub external_labels: Vec<ExternalLabel>,
    /// Advice, and facts that have no place in the text.
    pub notes: Vec<String>,
    /// The fix, if one is known. All that the parsers and the resolver offer are [safe](Fix::is_safe).
    pub fix: Option<Fix>,
}

/// How grave a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The language's own tools refuse this.
    Error,
    /// This is allowed, but likely a mistake.
    Warning,
}

/// A remark on a place in the text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Label {
    /// The place.
    pub range: TextRange,
    /// The remark.
    pub message: String,
}

/// A remark on a place in another file than its diagnostic's.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ExternalLabel {
    /// The file.
    pub file: PathBuf,
    /// The place in that file, and the remark. For the file as a whole, the range is empty and at 0.
    pub label: Label,
}

/// Edits that correct what a [`Diagnostic`] reports.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fix {
    /// What the edits do, as an order: "insert `;`".
    pub description: String,
    /// The edits, to be applied together with [`apply_edits`](crate::apply_edits).
    pub edits: Vec<TextEdit>,
    /// Whether a tool may apply the edits unasked. It is false if they could change what the code does.
    pub is_safe: bool,
}

/// A stable name of the form `area/name` for a kind of diagnostic.
#[derive(Clone, Copy)]
pub struct Code {
    name: &'static str,
    explanation: &'static str,
}

impl Code {
    /// A code of your own.
    pub const fn new(name: &'static str, explanation: &'static str) -> Self {
        Code { name, explanation }
    }

    /// The name, such as `dart/shorthand`.
    pub const fn name(self) -> &'static str {
        self.name
    }

    /// What the code means, in Markdown. Its first paragraph is a summary.
    pub fn explanation(self) -> String {
        // Explanations are written as doc comments, whose lines begin with a space.
        let lines = self.explanation.lines().map(|line| line.strip_prefix(' ').unwrap_or(line));
        lines.collect::<Vec<_>>().join("\n")
    }
}

impl PartialEq for Code {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Code {}

impl std::hash::Hash for Code {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.name.hash(state);
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}

impl fmt::Debug for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.name, f)
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Severity::Error => "error",
            Severity::Warning => "warning",
        })
    }
}

/// `error[area/name]: message`
impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[{}]: {}", self.severity, self.code, self.message)
    }
}

impl std::error::Error for Diagnostic {}

/// Declares a [`Code`] constant for each entry, explained by its doc comment, and `ALL`, a list
/// of them.
///
/// ```
/// mod codes {
///     tercet_syntax::declare_codes! {
///         /// Programs should log, not print.
///         NO_PRINT = "lint/no-print";
///     }
/// }
/// assert_eq!(codes::ALL, [codes::NO_PRINT]);
/// assert_eq!(codes::NO_PRINT.explanation(), "Programs should log, not print.");
/// ```
///
/// At the end of the list, `use other::CODE as NAME;` adds a code that another crate declares.
#[macro_export]
macro_rules! declare_codes {
    (
        $( $(#[doc = $line:literal])+ $constant:ident = $name:literal; )*
        $( use $source:path as $shared:ident; )*
    ) => {
        $(
            #[doc = concat!("The same as `", stringify!($source), "`.")]
            pub const $shared: $crate::Code = $source;
        )*

        $(
            #[doc = concat!("`", $name, "`:")]
            $(#[doc = $line])+
            pub const $constant: $crate::Code = $crate::Code::new($name, concat!($($line, "\n"),+));
        )*

        /// Every code of this module.
        pub const ALL: &[$crate::Code] = &[$($constant,)* $($shared,)*];
    };
}

impl Diagnostic {
    /// An error with no labels, notes or fix.
    pub fn error(code: Code, range: TextRange, message: impl Into<String>) -> Self {
        Diagnostic {
            code,
            severity: Severity::Error,
            message: message.into(),
            range,
            labels: Vec::new(),
            external_labels: Vec::new(),
            notes: Vec::new(),
            fix: None,
        }
    }

    /// A warning with no labels, notes or fix.
    pub fn warning(code: Code, range: TextRange, message: impl Into<String>) -> Self {
        Diagnostic { severity: Severity::Warning, ..Diagnostic::error(code, range, message) }
    }

    /// Adds a remark on another place.
    #[must_use]
    pub fn with_label(mut self, range: TextRange, message: impl Into<String>) -> Self {
        self.labels.push(Label { range, message: message.into() });
        self
    }

    /// Adds a remark on a place in another file.
    #[must_use]
    pub fn with_label_in(
        mut self,
        file: impl Into<PathBuf>,
        range: TextRange,
        message: impl Into<String>,
    ) -> Self {
        let label = Label { range, message: message.into() };
        self.external_labels.push(ExternalLabel { file: file.into(), label });
        self
    }

    /// Adds a note.
    #[must_use]
    pub fn with_note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    /// Sets a fix that is [safe](Fix::is_safe).
    #[must_use]
    pub fn with_fix(
        mut self,
        description: impl Into<String>,
        edits: impl IntoIterator<Item = TextEdit>,
    ) -> Self {
        let (description, edits) = (description.into(), edits.into_iter().collect());
        self.fix = Some(Fix { description, edits, is_safe: true });
        self
    }

    /// Sets a fix that a person should review, since it could change what the code does.
    #[must_use]
    pub fn with_unsafe_fix(
        self,
        description: impl Into<String>,
        edits: impl IntoIterator<Item = TextEdit>,
    ) -> Self {
        let mut diagnostic = self.with_fix(description, edits);
        diagnostic.fix.iter_mut().for_each(|fix| fix.is_safe = false);
        diagnostic
    }

    /// Whether the severity is [`Severity::Error`].
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// The diagnostic as [`codespan_reporting`] renders it, with its own labels in `file` and none in
    /// other files.
    pub fn to_codespan<FileId: Clone>(&self, file: FileId) -> codespan::Diagnostic<FileId> {
        self.to_codespan_with(file, |_| None)
    }

    /// The same with a label in each other file for which `id_of` gives an ID.
    pub fn to_codespan_with<FileId: Clone>(
        &self,
        file: FileId,
        mut id_of: impl FnMut(&std::path::Path) -> Option<FileId>,
    ) -> codespan::Diagnostic<FileId> {
        let severity = match self.severity {
            Severity::Error => codespan::Severity::Error,
            Severity::Warning => codespan::Severity::Warning,
        };
        let own = self.labels.iter().map(|label| (file.clone(), label));
        let external =
            self.external_labels.iter().filter_map(|it| Some((id_of(&it.file)?, &it.label)));
        let secondary = own.chain(external).map(|(file, label)| {
            codespan::Label::secondary(file, label.range).with_message(&label.message)
        });
        let fix = self.fix.iter().map(|fix| {
            format!("{}: {}", if fix.is_safe { "fix" } else { "unsafe fix" }, fix.description)
        });
        codespan::Diagnostic::new(severity)
            .with_code(self.code)
            .with_message(&self.message)
            .with_label(codespan::Label::primary(file.clone(), self.range))
            .with_labels_iter(secondary)
            .with_notes_iter(self.notes.iter().cloned().chain(fix))
    }
}
