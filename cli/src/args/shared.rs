//! The flags that every command takes.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, ColorChoice, ValueHint};
use tercet_syntax::{CssRules, CueGrammar, Language, dart};

#[derive(Args)]
#[command(next_help_heading = "Common options")]
pub(crate) struct Common {
    /// Change to this directory before anything else
    #[arg(short = 'C', long, global = true, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub(crate) chdir: Option<PathBuf>,
    /// Read the files as dart, scss, sass, css or cue, whatever their extension
    #[arg(long, global = true, value_name = "LANGUAGE")]
    pub(crate) lang: Option<Language>,
    /// The name and place of the text on standard input
    #[arg(long, global = true, value_name = "NAME")]
    pub(crate) stdin_filename: Option<PathBuf>,
    /// The number of threads [default: one for each core, and at most 16 for CUE's values]
    #[arg(short, long, global = true, value_name = "N")]
    pub(crate) jobs: Option<NonZeroUsize>,
    /// When to use colour
    #[arg(long, global = true, value_name = "WHEN", default_value_t)]
    pub(crate) color: ColorChoice,
    /// Refuse larger files: bytes, or a number with K, M or G [default: 64M]
    #[arg(long, global = true, value_name = "SIZE", value_parser = size)]
    pub(crate) max_file_size: Option<u64>,
    /// Show no more diagnostics than this for one file; 0 shows all
    #[arg(long, global = true, value_name = "N", default_value_t = 100)]
    pub(crate) max_diagnostics: usize,
}

#[derive(Args)]
#[command(next_help_heading = "Language options (they win over tercet.toml)")]
pub(crate) struct LanguageFlags {
    /// The language version of Dart files with no `// @dart =` comment; wins over the package's
    #[arg(long, global = true, value_name = "X.Y")]
    dart_version: Option<dart::Version>,
    /// Refuse Dart's unquoted imports, as today's SDK does
    #[arg(long, global = true, overrides_with = "shorthand")]
    no_shorthand: bool,
    /// Allow Dart's unquoted imports (the default)
    #[arg(long, global = true)]
    shorthand: bool,
    /// A Sass load path; repeatable, in order, before SASS_PATH
    #[arg(short = 'I', long, global = true, value_name = "DIR", value_hint = ValueHint::DirPath)]
    load_path: Vec<PathBuf>,
    /// With `node`, resolve Sass `pkg:` URLs through node_modules
    #[arg(long, global = true, value_name = "IMPORTER", value_parser = ["node", "none"])]
    pkg_importer: Option<String>,
    /// A Sass URL prefix as bundlers define them, such as ~=node_modules/; repeatable
    #[arg(long, global = true, value_name = "PREFIX=DIR", value_parser = alias)]
    alias: Vec<(String, PathBuf)>,
    /// Hold every .css file to Sass's rules for plain CSS, as they are now or were in 2018
    #[arg(long, global = true, value_name = "current|2018")]
    css_rules: Option<CssRules>,
    /// Parse CUE as the official parser does, or as the specification says [default: current]
    #[arg(long, global = true, value_name = "current|spec")]
    cue_grammar: Option<CueGrammar>,
    /// Set a tag for CUE's @if(...), or with KEY=VALUE for @tag(...); repeatable
    #[arg(short, long, alias = "inject", global = true)]
    tag: Vec<String>,
    /// Follow only the official tools' rules, and no convention of bundlers or generators
    #[arg(long, global = true, overrides_with = "conventions")]
    no_conventions: bool,
    /// Follow the conventions (the default)
    #[arg(long, global = true)]
    conventions: bool,
}

impl LanguageFlags {
    pub(crate) fn into_options(self, common: &Common) -> tercet_resolve::Options {
        let mut options = tercet_resolve::Options::from_env();
        options.dart_version = self.dart_version;
        options.dart_shorthand = (self.shorthand || self.no_shorthand).then_some(self.shorthand);
        options.load_paths = self.load_path;
        options.node_packages = self.pkg_importer.map(|importer| importer == "node");
        options.aliases = self.alias;
        options.css_rules = self.css_rules;
        options.cue_grammar = self.cue_grammar;
        options.cue_tags = self.tag;
        options.conventions = (self.conventions || self.no_conventions).then_some(self.conventions);
        options.max_file_size = common.max_file_size.unwrap_or(options.max_file_size);
        options
    }
}

fn alias(text: &str) -> Result<(String, PathBuf), &'static str> {
    match text.split_once('=') {
        Some((prefix, directory)) if !prefix.is_empty() => {
            Ok((prefix.to_owned(), directory.into()))
        }
        _ => Err("expected PREFIX=DIR, such as ~=node_modules/"),
    }
}

pub(super) fn size(text: &str) -> Result<u64, &'static str> {
    let digits = text.trim_end_matches(char::is_alphabetic);
    let shift = match text[digits.len()..].to_ascii_lowercase().trim_end_matches(['i', 'b']) {
        "" => Some(0),
        "k" => Some(10),
        "m" => Some(20),
        "g" => Some(30),
        _ => None,
    };
    let bytes = digits
        .trim()
        .parse::<u64>()
        .ok()
        .zip(shift)
        .and_then(|(n, shift)| n.checked_mul(1 << shift));
    bytes.ok_or("expected a size such as 1000, 512K or 128M")
}
