//! Keeps text from a file, or a file's name, from acting on whatever shows it.

pub(crate) use tercet_project::escape::{is_active, printable};

pub(crate) fn github_data(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

pub(crate) fn github_property(text: &str) -> String {
    printable(&github_data(text)).replace(':', "%3A").replace(',', "%2C")
}
