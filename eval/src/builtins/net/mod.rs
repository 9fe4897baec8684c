//! `net`, which reads addresses and opens no connection.

mod address;
mod host;
pub(super) mod url;

use std::net::IpAddr;

use num_bigint::BigInt;

use self::address::{Address, Prefix};
use super::data::Data;
use super::signature::{ANY, Builtin, Call, INT, Outcome, Returned, STRING, function, predicate};
use super::unicode;

pub(super) const SOURCE: &str = "
IPv4len: 4
IPv6len: 16
";

pub(super) const FUNCTIONS: &[Builtin] = &[
    predicate("net.IP", &[ANY], |call| test(call, |_| true)),
    predicate("net.IPv4", &[ANY], |call| test(call, |it| it.ip.is_ipv4())),
    predicate("net.IPv6", &[ANY], |call| test(call, |it| it.ip.is_ipv6())),
    predicate("net.LoopbackIP", &[ANY], |call| test(call, |it| it.ip.to_canonical().is_loopback())),
    predicate("net.MulticastIP", &[ANY], |call| {
        test(call, |it| it.ip.to_canonical().is_multicast())
    }),
    predicate("net.InterfaceLocalMulticastIP", &[ANY], |call| {
        test(call, Address::is_interface_local_multicast)
    }),
    predicate("net.LinkLocalMulticastIP", &[ANY], |call| {
        test(call, Address::is_link_local_multicast)
    }),
    predicate("net.LinkLocalUnicastIP", &[ANY], |call| test(call, Address::is_link_local_unicast)),
    predicate("net.GlobalUnicastIP", &[ANY], |call| test(call, Address::is_global_unicast)),
    predicate("net.UnspecifiedIP", &[ANY], |call| test(call, Address::is_unspecified)),
    predicate("net.IPCIDR", &[ANY], |call| prefix(call, 0).and_then(|_| call.give_bool(true))),
    predicate("net.InCIDR", &[ANY, ANY], |call| {
        let address = address(call, 0)?;
        call.give_bool(prefix(call, 1)?.contains(&address))
    }),
    function("net.ParseIP", &[STRING], |call| give_octets(call, &address(call, 0)?.octets())),
    function("net.ToIP4", &[ANY], |call| match address(call, 0)?.ip {
        IpAddr::V4(ip) => give_octets(call, &ip.octets()),
        IpAddr::V6(_) => call.reject(0, "is no IPv4 address"),
    }),
    function("net.ToIP16", &[ANY], |call| match address(call, 0)?.ip {
        IpAddr::V4(ip) => give_octets(call, &ip.to_ipv6_mapped().octets()),
        IpAddr::V6(ip) => give_octets(call, &ip.octets()),
    }),
    function("net.IPString", &[ANY], |call| call.give(address(call, 0)?.to_string())),
    function("net.CompareIP", &[ANY, ANY], |call| {
        call.give_int(address(call, 0)?.cmp(&address(call, 1)?) as i8)
    }),
    function("net.AddIP", &[ANY, INT], |call| match text(&call.data(0)?).and_then(Prefix::parse) {
        Some(prefix) => give_moved(call, prefix, call.big_int(1)?),
        None => call
            .give(Address::from(moved(call, address(call, 0)?.ip, call.big_int(1)?)?).to_string()),
    }),
    function("net.AddIPCIDR", &[ANY, INT], |call| {
        let prefix = prefix(call, 0)?;
        give_moved(call, prefix, &(call.big_int(1)? << prefix.host_bits()))
    }),
    function("net.ParseCIDR", &[STRING], parse_prefix),
    predicate("net.FQDN", &[STRING], |call| call.give_bool(host::is_domain_name(call.string(0)?))),
    function("net.SplitHostPort", &[STRING], |call| {
        call.give_each(call.read_as(0, "host and port", host::split(call.string(0)?))?)
    }),
    function("net.JoinHostPort", &[ANY, ANY], join_host_and_port),
    predicate("net.URL", &[STRING], |call| {
        call.read_as(0, "URL", url::scheme(call.string(0)?))?;
        call.give_bool(true)
    }),
    predicate("net.AbsURL", &[STRING], |call| {
        let scheme = call.read_as(0, "URL", url::scheme(call.string(0)?))?;
        call.require(0, scheme, "has no scheme")?;
        call.give_bool(true)
    }),
    function("net.PathEscape", &[STRING], |call| call.give(url::escape_segment(escapable(call)?))),
    function("net.QueryEscape", &[STRING], |call| call.give(url::escape_query(escapable(call)?))),
    function("net.PathUnescape", &[STRING], |call| unescape(call, call.string(0)?)),
    function("net.QueryUnescape", &[STRING], |call| {
        unescape(call, &call.string(0)?.replace('+', " "))
    }),
];

