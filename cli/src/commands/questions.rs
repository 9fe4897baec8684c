//! `tercet dependents`, `why`, `cycles` and `unused`

use std::collections::HashSet;
use std::io::Write;
use std::path::{Path, PathBuf};

use globset::GlobBuilder;
use serde_json::{Value, json};
use tercet_resolve::{Edge, Graph, Report, Status};
use tercet_syntax::Language;

use super::imports::place;
use crate::args::{CyclesArgs, DependentsArgs, ListFormat, UnusedArgs, WhyArgs};
use crate::console::{Console, counted};
use crate::render::Names;
use crate::render::escape::printable;
use crate::session::{Session, Setup};
use crate::{Outcome, Verdict, file_list, git};

pub(super) fn dependents(setup: &Setup, args: &DependentsArgs, console: &mut Console) -> Outcome {
    let (piped, mut changed): (Vec<_>, Vec<_>) =
        args.files.iter().cloned().partition(|file| file == Path::new("-"));
    if !piped.is_empty() || changed.is_empty() && args.since.is_none() {
        changed.extend(file_list::from_stdin()?);
    }
    let session = setup.open_search(&args.search, console)?;
    if let Some(revision) = &args.since {
        let top = session
            .resolver()
            .repository(".")
            .ok_or("`--since` needs a git repository".to_owned())?;
        changed.extend(git::changed_since(&top, revision)?);
    }
    let graph = session.graph_with_references();
    let mut changed: Vec<_> =
        changed.iter().map(|path| session.resolver().absolute(path)).collect();
    let directories: Vec<_> = changed.iter().filter(|path| path.is_dir()).cloned().collect();
    let within = graph
        .paths()
        .filter(|path| directories.iter().any(|directory| path.starts_with(directory)));
    changed.extend(within.map(Path::to_owned));
    let configured = changed.iter().flat_map(|path| session.resolver().configured_by(&graph, path));
    let configured: Vec<_> = configured.collect();
    // A file that is there and that nothing loads has no dependents; one that is gone may have.
    changed.retain(|path| !path.exists() || graph.contains(path));
    let mut dependents =
        graph.dependents(changed.iter().map(|path| &**path).chain(configured.iter().copied()));
    dependents.extend(configured);
    if args.include_changed {
        let is_source = |path: &&PathBuf| path.is_file() && Language::from_path(path).is_some();
        dependents.extend(changed.iter().filter(is_source).map(|path| &**path));
    }
    dependents.sort();
    dependents.dedup();
    report_hidden_importers(&session, &graph, &changed, &dependents, console)?;
    if dependents.is_empty() && !changed.is_empty() && changed.iter().all(|path| !path.exists()) {
        console.summary(
            "none of these paths is there or is imported; they are read from the working directory",
        )?;
    }
    list(&session, dependents, args.format, console)
}

/// Shows the faults that may hide an import of a changed file, or of one of its `dependents`. Only a file that has
/// such a file's name in it, or that cannot be read, can have one.
fn report_hidden_importers(
    session: &Session,
    graph: &Graph,
    changed: &[PathBuf],
    dependents: &[&Path],
    console: &mut Console,
) -> Outcome {
    let touched = changed.iter().map(|path| &**path).chain(dependents.iter().copied());
    let names: HashSet<_> = touched
        .filter_map(|path| Some(path.file_stem()?.to_str()?.trim_start_matches('_')))
        .collect();
    let may_import = |path: &Path| {
        let is_load = |line: &&str| {
            ["import", "export", "part", "@use", "@forward"].iter().any(|word| line.contains(word))
        };
        let has_name = |line: &str| {
            line.split(|c: char| !c.is_alphanumeric() && !"-_".contains(c))
                .any(|it| names.contains(it.trim_start_matches('_')))
        };
        dependents.binary_search(&path).is_err()
            && session
                .resolver()
                .read(path)
                .ok()
                .is_none_or(|it| it.text().lines().filter(is_load).any(has_name))
    };
    for (path, diagnostics) in graph.diagnostics().filter(|(path, _)| may_import(path)) {
        session.report_aside(
            &Report::new(
                path,
                session.resolver().read(path).unwrap_or_default(),
                diagnostics.to_vec(),
            ),
            console,
        )?;
    }
    session
        .manifests_over(changed)
        .iter()
        .try_for_each(|report| session.report_aside(report, console))
}

fn list(
    session: &Session,
    files: impl IntoIterator<Item: AsRef<Path>>,
    format: ListFormat,
    console: &mut Console,
) -> Outcome {
    for file in files {
        let name = session.names.of(file.as_ref());
        match format {
            ListFormat::Human => writeln!(console.out, "{}", printable(&name))?,
            ListFormat::Json => writeln!(console.out, "{}", json!({"file": name}))?,
        }
    }
    Ok(())
}

fn edge_line(edge: &Edge, names: &Names) -> String {
    printable(&format!("{} -> {}", place(&names.of(edge.from), edge.import), names.of(edge.to)))
        .into_owned()
}

fn edge_record(edge: &Edge, names: &Names) -> Value {
    let Edge { from, import, to, .. } = edge;
    let (line, column) = (import.start.line + 1, import.start.column + 1);
    json!({"file": names.of(from), "line": line, "column": column, "kind": import.kind.name(), "specifier": import.specifier, "to": names.of(to)})
}

