//! The thread that owns all state. It applies each change at once, and leaves all else to the workers.

mod answering;
mod diagnostics;
mod notifications;

use std::collections::{BTreeSet, HashMap};
use std::io::{self, BufRead, BufWriter, Write};
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, Sender, unbounded};
use lsp_server::{ErrorCode, Message, Notification, Request, RequestId, Response};
use lsp_types::MessageType;
use serde_json::{Value, json};
use tercet_analysis::Analysis;
use tercet_resolve::Options;

use crate::capabilities::Client;
use crate::requests::Answer;
use crate::transport::{self, Malformed};
use crate::uri;
use crate::view::{Session, View};
use crate::watcher::{self, News};
use crate::workers::Workers;

/// A slow request, such as a rename, must not hold up a completion.
const REQUEST_THREADS: usize = 4;

/// One save is often several events. Changes on the disk are gathered for this long.
const SETTLING: Duration = Duration::from_millis(10);

/// How a session has ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The client asked for `shutdown` first.
    Orderly,
    /// It did not, for which the protocol asks for the exit status 1.
    Abrupt,
}

enum Event {
    Message(Message),
    Malformed(Malformed),
    InputEnded(io::Result<()>),
    Disk(News),
    /// The request's number, its answer, and what is to be sent before that.
    Answered(RequestId, u64, Answer, Vec<Message>),
    Found(diagnostics::Found),
}

/// Serves one client until it exits or `input` ends. `options` are laid over each project's own.
pub fn serve(
    mut input: impl BufRead + Send + 'static,
    output: impl Write,
    options: Options,
) -> io::Result<Ending> {
    let (sender, events) = unbounded();
    let reader = sender.clone();
    std::thread::Builder::new().spawn(move || {
        loop {
            let event = match transport::read(&mut input) {
                Ok(Some(message)) => message.map_or_else(Event::Malformed, Event::Message),
                Ok(None) => Event::InputEnded(Ok(())),
                Err(error) => Event::InputEnded(Err(error)),
            };
            let is_last = matches!(event, Event::InputEnded(_));
            if reader.send(event).is_err() || is_last {
                break;
            }
        }
    })?;
    let mut output = BufWriter::new(output);
    match wait_for_initialize(&events, &mut output)? {
        Some(request) => Server::new(request, options, sender)?.run(&events, &mut output),
        None => Ok(Ending::Abrupt),
    }
}

fn wait_for_initialize(
    events: &Receiver<Event>,
    output: &mut impl Write,
) -> io::Result<Option<Request>> {
    for event in events {
        match event {
            Event::Message(Message::Request(request)) if request.method == "initialize" => {
                return Ok(Some(request));
            }
            Event::Message(Message::Request(Request { id, .. })) => {
                error(id, ErrorCode::ServerNotInitialized, "`initialize` must come first")
                    .write(output)?;
            }
            Event::Message(Message::Notification(it)) if it.method == "exit" => break,
            Event::Malformed(malformed) => malformed.answer(output)?,
            Event::InputEnded(result) => return result.map(|()| None),
            _ => {}
        }
    }
    Ok(None)
}

fn error(id: RequestId, code: ErrorCode, message: impl Into<String>) -> Message {
    Response::new_err(id, code as i32, message.into()).into()
}

struct Server {
    session: Session,
    options: Options,
    analysis: Analysis,
    /// It grows with each change, and tells a result that is outdated.
    revision: u64,
    events: Sender<Event>,
    outbox: Vec<Message>,

    workers: Workers,
    pending: HashMap<RequestId, answering::Pending>,
    /// Counts the requests in both directions.
    request_count: u64,
    /// Our latest request for the settings.
    asked_for_settings: Option<RequestId>,
    is_shut_down: bool,
    /// The `shutdown` that is answered once all earlier requests are.
    shutdown: Option<RequestId>,

    diagnostics: diagnostics::State,
    /// What the watcher has seen and the analysis does not know yet, and since when.
    disk_changes: Option<(BTreeSet<PathBuf>, Instant)>,
    has_watcher_failed: bool,
}

fn start_analysis(options: &Options, folders: &[PathBuf], events: &Sender<Event>) -> Analysis {
    let mut options = options.clone();
    options.search_paths = folders.to_vec();
    let events = events.clone();
    Analysis::watching(options, watcher::start(move |news| _ = events.send(Event::Disk(news))))
}

/// The folders, or the root of a client that knows only one.
fn folders(params: &Value) -> Vec<PathBuf> {
    let path = |uri: &Value| uri::to_path(&uri.as_str()?.into());
    match params["workspaceFolders"].as_array() {
        Some(folders) if !folders.is_empty() => {
            folders.iter().filter_map(|it| path(&it["uri"])).collect()
        }
        _ => path(&params["rootUri"])
            .or(params["rootPath"].as_str().map(PathBuf::from))
            .into_iter()
            .collect(),
    }
}

