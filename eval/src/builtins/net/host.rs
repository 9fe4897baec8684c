//! Host names and ports.

use idna::uts46::{AsciiDenyList, DnsLength, Hyphens, Uts46};

/// In ASCII, with or without a dot at the end.
pub(super) fn is_domain_name(name: &str) -> bool {
    let length = DnsLength::VerifyAllowRootDot;
    name.is_ascii()
        && Uts46::new()
            .to_ascii(name.as_bytes(), AsciiDenyList::STD3, Hyphens::Check, length)
            .is_ok()
}

/// `host:port` or `[host]:port`. Either part may be empty.
pub(super) fn split(text: &str) -> Result<[&str; 2], &'static str> {
    let (host, port) = text.rsplit_once(':').ok_or("it has no `:`")?;
    let host = match host.strip_prefix('[') {
        Some(inner) => inner.strip_suffix(']').ok_or("the port must follow the `]`")?,
        None if host.contains(':') => return Err("a host with a `:` needs brackets"),
        None => host,
    };
    if host.contains(['[', ']']) || port.contains(['[', ']']) {
        return Err("a bracket is out of place");
    }
    Ok([host, port])
}
