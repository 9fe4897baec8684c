//! Makes seeded one-line changes to real CUE modules, and checks that `tercet` and `cue` agree on each:
//!
//! ```sh
//! cargo run --example mutations -- TERCET CUE LIST ROOT OUT SEED TRIALS
//! ```
//!
//! `LIST` is a JSON file such as `[{"name": "shop", "dir": "deploy", "args": ["export", "."]}]`, which runs
//! `export .` in a copy of `ROOT/shop/deploy`. `TRIALS` is a count, or a range such as `41..42` to repeat trial 41.
//! The folder `OUT` gets each disagreement, and a cache of `cue`'s outcomes.

mod edit;
mod report;
mod subject;
mod tools;
mod trial;
mod verdict;

use std::fs;
use std::ops::Range;
use std::path::Path;

use report::Report;
use subject::Subject;
use tools::Tools;
use trial::Trial;
use verdict::Verdict;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const USAGE: &str = "expected TERCET CUE LIST ROOT OUT SEED TRIALS";

fn parse_trials(text: &str) -> Result<Range<usize>> {
    let (start, end) = text.split_once("..").unwrap_or(("0", text));
    Ok(start.parse()?..end.parse()?)
}

fn main() -> Result<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [tercet, cue, list, root, out, seed, trials] = &arguments[..] else {
        return Err(USAGE.into());
    };
    let seed: u64 = seed.parse().map_err(|error| format!("SEED: {error}"))?;
    let numbers = parse_trials(trials).map_err(|error| format!("TRIALS: {error}"))?;
    let out = Path::new(out);
    let tools = Tools::new(tercet, cue, out.join("cache"))?;
    let scratch = tempfile::tempdir()?;
    let subjects = Subject::load_all(list, root.as_ref(), &fs::canonicalize(&scratch)?)?;

    let mut report = Report::new(out.join("disagreements"), seed);
    // cue's outcome for each subject without a change, once a trial has needed it.
    let mut originals = vec![None; subjects.len()];
    for number in numbers {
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
        let trial = Trial::seeded(subject, seed, round)?;
        report.add(number, &trial, &trial.run(&tools)?, original)?;
    }
    report.print_table();
    if report.has_disagreements() { Err("the tools disagree".into()) } else { Ok(()) }
}
