//! One module for each command, or family of commands.

mod check;
mod config;
mod diff;
mod explain;
mod export;
mod fmt;
mod graph;
mod imports;
mod lint;
mod lsp;
mod members;
#[cfg(feature = "registry")]
mod modules;
mod questions;
mod recover;
mod rewrite;
mod tree;
mod values;
mod version;
mod vet;
mod watch;

use clap::CommandFactory;
use tercet_lint::Linter;

use crate::Outcome;
use crate::args::{Cli, Command, cue_debug};
use crate::console::Console;
use crate::heap;
use crate::session::Setup;

pub(crate) fn run(
    Cli { command, common, languages }: Cli,
    linter: Linter,
    console: &mut Console,
) -> Outcome {
    const MOST_THREADS: usize = 256;
    if let Some(directory) = &common.chdir {
        std::env::set_current_dir(directory)
            .map_err(|error| format!("cannot change to {}: {error}", directory.display()))?;
    }
    let threads = common.jobs.map_or(0, |jobs| jobs.get().min(MOST_THREADS));
    let mut setup =
        Setup { options: languages.into_options(&common), common, linter, sorts_fields: false };
    if let Command::Check(args) = &command {
        setup.options.search_paths.clone_from(&args.inputs.paths);
        setup.linter = lint::configured(setup.linter, args)?;
    }
    if matches!(command, Command::Export(_) | Command::Vet(_) | Command::Eval(_)) {
        setup.sorts_fields = cue_debug::sorts_fields()?;
        // More threads than this cost a small module more to start than they save.
        const USUAL_THREADS: usize = 16;
        let cores = || std::thread::available_parallelism().map_or(1, usize::from);
        let threads = if threads == 0 { cores().min(USUAL_THREADS) } else { threads };
        let evaluate = || {
            heap::make_room();
            rayon::spawn_broadcast(|_| heap::make_room());
            dispatch(command, setup, console)
        };
        return tercet_eval::with_threads(threads, evaluate).map_err(|error| error.to_string())?;
    }
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads);
    // The server's own thread waits for messages, and would never take up the pool's work.
    let pool =
        if matches!(command, Command::Lsp { .. }) { pool } else { pool.use_current_thread() };
    pool.build_global().map_err(|error| format!("cannot start threads: {error}"))?;
    dispatch(command, setup, console)
}

fn dispatch(command: Command, setup: Setup, console: &mut Console) -> Outcome {
    match command {
        Command::Check(args) => check::run(&setup, &args, console),
        Command::Fmt(args) => fmt::run(&setup, &args, console),
        Command::Imports(args) => imports::run(&setup, &args, console),
        Command::Tokens(args) => tree::tokens(&setup, args, console),
        Command::Tree(args) => tree::tree(&setup, &args, console),
        Command::Graph(args) => graph::run(&setup, &args, console),
        Command::Dependents(args) => questions::dependents(&setup, &args, console),
        Command::Why(args) => questions::why(&setup, &args, console),
        Command::Cycles(args) => questions::cycles(&setup, &args, console),
        Command::Unused(args) => questions::unused(&setup, &args, console),
        Command::Shorten(args) => rewrite::shorten(&setup, &args, console),
        Command::Expand(args) => rewrite::expand(&setup, &args, console),
        Command::Mv(args) => rewrite::move_path(&setup, &args, console),
        Command::Recover(args) => recover::run(&args, console),
        Command::Export(args) => export::export(&setup, &args, console),
        Command::Vet(args) => vet::run(&setup, &args, console),
        Command::Eval(args) => export::eval(&setup, &args, console),
        #[cfg(feature = "registry")]
        Command::Mod(args) => modules::run(&setup, &args, console),
        Command::Lsp { .. } => lsp::run(setup, console),
        Command::Config(args) => config::run(&setup, &args, console),
        Command::Explain { code } => explain::run(&setup, code.as_deref(), console),
        Command::Version => version::run(console),
        Command::Completions { shell } => {
            // The generator panics on a failed write, so it gets a buffer and not the stream.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "tercet", &mut script);
            Ok(std::io::Write::write_all(&mut console.out, &script)?)
        }
    }
}
