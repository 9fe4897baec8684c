//! The flags of `tercet fmt`.

use std::path::PathBuf;

use clap::{Args, ValueEnum, ValueHint};
use tercet_analysis::formatting::{Flags, Input, TrailingCommas};

use super::DiagnosticFormat;

#[derive(Args)]
pub(crate) struct FmtArgs {
    /// Files, directories to walk, ./... for CUE alone, or - to format standard input to standard output
    #[arg(value_name = "PATH", default_value = ".", value_hint = ValueHint::AnyPath)]
    pub(crate) paths: Vec<PathBuf>,
    /// Write nothing, list the files that would change, and exit 1 if there is any
    #[arg(long)]
    pub(crate) check: bool,
    /// Write nothing, print the change as a unified diff, and exit 1 if there is any
    #[arg(short, long)]
    pub(crate) diff: bool,
    /// The width that the lines of Dart and stylesheets should fit in; wins over the project's settings
    #[arg(long, value_name = "N")]
    line_width: Option<u16>,
    /// Whether a trailing comma keeps a Dart list split; wins over the project's settings
    #[arg(long, value_enum, value_name = "MODE")]
    trailing_commas: Option<Commas>,
    /// In CUE, drop the quotes and braces that are not needed
    #[arg(short, long)]
    simplify: bool,
    /// In directories, format only CUE, as `cue fmt --files` does
    #[arg(long)]
    files: bool,
    /// How to print the errors of files that cannot be formatted
    #[arg(long, value_enum, default_value_t)]
    pub(crate) format: DiagnosticFormat,
}

#[derive(Clone, Copy, ValueEnum)]
enum Commas {
    /// A list is joined if it fits
    Automate,
    /// A list with a trailing comma stays split
    Preserve,
}

impl FmtArgs {
    pub(crate) fn flags(&self) -> Flags {
        let trailing_commas = self.trailing_commas.map(|commas| match commas {
            Commas::Automate => TrailingCommas::Automate,
            Commas::Preserve => TrailingCommas::Preserve,
        });
        Flags { line_width: self.line_width, simplifies: self.simplify, trailing_commas }
    }

    /// What `path` asks for. As for `cue`, `DIR/...` is all the packages below `DIR`, and `DIR:NAME` one of them.
    pub(crate) fn input(&self, path: PathBuf) -> Input {
        let text = path.to_str().filter(|_| !path.exists()).unwrap_or_default();
        let directory = text.rsplit_once(':').map_or(text, |(directory, _)| directory);
        match directory.strip_suffix("...") {
            Some(top) if top.is_empty() || top.ends_with('/') => {
                Input::CuePackages(format!("{top}.").into())
            }
            _ if directory != text && directory.starts_with('.') => {
                Input::CuePackages(directory.into())
            }
            _ if self.files => Input::CueFiles(path),
            _ => Input::Path(path),
        }
    }
}
