//! Keeps the README and the manual true.

use std::fs;
use std::path::{Path, PathBuf};

use crate::project::{command, run};

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

fn pages() -> Vec<PathBuf> {
    let files = ignore::Walk::new(root().join("docs")).map(|entry| entry.unwrap().into_path());
    let manual = files.filter(|path| path.extension().is_some_and(|it| it == "md"));
    manual.chain(["README.md", "CONTRIBUTING.md"].map(|name| root().join(name))).collect()
}

/// A `console` block holds lines of the form `$ [echo 'INPUT' |] tercet ARGUMENTS`, each with its
/// output. They run in the repository's root.
#[test]
fn console_blocks_show_the_real_output() {
    let mut commands = 0;
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap().replace("\r\n", "\n");
        for block in
            text.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap())
        {
            for example in block.split("\n$ ").skip(1) {
                let (line, shown) = example.split_once('\n').unwrap_or((example, ""));
                let piped = line.strip_prefix("echo '").and_then(|rest| rest.split_once("' | "));
                let (input, line) = piped
                    .map_or((String::new(), line), |(input, line)| (format!("{input}\n"), line));
                let programs = ["tercet ", "cargo run -q --release -- "];
                let arguments =
                    programs.iter().find_map(|program| line.strip_prefix(program)).unwrap();
                let run = run(&mut command(root(), &arguments.replace('\'', "")), &input);
                assert_eq!(
                    (run.out + &run.err).trim_end(),
                    shown.trim_end(),
                    "`{line}` in {}",
                    page.display()
                );
                commands += 1;
            }
        }
    }
    assert!(commands > 0);
}

#[test]
fn links_lead_to_files() {
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        for target in text.split("](").skip(1).map(|rest| rest.split([')', '#']).next().unwrap()) {
            let is_there =
                target.starts_with("https:") || page.parent().unwrap().join(target).exists();
            assert!(is_there, "{target} in {}", page.display());
        }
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
