//! Prints and saves disagreements, and counts the trials of each repository.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use super::subject::Subject;
use super::tools::{Outcome, Outcomes};
use super::trial::Trial;
use super::verdict::{Class, Verdict};
use crate::Result;

pub(crate) struct Report {
    /// Gets a folder `SEED-NUMBER` for each disagreement.
    folder: PathBuf,
    seed: u64,
    repositories: BTreeMap<String, Vec<Record>>,
    has_unchanged_disagreement: bool,
}

#[derive(Clone, Copy)]
struct Record {
    verdict: Verdict,
    /// What the change did to `cue`'s outcome, which shows whether the changes reach the evaluator.
    effect: Effect,
}

#[derive(Clone, Copy, PartialEq)]
enum Effect {
    None,
    OtherValue,
    Failure,
}

impl Report {
    pub(crate) fn new(folder: PathBuf, seed: u64) -> Report {
        Report { folder, seed, repositories: BTreeMap::new(), has_unchanged_disagreement: false }
    }

    /// Notes that the tools disagree on a subject before any change.
    pub(crate) fn add_unchanged(&mut self, subject: &Subject, class: Class) {
        println!("without a change, {}: {subject}\n", class.name());
        self.has_unchanged_disagreement = true;
    }

    /// `original` is `cue`'s outcome without the change.
    pub(crate) fn add(
        &mut self,
        number: usize,
        trial: &Trial,
        outcomes: &Outcomes,
        original: &Outcome,
    ) -> Result<()> {
        let verdict = Verdict::of(outcomes);
        let effect = match &outcomes.cue {
            outcome if outcome == original => Effect::None,
            Outcome { status: Some(0), .. } => Effect::OtherValue,
            _ => Effect::Failure,
        };
        let records = self.repositories.entry(trial.subject.name.clone()).or_default();
        records.push(Record { verdict, effect });

        let folder = self.folder.join(format!("{}-{number}", self.seed));
        let Verdict::Disagree(class) = verdict else {
            // An earlier run may have saved a disagreement that is mended now.
            if folder.exists() {
                fs::remove_dir_all(folder)?;
            }
            return Ok(());
        };
        let (place, patch) = (trial.subject.place(), trial.patch());
        let summary = format!("{}: {place}: {}\n", class.name(), trial.args.join(" "));
        println!("trial {number}, {summary}{patch}");
        fs::create_dir_all(&folder)?;
        fs::write(folder.join("command.txt"), summary)?;
        fs::write(folder.join("change.patch"), patch)?;
        for (name, outcome) in [("cue.txt", &outcomes.cue), ("tercet.txt", &outcomes.tercet)] {
            fs::write(folder.join(name), [&*outcome.stdout, &outcome.stderr].concat())?;
        }
        Ok(())
    }

    pub(crate) fn has_disagreements(&self) -> bool {
        let mut records = self.repositories.values().flatten();
        self.has_unchanged_disagreement
            || records.any(|record| matches!(record.verdict, Verdict::Disagree(_)))
    }

    pub(crate) fn print_table(&self) {
        let counts = ["trials", "cue's value changes", "cue fails", "cue has no answer"];
        let headings = [&counts[..], &Class::ALL.map(Class::name)].concat();
        println!("| repository | {} |", headings.join(" | "));
        println!("|---|{}", "---|".repeat(headings.len()));
        for (name, records) in &self.repositories {
            print_row(name, records);
        }
        print_row("all", &self.repositories.values().flatten().copied().collect::<Vec<_>>());
    }
}

fn print_row(name: &str, records: &[Record]) {
    let with_effect = |effect| records.iter().filter(|it| it.effect == effect).count();
    let with_verdict = |verdict| records.iter().filter(|it| it.verdict == verdict).count();
    let counts = [
        records.len(),
        with_effect(Effect::OtherValue),
        with_effect(Effect::Failure),
        with_verdict(Verdict::Unjudged),
    ];
    let classes = Class::ALL.map(|class| with_verdict(Verdict::Disagree(class)));
    let cells: Vec<_> = counts.iter().chain(&classes).map(usize::to_string).collect();
    println!("| {name} | {} |", cells.join(" | "));
}
