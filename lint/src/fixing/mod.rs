//! Applies the fixes of many files, in rounds.
//!
//! Each round asks a resolver that sees the texts so far, since removing one import can show that another is needed.

mod round;

use std::path::{Path, PathBuf};
use std::sync::{Arc, PoisonError, RwLock};

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use tercet_resolve::{MemoryFileSystem, Plan, Report, Resolver};
use tercet_syntax::Diagnostic;

use crate::linter::Linter;

/// It bounds the time that fixes which undo each other can take.
const MOST_ROUNDS: usize = 24;

/// Gives the text of a file in its project's style, if it can.
type Formatter<'f> = &'f (dyn Fn(&Path, &str) -> Option<String> + Sync);

/// One text of a file, and how many fixes have made it.
struct Draft {
    text: String,
    count: usize,
}

/// A file that may have more to fix.
struct Pending {
    path: PathBuf,
    /// The draft before the latest, and its number of errors.
    before: Option<(Draft, usize)>,
    /// Whether the file was formatted before its first fix, once that is known.
    was_formatted: Option<bool>,
}

/// The project with the latest drafts laid over it.
struct Revision {
    resolver: Resolver,
    drafts: Arc<RwLock<MemoryFileSystem>>,
}

impl Revision {
    fn over(original: &Resolver) -> Self {
        let disk = original.project().files.system().clone();
        let drafts = Arc::new(RwLock::new(MemoryFileSystem::over_shared(disk)));
        Revision { resolver: original.with_files(drafts.clone()), drafts }
    }

    fn update(&mut self, changed: &[(PathBuf, Draft)]) {
        let mut drafts = self.drafts.write().unwrap_or_else(PoisonError::into_inner);
        changed.iter().for_each(|(path, draft)| drafts.insert(path, &draft.text));
        drop(drafts);
        self.resolver.forget(changed.iter().map(|(path, _)| path));
    }
}

impl Linter {
    /// The plan that applies each safe fix in `files`. What is silenced is not fixed, and in a generated file only
    /// syntax errors are. A round of fixes that adds an error to a file is taken back.
    pub fn plan_fixes(
        &self,
        resolver: &Resolver,
        files: impl IntoIterator<Item: AsRef<Path>>,
    ) -> Plan {
        self.plan_formatted_fixes(resolver, files, &|_, _| None)
    }

    /// The same, and a file that was formatted is formatted after each round. Formatting only at the end could leave
    /// more to fix, such as an `if` that now takes two lines and so needs braces.
    #[doc(hidden)]
    pub fn plan_formatted_fixes(
        &self,
        resolver: &Resolver,
        files: impl IntoIterator<Item: AsRef<Path>>,
        format: Formatter,
    ) -> Plan {
        let files: Vec<_> = files.into_iter().map(|file| resolver.absolute(file)).collect();
        let of_syntax = resolver.plan_fixes(&files);
        let mut changed: Vec<_> = (of_syntax.changes().iter())
            .map(|it| (it.path.clone(), Draft { text: it.text.clone(), count: it.count }))
            .collect();
        let mut pending: Vec<_> = (files.iter().filter(|file| !resolver.is_generated(file)))
            .map(|path| Pending { path: path.clone(), before: None, was_formatted: None })
            .collect();
        let (mut drafts, mut revision) = (FxHashMap::<PathBuf, Draft>::default(), None);
        for round in 0.. {
            if !changed.is_empty() && !pending.is_empty() {
                revision.get_or_insert_with(|| Revision::over(resolver)).update(&changed);
            }
            drafts.extend(changed);
            if pending.is_empty() {
                break;
            }
            let current = revision.as_ref().map_or(resolver, |it: &Revision| &it.resolver);
            pending.par_iter().for_each(|file| current.prepare_check(&file.path));
            let step = |file: &mut Pending| {
                let count = drafts.get(&file.path).map_or(0, |draft| draft.count);
                let draft = self.step(current, file, count, round < MOST_ROUNDS, format)?;
                Some((file.path.clone(), draft))
            };
            changed = pending.par_iter_mut().filter_map(step).collect();
            pending.retain(|file| file.before.is_some());
        }
        resolver.plan_texts(&files, |path| drafts.get(path).map(|it| (it.text.clone(), it.count)))
    }

    /// The next draft of a file, unless the latest is final. It leaves a draft in `file.before` if the next one is
    /// to be looked at again.
    fn step(
        &self,
        resolver: &Resolver,
        file: &mut Pending,
        count: usize,
        may_go_on: bool,
        format: Formatter,
    ) -> Option<Draft> {
        let report = self.lint(resolver, &file.path);
        let errors = report.diagnostics.iter().filter(|it| self.breaks_build(it)).count();
        if let Some((draft, _)) = file.before.take().filter(|(_, before)| errors > *before) {
            return Some(draft);
        }
        let (path, old_text) = (&file.path, report.source.text());
        let mut fixed = may_go_on.then(|| self.fix_once(resolver, &report))??;
        let is_formatted = || format(path, old_text).is_some_and(|text| text == old_text);
        if *file.was_formatted.get_or_insert_with(is_formatted) {
            fixed.text = format(path, &fixed.text).unwrap_or(fixed.text);
        }
        // The formatter may take a fix back.
        if fixed.text == old_text {
            return None;
        }
        file.before = Some((Draft { text: old_text.to_owned(), count }, errors));
        Some(Draft { text: fixed.text, count: count + fixed.count })
    }

    /// A lint whose severity is raised to an error does not.
    fn breaks_build(&self, found: &Diagnostic) -> bool {
        found.is_error() && self.codes().all(|code| code != found.code)
    }

    fn fix_once(&self, resolver: &Resolver, report: &Report) -> Option<Draft> {
        let is_wanted = |found: &&Diagnostic| {
            // The unsafe fix of an error is a guess, such as a name that is near an undefined one.
            let may_be_unsafe = self.applies_unsafe_fixes && !self.breaks_build(found);
            found.fix.as_ref().is_some_and(|fix| fix.is_safe || may_be_unsafe)
        };
        let wanted: Vec<_> = report.diagnostics.iter().filter(is_wanted).collect();
        round::apply(resolver, report, &wanted)
    }
}
