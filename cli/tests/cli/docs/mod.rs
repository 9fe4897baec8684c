//! Keeps the README and the manual true. `cli/src/lib.rs` runs their Rust examples as doc tests.

#[cfg(all(unix, feature = "registry"))]
mod commands;
mod markdown;
mod schema;

use std::fs;
use std::path::{Path, PathBuf};

use crate::project::{command, run};

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

fn files_below(folder: &str) -> impl Iterator<Item = PathBuf> {
    let entries = ignore::Walk::new(root().join(folder)).map(|entry| entry.unwrap().into_path());
    entries.filter(|path| path.is_file())
}

fn pages() -> Vec<PathBuf> {
    let manual = files_below("docs").filter(|path| path.extension().is_some_and(|it| it == "md"));
    manual.chain(["README.md", "CONTRIBUTING.md"].map(|name| root().join(name))).collect()
}

fn read(page: &Path) -> String {
    fs::read_to_string(page).unwrap().replace("\r\n", "\n")
}

#[test]
fn links_lead_to_files_and_headings() {
    let mut broken = Vec::new();
    for page in pages() {
        for link in markdown::links(&read(&page)).filter(|link| !link.starts_with("https:")) {
            let (name, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if name.is_empty() { page.clone() } else { page.with_file_name(name) };
            let has_anchor = || markdown::anchors(&read(&target)).any(|it| it == anchor);
            if !(target.exists() && (anchor.is_empty() || has_anchor())) {
                broken.push(format!("{link} in {}", page.display()));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn the_readme_or_the_contributors_guide_lists_each_page() {
    let indexes = read(&root().join("README.md")) + &read(&root().join("CONTRIBUTING.md"));
    for page in pages().iter().filter(|page| !page.ends_with("README.md")) {
        let is_listed = markdown::links(&indexes).any(|link| root().join(link) == *page);
        assert!(is_listed, "{}", page.display());
    }
}

/// `UPDATE_EXPECT=1` writes the page.
#[test]
fn the_page_of_codes_lists_each() {
    let listed = run(&mut command(root(), "explain"), "").out;
    let row = |line: &str| {
        let (code, summary) = line.split_once(' ').unwrap();
        format!("| `{code}` | {} |\n", summary.trim())
    };
    let page = "# Diagnostic codes\n\nA code keeps its name and meaning in every release. `tercet explain CODE` says more about each.\n\n| Code | Meaning |\n|---|---|\n";
    let page = page.to_owned() + &listed.lines().map(row).collect::<String>();
    expect_test::expect_file![root().join("docs/codes.md")].assert_eq(&page);
}
