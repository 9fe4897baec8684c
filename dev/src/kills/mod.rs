//! Sends real signals to `tercet` as it writes in scratch repositories, and checks that recovery does no harm.

mod repository;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use fastrand::Rng;
use rustix::process::{Pid, Signal, kill_process};

use crate::Result;
use repository::{BRANCH_S_OWN, Contents, IMPORTERS, Repository, contents, importer};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The path of `tercet`.
    tercet: PathBuf,
    /// How many times to stop it.
    trials: u64,
    /// The same seed makes the same choices, though a signal's moment still varies.
    #[arg(long, default_value_t = 0)]
    seed: u64,
}

const COMMANDS: [&str; 4] =
    ["mv lib/src/old.dart lib/src/new.dart", "mv lib/src lib/x/y", "shorten lib", EXPORT];
const EXPORT: &str = "export data.cue -fo out.json";
/// This has nothing to write, so whatever changes is the work of an unasked recovery.
const UNASKED: &str = "expand lib/empty.dart";
const RECOVERIES: [&str; 4] =
    [UNASKED, "recover --finish --force", "recover --undo --force", "recover --forget"];

/// A command, the project before and after it, and the time that it takes.
struct Subject {
    line: &'static str,
    before: Contents,
    after: Contents,
    time: Duration,
}

pub(crate) fn run(Arguments { tercet, trials, seed }: &Arguments) -> Result {
    let tercet = fs::canonicalize(tercet)?;
    let subjects = COMMANDS.iter().map(|line| Subject::new(&tercet, line));
    let subjects: Vec<_> = subjects.collect::<Result<_>>()?;
    let (mut counts, mut failures) = (BTreeMap::<String, usize>::new(), 0);
    for number in 0..*trials {
        let mut random = Rng::with_seed(seed.wrapping_add(number));
        // An export, which is the last, has the fewest moments at which to be stopped.
        let subject = &subjects[random.usize(..2 * subjects.len() - 1) / 2];
        let trial = Trial { tercet: &tercet, subject, repository: Repository::new()? };
        match trial.run(&mut random) {
            Ok(outcome) => *counts.entry(outcome).or_default() += 1,
            Err(error) => {
                failures += 1;
                let kept = trial.repository.top.keep();
                println!("trial {number}, `{}`: {error}; see {}", subject.line, kept.display());
            }
        }
    }
    println!("| Outcome | Trials |\n|---|---|");
    counts.iter().for_each(|(outcome, count)| println!("| {outcome} | {count} |"));
    require(failures == 0, &format!("{failures} of {trials} trials failed"))
}

fn require(holds: bool, otherwise: &str) -> Result {
    if holds { Ok(()) } else { Err(otherwise.into()) }
}

impl Subject {
    fn new(tercet: &Path, line: &'static str) -> Result<Self> {
        let repository = Repository::new()?;
        let (before, start) = (contents(&repository.root)?, Instant::now());
        require(repository.command(tercet, line).status()?.success(), &format!("`{line}` fails"))?;
        Ok(Subject { line, time: start.elapsed(), before, after: contents(&repository.root)? })
    }

    fn is_whole(&self, contents: &Contents) -> bool {
        *contents == self.before || *contents == self.after
    }
}

fn without_staged(mut contents: Contents) -> Contents {
    contents.retain(|path, _| !path.to_string_lossy().contains(".tercet-"));
    contents
}

/// The imports of each file, which the commands change, or else its other lines, which are the user's.
fn lines(contents: &Contents, imports: bool) -> BTreeMap<PathBuf, Vec<String>> {
    let of = |text: &str| {
        text.lines().filter(|it| it.starts_with("import") == imports).map(str::to_owned).collect()
    };
    without_staged(contents.clone()).into_iter().map(|(path, text)| (path, of(&text))).collect()
}

/// Wherever the files are.
fn users_text(contents: &Contents) -> Vec<Vec<String>> {
    let mut texts: Vec<_> = lines(contents, false).into_values().collect();
    texts.sort();
    texts
}

struct Trial<'t> {
    tercet: &'t Path,
    subject: &'t Subject,
    repository: Repository,
}

