//! Reads messages. `lsp-server`'s own reader stops at the first that is malformed, where we must answer and go on.

use std::io::{self, BufRead, Read, Write};

use lsp_server::{ErrorCode, Message};
use serde_json::{Value, json};

/// A message that cannot be understood.
pub(crate) struct Malformed {
    /// Null unless it can be read.
    id: Value,
    code: ErrorCode,
    reason: String,
}

impl Malformed {
    pub(crate) fn answer(&self, output: &mut impl Write) -> io::Result<()> {
        let error = json!({ "code": self.code as i32, "message": self.reason });
        let text = json!({ "jsonrpc": "2.0", "id": self.id, "error": error }).to_string();
        write!(output, "Content-Length: {}\r\n\r\n{text}", text.len())?;
        output.flush()
    }
}

/// `None` at the end of the input.
pub(crate) fn read(input: &mut impl BufRead) -> io::Result<Option<Result<Message, Malformed>>> {
    const LENGTH: &str = "content-length:";
    let (mut length, mut has_header) = (None, false);
    loop {
        let mut line = Vec::new();
        if input.read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        match line.trim() {
            "" if has_header => break,
            "" => {}
            // The body of a message with no length runs into the next header, so the name is sought anywhere in the line.
            line => {
                has_header = true;
                length = line
                    .rsplit_once(LENGTH)
                    .map(|(_, value)| value.trim().parse::<u64>())
                    .or(length);
            }
        }
    }
    let Some(Ok(length)) = length else {
        let reason = "the header has no valid Content-Length".to_owned();
        return Ok(Some(Err(Malformed { id: Value::Null, code: ErrorCode::ParseError, reason })));
    };
    // The length is not trusted with an allocation.
    let mut body = Vec::new();
    let is_whole = input.take(length).read_to_end(&mut body)? as u64 == length;
    Ok(is_whole.then(|| parse(&body)))
}

fn parse(body: &[u8]) -> Result<Message, Malformed> {
    let value: Value = serde_json::from_slice(body).map_err(|error| Malformed {
        id: Value::Null,
        code: ErrorCode::ParseError,
        reason: format!("the message is not JSON: {error}"),
    })?;
    let id = Some(&value["id"])
        .filter(|it| it.is_string() || it.is_number())
        .cloned()
        .unwrap_or_default();
    let has = |key| value.get(key).is_some();
    let message = match (has("method"), has("id")) {
        (true, true) => serde_json::from_value(value).map(Message::Request),
        (true, false) => serde_json::from_value(value).map(Message::Notification),
        (false, _) => serde_json::from_value(value).map(Message::Response),
    };
    message.map_err(|error| Malformed {
        id,
        code: ErrorCode::InvalidRequest,
        reason: format!("the message is no request, response or notification: {error}"),
    })
}
