//! All that writes: `tercet shorten`, `expand`, `mv` and `check --fix`.

use std::io::Write;
use std::path::{Path, PathBuf};

use tercet_analysis::formatting;
use tercet_resolve::{Plan, Report, Resolver};

use crate::args::{CheckArgs, DryRun, MoveArgs, RewriteArgs};
use crate::console::{Console, counted};
use crate::render::escape::printable;
use crate::session::{Session, Setup};
use crate::{Failure, Outcome, Verdict, interrupts};

pub(super) fn shorten(setup: &Setup, args: &RewriteArgs, console: &mut Console) -> Outcome {
    respell(setup, args, console, |resolver, files| resolver.plan_shorten(files))
}

pub(super) fn expand(setup: &Setup, args: &RewriteArgs, console: &mut Console) -> Outcome {
    respell(setup, args, console, |resolver, files| resolver.plan_expand(files))
}

fn respell(
    setup: &Setup,
    args: &RewriteArgs,
    console: &mut Console,
    plan: impl FnOnce(&Resolver, &[PathBuf]) -> Plan,
) -> Outcome {
    recover(&args.paths, args.dry_run, console)?;
    let session = setup.open(&args.paths, console)?;
    let plan = plan(session.resolver(), &session.files);
    report_skipped(&session, &plan, console)?;
    carry_out(&session, plan, args.dry_run, "import", console)
}

/// Says whether the files are now to be checked, as they are once they have been written.
pub(super) fn fix(setup: &Setup, args: &CheckArgs, console: &mut Console) -> Result<bool, Failure> {
    recover(&args.inputs.paths, args.dry_run, console)?;
    let session = setup.open(&args.inputs.paths, console)?;
    let (plan, noun) = match args.lint {
        true => (session.analysis.snapshot().plan_lint_fixes(&session.files)?, "finding"),
        false => (session.analysis.snapshot().plan_fixes(&session.files)?, "error"),
    };
    let is_written = !args.dry_run.diff && !args.dry_run.check && session.piped.is_none();
    if !is_written || has_broken_manifest(&session, &plan) {
        report_skipped(&session, &plan, console)?;
    }
    carry_out(&session, plan, args.dry_run, noun, console)?;
    Ok(is_written)
}

pub(super) fn move_path(setup: &Setup, args: &MoveArgs, console: &mut Console) -> Outcome {
    recover(&[&[".".into(), args.new.clone()], &*args.old].concat(), args.dry_run, console)?;
    let mut session = setup.start(&[])?;
    let scope_of =
        |old: &PathBuf| session.resolver().scope(session.resolver().absolute(old.join("..")));
    let starts: Vec<_> =
        [".".into()].into_iter().chain(args.old.iter().filter_map(scope_of)).collect();
    session.take(session.resolver().walk_all(session.searched(&args.search, &starts)), console);
    let has_slash = args.new.as_os_str().as_encoded_bytes().ends_with(b"/");
    // As for `mv`, `mv a b/` renames a lone directory `a` if there is no `b`.
    let is_into = args.new.is_dir() || has_slash && !matches!(&*args.old, [only] if only.is_dir());
    if args.old.len() > 1 && !is_into {
        let name = args.new.display();
        return Err(format!("{name} is not a directory; to make it, write {name}/").into());
    }
    let moves = args.old.iter().map(|old| match session.resolver().absolute(old).file_name() {
        Some(name) if is_into => (old, args.new.join(name)),
        _ => (old, args.new.clone()),
    });
    let mut plan = session
        .resolver()
        .plan_moves(moves, &session.files)
        .map_err(|error| Failure::Lines(error.to_string()))?;
    tercet_lint::keep_directives_sorted(session.resolver(), &mut plan);
    if !plan.doubts().is_empty() && !args.force {
        let advice = "mend these first, or go on with `--force`";
        let doubts: Vec<_> = plan.doubts().iter().map(|doubt| printable(doubt)).collect();
        return Err(Failure::Lines(format!(
            "the move is refused, and nothing was changed:\n  {}\n{advice}",
            doubts.join("\n  ")
        )));
    }
    report_skipped(&session, &plan, console)?;
    carry_out(&session, plan, args.dry_run, "import", console)
}

