//! `tercet mod download` and `tercet mod tidy`

use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use tercet_project::writer::Writer;
use tercet_registry::{Error, ErrorKind, Event, Files, MainModule, Settings, Store};

use super::recover;
use crate::args::modules::{ModArgs, ModCommand};
use crate::console::{Console, counted};
use crate::render::escape::printable;
use crate::session::Setup;
use crate::{Outcome, Verdict, interrupts};

const MOST_JOBS: usize = 64;

/// A line for each download, and on a terminal a bar of bytes below those.
struct Progress {
    bar: ProgressBar,
    downloads: AtomicUsize,
}

impl Progress {
    fn new() -> Self {
        let style = ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes}");
        let bar =
            ProgressBar::new(0).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
        Progress { bar, downloads: AtomicUsize::new(0) }
    }

    fn show(&self, event: Event) {
        let say =
            |line: String| self.bar.suspend(|| _ = writeln!(io::stderr(), "{}", printable(&line)));
        match event {
            Event::Expecting(bytes) => self.bar.inc_length(bytes),
            Event::Received(bytes) => self.bar.inc(bytes),
            Event::Abandoned(bytes) => self.bar.dec_length(bytes),
            Event::Downloaded(release) => {
                self.downloads.fetch_add(1, Ordering::Relaxed);
                say(format!("downloaded {release}"));
            }
            Event::Warning(message) => say(format!("warning: {message}")),
            _ => {}
        }
    }

    /// Clears the bar once `work` has ended.
    fn during<T>(&self, work: impl FnOnce() -> T) -> T {
        let result = work();
        self.bar.finish_and_clear();
        result
    }
}

pub(super) fn run(setup: &Setup, args: &ModArgs, console: &mut Console) -> Outcome {
    let here =
        std::env::current_dir().map_err(|error| format!("cannot find this directory: {error}"))?;
    let root = MainModule::root_around(&here).map_err(|error| error.to_string())?;
    if let ModCommand::Tidy { check: false, .. } = args.command {
        recover::unasked(&[root.to_owned()], console)?;
    }
    let module = match MainModule::read(root) {
        Ok(module) => module,
        Err(error) => return report(&[error], console),
    };
    let cache = setup.options.cue_cache_directory.as_ref();
    let cache =
        cache.ok_or_else(|| "cannot tell where cue's cache is; set CUE_CACHE_DIR".to_owned())?;
    let mut settings = Settings::new(here.join(cache), std::env::vars_os());
    settings.jobs = setup.common.jobs.map_or(settings.jobs, |it| it.get().min(MOST_JOBS));
    settings.timeout = args.timeout.map_or(settings.timeout, |it| Duration::from_secs(it.into()));
    let progress = Arc::new(Progress::new());
    let shown = progress.clone();
    settings.on_event = Arc::new(move |event| shown.show(event));
    let store = Store::new(settings);
    match args.command {
        ModCommand::Download => download(&module, &store, &progress, console),
        ModCommand::Tidy { check, local_only } => {
            let files = if local_only { Files::LocalOnly } else { Files::Both };
            if check {
                let checked =
                    progress.during(|| tercet_registry::check_tidy(&module, &store, files));
                return report(checked.err().as_slice(), console);
            }
            match progress.during(|| tercet_registry::tidy(&module, &store, files)) {
                Ok(tidied) => {
                    let changes = interrupts::held_back(|flag| tidied.write(&Writer::new(flag)))?;
                    Ok(changes.iter().try_for_each(|line| console.summary(line))?)
                }
                Err(error) => report(&[error], console),
            }
        }
    }
}

fn download(
    module: &MainModule,
    store: &Store,
    progress: &Progress,
    console: &mut Console,
) -> Outcome {
    match progress.during(|| tercet_registry::download(module, store)) {
        Ok(listed) => {
            let downloads = progress.downloads.load(Ordering::Relaxed);
            Ok(console.summary(&format!(
                "{} required, {downloads} downloaded",
                counted(listed, "module")
            ))?)
        }
        Err(errors) => report(&errors, console),
    }
}

fn report(errors: &[Error], console: &mut Console) -> Outcome {
    for error in errors {
        console.judge(match error.kind() {
            ErrorKind::Invalid | ErrorKind::NotTidy => Verdict::ErrorsFound,
            _ => Verdict::CouldNotRun,
        });
        console.summary(&format!("error: {error}"))?;
    }
    Ok(())
}
