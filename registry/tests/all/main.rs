//! Every server here is the test's own, on loopback.

mod archives;
mod cache;
mod integrity;
mod logins;
mod module_files;
mod real_cue;
mod replacements;
mod support;
mod tidy;
mod transport;
