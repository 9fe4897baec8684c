//! Reads the cases under `tests/programs/`. The README there gives their format.

use std::fmt;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::atomic::{AtomicUsize, Ordering};

use tercet_eval::resolve::{MemoryFileSystem, Resolver};
use tercet_eval::{Error, Inputs, Value};

const WANT: &str = "// want:";
const WANT_OF_WHOLE: &str = "// want whole:";
const WANT_OF_CUE: &str = "// cue gives:";
const CONTINUATION: &str = "//   ";

/// What comes of exporting a program.
#[derive(Clone, PartialEq)]
pub(crate) enum Outcome {
    /// The JSON, with no white space outside its strings.
    Json(String),
    /// More information could make the value concrete.
    Incomplete,
    /// The code and the path of the first error.
    Error { code: String, path: String },
}

impl Outcome {
    pub(crate) fn json(text: &str) -> Self {
        let (mut is_in_string, mut is_escaped) = (false, false);
        let kept = text.chars().filter(|&character| {
            is_in_string ^= character == '"' && !is_escaped;
            is_escaped = character == '\\' && !is_escaped;
            is_in_string || !character.is_whitespace()
        });
        Outcome::Json(kept.collect())
    }

    fn parse(text: &str) -> Self {
        match text.trim().strip_prefix("error") {
            Some(rest) => {
                let (code, path) = rest.split_once(" at ").unwrap_or((rest, ""));
                Outcome::Error { code: code.trim().to_owned(), path: path.to_owned() }
            }
            None if text.trim() == "incomplete" => Outcome::Incomplete,
            None => Outcome::json(text),
        }
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Outcome::Json(json) => f.write_str(json),
            Outcome::Incomplete => f.write_str("incomplete"),
            Outcome::Error { code, path } if path.is_empty() => write!(f, "error {code}"),
            Outcome::Error { code, path } => write!(f, "error {code} at {path}"),
        }
    }
}

/// One program, with the outcome that is stated for it.
pub(crate) struct Case {
    /// Its file, line and name.
    pub(crate) title: String,
    /// The path and the text of each file.
    pub(crate) files: Vec<(String, String)>,
    /// What names the program on a command line: its file, or `.` for a package.
    pub(crate) argument: String,
    /// The top-level field whose JSON is stated; `None` if that of the whole program is.
    pub(crate) field: Option<String>,
    pub(crate) want: Outcome,
    /// What `cue` gives, if Tercet differs on purpose.
    pub(crate) want_of_cue: Option<Outcome>,
}

impl Case {
    pub(crate) fn load(&self) -> Result<Value, Error> {
        let files = self.files.iter().map(|(path, text)| (format!("/{path}"), text.as_str()));
        let resolver = Resolver::new(MemoryFileSystem::from_iter(files), Default::default());
        Ok(Inputs::load(&resolver, [&self.argument])?.packages()[0].clone())
    }
}

/// The cases of every file and package, in the order of their paths.
pub(crate) fn all() -> Vec<Case> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/programs");
    let topics = entries(&root).into_iter().filter(|topic| topic.is_dir());
    let cases = topics.flat_map(|topic| entries(&topic)).flat_map(|path| {
        let name = relative(&path, &root);
        let cases = if path.is_dir() { of_package(&name, &path) } else { of_file(&name, &path) };
        assert!(!cases.is_empty(), "{name} states no outcome");
        cases
    });
    cases.collect()
}

/// Runs `check` on every case, and fails with all that it complains of.
pub(crate) fn check_all(check: impl Fn(&Case) -> Result<(), String>) {
    let cases = all();
    let complaint = |case: &Case| {
        let checked = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| check(case)));
        let why = checked.unwrap_or_else(|_| Err("panicked".to_owned())).err()?;
        Some(format!("{}\n    {}", case.title, why.trim_end().replace('\n', "\n    ")))
    };
    let failed: Vec<_> = cases.iter().filter_map(complaint).collect();
    let (count, total) = (failed.len(), cases.len());
    assert!(failed.is_empty(), "{count} of {total} cases fail:\n\n{}\n", failed.join("\n\n"));
}