impl Trial<'_> {
    fn contents(&self) -> Result<Contents> {
        contents(&self.repository.root)
    }

    /// Runs the command, and sends it `signal` at a random moment. Most of a run is reading, so most moments are
    /// counted from the journal's start or from one file's change. It gives `false` if the command ended first.
    fn stop(&self, signal: Signal, random: &mut Rng) -> Result<bool> {
        let Trial { tercet, subject, repository } = self;
        let watched = importer(random.usize(..IMPORTERS));
        let (old, watched) = (&subject.before[Path::new(&watched)], repository.root.join(watched));
        let (cue, longest) = match if subject.line == EXPORT { 0 } else { random.usize(..6) } {
            0 => (0, subject.time),
            1 => (1, subject.time / 10),
            cue => (cue, Duration::from_micros(300)),
        };
        let is_cued = || match cue {
            0 => true,
            1 => repository.has_journal(),
            _ => fs::read_to_string(&watched).is_ok_and(|text| text != *old),
        };
        let mut child = repository.command(tercet, subject.line).spawn()?;
        while !is_cued() && child.try_wait()?.is_none() {
            // On a busy machine, a thread that sleeps is woken sooner than one that spins gets its turn.
            std::thread::sleep(Duration::from_micros(50));
        }
        std::thread::sleep(longest.mul_f64(random.f64()));
        if child.try_wait()?.is_none() {
            kill_process(Pid::from_child(&child), signal)?;
        }
        Ok(!child.wait()?.success())
    }

    /// Names the outcome, or fails with the harm that was done.
    fn run(&self, random: &mut Rng) -> Result<String> {
        let (name, signal) = match random.usize(..6) {
            0 => ("SIGINT", Signal::INT),
            1 => ("SIGTERM", Signal::TERM),
            _ => ("SIGKILL", Signal::KILL),
        };
        let is_stopped = self.stop(signal, random)?;
        let left = self.contents()?;
        if self.repository.has_journal() || !self.subject.is_whole(&without_staged(left.clone())) {
            require(signal == Signal::KILL, "an interrupt left the work half done")?;
            return Ok(format!("{name}, {}", self.disturb_and_recover(&left, random)?));
        }
        if !self.subject.is_whole(&left) {
            require(signal == Signal::KILL, "an interrupt left a staged file")?;
            self.repository.command(self.tercet, self.subject.line).status()?;
            require(self.contents()? == self.subject.after, "a staged file was never removed")?;
        }
        Ok(format!("{name}, {}", if is_stopped { "project whole" } else { "too late" }))
    }

    fn disturb_and_recover(&self, left: &Contents, random: &mut Rng) -> Result<String> {
        let Trial { tercet, subject, repository } = self;
        // A file that was killed in the midst of a write in place has lines that no one wrote.
        let is_torn = users_text(left) != users_text(&subject.before);
        let (checks_out, edits) = (random.bool() && !is_torn, random.bool() && !is_torn);
        if checks_out {
            repository.check_out(random)?;
        }
        (0..if edits { 3 } else { 0 }).try_for_each(|_| repository.edit(random))?;
        let outside = || contents(&repository.top.path().join("outside"));
        let (found, outside_before) = (self.contents()?, outside()?);

        let line = RECOVERIES[random.usize(..RECOVERIES.len())];
        let status = repository.command(tercet, line).status()?.code();
        let now = self.contents()?;
        require(outside()? == outside_before, "a file outside the repository was touched")?;
        if line == UNASKED && status == Some(2) {
            require(now == found, "a command that was refused changed files")?;
            return Ok("then a writing command: refused, nothing changed".into());
        }
        require(matches!(status, Some(0 | 1)), &format!("`{line}` failed"))?;
        require(!repository.has_journal(), "the journal is still there")?;
        let is_unchanged = now == without_staged(found.clone());
        let expected = if is_torn && !is_unchanged { &subject.before } else { &found };
        require(users_text(&now) == users_text(expected), "a line was lost or put back")?;
        let own = found.iter().find(|(_, text)| *text == BRANCH_S_OWN);
        require(
            own.is_none_or(|(path, text)| now.get(path) == Some(text)),
            "a branch's file moved",
        )?;
        let has_imports_of = |whole| lines(&now, true) == lines(whole, true);
        let is_right = match line {
            UNASKED => {
                is_unchanged
                    || without_staged(found) == without_staged(left.clone())
                        && now == subject.before
            }
            "recover --forget" => is_unchanged,
            _ if checks_out => true,
            "recover --finish --force" => has_imports_of(&subject.after),
            _ => has_imports_of(&subject.before),
        };
        // A journal that was cut short holds no plan to finish.
        let had_no_plan = *left == subject.before && is_unchanged;
        require(is_right || had_no_plan, &format!("`{line}` left the wrong files"))?;
        Ok(match (line, status) {
            (UNASKED, _) => "then a writing command: recovered".into(),
            (_, Some(1)) => format!("then `{line}`: files left to mend"),
            _ => format!("then `{line}`: done"),
        })
    }
}
