//! When diagnostics are found, and how they reach the client.
//!
//! A file's diagnostics have three sources. Its check is redone at once after each change that reaches it. Its values are
//! evaluated after a pause. And a manifest has the faults that were met in reading it, whether or not it is open, and
//! its lints if it is open. A client that pulls asks for the first two, and is told when to ask again. The third is always
//! pushed.

use std::collections::{HashMap, HashSet};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use lsp_types::{Diagnostic, PublishDiagnosticsParams, Uri};
use serde_json::{Value, json};
use tercet_analysis::Cancelled;
use tercet_analysis::editor::bears_on_values;
use tercet_syntax::Language;

use super::{Event, Server};
use crate::settings::Feature;
use crate::view::{View, merge};
use crate::workers::{Workers, isolated};

/// How long the keys must rest before CUE is evaluated.
const PAUSE: Duration = Duration::from_millis(300);

type ByFile = HashMap<PathBuf, Vec<Diagnostic>>;

pub(super) struct State {
    workers: Workers,
    /// The open documents whose check is outdated. The last is the one that was edited last.
    unchecked: Vec<PathBuf>,
    is_checking: bool,
    checked: ByFile,

    unevaluated: Vec<PathBuf>,
    evaluate_after: Instant,
    /// Stops the evaluation that is running.
    evaluating: Option<Arc<AtomicBool>>,

    manifests: ByFile,
    are_manifests_outdated: bool,
    /// Whether a client that pulls is to be told to ask again.
    needs_refresh: bool,
}

/// What a job has found at a revision. It is `None` if the job was cancelled, and an error if it panicked.
pub(super) struct Found {
    revision: u64,
    subject: Subject,
    result: Option<Result<ByFile, String>>,
}

enum Subject {
    Check(PathBuf),
    Values(PathBuf),
    Manifests,
}

impl State {
    pub(super) fn new() -> io::Result<Self> {
        Ok(State {
            // One checks and one evaluates.
            workers: Workers::start(2)?,
            unchecked: Vec::new(),
            is_checking: false,
            checked: ByFile::new(),
            unevaluated: Vec::new(),
            evaluate_after: Instant::now(),
            evaluating: None,
            manifests: ByFile::new(),
            are_manifests_outdated: false,
            needs_refresh: false,
        })
    }

    pub(super) fn is_busy(&self) -> bool {
        self.is_checking || self.evaluating.is_some()
    }

    pub(super) fn next_deadline(&self) -> Option<Instant> {
        (self.evaluating.is_none() && !self.unevaluated.is_empty()).then_some(self.evaluate_after)
    }
}

fn put_last(list: &mut Vec<PathBuf>, path: &Path) {
    list.retain(|it| it != path);
    list.push(path.to_owned());
}

impl Server {
    /// `affected` are the files whose checks may no longer hold.
    pub(super) fn note_change(&mut self, changed: &[PathBuf], affected: Vec<PathBuf>) {
        let (state, open) = (&mut self.diagnostics, &self.session.documents.by_path);
        self.revision += 1;
        state.are_manifests_outdated = true;
        state.evaluating.iter().for_each(|stop| stop.store(true, Ordering::Relaxed));
        for path in affected.iter().filter(|it| open.contains_key(*it)) {
            put_last(&mut state.unchecked, path);
            state.needs_refresh = true;
        }
        if changed.iter().any(|it| bears_on_values(it)) {
            state.evaluate_after = Instant::now() + PAUSE;
            state.unevaluated = open.keys().filter(|it| bears_on_values(it)).cloned().collect();
        }
    }

    pub(super) fn note_edit(&mut self, path: PathBuf, mut affected: Vec<PathBuf>) {
        // A client that pulls asks by itself for the document that it has changed.
        affected.retain(|it| *it != path);
        self.note_change(std::slice::from_ref(&path), affected);
        put_last(&mut self.diagnostics.unchecked, &path);
        if self.diagnostics.unevaluated.contains(&path) {
            put_last(&mut self.diagnostics.unevaluated, &path);
        }
        // Their ranges are in the old text.
        if self.session.of_values.contains_key(&path) {
            Arc::make_mut(&mut self.session.of_values).remove(&path);
        }
    }

    pub(super) fn note_close(&mut self, path: PathBuf, uri: Uri, affected: Vec<PathBuf>) {
        self.note_change(std::slice::from_ref(&path), affected);
        let state = &mut self.diagnostics;
        state.unchecked.retain(|it| *it != path);
        state.unevaluated.retain(|it| *it != path);
        state.checked.remove(&path);
        Arc::make_mut(&mut self.session.of_values).remove(&path);
        self.push(&path, uri);
    }

    pub(super) fn note_change_of_all(&mut self) {
        let open: Vec<_> = self.session.documents.by_path.keys().cloned().collect();
        self.note_change(&open, open.clone());
    }

