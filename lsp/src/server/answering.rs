//! The life of a request: it is given to a worker, asked again if the files change under it, and answered once.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use lsp_server::{ErrorCode, Message, Request, RequestId, Response};
use serde_json::{Value, json};

use super::{Event, Server, error};
use crate::capabilities::APPLY_EDIT;
use crate::requests::{self, Answer, Failure};

pub(super) struct Pending {
    /// Tells it from an earlier request of the same id, which was cancelled.
    number: u64,
    method: String,
    params: Value,
    /// The text that its positions are in, if that is an open document's.
    text: Option<Arc<str>>,
    stop: Arc<AtomicBool>,
}

impl Server {
    pub(super) fn take_request(&mut self, Request { id, method, params }: Request) {
        let refusal = match &*method {
            _ if self.is_shut_down => "the server is shut down",
            _ if self.pending.contains_key(&id) => "a running request has the same id",
            "initialize" => "the server is initialized already",
            "shutdown" => return (self.is_shut_down, self.shutdown) = (true, Some(id)),
            "workspace/executeCommand" => return self.execute_command(id, &params),
            _ => {
                if !self.is_busy() {
                    self.apply_disk_changes([]);
                }
                self.request_count += 1;
                let (number, text) = (self.request_count, self.text_of(&params));
                return self.start_request(
                    id,
                    Pending { number, method, params, text, stop: Arc::default() },
                );
            }
        };
        self.outbox.push(error(id, ErrorCode::InvalidRequest, refusal));
    }

    fn text_of(&self, params: &Value) -> Option<Arc<str>> {
        let documents = &self.session.documents;
        let path: PathBuf = documents.path(&params["textDocument"]["uri"].as_str()?.into())?;
        Some(documents.by_path.get(&path)?.text.clone())
    }

    fn execute_command(&mut self, id: RequestId, params: &Value) {
        let edit = &params["arguments"][0];
        let answer = if params["command"] != APPLY_EDIT || !edit.is_object() {
            error(
                id,
                ErrorCode::InvalidParams,
                format!("the only command is `{APPLY_EDIT}`, with an edit"),
            )
        } else if !self.session.client.applies_edits {
            error(id, ErrorCode::RequestFailed, "the client has not said that it applies edits")
        } else {
            self.ask_client("workspace/applyEdit", json!({ "edit": edit }));
            Response::new_ok(id, ()).into()
        };
        self.outbox.push(answer);
    }

    fn start_request(&mut self, id: RequestId, request: Pending) {
        let (view, events) = (self.view(request.stop.clone()), self.events.clone());
        let (number, method, params) =
            (request.number, request.method.clone(), request.params.clone());
        self.pending.insert(id.clone(), request);
        self.workers.run(move || {
            let view = view();
            if !view.stop.load(Ordering::Relaxed) {
                let answer = requests::answer(&view, &method, &params);
                // It fails only if the server has ended.
                _ = events.send(Event::Answered(id, number, answer, view.messages.into_inner()));
            }
        });
    }

    pub(super) fn cancel_request(&mut self, id: RequestId) {
        if let Some(request) = self.pending.remove(&id) {
            request.stop.store(true, Ordering::Relaxed);
            self.outbox.push(error(
                id,
                ErrorCode::RequestCanceled,
                "the client has cancelled the request",
            ));
        }
    }

    pub(super) fn finish_request(
        &mut self,
        id: RequestId,
        number: u64,
        answer: Answer,
        messages: Vec<Message>,
    ) {
        let is_wanted = self.pending.get(&id).is_some_and(|it| it.number == number);
        let Some(request) = is_wanted.then(|| self.pending.remove(&id)).flatten() else { return };
        let response = match answer {
            Ok(result) => Response { id, response_result: Ok(result) }.into(),
            Err(Failure::Error(code, message)) => error(id, code, message),
            // Its positions still hold, or it has none.
            Err(Failure::Outdated)
                if request.method == "textDocument/diagnostic"
                    || request.text == self.text_of(&request.params) =>
            {
                return self.start_request(id, request);
            }
            Err(Failure::Outdated) => {
                error(id, ErrorCode::ContentModified, "the document has changed")
            }
        };
        self.outbox.extend(messages);
        self.outbox.push(response);
    }
}
