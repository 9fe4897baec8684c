//! The development command, `cargo dev`: measurements, and comparisons with the official tools.

mod chart;
mod dart_faults;
mod dart_platform;
mod growth;
#[cfg(unix)]
mod kills;
mod linting;
#[cfg(test)]
mod manual;
mod measuring;
mod mutations;
#[cfg(feature = "peers")]
mod parsing;
mod recovery;
mod shapes;
mod survey;
mod typing;
mod versus_analyzer;
mod versus_cue;
mod versus_formatters;
mod versus_pub;
mod versus_sass;

use std::process::ExitCode;

use clap::Parser;

#[cfg(feature = "mimalloc")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Measures Tercet, and compares it with the official tools.
#[derive(Parser)]
#[command(bin_name = "cargo dev")]
enum Command {
    /// Draws the README's chart, docs/speed.svg, from the table beside it.
    Chart(chart::Arguments),
    /// Seeds faults in Dart packages, and compares `check --lint` with `dart analyze` on each.
    DartFaults(dart_faults::Arguments),
    /// Writes the table of the names in Dart's platform libraries, from an SDK's sources.
    DartPlatform(dart_platform::Arguments),
    /// Times `tercet` on generated inputs at two sizes, one ten times the other.
    Growth(growth::Arguments),
    /// Kills and interrupts `tercet` as it writes, edits and checks out files, and checks that recovery does no harm.
    #[cfg(unix)]
    Kills(kills::Arguments),
    /// Makes seeded one-line changes to real CUE modules, and checks that `tercet` and `cue` agree on each.
    Mutations(mutations::Arguments),
    /// Times our parsers and their peers on real code.
    #[cfg(feature = "peers")]
    Parsing(parsing::Arguments),
    /// Deletes tokens from real code, and measures how well the parsers recover.
    Recovery(recovery::Arguments),
    /// Times the parsers on texts that are made to be slow.
    Shapes(shapes::Arguments),
    /// Checks that real code breaks no invariant of the parsers.
    Survey(survey::Arguments),
    /// Types into a file through `tercet lsp`, and times its diagnostics and completions.
    Typing(typing::Arguments),
    /// Compares our lints with those of `dart analyze`, by rule, file and line.
    VersusAnalyzer(versus_analyzer::Arguments),
    /// Times `tercet` and `cue` on the same inputs, and checks that they agree.
    VersusCue(versus_cue::Arguments),
    /// Formats real code with Tercet and with `cue fmt` or Prettier, and compares the outputs.
    VersusFormatters(versus_formatters::Arguments),
    /// Generates layouts of Dart packages, and checks that `tercet check` and `dart pub get` agree on each.
    VersusPub(versus_pub::Arguments),
    /// Compares the deprecations that we find with those that Dart Sass gives.
    VersusSass(versus_sass::Arguments),
}

fn main() -> ExitCode {
    let result = match Command::parse() {
        Command::Chart(arguments) => chart::run(&arguments),
        Command::DartFaults(arguments) => dart_faults::run(&arguments),
        Command::DartPlatform(arguments) => dart_platform::run(&arguments),
        Command::Growth(arguments) => growth::run(&arguments),
        #[cfg(unix)]
        Command::Kills(arguments) => kills::run(&arguments),
        Command::Mutations(arguments) => mutations::run(&arguments),
        #[cfg(feature = "peers")]
        Command::Parsing(arguments) => parsing::run(&arguments),
        Command::Recovery(arguments) => recovery::run(&arguments),
        Command::Shapes(arguments) => shapes::run(&arguments),
        Command::Survey(arguments) => survey::run(&arguments),
        Command::Typing(arguments) => typing::run(&arguments),
        Command::VersusAnalyzer(arguments) => versus_analyzer::run(&arguments),
        Command::VersusCue(arguments) => versus_cue::run(&arguments),
        Command::VersusFormatters(arguments) => versus_formatters::run(&arguments),
        Command::VersusPub(arguments) => versus_pub::run(&arguments),
        Command::VersusSass(arguments) => versus_sass::run(&arguments),
    };
    if let Err(error) = result {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