    pub(super) fn start_diagnostics(&mut self) {
        let state = &mut self.diagnostics;
        if self.session.client.pulls_diagnostics && std::mem::take(&mut state.needs_refresh) {
            self.ask_client("workspace/diagnostic/refresh", Value::Null);
        }
        // A client that pulls is checked for as well: that finds the faults of manifests, and its own request then has
        // little left to do.
        let state = &mut self.diagnostics;
        let manifests = state.are_manifests_outdated.then_some(Subject::Manifests);
        if let Some(subject) = state.unchecked.last().cloned().map(Subject::Check).or(manifests)
            && !std::mem::replace(&mut state.is_checking, true)
        {
            self.start_job(subject, Arc::default());
        }
        let state = &mut self.diagnostics;
        if state.next_deadline().is_some_and(|it| it <= Instant::now())
            && let Some(path) = state.unevaluated.last().cloned()
        {
            let stop = state.evaluating.insert(Arc::default()).clone();
            self.start_job(Subject::Values(path), stop);
        }
    }

    fn start_job(&mut self, subject: Subject, stop: Arc<AtomicBool>) {
        let (view, events, revision) = (self.view(stop), self.events.clone(), self.revision);
        self.diagnostics.workers.run(move || {
            let result = isolated(|| find(&view(), &subject).ok()).transpose();
            // It fails only if the server has ended.
            _ = events.send(Event::Found(Found { revision, subject, result }));
        });
    }

    pub(super) fn take_found(&mut self, Found { revision, subject, result }: Found) {
        match subject {
            Subject::Values(_) => self.diagnostics.evaluating = None,
            _ => self.diagnostics.is_checking = false,
        }
        let Some(result) = result.filter(|_| revision == self.revision && !self.is_shut_down)
        else {
            return;
        };
        let found = result.map_err(|panic| self.log_error(panic)).unwrap_or_default();
        let (state, pulls) = (&mut self.diagnostics, self.session.client.pulls_diagnostics);
        let to_push = match subject {
            Subject::Check(path) => {
                state.unchecked.retain(|it| *it != path);
                state.checked.remove(&path);
                state.checked.extend(found);
                if pulls { Vec::new() } else { vec![path] }
            }
            Subject::Values(path) => {
                state.unevaluated.retain(|it| *it != path);
                state.are_manifests_outdated = true;
                let is_news = self.session.of_values.get(&path) != found.get(&path);
                let of_values = Arc::make_mut(&mut self.session.of_values);
                of_values.remove(&path);
                of_values.extend(found);
                state.needs_refresh |= is_news;
                if is_news && !pulls { vec![path] } else { Vec::new() }
            }
            Subject::Manifests => {
                state.are_manifests_outdated = false;
                let before = std::mem::replace(&mut state.manifests, found);
                let all: HashSet<_> = before.keys().chain(state.manifests.keys()).collect();
                all.into_iter()
                    .filter(|it| before.get(*it) != state.manifests.get(*it))
                    .cloned()
                    .collect()
            }
        };
        // The check of an unchecked file will push all that it has.
        let to_push: Vec<_> =
            to_push.into_iter().filter(|it| pulls || !state.unchecked.contains(it)).collect();
        for path in to_push {
            self.push(&path, self.session.documents.uri(&path));
        }
    }

    fn push(&mut self, path: &Path, uri: Uri) {
        let mut diagnostics = Vec::new();
        if !self.session.client.pulls_diagnostics {
            diagnostics = self.diagnostics.checked.get(path).cloned().unwrap_or_default();
            merge(&mut diagnostics, self.session.of_values.get(path));
        }
        merge(&mut diagnostics, self.diagnostics.manifests.get(path));
        let version = self.session.documents.by_path.get(path).map(|it| it.version);
        self.notify(
            "textDocument/publishDiagnostics",
            json!(PublishDiagnosticsParams { uri, version, diagnostics }),
        );
    }
}

/// A file with nothing to report has no entry.
fn find(view: &View, subject: &Subject) -> Result<ByFile, Cancelled> {
    let mut found = ByFile::new();
    match subject {
        Subject::Check(path) => _ = found.insert(path.clone(), view.checked(path)?),
        Subject::Values(path) => {
            let language = view.language(path).or(Some(Language::Cue));
            if [Feature::Values, Feature::Diagnostics]
                .into_iter()
                .all(|it| view.session.settings.has(it, language))
            {
                found.insert(
                    path.clone(),
                    view.diagnostics(&view.snapshot.value_diagnostics(path, &view.stop)?)?,
                );
            }
        }
        Subject::Manifests => {
            for report in view.snapshot.manifest_diagnostics()? {
                found.insert(report.path.clone(), view.diagnostics(&report)?);
            }
            let has_lints = view.session.settings.has(Feature::Lint, Some(Language::Dart));
            for path in view.session.documents.by_path.keys().filter(|_| has_lints) {
                if let Some(report) = view.snapshot.manifest_lints(path)? {
                    found.entry(path.clone()).or_default().extend(view.diagnostics(&report)?);
                }
            }
        }
    }
    found.retain(|_, diagnostics| !diagnostics.is_empty());
    Ok(found)
}
