//! The source files that paths stand for.

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::engine::Engine;
use super::reach::reach;
use crate::model::paths;
use crate::project::settings::settings;
use crate::project::{self, LeftOut, Walk};

/// Which files a walk takes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Extent {
    /// The sources, less those that the languages' own tools pass over.
    Checked,
    /// All sources, and the files that can refer to them.
    Importers,
    All,
}

pub(super) fn sources(engine: &Engine, roots: Vec<PathBuf>, extent: Extent) -> Walk {
    let follows_conventions = |path: &Path| {
        settings(&engine.project, paths::directory(path)).options.follows_conventions()
    };
    let is_wanted = |path: &Path, is_directory: bool| {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        match is_directory {
            true if project::is_template(&name) => !follows_conventions(path),
            true if name.starts_with('.') && extent == Extent::Checked => false,
            true => project::may_hold_sources(path),
            false
                if extent == Extent::All
                    || extent == Extent::Importers && engine.is_referrer(path) =>
            {
                true
            }
            false if tercet_syntax::Language::from_path(path).is_some() => true,
            false => {
                engine.languages.all().iter().any(|rules| rules.is_embedded_in(path))
                    && follows_conventions(path)
            }
        }
    };
    let mut walk = project::walk(&engine.project, roots.clone(), &is_wanted);
    if extent == Extent::Checked {
        leave_out(engine, &roots, &mut walk.files);
    }
    walk
}

fn leave_out(engine: &Engine, roots: &[PathBuf], files: &mut Vec<PathBuf>) {
    let roots: FxHashSet<_> = roots.iter().map(|root| root.as_os_str()).collect();
    let verdict = |file: &PathBuf| {
        let root = paths::ancestors(file)
            .find(|it| roots.contains(it.as_os_str()))
            .filter(|root| root != file)?;
        settings(&engine.project, paths::directory(file))
            .options
            .follows_conventions()
            .then_some(())?;
        engine.languages.rules(engine.languages.of(file)).leaves_out(&engine.project, file, root)
    };
    let verdicts: Vec<_> = files.par_iter().map(verdict).collect();
    let with = |wanted| {
        files
            .iter()
            .zip(&verdicts)
            .filter(move |(_, verdict)| **verdict == wanted)
            .map(|(file, _)| file)
    };
    let languages: FxHashSet<_> =
        with(Some(LeftOut::UnlessImported)).map(|file| engine.languages.of(file)).collect();
    let importers = with(None).filter(|file| languages.contains(&engine.languages.of(file)));
    let reached = reach(engine, importers.cloned().collect());
    let mut verdicts = verdicts.iter();
    files.retain(|file| match verdicts.next().copied().flatten() {
        None => true,
        Some(LeftOut::Always) => false,
        Some(LeftOut::UnlessImported) => {
            reached.binary_search_by(|(unit, _)| unit.path.cmp(file)).is_ok()
        }
    });
}
