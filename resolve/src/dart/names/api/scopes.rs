//! The bindings of some Dart files.

use std::path::Path;
use std::sync::Arc;

use tercet_syntax::{SmolStr, TextSize};

use crate::dart::names::outline::BindingKind;
use crate::model::Location;
use crate::model::occurrences::{self, Occurrences};

/// The names of some Dart files, each with what declares it and where it is used. A clone is cheap.
///
/// No types are inferred, so the `foo` of `x.foo` leads nowhere. It is among the
/// [`possible_uses`](Binding::possible_uses) of each member of that name.
#[derive(Clone, Debug)]
pub struct Scopes(pub(super) Arc<Tables>);

#[derive(Debug, Default)]
pub(super) struct Tables {
    pub(super) bindings: Vec<Binding>,
    pub(super) occurrences: Occurrences,
    pub(super) unresolved: Vec<(SmolStr, Location)>,
}

/// One thing that a name can refer to.
///
/// What must be renamed together is one binding: a getter and its setter, a member and its overrides, a field and
/// the parameter `this.field`, and the declarations of one name in the branches of a conditional import.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Binding {
    /// Its name. A caller writes the named parameter `this._size` as `size`, and such a use is that much shorter.
    pub name: SmolStr,
    /// What sort of thing its first declaration is.
    pub kind: BindingKind,
    /// Whether it is declared outside all classes and functions.
    pub is_top_level: bool,
    /// The URI of the platform's library that declares it, or a member that it overrides.
    pub platform_library: Option<SmolStr>,
    /// Each name that declares it, in order. Some may be in dependencies.
    pub declarations: Vec<Location>,
    /// Each name that refers to it, in order: also in `show` and `hide`, in a doc comment, and as a named argument.
    pub uses: Vec<Location>,
    /// The names that only types could tell from its uses, such as the `foo` of `x.foo`. Namesakes share the list.
    pub possible_uses: Arc<[Location]>,
    /// Whether `declarations` and `uses` are certain to be all its places in the scopes' files, so that it can be
    /// renamed there. It is false if there are `possible_uses`, if it is declared outside those files, or if a
    /// missing part, a syntax error or a superclass that cannot be read may hide a place.
    pub is_complete: bool,
}

impl Scopes {
    /// The files, in path order.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        self.0.occurrences.keys().map(|file| &**file)
    }

    /// Every binding that the files declare or use. An unnamed constructor is none: `A()` is a use of `A`.
    pub fn bindings(&self) -> impl Iterator<Item = &Binding> {
        self.0.bindings.iter()
    }

    /// The binding that the name at `offset` declares or uses. `file` is an absolute path.
    pub fn binding_at(&self, file: impl AsRef<Path>, offset: TextSize) -> Option<&Binding> {
        let index = occurrences::binding_at(&self.0.occurrences, file.as_ref(), offset)?;
        Some(&self.0.bindings[index])
    }

    /// The names that refer to nothing known, in order. Most are of packages that are not downloaded. A member of a
    /// value is never among them, and nor is a word in a doc comment.
    pub fn unresolved(&self) -> impl Iterator<Item = (&str, &Location)> {
        self.0.unresolved.iter().map(|(name, location)| (name.as_str(), location))
    }
}
