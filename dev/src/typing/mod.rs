//! Types into a file through `tercet lsp`, and times the answers beside a whole `check` of the project.
//!
//! A declaration is typed on a new line in the middle of the file, a key at a time, and then deleted in the same way.
//! Most texts on the way have errors, as a user's do. Each key waits for its answer.

mod client;

use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::time::Instant;

use tercet_syntax::{Language, Options};

use crate::Result;
use crate::measuring::{Cost, measure};
use client::Client;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The path of `tercet`.
    tercet: PathBuf,
    /// The project's directory.
    project: PathBuf,
    /// The file to type into, from that directory.
    file: PathBuf,
    /// How many keys to time for diagnostics, and as many for completions.
    #[arg(long, default_value_t = 500)]
    keys: usize,
    /// Over how many further edits to watch the server's memory.
    #[arg(long, default_value_t = 10_000)]
    edits: usize,
}

/// The 95th percentile should be under a tenth of a whole check, or under this.
const TARGET_MS: f64 = 30.0;

struct Typist {
    client: Client,
    declaration: &'static str,
    line: usize,
    /// How many keys have been pressed.
    keys: usize,
}

impl Typist {
    /// Gives the cursor's column afterwards.
    fn press_key(&mut self) -> Result<usize> {
        let length = self.declaration.len();
        let step = self.keys % (2 * length);
        self.keys += 1;
        if step < length {
            self.client.edit(self.line, step..step, &self.declaration[step..=step])?;
            return Ok(step + 1);
        }
        let column = 2 * length - step - 1;
        self.client.edit(self.line, column..column + 1, "")?;
        Ok(column)
    }

    /// Prints the times from a key to the answer that `wait` counts the items of, and gives their 95th percentile.
    fn time(
        &mut self,
        what: &str,
        keys: usize,
        wait: impl Fn(&mut Client, usize, usize) -> Result<usize>,
    ) -> Result<f64> {
        let (mut times, mut cpu_times, mut filled) = (Vec::new(), Vec::new(), 0);
        for _ in 0..keys.max(1) {
            let (cpu_before, start) = (self.client.cpu_milliseconds(), Instant::now());
            let column = self.press_key()?;
            filled += usize::from(wait(&mut self.client, self.line, column)? > 0);
            times.push(milliseconds(start));
            cpu_times.extend(
                self.client
                    .cpu_milliseconds()
                    .zip(cpu_before)
                    .map(|(after, before)| after - before),
            );
        }
        let [median, high] = median_and_95th(times);
        println!(
            "key to {what}: median {median:.1} ms, 95th percentile {high:.1} ms; {filled} of {keys} answers had items"
        );
        if !cpu_times.is_empty() {
            let [median, high] = median_and_95th(cpu_times);
            println!(
                "  the server's CPU time: median {median:.1} ms, 95th percentile {high:.1} ms"
            );
        }
        Ok(high)
    }
}

fn median_and_95th(mut times: Vec<f64>) -> [f64; 2] {
    times.sort_by(f64::total_cmp);
    [50, 95].map(|percent| times[times.len() * percent / 100])
}

fn milliseconds(since: Instant) -> f64 {
    since.elapsed().as_secs_f64() * 1e3
}

/// The line of the top-level declaration that starts nearest the middle of the text.
fn middle_line(text: &str, language: Language) -> usize {
    let root = tercet_syntax::parse(text, language, &Options::default()).syntax();
    let starts = root.children().map(|it| usize::from(it.text_range().start()));
    text[..starts.min_by_key(|it| it.abs_diff(text.len() / 2)).unwrap_or(0)].matches('\n').count()
}

fn whole_check(tercet: &Path, project: &Path) -> Result<Cost> {
    (0..3).try_fold(Cost::MOST, |best, _| {
        Ok(best.min(measure(tercet, project, &["check"], Stdio::null(), &[0, 1, 2])?))
    })
}

pub(crate) fn run(arguments: &Arguments) -> Result {
    let (tercet, project) =
        (std::path::absolute(&arguments.tercet)?, arguments.project.canonicalize()?);
    let file = project.join(&arguments.file);
    let text = std::fs::read_to_string(&file)?;
    let language = Language::from_path(&file).ok_or("the file is not Dart, Sass or CUE")?;
    let declaration = match language {
        Language::Dart => "final typed = StringBuffer(Object.hash(1, 2));",
        Language::Cue => "_typed: {size: len([1, 2]), name: string}",
        _ => "$typed: percentage(1); .typed { top: $typed; }",
    };
    let check = whole_check(&tercet, &project)?.wall_ms;
    println!(
        "{}: {} lines; a whole check takes {check:.0} ms",
        arguments.file.display(),
        text.lines().count()
    );

    let start = Instant::now();
    let mut client = Client::open(&tercet, &project, &file, &text)?;
    client.diagnostics()?;
    println!("start to the first diagnostics: {:.1} ms", milliseconds(start));

    let line = middle_line(&text, language);
    client.edit(line, 0..0, "\n")?;
    client.diagnostics()?;
    let mut typist = Typist { client, declaration, line, keys: 0 };
    let to_diagnostics =
        typist.time("diagnostics", arguments.keys, |client, _, _| client.diagnostics())?;
    let to_completions = typist.time("completions", arguments.keys, Client::completions)?;
    let target = TARGET_MS.max(check / 10.0);
    println!(
        "the target of {target:.0} ms is {}",
        if to_diagnostics.max(to_completions) < target { "met" } else { "missed" }
    );

    for edit in 0..=arguments.edits {
        typist.press_key()?;
        typist.client.diagnostics()?;
        if let Some(megabytes) =
            typist.client.megabytes().filter(|_| edit % (arguments.edits / 5).max(1) == 0)
        {
            println!("memory after {edit} more edits: {megabytes:.1} MB");
        }
    }
    typist.client.shut_down()
}
