//! All that a job sees: the files, documents and settings of one moment.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use lsp_server::Message;
use lsp_types::{Diagnostic, Location, Uri};
use tercet_analysis::editor::Place;
use tercet_analysis::{Cancelled, Depth, Snapshot};
use tercet_resolve::Report;
use tercet_syntax::Language;

use crate::capabilities::Client;
use crate::documents::Documents;
use crate::positions::Positions;
use crate::settings::{Feature, Settings};

/// What the client has told us. A clone is cheap.
#[derive(Clone)]
pub(crate) struct Session {
    pub(crate) client: Arc<Client>,
    pub(crate) settings: Arc<Settings>,
    pub(crate) documents: Arc<Documents>,
    pub(crate) folders: Arc<Vec<PathBuf>>,
    /// What evaluation last found in each open document.
    pub(crate) of_values: Arc<HashMap<PathBuf, Vec<Diagnostic>>>,
}

pub(crate) struct View {
    pub(crate) session: Session,
    pub(crate) snapshot: Snapshot,
    /// It is set when the job's result is no longer wanted.
    pub(crate) stop: Arc<AtomicBool>,
    /// What the client is to be sent before the result.
    pub(crate) messages: RefCell<Vec<Message>>,
    positions: RefCell<HashMap<PathBuf, Rc<Positions>>>,
}

impl View {
    pub(crate) fn new(session: Session, snapshot: Snapshot, stop: Arc<AtomicBool>) -> Self {
        View {
            session,
            snapshot,
            stop,
            messages: RefCell::default(),
            positions: RefCell::default(),
        }
    }

    pub(crate) fn client(&self) -> &Client {
        &self.session.client
    }

    pub(crate) fn language(&self, path: &Path) -> Option<Language> {
        self.session
            .documents
            .by_path
            .get(path)
            .map_or_else(|| Language::from_path(path), |it| it.language)
    }

    pub(crate) fn has(&self, feature: Feature, path: &Path) -> bool {
        self.session.settings.has(feature, self.language(path))
    }

    /// The path of a source file for which `feature` is on.
    pub(crate) fn source(&self, uri: &Uri, feature: Feature) -> Result<Option<PathBuf>, Cancelled> {
        let Some(path) = self.session.documents.path(uri) else { return Ok(None) };
        Ok((self.has(feature, &path) && self.snapshot.is_source(&path)?).then_some(path))
    }

    pub(crate) fn positions(&self, path: &Path) -> Result<Rc<Positions>, Cancelled> {
        if let Some(known) = self.positions.borrow().get(path) {
            return Ok(known.clone());
        }
        let positions = Rc::new(match self.session.documents.by_path.get(path) {
            Some(document) => Positions::of_document(&document.text, self.client().unit),
            None => Positions::of_file(self.snapshot.text(path)?.text(), self.client().unit),
        });
        self.positions.borrow_mut().insert(path.to_owned(), positions.clone());
        Ok(positions)
    }

    pub(crate) fn location(&self, Place { file, range }: &Place) -> Result<Location, Cancelled> {
        Ok(Location {
            uri: self.session.documents.uri(file),
            range: self.positions(file)?.range(*range),
        })
    }

    pub(crate) fn depth(&self, path: &Path) -> Depth {
        if self.has(Feature::Lint, path) { Depth::Lint } else { Depth::All }
    }

    /// What `check` finds in a file, if that is a source.
    pub(crate) fn check(&self, path: &Path) -> Result<Option<Report>, Cancelled> {
        let depth = self.depth(path);
        self.snapshot.is_source(path)?.then(|| self.snapshot.diagnostics(path, depth)).transpose()
    }

    /// The same as the client is to see it.
    pub(crate) fn checked(&self, path: &Path) -> Result<Vec<Diagnostic>, Cancelled> {
        match self.has(Feature::Diagnostics, path).then(|| self.check(path)).transpose()?.flatten()
        {
            Some(report) => self.diagnostics(&report),
            None => Ok(Vec::new()),
        }
    }
}

/// Adds to a file's `diagnostics` those of `more` that say something else.
pub(crate) fn merge(diagnostics: &mut Vec<Diagnostic>, more: Option<&Vec<Diagnostic>>) {
    let is_new = |it: &&Diagnostic| {
        !diagnostics.iter().any(|known| known.range == it.range && known.code == it.code)
    };
    let new: Vec<_> = more.into_iter().flatten().filter(is_new).cloned().collect();
    diagnostics.extend(new);
}
