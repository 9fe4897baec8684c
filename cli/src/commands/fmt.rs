//! `tercet fmt`

use std::collections::BTreeMap;
use std::io::Write;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use serde_json::json;
use tercet_analysis::formatting::{self, Exemption, Formatted};
use tercet_project::writer::{Rewrite, Writer};
use tercet_resolve::{DiskFileSystem, MemoryFileSystem, Report, Source};
use tercet_syntax::{Diagnostic, Language};

use crate::args::{DiagnosticFormat, FmtArgs};
use crate::console::{Console, counted};
use crate::render::escape::printable;
use crate::render::{Tally, sarif};
use crate::session::{Session, Setup};
use crate::{Outcome, Verdict, interrupts};

/// What became of one file.
enum Fate {
    Unchanged,
    /// With its old and new texts, if they are to be shown.
    Changed(Option<(Source, String)>),
    Exempt(Exemption),
    Refused(Report),
    NotWritten(String),
}

pub(super) fn run(setup: &Setup, args: &FmtArgs, console: &mut Console) -> Outcome {
    let extension = setup.common.lang.unwrap_or(Language::Cue).extension();
    let name = setup.common.stdin_filename.clone().unwrap_or(format!("stdin.{extension}").into());
    let mut session =
        setup.start_on(MemoryFileSystem::over(DiskFileSystem), &args.paths, Some(name))?;
    let is_dry = args.check || args.diff;
    if !is_dry {
        super::recover::unasked(&args.paths, console)?;
    }
    let inputs: Vec<_> = session.named(&args.paths).map(|path| args.input(path.clone())).collect();
    session.take(formatting::files(session.resolver(), &inputs), console);
    if let Some(piped) = session.piped.as_ref().filter(|_| !is_dry) {
        return echo(&session, piped, args, console);
    }
    let fates = match is_dry {
        true => format_all(&session, args, None, &AtomicBool::new(false)),
        false => interrupts::held_back(|is_interrupted| {
            let writer = Writer::new(is_interrupted);
            Ok::<_, String>(format_all(&session, args, Some(&writer), is_interrupted))
        })?,
    };
    report(&session, args, fates, console)
}

fn format_all(
    session: &Session,
    args: &FmtArgs,
    writer: Option<&Writer>,
    is_interrupted: &AtomicBool,
) -> Vec<Fate> {
    let (snapshot, flags) = (session.analysis.snapshot(), args.flags());
    session.each_file(|path| {
        if is_interrupted.load(Ordering::Relaxed) {
            return Fate::Unchanged;
        }
        let (source, text) = match snapshot.format(path, &flags) {
            Ok(Formatted::Text(source, text)) if source.text() == text => return Fate::Unchanged,
            Ok(Formatted::Text(source, text)) => (source, text),
            Ok(Formatted::Exempt(_, exemption)) => return Fate::Exempt(exemption),
            Ok(Formatted::Refused(report)) => return Fate::Refused(report),
            Err(cancelled) => return Fate::NotWritten(cancelled.to_string()),
        };
        let Some(writer) = writer else {
            return Fate::Changed(args.diff.then_some((source, text)));
        };
        let Some((old, new)) = source.encode(source.text()).zip(source.encode(&text)) else {
            let name = session.names.of(path);
            return Fate::NotWritten(format!("{name} cannot be written back in its own encoding"));
        };
        match writer.rewrite(Rewrite { path: path.to_owned(), old, new }) {
            Ok(()) => Fate::Changed(None),
            Err(error) => Fate::NotWritten(error.to_string()),
        }
    })
}

