//! What names a file without importing it: `@docImport`, a string that is a `package:` URI, and the paths in manifests.

use std::path::Path;

use tercet_syntax::{AstNode, LineIndex, TextRange, TextSize};

use super::options::syntax_options;
use super::packages::packages;
use super::uri::Library;
use crate::model::yaml::Yaml;
use crate::model::{Anchor, Import, ImportKind, Status, paths};
use crate::project::quoted::{quoted_strings, read_from, reference};
use crate::project::{Project, Unit};

const MANIFESTS: [&str; 7] = [
    "pubspec.yaml",
    "pubspec_overrides.yaml",
    "build.yaml",
    "analysis_options.yaml",
    "l10n.yaml",
    "melos.yaml",
    "package_config.json",
];

pub(super) fn is_manifest(file: &Path) -> bool {
    MANIFESTS.iter().any(|name| file.ends_with(name))
}

pub(super) fn references(project: &Project, unit: &Unit, text: &str) -> Vec<Import> {
    if !is_manifest(&unit.path) {
        return in_source(project, unit, text);
    }
    let unit = &Unit {
        root: packages(project, unit.directory(), unit.follows_conventions()).root,
        ..unit.clone()
    };
    let mut finder = Finder {
        project,
        unit,
        text,
        lines: LineIndex::new(text),
        budget: text.len(),
        found: Vec::new(),
    };
    if unit.path.ends_with("package_config.json") {
        let roots =
            quoted_strings(text).filter(|it| it.before.trim_end().ends_with("\"rootUri\":"));
        roots.for_each(|it| finder.path(it.text, it.start, unit.directory()));
    } else if let Ok(document) = Yaml::parse(&text.replacen('\u{feff}', "\n\n\n", 1)) {
        // Three line ends have stood in for a byte order mark, so that the offsets hold.
        finder.value("", &document);
    }
    finder.found
}

/// The target of `uri`, anchored at its package if it names one.
fn by_uri(
    library: &Library,
    kind: ImportKind,
    uri: &str,
    start: usize,
    lines: &LineIndex,
) -> Option<Import> {
    let target = library.uri(uri);
    let anchor =
        uri.strip_prefix("package:").and_then(|it| it.split_once('/')).and_then(|(name, path)| {
            let directory =
                paths::ancestors(target.file()?).nth(Path::new(path).iter().count())?.to_owned();
            Some(Anchor { prefix: format!("package:{name}/"), directory })
        });
    let range = TextRange::at(TextSize::new(start as u32), TextSize::of(uri));
    Some(target.with_anchor(anchor).into_import(kind, uri.to_owned(), range, lines))
        .filter(|it| it.status != Status::Builtin)
}

fn in_source(project: &Project, unit: &Unit, text: &str) -> Vec<Import> {
    if !text.contains("@docImport") && !text.contains("package:") {
        return Vec::new();
    }
    let header = tercet_syntax::dart::parse_header(text, &syntax_options(project, unit)).tree();
    let (header, body) = text.split_at(header.syntax().text_range().end().into());
    if !header.contains("@docImport") && !body.contains("package:") {
        return Vec::new();
    }
    let (library, lines) = (Library::new(project, unit), LineIndex::new(text));
    // A string that is just the URI of a file loads that file when the program runs. One after `import` is a part
    // of the code that a generator writes or a test expects.
    let loads = quoted_strings(body).filter(|it| {
        it.text.starts_with("package:")
            && !["import", "export"].iter().any(|word| it.before.trim_end().ends_with(word))
    });
    let loads = loads
        .filter_map(|it| {
            by_uri(&library, ImportKind::Path, it.text, header.len() + it.start, &lines)
        })
        .filter(|it| it.status == Status::File);
    doc_imports(&library, header, &lines).into_iter().chain(loads).collect()
}

fn doc_imports(library: &Library, header: &str, lines: &LineIndex) -> Vec<Import> {
    let import = |(at, mark): (usize, &str)| {
        let is_documentation = header[..at].trim_end_matches(' ').ends_with("///")
            || header[..at].trim_end_matches(' ').ends_with('*');
        let uri = quoted_strings(header[at + mark.len()..].lines().next()?)
            .next()
            .filter(|_| is_documentation)?;
        by_uri(library, ImportKind::DocImport, uri.text, at + mark.len() + uri.start, lines)
    };
    header.match_indices("@docImport").filter_map(import).collect()
}

struct Finder<'f> {
    project: &'f Project,
    unit: &'f Unit,
    text: &'f str,
    lines: LineIndex,
    /// How many more values may be visited. Aliases can repeat one without end.
    budget: usize,
    found: Vec<Import>,
}

impl Finder<'_> {
    fn value(&mut self, key: &str, value: &Yaml) {
        let Some(left) = self.budget.checked_sub(1) else { return };
        self.budget = left;
        match value {
            Yaml::Scalar(written, range) => {
                if let Some(offset) = self.text[*range].find(&**written) {
                    self.scalar(key, written, usize::from(range.start()) + offset);
                }
            }
            Yaml::Sequence(items) => items.iter().for_each(|item| self.value(key, item)),
            Yaml::Mapping(_) if key == "executables" => self.executables(value),
            // A `path` within a Git dependency is of the other repository.
            _ => value
                .entries()
                .filter(|(key, _)| *key != "git")
                .for_each(|(key, inner)| self.value(key, inner)),
        }
    }

    /// `command: script` names `bin/script.dart`, and a lone `command:` names `bin/command.dart`.
    fn executables(&mut self, commands: &Yaml) {
        let bin = self.unit.directory().join("bin");
        for (command, script) in commands.entries() {
            let name = script.as_str().unwrap_or(command);
            let target = bin.join(format!("{name}.dart"));
            let range = script.range().or(commands.key_range(command));
            let Some(range) =
                range.filter(|_| !name.contains('/') && self.project.files.has(&target))
            else {
                continue;
            };
            let anchor = read_from(&bin, &self.unit.path);
            let start = usize::from(range.start()) + self.text[range].find(name).unwrap_or(0);
            let mut found = reference(ImportKind::Path, name, start, target, anchor, &self.lines);
            if script.as_str().is_none() {
                // A move must not rename the command, so it gets nothing to rewrite.
                found.range = TextRange::empty(found.range.start());
            }
            self.found.push(found);
        }
    }

    fn scalar(&mut self, key: &str, written: &str, start: usize) {
        let directory = self.unit.directory();
        match key {
            _ if written.starts_with("package:") => {
                self.found.extend(by_uri(
                    &Library::new(self.project, self.unit),
                    ImportKind::Path,
                    written,
                    start,
                    &self.lines,
                ));
            }
            "fileName" | "dartFileName" => self.path(written, start, &directory.join("lib")),
            "path" | "workspace" | "include" | "packages" => self.path(written, start, directory),
            _ if written.contains('/') || written.ends_with(".dart") => {
                self.path(written, start, directory)
            }
            _ => {}
        }
    }

    /// Of a glob, the directory before its first wildcard counts.
    fn path(&mut self, written: &str, start: usize, base: &Path) {
        let written = written.find(['*', '{']).map_or(written, |at| {
            written[..at].rsplit_once('/').map_or("", |(directory, _)| directory)
        });
        let target = paths::absolute(base, Path::new(written));
        if !written.is_empty() && !written.starts_with('/') && self.project.files.has(&target) {
            self.found.push(reference(
                ImportKind::Path,
                written,
                start,
                target,
                read_from(base, &self.unit.path),
                &self.lines,
            ));
        }
    }
}
