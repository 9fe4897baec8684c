//! Where a name or an import leads, and where a name is used.

use std::path::{Path, PathBuf};

use tercet_resolve::{Import, Resolver};
use tercet_syntax::{TextRange, TextSize};

use super::Place;
use super::names::{Name, Reach};
use crate::{Cancelled, Snapshot};

/// One place of a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Occurrence {
    /// Where it is.
    pub place: Place,
    /// Whether it declares the name, or in Sass assigns to it.
    pub is_declaration: bool,
}

/// An import or a reference that leads to a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Link {
    /// Where it is written.
    pub range: TextRange,
    /// The file, or the first of a CUE package.
    pub target: PathBuf,
}

impl Snapshot {
    /// The declarations of the name at `offset`, or the starts of the files that the import there loads.
    pub fn definition(&self, path: &Path, offset: TextSize) -> Result<Vec<Place>, Cancelled> {
        self.ask(|resolver| match import_at(resolver, path, offset) {
            Some(import) => {
                import.paths.iter().map(|it| Place::new(it, TextRange::default())).collect()
            }
            None => Name::at(resolver, path, offset, Reach::File)
                .map(|it| it.declarations)
                .unwrap_or_default(),
        })
    }

    /// Each place in the project that is known to be of the name at `offset`, in order.
    pub fn references(&self, path: &Path, offset: TextSize) -> Result<Vec<Occurrence>, Cancelled> {
        self.ask(|resolver| occurrences(Name::at(resolver, path, offset, Reach::Project)))
    }

    /// Those of the [references](Self::references) that are in the same file. It is faster.
    pub fn highlights(&self, path: &Path, offset: TextSize) -> Result<Vec<Occurrence>, Cancelled> {
        let mut found =
            self.ask(|resolver| occurrences(Name::at(resolver, path, offset, Reach::File)))?;
        found.retain(|it| *it.place.file == *path);
        Ok(found)
    }

    /// The imports and references of a file that lead to a file, in order.
    pub fn links(&self, path: &Path) -> Result<Vec<Link>, Cancelled> {
        self.ask(|resolver| {
            let link =
                |it: &Import| Some(Link { range: it.range, target: it.paths.first()?.clone() });
            resolver.imports_and_references(path).imports.iter().filter_map(link).collect()
        })
    }
}

pub(super) fn import_at(resolver: &Resolver, path: &Path, offset: TextSize) -> Option<Import> {
    let file = resolver.imports_and_references(path);
    file.imports.iter().find(|it| it.range.contains(offset)).cloned()
}

fn occurrences(name: Option<Name>) -> Vec<Occurrence> {
    let Some(Name { declarations, uses, .. }) = name else { return Vec::new() };
    let declarations =
        declarations.into_iter().map(|place| Occurrence { place, is_declaration: true });
    let uses = uses.into_iter().map(|place| Occurrence { place, is_declaration: false });
    let mut all: Vec<_> = declarations.chain(uses).collect();
    all.sort_by(|a, b| a.place.order(&b.place));
    all.dedup_by(|a, b| a.place == b.place);
    all
}
