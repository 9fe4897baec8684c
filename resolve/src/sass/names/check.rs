//! Gathers what the runs through a file have found in it.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use tercet_syntax::{Diagnostic, Severity};

use super::contexts::{Root, contexts, is_stray};
use super::loaders::{areas, declarers};
use super::outline::{BindingKind, Key, Outline, outline};
use super::run::{Certainty, Finding, Start, outcome};
use crate::model::naming::bare;
use crate::model::{codes, paths};
use crate::project::{Loader, Unit};
use crate::sass::conventions::{npm, old_compilers};

/// What the contexts say of one place.
struct Verdict<'r> {
    gravest: (Certainty, &'r Finding, &'r Root),
    /// How many have a finding there.
    agreed: usize,
    /// The number of the last of those.
    last: usize,
}

/// One context that is sure to fail makes an error. In code that may never run it takes all of them to make a
/// warning: an entry that imports a file of mixins need not bring what those that it never includes would use.
pub(in crate::sass) fn check(loader: &dyn Loader, unit: &Unit) -> Vec<Diagnostic> {
    let outline = outline(loader.project(), unit);
    if outline.is_incomplete || outline.steps.is_empty() {
        return Vec::new();
    }
    let roots = match outline.depends_on_context() {
        true => contexts(loader, unit),
        false => Arc::from([(unit.clone(), Start::Partial)]),
    };
    let outcomes: Vec<_> = roots.iter().map(|root| outcome(loader, root)).collect();
    let real_path = loader.project().real_file(&unit.path);
    let (file, mut verdicts) = (File { loader, unit, outline: &outline }, BTreeMap::new());
    for (number, (root, outcome)) in roots.iter().zip(&outcomes).enumerate() {
        for finding in outcome.findings.get(&*real_path).into_iter().flatten() {
            let Diagnostic { range, code, .. } = finding.diagnostic;
            let gravest = (file.certainty(finding, root), finding, root);
            let first = Verdict { gravest, agreed: 1, last: number };
            let verdict =
                verdicts.entry((range.start(), range.end(), code.name())).or_insert(first);
            verdict.agreed += usize::from(std::mem::replace(&mut verdict.last, number) != number);
            if gravest.0 > verdict.gravest.0 {
                verdict.gravest = gravest;
            }
        }
    }
    let holds = |verdict: &Verdict| match verdict.gravest.0 {
        Certainty::Certain => true,
        Certainty::Possible => verdict.agreed == roots.len(),
        Certainty::Unjudged => false,
    };
    let held = verdicts.into_values().filter(holds).enumerate();
    held.map(|(number, verdict)| file.present(&verdict, number)).collect()
}

struct File<'f> {
    loader: &'f dyn Loader,
    unit: &'f Unit,
    outline: &'f Outline,
}

impl File<'_> {
    fn shown(&self, path: &Path) -> String {
        paths::shown_from(&self.unit.path, path)
    }

    /// Nothing is certain of a root that may not be compiled. What it imports may well lack only what a true
    /// importer would have brought.
    fn certainty(&self, finding: &Finding, root: &Root) -> Certainty {
        if !is_stray(self.loader, root) {
            return finding.certainty;
        }
        let is_elsewhere =
            || finding.undeclared.as_ref().and_then(|key| self.declarer(key)).is_some();
        let is_excused = root.0.path != self.unit.path && is_elsewhere();
        finding.certainty.min(if is_excused { Certainty::Unjudged } else { Certainty::Possible })
    }

    /// The file's diagnostic of that `number`.
    fn present(
        &self,
        &Verdict { gravest: (certainty, finding, root), .. }: &Verdict,
        number: usize,
    ) -> Diagnostic {
        // Each search for advice reads all the file's steps.
        const MOST_ADVISED: usize = 100;
        let (mut found, is_own) = (finding.diagnostic.clone(), root.0.path == self.unit.path);
        if let Some(key) = finding.undeclared.as_ref().filter(|_| number < MOST_ADVISED) {
            found = self.with_advice(found, key, is_own && root.1 == Start::Entry);
        }
        let entry = self.shown(&root.0.path);
        let doubt = match certainty {
            _ if !found.is_error() => return found,
            Certainty::Certain => self.old_compiler(&found),
            _ if finding.certainty == Certainty::Certain => Some(format!(
                "Sass fails only if it compiles `{entry}`, which does not look like an entry"
            )),
            _ => Some("Sass fails only if this code runs".to_owned()),
        };
        match doubt {
            Some(doubt) => {
                found.severity = Severity::Warning;
                found.with_note(doubt)
            }
            None if is_own => found,
            None => found.with_note(format!("this is so where `{entry}` imports this file")),
        }
    }

    fn old_compiler(&self, found: &Diagnostic) -> Option<String> {
        let is_new_rule = [codes::SASS_CALCULATION, codes::SASS_EXTEND].contains(&found.code);
        (is_new_rule && self.unit.follows_conventions()).then_some(())?;
        let evidence = old_compilers::evidence(self.loader.project(), self.unit.directory())?;
        Some(format!(
            "today's Sass fails here, but `{}` asks for an older one",
            self.shown(&evidence)
        ))
    }

    /// Another file that declares `key` at its top level.
    fn declarer(&self, key: &Key) -> Option<Arc<Path>> {
        let areas = areas(self.loader, &self.unit.path);
        let mut files =
            areas.iter().filter_map(|area| declarers(self.loader, area).get(key).cloned());
        files.find(|file| **file != *self.unit.path)
    }

    /// Says where `key` is declared, and for an entry which setting would cure the fault.
    fn with_advice(&self, found: Diagnostic, key: &Key, is_entry: bool) -> Diagnostic {
        if let Some(own) = self.outline.top_level().find(|name| name.key == *key) {
            return found.with_label(own.range, "it is declared here, too late");
        }
        let Some(file) = self.declarer(key) else { return found };
        let shown = self.shown(&file);
        let (directory, name) = shown.split_at(shown.rfind('/').map_or(0, |at| at + 1));
        let url = match bare(name) {
            "index" if !directory.is_empty() => directory.trim_end_matches('/').to_owned(),
            name => format!("{directory}{name}"),
        };
        let found = found.with_note(match key.kind {
            BindingKind::Namespace => format!("for `{shown}`, add `@use \"{url}\";`"),
            _ => format!("`{shown}` declares it; load that first, as with `@use \"{url}\" as *;`"),
        });
        match is_entry && !npm::around(self.loader.project(), self.unit.directory()).is_empty() {
            true => found
                .with_note("if a bundler injects that file, list it in `prelude` in `tercet.toml`"),
            false => found,
        }
    }
}
