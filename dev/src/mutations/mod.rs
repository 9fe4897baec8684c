//! Makes seeded one-line changes to real CUE modules, and checks that `tercet` and `cue` agree on each.

mod edit;
mod report;
mod subject;
mod tools;
mod trial;
mod verdict;

use std::fs;
use std::num::ParseIntError;
use std::ops::Range;
use std::path::PathBuf;

use report::Report;
use subject::Subject;
use tools::Tools;
use trial::Trial;
use verdict::Verdict;

use crate::Result;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The path of `tercet`.
    tercet: String,
    /// The path of `cue`.
    cue: String,
    /// A JSON file such as `[{"name": "shop", "dir": "deploy", "args": ["export", "."]}]`, which runs `export .` in
    /// a copy of ROOT/shop/deploy.
    list: String,
    /// The folder that holds the modules.
    root: PathBuf,
    /// The folder that gets each disagreement, and a cache of cue's outcomes.
    out: PathBuf,
    /// The same seed makes the same changes.
    seed: u64,
    /// A count, or a range such as `41..42` to repeat trial 41.
    #[arg(value_parser = parse_trials)]
    trials: Range<usize>,
}

fn parse_trials(text: &str) -> std::result::Result<Range<usize>, ParseIntError> {
    let (start, end) = text.split_once("..").unwrap_or(("0", text));
    Ok(start.parse()?..end.parse()?)
}

pub(crate) fn run(arguments: &Arguments) -> Result {
    let Arguments { tercet, cue, list, root, out, seed, trials } = arguments;
    let tools = Tools::new(tercet, cue, out.join("cache"))?;
    let scratch = tempfile::tempdir()?;
    let subjects = Subject::load_all(list, root, &fs::canonicalize(&scratch)?)?;

    let mut report = Report::new(out.join("disagreements"), *seed);
    // cue's outcome for each subject without a change, once a trial has needed it.
    let mut originals = vec![None; subjects.len()];
    for number in trials.clone() {
        // The subjects take turns.
        let (round, index) = (number / subjects.len(), number % subjects.len());
        let subject = &subjects[index];
        let original = match &mut originals[index] {
            Some(original) => original,
            unknown => {
                let outcomes = Trial::unchanged(subject).run(&tools)?;
                if let Verdict::Disagree(class) = Verdict::of(&outcomes) {
                    report.add_unchanged(subject, class);
                }
                unknown.insert(outcomes.cue)
            }
        };
        let trial = Trial::seeded(subject, *seed, round)?;
        report.add(number, &trial, &trial.run(&tools)?, original)?;
    }
    report.print_table();
    if report.has_disagreements() { Err("the tools disagree".into()) } else { Ok(()) }
}
