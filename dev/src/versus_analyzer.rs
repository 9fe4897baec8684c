//! Compares `tercet check --lint` with `dart analyze`, by rule, file and line, with all of our SDK rules enabled.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use crate::Result;
use crate::measuring::measure;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The path of `tercet`.
    tercet: PathBuf,
    /// The path of `dart`.
    dart: PathBuf,
    /// A copy of some packages, with no `analysis_options.yaml` of their own. One is written there.
    directory: PathBuf,
    /// Keeps the analyzer's output in this file, and reads it from there if it exists.
    #[arg(long)]
    keep: Option<PathBuf>,
    /// Also compares the files in which the analyzer finds an error.
    #[arg(long)]
    with_errors: bool,
}

/// A rule's name in the SDK, a file and a line.
type Finding = (String, PathBuf, u64);

pub(crate) fn run(arguments: &Arguments) -> Result {
    let (directory, scratch) = (fs::canonicalize(&arguments.directory)?, tempfile::tempdir()?);
    let rules = enable_all(&directory)?;
    let cpu_ms = |program: &Path, words: &[&str], output: &Path| -> Result<f64> {
        let (program, output) = (std::path::absolute(program)?, File::create(output)?);
        Ok(measure(&program, &directory, words, output.into(), &[0, 1, 2, 3])?.cpu_ms)
    };
    let theirs = arguments.keep.clone().unwrap_or_else(|| scratch.path().join("theirs"));
    if !theirs.exists() {
        let time = cpu_ms(
            &arguments.dart,
            &["--suppress-analytics", "analyze", "--format=machine"],
            &theirs,
        )?;
        println!("dart analyze: {time:.0} ms of CPU");
    }
    let ours = scratch.path().join("ours");
    let time = cpu_ms(
        &arguments.tercet,
        &["check", "--lint", "--format=json", "--max-diagnostics=0", "."],
        &ours,
    )?;
    println!("tercet: {time:.0} ms of CPU");

    let (mut theirs, broken) = read_analyzer(&fs::read_to_string(theirs)?)?;
    let mut ours = read_tercet(&fs::read_to_string(ours)?, &directory)?;
    for findings in [&mut theirs, &mut ours] {
        findings.retain(|(rule, file, _)| {
            rules.contains(rule) && (arguments.with_errors || !broken.contains(file))
        });
    }
    report(&theirs, &ours)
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

/// The findings, and the files with errors.
fn read_analyzer(output: &str) -> Result<(BTreeSet<Finding>, BTreeSet<PathBuf>)> {
    let (mut findings, mut broken) = (BTreeSet::new(), BTreeSet::new());
    for line in output.lines() {
        if let [severity, _, code, file, line, ..] = line.split('|').collect::<Vec<_>>()[..] {
            findings.insert((code.to_lowercase(), file.into(), line.parse()?));
            broken.extend((severity == "ERROR").then(|| file.into()));
        }
    }
    Ok((findings, broken))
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

fn report(theirs: &BTreeSet<Finding>, ours: &BTreeSet<Finding>) -> Result {
    let mut counts = BTreeMap::<_, [usize; 3]>::new();
    for finding @ (rule, file, line) in theirs.union(ours) {
        let column =
            usize::from(!ours.contains(finding)) + 2 * usize::from(!theirs.contains(finding));
        counts.entry(rule).or_default()[column] += 1;
        if column > 0 {
            println!("{}: {rule} at {}:{line}", ["", "missed", "false"][column], file.display());
        }
    }
    let mut shares = Vec::new();
    for (rule, [found, missed, wrong]) in counts {
        println!("{rule:48} {found:5} of {:5} found, {wrong} false", found + missed);
        shares.extend((found + missed > 0).then(|| found as f64 / (found + missed) as f64));
    }
    let (mean, wrong) =
        (shares.iter().sum::<f64>() / shares.len() as f64, ours.difference(theirs).count());
    println!(
        "{} findings of {} rules: {:.1}% found on average, and {wrong} false",
        theirs.len(),
        shares.len(),
        mean * 100.0
    );
    if wrong > 0 { Err("there are false findings".into()) } else { Ok(()) }
}
