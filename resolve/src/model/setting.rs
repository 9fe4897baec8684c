//! A setting that is in force, and where it came from.

use std::path::PathBuf;

/// One value that bears on a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Setting {
    /// Its key in `tercet.toml`, or the name of a convention. A list has a setting for each item.
    pub key: &'static str,
    /// Its value, with paths from the working directory.
    pub value: String,
    /// Where it came from.
    pub origin: Origin,
}

/// Where a [`Setting`] came from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// Nothing sets it.
    Default,
    /// The resolver's [`Options`](crate::Options).
    Options,
    /// A `tercet.toml`, or the file that is a convention's evidence.
    File(PathBuf),
}

impl Setting {
    #[doc(hidden)]
    pub fn new(key: &'static str, value: impl ToString, origin: Origin) -> Self {
        Setting { key, value: value.to_string(), origin }
    }

    pub(crate) fn from_file(
        key: &'static str,
        value: impl ToString,
        file: impl Into<PathBuf>,
    ) -> Self {
        Setting { key, value: value.to_string(), origin: Origin::File(file.into()) }
    }
}
