//! Which CUE files count, and what they import.

use std::collections::BTreeMap;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use tercet_resolve::cue::Condition;
use tercet_syntax::{AstNode, ColumnUnit, Language, LineIndex, SmolStr, TextSize};
use walkdir::WalkDir;

use super::import::Import;
use crate::error::{Error, Result, cannot};
use crate::parallel;
use crate::settings::{Event, Settings};

/// Each with the `file:line:column` of its first use.
pub(crate) type Imports = BTreeMap<Import, String>;

/// A file, up to the end of its imports.
struct Header {
    package: Option<SmolStr>,
    condition: Condition,
    imports: Result<Vec<(Import, String)>>,
    syntax_error: Option<String>,
}

impl Header {
    /// Places are given from `base`, if the file is below that.
    fn read(path: &Path, base: &Path) -> Result<Self> {
        let bytes = fs::read(path).map_err(cannot("read", path))?;
        let text = String::from_utf8_lossy(&bytes);
        let parse = tercet_syntax::cue::parse_header(&text, &Default::default());
        let (header, lines) = (parse.tree(), LineIndex::new(&text));
        let place = |offset: TextSize| {
            let at = lines.line_column(offset, ColumnUnit::Char);
            format!(
                "{}:{}:{}",
                path.strip_prefix(base).unwrap_or(path).display(),
                at.line + 1,
                at.column + 1
            )
        };
        let imports = header.import_specs().map(|spec| {
            let place = place(spec.syntax().text_range().start());
            match spec.path().and_then(|it| it.value()) {
                Some(text) => Ok((Import::parse(&text), place)),
                None => {
                    Err(Error::invalid(format!("{place}: expected an import's path in quotes")))
                }
            }
        });
        // A header ends without complaint at what is no package clause, such as `/* Licence */` before that clause.
        let diagnostics = match header.package_clause() {
            Some(_) => parse.diagnostics().to_vec(),
            None => tercet_syntax::check(&text, Language::Cue, &Default::default()),
        };
        let syntax_error = diagnostics.iter().find(|it| it.is_error());
        Ok(Header {
            package: header.package_name(),
            condition: Condition::of(&header),
            imports: imports.collect(),
            syntax_error: syntax_error
                .map(|it| format!("{}: {}", place(it.range.start()), it.message)),
        })
    }

    fn is_ignored(&self) -> bool {
        matches!(self.condition, Condition::Never)
    }

    fn add_imports_to(self, all: &mut Imports) -> Result<()> {
        for (import, place) in self.imports? {
            all.entry(import).or_insert(place);
        }
        Ok(())
    }
}

fn name_of(path: &Path) -> &[u8] {
    path.file_name().unwrap_or_default().as_encoded_bytes()
}

fn is_hidden(path: &Path) -> bool {
    matches!(name_of(path), [b'.' | b'_', ..])
}

fn has_cue_mod(directory: &Path) -> bool {
    directory.join("cue.mod").symlink_metadata().is_ok()
}

/// What the module at `root` imports under any tags, in its tests and tools too.
pub(crate) fn module_imports(root: &Path, settings: &Settings) -> Result<Imports> {
    let is_own = |entry: &walkdir::DirEntry| {
        let is_other_module = entry.file_type().is_dir() && has_cue_mod(entry.path());
        !is_hidden(entry.path()) && entry.file_name() != "cue.mod" && !is_other_module
    };
    let mut paths = Vec::new();
    for entry in
        WalkDir::new(root).min_depth(1).sort_by_file_name().into_iter().filter_entry(is_own)
    {
        let entry =
            entry.map_err(|error| Error::failed(format!("cannot read the module: {error}")))?;
        if !entry.file_type().is_dir() && name_of(entry.path()).ends_with(b".cue") {
            paths.push(entry.into_path());
        }
    }
    let mut imports = Imports::new();
    for header in parallel::map(settings.jobs, &paths, |path| Header::read(path, root)) {
        let header = header?;
        if header.is_ignored() {
            continue;
        } else if let Some(error) = &header.syntax_error {
            settings.tell(Event::Warning(format!("{error}; this may hide the file's imports")));
        }
        header.add_imports_to(&mut imports)?;
    }
    Ok(imports)
}

/// In order, and with the hidden ones. There are none if there is no such directory.
pub(super) fn cue_files(directory: &Path) -> Result<Vec<PathBuf>> {
    let entries = match fs::read_dir(directory) {
        Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
            return Ok(Vec::new());
        }
        entries => entries.map_err(cannot("read", directory))?,
    };
    let paths: std::io::Result<Vec<_>> = entries.map(|it| Ok(it?.path())).collect();
    let mut paths = paths.map_err(cannot("read", directory))?;
    paths.retain(|it| name_of(it).ends_with(b".cue") && it.is_file());
    paths.sort();
    Ok(paths)
}

/// A directory that may have files of a package.
#[derive(Clone)]
pub(super) struct Folder {
    pub(super) path: PathBuf,
    /// The highest directory whose files of the same package belong to it.
    pub(super) top: PathBuf,
}

/// What the package `name` imports. Outside the main module, tests and tools do not count, and no tag is set.
pub(super) fn package_imports(
    folders: &[Folder],
    name: &str,
    is_main: bool,
    base: &Path,
) -> Result<Imports> {
    let (mut imports, mut included, mut excluded) = (Imports::new(), 0, 0);
    for Folder { path, top } in folders {
        let before = included + excluded;
        for directory in path.ancestors() {
            for path in cue_files(directory)?.iter().filter(|it| !is_hidden(it)) {
                let header = Header::read(path, base)?;
                let is_auxiliary =
                    [b"_test.cue", b"_tool.cue"].iter().any(|end| name_of(path).ends_with(*end));
                if header.package.as_deref() != Some(name) {
                    continue;
                } else if header.is_ignored()
                    || !is_main && (is_auxiliary || !header.condition.holds(&[]))
                {
                    excluded += 1;
                } else {
                    included += 1;
                    header.add_imports_to(&mut imports)?;
                }
            }
            if directory == top || has_cue_mod(directory) || included + excluded == before {
                break;
            }
        }
    }
    match (included, excluded) {
        (0, 0) => Err(Error::invalid(format!("its directory has no file of the package `{name}`"))),
        (0, _) => Err(Error::invalid(format!(
            "each file of the package `{name}` is left out, as a test, as a tool, or by `@if` or `@ignore`"
        ))),
        _ => Ok(imports),
    }
}
