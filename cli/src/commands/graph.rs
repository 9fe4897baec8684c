//! `tercet graph`

use std::io::Write;
use std::path::Path;

use crate::args::{Granularity, GraphArgs, GraphFormat};
use crate::console::Console;
use crate::render::graph as render;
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
    let name = |path: &Path| session.names.of(path).into_owned();
    let nodes = || match args.by {
        Granularity::File => graph.grouped(name),
        Granularity::Directory => graph.grouped(|path| name(path.parent().unwrap_or(path))),
        Granularity::Package => session.resolver.package_graph(&graph, name),
    };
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

/// One rule for `target`, or else one for each file that was asked about.
fn depfile(out: &mut impl Write, session: &Session, target: Option<&str>) -> Outcome {
    let packages = session.each_file(|file| session.resolver.package_files(file));
    let graph = session.resolver.graph(packages.iter().flatten());
    let name = |path| session.names.of(path);
    if let Some(target) = target {
        let loaded = graph.reached_from(packages.iter().flatten()).into_iter();
        return Ok(writeln!(out, "{}", render::make_rule(target, loaded.map(name))?)?);
    }
    for (file, package) in session.files.iter().zip(&packages) {
        let loaded = graph.reached_from(package).into_iter().filter(|&path| path != file);
        writeln!(out, "{}", render::make_rule(&name(file), loaded.map(name))?)?;
    }
    Ok(())
}
