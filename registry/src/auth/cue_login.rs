//! The tokens that `cue login` keeps in `logins.json`, and their renewal.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};

use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use super::token::{Grant, secret_json};
use crate::cache::lock_file;
use crate::error::{cannot, read_if_present};
use crate::http::{Fault, FaultKind, Http, Request};
use crate::routing::Host;
use crate::settings::{Event, Settings};

/// A token with less time left might expire on its way.
const MARGIN: SignedDuration = SignedDuration::from_secs(10);

/// It has no `Debug`, so that it cannot be printed.
pub(super) struct CueLogin {
    path: PathBuf,
    entry: Entry,
}

#[derive(Default, Deserialize, Serialize)]
struct Logins {
    #[serde(default)]
    registries: BTreeMap<String, Entry>,
    #[serde(flatten)]
    others: serde_json::Map<String, serde_json::Value>,
}

#[derive(Clone, Deserialize, Serialize)]
struct Entry {
    access_token: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    token_type: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    refresh_token: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    expiry: Option<String>,
    #[serde(flatten)]
    others: serde_json::Map<String, serde_json::Value>,
}

fn read(path: &Path) -> Result<Logins, Fault> {
    let bytes = read_if_present(path)?;
    bytes.map_or_else(|| Ok(Logins::default()), |it| secret_json(&it, &path.display().to_string()))
}

impl CueLogin {
    pub(super) fn find(host: &str, settings: &Settings) -> Result<Option<Self>, Fault> {
        let Some(path) = settings.cue_config_directory().map(|it| it.join("logins.json")) else {
            return Ok(None);
        };
        Ok(read(&path)?.registries.remove(host).map(|entry| CueLogin { path, entry }))
    }

    /// The header's value. A token that has expired is renewed first.
    pub(super) fn authorization(&mut self, host: &Host, http: &Http) -> Result<String, Fault> {
        if self.has_expired()? {
            self.renew(host, http).map_err(|fault| match fault.kind {
                FaultKind::Transient(_) | FaultKind::TimedOut => {
                    fault.reworded(|it| format!("cannot renew the login: {it}"))
                }
                _ => Fault::lasting(format!(
                    "the login has expired, and cannot be renewed: {}; run `cue login`",
                    fault.cause
                )),
            })?;
        }
        let scheme = self.entry.token_type.as_deref();
        let scheme = scheme.filter(|it| !it.is_empty() && !it.eq_ignore_ascii_case("bearer"));
        Ok(format!("{} {}", scheme.unwrap_or("Bearer"), self.entry.access_token))
    }

    fn has_expired(&self) -> Result<bool, Fault> {
        // Older releases of `cue` write the year 1 for "never".
        let Some(expiry) = self.entry.expiry.as_ref().filter(|it| !it.starts_with("0001-")) else {
            return Ok(false);
        };
        // A time in the last days of 9999 is beyond a timestamp's range.
        let time = expiry.parse().or_else(|error| {
            if expiry.starts_with("9999-") { Ok(Timestamp::MAX) } else { Err(error) }
        });
        let fault =
            |_| Fault::lasting(format!("an `expiry` in {} is not a time", self.path.display()));
        Ok(time.map_err(fault)?.duration_since(Timestamp::now()) < MARGIN)
    }

    fn renew(&mut self, host: &Host, http: &Http) -> Result<(), Fault> {
        let old = self.entry.refresh_token.clone().filter(|it| !it.is_empty());
        let old = old.ok_or_else(|| Fault::lasting("it has no refresh token"))?;
        let mut url = host.url.clone();
        url.set_path("/login/oauth/token");
        let form = &[("grant_type", "refresh_token"), ("refresh_token", &*old)];
        let request = Request { url: &url, accept: "application/json", authorization: None, form };
        let grant = Grant::read(http.send(&request)?)?;
        self.entry.access_token = grant.token()?.to_owned();
        // A lifetime beyond the calendar is no expiry.
        let end = |seconds| Timestamp::now().checked_add(SignedDuration::from_secs(seconds)).ok();
        self.entry.expiry = grant.lifetime_in_seconds().and_then(end).map(|it| it.to_string());
        self.entry.token_type = grant.token_type;
        self.entry.refresh_token = grant.refresh_token.filter(|it| !it.is_empty()).or(Some(old));
        if let Err(Fault { cause, .. }) = self.save(&host.name) {
            http.settings.tell(Event::Warning(format!("the renewed login is not saved: {cause}")));
        }
        Ok(())
    }

    /// Under `cue`'s lock, and by a rename, since `cue` reads without the lock.
    fn save(&self, host: &str) -> Result<(), Fault> {
        let _lock = lock_file(&self.path.with_extension("json.lock"))?;
        let mut logins = read(&self.path)?;
        logins.registries.insert(host.to_owned(), self.entry.clone());
        let write = || {
            // Only its owner can read a temporary file.
            let mut file = tempfile::NamedTempFile::new_in(self.path.with_file_name(""))?;
            let indent = serde_json::ser::PrettyFormatter::with_indent(b"\t");
            logins.serialize(&mut serde_json::Serializer::with_formatter(&mut file, indent))?;
            writeln!(file)?;
            file.as_file().sync_all()?;
            file.persist(&self.path)?;
            Ok(())
        };
        Ok(write().map_err(cannot("write", &self.path))?)
    }
}
