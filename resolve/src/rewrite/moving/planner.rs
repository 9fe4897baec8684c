//! Takes the steps of a plan in order.

use std::collections::BTreeMap;
use std::path::PathBuf;

use rayon::prelude::*;
use tercet_project::escape::printable;
use tercet_syntax::{TextEdit, apply_edits};

use super::after::After;
use super::scope::Scope;
use super::{hazards, mentions, references};
use crate::resolver::{Engine, reach};
use crate::rewrite::plan::{Change, Plan, RewriteError};

/// For each file, its edits and how many imports or references they rewrite.
type Edits = BTreeMap<PathBuf, (Vec<TextEdit>, usize)>;

pub(crate) fn plan(
    engine: &Engine,
    asked: Vec<(PathBuf, PathBuf)>,
    files: Vec<PathBuf>,
) -> Result<Plan, RewriteError> {
    let scope =
        Scope::new(engine, asked, files).map_err(|cause| RewriteError(printable(&cause).into()))?;
    plan_within(&scope).map_err(|faults| RewriteError(describe(faults)))
}

fn describe(mut faults: Vec<String>) -> String {
    const MOST_SHOWN: usize = 20;
    let more = faults.len().saturating_sub(MOST_SHOWN);
    faults.truncate(MOST_SHOWN);
    faults.extend((more > 0).then(|| format!("and {more} more")));
    let lines: Vec<_> = faults.iter().map(|fault| printable(fault)).collect();
    format!("the move is refused, and nothing was changed:\n  {}", lines.join("\n  "))
}

/// What `ask` gives for each of the `items`, or all its faults.
fn for_each<I: Sync, T: Send>(
    items: &[I],
    ask: impl Fn(&I) -> Result<T, String> + Sync + Send,
) -> Result<Vec<T>, Vec<String>> {
    let results: Vec<_> = items.par_iter().map(ask).collect();
    let faults: Vec<_> =
        results.iter().filter_map(|result| result.as_ref().err().cloned()).collect();
    if faults.is_empty() { Ok(results.into_iter().flatten().collect()) } else { Err(faults) }
}

fn plan_within(scope: &Scope) -> Result<Plan, Vec<String>> {
    let (reached, own) =
        (reach(scope.before, scope.sources().cloned().collect()), Vec::from_iter(&scope.own));
    for_each(&reached, |(unit, _)| hazards::check_link(scope, &unit.path))?;
    for_each(&reached, |(unit, file)| hazards::check_parses(scope, unit, file))?;

    // The manifests come first, since they decide how the imports resolve.
    let mut edits: Edits = own
        .par_iter()
        .filter_map(|&path| Some((path.clone(), reference_edits(scope, path)?)))
        .collect();
    let manifests: Edits = edits
        .iter()
        .filter(|(path, _)| !scope.before.is_source(path) || path.ends_with("local-module.cue"))
        .map(|(a, b)| (a.clone(), b.clone()))
        .collect();
    let unedited = After::new(scope, &changes(scope, manifests)?);
    for ((unit, _), (more, count)) in
        reached.iter().zip(for_each(&reached, |(unit, file)| unedited.redirect(unit, file))?)
    {
        if count > 0 {
            let entry = edits.entry(unit.path.clone()).or_default();
            entry.0.extend(more);
            entry.1 += count;
        }
    }
    drop(unedited);

    let changes = changes(scope, edits)?;
    let edited = After::new(scope, &changes);
    for_each(&reached, |(unit, file)| edited.verify(unit, file))?;
    for_each(&own, |path| edited.verify_layout(path))?;
    let mut doubts: Vec<_> =
        own.par_iter().flat_map_iter(|path| edited.lost_references(path)).collect();

    let mut warnings: Vec<_> =
        reached.iter().flat_map(|(_, file)| hazards::warnings(scope, file)).collect();
    warnings
        .par_extend(reached.par_iter().flat_map_iter(|(unit, file)| edited.warnings(unit, file)));
    for mention in mentions::search(scope, &own) {
        (if mention.is_harmless { &mut warnings } else { &mut doubts }).push(mention.remark);
    }
    let present = scope.moved.moves.iter().filter(|it| it.file_type.is_some());
    let moves = present.map(|it| (it.old.clone(), it.new.clone())).collect();
    Ok(Plan { changes, moves, warnings, doubts, ..Plan::default() })
}

fn reference_edits(scope: &Scope, path: &std::path::Path) -> Option<(Vec<TextEdit>, usize)> {
    let (moved, all) = (&scope.moved, scope.before.references(&scope.before.entry(path)));
    let concerned: Vec<_> = all
        .iter()
        .filter(|it| moved.takes(path) || it.named_files().iter().any(|file| moved.takes(file)))
        .collect();
    let source = (!concerned.is_empty()).then(|| scope.before.project.read(path))?.ok()?;
    let edits: Vec<_> = concerned
        .into_iter()
        .filter_map(|it| references::edit(moved, path, source.text(), it))
        .collect();
    let count = edits.len();
    (count > 0).then_some((edits, count))
}

fn changes(scope: &Scope, edits: Edits) -> Result<Vec<Change>, Vec<String>> {
    for_each(&Vec::from_iter(edits), |(path, (edits, count))| {
        let fault = |cause: String| format!("{}: {cause}", scope.shown(path));
        let source = scope.before.project.read(path).map_err(|problem| fault(problem.message))?;
        let text =
            apply_edits(source.text(), edits.clone()).map_err(|error| fault(error.to_string()))?;
        Ok(Change { path: path.clone(), source, text, count: *count })
    })
}
