//! Which proxy a request goes through. The rules are those of Go's programs, and so of `cue`.

use std::net::IpAddr;

use ureq::Proxy;
use url::{Host, Url};

use super::Fault;
use crate::settings::Settings;

pub(super) fn proxy_for(url: &Url, settings: &Settings) -> Result<Option<Proxy>, Fault> {
    let variable = |name: &str| settings.text(name).or_else(|| settings.text(&name.to_lowercase()));
    let name = if url.scheme() == "https" { "HTTPS_PROXY" } else { "HTTP_PROXY" };
    let Some(proxy) =
        variable(name).filter(|_| !is_exempt(url, &variable("NO_PROXY").unwrap_or_default()))
    else {
        return Ok(None);
    };
    // Under either scheme, it is the proxy that looks a name up.
    let proxy =
        proxy.strip_prefix("socks5:").map_or(proxy.clone(), |rest| format!("socks5h:{rest}"));
    // The value is not quoted, since it may hold a password.
    Proxy::new(&proxy)
        .map(Some)
        .map_err(|_| Fault::lasting(format!("{name} is not the URL of a proxy")))
}

fn is_exempt(url: &Url, no_proxy: &str) -> bool {
    let address = match url.host() {
        Some(Host::Ipv4(address)) => Some(IpAddr::from(address)),
        Some(Host::Ipv6(address)) => Some(IpAddr::from(address)),
        _ => None,
    };
    let name = url.host_str().unwrap_or_default();
    let matches = |entry: &str| {
        if let Some((network, bits)) = entry.split_once('/') {
            return address.is_some_and(|it| is_in_network(it, network, bits));
        }
        let with_port =
            entry.rsplit_once(':').filter(|(host, _)| !host.contains(':') || host.ends_with(']'));
        let (host, port) = with_port.map_or((entry, None), |(host, port)| (host, Some(port)));
        let is_host =
            match (host.trim_matches(['[', ']']).parse::<IpAddr>(), host.trim_start_matches('*')) {
                (Ok(listed), _) => address == Some(listed),
                (_, suffix) if suffix.starts_with('.') => name.ends_with(suffix),
                _ => name == host || name.ends_with(&format!(".{host}")),
            };
        entry == "*"
            || is_host && port.is_none_or(|it| it.parse().ok() == url.port_or_known_default())
    };
    name == "localhost"
        || address.is_some_and(|it| it.is_loopback())
        || no_proxy
            .to_lowercase()
            .split(',')
            .map(str::trim)
            .filter(|it| !it.is_empty())
            .any(matches)
}

/// An entry that is no network matches nothing, as in other programs that read `NO_PROXY`.
fn is_in_network(address: IpAddr, network: &str, bits: &str) -> bool {
    let shared_bits = match (address, network.parse()) {
        (IpAddr::V4(a), Ok(IpAddr::V4(b))) => (a.to_bits() ^ b.to_bits()).leading_zeros(),
        (IpAddr::V6(a), Ok(IpAddr::V6(b))) => (a.to_bits() ^ b.to_bits()).leading_zeros(),
        _ => return false,
    };
    bits.parse().is_ok_and(|bits: u32| shared_bits >= bits)
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_proxy_lists_domains_addresses_and_networks() {
        for (host, no_proxy, is_exempt) in [
            ("localhost", "", true),
            ("127.0.0.9", "", true),
            ("a.test", "", false),
            ("a.test", "*", true),
            ("b.a.test", "x.test, A.test", true),
            ("ba.test", "a.test", false),
            ("a.test", ".a.test", false),
            ("b.a.test", "*.a.test", true),
            ("a.test", "a.test:443", true),
            ("a.test:8443", "a.test:443", false),
            ("192.0.2.7", "192.0.2.0/24", true),
            ("192.0.2.7", "192.0.2.128/25", false),
            ("[2001:db8::1]", "2001:db8::1", true),
            ("[2001:db8::1]", "[2001:db8::1]:80", false),
        ] {
            let url = format!("https://{host}").parse().unwrap();
            assert_eq!(super::is_exempt(&url, no_proxy), is_exempt, "{host} with {no_proxy}");
        }
    }
}
