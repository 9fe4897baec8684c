//! Holds real code to every invariant: `cargo run --release --example survey -- FOLDER...`
//!
//! It lists the files with syntax errors, and fails if a file breaks an invariant.

use std::process::ExitCode;

use rayon::prelude::*;
use tercet_resolve::{DiskFileSystem, Options, Resolver};
use tercet_tests::{Sample, samples, verify};

fn main() -> ExitCode {
    let resolver = Resolver::new(DiskFileSystem, Options::default());
    let samples = samples(std::env::args_os().skip(1));
    let verdict = |Sample { path, language, text }: &Sample| {
        let parse = verify(text, *language, &resolver.syntax_options(path))?;
        Ok(parse
            .diagnostics()
            .iter()
            .find(|found| found.is_error())
            .map(|error| error.message.clone()))
    };
    let verdicts: Vec<Result<Option<String>, String>> = samples.par_iter().map(verdict).collect();
    let (mut refused, mut broken) = (0, 0);
    for (sample, verdict) in samples.iter().zip(verdicts) {
        match verdict {
            Ok(None) => {}
            Ok(Some(error)) => {
                refused += 1;
                println!("{}: {error}", sample.path.display());
            }
            Err(fault) => {
                broken += 1;
                println!("{}: BROKEN INVARIANT: {fault}", sample.path.display());
            }
        }
    }
    println!(
        "{} files: {refused} with syntax errors, {broken} that break an invariant",
        samples.len()
    );
    if broken == 0 && !samples.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
