//! A move, and the files that it may change.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use rustc_hash::FxHashSet;
use tercet_syntax::Language;

use super::ends;
use super::moved::Moved;
use crate::model::{FileImports, Import, ImportKind};
use crate::resolver::Engine;

pub(super) struct Scope<'e> {
    pub(super) before: &'e Engine,
    pub(super) moved: Moved,
    /// The files that may be rewritten.
    pub(super) own: BTreeSet<PathBuf>,
    /// The languages of the files that move, each by its first syntax.
    families: FxHashSet<Language>,
}

impl<'e> Scope<'e> {
    pub(super) fn new(
        before: &'e Engine,
        old: PathBuf,
        new: PathBuf,
        files: Vec<PathBuf>,
    ) -> Result<Self, String> {
        let file_type = ends::check(before, &old, &new)?;
        let sources = ends::sources_at(&before.project, &old);
        let families =
            sources.iter().map(|path| before.languages.family(before.languages.of(path))).collect();
        let mut own: BTreeSet<_> = files.into_iter().chain(sources).collect();
        // A generated part is often ignored or excluded, and must still follow its library.
        let headers: Vec<_> =
            own.par_iter().map(|path| before.scan(&before.entry(path), None)).collect();
        let parts = headers
            .iter()
            .flat_map(|file| &file.imports)
            .filter(|import| import.kind == ImportKind::Part);
        own.extend(parts.flat_map(|part| part.paths.iter().cloned()));
        let moved = Moved { base: before.project.files.system().clone(), old, new, file_type };
        Ok(Scope { before, moved, own, families })
    }

    /// Whether a file of `language` can import one that moves.
    pub(super) fn concerns(&self, language: Language) -> bool {
        self.families.contains(&self.before.languages.family(language))
    }

    pub(super) fn shown(&self, path: &Path) -> String {
        self.before.project.shown(path)
    }

    /// A remark on one import, with its file and line.
    pub(super) fn remark(&self, file: &FileImports, import: &Import, remark: &str) -> String {
        format!(
            "{}:{}: `{}` {remark}",
            self.shown(&file.path),
            import.start.line + 1,
            import.specifier
        )
    }
}
