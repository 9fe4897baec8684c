//! The commands and their own flags.

mod cue;
mod cue_commands;
pub(crate) mod cue_debug;
mod fmt;
#[cfg(feature = "registry")]
pub(crate) mod modules;
mod parsing;
mod recover;
mod shared;

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};

pub(crate) use cue::{CueInputs, EvalArgs, ExportArgs, VetArgs};
pub(crate) use fmt::FmtArgs;
pub(crate) use parsing::parse_or_exit;
pub(crate) use recover::RecoverArgs;
pub(crate) use shared::{Common, LanguageFlags};

const EXAMPLES: &str = "\
Examples:
  tercet check                          Find the errors in the current directory
  tercet check --lint --fix             Lint it too, and apply the safe fixes
  tercet fmt                            Format it
  tercet export ./deploy --out yaml     Evaluate a CUE package
  tercet vet schema.cue data.yaml       Check data against a CUE schema
  tercet mv lib/a.dart lib/src/a.dart   Move a file and update its imports

Exit status: 0 no error found, 1 errors found in the input, 2 the job could not be done.";

/// Checks, formats and lints Dart, Sass and CUE, evaluates CUE, and serves editors.
#[derive(Parser)]
#[command(name = "tercet", version, after_help = EXAMPLES, max_term_width = 100)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
    #[command(flatten)]
    pub(crate) common: Common,
    #[command(flatten)]
    pub(crate) languages: LanguageFlags,
}

// Building the flags of every command would take a tenth of a small `export`'s time.
#[derive(Subcommand)]
#[command(defer = true)]
pub(crate) enum Command {
    /// Report errors in syntax, imports and names, and with --lint also lints
    #[command(
        after_help = "Examples:\n  tercet check lib test\n  tercet check --lint --fix\n  tercet check --format sarif > tercet.sarif\n  git show :a.dart | tercet check - --stdin-filename a.dart"
    )]
    Check(CheckArgs),
    /// Format files as `dart format`, `cue fmt` and Prettier do
    #[command(
        after_help = "Examples:\n  tercet fmt\n  tercet fmt --check styles\n  tercet fmt - --stdin-filename a.scss < a.scss"
    )]
    Fmt(FmtArgs),
    /// List each import with its canonical target
    #[command(
        after_help = "Examples:\n  tercet imports lib\n  tercet imports --transitive --format json -I node_modules app.scss"
    )]
    Imports(ImportsArgs),
    /// Evaluate CUE, and print it as JSON, YAML, TOML, CUE or text
    #[command(
        after_help = "Examples:\n  tercet export ./deploy -t env=prod --out yaml\n  tercet export a.cue b.cue -e server.port"
    )]
    Export(ExportArgs),
    /// Check CUE packages, or data files against a CUE schema
    #[command(
        after_help = "Examples:\n  tercet vet schema.cue config/*.yaml -d '#Config'\n  tercet vet -c=false ./..."
    )]
    Vet(VetArgs),
    /// Evaluate CUE, and print it as CUE; it need not be concrete
    #[command(after_help = "Example:\n  tercet eval ./schema -e '#Service'")]
    Eval(EvalArgs),
    /// Fetch a CUE module's dependencies, or tidy its list of them
    #[cfg(feature = "registry")]
    #[command(
        after_help = "Examples:\n  tercet mod download\n  CUE_REGISTRY=example.com=registry.example.com/cue tercet mod tidy"
    )]
    Mod(modules::ModArgs),
    /// Print a file's tokens
    Tokens(TokensArgs),
    /// Print a file's syntax tree
    #[command(after_help = "Examples:\n  tercet tree --format json a.cue\n  tercet tree --stats .")]
    Tree(TreeArgs),
    /// Print the import graph
    #[command(
        after_help = "Examples:\n  tercet graph --by package --format dot | dot -Tsvg > packages.svg\n  tercet graph --format make --target app.css app.scss > app.d"
    )]
    Graph(GraphArgs),
    /// List the files that import the given files, directly or indirectly
    #[command(
        after_help = "Example:\n  tercet dependents --since main --include-changed | grep _test.dart"
    )]
    Dependents(DependentsArgs),
    /// Show a shortest chain of imports from one file to another
    Why(WhyArgs),
    /// List the groups of files that import each other; exit 1 if there is any
    Cycles(CyclesArgs),
    /// List the files that no entry point reaches, or the declarations that nothing uses
    #[command(after_help = "Example:\n  tercet unused lib --entry 'lib/main*.dart'")]
    Unused(UnusedArgs),
    /// Turn quoted Dart URIs into their shortest shorthand
    Shorten(RewriteArgs),
    /// Turn Dart shorthands into quoted URIs that today's SDK compiles
    Expand(RewriteArgs),
    /// Move files or directories, and rewrite the imports into and out of them
    #[command(
        after_help = "Examples:\n  tercet mv lib/util.dart lib/src/util.dart\n  tercet mv --diff scss/mixins scss/tools"
    )]
    Mv(MoveArgs),
    /// Finish, undo or forget a change that a killed command left half done
    #[command(after_help = "Examples:\n  tercet recover\n  tercet recover --undo --diff")]
    Recover(RecoverArgs),
    /// Run the language server for an editor, on standard input and output
    Lsp {
        /// Changes nothing. Many editors pass it
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Print the settings in force for a file, and where each came from
    Config(ConfigArgs),
    /// Describe a diagnostic code, or list them all
    Explain {
        /// A code such as dart/shorthand
        code: Option<String>,
    },
    /// Print Tercet's version, and the version of CUE that it follows
    Version,
    /// Print a completion script for a shell
    #[command(
        after_help = "Example:\n  tercet completions bash > ~/.local/share/bash-completion/completions/tercet",
        alias = "completion"
    )]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub(crate) struct Inputs {
    /// Files, directories to walk, or - for standard input
    #[arg(value_name = "PATH", default_value = ".", value_hint = ValueHint::AnyPath)]
    pub(crate) paths: Vec<PathBuf>,
}

