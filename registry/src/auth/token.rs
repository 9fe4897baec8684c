//! What a token server answers, in Docker's token protocol and in OAuth 2.

use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::http::{Fault, Response};

const LONGEST_ANSWER: u64 = 1 << 20;

#[derive(Deserialize)]
pub(super) struct Grant {
    token: Option<String>,
    access_token: Option<String>,
    pub(super) token_type: Option<String>,
    pub(super) refresh_token: Option<String>,
    /// Seconds. Some servers write the number as a string.
    expires_in: Option<serde_json::Value>,
}

/// Reads JSON that holds secrets. The parser's own message may quote a value, so only its place is given.
pub(super) fn secret_json<T: DeserializeOwned>(bytes: &[u8], name: &str) -> Result<T, Fault> {
    serde_json::from_slice(bytes).map_err(|error| {
        let cause = if error.is_data() {
            "a value is missing or of the wrong type"
        } else {
            "it is not JSON"
        };
        Fault::lasting(format!("cannot read {name}:{}:{}: {cause}", error.line(), error.column()))
    })
}

impl Grant {
    pub(super) fn read(response: Response) -> Result<Self, Fault> {
        let what = "the token server's answer";
        secret_json(&response.success(false)?.bytes(what, LONGEST_ANSWER)?, what)
    }

    pub(super) fn token(&self) -> Result<&str, Fault> {
        let mut tokens =
            [&self.token, &self.access_token].into_iter().flatten().map(String::as_str);
        tokens
            .find(|it| !it.is_empty())
            .ok_or_else(|| Fault::lasting("the token server's answer has no token"))
    }

    pub(super) fn lifetime_in_seconds(&self) -> Option<i64> {
        let value = self.expires_in.as_ref()?;
        value.as_i64().or_else(|| value.as_str()?.parse().ok()).filter(|&it| it != 0)
    }
}
