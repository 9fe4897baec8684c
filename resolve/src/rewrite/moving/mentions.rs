//! Searches all text for paths that may name what moves, and that no import or reference accounts for.

use std::io;
use std::ops::Range;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use tercet_syntax::{ColumnUnit, LineIndex, TextSize};

use super::moved::Move;
use super::scope::Scope;
use crate::fs::FileType;
use crate::model::naming::{bare, certain_names, may_name};
use crate::model::{Import, Source, Status, paths};
use crate::project::roots;

const PROSE_EXTENSIONS: [&str; 8] = ["md", "mdx", "markdown", "txt", "rst", "adoc", "log", "lock"];

/// Larger files are read one at a time, to bound the memory.
const LARGEST_READ_IN_PARALLEL: u64 = 16 << 20;

pub(super) struct Mention {
    /// With its file and line.
    pub(super) remark: String,
    /// Whether it is in prose or a comment, and so breaks nothing.
    pub(super) is_harmless: bool,
}

/// The mentions in all `files` of anything that was asked to move.
pub(super) fn search(scope: &Scope, files: &[&PathBuf]) -> Vec<Mention> {
    let searches: Vec<_> = scope.moved.asked().iter().map(|it| Search::new(scope, it)).collect();
    let in_file = |file: &Path, limit: u64| {
        let bytes = scope.before.project.files.system().read(file, limit)?;
        // A binary file has no paths in it.
        let source = Source::decode(bytes).unwrap_or_default();
        let found = searches.iter().flat_map(|it| it.in_file(file, source.text()));
        Ok::<Vec<_>, io::Error>(found.collect())
    };
    let results: Vec<_> =
        files.par_iter().map(|it| in_file(it, LARGEST_READ_IN_PARALLEL)).collect();
    let finish = |(file, result): (&&PathBuf, io::Result<_>)| {
        let result = result.or_else(|error| match error.kind() {
            io::ErrorKind::FileTooLarge => in_file(file, u32::MAX.into()),
            _ => Err(error),
        });
        result.unwrap_or_else(|error| {
            let remark = format!("{} could not be searched: {error}", scope.shown(file));
            let is_there = scope.before.project.files.is_file(file);
            is_there.then_some(Mention { remark, is_harmless: true }).into_iter().collect()
        })
    };
    files.iter().zip(results).flat_map(finish).collect()
}

/// The search for one file or directory.
struct Search<'s> {
    scope: &'s Scope<'s>,
    old: &'s Path,
    is_directory: bool,
    /// What every mention has in it.
    needle: &'s str,
    /// The names that it has wherever it is imported from, such as a `package:` URI.
    canonical: Vec<String>,
    /// Whether no other file has its name.
    is_unique: bool,
}

impl<'s> Search<'s> {
    fn new(scope: &'s Scope, asked: &'s Move) -> Self {
        let (engine, old) = (scope.before, &*asked.old);
        let is_directory = asked.file_type == Some(FileType::Directory);
        let name = old.file_name().and_then(|name| name.to_str()).unwrap_or_default();
        let canonical = |path: &Path| {
            let unit = engine.entry(path);
            engine.rules(&unit).canonical_name(&engine.project, &unit)
        };
        let stays_in_package =
            |path: &Path| Some(canonical(path)?.trim_end_matches("/_.dart").to_owned());
        let names = if is_directory {
            vec![old.join("_.dart"), old.join("_.cue")]
        } else {
            vec![old.to_owned()]
        };
        let canonical = names
            .iter()
            .filter_map(|path| stays_in_package(path))
            .filter(|it| it.contains('/'))
            .collect();
        let is_unique = !is_directory
            && scope.own.iter().filter(|it| it.file_name() == old.file_name()).count() == 1;
        Search {
            scope,
            old,
            is_directory,
            needle: if is_directory { name } else { bare(name) },
            canonical,
            is_unique,
        }
    }

