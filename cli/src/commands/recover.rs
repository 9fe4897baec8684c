//! `tercet recover`, and the recovery that every writing command tries first.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicBool;

use tercet_project::writer::{Action, Direction, Unfinished, Writer};

use crate::args::RecoverArgs;
use crate::console::{Console, counted};
use crate::render::{Names, recovery};
use crate::{Failure, Outcome, Verdict, interrupts};

/// Undoes what a killed command left in and around `paths`, if that is safe, and fails if it is not.
pub(super) fn unasked(paths: &[PathBuf], console: &mut Console) -> Outcome {
    let paths: Vec<_> = paths.iter().filter(|path| *path != Path::new("-")).collect();
    let recover = |flag: &AtomicBool| Writer::new(flag).recover_unasked(&paths);
    // Signals are caught as late as can be, since that also ends their being ignored, as under `nohup`.
    let never = AtomicBool::new(false);
    let lines = match Writer::new(&never).projects_with_journals() {
        Ok(projects) if projects.is_empty() => {
            recover(&never).map_err(|error| Failure::Lines(error.to_string()))?
        }
        _ => interrupts::held_back(recover)?,
    };
    Ok(lines.iter().try_for_each(|line| console.summary(&format!("warning: {line}")))?)
}

/// Deals with one change at a time, so that no flag acts on a change that its user has not seen.
pub(super) fn run(args: &RecoverArgs, console: &mut Console) -> Outcome {
    let here = std::env::current_dir();
    let names = Names::new(here.map_err(|error| format!("cannot find this directory: {error}"))?);
    let never = AtomicBool::new(false);
    let writer = Writer::new(&never);
    let all = writer.unfinished(&args.path).map_err(|error| error.to_string())?;
    let others = all.len().saturating_sub(1);
    let Some(change) = all.into_iter().next() else {
        return report_none(&writer, &args.path, &names, console);
    };
    if args.finish || args.undo {
        let direction = if args.finish { Direction::Finish } else { Direction::Undo };
        recover(change, direction, args, &names, console)?;
    } else if args.forget {
        let copies = interrupts::held_back(|flag| Writer::new(flag).forget(change))?;
        console.summary("forgot the change, and left your files as they are")?;
        report_copies(copies, console)?;
    } else {
        console.judge(Verdict::ErrorsFound);
        console.out.write_all(recovery::overview(&change, &args.path, &names).as_bytes())?;
    }
    if others > 0 {
        console.judge(Verdict::ErrorsFound);
        let others = counted(others, "other unfinished change");
        console.summary(&format!("after this one, `tercet recover` will show {others}"))?;
    }
    Ok(())
}

fn report_none(writer: &Writer, path: &Path, names: &Names, console: &mut Console) -> Outcome {
    // A project that was deleted can still have a journal, so the path is looked at only now.
    path.symlink_metadata().map_err(|error| format!("cannot find {}: {error}", path.display()))?;
    console.summary("there is no unfinished change here")?;
    for root in writer.projects_with_journals().map_err(|error| error.to_string())? {
        console.summary(&format!("note: there is one in {}", names.of(&root)))?;
    }
    Ok(())
}

fn recover(
    change: Unfinished,
    direction: Direction,
    args: &RecoverArgs,
    names: &Names,
    console: &mut Console,
) -> Outcome {
    change.check_readable().map_err(|error| Failure::Lines(error.to_string()))?;
    let (plan, (verb, done)) = (change.recovery(direction), recovery::verbs(direction));
    let left: Vec<_> = plan.obstacles().iter().map(|it| recovery::obstacle(it, names)).collect();
    if args.diff {
        console.out.write_all(recovery::diff(&plan, names).as_bytes())?;
    } else if left.is_empty() || args.force {
        let moves = plan.actions().filter(|action| matches!(action, Action::Move(..))).count();
        let files = counted(plan.actions().count() - moves, "file");
        let copies = interrupts::held_back(|flag| Writer::new(flag).recover(change, &plan))?;
        let moves =
            if moves == 0 { "".into() } else { format!(", and made {}", counted(moves, "move")) };
        console.summary(&format!("{done} the change: rewrote {files}{moves}"))?;
        report_copies(copies, console)?;
    } else {
        return Err(Failure::Lines(format!(
            "cannot {verb} the whole change, so nothing was changed:\n  {}\n\
             add `--force` to {verb} the rest, and leave these for you to mend",
            left.join("\n  ")
        )));
    }
    for line in left {
        console.judge(Verdict::ErrorsFound);
        console.summary(&format!("warning: left for you to mend: {line}"))?;
    }
    Ok(())
}

fn report_copies(copies: Option<PathBuf>, console: &mut Console) -> Outcome {
    let Some(directory) = copies else { return Ok(()) };
    Ok(console.summary(&format!(
        "note: the edited files as they were found, and their texts before and after the change, \
         are kept in {}",
        directory.display()
    ))?)
}
