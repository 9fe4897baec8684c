//! The names of a package, as callers see them.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use tercet_syntax::{SmolStr, TextRange, TextSize};

use super::file::{BindingKind, FileScopes};
use super::predeclared;

/// The names of one CUE package, each with what declares it and where it is used.
#[derive(Clone, Debug)]
pub struct Scopes {
    files: Vec<Arc<Path>>,
    bindings: Vec<Binding>,
    /// For each file, the range of each declaration and use with its binding's index, in order.
    occurrences: BTreeMap<Arc<Path>, Vec<(TextRange, usize)>>,
    unresolved: Vec<(SmolStr, Location)>,
}

/// One thing that a name can refer to.
///
/// A selector such as the `b` of `a.b` is no use of a binding, since only evaluation can tell which
/// struct it selects from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Binding {
    /// The name.
    pub name: SmolStr,
    /// What sort of thing it is.
    pub kind: BindingKind,
    /// Each name that declares it. A field can be declared many times, and at the top level in many
    /// files. An import that gives no name has its path here, and a predeclared name has nothing.
    pub declarations: Vec<Location>,
    /// Each name that refers to it.
    pub uses: Vec<Location>,
}

/// A place in a file.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Location {
    /// The file's absolute path.
    pub file: Arc<Path>,
    /// The place.
    pub range: TextRange,
}

impl Scopes {
    /// The package's files, in path order.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(|file| &**file)
    }

    /// Every binding that is declared or used.
    pub fn bindings(&self) -> impl Iterator<Item = &Binding> {
        self.bindings.iter()
    }

    /// The binding that the name at `offset` declares or uses. `file` is an absolute path.
    pub fn binding_at(&self, file: impl AsRef<Path>, offset: TextSize) -> Option<&Binding> {
        let occurrences = self.occurrences.get(file.as_ref())?;
        let passed = occurrences.partition_point(|(range, _)| range.start() <= offset);
        let &(range, binding) = occurrences[..passed].last()?;
        range.contains_inclusive(offset).then(|| &self.bindings[binding])
    }

    /// The names that refer to nothing.
    pub fn unresolved(&self) -> impl Iterator<Item = (&str, &Location)> {
        self.unresolved.iter().map(|(name, location)| (name.as_str(), location))
    }

    pub(super) fn of(files: Vec<(Arc<Path>, FileScopes)>) -> Self {
        let names = files.iter().map(|(file, _)| file.clone()).collect();
        let mut scopes = Scopes {
            files: names,
            bindings: Vec::new(),
            occurrences: BTreeMap::new(),
            unresolved: Vec::new(),
        };
        // The bindings that files share: top-level fields, and predeclared names.
        let mut shared = BTreeMap::new();
        for (file, found) in &files {
            for local in &found.bindings {
                let mut add = || scopes.add(&local.name, local.kind);
                let index = if local.is_shared {
                    *shared.entry(&local.name).or_insert_with(add)
                } else {
                    add()
                };
                scopes.bindings[index].declarations.extend(
                    local.declarations.iter().map(|&range| Location { file: file.clone(), range }),
                );
                scopes.bindings[index]
                    .uses
                    .extend(local.uses.iter().map(|&range| Location { file: file.clone(), range }));
            }
        }
        for (file, found) in &files {
            for (name, range) in &found.free {
                let location = Location { file: file.clone(), range: *range };
                if !shared.contains_key(name) && predeclared::contains(name) {
                    shared.insert(name, scopes.add(name, BindingKind::Predeclared));
                }
                match shared.get(name) {
                    Some(&index) => scopes.bindings[index].uses.push(location),
                    None => scopes.unresolved.push((name.clone(), location)),
                }
            }
        }
        scopes.index();
        scopes
    }

    fn add(&mut self, name: &SmolStr, kind: BindingKind) -> usize {
        self.bindings.push(Binding {
            name: name.clone(),
            kind,
            declarations: Vec::new(),
            uses: Vec::new(),
        });
        self.bindings.len() - 1
    }

    fn index(&mut self) {
        for (index, binding) in self.bindings.iter_mut().enumerate() {
            binding
                .uses
                .sort_by(|a, b| (&a.file, a.range.start()).cmp(&(&b.file, b.range.start())));
            for Location { file, range } in binding.declarations.iter().chain(&binding.uses) {
                self.occurrences.entry(file.clone()).or_default().push((*range, index));
            }
        }
        self.occurrences.values_mut().for_each(|all| all.sort_by_key(|(range, _)| range.start()));
    }
}
