//! `tercet check`

use std::io::Write;

use tercet_resolve::Report;

use crate::Outcome;
use crate::args::{CheckArgs, DiagnosticFormat};
use crate::console::{Console, counted};
use crate::render::{Tally, sarif};
use crate::session::Setup;

pub(super) fn run(setup: &Setup, args: &CheckArgs, console: &mut Console) -> Outcome {
    if args.fix && !super::rewrite::fix(setup, args, console)? {
        return Ok(());
    }
    let session = setup.open(&args.inputs.paths, console)?;
    let resolver = &session.resolver;
    let renderer = session.renderer(args.format, console.colours_out);
    // A report is rendered at once, so that no file's text is kept.
    let render = |report: Report| (renderer.render(&report), Tally::of(&report), report.path);
    let mut results = session.each_file(|file| {
        render(if args.syntax_only { resolver.check_syntax(file) } else { resolver.check(file) })
    });
    let is_new = |report: &Report| {
        session.files.binary_search(&report.path).is_err()
            || report
                .diagnostics
                .iter()
                .any(|found| found.code == tercet_resolve::codes::INVALID_MANIFEST)
    };
    results.extend(resolver.manifest_reports().into_iter().filter(is_new).map(render));
    results.retain(|(rendered, ..)| !rendered.is_empty());
    results.sort_by(|a, b| a.2.cmp(&b.2));

    let tally = results.iter().fold(Tally::default(), |sum, result| sum.plus(result.1));
    console.judge(tally.verdict);
    let rendered: Vec<u8> = results.into_iter().flat_map(|(rendered, ..)| rendered).collect();
    match args.format {
        DiagnosticFormat::Sarif => sarif::write_log(&mut console.out, &rendered)?,
        _ => console.out.write_all(&rendered)?,
    }
    let [files, errors, warnings] =
        [(session.files.len(), "file"), (tally.errors, "error"), (tally.warnings, "warning")]
            .map(|(count, noun)| counted(count, noun));
    Ok(console.summary(&format!("checked {files}: {errors}, {warnings}"))?)
}