    fn in_file(&self, file: &Path, text: &str) -> Vec<Mention> {
        let (engine, unit) = (self.scope.before, self.scope.before.entry(file));
        let scanned = engine.is_source(file).then(|| engine.scan(&unit, None));
        let imports = || scanned.iter().flat_map(|it| &it.imports);
        let is_doubtful = |it: &&Import| {
            it.named_file().is_none() && (it.status == Status::Error || it.warning.is_some())
        };
        let mut mentions: Vec<_> = imports()
            .filter(is_doubtful)
            .filter(|it| self.scope.concerns(unit.language) && self.may_be_meant_by(it))
            .map(|import| Mention {
                remark: self.scope.remark(
                    file,
                    import,
                    "does not resolve, and may name what moves",
                ),
                is_harmless: false,
            })
            .collect();
        if self.needle.is_empty() || !text.contains(self.needle) {
            return mentions;
        }
        let references = engine.references(&unit);
        let is_settled = |it: &&Import| {
            it.named_file().is_some() || it.status == Status::Builtin || is_doubtful(it)
        };
        let mut settled: Vec<Range<usize>> = imports()
            .chain(references.iter())
            .filter(is_settled)
            .map(|it| it.range.into())
            .collect();
        settled.sort_by_key(|range| range.start);
        let is_settled = |at: usize| {
            settled[..settled.partition_point(|it| it.start <= at)]
                .last()
                .is_some_and(|it| at < it.end)
        };
        let comments = std::cell::LazyCell::new(|| {
            scanned
                .as_ref()
                .map(|_| engine.rules(&unit).comments(&engine.project, &unit, text))
                .unwrap_or_default()
        });
        let (lines, mut searched_to) = (LineIndex::new(text), 0);
        let (mut verdicts, mut reported) = (FxHashMap::default(), FxHashSet::default());
        for (at, _) in text.match_indices(self.needle).filter(|&(at, _)| !is_settled(at)) {
            let word = word_around(text, at);
            let is_subpath_key =
                file.ends_with("package.json") && text[word.end..].starts_with("\":");
            if at < searched_to
                || is_subpath_key
                || !*(verdicts.entry(&text[word.clone()]))
                    .or_insert_with_key(|word| self.may_be_named_by(word, file))
            {
                continue;
            }
            searched_to = word.end;
            let (offset, is_stylesheet_or_dart) =
                (TextSize::new(at as u32), engine.languages.stated(file).is_some());
            let next_comment = comments.get(comments.partition_point(|it| it.end() <= offset));
            let is_harmless = next_comment.is_some_and(|it| it.contains(offset))
                || !is_stylesheet_or_dart && (is_prose(file) || is_in_comment(text, word.start));
            let line = lines.line_column(offset, ColumnUnit::Utf8).line + 1;
            if !reported.insert((line, &text[word.clone()], is_harmless)) {
                continue;
            }
            let verb = if is_harmless {
                "mentions what moves, and is left as it is"
            } else {
                "may name what moves"
            };
            mentions.push(Mention {
                remark: format!("{}:{line}: `{}` {verb}", self.scope.shown(file), &text[word]),
                is_harmless,
            });
        }
        mentions
    }

    fn may_be_meant_by(&self, import: &Import) -> bool {
        let mut moving = self
            .scope
            .own
            .range(self.old.to_owned()..)
            .take_while(|path| path.starts_with(self.old));
        moving.any(|path| may_name(&import.specifier, path))
    }

