//! Measures a command on projects of one shape at two sizes.

use std::error::Error;
use std::path::Path;
use std::process::Stdio;

use crate::measuring::{Cost, measure, written};

/// Each file's name and text.
pub(crate) type Files = Vec<(String, String)>;

pub(crate) fn each(count: usize, file: impl Fn(usize) -> (String, String)) -> Files {
    (0..count).map(file).collect()
}

/// A project's name, its smaller size, its files for a size, and the commands to run in it.
pub(crate) struct Shape(
    pub(crate) &'static str,
    pub(crate) usize,
    pub(crate) fn(usize) -> Files,
    pub(crate) &'static [&'static str],
);

/// Prints a table for the `tercet` that the first argument names. Each command must end with one of the exit
/// `codes`. Each figure is the least of five runs.
pub(crate) fn print_growth(shapes: &[Shape], codes: &[i32]) -> Result<(), Box<dyn Error>> {
    let tercet =
        std::fs::canonicalize(std::env::args().nth(1).ok_or("expected the path of `tercet`")?)?;
    let least = |project: &Path, command: &str| {
        let arguments: Vec<_> = command.split(' ').collect();
        let run = || measure(&tercet, project, &arguments, Stdio::null(), codes);
        (0..5).try_fold(Cost::MOST, |least, _| run().map(|cost| least.min(cost)))
    };
    println!("| Project | Command | CPU ms | Ratio | Peak MB |\n|---|---|---|---|---|");
    for &Shape(name, size, files, commands) in shapes {
        let (small, large) = (written(files(size))?, written(files(size * 10))?);
        for command in commands {
            print!("| {size} / {} {name} | `{command}` | ", size * 10);
            let (less, more) = (least(small.path(), command)?, least(large.path(), command)?);
            println!(
                "{:.0} / {:.0} | {:.1} | {:.0} / {:.0} |",
                less.cpu_ms,
                more.cpu_ms,
                more.cpu_ms / less.cpu_ms,
                less.peak_mb,
                more.peak_mb
            );
        }
    }
    Ok(())
}
