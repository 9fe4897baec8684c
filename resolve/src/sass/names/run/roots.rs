//! Runs a root after the modules that it needs, and remembers the outcomes.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::drive::run;
use super::state::{Outcome, Start};
use crate::project::{Loader, Unit};
use crate::sass::names::link::Links;
use crate::sass::names::stylesheet::{Target, stylesheet};
use crate::sass::prelude::prelude;

pub(in crate::sass::names) fn outcome(loader: &dyn Loader, root: &(Unit, Start)) -> Arc<Outcome> {
    known(loader, root).unwrap_or_else(|| {
        run_modules_below(loader, root);
        remembered(loader, root)
    })
}

/// Adds the links of the files that the run of `root` passes through. Those of its modules are not among them.
pub(in crate::sass::names) fn links(loader: &dyn Loader, root: &(Unit, Start), links: &mut Links) {
    run_modules_below(loader, root);
    let mut recorded = Some(std::mem::take(links));
    run_alone(loader, root, &mut recorded);
    *links = recorded.unwrap_or_default();
}

fn known(loader: &dyn Loader, root: &(Unit, Start)) -> Option<Arc<Outcome>> {
    loader.project().files.memos.get::<Outcome, _, _>(root)
}

fn remembered(loader: &dyn Loader, root: &(Unit, Start)) -> Arc<Outcome> {
    let memos = &loader.project().files.memos;
    memos.get_or_wait::<Outcome, _, _>(root, || Arc::new(run_alone(loader, root, &mut None)))
}

fn run_alone(loader: &dyn Loader, root: &(Unit, Start), links: &mut Option<Links>) -> Outcome {
    let module_of =
        |unit: &Unit| Some(known(loader, &(unit.clone(), Start::Module))?.module.clone());
    run(loader, root, &module_of, links)
}

/// Each after those that it loads, and with a stack of its own, since a chain of loads may have any length.
#[expect(clippy::mutable_key_type, reason = "a unit's hash leaves out its caches")]
fn run_modules_below(loader: &dyn Loader, (root, start): &(Unit, Start)) {
    enum Task {
        Search(Unit),
        Need(Unit),
        Run(Unit),
    }
    let before = if *start == Start::Entry { prelude(loader, root).files } else { Vec::new() };
    let mut tasks: Vec<_> = before.into_iter().chain([root.clone()]).map(Task::Search).collect();
    let mut searched = FxHashSet::default();
    while let Some(task) = tasks.pop() {
        match task {
            Task::Need(unit) if known(loader, &(unit.clone(), Start::Module)).is_some() => {}
            Task::Need(unit) => tasks.extend([Task::Run(unit.clone()), Task::Search(unit)]),
            Task::Run(unit) => _ = remembered(loader, &(unit, Start::Module)),
            Task::Search(unit) if !searched.insert(unit.clone()) => {}
            Task::Search(unit) => {
                for target in stylesheet(loader, &unit).targets() {
                    match target {
                        Target::Imported(units) => {
                            tasks.extend(units.iter().cloned().map(Task::Search))
                        }
                        Target::Module(unit) => tasks.push(Task::Need(unit.clone())),
                        Target::BuiltIn(_) => {}
                    }
                }
            }
        }
    }
}
