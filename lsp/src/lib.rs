//! Not an offered library: only Tercet's own command uses it, and its API may change in any release.
//!
//! It speaks the Language Server Protocol, and only translates: each answer comes from `tercet-analysis`.
//!
//! ```text
//! server/       the one thread that owns all state: the lifecycle, notifications, and when diagnostics are found
//! requests/     a function for each request, which runs on a worker and sees one `View`
//! view          the snapshot, documents and settings of one moment
//! convert, positions, uri     between the protocol's terms and ours
//! transport, watcher, workers the threads around the server, each of which sends it an `Event`
//! ```

mod capabilities;
mod convert;
mod documents;
mod positions;
mod requests;
mod server;
mod settings;
mod transport;
mod uri;
mod view;
mod watcher;
mod workers;

pub use server::{Ending, serve};
