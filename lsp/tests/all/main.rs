//! The tests of the protocol. What the answers hold is tested in `tercet-analysis`.

mod client;
mod diagnostics;
mod documents;
mod lifecycle;
mod random;
mod requests;
