//! A client, with a server on a thread and a project in a temporary directory.

use std::collections::HashMap;
use std::io::{self, BufRead, BufReader, PipeWriter, Read, Write};
use std::path::PathBuf;
use std::sync::mpsc::{Receiver, channel};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use serde_json::{Value, json};
use tercet_lsp::{Ending, serve};
use tercet_resolve::Options;

/// Only a test that fails waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

pub(crate) struct Client {
    pub(crate) root: PathBuf,
    _directory: tempfile::TempDir,
    pub(crate) input: PipeWriter,
    messages: Receiver<Value>,
    server: JoinHandle<io::Result<Ending>>,
    count: i32,
    /// The result of `initialize`.
    pub(crate) offered: Value,
    /// The latest parameters of `publishDiagnostics`, by URI.
    pub(crate) published: HashMap<String, Value>,
    /// The server's other requests and notifications.
    pub(crate) received: Vec<Value>,
}

fn read(output: &mut impl BufRead) -> Option<Value> {
    let mut header = String::new();
    while !header.ends_with("\r\n\r\n") {
        (output.read_line(&mut header).ok()? > 0).then_some(())?;
    }
    let length = header.trim().strip_prefix("Content-Length: ").unwrap().parse().unwrap();
    Some(serde_json::from_reader(output.take(length)).unwrap())
}

pub(crate) fn at(line: u32, character: u32) -> Value {
    json!({ "line": line, "character": character })
}

pub(crate) fn range(start: (u32, u32), end: (u32, u32)) -> Value {
    json!({ "start": at(start.0, start.1), "end": at(end.0, end.1) })
}

impl Client {
    pub(crate) fn uninitialized(files: &[(&str, &str)]) -> Self {
        let directory = tempfile::Builder::new().prefix("lsp").tempdir().unwrap();
        let ((server_input, input), (output, server_output)) =
            (io::pipe().unwrap(), io::pipe().unwrap());
        let (sender, messages) = channel();
        let mut output = BufReader::new(output);
        thread::spawn(move || {
            std::iter::from_fn(|| read(&mut output)).try_for_each(|it| sender.send(it))
        });
        let client = Client {
            root: directory.path().canonicalize().unwrap(),
            _directory: directory,
            input,
            messages,
            server: thread::spawn(|| {
                serve(BufReader::new(server_input), server_output, Options::default())
            }),
            count: 0,
            offered: Value::Null,
            published: HashMap::new(),
            received: Vec::new(),
        };
        files.iter().chain(&[(".git/HEAD", "")]).for_each(|(name, text)| client.write(name, text));
        client
    }

    /// It offers nothing at all.
    pub(crate) fn new(files: &[(&str, &str)]) -> Self {
        Client::with(files, json!({}))
    }

    pub(crate) fn with(files: &[(&str, &str)], capabilities: Value) -> Self {
        let mut client = Client::uninitialized(files);
        client.offered = client
            .ask("initialize", json!({ "rootUri": client.uri(""), "capabilities": capabilities }));
        client.notify("initialized", json!({}));
        client
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        let path = self.root.join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }

    /// A name with a colon is a URI already.
    pub(crate) fn uri(&self, name: &str) -> String {
        if name.contains(':') {
            name.to_owned()
        } else {
            format!("file://{}/{name}", self.root.display())
        }
    }

    pub(crate) fn send_text(&mut self, text: &str) {
        write!(self.input, "Content-Length: {}\r\n\r\n{text}", text.len()).unwrap();
    }

    pub(crate) fn notify(&mut self, method: &str, params: Value) {
        self.send_text(
            &json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string(),
        );
    }

    pub(crate) fn send_request(&mut self, method: &str, params: Value) -> i32 {
        self.count += 1;
        self.send_text(
            &json!({ "jsonrpc": "2.0", "id": self.count, "method": method, "params": params })
                .to_string(),
        );
        self.count
    }

    /// Takes one message, and gives it if it is a response.
    #[track_caller]
    fn receive(&mut self) -> Option<Value> {
        let Ok(message) = self.messages.recv_timeout(PATIENCE) else {
            panic!("the server is silent, after {:#?} and {:#?}", self.published, self.received);
        };
        match message["method"].as_str() {
            None => return Some(message),
            Some("textDocument/publishDiagnostics") => {
                self.published.insert(
                    message["params"]["uri"].as_str().unwrap().to_owned(),
                    message["params"].clone(),
                );
            }
            Some(_) => self.received.push(message),
        }
        None
    }

    #[track_caller]
    pub(crate) fn response(&mut self) -> Value {
        loop {
            if let Some(response) = self.receive() {
                return response;
            }
        }
    }

    #[track_caller]
    pub(crate) fn ask(&mut self, method: &str, params: Value) -> Value {
        let (id, response) = (self.send_request(method, params), self.response());
        assert!(response["id"] == id && response.get("result").is_some(), "{response}");
        response["result"].clone()
    }

    /// `params` are given the document.
    #[track_caller]
    pub(crate) fn ask_about(&mut self, name: &str, method: &str, mut params: Value) -> Value {
        params["textDocument"] = json!({ "uri": self.uri(name) });
        self.ask(&format!("textDocument/{method}"), params)
    }

    #[track_caller]
    pub(crate) fn error(&mut self, method: &str, params: Value) -> Value {
        self.send_request(method, params);
        self.response()["error"].clone()
    }

    #[track_caller]
    pub(crate) fn wait_until(&mut self, holds: impl Fn(&Client) -> bool) {
        while !holds(self) {
            assert_eq!(self.receive(), None);
        }
    }

    /// Waits for a request or notification of the server's, and takes it.
    #[track_caller]
    pub(crate) fn wait_for(&mut self, method: &str) -> Value {
        let position =
            |client: &Client| client.received.iter().position(|it| it["method"] == method);
        self.wait_until(|client| position(client).is_some());
        self.received.remove(position(self).unwrap())
    }

    /// Waits until a file's pushed diagnostics have these codes, and gives them.
    #[track_caller]
    pub(crate) fn wait_for_codes(&mut self, name: &str, codes: &[&str]) -> Value {
        let uri = self.uri(name);
        let has_codes = |it: &Value| {
            it["diagnostics"]
                .as_array()
                .unwrap()
                .iter()
                .map(|it| it["code"].as_str().unwrap())
                .eq(codes.iter().copied())
        };
        self.wait_until(|client| client.published.get(&uri).is_some_and(has_codes));
        self.published[&uri]["diagnostics"].clone()
    }

    pub(crate) fn open(&mut self, name: &str, text: &str) {
        self.open_as(name, "", text);
    }

    pub(crate) fn open_as(&mut self, name: &str, language: &str, text: &str) {
        let document =
            json!({ "uri": self.uri(name), "languageId": language, "version": 0, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    pub(crate) fn change(&mut self, name: &str, version: i32, changes: Value) {
        let document = json!({ "uri": self.uri(name), "version": version });
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": changes }),
        );
    }

    pub(crate) fn close(&mut self, name: &str) {
        self.notify("textDocument/didClose", json!({ "textDocument": { "uri": self.uri(name) } }));
    }

    /// Closes the server's input.
    pub(crate) fn ending(self) -> Ending {
        drop(self.input);
        self.server.join().unwrap().unwrap()
    }
}