fn report_skipped(session: &Session, plan: &Plan, console: &mut Console) -> Outcome {
    for report in plan.skipped() {
        session.report_aside(report, console)?;
        console.summary(&format!("left {} as it is", session.names.of(&report.path)))?;
    }
    for warning in plan.doubts().iter().chain(plan.warnings()) {
        console.summary(&format!("warning: {warning}"))?;
    }
    manifests(session, plan).iter().try_for_each(|report| session.report_aside(report, console))
}

fn recover(paths: &[PathBuf], dry_run: DryRun, console: &mut Console) -> Outcome {
    if dry_run.diff || dry_run.check { Ok(()) } else { super::recover::unasked(paths, console) }
}

/// The faults of the manifests that the plan rests on. A move searches far more files than it concerns.
fn manifests(session: &Session, plan: &Plan) -> Vec<Report> {
    if plan.moved().is_none() {
        return session.resolver().manifest_reports();
    }
    let changed = plan.changes().iter().map(|change| change.path.clone());
    let ends = plan.moves().flat_map(|(old, new)| [old.to_owned(), new.to_owned()]);
    session.manifests_over(&changed.chain(ends).collect::<Vec<_>>())
}

fn has_broken_manifest(session: &Session, plan: &Plan) -> bool {
    manifests(session, plan).iter().any(Report::has_errors)
}

/// Writes the plan, or shows it. `noun` is what each of its edits rewrites.
fn carry_out(
    session: &Session,
    mut plan: Plan,
    dry_run: DryRun,
    noun: &str,
    console: &mut Console,
) -> Outcome {
    // A plan made with wrong options, or from a part of the files, is not to be trusted.
    if has_broken_manifest(session, &plan)
        || plan.moved().is_some() && console.verdict() == Verdict::CouldNotRun
    {
        return Err(Failure::Message(
            "the project could not be read whole, so nothing was changed".into(),
        ));
    }
    formatting::keep_formatted(session.resolver(), &mut plan);
    let plan = &plan;
    if dry_run.diff {
        super::diff::write(session, plan, console)?;
    }
    if dry_run.check && !plan.is_empty() {
        console.judge(Verdict::ErrorsFound);
    }
    let is_dry = dry_run.diff || dry_run.check;
    match &session.piped {
        _ if is_dry => {}
        Some(piped) => return echo(session, plan, piped, console),
        None => interrupts::held_back(|flag| plan.apply_unless(flag))?,
    }
    let moved = plan.moved().map(|(old, new)| {
        let verb = if is_dry { "would move" } else { "moved" };
        let (old, new) = (session.names.of(old), session.names.of(new));
        match plan.moves().count() - 1 {
            0 => format!("{verb} {old} to {new}, and "),
            more => format!("{verb} {old} to {new} with {more} more, and "),
        }
    });
    let verb = match (noun, is_dry) {
        ("error" | "finding", true) => "would fix",
        ("error" | "finding", false) => "fixed",
        (_, true) => "would rewrite",
        (_, false) => "rewrote",
    };
    let edits = counted(plan.changes().iter().map(|change| change.count).sum(), noun);
    Ok(console.summary(&format!(
        "{}{verb} {edits} in {}",
        moved.unwrap_or_default(),
        counted(plan.changes().len(), "file")
    ))?)
}

/// Writes the new text of standard input to standard output.
fn echo(session: &Session, plan: &Plan, piped: &Path, console: &mut Console) -> Outcome {
    if session.files.len() > 1 {
        return Err(Failure::Message("`-` cannot be rewritten together with other paths".into()));
    }
    let source = session.resolver().read(piped).map_err(|problem| problem.message)?;
    let text = plan.changes().first().map_or(source.text(), |change| &change.text);
    let bytes = source
        .encode(text)
        .ok_or("the input's encoding lacks a character of its new text".to_owned())?;
    Ok(console.out.write_all(&bytes)?)
}
