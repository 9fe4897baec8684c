//! `tercet graph`

use std::io::Write;
use std::path::Path;

use tercet_resolve::Graph;

use crate::args::{Granularity, GraphArgs, GraphFormat};
use crate::console::Console;
use crate::render::depfile::rule;
use crate::render::graph::{self as render, Nodes};
use crate::session::{Session, Setup};
use crate::{Failure, Outcome};

pub(super) fn run(setup: &Setup, args: &GraphArgs, console: &mut Console) -> Outcome {
    let is_depfile = args.format == GraphFormat::Make;
    if is_depfile && args.by != Granularity::File {
        return Err(Failure::Message(
            "a depfile lists files, so `--format make` takes no `--by`".into(),
        ));
    }
    if !is_depfile && args.target.is_some() {
        return Err(Failure::Message("`--target` is only for `--format make`".into()));
    }
    let session = setup.open(&args.inputs.paths, console)?;
    let graph = session.graph(console)?;
    if args.format == GraphFormat::Mermaid {
        const MOST_EDGES: usize = 500;
        if nodes_of(&session, &graph, args.by).edges().nth(MOST_EDGES).is_some() {
            console.summary(&format!("warning: Mermaid draws at most {MOST_EDGES} edges by default; try `--by directory`, or `--format dot`"))?;
        }
    }
    let nodes = || nodes_of(&session, &graph, args.by);
    let out = &mut console.out;
    match args.format {
        GraphFormat::Tree => render::tree(out, &nodes())?,
        GraphFormat::Dot => render::dot(out, &nodes())?,
        GraphFormat::Mermaid => render::mermaid(out, &nodes())?,
        GraphFormat::Json => render::json(out, &nodes())?,
        GraphFormat::Make => depfile(out, &session, args.target.as_deref())?,
    }
    Ok(())
}

fn nodes_of<'g>(session: &Session, graph: &'g Graph, granularity: Granularity) -> Nodes<'g> {
    let name = |path: &Path| session.names.of(path).into_owned();
    match granularity {
        Granularity::File => Nodes::of_files(graph, name),
        Granularity::Directory => {
            Nodes::of_groups(graph.grouped(|path| name(path.parent().unwrap_or(path))))
        }
        Granularity::Package => Nodes::of_groups(session.resolver().package_graph(graph, name)),
    }
}

/// One rule for `target`, or else one for each file that was asked about. The files of a large package
/// share a rule, since each would list all the others. Every other file gets an empty rule, so that make goes on
/// once it has been deleted.
fn depfile(out: &mut impl Write, session: &Session, target: Option<&str>) -> Outcome {
    const MOST_WITH_OWN_RULES: usize = 16;
    let groups = session.resolver().group_by_package(&session.files);
    let packages: Vec<_> =
        groups.iter().map(|group| session.resolver().package_files(&group[0])).collect();
    let all = || session.files.iter().chain(packages.iter().flatten());
    let graph = session.resolver().graph_with_references(all());
    let name = |path| session.names.of(path);
    let has_rule = |path: &Path| {
        target.is_none() && session.files.binary_search_by(|it| it.as_path().cmp(path)).is_ok()
    };
    let empty_rules = graph
        .paths()
        .filter(|path| !has_rule(path))
        .map(|path| Ok(rule([name(path)], std::iter::empty::<&str>())? + "\n"));
    let empty_rules = empty_rules.collect::<Result<String, String>>()?;
    if let Some(target) = target {
        return Ok(write!(out, "{}\n{empty_rules}", rule([target], graph.paths().map(name))?)?);
    }
    for (group, package) in groups.iter().zip(&packages) {
        let loaded = graph.reached_from(package);
        for targets in group.chunks(if group.len() > MOST_WITH_OWN_RULES { group.len() } else { 1 })
        {
            let others = loaded.iter().copied().filter(|&path| targets != [path]);
            writeln!(out, "{}", rule(targets.iter().map(|it| name(it)), others.map(name))?)?;
        }
    }
    Ok(out.write_all(empty_rules.as_bytes())?)
}