#[derive(Args)]
#[command(
    group(clap::ArgGroup::new("has_fixes").args(["fix", "lint"]).multiple(true)),
    group(clap::ArgGroup::new("fixing").args(["fix", "diff", "check"]).multiple(true)),
    mut_group("DryRun", |group| group.requires("has_fixes"))
)]
pub(crate) struct CheckArgs {
    #[command(flatten)]
    pub(crate) inputs: Inputs,
    /// Check only the syntax, and not imports or names
    #[arg(long)]
    pub(crate) syntax_only: bool,
    /// Also warn of what would not break the build, such as an unused import
    #[arg(long, conflicts_with = "syntax_only")]
    pub(crate) lint: bool,
    /// Report only the warnings with these codes or areas, and enable their rules
    #[arg(long, value_name = "CODES", value_delimiter = ',', requires = "lint")]
    pub(crate) select: Vec<String>,
    /// Report nothing with these codes or areas
    #[arg(long, value_name = "CODES", value_delimiter = ',', requires = "lint")]
    pub(crate) ignore: Vec<String>,
    /// Print a count for each code instead of the diagnostics
    #[arg(long)]
    pub(crate) statistics: bool,
    /// Also check the files that these import, directly or indirectly
    #[arg(long)]
    pub(crate) transitive: bool,
    /// Exit 1 if there is a warning, too
    #[arg(long)]
    pub(crate) deny_warnings: bool,
    /// Keep running, and report again whenever a file changes
    #[arg(long, conflicts_with = "fixing")]
    pub(crate) watch: bool,
    /// Apply the safe fixes, then report what is left
    #[arg(long)]
    pub(crate) fix: bool,
    /// Also apply the lints' fixes that could change what the code does
    #[arg(long, requires_all = ["fixing", "lint"])]
    pub(crate) unsafe_fixes: bool,
    #[command(flatten)]
    pub(crate) dry_run: DryRun,
    /// How to print diagnostics
    #[arg(long, value_enum, default_value_t)]
    pub(crate) format: DiagnosticFormat,
}

#[derive(Args)]
pub(crate) struct ImportsArgs {
    #[command(flatten)]
    pub(crate) inputs: Inputs,
    /// Follow the imports, and list those of each file reached once
    #[arg(long)]
    pub(crate) transitive: bool,
    /// Also list references, such as url() and the paths in manifests and scripts
    #[arg(long)]
    pub(crate) references: bool,
    /// How to print the imports
    #[arg(long, value_enum, default_value_t)]
    pub(crate) format: ListFormat,
}

#[derive(Args)]
pub(crate) struct ConfigArgs {
    /// A file or a directory
    #[arg(default_value = ".", value_hint = ValueHint::AnyPath)]
    pub(crate) path: PathBuf,
    /// How to print the settings
    #[arg(long, value_enum, default_value_t)]
    pub(crate) format: ListFormat,
}

#[derive(Args)]
pub(crate) struct TokensArgs {
    /// A file, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub(crate) file: PathBuf,
    /// How to print the tokens
    #[arg(long, value_enum, default_value_t)]
    pub(crate) format: ListFormat,
}

#[derive(Args)]
pub(crate) struct TreeArgs {
    /// A file, or - for standard input; with --stats, any files and directories
    #[arg(value_name = "PATH", required = true, value_hint = ValueHint::AnyPath)]
    pub(crate) paths: Vec<PathBuf>,
    /// Build every file's whole tree, and print only files, bytes and time
    #[arg(long)]
    pub(crate) stats: bool,
    /// How to print the tree
    #[arg(long, value_enum, default_value_t)]
    pub(crate) format: ListFormat,
}

