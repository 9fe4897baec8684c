//! Gathers the aliases and load paths that the tools around a stylesheet give it.

use std::path::Path;
use std::sync::Arc;

use super::{angular, bundlers, frameworks, rails, sites, tsconfig};
use crate::model::Setting;
use crate::project::{Project, roots};
use crate::sass::base::{Base, Bases};

/// The tables of one directory. Many directories can share one table, as when they extend one `tsconfig.json`.
type Tables = Arc<[Arc<Bases>]>;

fn own_tables(project: &Project, directory: &Path) -> Tables {
    let tools = [angular::bases, bundlers::bases, frameworks::bases, rails::bases, sites::bases];
    let others: Bases = tools.iter().flat_map(|tool| tool(project, directory)).collect();
    let tables = tsconfig::tables(project, directory).into_iter().chain([Arc::new(others)]);
    tables.filter(|table| table.iter().next().is_some()).collect()
}

/// Nearest first.
fn tables(project: &Project, directory: &Path) -> Arc<[Tables]> {
    project.remember(directory, |project, directory| {
        let above = roots::project_ancestors(project, directory);
        above.map(|it| project.remember(it, own_tables)).filter(|it| !it.is_empty()).collect()
    })
}

/// The bases whose prefix starts `path`, or follows its `~`. The nearest come first, and of two from one
/// directory the one with the longer prefix.
pub(in crate::sass) fn bases_for(project: &Project, directory: &Path, path: &str) -> Vec<Base> {
    let mut all = Vec::new();
    for tables in tables(project, directory).iter() {
        let spellings = [path].into_iter().chain(path.strip_prefix('~'));
        let found = spellings.flat_map(|path| tables.iter().flat_map(move |it| it.starting(path)));
        let mut found: Vec<_> = found.cloned().collect();
        found.sort_by_key(|base| std::cmp::Reverse(base.prefix.len()));
        all.extend(found);
    }
    all
}

pub(in crate::sass) fn describe(project: &Project, directory: &Path) -> Vec<Setting> {
    let mut settings = Vec::new();
    for tables in tables(project, directory).iter() {
        let mut bases: Vec<_> = tables.iter().flat_map(|table| table.iter()).collect();
        bases.sort_by_key(|base| std::cmp::Reverse(base.prefix.len()));
        settings.extend(bases.into_iter().map(|base| base.describe(project, "")));
    }
    settings
}