fn text<'a>(data: &'a Data) -> Option<&'a str> {
    str::from_utf8(data.as_bytes()?).ok()
}

/// Written out, or a list of 4 or 16 octets.
fn address<'e>(call: &Call<'_, 'e>, index: usize) -> Outcome<'e, Address> {
    let octet = |item: &Data| u8::try_from(item.as_i64()?).ok();
    let address = match call.data(index)? {
        Data::List(items) => {
            let octets: Option<Vec<u8>> = items.iter().map(octet).collect();
            octets.as_deref().and_then(Address::from_octets)
        }
        other => text(&other).and_then(Address::parse),
    };
    call.require(index, address, "is no IP address")
}

fn prefix<'e>(call: &Call<'_, 'e>, index: usize) -> Outcome<'e, Prefix> {
    let prefix = text(&call.data(index)?).and_then(Prefix::parse);
    call.require(index, prefix, "is no IP address with a prefix length")
}

fn test<'e>(call: &Call<'_, 'e>, holds: fn(&Address) -> bool) -> Returned<'e> {
    call.give_bool(holds(&address(call, 0)?))
}

fn give_octets<'e>(call: &Call<'_, 'e>, octets: &[u8]) -> Returned<'e> {
    call.give_each(octets.iter().map(|&octet| i64::from(octet)))
}

fn moved<'e>(call: &Call<'_, 'e>, ip: IpAddr, offset: &BigInt) -> Outcome<'e, IpAddr> {
    call.require(1, address::offset(ip, offset), "leads outside the range of addresses")
}

fn give_moved<'e>(call: &Call<'_, 'e>, prefix: Prefix, offset: &BigInt) -> Returned<'e> {
    call.give(format!("{}/{}", moved(call, prefix.ip, offset)?, prefix.length))
}

fn parse_prefix<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let prefix = prefix(call, 0)?;
    let mut fields = vec![
        ("prefix_mask", prefix.mask().to_string().into()),
        ("prefix_len", i64::from(prefix.length).into()),
        ("prefix_addr", prefix.first().to_string().into()),
    ];
    if prefix.ip.is_ipv4() {
        fields.push(("broadcast_addr", prefix.last().to_string().into()));
    }
    call.give(Data::fields(fields))
}

fn join_host_and_port<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let lossy = |data: &Data| data.as_bytes().map(unicode::from_bytes);
    let host = match lossy(&call.data(0)?) {
        Some(name) => name,
        None => address(call, 0)?.to_string(),
    };
    let port = call.data(1)?;
    let port = port.as_i64().map(|number| number.to_string()).or_else(|| lossy(&port));
    let port = call.require(1, port, "is neither an int nor a string")?;
    call.give(if host.contains(':') {
        format!("[{host}]:{port}")
    } else {
        format!("{host}:{port}")
    })
}

fn escapable<'e>(call: &Call<'_, 'e>) -> Outcome<'e, &'e str> {
    let text = call.string(0)?;
    call.reserve_bytes(text.len().saturating_mul("%FF".len()))?;
    Ok(text)
}

fn unescape<'e>(call: &Call<'_, 'e>, text: &str) -> Returned<'e> {
    call.give(call.read_as(0, "part of a URL", url::unescape(text))?)
}
