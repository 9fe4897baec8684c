//! Compares the deprecations that `tercet check --lint` finds with those that Dart Sass 1 gives as it compiles.
//!
//! The compiler warns only of the code that it runs, so a place that only we report may be a branch that is not taken.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;
use crate::linting::{Agreement, fix_twice};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The path of `tercet`.
    tercet: PathBuf,
    /// The path of `sass`.
    sass: PathBuf,
    /// The library's directory.
    directory: PathBuf,
    /// The stylesheet to compile, from that directory.
    entry: PathBuf,
    /// Then changes the directory with `--lint --fix`, and checks that the entry compiles to the same bytes.
    #[arg(long)]
    fix: bool,
}

/// The compiler's name for each deprecation, and our code.
const CODES: [(&str, &str); 5] = [
    ("import", "sass/deprecated-import"),
    ("global-builtin", "sass/global-builtin"),
    ("color-functions", "sass/color-function"),
    ("slash-div", "sass/slash-div"),
    ("if-function", "sass/if-function"),
];

/// A code, and `FILE:LINE:COLUMN`.
type Finding = (&'static str, String);

pub(crate) fn run(arguments: &Arguments) -> Result {
    let command = |program: &Path| -> Result<Command> {
        let mut command = Command::new(std::path::absolute(program)?);
        command.current_dir(&arguments.directory);
        Ok(command)
    };
    let compile = || -> Result<_> {
        let flags = ["--verbose", "--no-color"];
        let output = command(&arguments.sass)?.args(flags).arg(&arguments.entry).output()?;
        match output.status.success() {
            true => Ok(output),
            false => Err(String::from_utf8_lossy(&output.stderr).into()),
        }
    };
    let compiled = compile()?;
    let theirs = read_compiler(&String::from_utf8(compiled.stderr)?);
    let words = ["check", "--lint", "--transitive", "--format=short", "--max-diagnostics=0"];
    let checked = String::from_utf8(
        command(&arguments.tercet)?.args(words).arg(&arguments.entry).output()?.stdout,
    )?;
    let finding = |line: &str| {
        Some((
            CODES.iter().find(|it| line.contains(&format!("[{}]", it.1)))?.1,
            line.split_once(": ")?.0.to_owned(),
        ))
    };
    let ours: BTreeSet<_> = checked.lines().filter_map(finding).collect();

    let mut codes = BTreeMap::<_, Agreement>::new();
    for finding @ (code, place) in theirs.union(&ours) {
        let agreement = codes.entry(code).or_default();
        if let Some(difference) = agreement.count(theirs.contains(finding), ours.contains(finding))
        {
            println!("{difference}: {code} at {place}");
        }
    }
    codes.iter().for_each(|(code, agreement)| println!("{code:24} {agreement}"));

    if arguments.fix {
        fix_twice(&arguments.tercet, &arguments.directory)?;
        if compile()?.stdout != compiled.stdout {
            return Err("the fixes changed the CSS".into());
        }
        println!("the CSS is the same {} bytes", compiled.stdout.len());
    }
    Ok(())
}

fn read_compiler(warnings: &str) -> BTreeSet<Finding> {
    let finding = |warning: &str| {
        let code = CODES.iter().find(|it| warning.starts_with(&format!("{}]", it.0)))?.1;
        // The stack follows the excerpt, and its first frame is the place.
        let mut frame = warning.rsplit_once('╵')?.1.split_whitespace();
        Some((code, format!("{}:{}", frame.next()?, frame.next()?)))
    };
    let all: BTreeSet<_> = warnings.split("DEPRECATION WARNING [").filter_map(finding).collect();
    // The compiler warns twice of a global colour function, and we once.
    let is_second =
        |(code, place): &Finding| *code == CODES[1].1 && all.contains(&(CODES[2].1, place.clone()));
    all.iter().filter(|it| !is_second(it)).cloned().collect()
}
