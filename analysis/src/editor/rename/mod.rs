//! Renames a name in all its places, or refuses.
//!
//! Two things must hold. No place may be hidden from the scopes, which `doubts` sees to. And the new name must mean
//! what the old one did: the edits are tried on a copy of the project, where the name must have just the same places,
//! and no file more errors.

mod doubts;

use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;

use tercet_project::Project;
use tercet_resolve::{MemoryFileSystem, Resolver};
use tercet_syntax::{Language, TextEdit, TextRange, TextSize, apply_edits};

use super::document::{slice, text_of, unquoted};
use super::names::{Binding, Name, Reach};
use super::{FileEdits, OrRefusal, Place};
use crate::{Cancelled, Snapshot, codes};

impl Snapshot {
    /// The part of the name at `offset` that a [rename](Self::rename) replaces, if one is possible.
    pub fn prepare_rename(
        &self,
        path: &Path,
        offset: TextSize,
    ) -> Result<OrRefusal<TextRange>, Cancelled> {
        self.ask(|resolver| {
            let name = renamable(resolver, path, offset)?;
            let edit = edit_at(text_of(resolver, path).text(), name.range, &name.text, &name.text);
            Ok(edit?.range)
        })
    }

    /// The edits that give the name at `offset` a new spelling everywhere.
    pub fn rename(
        &self,
        path: &Path,
        offset: TextSize,
        new: &str,
    ) -> Result<OrRefusal<Vec<FileEdits>>, Cancelled> {
        let trial = self.ask(|resolver| Trial::new(resolver, path, offset, new))?;
        // It runs outside the question, so that no change has to wait for it.
        let verdict = trial.and_then(Trial::run);
        self.ask(|_| verdict)
    }
}

fn renamable(resolver: &Resolver, path: &Path, offset: TextSize) -> OrRefusal<Name> {
    let name = Name::at(resolver, path, offset, Reach::Project)
        .ok_or("there is no name here whose declaration is known")?;
    match doubts::find(resolver, path, &name) {
        Some(doubt) => Err(format!("cannot rename `{}`: {doubt}", name.text)),
        None => Ok(name),
    }
}

/// Leaves what stands around the name in `range`: a `$`, quotes, or the prefix that a `@forward` has given it.
fn edit_at(text: &str, range: TextRange, old: &str, new: &str) -> OrRefusal<TextEdit> {
    let whole = slice(text, range);
    let (written, end) =
        (unquoted(whole), range.start() + TextSize::of(whole.trim_end_matches(['"', '\''])));
    let (old, new) = match old.strip_prefix('_') == Some(written) {
        // A Dart caller writes the parameter `this._size` as `size`.
        true => (written, new.strip_prefix('_').unwrap_or(new)),
        false => (old, new),
    };
    match written.replace('_', "-").ends_with(&old.replace('_', "-")) {
        true => Ok(TextEdit::replace(TextRange::new(end - TextSize::of(old), end), new)),
        false => Err(format!("cannot rename `{old}`: it is also written `{whole}`")),
    }
}

fn is_identifier(name: &str, binding: &Binding) -> bool {
    let (rest, signs) = match binding {
        Binding::Dart(_) => (name, "_$"),
        Binding::Sass(_) => (name, "_-"),
        Binding::Cue(_) => {
            (name.strip_prefix("_#").or(name.strip_prefix('#')).unwrap_or(name), "_$")
        }
    };
    rest.starts_with(|c: char| !c.is_ascii_digit())
        && rest.chars().all(|c| c.is_alphanumeric() || signs.contains(c))
}

struct Trial {
    /// The project as it would be.
    resolver: Resolver,
    files: Vec<FileEdits>,
    /// The messages of the errors that each of `files` has now.
    errors: Vec<Vec<String>>,
    /// Where the name would stand, the first being a declaration.
    places: Vec<Place>,
    new: String,
}

impl Trial {
    fn new(resolver: &Resolver, path: &Path, offset: TextSize, new: &str) -> OrRefusal<Trial> {
        let name = renamable(resolver, path, offset)?;
        let new = match name.binding {
            Binding::Sass(_) => new.strip_prefix('$').unwrap_or(new),
            _ => new,
        };
        if !is_identifier(new, &name.binding) {
            return Err(format!("`{new}` is not a name"));
        }
        doubts::check_new_name(&name, new)?;
        let mut old_places: Vec<_> = name.places().collect();
        old_places.sort_by(|a, b| a.order(b));
        old_places.dedup();

        let project = resolver.project();
        let mut copy = MemoryFileSystem::over(project.files.system().clone());
        let (mut files, mut places) = (Vec::new(), Vec::new());
        for of_file in old_places.chunk_by(|a, b| a.file == b.file) {
            let (file, mut edits) = (&of_file[0].file, Vec::new());
            let source = text_of(resolver, file);
            let (mut added, mut removed) = (TextSize::new(0), TextSize::new(0));
            for place in of_file {
                let edit = edit_at(source.text(), place.range, &name.text, new)?;
                let start = place.range.start() + added - removed;
                (added, removed) = (added + TextSize::of(&edit.text), removed + edit.range.len());
                let range = TextRange::new(start, place.range.end() + added - removed);
                let position =
                    if Some(*place) == name.declarations.first() { 0 } else { places.len() };
                places.insert(position, Place { file: file.clone(), range });
                edits.push(edit);
            }
            copy.insert(
                file,
                apply_edits(source.text(), edits.clone()).map_err(|it| it.to_string())?,
            );
            files.push(FileEdits { file: file.to_path_buf(), edits });
        }
        let mut after =
            Resolver::over(Project::new(Arc::new(copy), project.options.clone(), codes::table()));
        for FileEdits { file, .. } in &files {
            if let Some(chosen) =
                resolver.stated_language(file).filter(|it| Language::from_path(file) != Some(*it))
            {
                after.choose_language(file.clone(), chosen);
            }
        }
        let errors = files.iter().map(|it| errors(resolver, &it.file)).collect();
        Ok(Trial { resolver: after, files, errors, places, new: new.to_owned() })
    }

    fn run(self) -> OrRefusal<Vec<FileEdits>> {
        let Trial { resolver, files, places, new, .. } = &self;
        for (FileEdits { file, .. }, before) in files.iter().zip(&self.errors) {
            let after = errors(resolver, file);
            if after.len() > before.len() {
                let added = after.iter().find(|it| !before.contains(it)).unwrap_or(&after[0]);
                let shown = file.file_name().unwrap_or_default().display();
                return Err(format!("`{new}` would cause an error in {shown}: {added}"));
            }
        }
        let renamed = places.first().and_then(|it| {
            let name = Name::at(resolver, &it.file, it.range.start(), Reach::Project)?;
            let is_same = name.places().collect::<HashSet<_>>() == places.iter().collect();
            is_same.then(|| doubts::find(resolver, &it.file, &name))
        });
        match renamed {
            None => Err(format!("`{new}` would be taken for another name, or another name for it")),
            Some(Some(doubt)) => Err(format!("cannot rename to `{new}`: {doubt}")),
            Some(None) => Ok(self.files),
        }
    }
}

fn errors(resolver: &Resolver, file: &Path) -> Vec<String> {
    resolver
        .check(file)
        .diagnostics
        .into_iter()
        .filter(|it| it.is_error())
        .map(|it| it.message)
        .collect()
}
