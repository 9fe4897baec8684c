//! Where files come from, and a memory of what was worked out from them that can forget.

mod cache;
mod cancellation;
mod disk;
mod ledger;
mod listing;
mod memo;
mod memory;
mod system;

pub use cache::Files;
pub use cancellation::{Cancellation, Cancelled};
pub use disk::DiskFileSystem;
pub use listing::Listing;
pub use memo::{Key, Memos, Stored};
pub use memory::MemoryFileSystem;
pub use system::{FileSystem, FileType};
