//! The flags of `export`, `vet` and `eval`, which are those of `cue`.

use std::path::PathBuf;
use std::time::Duration;

use clap::error::{ContextKind, ErrorKind};
use clap::{ArgGroup, Args, ValueHint};
use tercet_eval::{Format, Limits, Placement};

use super::DiagnosticFormat;
use super::shared::size;

#[derive(Args)]
#[command(group = ArgGroup::new("placement").multiple(true).conflicts_with("schema"))]
pub(crate) struct CueInputs {
    /// Packages (., ./x, ./x:name, ./..., an import path), CUE files and data files; `yaml: -` reads standard input [default: .]
    #[arg(value_name = "INPUT", value_hint = ValueHint::AnyPath)]
    pub(crate) inputs: Vec<PathBuf>,
    /// Unify each document of the data files, by itself, with this expression
    #[arg(short = 'd', long, value_name = "EXPR")]
    pub(crate) schema: Option<String>,
    /// Put each document at this path: labels such as `a: b:`, or an expression of its fields; repeatable
    #[arg(short = 'l', long, value_name = "PATH", group = "placement")]
    path: Vec<String>,
    /// Make a list of the documents of a file that have one path
    #[arg(long, group = "placement")]
    list: bool,
    /// Let the expressions of --path name data, filename, index and recordCount
    #[arg(long, requires = "placement")]
    with_context: bool,
    /// How to print diagnostics
    #[arg(long, value_enum, default_value_t)]
    pub(crate) format: DiagnosticFormat,
    /// Have `eval` print a struct of one field without braces, as `export --out cue` always does
    #[arg(short, long)]
    pub(crate) simplify: bool,
    /// All errors are shown in any case.
    #[arg(short = 'E', long, hide = true)]
    all_errors: bool,
    /// Stop when this many values wait for each other
    #[arg(long, value_name = "N", default_value_t = Limits::default().depth)]
    max_depth: u32,
    /// Stop after this many steps of one evaluation
    #[arg(long, value_name = "N", default_value_t = Limits::default().steps)]
    max_steps: u64,
    /// Stop when one evaluation uses this much memory: bytes, or a number with K, M or G
    #[arg(long, value_name = "SIZE", value_parser = size, default_value_t = Limits::default().memory)]
    max_memory: u64,
    /// Stop when one evaluation has used this much CPU time
    #[arg(long, value_name = "SECONDS", default_value_t = Limits::default().time.as_secs())]
    max_time: u64,
}

impl CueInputs {
    pub(crate) fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        (limits.depth, limits.steps, limits.memory) =
            (self.max_depth, self.max_steps, self.max_memory);
        limits.time = Duration::from_secs(self.max_time);
        limits
    }

    pub(crate) fn placement(&self) -> Placement {
        let mut placement = Placement::default();
        (placement.path, placement.list, placement.with_context) =
            (self.path.clone(), self.list, self.with_context);
        placement
    }
}

#[derive(Args)]
pub(crate) struct ExportArgs {
    #[command(flatten)]
    pub(crate) cue: CueInputs,
    /// Print this expression in place of the whole; repeatable
    #[arg(short, long, value_name = "EXPR", allow_hyphen_values = true)]
    pub(crate) expression: Vec<String>,
    /// The format of the output
    #[arg(long, value_name = "json|yaml|toml|cue|text")]
    pub(crate) out: Option<Format>,
    /// Write to this file, whole or not at all, in the format that its name or a prefix such as `yaml:` tells
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub(crate) outfile: Option<PathBuf>,
    /// Replace the output file if it exists
    #[arg(short, long)]
    pub(crate) force: bool,
}

#[derive(Args)]
pub(crate) struct EvalArgs {
    #[command(flatten)]
    pub(crate) export: ExportArgs,
    /// Fail unless the value is concrete
    #[arg(short, long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    pub(crate) concrete: Option<bool>,
}

#[derive(Args)]
pub(crate) struct VetArgs {
    #[command(flatten)]
    pub(crate) cue: CueInputs,
    /// With `-c=false`, a package need not be concrete; data always must be
    #[arg(short, long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    pub(crate) concrete: Option<bool>,
}

/// The flags that `cue` has for these commands and Tercet lacks, each with its short form.
const LACKING: &[(&str, Option<&str>)] = &[
    ("--all", Some("-a")),
    ("--escape", None),
    ("--ignore", Some("-i")),
    ("--inject-vars", Some("-T")),
    ("--merge", None),
    ("--name", Some("-n")),
    ("--package", Some("-p")),
    ("--proto_enum", None),
    ("--proto_path", None),
    ("--show-attributes", Some("-A")),
    ("--show-hidden", Some("-H")),
    ("--show-optional", Some("-O")),
];

/// A better error in place of `error`, if that is about one of `cue`'s flags.
pub(crate) fn lacking_flag(error: &clap::Error) -> Option<clap::Error> {
    let flag = error
        .get(ContextKind::InvalidArg)
        .filter(|_| error.kind() == ErrorKind::UnknownArgument)?
        .to_string();
    let (long, _) = LACKING.iter().find(|(long, short)| *long == flag || *short == Some(&flag))?;
    let command =
        std::env::args_os().find(|it| ["export", "vet", "eval"].iter().any(|name| it == name))?;
    let message =
        format!("`{long}` is a flag of `cue {}` that Tercet does not have\n", command.display());
    Some(clap::Error::raw(ErrorKind::UnknownArgument, message))
}
