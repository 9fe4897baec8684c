//! The language version that a CUE module declares.

use std::fmt;
use std::str::FromStr;

use crate::InvalidValue;

/// A CUE language version. Syntax changes only with the first two numbers, so it holds only those.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Version {
    /// The first number.
    pub major: u16,
    /// The second number.
    pub minor: u16,
}

impl Version {
    /// The version `vMAJOR.MINOR.0`.
    pub const fn new(major: u16, minor: u16) -> Self {
        Version { major, minor }
    }
}

/// Reads a module's `language.version`, such as `v0.17.1` or `v0.9.0-alpha.0`.
impl FromStr for Version {
    type Err = InvalidValue;

    fn from_str(text: &str) -> Result<Self, InvalidValue> {
        let read = |numbers: &str| {
            let mut numbers = numbers.split(['.', '-']).map(str::parse);
            Some(Version::new(numbers.next()?.ok()?, numbers.next()?.ok()?))
        };
        let invalid = || InvalidValue { expected: "a language version such as v0.17.0".to_owned() };
        text.strip_prefix('v').and_then(read).ok_or_else(invalid)
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "v{}.{}", self.major, self.minor)
    }
}
