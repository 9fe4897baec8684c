//! Holds real code to every invariant.
//!
//! It lists the files with syntax errors, and fails if a file breaks an invariant.

use std::path::PathBuf;

use rayon::prelude::*;
use tercet_resolve::{DiskFileSystem, Options, Resolver};
use tercet_tests::{Sample, samples, verify};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Folders of real code.
    #[arg(required = true)]
    folders: Vec<PathBuf>,
}

pub(crate) fn run(arguments: &Arguments) -> crate::Result {
    let resolver = Resolver::new(DiskFileSystem, Options::default());
    let samples = samples(&arguments.folders);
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
    if samples.is_empty() {
        return Err("the folders have no source file".into());
    }
    if broken == 0 { Ok(()) } else { Err("an invariant is broken".into()) }
}
