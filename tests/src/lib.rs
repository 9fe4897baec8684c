//! What the tests, the fuzz targets and the measurements share.

mod accessors;
mod data;
mod edits;
mod exercise;
pub mod formatting;
mod invariants;
mod outline;
pub mod shapes;

use std::path::{Path, PathBuf};

use tercet_syntax::rowan::SyntaxNode;
use tercet_syntax::{Any, Language, NodeExt, Options, Parse};

pub use accessors::{Answer, call_accessors};
pub use data::exercise_data;
pub use edits::try_edits;
pub use exercise::exercise;
pub use invariants::{GRAMMARS, grammar_of, verify};
pub use outline::outline;

/// Every language and syntax.
pub const LANGUAGES: [Language; 5] =
    [Language::Dart, Language::Scss, Language::Sass, Language::Css, Language::Cue];

/// The parse of `text` with the default options.
pub fn parse(language: Language, text: &str) -> Parse<Any> {
    tercet_syntax::parse(text, language, &Options::default())
}

/// The first and outermost node below the root whose code is `code`.
pub fn node_with_code(language: Language, text: &str, code: &str) -> SyntaxNode<Any> {
    let mut nodes = parse(language, text).syntax().descendants().skip(1);
    nodes.find(|node| &text[node.code_range()] == code).expect("the text has such a node")
}

/// Every file below `folder`, hidden and ignored ones too, in path order.
pub fn files_below(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let walk = ignore::WalkBuilder::new(folder)
        .standard_filters(false)
        .sort_by_file_path(Ord::cmp)
        .build();
    let files = walk.flatten().filter(|entry| entry.file_type().is_some_and(|kind| kind.is_file()));
    files.map(ignore::DirEntry::into_path).collect()
}

/// A file of one of the languages.
pub struct Sample {
    /// Where it is.
    pub path: PathBuf,
    /// Its language.
    pub language: Language,
    /// Its text.
    pub text: String,
}

/// The UTF-8 source files below `folders`.
pub fn samples(folders: impl IntoIterator<Item: AsRef<Path>>) -> Vec<Sample> {
    let read = |path: PathBuf| {
        Some(Sample {
            language: Language::from_path(&path)?,
            text: std::fs::read_to_string(&path).ok()?,
            path,
        })
    };
    folders.into_iter().flat_map(files_below).filter_map(read).collect()
}

/// The folder of the golden files.
pub fn golden_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("golden")
}

/// The most memory that this process has held, where the system tells it as Linux does.
pub fn peak_megabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(peak.trim().trim_end_matches(" kB").parse::<f64>().ok()? * 1024.0 / 1e6)
}
