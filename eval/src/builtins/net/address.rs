//! IP addresses and prefixes.

use std::fmt;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use num_bigint::BigInt;

/// IPv4 sorts before IPv6.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Address {
    pub(super) ip: IpAddr,
    /// The `eth0` of `fe80::1%eth0`.
    zone: Option<String>,
}

impl From<IpAddr> for Address {
    fn from(ip: IpAddr) -> Self {
        Address { ip, zone: None }
    }
}

impl Address {
    pub(super) fn parse(text: &str) -> Option<Address> {
        match text.split_once('%') {
            Some((_, "")) => None,
            Some((ip, zone)) => {
                Some(Address { ip: IpAddr::V6(ip.parse().ok()?), zone: Some(zone.to_owned()) })
            }
            None => text.parse::<IpAddr>().ok().map(Address::from),
        }
    }

    pub(super) fn from_octets(octets: &[u8]) -> Option<Address> {
        let short = <[u8; 4]>::try_from(octets).map(IpAddr::from);
        let long = <[u8; 16]>::try_from(octets).map(IpAddr::from);
        short.or(long).ok().map(Address::from)
    }

    pub(super) fn octets(&self) -> Vec<u8> {
        match self.ip {
            IpAddr::V4(ip) => ip.octets().into(),
            IpAddr::V6(ip) => ip.octets().into(),
        }
    }

    pub(super) fn is_unspecified(&self) -> bool {
        self.ip.is_unspecified() && self.zone.is_none()
    }

    pub(super) fn is_interface_local_multicast(&self) -> bool {
        matches!(self.ip, IpAddr::V6(ip) if multicast_scope(ip) == Some(1))
    }

    pub(super) fn is_link_local_multicast(&self) -> bool {
        match self.ip.to_canonical() {
            IpAddr::V4(ip) => matches!(ip.octets(), [224, 0, 0, _]),
            IpAddr::V6(ip) => multicast_scope(ip) == Some(2),
        }
    }

    pub(super) fn is_link_local_unicast(&self) -> bool {
        match self.ip.to_canonical() {
            IpAddr::V4(ip) => ip.is_link_local(),
            IpAddr::V6(ip) => ip.is_unicast_link_local(),
        }
    }

    /// Private addresses count.
    pub(super) fn is_global_unicast(&self) -> bool {
        let ip = self.ip.to_canonical();
        let is_special =
            ip == Ipv4Addr::UNSPECIFIED || ip == Ipv4Addr::BROADCAST || self.is_unspecified();
        !(is_special || ip.is_loopback() || ip.is_multicast() || self.is_link_local_unicast())
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.zone {
            Some(zone) => write!(f, "{}%{zone}", self.ip),
            None => write!(f, "{}", self.ip),
        }
    }
}

fn multicast_scope(ip: Ipv6Addr) -> Option<u8> {
    ip.is_multicast().then(|| ip.octets()[1] & 0xf)
}

/// `10.1.2.3/8`
#[derive(Clone, Copy)]
pub(super) struct Prefix {
    pub(super) ip: IpAddr,
    pub(super) length: u32,
}

impl Prefix {
    pub(super) fn parse(text: &str) -> Option<Prefix> {
        let (ip, digits) = text.split_once('/')?;
        let prefix = Prefix { ip: ip.parse().ok()?, length: digits.parse().ok()? };
        let is_canonical = prefix.length.to_string() == digits;
        (is_canonical && prefix.length <= width(prefix.ip)).then_some(prefix)
    }

    pub(super) fn host_bits(self) -> u32 {
        width(self.ip) - self.length
    }

    fn host_mask(self) -> u128 {
        u128::MAX.unbounded_shr(u128::BITS - self.host_bits())
    }

    pub(super) fn mask(self) -> IpAddr {
        with_bits(self.ip, !self.host_mask())
    }

    pub(super) fn first(self) -> IpAddr {
        with_bits(self.ip, bits(self.ip) & !self.host_mask())
    }

    pub(super) fn last(self) -> IpAddr {
        with_bits(self.ip, bits(self.ip) | self.host_mask())
    }

    pub(super) fn contains(self, address: &Address) -> bool {
        address.zone.is_none() && (self.first()..=self.last()).contains(&address.ip)
    }
}

/// `None` past either end of the address's family.
pub(super) fn offset(ip: IpAddr, by: &BigInt) -> Option<IpAddr> {
    let sum = u128::try_from(by + bits(ip)).ok()?;
    Some(with_bits(ip, sum)).filter(|&moved| bits(moved) == sum)
}

fn width(ip: IpAddr) -> u32 {
    if ip.is_ipv4() { Ipv4Addr::BITS } else { Ipv6Addr::BITS }
}

fn bits(ip: IpAddr) -> u128 {
    match ip {
        IpAddr::V4(ip) => ip.to_bits().into(),
        IpAddr::V6(ip) => ip.to_bits(),
    }
}

/// An address of the same family, from as many of the low `bits` as that has.
fn with_bits(family: IpAddr, bits: u128) -> IpAddr {
    match family {
        IpAddr::V4(_) => Ipv4Addr::from_bits(bits as u32).into(),
        IpAddr::V6(_) => Ipv6Addr::from_bits(bits).into(),
    }
}
