//! `tercet check`

use std::io::Write;
use std::mem::ManuallyDrop;
use std::time::Instant;

use tercet_analysis::{Check, Depth, Selection};
use tercet_resolve::Report;

use super::lint;
use super::watch::{self, Changes};
use crate::args::{CheckArgs, DiagnosticFormat};
use crate::console::{Console, counted};
use crate::render::{Rendered, Tally, sarif};
use crate::session::{Progress, Session, Setup};
use crate::{Failure, Outcome, Verdict};

struct Checker<'a> {
    session: Session,
    args: &'a CheckArgs,
    colours: bool,
    check: Check<Rendered>,
}

pub(super) fn run(setup: &Setup, args: &CheckArgs, console: &mut Console) -> Outcome {
    let asks_for_fixes = args.fix || args.dry_run.diff || args.dry_run.check;
    if asks_for_fixes && !super::rewrite::fix(setup, args, console)? {
        return Ok(());
    }
    let paths = &args.inputs.paths;
    if args.watch {
        let (watch, changes) = watch::start()?;
        let session = setup.start_watching(paths, watch)?;
        return Checker::new(setup, session, args, console).watch(&changes, console);
    }
    // The process ends next, and freeing all that it remembers can take a quarter of its time.
    let mut checker = ManuallyDrop::new(Checker::new(setup, setup.start(paths)?, args, console));
    checker.update()?;
    checker.show("", console)
}

impl<'a> Checker<'a> {
    fn new(setup: &Setup, mut session: Session, args: &'a CheckArgs, console: &Console) -> Self {
        let selection = Selection {
            paths: session.named(&args.inputs.paths).cloned().collect(),
            is_transitive: args.transitive,
            language: setup.common.lang,
            depth: match (args.syntax_only, args.lint) {
                (true, _) => Depth::Syntax,
                (_, true) => Depth::Lint,
                _ => Depth::All,
            },
        };
        let check = Check::new(&mut session.analysis, selection);
        Checker { session, args, colours: console.colours_out, check }
    }

    /// Checks each file that has no result, and says whether the manifests' faults have changed.
    fn update(&mut self) -> Result<bool, Failure> {
        let Checker { session, args, colours, check } = self;
        let progress = Progress::new(check.pending().len());
        Ok(check.run(&session.analysis.snapshot(), |report| {
            progress.step();
            Rendered::of_report(&report, &session.renderer(args.format, *colours))
        })?)
    }

    /// Prints all results, and a summary that ends with `remark`.
    fn show(&self, remark: &str, console: &mut Console) -> Outcome {
        self.check.problems().iter().for_each(|problem| console.fail(problem));
        let renderer = self.session.renderer(self.args.format, self.colours);
        let render =
            |report: &Report| (report.path.clone(), Rendered::of_report(report, &renderer));
        let manifests: Vec<_> = self.check.manifests().map(render).collect();
        let manifests = manifests.iter().map(|(path, result)| (&**path, result));
        let file_count = self.check.results().len();
        let mut results: Vec<_> = self.check.results().chain(manifests).collect();
        let mut tally =
            results.iter().fold(Tally::default(), |sum, (_, result)| sum.plus(result.tally));
        results.retain(|(_, result)| !result.bytes.is_empty());
        results.sort_by_key(|&(path, _)| path);

        if file_count == 0 {
            console.summary("warning: there is no Dart, Sass or CUE file to check, or `.gitignore` or `exclude` covers them all")?;
            tally.warnings += 1;
        }
        console.judge(tally.verdict);
        if self.args.deny_warnings && tally.warnings > 0 {
            console.judge(Verdict::ErrorsFound);
        }
        let rendered: Vec<u8> =
            results.iter().flat_map(|(_, result)| &result.bytes).copied().collect();
        match self.args.format {
            format if self.args.statistics => {
                let found = results.iter().flat_map(|(_, result)| &result.codes);
                lint::write_statistics(&mut console.out, found, format)?;
            }
            DiagnosticFormat::Sarif => sarif::write_log(&mut console.out, &rendered)?,
            _ => console.out.write_all(&rendered)?,
        }
        let [files, errors, warnings] =
            [(file_count, "file"), (tally.errors, "error"), (tally.warnings, "warning")]
                .map(|(count, noun)| counted(count, noun));
        let sorts = tally
            .unchecked
            .iter()
            .zip(["external", "generated", "dynamic"])
            .filter(|(count, _)| **count > 0);
        let sorts: Vec<_> = sorts.map(|(count, sort)| format!("{count} {sort}")).collect();
        let unchecked = if sorts.is_empty() {
            String::new()
        } else {
            format!("; imports not checked: {}", sorts.join(", "))
        };
        let unjudged = match tally.unjudged {
            0 => String::new(),
            count => format!("; {} not judged", counted(count, "Dart name")),
        };
        let linted = if self.args.lint { self.check.files() } else { &[] };
        let rules =
            lint::unchecked_remark(&self.session.analysis.snapshot().unchecked_rules(linted)?);
        Ok(console.summary(&format!(
            "checked {files}: {errors}, {warnings}{unchecked}{unjudged}{rules}{remark}"
        ))?)
    }

    /// Shows the results, and again after each change that bears on them, until the process is stopped.
    fn watch(mut self, changes: &Changes, console: &mut Console) -> Outcome {
        self.update()?;
        self.show("; watching for changes", console)?;
        loop {
            let (changed, start) = (changes.wait()?, Instant::now());
            let affected = self.session.analysis.files_changed(changed);
            let has_other_results = self.check.revise(&mut self.session.analysis, &affected);
            let has_other_faults = self.update()?;
            if has_other_results || has_other_faults {
                let time = start.elapsed().as_millis();
                console.clear()?;
                self.show(&format!(", in {time} ms; watching for changes"), console)?;
            }
        }
    }
}
