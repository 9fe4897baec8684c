//! As much of an editor as it takes to type into one document.

use std::io::{BufReader, BufWriter};
use std::path::Path;
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};

use crate::Result;

pub(super) struct Client {
    server: Child,
    input: BufWriter<ChildStdin>,
    output: BufReader<ChildStdout>,
    uri: String,
    version: i32,
}

fn uri(path: &Path) -> String {
    format!("file://{}", path.display()).replace('%', "%25").replace('#', "%23").replace('?', "%3F")
}

impl Client {
    pub(super) fn open(tercet: &Path, project: &Path, file: &Path, text: &str) -> Result<Self> {
        let mut server =
            Command::new(tercet).arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let (input, output) = server.stdin.take().zip(server.stdout.take()).ok_or("no pipes")?;
        let (input, output) = (BufWriter::new(input), BufReader::new(output));
        let mut client = Client { server, input, output, uri: uri(file), version: 0 };
        let capabilities = json!({ "general": { "positionEncodings": ["utf-8"] } });
        client
            .ask("initialize", json!({ "rootUri": uri(project), "capabilities": capabilities }))?;
        client.notify("initialized", json!({}))?;
        let document = json!({ "uri": client.uri, "languageId": "", "version": 0, "text": text });
        client.notify("textDocument/didOpen", json!({ "textDocument": document }))?;
        Ok(client)
    }

    fn notify(&mut self, method: &str, params: Value) -> Result {
        Ok(Message::from(Notification::new(method.to_owned(), params)).write(&mut self.input)?)
    }

    fn read(&mut self) -> Result<Message> {
        Ok(Message::read(&mut self.output)?.ok_or("the server has ended")?)
    }

    fn ask(&mut self, method: &str, params: Value) -> Result<Value> {
        Message::from(Request::new(1.into(), method.to_owned(), params)).write(&mut self.input)?;
        loop {
            if let Message::Response(response) = self.read()? {
                return Ok(response.response_result.map_err(|error| error.message)?);
            }
        }
    }

    /// Puts `text` in place of some columns of a line.
    pub(super) fn edit(
        &mut self,
        line: usize,
        columns: std::ops::Range<usize>,
        text: &str,
    ) -> Result {
        self.version += 1;
        let [start, end] =
            [columns.start, columns.end].map(|it| json!({ "line": line, "character": it }));
        let document = json!({ "uri": self.uri, "version": self.version });
        let changes = json!([{ "range": { "start": start, "end": end }, "text": text }]);
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": changes }),
        )
    }

    /// Waits for the diagnostics of the latest edit, and counts them.
    pub(super) fn diagnostics(&mut self) -> Result<usize> {
        loop {
            if let Message::Notification(Notification { params, .. }) = self.read()?
                && params["uri"] == self.uri
                && params["version"] == self.version
            {
                return Ok(params["diagnostics"].as_array().map_or(0, Vec::len));
            }
        }
    }

    pub(super) fn completions(&mut self, line: usize, column: usize) -> Result<usize> {
        let params = json!({ "textDocument": { "uri": self.uri }, "position": { "line": line, "character": column } });
        Ok(self.ask("textDocument/completion", params)?["items"].as_array().map_or(0, Vec::len))
    }

    /// The server's resident memory, where Linux tells it.
    pub(super) fn megabytes(&self) -> Option<f64> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.server.id())).ok()?;
        let kilobytes = status.split_once("VmRSS:")?.1.split_whitespace().next()?;
        Some(kilobytes.parse::<f64>().ok()? * 1024.0 / 1e6)
    }

    /// How long the server's threads have run so far, where Linux tells it.
    pub(super) fn cpu_milliseconds(&self) -> Option<f64> {
        let threads = std::fs::read_dir(format!("/proc/{}/task", self.server.id())).ok()?;
        let nanoseconds = |thread: std::fs::DirEntry| {
            let times = std::fs::read_to_string(thread.path().join("schedstat")).ok()?;
            times.split_whitespace().next()?.parse::<f64>().ok()
        };
        Some(threads.flatten().filter_map(nanoseconds).sum::<f64>() / 1e6)
    }

    pub(super) fn shut_down(mut self) -> Result {
        self.ask("shutdown", Value::Null)?;
        self.notify("exit", Value::Null)?;
        self.server.wait()?;
        Ok(())
    }
}
