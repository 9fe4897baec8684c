//! Applies the fixes of many files, in rounds.
//!
//! Each round asks a resolver that sees the texts so far, since removing one import can show that another is needed.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use tercet_project::fixes::{Fixed, fix_in_rounds};
use tercet_resolve::{Plan, Report, Resolver};
use tercet_syntax::{Diagnostic, Severity};

use crate::linter::Linter;

/// It bounds the time that fixes which undo each other can take.
const MOST_ROUNDS: usize = 24;

/// One text of a file, and how many fixes have made it.
#[derive(Clone)]
struct Draft {
    text: String,
    count: usize,
}

/// A file that may have more to fix.
struct Pending {
    path: PathBuf,
    /// The draft before the latest, and its number of errors.
    before: Option<(Draft, usize)>,
}

impl Linter {
    /// The plan that applies each safe fix in `files`. What is silenced is not fixed, and in a generated file only
    /// syntax errors are. A round of fixes that adds an error to a file is taken back.
    pub fn plan_fixes(
        &self,
        resolver: &Resolver,
        files: impl IntoIterator<Item: AsRef<Path>>,
    ) -> Plan {
        let files: Vec<_> = files.into_iter().map(|file| resolver.absolute(file)).collect();
        let of_syntax = resolver.plan_fixes(&files);
        let drafts = of_syntax.changes().iter();
        let mut drafts: BTreeMap<_, _> = drafts
            .map(|it| (it.path.clone(), Draft { text: it.text.clone(), count: it.count }))
            .collect();
        let written = files.iter().filter(|file| !resolver.is_generated(file));
        let mut pending: Vec<_> =
            written.map(|path| Pending { path: path.clone(), before: None }).collect();
        for round in 0..=MOST_ROUNDS {
            if pending.is_empty() {
                break;
            }
            let texts = drafts.iter().map(|(path, draft)| (&**path, &*draft.text));
            let revised = (!drafts.is_empty()).then(|| resolver.with_texts(texts));
            let current = revised.as_ref().unwrap_or(resolver);
            let step = |file: Pending| {
                let count = drafts.get(&file.path).map_or(0, |draft| draft.count);
                self.step(current, file, count, round == MOST_ROUNDS)
            };
            let steps: Vec<_> = pending.into_par_iter().filter_map(step).collect();
            pending = Vec::new();
            for (file, draft) in steps {
                drafts.insert(file.path.clone(), draft);
                pending.extend(file.before.is_some().then_some(file));
            }
        }
        resolver.plan_texts(&files, |path| drafts.get(path).map(|it| (it.text.clone(), it.count)))
    }

    /// The next draft of a file, unless the latest is final. Only a draft with one `before` it is looked at again.
    fn step(
        &self,
        resolver: &Resolver,
        file: Pending,
        count: usize,
        is_last: bool,
    ) -> Option<(Pending, Draft)> {
        let report = self.lint(resolver, &file.path);
        // A lint whose severity is raised is no sign of harm.
        let is_harm =
            |found: &&Diagnostic| found.is_error() && self.codes().all(|code| code != found.code);
        let errors = report.diagnostics.iter().filter(is_harm).count();
        if let Some((draft, _)) = file.before.filter(|(_, before)| errors > *before) {
            return Some((Pending { path: file.path, before: None }, draft));
        }
        let fixed = self.fix_once(resolver, &report).filter(|_| !is_last)?;
        let before = Some((Draft { text: report.source.text().to_owned(), count }, errors));
        Some((
            Pending { path: file.path, before },
            Draft { text: fixed.text, count: count + fixed.count },
        ))
    }

    /// Applies the fixes that do not overlap, less any that would cause a syntax error.
    fn fix_once(&self, resolver: &Resolver, report: &Report) -> Option<Fixed> {
        let is_wanted = |found: &&Diagnostic| {
            // The fix of an error that is no lint is a guess, such as a name that is near an undefined one.
            let is_lint = !found.is_error() || self.codes().any(|code| code == found.code);
            found
                .fix
                .as_ref()
                .is_some_and(|fix| fix.is_safe || self.applies_unsafe_fixes && is_lint)
        };
        let mut wanted: Vec<_> = report.diagnostics.iter().filter(is_wanted).cloned().collect();
        if wanted.is_empty() {
            return None;
        }
        wanted.iter_mut().for_each(|found| found.severity = Severity::Warning);
        let (language, options) =
            (resolver.language(&report.path), resolver.syntax_options(&report.path));
        let check = |text: &str| {
            let mut found = tercet_syntax::check(text, language, &options);
            found.iter_mut().for_each(|fault| fault.fix = None);
            if text == report.source.text() {
                found.extend_from_slice(&wanted);
            }
            found
        };
        Some(fix_in_rounds(report.source.text(), check, |_, _| ())).filter(|fixed| fixed.count > 0)
    }
}
