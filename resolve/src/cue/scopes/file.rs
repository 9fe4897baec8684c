//! What is known of one file's names without the rest of its package.

use smallvec::SmallVec;
use tercet_syntax::{Diagnostic, SmolStr, TextRange};

/// What declares a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BindingKind {
    /// A field whose label is an identifier or a string.
    Field,
    /// An alias of a field, a label or a value, written with `=` or `~`.
    Alias,
    /// `let`, as a declaration or a clause, or `try name =`.
    Let,
    /// A variable of a `for` clause.
    ForVariable,
    /// An import.
    Import,
    /// The language itself: `int`, `len`, `close` and the like.
    Predeclared,
}

#[derive(Default)]
pub(super) struct FileScopes {
    pub(super) bindings: Vec<Local>,
    /// The uses of names that the file does not declare, in source order.
    pub(super) free: Vec<Free>,
    /// Faults that hold only if a name is the language's, and so are void if a field of the package hides it.
    pub(super) if_predeclared: Vec<(SmolStr, Diagnostic)>,
    /// The faults that show as the file is walked.
    pub(super) diagnostics: Vec<Diagnostic>,
}

/// A use of a name that the file does not declare.
pub(super) struct Free {
    pub(super) name: SmolStr,
    pub(super) range: TextRange,
    /// Whether it is the `a` of `a.b`.
    pub(super) is_selected_from: bool,
}

/// A binding that the file declares.
pub(super) struct Local {
    pub(super) name: SmolStr,
    pub(super) kind: BindingKind,
    pub(super) role: Role,
    pub(super) declarations: SmallVec<[TextRange; 2]>,
    pub(super) uses: SmallVec<[TextRange; 2]>,
    /// The text in which it can be used.
    pub(super) visible: TextRange,
}

impl Local {
    pub(super) fn is_field(&self) -> bool {
        self.kind == BindingKind::Field
    }
}

/// Which of `cue`'s rules apply to a binding.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// A field or a comprehension's variable, which may hide another of its name.
    Plain,
    /// It must be used.
    Import,
    /// The alias of a label. No plain name may hide it, nor may it hide one.
    LabelAlias,
    /// The alias of a label that is hidden or a definition. That is no string, so the alias must not be used.
    IrregularLabelAlias,
    /// The same, and it must be used. Its value, if that is computed, must not depend on itself.
    Alias { value: Option<TextRange> },
}

impl Role {
    pub(super) fn is_alias(self) -> bool {
        matches!(self, Role::LabelAlias | Role::IrregularLabelAlias | Role::Alias { .. })
    }
}
