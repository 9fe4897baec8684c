//! Words the verdicts on a file as its diagnostics, one for each cause.

use std::path::Path;
use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::FxHashSet;
use tercet_syntax::{Diagnostic, Severity};

use super::loaders::declarer;
use super::outline::{BindingKind, Key, Outline, outline};
use super::run::{Certainty, Start};
use super::slips::slips;
use super::unloaded::files_spoken_for;
use super::verdicts::{Verdict, verdicts};
use crate::model::naming::bare;
use crate::model::{codes, paths};
use crate::project::{Loader, Unit};
use crate::sass::build::unknown_build;
use crate::sass::conventions::{npm, old_compilers, samples};

/// What several verdicts can have in common.
#[derive(PartialEq, Eq, Hash)]
enum Cause {
    /// This stylesheet is not loaded.
    Unloaded(Arc<Path>),
    /// This name is not declared.
    Undeclared(Key),
    /// The verdict of this number stands alone.
    Own(usize),
}

pub(in crate::sass) fn check(loader: &dyn Loader, unit: &Unit) -> Vec<Diagnostic> {
    let mut causes = IndexMap::<_, Vec<_>>::new();
    for (number, verdict) in verdicts(loader, unit).into_iter().enumerate() {
        let is_missing = [codes::SASS_UNDEFINED, codes::SASS_UNKNOWN_NAMESPACE]
            .contains(&verdict.finding.diagnostic.code);
        let cause = match (&verdict.unloaded, &verdict.finding.undeclared) {
            (Some(file), _) => Cause::Unloaded(file.clone()),
            (None, Some(key)) if is_missing => Cause::Undeclared(key.clone()),
            _ => Cause::Own(number),
        };
        causes.entry(cause).or_default().push(verdict);
    }
    let file = File { loader, unit, outline: &outline(loader.project(), unit) };
    let all = causes.values().enumerate();
    let mut found: Vec<_> =
        all.filter_map(|(number, verdicts)| file.present_cause(verdicts, number)).collect();
    let reported: FxHashSet<_> =
        causes.values().flatten().map(|it| it.finding.diagnostic.range).collect();
    found.extend(
        slips(loader, unit, file.outline).into_iter().filter(|it| !reported.contains(&it.range)),
    );
    found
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

    /// The file's diagnostic of that `number`, at the first of the gravest of the `verdicts`.
    fn present_cause(&self, verdicts: &[Verdict], number: usize) -> Option<Diagnostic> {
        let gravest = verdicts.iter().rev().max_by_key(|it| it.certainty)?;
        let found = match &gravest.unloaded {
            Some(declarer) => self.present_unloaded(gravest, declarer)?,
            None => self.present(gravest, number),
        };
        Some(match verdicts.len() - 1 {
            0 => found,
            1 => found.with_note("1 more place in this file has the same cause"),
            more => found.with_note(format!("{more} more places in this file have the same cause")),
        })
    }

    /// `None` if another file has the warning.
    fn present_unloaded(&self, verdict: &Verdict, declarer: &Path) -> Option<Diagnostic> {
        let others = files_spoken_for(self.loader, self.unit, declarer)?;
        let (project, (entry, _)) = (self.loader.project(), &verdict.root);
        let script = unknown_build(project, entry)?.evidence(project, entry.directory());
        let (mut found, declarer) = (verdict.finding.diagnostic.clone(), self.shown(declarer));
        found.severity = Severity::Warning;
        found.message +=
            &format!(", unless the build injects `{declarer}`; if it does, set `prelude`");
        let found = found.with_note(format!(
            "`{}` may inject it. List it in `prelude` in `tercet.toml`, or else load it here",
            self.shown(&script)
        ));
        Some(match others {
            0 => found,
            _ => found.with_note(format!("{others} more files use its names without loading it")),
        })
    }

    fn present(&self, verdict: &Verdict, number: usize) -> Diagnostic {
        // Each search for advice reads all the file's steps.
        const MOST_ADVISED: usize = 100;
        let Verdict { certainty, finding, root, .. } = verdict;
        let (mut found, is_own) = (finding.diagnostic.clone(), root.0.path == self.unit.path);
        let needs_advice = number < MOST_ADVISED && !finding.is_explained;
        if let Some(key) = finding.undeclared.as_ref().filter(|_| needs_advice) {
            found = self.with_advice(found, key, is_own && root.1 == Start::Entry);
        }
        let entry = self.shown(&root.0.path);
        let doubt = match certainty {
            _ if !found.is_error() => return found,
            Certainty::Certain => (self.old_compiler(&found))
                .or_else(|| samples::kind(self.loader.project(), self.unit).map(samples::note)),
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
        is_new_rule.then_some(())?;
        Some(old_compilers::asked_for(self.loader.project(), self.unit)?.note(&self.unit.path))
    }

    /// Says where `key` is declared, and for an entry which setting would cure the fault.
    fn with_advice(&self, found: Diagnostic, key: &Key, is_entry: bool) -> Diagnostic {
        if let Some(own) = self.outline.top_level().find(|name| name.key == *key) {
            return found.with_label(own.range, "it is declared here, too late");
        }
        let Some(file) = declarer(self.loader, &self.unit.path, key) else { return found };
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