#[derive(Args)]
pub(crate) struct GraphArgs {
    #[command(flatten)]
    pub(crate) inputs: Inputs,
    /// How to print the graph
    #[arg(long, value_enum, default_value_t)]
    pub(crate) format: GraphFormat,
    /// What each node stands for
    #[arg(long, value_enum, default_value_t)]
    pub(crate) by: Granularity,
    /// With --format make, write one rule, for this output file
    #[arg(long, value_name = "FILE")]
    pub(crate) target: Option<String>,
}

#[derive(Args)]
pub(crate) struct DependentsArgs {
    /// Changed or deleted files; with - or none, a list of them on standard input
    #[arg(value_name = "FILE", value_hint = ValueHint::AnyPath)]
    pub(crate) files: Vec<PathBuf>,
    /// Take the files that differ from this git revision, with untracked and renamed ones
    #[arg(long, value_name = "REV")]
    pub(crate) since: Option<String>,
    /// Also list the changed files themselves, so that a changed test is selected too
    #[arg(long)]
    pub(crate) include_changed: bool,
    #[command(flatten)]
    pub(crate) search: Search,
    /// How to print the files
    #[arg(long, value_enum, default_value_t)]
    pub(crate) format: ListFormat,
}

#[derive(Args)]
pub(crate) struct Search {
    /// Where to look for importers; repeatable [default: the repository, or else the project]
    #[arg(long = "in", value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub(crate) directories: Vec<PathBuf>,
}

#[derive(Args)]
pub(crate) struct WhyArgs {
    /// The file to start from
    #[arg(value_hint = ValueHint::FilePath)]
    pub(crate) from: PathBuf,
    /// The file, or any file in the directory, to reach
    #[arg(value_hint = ValueHint::AnyPath)]
    pub(crate) to: PathBuf,
    /// How to print the chain
    #[arg(long, value_enum, default_value_t)]
    pub(crate) format: ListFormat,
}

#[derive(Args)]
pub(crate) struct CyclesArgs {
    #[command(flatten)]
    pub(crate) inputs: Inputs,
    /// How to print the cycles
    #[arg(long, value_enum, default_value_t)]
    pub(crate) format: ListFormat,
}

#[derive(Args)]
pub(crate) struct UnusedArgs {
    #[command(flatten)]
    pub(crate) inputs: Inputs,
    /// The entry points, in place of the defaults of their language; repeatable
    #[arg(long, value_name = "GLOB")]
    pub(crate) entry: Vec<String>,
    /// List the top-level Dart and Sass declarations that nothing uses, in place of files. Those that a
    /// package or --entry makes public are left out
    #[arg(long)]
    pub(crate) members: bool,
    /// How to print the files
    #[arg(long, value_enum, default_value_t)]
    pub(crate) format: ListFormat,
}

#[derive(Args)]
pub(crate) struct RewriteArgs {
    /// Files, directories to walk, or - to rewrite standard input to standard output
    #[arg(value_name = "PATH", required = true, value_hint = ValueHint::AnyPath)]
    pub(crate) paths: Vec<PathBuf>,
    #[command(flatten)]
    pub(crate) dry_run: DryRun,
}

#[derive(Args)]
pub(crate) struct MoveArgs {
    /// Dart or Sass files, or directories
    #[arg(required = true, value_hint = ValueHint::AnyPath)]
    pub(crate) old: Vec<PathBuf>,
    /// The new path, or a directory to move them into; end it with / if it is yet to be made
    #[arg(value_hint = ValueHint::AnyPath)]
    pub(crate) new: PathBuf,
    /// Move even if a path that cannot be rewritten may refer to a moved file
    #[arg(long)]
    pub(crate) force: bool,
    #[command(flatten)]
    pub(crate) search: Search,
    #[command(flatten)]
    pub(crate) dry_run: DryRun,
}

#[derive(Args, Clone, Copy)]
pub(crate) struct DryRun {
    /// Write nothing, and print the change as a unified diff
    #[arg(long)]
    pub(crate) diff: bool,
    /// Write nothing, and exit 1 if anything would change
    #[arg(long)]
    pub(crate) check: bool,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub(crate) enum GraphFormat {
    /// Indented text
    #[default]
    Tree,
    /// For Graphviz
    Dot,
    /// A Mermaid flowchart
    Mermaid,
    /// One JSON object for each node
    Json,
    /// A depfile for make and ninja
    Make,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub(crate) enum Granularity {
    #[default]
    File,
    Directory,
    Package,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub(crate) enum DiagnosticFormat {
    /// With the source lines
    #[default]
    Human,
    /// One line each
    Short,
    /// One JSON object a line
    Json,
    /// GitHub Actions annotations
    Github,
    /// One SARIF 2.1.0 log
    Sarif,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub(crate) enum ListFormat {
    /// Lines of text
    #[default]
    #[value(aliases = ["text", "short"])]
    Human,
    /// One JSON object a line
    Json,
}
