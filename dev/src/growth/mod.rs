//! Measures a command on inputs of one shape at two sizes.

mod dart_names;
mod generated_dart;
mod programs;
mod projects;

use std::path::{Path, PathBuf};
use std::process::Stdio;

use crate::Result;
use crate::measuring::{Cost, measure, written};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The `tercet` to measure.
    tercet: PathBuf,
    /// Measure only the shapes whose names contain this text.
    #[arg(default_value = "")]
    filter: String,
}

pub(crate) fn run(arguments: &Arguments) -> Result {
    println!("| Input | Command | CPU ms | Ratio | Peak MB |\n|---|---|---|---|---|");
    print_growth(arguments, programs::SHAPES, &[0])?;
    print_growth(arguments, programs::FAILING_SHAPES, &[1])?;
    print_growth(arguments, generated_dart::SHAPES, &[1])?;
    print_growth(arguments, dart_names::SHAPES, &[0])?;
    // Some of the projects have errors.
    print_growth(arguments, projects::SHAPES, &[0, 1])
}

/// Each file's name and text.
type Files = Vec<(String, String)>;

fn each(count: usize, file: impl Fn(usize) -> (String, String)) -> Files {
    (0..count).map(file).collect()
}

/// A project's name, its smaller size, its files for a size, and the commands to run in it.
struct Shape(&'static str, usize, fn(usize) -> Files, &'static [&'static str]);

/// Prints the rows of `shapes`. Each command must end with one of the exit `codes`. Each figure is the least of
/// five runs.
fn print_growth(arguments: &Arguments, shapes: &[Shape], codes: &[i32]) -> Result {
    let tercet = std::fs::canonicalize(&arguments.tercet)?;
    let least = |project: &Path, command: &str| {
        let arguments: Vec<_> = command.split(' ').collect();
        let run = || measure(&tercet, project, &arguments, Stdio::null(), codes);
        (0..5).try_fold(Cost::MOST, |least, _| run().map(|cost| least.min(cost)))
    };
    let shapes = shapes.iter().filter(|Shape(name, ..)| name.contains(&arguments.filter));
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