impl Server {
    fn new(
        Request { id, params, .. }: Request,
        options: Options,
        events: Sender<Event>,
    ) -> io::Result<Self> {
        let (client, folders) = (Client::read(&params["capabilities"]), folders(&params));
        let mut server = Server {
            analysis: start_analysis(&options, &folders, &events),
            outbox: vec![Response::new_ok(id, client.offer()).into()],
            session: Session {
                client: Arc::new(client),
                folders: Arc::new(folders),
                settings: Arc::default(),
                documents: Arc::default(),
                of_values: Arc::default(),
            },
            options,
            revision: 0,
            events,
            workers: Workers::start(REQUEST_THREADS)?,
            pending: HashMap::new(),
            request_count: 0,
            asked_for_settings: None,
            is_shut_down: false,
            shutdown: None,
            diagnostics: diagnostics::State::new()?,
            disk_changes: None,
            has_watcher_failed: false,
        };
        server.take_settings(&params["initializationOptions"]);
        Ok(server)
    }

    fn run(mut self, events: &Receiver<Event>, output: &mut impl Write) -> io::Result<Ending> {
        loop {
            // While keys are still waiting to be read, any work would only be cancelled.
            if events.is_empty() && !self.is_shut_down {
                self.start_work();
            }
            if self.pending.is_empty() {
                self.outbox.extend(self.shutdown.take().map(|id| Response::new_ok(id, ()).into()));
            }
            self.outbox.drain(..).try_for_each(|message| message.write(output))?;
            let event = match self.next_deadline() {
                Some(deadline) => events.recv_deadline(deadline).ok(),
                None => events.recv().ok(),
            };
            match event {
                Some(Event::Message(Message::Notification(it))) if it.method == "exit" => break,
                Some(Event::Message(Message::Notification(it))) => self.take_notification(it),
                Some(Event::Message(Message::Request(it))) => self.take_request(it),
                Some(Event::Message(Message::Response(it))) => self.take_response(it),
                Some(Event::Malformed(malformed)) => malformed.answer(output)?,
                Some(Event::InputEnded(result)) => break result?,
                Some(Event::Disk(news)) => self.take_news(news),
                Some(Event::Answered(id, number, answer, messages)) => {
                    self.finish_request(id, number, answer, messages)
                }
                Some(Event::Found(found)) => self.take_found(found),
                None => {}
            }
        }
        Ok(if self.is_shut_down { Ending::Orderly } else { Ending::Abrupt })
    }

    /// A change on the disk waits for the running jobs. It may be of no concern, such as a line in a log, and to cancel
    /// them for each could keep them from ever ending.
    fn is_busy(&self) -> bool {
        !self.pending.is_empty() || self.diagnostics.is_busy()
    }

    fn next_deadline(&self) -> Option<Instant> {
        let settled = self
            .disk_changes
            .as_ref()
            .filter(|_| !self.is_busy())
            .map(|(_, since)| *since + SETTLING);
        settled
            .into_iter()
            .chain(self.diagnostics.next_deadline())
            .min()
            .filter(|_| !self.is_shut_down)
    }

    fn start_work(&mut self) {
        if !self.is_busy()
            && self.disk_changes.as_ref().is_some_and(|(_, since)| since.elapsed() >= SETTLING)
        {
            self.apply_disk_changes([]);
        }
        self.start_diagnostics();
    }

    /// Gives the function that makes, on a worker, the view of this moment.
    fn view(&self, stop: Arc<AtomicBool>) -> impl FnOnce() -> View + Send + use<> {
        let (session, snapshot) = (self.session.clone(), self.analysis.snapshot());
        move || View::new(session, snapshot, stop)
    }

    fn notify(&mut self, method: &str, params: Value) {
        self.outbox.push(Notification::new(method.to_owned(), params).into());
    }

    fn ask_client(&mut self, method: &str, params: Value) -> RequestId {
        self.request_count += 1;
        let id = RequestId::from(format!("tercet-{}", self.request_count));
        self.outbox.push(Request::new(id.clone(), method.to_owned(), params).into());
        id
    }

    fn warn(&mut self, message: String) {
        self.notify(
            "window/showMessage",
            json!({ "type": MessageType::Warning, "message": message }),
        );
    }

    fn log_error(&mut self, message: String) {
        self.notify("window/logMessage", json!({ "type": MessageType::Error, "message": message }));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_request_that_panics_fails_alone() {
        let ((input, mut to_server), (from_server, output)) =
            (io::pipe().unwrap(), io::pipe().unwrap());
        std::thread::spawn(|| serve(io::BufReader::new(input), output, Options::default()));
        let mut from_server = io::BufReader::new(from_server);
        let mut ask = |method: &str| {
            Message::from(Request::new(1.into(), method.to_owned(), json!({ "query": "" })))
                .write(&mut to_server)
                .unwrap();
            let Some(Message::Response(response)) = Message::read(&mut from_server).unwrap() else {
                panic!()
            };
            response.response_result
        };
        ask("initialize").unwrap();
        // More than there are workers, each of which must survive.
        for _ in 0..2 * REQUEST_THREADS {
            let error = ask("test/panic").unwrap_err();
            assert!(
                error.code == ErrorCode::InternalError as i32
                    && error.message.ends_with("on purpose")
            );
        }
        assert_eq!(ask("workspace/symbol").unwrap(), json!([]));
    }
}
