//! The documents that the client has open.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lsp_types::{TextDocumentContentChangeEvent as Change, Uri};
use tercet_syntax::{ColumnUnit, Language};

use crate::positions::Positions;
use crate::uri;

#[derive(Clone)]
pub(crate) struct Document {
    /// As the client spells it.
    pub(crate) uri: Uri,
    pub(crate) version: i32,
    pub(crate) text: Arc<str>,
    /// Its extension says, or else the client.
    pub(crate) language: Option<Language>,
}

impl Document {
    /// Each change is to the text that the one before it has left.
    pub(crate) fn apply(&mut self, changes: Vec<Change>, unit: ColumnUnit) {
        let mut text = String::from(&*self.text);
        for change in changes {
            match change {
                Change::TextDocumentContentChangeWholeDocument(whole) => text = whole.text,
                Change::TextDocumentContentChangePartial(part) => {
                    let range = Positions::of_document(&text, unit).text_range(part.range);
                    text.replace_range(std::ops::Range::<usize>::from(range), &part.text);
                }
            }
        }
        self.text = text.into();
    }
}

#[derive(Clone, Default)]
pub(crate) struct Documents {
    pub(crate) by_path: HashMap<PathBuf, Document>,
    /// The made-up paths of those that are no files, such as untitled buffers.
    unfiled: HashMap<Uri, PathBuf>,
    unfiled_count: u64,
}

impl Documents {
    pub(crate) fn path(&self, uri: &Uri) -> Option<PathBuf> {
        uri::to_path(uri).or_else(|| self.unfiled.get(uri).cloned())
    }

    pub(crate) fn uri(&self, path: &Path) -> Uri {
        self.by_path.get(path).map_or_else(|| uri::from_path(path), |it| it.uri.clone())
    }

    /// Gives the document's path. One that is no file gets a directory to itself, so that it bears on no project.
    pub(crate) fn open(
        &mut self,
        uri: Uri,
        version: i32,
        text: &str,
        language_id: &str,
    ) -> PathBuf {
        let stated = language_id.parse::<Language>().ok();
        let path = self.path(&uri).unwrap_or_else(|| {
            self.unfiled_count += 1;
            let root = if cfg!(windows) { "C:\\tercet-untitled" } else { "/tercet-untitled" };
            let extension =
                stated.or(Language::from_path(uri.as_ref())).map_or("", Language::extension);
            let path = Path::new(root)
                .join(self.unfiled_count.to_string())
                .join("untitled")
                .with_extension(extension);
            self.unfiled.insert(uri.clone(), path.clone());
            path
        });
        let language = Language::from_path(&path).or(stated);
        self.by_path.insert(path.clone(), Document { uri, version, text: text.into(), language });
        path
    }

    pub(crate) fn close(&mut self, uri: &Uri) -> Option<(PathBuf, Document)> {
        let path = self.path(uri)?;
        self.unfiled.remove(uri);
        self.by_path.remove_entry(&path)
    }
}
