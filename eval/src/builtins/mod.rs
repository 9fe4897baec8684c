//! The predeclared functions and the standard library, a file a package.

mod encoded;
mod encoding_json;
mod encoding_toml;
mod encoding_yaml;
mod list;
mod math;
mod predeclared;
mod signature;
mod strings;
mod structs;
mod table;
mod unsupported;

pub(crate) use signature::{Builtin, Call, Form, Parameter};
pub(crate) use table::{find, source_of};
pub(crate) use unsupported::unsupported;
