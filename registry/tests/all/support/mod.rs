//! A user's machine, a server, and what is published there.

mod machine;
mod published;
mod server;
mod zip;

pub(crate) use machine::{Machine, module_cue};
pub(crate) use published::{Published, digest};
pub(crate) use server::{Reply, Request, Server};
pub(crate) use zip::{Entry, zip};

/// The one release that most tests fetch.
pub(crate) const RELEASE: &str = "a.test/a@v1.0.0";

pub(crate) fn one_release() -> Published {
    Published::default().with(RELEASE, "", &[("a.cue", "package a\nx: 1\n")])
}

#[track_caller]
pub(crate) fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "expected `{part}` in: {text}");
}
