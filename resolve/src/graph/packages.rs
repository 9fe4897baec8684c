//! Files by their packages.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use by_address::ByAddress;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::grouping::Grouping;
use super::links::Graph;
use crate::model::paths;
use crate::project::OwnPackage;
use crate::resolver::Engine;

pub(super) fn name(engine: &Engine, file: &Path) -> Option<(String, Option<PathBuf>)> {
    let unit = engine.entry(file);
    engine.rules(&unit).package_name(&engine.project, &unit)
}

pub(super) fn own(engine: &Engine, file: &Path) -> Option<Arc<OwnPackage>> {
    let unit = engine.entry(file);
    engine.rules(&unit).own_package(&engine.project, &unit)
}

pub(super) fn groups(engine: &Engine, files: Vec<PathBuf>) -> Vec<Vec<PathBuf>> {
    let packages: Vec<_> = files.par_iter().map(|file| own(engine, file)).collect();
    let (mut groups, mut numbers) = (Vec::<Vec<_>>::new(), FxHashMap::default());
    for (file, package) in files.into_iter().zip(packages) {
        let number = package
            .map_or(groups.len(), |it| *numbers.entry(ByAddress(it)).or_insert(groups.len()));
        match groups.get_mut(number) {
            Some(group) => group.push(file),
            None => groups.push(vec![file]),
        }
    }
    groups
}

pub(super) fn graph(
    engine: &Engine,
    graph: &Graph,
    name_directory: impl Fn(&Path) -> String,
) -> Grouping<String> {
    let owner = |path: &Path| {
        name(engine, path).unwrap_or_else(|| (name_directory(paths::directory(path)), None))
    };
    let owners: Vec<_> = graph.paths().map(owner).collect();
    let mut roots: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
    for (name, root) in &owners {
        roots.entry(name).or_default().extend(root);
    }
    let label = |(name, root): &(String, Option<PathBuf>)| match root {
        Some(root) if roots[name].len() > 1 => format!("{name} ({})", name_directory(root)),
        _ => name.clone(),
    };
    let names: FxHashMap<_, _> = graph.paths().zip(owners.iter().map(label)).collect();
    let mut grouping = graph.grouped(|path| names[path].clone());
    for (file, dependency) in
        graph.loose_ends().filter_map(|(file, it)| Some((file, it.dependency.as_ref()?)))
    {
        grouping.entry(dependency.to_string()).or_default();
        grouping.entry(names[file].clone()).or_default().insert(dependency.to_string());
    }
    grouping
}