/// Runs the `cue` that the variable `CUE` names, in a new directory that has the `files`.
pub(crate) fn run_cue(files: &[(String, String)], arguments: &[&str]) -> Output {
    let cue = std::env::var_os("CUE").expect("CUE must be the absolute path of `cue`");
    static RUNS: AtomicUsize = AtomicUsize::new(0);
    let name = format!("cue-{}-{}", std::process::id(), RUNS.fetch_add(1, Ordering::Relaxed));
    let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    for (path, text) in files {
        let path = directory.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    let output = Command::new(cue)
        .args(arguments)
        .current_dir(&directory)
        .env("CUE_REGISTRY", "none")
        .env("CUE_CACHE_DIR", directory.join(".cache"))
        .output();
    fs::remove_dir_all(directory).unwrap();
    output.expect("`cue` must run")
}

fn entries(directory: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(directory).unwrap().map(|it| it.unwrap().path()).collect();
    paths.sort();
    paths
}

fn relative(path: &Path, root: &Path) -> String {
    path.strip_prefix(root).unwrap().to_string_lossy().replace('\\', "/")
}

fn files_below(path: &Path) -> Vec<PathBuf> {
    match path.is_dir() {
        true => entries(path).iter().flat_map(|entry| files_below(entry)).collect(),
        false => vec![path.to_owned()],
    }
}

/// The outcome after the first of the `lines` that begins with `marker`.
fn stated(lines: &[&str], marker: &str) -> Option<Outcome> {
    let index = lines.iter().position(|line| line.starts_with(marker))?;
    let rest = lines[index + 1..].iter().map_while(|line| line.strip_prefix(CONTINUATION));
    Some(Outcome::parse(&String::from_iter(
        [&lines[index][marker.len()..]].into_iter().chain(rest),
    )))
}

fn of_whole(title: &str, files: Vec<(String, String)>, argument: &str) -> Option<Case> {
    let lines: Vec<_> = files.iter().flat_map(|(_, text)| text.lines()).collect();
    let (want, want_of_cue) = (stated(&lines, WANT_OF_WHOLE)?, stated(&lines, WANT_OF_CUE));
    let (title, argument) = (title.to_owned(), argument.to_owned());
    Some(Case { title, files, argument, field: None, want, want_of_cue })
}

fn of_package(name: &str, directory: &Path) -> Vec<Case> {
    let read = |path: PathBuf| (relative(&path, directory), fs::read_to_string(&path).unwrap());
    Vec::from_iter(of_whole(name, files_below(directory).into_iter().map(read).collect(), "."))
}

fn of_file(name: &str, path: &Path) -> Vec<Case> {
    const FILE: &str = "case.cue";
    let text = fs::read_to_string(path).unwrap();
    let lines: Vec<_> = text.lines().collect();
    let starts: Vec<_> = (0..lines.len()).filter(|&it| lines[it].starts_with(WANT)).collect();
    if starts.is_empty() {
        return Vec::from_iter(of_whole(name, vec![(FILE.to_owned(), text.clone())], FILE));
    }
    let ends = starts.iter().copied().skip(1).chain([lines.len()]);
    let case = |(start, end): (usize, usize)| {
        let (shared, own) = (&lines[..starts[0]], &lines[start..end]);
        let first = own.iter().find(|line| !line.starts_with("//"));
        let field = first.and_then(|line| line.split_once(':')).map(|(label, _)| label);
        let field = field.unwrap_or_else(|| panic!("{name}:{}: a field must follow", start + 1));
        Case {
            title: format!("{name}:{} {field}", start + 1),
            files: vec![(FILE.to_owned(), program(shared, start - starts[0], own))],
            argument: FILE.to_owned(),
            field: Some(field.to_owned()),
            want: stated(own, WANT).unwrap(),
            want_of_cue: stated(own, WANT_OF_CUE),
        }
    };
    starts.iter().copied().zip(ends).map(case).collect()
}

/// The `shared` lines and the case's `own`, each at its old line number. An unused import is an error, and is left out.
fn program(shared: &[&str], skipped: usize, own: &[&str]) -> String {
    let is_unused_import = |line: &str| {
        line.strip_prefix("import ").is_some_and(|import| {
            let name_or_path = import.split(' ').next().unwrap().trim_matches('"');
            let usage = format!("{}.", name_or_path.rsplit('/').next().unwrap());
            let mut code = shared.iter().chain(own).filter(|line| !line.starts_with("//"));
            !code.any(|line| line.contains(&usage))
        })
    };
    let shared = shared.iter().map(|&line| if is_unused_import(line) { "" } else { line });
    let lines = shared.chain(std::iter::repeat_n("", skipped)).chain(own.iter().copied());
    lines.flat_map(|line| [line, "\n"]).collect()
}
