//! Keeps the manual's `cargo dev` commands true. Most need real code or an official tool, so they are only parsed.

use std::fs;
use std::path::Path;

use clap::Parser;
use clap::error::ErrorKind;

#[test]
fn each_command_has_a_subcommand_and_flags_that_exist() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let mut pages = tercet_tests::files_below(root.join("docs"));
    pages.push(root.join("CONTRIBUTING.md"));
    let mut commands = 0;
    for page in pages {
        for rest in fs::read_to_string(&page).unwrap().split("cargo dev ").skip(1) {
            let line = rest.split(['\n', '`', '#', '>', '|']).next().unwrap();
            let parsed = crate::Command::try_parse_from(format!("dev {line}").split_whitespace());
            // Another kind of error comes from a placeholder, such as `SEED` for a number.
            let is_unknown = |error: clap::Error| {
                matches!(error.kind(), ErrorKind::InvalidSubcommand | ErrorKind::UnknownArgument)
            };
            assert!(!parsed.is_err_and(is_unknown), "`cargo dev {line}` in {}", page.display());
            commands += 1;
        }
    }
    assert!(commands > 0);
}
