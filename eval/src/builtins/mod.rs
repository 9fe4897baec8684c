//! The predeclared functions and the standard library, a file a package.

mod crypto;
mod data;
mod encoding;
mod html;
mod list;
mod math;
mod net;
mod path;
mod predeclared;
mod regexp;
mod signature;
mod strconv;
mod strings;
mod structs;
mod table;
mod text;
mod time;
mod unicode;
mod unsupported;
mod uuid;

pub use table::standard_members;
pub(crate) use table::{StandardLibrary, source_of};
