//! Where files come from, and a memory of what was worked out from them that can forget.

mod cache;
mod disk;
mod ledger;
mod listing;
mod memo;
mod memory;
mod system;

pub(crate) use cache::Files;
pub use disk::DiskFileSystem;
pub(crate) use memo::{Key, Stored};
pub use memory::MemoryFileSystem;
pub use system::{FileSystem, FileType};
