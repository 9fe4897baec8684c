//! The moves, and the files that they may change.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use rustc_hash::FxHashSet;
use tercet_syntax::Language;

use super::ends;
use super::moved::{Move, Moved};
use crate::fs::FileType;
use crate::model::{Import, ImportKind};
use crate::resolver::Engine;

pub(super) struct Scope<'e> {
    pub(super) before: &'e Engine,
    pub(super) moved: Moved,
    /// The files that may be rewritten, of whatever language.
    pub(super) own: BTreeSet<PathBuf>,
    /// The languages of the files that move, each by its first syntax.
    families: FxHashSet<Language>,
}

impl<'e> Scope<'e> {
    pub(super) fn new(
        before: &'e Engine,
        asked: Vec<(PathBuf, PathBuf)>,
        files: Vec<PathBuf>,
    ) -> Result<Self, String> {
        let (project, asked_count) = (&before.project, asked.len());
        let checked = |(old, new): (PathBuf, PathBuf)| {
            Ok(Move { file_type: Some(ends::check(before, &old, &new)?), old, new })
        };
        let mut moves = asked.into_iter().map(checked).collect::<Result<Vec<_>, String>>()?;
        let mut taken: FxHashSet<_> = moves.iter().map(|it| it.old.clone()).collect();
        for index in 0..asked_count {
            let Move { old, new, file_type: Some(FileType::File) } = moves[index].clone() else {
                continue;
            };
            let unit = before.entry(&old);
            let companions = before.rules(&unit).companions(&unit, &before.scan(&unit, None), &new);
            for (old, new) in companions.into_iter().filter(|(old, _)| taken.insert(old.clone())) {
                let file_type =
                    project.files.has(&old).then(|| ends::check(before, &old, &new)).transpose()?;
                moves.push(Move { old, new, file_type });
            }
        }
        ends::check_apart(project, moves.iter().flat_map(|it| [&*it.old, &*it.new]).collect())?;
        let moving: Vec<_> = moves.iter().flat_map(|it| ends::files_at(project, &it.old)).collect();
        let sources = moving.iter().filter(|path| before.is_source(path));
        let families =
            sources.map(|path| before.languages.family(before.languages.of(path))).collect();
        let mut own: BTreeSet<_> = files.into_iter().chain(moving).collect();
        // A generated part or list of packages is often ignored or excluded, and must still follow.
        let followers =
            own.par_iter().filter(|path| before.is_source(path)).flat_map_iter(|path| {
                let unit = before.entry(path);
                let file = before.scan(&unit, None);
                let parts = file
                    .imports
                    .iter()
                    .filter(|import| import.kind == ImportKind::Part)
                    .flat_map(|it| it.paths.clone());
                parts
                    .chain(before.rules(&unit).generated_manifest(project, &unit))
                    .collect::<Vec<_>>()
            });
        own.extend(followers.collect::<Vec<_>>());
        Ok(Scope {
            before,
            moved: Moved::new(project.files.system().clone(), moves, asked_count),
            own,
            families,
        })
    }

    pub(super) fn sources(&self) -> impl Iterator<Item = &PathBuf> {
        self.own.iter().filter(|path| self.before.is_source(path))
    }

    /// Whether a file of `language` can import one that moves.
    pub(super) fn concerns(&self, language: Language) -> bool {
        self.families.contains(&self.before.languages.family(language))
    }

    pub(super) fn shown(&self, path: &Path) -> String {
        self.before.project.shown(path)
    }

    /// A remark on one import, with its file and line.
    pub(super) fn remark(&self, file: &Path, import: &Import, remark: &str) -> String {
        format!("{}:{}: `{}` {remark}", self.shown(file), import.start.line + 1, import.specifier)
    }
}