    /// Whether `word`, in `file`, may be a path to or through what moves.
    fn may_be_named_by(&self, word: &str, file: &Path) -> bool {
        let is_canonical = |name: &String| {
            word.strip_prefix(name)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with(['/', ':', '@']))
        };
        if self.canonical.iter().any(is_canonical) {
            return true;
        }
        let segments: Vec<_> = word.split('/').collect();
        let mut own =
            (0..segments.len()).filter(|&index| self.is_own_name(segments[index], segments.len()));
        !word.starts_with("package:")
            && own.any(|index| {
                let (written, rest) =
                    (segments[..=index].join("/"), segments[index + 1..].join("/"));
                let is_through = |old: &Path| {
                    rest.is_empty()
                        || rest.contains(['*', '$', '{'])
                        || self.has_near(&old.join(&rest))
                };
                is_through(self.old) && self.leads_to_old(&written, file)
            })
    }

    /// A stylesheet is also known by the name of its CSS, and in a path of several `segments` with no extension.
    fn is_own_name(&self, segment: &str, segments: usize) -> bool {
        let name = self.old.file_name().unwrap_or_default();
        if self.is_directory {
            return segment == name && segments > 1;
        }
        let is_sass = self.old.extension().is_some_and(|it| it == "scss" || it == "sass");
        segment == name
            || is_sass
                && (segment.strip_suffix(".css") == Some(self.needle)
                    || segments > 1 && segment.trim_start_matches('_') == self.needle)
    }

    /// Whether anything is at `path`, under any extension.
    fn has_near(&self, path: &Path) -> bool {
        let (files, name) = (
            &self.scope.before.project.files,
            path.file_name().unwrap_or_default().to_string_lossy(),
        );
        files.has(path)
            || files.listing(paths::directory(path)).names().any(|other| bare(other) == bare(&name))
    }

    /// It does if it leads there from a directory above `file`, and not to something else from a nearer one.
    /// If it leads nowhere, it is enough that it ends the right way.
    fn leads_to_old(&self, written: &str, file: &Path) -> bool {
        let (project, names) = (&self.scope.before.project, certain_names(written));
        let relative = if written.starts_with('.') { written.to_owned() } else { names.join("/") };
        for base in roots::project_ancestors(project, paths::directory(file)) {
            let place = paths::absolute(base, Path::new(&relative));
            if paths::directory(&place) == paths::directory(self.old) {
                // What lies within a directory that moves keeps its way to the rest of it.
                return !(self.is_directory
                    && base.starts_with(self.old)
                    && !written.starts_with(".."));
            } else if project.files.has(&place) {
                return false;
            }
        }
        let directories: PathBuf = names.iter().take(names.len().saturating_sub(1)).collect();
        let is_web = written.contains("://") && names.len() < 3;
        !is_web
            && (names.len() > 1 || self.is_unique && self.old.ends_with(&relative))
            && paths::directory(self.old).ends_with(directories)
            || names.len() > 2
                && (1..names.len() - 1).any(|skipped| self.is_from_top(&names[skipped..]))
    }

    /// Whether `names` are the whole way from the repository's top, as at the end of a URL.
    fn is_from_top(&self, names: &[&str]) -> bool {
        let top = roots::repository(&self.scope.before.project, self.old);
        top.is_some_and(|top| top.join(names.join("/")) == self.old)
    }
}

/// The run of characters that a path can have, around the offset `at`.
fn word_around(text: &str, at: usize) -> Range<usize> {
    const LONGEST: usize = 400;
    let is_part = |byte: &&u8| {
        !byte.is_ascii() || byte.is_ascii_alphanumeric() || b"_-./@~${}*:+".contains(byte)
    };
    let start = at - text.as_bytes()[..at].iter().rev().take(LONGEST).take_while(is_part).count();
    let end = at + text.as_bytes()[at..].iter().take(LONGEST).take_while(is_part).count();
    // A line number or a full stop may follow it.
    let word = text.get(start..end).unwrap_or_default();
    let length = word
        .get(at - start..)
        .and_then(|it| it.find(':'))
        .map_or(word.len(), |colon| at - start + colon);
    let length = word[..length].trim_end_matches(['.', '}']).len();
    if length == 0 { at..at } else { start..start + length }
}

fn is_prose(file: &Path) -> bool {
    let name = file.file_name().unwrap_or_default().to_string_lossy();
    let is_notice = ["README", "CHANGELOG", "LICENSE", "NOTICE", "AUTHORS", "CODEOWNERS"]
        .iter()
        .any(|it| name.starts_with(it));
    is_notice
        || name != "CMakeLists.txt"
            && file
                .extension()
                .is_some_and(|own| PROSE_EXTENSIONS.iter().any(|known| own == *known))
}

/// Whether the offset `at` seems to be in a comment, or in a link, in a language that is not parsed.
fn is_in_comment(text: &str, at: usize) -> bool {
    // A longer line is minified code, which has no comments.
    const LONGEST: usize = 1000;
    let mut near = text[..at].char_indices().rev().take(LONGEST);
    let line_start = near.find(|(_, it)| matches!(it, '\n' | '\r')).map(|(end, _)| end + 1);
    let before = &text[line_start.unwrap_or(if at < LONGEST { 0 } else { at })..at];
    ["//", "#", "* ", "/*", "<!--", "-- "].iter().any(|mark| before.trim_start().starts_with(mark))
        || [" // ", " # ", "<!--"].iter().any(|mark| before.contains(mark))
        || text[at..].starts_with("http")
}
