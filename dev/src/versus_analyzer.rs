//! Compares `tercet check --lint` with `dart analyze`, by rule, file and line, with all of our SDK rules enabled.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use crate::Result;
use crate::linting::{Agreement, fix_twice};
use crate::measuring::measure;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The path of `tercet`.
    tercet: PathBuf,
    /// The path of `dart`.
    dart: PathBuf,
    /// A copy of some packages, with a package config and no `analysis_options.yaml`. The options are written there.
    directory: PathBuf,
    /// Keeps the analyzer's output in this file, and reads it from there if it exists.
    #[arg(long)]
    keep: Option<PathBuf>,
    /// Also compares the files in which the analyzer finds an error.
    #[arg(long)]
    with_errors: bool,
    /// Then changes the copy with `--lint --fix`, and checks that the analyzer finds no new error in it.
    #[arg(long)]
    fix: bool,
}

/// A rule's name in the SDK, a file and a line.
type Finding = (String, PathBuf, u64);

/// What `dart analyze` has printed.
#[derive(Default)]
struct Analyzed {
    findings: BTreeSet<Finding>,
    /// For each file with errors, how many it has of each code. Lines are left out, since fixes move them.
    errors: BTreeMap<PathBuf, BTreeMap<String, usize>>,
}

pub(crate) fn run(arguments: &Arguments) -> Result {
    let (directory, scratch) = (fs::canonicalize(&arguments.directory)?, tempfile::tempdir()?);
    let rules = enable_all(&directory)?;
    let cpu_ms = |program: &Path, words: &[&str], output: &Path| -> Result<f64> {
        let (program, output) = (std::path::absolute(program)?, File::create(output)?);
        Ok(measure(&program, &directory, words, output.into(), &[0, 1, 2, 3])?.cpu_ms)
    };
    // The cache starts empty, as it does on a fresh clone.
    let cache = format!("--cache={}", scratch.path().join("cache").display());
    let analyze = |output: &Path| {
        let words = ["--suppress-analytics", "analyze", "--format=machine", &cache];
        cpu_ms(&arguments.dart, &words, output)
    };
    let their_output = arguments.keep.clone().unwrap_or_else(|| scratch.path().join("theirs"));
    let their_time = (!their_output.exists()).then(|| analyze(&their_output)).transpose()?;
    let our_output = scratch.path().join("ours");
    let words = ["check", "--lint", "--format=json", "--max-diagnostics=0", "."];
    let our_time = cpu_ms(&arguments.tercet, &words, &our_output)?;

    let analyzed = read_analyzer(&fs::read_to_string(their_output)?)?;
    let compared = |mut findings: BTreeSet<Finding>| {
        findings.retain(|(rule, file, _)| {
            rules.contains(rule) && (arguments.with_errors || !analyzed.errors.contains_key(file))
        });
        findings
    };
    let ours = compared(read_tercet(&fs::read_to_string(our_output)?, &directory)?);
    let false_count = report(&compared(analyzed.findings.clone()), &ours)?;
    println!("the analyzer finds an error in {} files", analyzed.errors.len());
    println!("tercet: {our_time:.0} ms of CPU");
    if let Some(time) = their_time {
        println!("dart analyze: {time:.0} ms of CPU, or {:.1} times as much", time / our_time);
    }

    if arguments.fix {
        fix_twice(&arguments.tercet, &directory)?;
        let output = scratch.path().join("fixed");
        analyze(&output)?;
        refuse_new_errors(&analyzed, &read_analyzer(&fs::read_to_string(output)?)?)?;
    }
    if false_count > 0 { Err("there are false findings".into()) } else { Ok(()) }
}

fn enable_all(directory: &Path) -> Result<Vec<String>> {
    let linter = tercet_lint::Linter::new();
    let names = linter.codes().filter_map(|code| code.name().strip_prefix("dart/"));
    let rules: Vec<_> =
        names.filter(|it| *it != "unsupported-shorthand").map(|it| it.replace('-', "_")).collect();
    let text = format!("linter:\n  rules:\n    - {}\n", rules.join("\n    - "));
    let path = directory.join("analysis_options.yaml");
    if path.exists() && fs::read_to_string(&path)? != text {
        return Err(format!("{} has other options; remove it in your copy", path.display()).into());
    }
    fs::write(path, text)?;
    Ok(rules)
}

fn read_analyzer(output: &str) -> Result<Analyzed> {
    let mut analyzed = Analyzed::default();
    for line in output.lines() {
        if let [severity, _, code, file, line, ..] = line.split('|').collect::<Vec<_>>()[..] {
            analyzed.findings.insert((code.to_lowercase(), file.into(), line.parse()?));
            if severity == "ERROR" {
                let counts = analyzed.errors.entry(file.into()).or_default();
                *counts.entry(code.to_lowercase()).or_default() += 1;
            }
        }
    }
    Ok(analyzed)
}

fn read_tercet(output: &str, directory: &Path) -> Result<BTreeSet<Finding>> {
    let finding = |line: &str| -> Result<Finding> {
        let record: serde_json::Value = serde_json::from_str(line)?;
        let text = |key| record[key].as_str().ok_or(format!("no `{key}` in {line}"));
        let number = record["start"]["line"].as_u64().ok_or(format!("no line in {line}"))?;
        Ok((
            text("code")?.trim_start_matches("dart/").replace('-', "_"),
            directory.join(text("file")?),
            number,
        ))
    };
    output.lines().map(finding).collect()
}

/// Prints each difference and the counts of each rule, and gives the number of false findings.
fn report(theirs: &BTreeSet<Finding>, ours: &BTreeSet<Finding>) -> Result<usize> {
    if theirs.is_empty() {
        return Err("the analyzer has no finding to compare with".into());
    }
    let mut rules = BTreeMap::<_, Agreement>::new();
    for finding @ (rule, file, line) in theirs.union(ours) {
        let agreement = rules.entry(rule).or_default();
        if let Some(difference) = agreement.count(theirs.contains(finding), ours.contains(finding))
        {
            println!("{difference}: {rule} at {}:{line}", file.display());
        }
    }
    rules.iter().for_each(|(rule, agreement)| println!("{rule:48} {agreement}"));
    let shares: Vec<_> = rules.values().filter_map(Agreement::share_found).collect();
    let false_count = ours.difference(theirs).count();
    println!(
        "{} of {} findings, of {} rules: {:.1}% found on average, and {false_count} false",
        theirs.intersection(ours).count(),
        theirs.len(),
        shares.len(),
        shares.iter().sum::<f64>() / shares.len() as f64 * 100.0
    );
    Ok(false_count)
}

fn refuse_new_errors(before: &Analyzed, after: &Analyzed) -> Result {
    let mut new_errors = Vec::new();
    for (file, counts) in &after.errors {
        let earlier = |code| before.errors.get(file).and_then(|it| it.get(code)).unwrap_or(&0);
        let more = counts.iter().filter(|(code, count)| *count > earlier(*code));
        new_errors.extend(more.map(|(code, _)| format!("{code} in {}", file.display())));
    }
    if !new_errors.is_empty() {
        return Err(format!("the fixes made new errors:\n{}", new_errors.join("\n")).into());
    }
    println!("the analyzer finds no new error");
    Ok(())
}
