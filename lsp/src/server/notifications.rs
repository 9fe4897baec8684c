//! Changes: to documents, to the disk, to the folders and to the settings.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Instant;

use lsp_server::{Notification, Response};
use lsp_types::{
    DidChangeTextDocumentParams, DidChangeWatchedFilesParams, DidChangeWorkspaceFoldersParams,
    DidOpenTextDocumentParams, RenameFilesParams, TextDocumentIdentifier,
};
use serde_json::{Value, json};
use tercet_syntax::Language;

use super::{Server, start_analysis};
use crate::requests::{Failure, read};
use crate::settings::{SECTION, Settings};
use crate::uri;
use crate::watcher::News;

impl Server {
    pub(super) fn take_notification(&mut self, Notification { method, params }: Notification) {
        if self.is_shut_down && method != "$/cancelRequest" {
            return;
        }
        // A notification cannot be answered, so its error goes to the client's log.
        if let Err(Failure::Error(_, reason)) = self.apply_notification(&method, &params) {
            self.log_error(format!("cannot take `{method}`: {reason}"));
        }
    }

    fn apply_notification(&mut self, method: &str, params: &Value) -> Result<(), Failure> {
        match method {
            "$/cancelRequest" => self.cancel_request(read(&params["id"])?),
            "initialized" => self.ask_for_settings(),
            "textDocument/didOpen" => self.open(read(params)?),
            "textDocument/didChange" => self.change(read(params)?)?,
            "textDocument/didClose" => self.close(read(&params["textDocument"])?),
            "textDocument/didSave" => {
                let saved: TextDocumentIdentifier = read(&params["textDocument"])?;
                self.take_news(News::Changed(uri::to_path(&saved.uri).into_iter().collect()));
            }
            "workspace/didChangeWatchedFiles" => {
                let DidChangeWatchedFilesParams { changes } = read(params)?;
                self.apply_disk_changes(changes.iter().filter_map(|it| uri::to_path(&it.uri)));
            }
            "workspace/didRenameFiles" => {
                let RenameFilesParams { files } = read(params)?;
                self.apply_disk_changes(
                    files.iter().flat_map(|it| [&it.old_uri, &it.new_uri]).filter_map(uri::to_path),
                );
            }
            "workspace/didChangeWorkspaceFolders" => self.change_folders(read(params)?),
            "workspace/didChangeConfiguration" => {
                self.take_settings(&params["settings"]);
                self.ask_for_settings();
            }
            _ => {}
        }
        Ok(())
    }

    fn open(
        &mut self,
        DidOpenTextDocumentParams { text_document: opened }: DidOpenTextDocumentParams,
    ) {
        let language_id = json!(opened.language_id);
        let documents = Arc::make_mut(&mut self.session.documents);
        let path = documents.open(
            opened.uri,
            opened.version,
            &opened.text,
            language_id.as_str().unwrap_or_default(),
        );
        self.apply_document(path);
    }

    fn change(&mut self, params: DidChangeTextDocumentParams) -> Result<(), Failure> {
        let uri = &params.text_document.text_document_identifier.uri;
        let documents = Arc::make_mut(&mut self.session.documents);
        let not_open = || format!("{uri} is not open");
        let path = documents.path(uri).ok_or_else(not_open)?;
        let document = documents.by_path.get_mut(&path).ok_or_else(not_open)?;
        document.apply(params.content_changes, self.session.client.unit);
        document.version = params.text_document.version;
        self.apply_document(path);
        Ok(())
    }

    /// Tells the analysis what an open document holds.
    fn apply_document(&mut self, path: PathBuf) {
        let Some(document) = self.session.documents.by_path.get(&path) else { return };
        let mut affected = self.analysis.open(&path, document.text.as_bytes()).files;
        if let Some(language) =
            document.language.filter(|it| Language::from_path(&path) != Some(*it))
        {
            affected
                .extend(self.analysis.set_language(std::slice::from_ref(&path), language).files);
        }
        self.note_edit(path, affected);
        // The running jobs are cancelled in any case.
        self.apply_disk_changes([]);
    }

    fn close(&mut self, closed: TextDocumentIdentifier) {
        if let Some((path, document)) =
            Arc::make_mut(&mut self.session.documents).close(&closed.uri)
        {
            let affected = self.analysis.close(&path).files;
            self.note_close(path, document.uri, affected);
        }
    }

    pub(super) fn take_news(&mut self, news: News) {
        match news {
            News::Changed(paths) => {
                self.disk_changes
                    .get_or_insert_with(|| (Default::default(), Instant::now()))
                    .0
                    .extend(paths);
            }
            News::Failed(_) if std::mem::replace(&mut self.has_watcher_failed, true) => {}
            News::Failed(reason) if self.session.client.watches_files => {
                self.log_error(format!(
                    "cannot watch files, and has asked the editor to: {reason}"
                ));
                let registration = json!({
                    "id": "files",
                    "method": "workspace/didChangeWatchedFiles",
                    "registerOptions": { "watchers": [{ "globPattern": "**/*" }] },
                });
                self.ask_client(
                    "client/registerCapability",
                    json!({ "registrations": [registration] }),
                );
            }
            News::Failed(reason) => {
                self.warn(format!("Tercet will miss changes to files that are not open: {reason}"))
            }
        }
    }

    /// Tells the analysis of `paths`, and of all that the watcher has seen.
    pub(super) fn apply_disk_changes(&mut self, paths: impl IntoIterator<Item = PathBuf>) {
        let seen = self.disk_changes.take().into_iter().flat_map(|(paths, _)| paths);
        let paths: Vec<_> = seen.chain(paths).collect();
        if !paths.is_empty() {
            let affected = self.analysis.files_changed(&paths).files;
            self.note_change(&paths, affected);
        }
    }

    /// The folders are where a stylesheet's loaders are looked for, so all that is known may no longer hold.
    fn change_folders(
        &mut self,
        DidChangeWorkspaceFoldersParams { event }: DidChangeWorkspaceFoldersParams,
    ) {
        let folders = Arc::make_mut(&mut self.session.folders);
        folders.retain(|folder| {
            !event.removed.iter().any(|it| uri::to_path(&it.uri).as_ref() == Some(folder))
        });
        folders.extend(event.added.iter().filter_map(|it| uri::to_path(&it.uri)));
        self.analysis = start_analysis(&self.options, folders, &self.events);
        for path in self.session.documents.by_path.keys().cloned().collect::<Vec<_>>() {
            self.apply_document(path);
        }
        self.note_change_of_all();
    }

    fn ask_for_settings(&mut self) {
        if self.session.client.has_configuration {
            let id = self.ask_client(
                "workspace/configuration",
                json!({ "items": [{ "section": SECTION }] }),
            );
            self.asked_for_settings = Some(id);
        }
    }

    pub(super) fn take_response(&mut self, Response { id, response_result }: Response) {
        match response_result {
            Ok(result) if self.asked_for_settings.as_ref() == Some(&id) => {
                self.take_settings(&result[0])
            }
            Ok(_) => {}
            Err(error) => {
                self.log_error(format!("the editor has refused a request: {}", error.message))
            }
        }
    }

    /// Null and an empty table leave the settings as they are: that is what a client sends that has only
    /// `initializationOptions`.
    pub(super) fn take_settings(&mut self, value: &Value) {
        if value.as_object().is_none_or(|it| it.is_empty()) {
            return;
        }
        let (settings, faults) = Settings::read(value);
        faults.into_iter().for_each(|fault| self.warn(format!("Tercet: {fault}")));
        if settings != *self.session.settings {
            self.session.settings = Arc::new(settings);
            self.note_change_of_all();
        }
    }
}
