//! URLs as Go's `net/url` judges them, which is neither RFC 3986 nor what browsers do.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::address::Address;
use crate::builtins::unicode;

const ESCAPED_IN_QUERY: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'~');
const ESCAPED_IN_SEGMENT: &AsciiSet =
    &ESCAPED_IN_QUERY.remove(b'$').remove(b'&').remove(b'+').remove(b':').remove(b'=').remove(b'@');

type Checked<T = ()> = Result<T, &'static str>;

pub(super) fn escape_segment(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED_IN_SEGMENT).to_string()
}

pub(crate) fn escape_query(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED_IN_QUERY).to_string().replace("%20", "+")
}

pub(super) fn unescape(text: &str) -> Checked<String> {
    escaped_bytes(text)?;
    Ok(unicode::from_bytes(&Vec::from_iter(percent_decode_str(text))))
}

/// What each `%` stands for.
fn escaped_bytes(text: &str) -> Checked<Vec<u8>> {
    let byte = |after: &str| {
        u8::from_str_radix(after.get(..2).filter(|it| !it.starts_with('+'))?, 16).ok()
    };
    text.split('%').skip(1).map(|after| byte(after).ok_or("a `%` needs two hex digits")).collect()
}

/// Checks all of `url`, and gives its scheme if it has one.
pub(super) fn scheme(url: &str) -> Checked<Option<&str>> {
    let (url, fragment) = url.split_once('#').unwrap_or((url, ""));
    escaped_bytes(fragment)?;
    if url.contains(|it: char| it.is_ascii_control()) {
        return Err("it has a control character");
    }
    let (url, _query) = url.split_once('?').unwrap_or((url, ""));
    let (scheme, rest) = match url.split_once(':') {
        Some((scheme, rest)) if is_scheme(scheme) => (Some(scheme), rest),
        _ => (None, url),
    };
    if scheme.is_some() && !rest.starts_with('/') {
        return Ok(scheme);
    }
    if rest.split('/').next().is_some_and(|segment| segment.contains(':')) {
        return Err("what stands before the first `:` is no scheme");
    }
    let path = match rest.strip_prefix("//") {
        Some(after) => {
            let (authority, path) = after.split_once('/').unwrap_or((after, ""));
            check_authority(authority)?;
            path
        }
        None => rest,
    };
    escaped_bytes(path)?;
    Ok(scheme)
}

fn is_scheme(text: &str) -> bool {
    text.starts_with(|it: char| it.is_ascii_alphabetic())
        && text.bytes().all(|it| it.is_ascii_alphanumeric() || b"+-.".contains(&it))
}

fn check_authority(authority: &str) -> Checked {
    let (user, host) = authority.rsplit_once('@').unwrap_or(("", authority));
    escaped_bytes(user)?;
    if !user.bytes().all(|it| it.is_ascii_alphanumeric() || b"-._:~!$&'()*+,;=%@".contains(&it)) {
        return Err("the user's name or password has a character that needs escaping");
    }
    let port = if let Some(bracketed) = host.strip_prefix('[') {
        let (address, rest) = bracketed.rsplit_once(']').ok_or("the host's `[` is not closed")?;
        check_bracketed(address)?;
        if rest.is_empty() { rest } else { rest.strip_prefix(':').ok_or("a port needs a `:`")? }
    } else {
        let (name, port) = host.rsplit_once(':').unwrap_or((host, ""));
        check_name(name)?;
        port
    };
    if port.bytes().all(|it| it.is_ascii_digit()) { Ok(()) } else { Err("the port is no number") }
}

fn is_in_host(byte: u8) -> bool {
    !byte.is_ascii() || byte.is_ascii_alphanumeric() || b"-_.~!$&'()*+,;=:]<>\"%".contains(&byte)
}

fn check_name(name: &str) -> Checked {
    if !name.bytes().all(is_in_host) {
        return Err("the host has a character that no host may have");
    }
    if escaped_bytes(name)?.iter().any(|&byte| byte.is_ascii() && byte != b'%') {
        return Err("the host escapes an ASCII character");
    }
    Ok(())
}

/// An IPv6 address, perhaps with a zone after `%25`.
fn check_bracketed(text: &str) -> Checked {
    let (ip, zone) = text.split_once("%25").unwrap_or((text, ""));
    check_name(ip)?;
    let may_be_escaped = |byte: u8| byte == b' ' || byte.is_ascii() && is_in_host(byte);
    let is_zone =
        zone.bytes().all(is_in_host) && escaped_bytes(zone)?.into_iter().all(may_be_escaped);
    match Address::parse(&unescape(text)?) {
        Some(address) if address.ip.is_ipv6() && is_zone => Ok(()),
        _ => Err("the brackets hold no IPv6 address"),
    }
}
