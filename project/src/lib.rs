//! Not an offered library: only Tercet's own crates use it, and its API may change in any release.
//!
//! It holds a project's files and what is remembered of them, its settings, and the one safe writer.
//! It knows no grammar.
