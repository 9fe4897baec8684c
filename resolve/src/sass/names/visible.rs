//! Where the names that a stylesheet sees can come from.

use std::path::PathBuf;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::built_in;
use super::contexts::contexts;
use super::members::{Member, listed};
use super::stylesheet::{Target, stylesheet};
use crate::project::{Loader, Unit};
use crate::sass::prelude::prelude;

pub(crate) fn files_sharing_globals(loader: &dyn Loader, unit: &Unit) -> Vec<PathBuf> {
    let mut units = IndexSet::<_, FxBuildHasher>::from_iter([unit.clone()]);
    for (root, _) in contexts(loader, unit).iter() {
        units.extend(prelude(loader, root).files);
        units.insert(root.clone());
    }
    let mut next = 0;
    while let Some(sheet) = units.get_index(next).map(|unit| stylesheet(loader, unit)) {
        for target in sheet.targets() {
            if let Target::Imported(imported) = target {
                units.extend(imported.iter().cloned());
            }
        }
        next += 1;
    }
    units.iter().map(|unit| unit.path.clone()).collect()
}

pub(crate) fn built_in_members(url: Option<&str>) -> Vec<Member> {
    match url {
        Some(url) => built_in::module(url).map(|it| listed(it)).unwrap_or_default(),
        None => listed(built_in::global()),
    }
}
