//! Importers of the caller's own.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::model::ImportKind;
use crate::project::{Project, Unit};

/// Decides what a Sass URL refers to, ahead of the file system or in its place.
///
/// A stylesheet that is in no file can be put in a [`MemoryFileSystem`](crate::MemoryFileSystem),
/// under any path.
///
/// ```
/// use tercet_resolve::sass::{Answer, Request};
/// use tercet_resolve::{MemoryFileSystem, Options, Resolver};
///
/// let files = MemoryFileSystem::from_iter([("/a.scss", "@use 'theme:dark';"), ("/themes/_dark.scss", "")]);
/// let resolver = Resolver::new(files, Options::default()).with_sass_importer(|request: &Request| {
///     match request.url().strip_prefix("theme:") {
///         Some(name) => Answer::Search(format!("/themes/{name}")),
///         None => Answer::Pass,
///     }
/// });
/// assert_eq!(resolver.imports("/a.scss").imports[0].uri.as_deref(), Some("file:///themes/_dark.scss"));
/// ```
pub trait Importer: Send + Sync {
    /// What the requested URL refers to. It is not asked about plain CSS imports or `sass:` modules.
    fn load(&self, request: &Request<'_>) -> Answer;
}

impl<F: Fn(&Request<'_>) -> Answer + Send + Sync> Importer for F {
    fn load(&self, request: &Request<'_>) -> Answer {
        self(request)
    }
}

/// A URL that a stylesheet loads.
#[derive(Clone, Copy)]
pub struct Request<'r> {
    pub(super) project: &'r Project,
    pub(super) importers: &'r [Arc<dyn Importer>],
    pub(super) unit: &'r Unit,
    pub(super) kind: ImportKind,
    pub(super) url: &'r str,
}

impl Request<'_> {
    /// The URL as it is written, less its quotes and escapes.
    pub fn url(&self) -> &str {
        self.url
    }

    /// The stylesheet that loads it.
    pub fn containing_file(&self) -> &Path {
        &self.unit.path
    }

    /// The rule that loads it.
    pub fn kind(&self) -> ImportKind {
        self.kind
    }
}

impl std::fmt::Debug for Request<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut fields = f.debug_struct("Request");
        fields
            .field("url", &self.url)
            .field("containing_file", &self.unit.path)
            .finish_non_exhaustive()
    }
}

/// What an [`Importer`] says of a URL. One that never says [`Pass`](Answer::Pass) takes the place
/// of the file system.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// It is for the next importer, and in the end the file system, to say.
    Pass,
    /// It is exactly this file.
    File(PathBuf),
    /// It is whatever Sass's own rules find for this other URL: partials, extensions and all.
    Search(String),
    /// It is a stylesheet with this canonical URL, which cannot be read.
    External(String),
    /// There is no such stylesheet, for this reason.
    NotFound(String),
}
