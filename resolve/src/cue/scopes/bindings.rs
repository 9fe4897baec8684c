//! The names of a package, as callers see them.

use std::path::Path;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use tercet_syntax::{SmolStr, TextSize};

use super::fields::{Form, Mention};
use super::file::{BindingKind, FileScopes};
use super::predeclared::Predeclared;
use crate::model::occurrences::{self, Occurrences};
use crate::model::{Location, paths};

/// The names of one CUE package, each with what declares it and where it is used. A clone is cheap.
#[derive(Clone, Debug)]
pub struct Scopes(Arc<Tables>);

#[derive(Debug, Default)]
struct Tables {
    bindings: Vec<Binding>,
    occurrences: Occurrences,
    unresolved: Vec<(SmolStr, Location)>,
}

/// One thing that a name can refer to.
///
/// A field is known by its path: `a: port: 1`, `a: {"port": int}` and the `port` of `a.port` are of one
/// binding. Only evaluation can tell what else is that field, so a rename must not rely on a binding where
/// its struct is:
///
/// - unified with another by reference, as in `b: a & {port: 2}`, or with a pattern's value;
/// - reached through a `let`, a loop's variable, a call or a computed index, or from another package;
/// - given a computed label, as in `(name): 1`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Binding {
    /// The name.
    pub name: SmolStr,
    /// What sort of thing it is.
    pub kind: BindingKind,
    /// Each name that declares it. A field can be declared many times and in many files, and a quoted
    /// label's range has its quotes. An import that gives no name has its path here, and a predeclared name
    /// has nothing.
    pub declarations: Vec<Location>,
    /// Each name that refers to it, and each selector that is known to: the `b` of `a.b`, or the `"b"` of
    /// `a["b"]`.
    pub uses: Vec<Location>,
}

/// A file's path, its own scopes, and all that names a field in it.
pub(super) type File = (Arc<Path>, FileScopes, Vec<Mention>);

impl Scopes {
    /// The package's files, in path order. In a module, those of the directories above and below are among
    /// them, as are tests, tools and files whose `@if` is false.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        self.0.occurrences.keys().map(|file| &**file)
    }

    /// Every binding that is declared or used.
    pub fn bindings(&self) -> impl Iterator<Item = &Binding> {
        self.0.bindings.iter()
    }

    /// The binding that the name at `offset` declares or uses. `file` is an absolute path.
    pub fn binding_at(&self, file: impl AsRef<Path>, offset: TextSize) -> Option<&Binding> {
        let index = occurrences::binding_at(&self.0.occurrences, file.as_ref(), offset)?;
        Some(&self.0.bindings[index])
    }

    /// The names that refer to nothing.
    pub fn unresolved(&self) -> impl Iterator<Item = (&str, &Location)> {
        self.0.unresolved.iter().map(|(name, location)| (name.as_str(), location))
    }

    pub(super) fn of(files: &[File]) -> Self {
        let mut tables = Tables::default();
        for (file, found, _) in files {
            tables.occurrences.insert(file.clone(), Vec::new());
            for local in found.bindings.iter().filter(|it| !it.is_field()) {
                let index = tables.add(&local.name, local.kind);
                let place = |&range| Location { file: file.clone(), range };
                tables.bindings[index].declarations.extend(local.declarations.iter().map(place));
                tables.bindings[index].uses.extend(local.uses.iter().map(place));
            }
        }
        tables.add_fields(files);
        tables.index();
        Scopes(Arc::new(tables))
    }
}

impl Tables {
    fn add(&mut self, name: &SmolStr, kind: BindingKind) -> usize {
        self.bindings.push(Binding {
            name: name.clone(),
            kind,
            declarations: Vec::new(),
            uses: Vec::new(),
        });
        self.bindings.len() - 1
    }

    /// A directory is built with those above it, and never with one beside it. So the fields of one path in
    /// `x/` and in `y/` are the same only if a directory above both names that field.
    fn add_fields(&mut self, files: &[File]) {
        let all = || {
            files.iter().flat_map(|(file, _, mentions)| mentions.iter().map(move |it| (file, it)))
        };
        let in_directories = |is_wanted: &dyn Fn(&Mention) -> bool| -> FxHashSet<_> {
            all()
                .filter(|(_, it)| is_wanted(it))
                .map(|(file, it)| (it.field, paths::directory(file)))
                .collect()
        };
        let in_scope = in_directories(&|it| it.form == Form::Identifier);
        let is_predeclared = |file: &Path, it: &Mention| {
            it.form == Form::Free
                && Predeclared::named(&it.name).is_some()
                && !paths::ancestors(file).any(|above| in_scope.contains(&(it.field, above)))
        };
        let named =
            in_directories(&|it| it.form != Form::Free || Predeclared::named(&it.name).is_none());
        let topmost = |file, it: &Mention| {
            paths::ancestors(file)
                .map(|above| (it.field, above))
                .filter(|key| named.contains(key))
                .last()
        };
        // Each field's index, and whether a name can refer to it.
        let mut fields = FxHashMap::default();
        for (file, label) in
            all().filter(|(_, it)| matches!(it.form, Form::Identifier | Form::Quoted))
        {
            let (index, has_name) = fields
                .entry(topmost(file, label))
                .or_insert_with(|| (self.add(&label.name, BindingKind::Field), false));
            *has_name |= label.form == Form::Identifier;
            self.bindings[*index]
                .declarations
                .push(Location { file: file.clone(), range: label.range });
        }
        let mut predeclared = FxHashMap::default();
        for (file, it) in
            all().filter(|(_, it)| !matches!(it.form, Form::Identifier | Form::Quoted))
        {
            let place = Location { file: file.clone(), range: it.range };
            let index = match fields.get(&topmost(file, it)) {
                _ if is_predeclared(file, it) => *predeclared
                    .entry(&it.name)
                    .or_insert_with(|| self.add(&it.name, BindingKind::Predeclared)),
                Some(&(index, has_name)) if has_name || it.form == Form::Selector => index,
                _ => {
                    self.unresolved
                        .extend((it.form == Form::Free).then(|| (it.name.clone(), place)));
                    continue;
                }
            };
            self.bindings[index].uses.push(place);
        }
    }

    fn index(&mut self) {
        self.bindings.iter_mut().for_each(|binding| binding.declarations.sort_by(Location::order));
        self.bindings.sort_by(|a, b| match (a.declarations.first(), b.declarations.first()) {
            (Some(a), Some(b)) => a.order(b),
            (a, b) => a.is_none().cmp(&b.is_none()),
        });
        for (index, binding) in self.bindings.iter_mut().enumerate() {
            binding.uses.sort_by(Location::order);
            for Location { file, range } in binding.declarations.iter().chain(&binding.uses) {
                self.occurrences.entry(file.clone()).or_default().push((*range, index));
            }
        }
        self.occurrences.values_mut().for_each(|all| all.sort_by_key(|(range, _)| range.start()));
    }
}
