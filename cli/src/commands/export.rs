//! `tercet export`

use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};

use tercet_eval::{Error, Value};

use crate::args::{DiagnosticFormat, ExportArgs};
use crate::console::Console;
use crate::render::{Tally, sarif};
use crate::session::{Session, Setup};
use crate::{Outcome, Verdict};

pub(super) fn run(setup: &Setup, args: &ExportArgs, console: &mut Console) -> Outcome {
    let mut session = setup.start(&args.inputs)?;
    let files = files(&session, &args.inputs)?;
    session.take(session.resolver.walk(&files), console);
    let export = || {
        let value = Value::load(&session.resolver, &files)?;
        match &args.expression[..] {
            [] => Ok(vec![value.to_json()?]),
            expressions => {
                expressions.iter().map(|expression| value.lookup(expression)?.to_json()).collect()
            }
        }
    };
    match export() {
        Ok(texts) => Ok(texts.iter().try_for_each(|text| writeln!(console.out, "{text}"))?),
        Err(error) => report(&session, &error, args.format, console),
    }
}

/// The files that are named, or those of the one package that is.
fn files(session: &Session, inputs: &[PathBuf]) -> Result<Vec<PathBuf>, String> {
    let written = inputs[0].to_string_lossy();
    let qualified = written.rsplit_once(':').filter(|(directory, _)| Path::new(directory).is_dir());
    match (qualified, inputs) {
        (Some((directory, name)), [_]) => package(session, Path::new(directory), Some(name)),
        (_, [directory]) if directory.is_dir() => package(session, directory, None),
        _ if inputs.iter().any(|input| input.is_dir()) => {
            Err("a package cannot be exported together with other inputs".to_owned())
        }
        _ => Ok(session.named(inputs).map(|path| session.resolver.absolute(path)).collect()),
    }
}

fn package(
    session: &Session,
    directory: &Path,
    wanted: Option<&str>,
) -> Result<Vec<PathBuf>, String> {
    let mut packages = session.resolver.cue_packages(directory);
    packages.retain(|name, _| wanted.is_none_or(|wanted| name == wanted));
    let names =
        |packages: &BTreeMap<String, _>| packages.keys().cloned().collect::<Vec<_>>().join(", ");
    match packages.len() {
        0 | 1 => packages
            .into_values()
            .next()
            .ok_or_else(|| format!("there is no such CUE package in {}", directory.display())),
        _ => Err(format!(
            "{0} has the packages {1}; name one, as in `{0}:NAME`",
            directory.display(),
            names(&packages)
        )),
    }
}

fn report(
    session: &Session,
    error: &Error,
    format: DiagnosticFormat,
    console: &mut Console,
) -> Outcome {
    let (renderer, mut rendered) = (session.renderer(format, console.colours_err), Vec::new());
    for failure in error.failures() {
        console.judge(Tally::of(&failure.report).verdict.max(Verdict::ErrorsFound));
        rendered.extend(renderer.render_of_value(&failure.report, Some(&failure.path)));
    }
    if format == DiagnosticFormat::Sarif {
        let results = std::mem::take(&mut rendered);
        sarif::write_log(&mut rendered, &results)?;
    }
    Ok(console.aside(&rendered)?)
}
