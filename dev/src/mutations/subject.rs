//! The commands that trials change, and the files that each command loads.

use std::collections::BTreeSet;
use std::fmt;
use std::fs;
use std::path::{Path, PathBuf};

use tercet_resolve::{DiskFileSystem, Options, Resolver};

use super::tools::digest;
use crate::Result;

/// The flags that take the next argument as their value.
const FLAGS_WITH_VALUES: [&str; 7] =
    ["-e", "--expression", "-d", "--schema", "-t", "--inject", "--out"];

#[derive(serde::Deserialize)]
struct ListEntry {
    name: String,
    dir: String,
    args: Vec<String>,
}

/// A command in the scratch copy of a repository.
pub(crate) struct Subject {
    /// The repository's name.
    pub(crate) name: String,
    /// The working directory, within the repository.
    dir: String,
    pub(crate) args: Vec<String>,
    /// The copy of the repository.
    pub(crate) repository: PathBuf,
    pub(crate) files: Vec<LoadedFile>,
    /// Changes with the working directory, and with the name or contents of any loaded file.
    pub(crate) digest: String,
}

pub(crate) struct LoadedFile {
    /// The path within the repository.
    pub(crate) path: PathBuf,
    pub(crate) role: Role,
    pub(crate) line_count: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    /// CUE of the module's own.
    Source,
    /// CUE under `cue.mod`.
    Dependency,
    Data,
}

impl Role {
    fn of(path: &Path) -> Role {
        if path.extension().is_none_or(|extension| extension != "cue") {
            Role::Data
        } else if path.iter().any(|part| part == "cue.mod") {
            Role::Dependency
        } else {
            Role::Source
        }
    }
}

impl Subject {
    /// Reads a list, and copies the repositories that it names from `root` to `scratch`.
    pub(crate) fn load_all(list: &str, root: &Path, scratch: &Path) -> Result<Vec<Subject>> {
        let in_list = |error: &dyn fmt::Display| format!("{list}: {error}");
        let json = fs::read(list).map_err(|error| in_list(&error))?;
        let entries: Vec<ListEntry> =
            serde_json::from_slice(&json).map_err(|error| in_list(&error))?;
        if entries.is_empty() {
            return Err(in_list(&"there is no command").into());
        }
        for name in entries.iter().map(|entry| &entry.name).collect::<BTreeSet<_>>() {
            copy_tree(&root.join(name), &scratch.join(name))?;
        }
        entries.into_iter().map(|entry| Subject::new(entry, scratch)).collect()
    }

    fn new(ListEntry { name, dir, args }: ListEntry, scratch: &Path) -> Result<Subject> {
        let repository = scratch.join(&name);
        let mut files = Vec::new();
        let mut parts = vec![dir.clone()];
        let in_entry = |error| format!("{name}/{dir}: {error}");
        for absolute in loaded_files(&repository.join(&dir), &args).map_err(in_entry)? {
            // Trials write to these files, so none may lie outside the copy.
            let path = (absolute.strip_prefix(&repository))
                .map_err(|_| format!("{} is outside {name}", absolute.display()))?;
            let bytes = fs::read(&absolute)?;
            parts.extend([path.display().to_string(), digest([&bytes])]);
            // An embedded file may be binary, and then has no line to change.
            if let Ok(text) = str::from_utf8(&bytes) {
                let line_count = text.lines().count();
                files.push(LoadedFile { path: path.into(), role: Role::of(path), line_count });
            }
        }
        Ok(Subject { name, dir, args, repository, files, digest: digest(parts) })
    }

    pub(crate) fn working_directory(&self) -> PathBuf {
        self.repository.join(&self.dir)
    }

    /// The working directory as the list gives it, such as `shop/deploy`.
    pub(crate) fn place(&self) -> String {
        format!("{}/{}", self.name, self.dir)
    }
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}", self.place(), self.args.join(" "))
    }
}

/// The positions in `args` of the values of `-t`.
pub(crate) fn tag_positions(args: &[String]) -> Vec<usize> {
    (1..args.len()).filter(|&i| matches!(&*args[i - 1], "-t" | "--inject")).collect()
}

/// The files and packages that `args` name. The first argument is the subcommand.
fn inputs(args: &[String]) -> Vec<&str> {
    let is_input = |pair: &&[String]| {
        !pair[1].starts_with('-') && !FLAGS_WITH_VALUES.contains(&pair[0].as_str())
    };
    let inputs: Vec<_> = args.windows(2).filter(is_input).map(|pair| pair[1].as_str()).collect();
    if inputs.is_empty() { vec!["."] } else { inputs }
}

/// The files that a command names, with all that they import or embed.
fn loaded_files(directory: &Path, args: &[String]) -> Result<BTreeSet<PathBuf>> {
    let mut options = Options::default();
    options.cue_tags = tag_positions(args).into_iter().map(|i| args[i].clone()).collect();
    let resolver = Resolver::new(DiskFileSystem, options);

    let mut pending = Vec::new();
    for input in inputs(args) {
        let (path, package) = input.split_once(':').map_or((input, None), |(a, b)| (a, Some(b)));
        let path = resolver.absolute(directory.join(path));
        let files = if path.is_file() {
            vec![path]
        } else {
            let packages = resolver.cue_packages(path).into_iter();
            let named = packages.filter(|(name, _)| package.is_none_or(|wanted| wanted == name));
            named.flat_map(|(_, files)| files).collect()
        };
        if files.is_empty() {
            return Err(format!("`{input}` is neither a file nor a package's directory").into());
        }
        pending.extend(files);
    }

    let mut loaded = BTreeSet::new();
    while let Some(file) = pending.pop() {
        if loaded.insert(file.clone()) && Role::of(&file) != Role::Data {
            let found = resolver.imports_and_references(&file);
            pending.extend(found.imports.iter().flat_map(|import| import.paths.clone()));
        }
    }
    Ok(loaded)
}

/// Copies what links lead to, so that no write to the copy reaches the original.
fn copy_tree(from: &Path, to: &Path) -> Result<()> {
    let mut walk = ignore::WalkBuilder::new(from);
    walk.standard_filters(false).follow_links(true);
    for entry in walk.filter_entry(|entry| entry.file_name() != ".git").build() {
        let entry = match entry {
            Ok(entry) => entry,
            // A dangling link is common in a partial checkout, and both tools get the same copy.
            Err(error) if from.is_dir() => {
                eprintln!("not copied: {error}");
                continue;
            }
            Err(error) => return Err(error.into()),
        };
        let target = to.join(entry.path().strip_prefix(from)?);
        if entry.path().is_dir() {
            fs::create_dir_all(target)?;
        } else {
            // `fs::copy` would keep a file read-only.
            fs::write(target, fs::read(entry.path())?)?;
        }
    }
    Ok(())
}
