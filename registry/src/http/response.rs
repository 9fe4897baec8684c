//! A server's answer, which is read only within limits of size and time.

use std::io::Read;
use std::time::{Duration, Instant};

use jiff::Timestamp;
use serde::Deserialize;
use url::Url;

use super::{Fault, FaultKind};

/// A body that comes more slowly than this on average is given up, once the time-out has passed.
const LEAST_BYTES_PER_SECOND: u64 = 1024;
const LONGEST_ERROR_BODY: u64 = 64 << 10;
const LONGEST_QUOTE: usize = 200;
/// The specification's codes that say more than a status does.
const TELLING_CODES: [&str; 6] =
    ["BLOB_UNKNOWN", "DENIED", "MANIFEST_UNKNOWN", "NAME_INVALID", "NAME_UNKNOWN", "UNSUPPORTED"];

pub(crate) struct Response {
    /// Where it came from, after any redirects.
    pub(crate) url: Url,
    pub(super) inner: ureq::http::Response<ureq::Body>,
    pub(super) timeout: Duration,
    /// A proxy's own answer might repeat its password.
    pub(super) has_proxy_login: bool,
}

/// The distribution specification's body for an error.
#[derive(Deserialize)]
struct Errors {
    errors: Vec<Complaint>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Complaint {
    code: String,
    message: String,
}

impl Response {
    pub(crate) fn status(&self) -> u16 {
        self.inner.status().as_u16()
    }

    /// A value that is not text is left out, since no header that is read here can have such a value.
    pub(crate) fn headers(&self, name: &str) -> impl Iterator<Item = &str> {
        self.inner
            .headers()
            .get_all(name)
            .iter()
            .filter_map(|it| str::from_utf8(it.as_bytes()).ok())
    }

    /// Hands the body to `take` piece by piece. `what` names it in the error if it has more than `limit` bytes.
    pub(crate) fn stream(
        self,
        what: &str,
        limit: u64,
        mut take: impl FnMut(&[u8]) -> Result<(), Fault>,
    ) -> Result<u64, Fault> {
        let mut body = self.inner.into_body().into_reader();
        let (start, mut buffer, mut size) = (Instant::now(), vec![0; 64 << 10], 0);
        loop {
            let count = body.read(&mut buffer).map_err(ureq::Error::from)?;
            size += count as u64;
            if count == 0 {
                return Ok(size);
            } else if size > limit {
                return Err(Fault::lasting(format!(
                    "the size of {what} is more than {limit} bytes"
                )));
            } else if start.elapsed().saturating_sub(self.timeout).as_secs()
                > size / LEAST_BYTES_PER_SECOND
            {
                let cause = format!("the request timed out, since {what} came too slowly");
                return Err(Fault { kind: FaultKind::TimedOut, cause });
            }
            take(&buffer[..count])?;
        }
    }

    pub(crate) fn bytes(self, what: &str, limit: u64) -> Result<Vec<u8>, Fault> {
        let mut bytes = Vec::new();
        self.stream(what, limit, |piece| {
            bytes.extend_from_slice(piece);
            Ok(())
        })?;
        Ok(bytes)
    }

    /// This response if it is a success. The server's own words are in the fault only if `may_quote`.
    pub(crate) fn success(self, may_quote: bool) -> Result<Self, Fault> {
        let (status, wait) = (self.inner.status(), self.retry_after());
        let may_quote = may_quote && !self.has_proxy_login;
        if status == 200 {
            return Ok(self);
        }
        // The status is the cause. A body that cannot be read would only have added to it.
        let body = self.bytes("the error", LONGEST_ERROR_BODY).unwrap_or_default();
        let complaints = serde_json::from_slice(&body).map_or(Vec::new(), |it: Errors| it.errors);
        let Complaint { code, message } = complaints.into_iter().next().unwrap_or_default();
        let kind = match status.as_u16() {
            408 | 429 | 500 | 502..=504 => FaultKind::Transient(wait),
            403 => FaultKind::Denied,
            404 => FaultKind::Absent,
            _ if code == "NAME_UNKNOWN" || code == "NAME_INVALID" => FaultKind::Absent,
            _ => FaultKind::Lasting,
        };
        let mut cause = format!("the server answered {status}");
        if may_quote && !message.is_empty() {
            cause += &format!(" ({})", String::from_iter(message.chars().take(LONGEST_QUOTE)));
        } else if TELLING_CODES.contains(&&*code) {
            cause += &format!(" ({code})");
        }
        Err(Fault { kind, cause })
    }

    /// Seconds or a date. For any other value, the usual wait serves.
    fn retry_after(&self) -> Option<Duration> {
        let value = self.headers("retry-after").next()?.trim();
        if !value.is_empty() && value.bytes().all(|byte| byte.is_ascii_digit()) {
            return Some(Duration::from_secs(value.parse().unwrap_or(u64::MAX)));
        }
        let date = jiff::fmt::rfc2822::DateTimeParser::new().parse_timestamp(value).ok()?;
        Some(date.duration_since(Timestamp::now()).try_into().unwrap_or_default())
    }
}
