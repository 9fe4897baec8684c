//! Gathers what the runs through a file have found in it.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use tercet_syntax::Diagnostic;

use super::contexts::{Root, contexts, is_stray};
use super::injected::may_be_injected;
use super::loaders::declarer;
use super::outline::outline;
use super::run::{Certainty, Finding, Start, outcome};
use crate::project::{Loader, Unit};
use crate::sass::build::unknown_build;

/// What the contexts say of one place.
pub(super) struct Verdict {
    /// That of the gravest context.
    pub(super) finding: Finding,
    pub(super) root: Root,
    pub(super) certainty: Certainty,
    /// The stylesheet that declares the name, if the build is not known and may load it first.
    pub(super) unloaded: Option<Arc<Path>>,
}

/// One context that is sure to fail makes an error. In code that may never run it takes all of them to make a
/// warning: an entry that imports a file of mixins need not bring what those that it never includes would use.
pub(super) fn verdicts(loader: &dyn Loader, unit: &Unit) -> Vec<Verdict> {
    let outline = outline(loader.project(), unit);
    if outline.is_incomplete || outline.steps.is_empty() {
        return Vec::new();
    }
    let roots = match outline.depends_on_context() {
        true => contexts(loader, unit),
        false => Arc::from([(unit.clone(), Start::Partial)]),
    };
    let real_path = loader.project().real_file(&unit.path);
    // For each place, the gravest verdict and the numbers of the contexts that have a finding there.
    let mut places = BTreeMap::<_, (Option<Verdict>, Vec<usize>)>::new();
    for (number, root) in roots.iter().enumerate() {
        for finding in outcome(loader, root).findings.get(&*real_path).into_iter().flatten() {
            let Diagnostic { range, code, .. } = finding.diagnostic;
            let (gravest, agreed) =
                places.entry((range.start(), range.end(), code.name())).or_default();
            let Some((certainty, unloaded)) = weigh(loader, unit, finding, root) else { continue };
            agreed.extend((agreed.last() != Some(&number)).then_some(number));
            let gravity = (certainty, unloaded.is_none());
            if gravest.as_ref().is_none_or(|it| gravity > (it.certainty, it.unloaded.is_none())) {
                let (finding, root) = (finding.clone(), root.clone());
                *gravest = Some(Verdict { finding, root, certainty, unloaded });
            }
        }
    }
    let holds = |(verdict, agreed): (Option<Verdict>, Vec<usize>)| {
        verdict.filter(|it| match it.certainty {
            Certainty::Certain => true,
            Certainty::Possible => agreed.len() == roots.len(),
            Certainty::Unjudged => false,
        })
    };
    places.into_values().filter_map(holds).collect()
}

/// How certain `finding` is in the context `root`, with [`Verdict::unloaded`]. `None` if injected text may cure
/// it.
///
/// Nothing is certain of a root that may not be compiled. What it imports may well lack only what a true
/// importer would have brought.
fn weigh(
    loader: &dyn Loader,
    unit: &Unit,
    finding: &Finding,
    root: &Root,
) -> Option<(Certainty, Option<Arc<Path>>)> {
    let (key, (entry, start)) = (finding.undeclared.as_ref(), root);
    let declarer = || declarer(loader, &unit.path, key?);
    if *start == Start::Entry && key.is_some_and(|key| may_be_injected(loader, entry, key)) {
        return None;
    }
    let may_have_prelude = key.is_some()
        && *start == Start::Entry
        && entry.settings.prelude.is_empty()
        && unknown_build(loader.project(), entry).is_some();
    let unloaded = may_have_prelude.then(declarer).flatten();
    let certainty = match is_stray(loader, root) {
        false => finding.certainty,
        true if entry.path != unit.path && declarer().is_some() => Certainty::Unjudged,
        true => finding.certainty.min(Certainty::Possible),
    };
    Some((certainty, unloaded))
}