pub(super) fn why(setup: &Setup, args: &WhyArgs, console: &mut Console) -> Outcome {
    if let Some(missing) = [&args.from, &args.to].into_iter().find(|path| !path.exists()) {
        return Err(format!("there is no file or directory {}", missing.display()).into());
    }
    if !args.from.is_file() {
        return Err(format!("FROM must be a file, and {} is not", args.from.display()).into());
    }
    let session = setup.open(std::slice::from_ref(&args.from), console)?;
    let graph = session.graph_with_references();
    session.report_gaps(graph.diagnostics(), console)?;
    let Some(chain) =
        graph.shortest_chain(&session.files[0], session.resolver().absolute(&args.to))
    else {
        console.judge(Verdict::ErrorsFound);
        return Ok(console.summary(&format!(
            "no chain of imports leads from {} to {}",
            args.from.display(),
            args.to.display()
        ))?);
    };
    for edge in &chain {
        match args.format {
            ListFormat::Human => writeln!(console.out, "{}", edge_line(edge, &session.names))?,
            ListFormat::Json => writeln!(console.out, "{}", edge_record(edge, &session.names))?,
        }
    }
    Ok(())
}

pub(super) fn cycles(setup: &Setup, args: &CyclesArgs, console: &mut Console) -> Outcome {
    let session = setup.open(&args.inputs.paths, console)?;
    let (graph, names) = (session.graph(console)?, &session.names);
    let mut cycles = graph.cycles();
    cycles.retain(|cycle| !cycle.files.iter().all(|file| session.resolver().is_generated(file)));
    for cycle in &cycles {
        console.judge(Verdict::ErrorsFound);
        let files: Vec<_> = cycle.files.iter().map(|file| names.of(file)).collect();
        if args.format == ListFormat::Json {
            let edges: Vec<_> =
                cycle.shortest_loop.iter().map(|edge| edge_record(edge, names)).collect();
            writeln!(console.out, "{}", json!({"files": files, "loop": edges}))?;
            continue;
        }
        writeln!(
            console.out,
            "a cycle among {}, with this shortest loop:",
            counted(files.len(), "file")
        )?;
        cycle
            .shortest_loop
            .iter()
            .try_for_each(|edge| writeln!(console.out, "  {}", edge_line(edge, names)))?;
        let on_loop: HashSet<_> = cycle.shortest_loop.iter().map(|edge| edge.from).collect();
        for (_, name) in cycle.files.iter().zip(&files).filter(|(file, _)| !on_loop.contains(*file))
        {
            writeln!(console.out, "  also {}", printable(name))?;
        }
    }
    Ok(console.summary(&format!("found {}", counted(cycles.len(), "cycle")))?)
}

pub(super) fn unused(setup: &Setup, args: &UnusedArgs, console: &mut Console) -> Outcome {
    let mut session = setup.start(&args.inputs.paths)?;
    // What uses `lib/src` lies outside it.
    session.walk_importers(&session.with_scopes(&args.inputs.paths), console);
    let asked: HashSet<_> =
        session.named(&args.inputs.paths).map(|path| session.resolver().absolute(path)).collect();
    let is_candidate = |file: &&PathBuf| {
        asked.contains(*file)
            || Language::from_path(file).is_some() && file.ancestors().any(|it| asked.contains(it))
    };
    let candidates: Vec<_> = session.files.iter().filter(is_candidate).cloned().collect();
    let graph = session.graph_with_references();
    let is_asked = |path: &Path| candidates.binary_search_by(|it| it.as_path().cmp(path)).is_ok();
    session.report_gaps(graph.diagnostics().filter(|(path, _)| is_asked(path)), console)?;
    for (file, import) in graph.loose_ends().filter(|(_, import)| import.status == Status::Dynamic)
    {
        let place = place(&session.names.of(file), import);
        console
            .summary(&format!("warning: {place} is computed, so what it loads may be listed"))?;
    }
    let chosen = matching(&session, &args.entry)?;
    if args.members {
        let is_asked = |path: &Path| {
            path.ancestors().any(|it| asked.contains(it))
                && session.files.binary_search_by(|it| it.as_path().cmp(path)).is_ok()
        };
        return super::members::list_unused(&session, &chosen, is_asked, args.format, console);
    }
    let entries = session.resolver().entries(&session.files, chosen);
    let unused = session.resolver().unused(&candidates, &entries);
    list(&session, &unused, args.format, console)?;
    Ok(console.summary(&format!(
        "{} of {} unused",
        unused.len(),
        counted(candidates.len(), "file")
    ))?)
}

/// The files that the globs match, as paths from the working directory. One without a `/` matches a
/// file's name, and one that names a file is taken even outside the paths searched.
fn matching(session: &Session, globs: &[String]) -> Result<Vec<PathBuf>, String> {
    let mut entries = Vec::new();
    for glob in globs {
        if Path::new(glob).is_file() {
            entries.push(session.resolver().absolute(glob));
            continue;
        }
        let pattern = if glob.contains('/') {
            glob.trim_start_matches("./").to_owned()
        } else {
            format!("**/{glob}")
        };
        let pattern = GlobBuilder::new(&pattern)
            .literal_separator(true)
            .build()
            .map_err(|error| error.to_string())?
            .compile_matcher();
        let matched = session
            .files
            .iter()
            .filter(|file| pattern.is_match(&*session.names.of(file)) || pattern.is_match(file));
        let count = entries.len();
        entries.extend(matched.cloned());
        if entries.len() == count {
            return Err(format!("`--entry {glob}` matches none of the files"));
        }
    }
    Ok(entries)
}
