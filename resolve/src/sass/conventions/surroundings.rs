//! Gathers the aliases and load paths that the tools around a stylesheet give it.

use std::path::Path;
use std::sync::Arc;

use super::{angular, bundlers, frameworks, rails, sites, tsconfig};
use crate::model::Setting;
use crate::project::{Project, roots};
use crate::sass::base::Base;

/// Nearest first. Of two prefixes from one directory, the longer comes first.
pub(in crate::sass) fn bases(project: &Project, directory: &Path) -> Arc<[Base]> {
    let own = |project: &Project, directory: &Path| -> Arc<[Base]> {
        let tools = [
            tsconfig::bases,
            angular::bases,
            bundlers::bases,
            frameworks::bases,
            rails::bases,
            sites::bases,
        ];
        let mut bases: Vec<_> = tools.iter().flat_map(|tool| tool(project, directory)).collect();
        bases.sort_by_key(|base| std::cmp::Reverse(base.prefix.len()));
        bases.into()
    };
    project.remember(directory, move |project, directory| {
        roots::project_ancestors(project, directory)
            .flat_map(|above| project.remember(above, own).to_vec())
            .collect()
    })
}

pub(in crate::sass) fn describe(project: &Project, directory: &Path) -> Vec<Setting> {
    let describe = |Base { prefix, directory, evidence }: &Base| {
        let (shown, evidence) = (project.shown(directory), evidence.as_ref()?);
        Some(match prefix.is_empty() {
            true => Setting::from_file("load-path", shown, evidence),
            false => Setting::from_file("alias", format!("{prefix}={shown}"), evidence),
        })
    };
    bases(project, directory).iter().filter_map(describe).collect()
}
