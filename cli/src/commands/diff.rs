//! A change as a patch, for `--diff`.

use std::io::Write;
use std::path::{Path, PathBuf};

use similar::TextDiff;
use tercet_resolve::{Plan, Source, relative_path};

use crate::console::Console;
use crate::render::escape::is_active;
use crate::session::Session;
use crate::{Outcome, git};

/// A unified diff for `git apply`, which reads paths from the repository's root. A move is shown as
/// Git's rename.
pub(super) fn write(session: &Session, plan: &Plan, console: &mut Console) -> Outcome {
    let destination = |path: &Path| {
        plan.moves().find_map(|(old, new)| {
            Some(session.resolver().absolute(new.join(path.strip_prefix(old).ok()?)))
        })
    };
    let is_unchanged =
        |path: &&PathBuf| plan.changes().binary_search_by(|change| change.path.cmp(path)).is_err();
    let moved = plan.moves().flat_map(|(old, _)| files_at(old)).collect::<Vec<_>>();
    let changes = plan.changes().iter().map(|change| (&change.path, Some(change)));
    for (path, change) in moved.iter().filter(is_unchanged).map(|path| (path, None)).chain(changes)
    {
        let texts = change.map(|change| (&change.source, &*change.text));
        write_entry(session, path, destination, texts, console)?;
    }
    Ok(())
}

/// The diff of one file that stays where it is.
pub(super) fn write_file(
    session: &Session,
    path: &Path,
    old: &Source,
    new: &str,
    console: &mut Console,
) -> Outcome {
    write_entry(session, path, |_| None, Some((old, new)), console)
}

fn write_entry(
    session: &Session,
    path: &Path,
    destination: impl Fn(&Path) -> Option<PathBuf>,
    texts: Option<(&Source, &str)>,
    console: &mut Console,
) -> Outcome {
    let repository = session.resolver().repository(".");
    let name = |prefix: &str, path: &Path| {
        let within = repository.as_ref().and_then(|root| path.strip_prefix(root).ok());
        let relative = within
            .map_or_else(|| relative_path(&session.resolver().absolute("."), path), Path::to_owned);
        let names: Vec<_> = relative.iter().map(|name| name.as_encoded_bytes()).collect();
        git::quoted(&[prefix.as_bytes(), &names.join(&b'/')].concat())
    };
    // It is a link's target that changes.
    let real = path.canonicalize().ok().filter(|_| texts.is_some() && path.is_symlink());
    let path = real.as_deref().unwrap_or(path);
    let new = &destination(path).unwrap_or_else(|| path.to_owned());
    writeln!(console.out, "diff --git {} {}", name("a/", path), name("b/", new))?;
    if new != path {
        writeln!(console.out, "rename from {}\nrename to {}", name("", path), name("", new))?;
    }
    let Some((source, text)) = texts else { return Ok(()) };
    // A tab ends a name that has spaces.
    let [a, b] = [name("a/", path), name("b/", new)]
        .map(|name| if name.contains(' ') { name + "\t" } else { name });
    writeln!(console.out, "--- {a}\n+++ {b}")?;
    write_hunks(source, text, console)
}

fn files_at(path: &Path) -> Vec<PathBuf> {
    let entries = ignore::WalkBuilder::new(path)
        .standard_filters(false)
        .sort_by_file_path(Ord::cmp)
        .build()
        .flatten();
    entries
        .filter(|entry| entry.file_type().is_some_and(|kind| !kind.is_dir()))
        .map(ignore::DirEntry::into_path)
        .collect()
}

/// On a terminal the lines are coloured and escaped. Elsewhere they are exact, so that they apply.
fn write_hunks(source: &Source, text: &str, console: &mut Console) -> Outcome {
    let hunks = hunks(source.text(), text);
    if !console.is_terminal && !console.colours_out {
        // No patch can hold UTF-16, so that is shown as UTF-8.
        let bytes = source.encode(&hunks).filter(|bytes| bytes.starts_with(b"@@"));
        return Ok(console.out.write_all(bytes.as_deref().unwrap_or(hunks.as_bytes()))?);
    }
    for line in hunks.lines() {
        let shown: String = line
            .chars()
            .map(|c| {
                if is_active(c) && c != '\t' { c.escape_default().collect() } else { c.to_string() }
            })
            .collect();
        match line.bytes().next().filter(|_| console.colours_out) {
            Some(b'+') => writeln!(console.out, "\x1b[32m{shown}\x1b[0m")?,
            Some(b'-') => writeln!(console.out, "\x1b[31m{shown}\x1b[0m")?,
            _ => writeln!(console.out, "{shown}")?,
        }
    }
    Ok(())
}

/// To a patch, only a line feed ends a line.
fn hunks(old: &str, new: &str) -> String {
    let [old, new] = [old, new].map(|text| text.split_inclusive('\n').collect::<Vec<_>>());
    let diff = TextDiff::from_slices(&old, &new);
    let mut text = String::new();
    for hunk in diff.unified_diff().iter_hunks() {
        text += &format!("{}\n", hunk.header());
        for line in hunk.iter_changes() {
            let end =
                if line.value().ends_with('\n') { "" } else { "\n\\ No newline at end of file\n" };
            text += &format!("{}{}{end}", line.tag(), line.value());
        }
    }
    text
}