fn report(session: &Session, args: &FmtArgs, fates: Vec<Fate>, console: &mut Console) -> Outcome {
    let (mut changed, mut exempt) = (0, BTreeMap::<_, usize>::new());
    let mut reports = session.resolver().manifest_reports();
    let manifest_count = reports.len();
    for (path, fate) in session.files.iter().zip(fates) {
        match fate {
            Fate::Unchanged => {}
            Fate::Changed(texts) => {
                changed += 1;
                match texts {
                    Some((source, text)) => {
                        super::diff::write_file(session, path, &source, &text, console)?
                    }
                    None if args.check => list(session, path, args.format, console)?,
                    None => {}
                }
            }
            Fate::Exempt(exemption) => *exempt.entry(exemption).or_default() += 1,
            Fate::Refused(report) => reports.push(report),
            Fate::NotWritten(cause) => console.fail_in_lines(&cause),
        }
    }
    let refused = reports.len() - manifest_count;
    show_errors(session, &reports, args.format, console)?;
    let is_dry = args.check || args.diff;
    if is_dry && changed > 0 {
        console.judge(Verdict::ErrorsFound);
    }
    if session.files.is_empty() {
        console.summary(
            "warning: there is no file to format, or `.gitignore` or `exclude` covers them all",
        )?;
    }
    for (exemption, count) in exempt {
        console.summary(&format!(
            "left {} alone: {}",
            counted(count, "file"),
            reason(exemption)
        ))?;
    }
    let verb = if is_dry { "would change" } else { "changed" };
    let all = counted(session.files.len(), "file");
    let refused =
        if refused == 0 { String::new() } else { format!("; {refused} could not be formatted") };
    Ok(console.summary(&format!("{verb} {changed} of {all}{refused}"))?)
}

fn reason(exemption: Exemption) -> &'static str {
    match exemption {
        Exemption::Ignored => "`.prettierignore` or tercet.toml says so",
        Exemption::Template => "a template is no stylesheet until it is filled in",
        Exemption::OldDart => {
            "Dart before 3.7 has another style; `--dart-version 3.7` gives it today's"
        }
        Exemption::OtherLanguage => {
            "the name is of no language that Tercet formats; `--lang` gives one"
        }
        Exemption::BrokenSettings => "the settings cannot be read",
    }
}

/// Names a file that would change.
fn list(
    session: &Session,
    path: &Path,
    format: DiagnosticFormat,
    console: &mut Console,
) -> Outcome {
    let name = session.names.of(path);
    match format {
        DiagnosticFormat::Json => writeln!(console.out, "{}", json!({"file": name}))?,
        DiagnosticFormat::Github => {
            let error = Diagnostic::error(
                tercet_analysis::codes::UNFORMATTED,
                Default::default(),
                "this file is not formatted",
            );
            let report = Report::new(path, Source::default(), vec![error]);
            console.out.write_all(&session.renderer(format, false).render(&report))?;
        }
        _ => writeln!(console.out, "{}", printable(&name))?,
    }
    Ok(())
}

/// Standard output holds the results, so the errors go to standard error.
fn show_errors(
    session: &Session,
    reports: &[Report],
    format: DiagnosticFormat,
    console: &mut Console,
) -> Outcome {
    let renderer = session.renderer(format, console.colours_err);
    reports.iter().for_each(|report| console.judge(Tally::of(report).verdict));
    let mut rendered: Vec<u8> = reports.iter().flat_map(|report| renderer.render(report)).collect();
    if format == DiagnosticFormat::Sarif {
        let results = std::mem::take(&mut rendered);
        sarif::write_log(&mut rendered, &results)?;
    }
    Ok(console.aside(&rendered)?)
}

/// Writes the formatted text of standard input to standard output. A text that is exempt is passed through.
fn echo(session: &Session, piped: &Path, args: &FmtArgs, console: &mut Console) -> Outcome {
    if session.files.len() > 1 {
        return Err("`-` cannot be formatted together with other paths".to_owned().into());
    }
    let formatted = session.analysis.snapshot().format(piped, &args.flags())?;
    let mut reports = session.resolver().manifest_reports();
    let bytes = match formatted {
        Formatted::Text(source, text) => source.encode(&text),
        Formatted::Exempt(source, exemption) => {
            console.summary(&format!("left the input alone: {}", reason(exemption)))?;
            source.encode(source.text())
        }
        Formatted::Refused(report) => {
            reports.push(report);
            Some(Vec::new())
        }
    };
    show_errors(session, &reports, args.format, console)?;
    let bytes = bytes.ok_or("the input cannot be written back in its own encoding".to_owned())?;
    Ok(console.out.write_all(&bytes)?)
}
