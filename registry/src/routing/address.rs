//! `host[:port][/repository][+insecure]`

use std::net::{Ipv4Addr, Ipv6Addr};

use tercet_resolve::cue::is_registry_name;
use url::Url;

pub(crate) struct Address {
    pub(crate) host: Host,
    /// What stands before each module's path. It may be empty.
    pub(crate) repository: String,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Host {
    /// With its port, as it was written. Logins are kept under this name.
    pub(crate) name: String,
    /// The root of the server.
    pub(crate) url: Url,
}

/// The error does not quote `text`, which may hold a password.
pub(super) fn refuse_login(text: &str) -> Result<(), String> {
    match text.contains('@') {
        true => Err("it has an `@`, but can hold no login, version or digest".into()),
        false => Ok(()),
    }
}

impl Address {
    /// `None` for `none`.
    pub(super) fn parse(text: &str) -> Result<Option<Self>, String> {
        refuse_login(text)?;
        if text == "none" {
            return Ok(None);
        }
        let fault = |cause: &str| format!("`{text}` is not a registry: {cause}");
        let (place, suffix) = text.rsplit_once('+').map_or((text, None), |(a, b)| (a, Some(b)));
        let (name, repository) = place.split_once('/').map_or((place, None), |(a, b)| (a, Some(b)));
        let mut url =
            Url::parse(&format!("https://{name}")).ok().filter(|_| is_host(name)).ok_or_else(
                || fault("expected a host such as `registry.example` or `localhost:5000`"),
            )?;
        let is_element = |it: &str| is_registry_name(it) && !it.contains(char::is_uppercase);
        if repository.is_some_and(|it| !it.split('/').all(is_element)) {
            return Err(fault(
                "a repository has small letters and digits, with `.`, `_`, `-` or `/` between them",
            ));
        }
        let is_insecure = match suffix {
            Some("insecure") => true,
            Some("secure") => false,
            Some(_) => return Err(fault("only `insecure` or `secure` can follow `+`")),
            None => matches!(
                url.host(),
                Some(
                    url::Host::Domain("localhost")
                        | url::Host::Ipv4(Ipv4Addr::LOCALHOST)
                        | url::Host::Ipv6(Ipv6Addr::LOCALHOST)
                )
            ),
        };
        if is_insecure {
            // Parsed anew, since a URL forgets a port that is its scheme's default.
            url = Url::parse(&format!("http://{name}")).map_err(|it| fault(&it.to_string()))?;
        }
        let host = Host { name: name.to_owned(), url };
        Ok(Some(Address { host, repository: repository.unwrap_or_default().to_owned() }))
    }
}

/// A name needs a dot or a port, so that it cannot be taken for a repository.
fn is_host(text: &str) -> bool {
    let is_port = |it: &str| !it.is_empty() && it.bytes().all(|byte| byte.is_ascii_digit());
    let name =
        text.rsplit_once(':').filter(|(_, port)| is_port(port)).map_or(text, |(name, _)| name);
    let is_label = |it: &str| {
        !it.is_empty()
            && it.trim_matches('-') == it
            && it.chars().all(|c| c.is_ascii_alphanumeric() || c == '-')
    };
    match name.strip_prefix('[').and_then(|it| it.strip_suffix(']')) {
        Some(address) => address.parse::<Ipv6Addr>().is_ok(),
        None => text.contains(['.', ':']) && name.split('.').all(is_label),
    }
}
