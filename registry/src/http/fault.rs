//! Why a request failed, and whether to try it again.

use std::io;
use std::time::Duration;

use crate::error::Error;
use crate::settings::{Event, Settings};

const MOST_ATTEMPTS: u32 = 4;
/// Each time-out has been a long wait already.
const MOST_TIMEOUTS: u32 = 2;
const LONGEST_WAIT: Duration = Duration::from_secs(60);

#[derive(Clone, Debug)]
pub(crate) struct Fault {
    pub(crate) kind: FaultKind,
    pub(crate) cause: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum FaultKind {
    /// The registry has no such thing.
    Absent,
    /// The registry will not say whether it has.
    Denied,
    /// It may pass, after the wait that the server has asked for, if it has.
    Transient(Option<Duration>),
    TimedOut,
    Lasting,
}

impl Fault {
    pub(crate) fn lasting(cause: impl Into<String>) -> Self {
        Fault { kind: FaultKind::Lasting, cause: cause.into() }
    }

    pub(crate) fn transient(cause: impl Into<String>) -> Self {
        Fault { kind: FaultKind::Transient(None), cause: cause.into() }
    }

    pub(crate) fn reworded(self, reword: impl FnOnce(&str) -> String) -> Self {
        Fault { cause: reword(&self.cause), ..self }
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Fault::lasting(error.to_string())
    }
}

impl From<ureq::Error> for Fault {
    fn from(error: ureq::Error) -> Self {
        match error {
            ureq::Error::Timeout(_) => {
                Fault { kind: FaultKind::TimedOut, cause: "the request timed out".into() }
            }
            // This is how rustls refuses a certificate or a peer.
            ureq::Error::Io(error) if error.kind() == io::ErrorKind::InvalidData => {
                Fault::lasting(format!("the TLS connection failed: {error}"))
            }
            ureq::Error::Io(error) if error.kind() == io::ErrorKind::UnexpectedEof => {
                Fault::transient("the connection was cut before the end of the answer")
            }
            ureq::Error::Io(error) => Fault::transient(format!("the connection failed: {error}")),
            ureq::Error::ConnectionFailed | ureq::Error::HostNotFound => {
                Fault::transient(error.to_string())
            }
            // Their own words quote a URL or a header, which may hold a secret.
            ureq::Error::BadUri(_) | ureq::Error::Http(_) => {
                Fault::lasting("a URL or a login has characters that a request cannot carry")
            }
            other => Fault::lasting(other.to_string()),
        }
    }
}

/// Repeats `attempt` while its fault may pass. `subject` is for the warning before a wait that the server asks for.
pub(crate) fn with_retries<T>(
    settings: &Settings,
    subject: &str,
    mut attempt: impl FnMut() -> Result<T, Fault>,
) -> Result<T, Fault> {
    let (mut attempts, mut timeouts) = (0, 0);
    loop {
        let fault = match attempt() {
            Ok(value) => return Ok(value),
            Err(fault) => fault,
        };
        attempts += 1;
        timeouts += u32::from(fault.kind == FaultKind::TimedOut);
        let wait = match fault.kind {
            FaultKind::Absent | FaultKind::Denied | FaultKind::Lasting => return Err(fault),
            _ if attempts == MOST_ATTEMPTS || timeouts == MOST_TIMEOUTS => {
                return Err(fault.reworded(|it| format!("{it} (tried {attempts} times)")));
            }
            FaultKind::Transient(Some(wait)) => {
                let seconds = wait.as_secs();
                let fault =
                    fault.reworded(|it| format!("{it}, and asks for a wait of {seconds} s"));
                if wait > LONGEST_WAIT {
                    return Err(fault);
                }
                settings.tell(Event::Warning(format!("{subject}: {}", fault.cause)));
                wait
            }
            // The random part keeps parallel downloads from coming back at one moment.
            _ => (settings.first_retry_delay * (1 << (attempts - 1)))
                .mul_f64(1.0 + fastrand::f64() / 4.0),
        };
        std::thread::sleep(wait);
    }
}
