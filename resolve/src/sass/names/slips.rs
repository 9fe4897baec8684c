//! Likely slips of the pen among the names that cannot be judged.
//!
//! After `@import "bootstrap"`, which is not installed, any name may be defined. But `$brnad-color` is hardly
//! Bootstrap's if the repository declares `$brand-color`, so it gets a warning.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use tercet_syntax::Diagnostic;

use super::contexts::contexts;
use super::loaders::{Area, areas, declarers};
use super::outline::{BindingKind, Key, Name, Op, Outline};
use super::run::outcome;
use crate::model::codes;
use crate::model::suggest::Names;
use crate::project::{Loader, Unit};

/// Words that differ by a letter and are both common in stylesheets.
const LOOKALIKES: [&str; 24] = [
    "black", "block", "back", "bold", "gold", "gray", "grey", "color", "colour", "height",
    "weight", "light", "right", "night", "line", "link", "lime", "pink", "next", "text", "item",
    "mail", "main", "xxxl",
];

/// A warning for the first use of each such name in the file.
pub(super) fn slips(loader: &dyn Loader, unit: &Unit, outline: &Outline) -> Vec<Diagnostic> {
    if outline.is_incomplete || !outline.depends_on_context() {
        return Vec::new();
    }
    let outcomes: Vec<_> =
        contexts(loader, unit).iter().map(|root| outcome(loader, root)).collect();
    let (mut seen, mut uses) = (FxHashSet::default(), Vec::new());
    for step in &outline.steps {
        match &step.op {
            Op::Read(reference) => uses.push(&reference.name),
            Op::Call(call) if call.callee.name.key.kind == BindingKind::Mixin => {
                uses.push(&call.callee.name)
            }
            // What the file declares, at any depth, is no slip.
            Op::Assign(assignment) => _ = seen.insert(&assignment.target.name.key),
            Op::Bind(name, _) | Op::Define(name, _) => _ = seen.insert(&name.key),
            _ => {}
        }
    }
    uses.retain(|name| {
        seen.insert(&name.key)
            && !outline.tested.contains(&name.key)
            && outcomes.iter().all(|it| it.unjudged.contains(&name.key))
    });
    uses.into_iter().filter_map(|name| warning(loader, unit, name)).collect()
}

fn warning(loader: &dyn Loader, unit: &Unit, name: &Name) -> Option<Diagnostic> {
    let (areas, key) = (areas(loader, &unit.path), &name.key);
    if areas.iter().any(|area| declarers(loader, area).contains_key(key)) {
        return None;
    }
    let meant = areas.iter().find_map(|area| {
        let near = declared_names(loader, area, key.kind).nearest(&key.text)?.to_owned();
        is_slip(&key.text, &near).then(|| Key::new(key.kind, &near))
    })?;
    let message = format!(
        "no stylesheet here declares the {} `{name}`; did you mean `{meant}`?",
        key.kind.name()
    );
    let found = Diagnostic::warning(codes::SASS_UNDEFINED, name.range, message);
    Some(found.with_note("Sass fails, unless a stylesheet that could not be read declares it"))
}

fn declared_names(loader: &dyn Loader, area: &Area, kind: BindingKind) -> Arc<Names> {
    enum DeclaredNames {}
    loader.project().files.memos.search::<DeclaredNames, _, _>(&(area.clone(), kind), || {
        let declarers = declarers(loader, area);
        let mut names: Vec<_> =
            declarers.keys().filter(|it| it.kind == kind).map(|it| &*it.text).collect();
        names.sort_unstable();
        Arc::new(Names::new(names))
    })
}

/// Whether the two differ by one keystroke, and not as the names of one family do: `pad-x` and `pad-y`,
/// `gray-100` and `gray-200`, `spacer` and `spacers`, `to-light` and `to-right`.
fn is_slip(written: &str, meant: &str) -> bool {
    const SHORTEST: usize = 4;
    let mut words = written.split('-').zip(meant.split('-'));
    let Some((written_word, meant_word)) = words.find(|(a, b)| a != b) else { return false };
    let stem = |word: &str| word.trim_end_matches('s').replace(char::is_numeric, "");
    strsim::osa_distance(written, meant) == 1
        && written_word.len().max(meant_word.len()) >= SHORTEST
        && stem(written_word) != stem(meant_word)
        && !LOOKALIKES.contains(&written_word)
}

#[cfg(test)]
mod tests {
    use super::is_slip;

    #[test]
    fn the_names_of_one_family_are_no_slips() {
        for (written, meant) in [("brnad-ink", "brand-ink"), ("gutte", "gutter"), ("inkk", "ink")] {
            assert!(is_slip(written, meant), "{written}");
        }
        for (written, meant) in [
            ("pad-x", "pad-y"),
            ("gray-100", "gray-200"),
            ("gray200", "gray100"),
            ("spacers", "spacer"),
            ("to-right", "to-light"),
            ("lighter", "light"),
        ] {
            assert!(!is_slip(written, meant), "{written}");
        }
    }
}
