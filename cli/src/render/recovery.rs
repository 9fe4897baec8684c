//! What `tercet recover` shows of an unfinished change.

use std::path::Path;

use similar::TextDiff;
use tercet_project::writer::{Action, Direction, Obstacle, Recovery, Unfinished};

use super::Names;
use super::escape::printable;
use crate::console::counted;

/// A longer list of files that are simply rewritten is cut short.
const MOST_LISTED: usize = 10;

/// The direction as its flag names it, and in the past tense.
pub(crate) fn verbs(direction: Direction) -> (&'static str, &'static str) {
    match direction {
        Direction::Finish => ("finish", "finished"),
        Direction::Undo => ("undo", "undid"),
    }
}

pub(crate) fn obstacle(Obstacle { path, kind }: &Obstacle, names: &Names) -> String {
    printable(&format!("{} {kind}", names.of(path))).into_owned()
}

/// A heading and its indented lines.
fn section(heading: &str, lines: impl IntoIterator<Item = String>) -> String {
    let lines = lines.into_iter().map(|line| format!("  {}\n", printable(&line)));
    format!("{}\n{}", printable(heading), lines.collect::<String>())
}

/// What the change was, what has happened since, and what each flag would do. `path` is the command's argument.
pub(crate) fn overview(change: &Unfinished, path: &Path, names: &Names) -> String {
    let argument = if path == Path::new(".") { "".into() } else { format!(" {}", path.display()) };
    let would = |flag: &str| format!("`tercet recover{argument} --{flag}` would:");
    let mut sections = vec![introduction(change, names)];
    if change.fault().is_none() {
        let differences = change.differences().into_iter();
        let lines: Vec<_> =
            differences.map(|it| format!("{} {}", names.of(&it.path), it.kind)).collect();
        if !lines.is_empty() {
            sections.push(section("These files are not as the change left them:", lines));
        }
        for direction in [Direction::Finish, Direction::Undo] {
            let plan = change.recovery(direction);
            let force = if plan.obstacles().is_empty() { "" } else { " --force" };
            let heading = would(&format!("{}{force}", verbs(direction).0));
            sections.push(section(&heading, steps(change, &plan, direction, names)));
        }
    }
    let forgetting = "leave your files as they are now, and drop the record of the change";
    sections.push(section(&would("forget"), [forgetting.to_owned()]));
    if change.fault().is_none() {
        sections.push("Add `--diff` to `--finish` or `--undo` to see each line first.\n".into());
    }
    sections.join("\n")
}

fn introduction(change: &Unfinished, names: &Names) -> String {
    let journal = names.of(change.journal());
    if let Some(fault) = change.fault() {
        let heading = format!("{journal} should record an unfinished change, but cannot be read:");
        return section(&heading, [fault.to_owned()]);
    }
    let root = names.of(change.root());
    let root = if root == "." { "this directory" } else { &root };
    let opening = format!("A change in {root} was cut short{}.", age(change));
    let caution = format!(
        "{} was left by an earlier version of tercet, or came with a clone.\n\
         If the change that it tells of is not yours, use `--forget`.\n\n",
        printable(&journal)
    );
    let moves =
        change.moves().map(|(old, new)| format!("move {} to {}", names.of(old), names.of(new)));
    let rewrites = Some(change.rewrites()).filter(|&count| count > 0);
    let rewrites = rewrites.map(|count| format!("rewrite {}", counted(count, "file")));
    let lines: Vec<_> = moves.chain(rewrites).collect();
    let closing = if lines.is_empty() { "It had not touched any file." } else { "It was to:" };
    let text = section(&format!("{opening} {closing}"), lines);
    if change.is_untrusted() { caution + &text } else { text }
}

/// ` 3 hours ago`, or nothing if the clock cannot tell.
fn age(change: &Unfinished) -> String {
    let Some(age) = change.started().and_then(|time| time.elapsed().ok()) else { return "".into() };
    let units = [("day", 86_400), ("hour", 3_600), ("minute", 60)];
    match units.into_iter().find(|&(_, seconds)| age.as_secs() >= seconds) {
        Some((unit, seconds)) => format!(" {} ago", counted((age.as_secs() / seconds) as _, unit)),
        None => " a moment ago".into(),
    }
}

fn steps(change: &Unfinished, plan: &Recovery, direction: Direction, names: &Names) -> Vec<String> {
    let (text, back) = if direction == Direction::Finish { ("new", "") } else { ("old", " back") };
    let (mut lines, mut notable) = (Vec::new(), Vec::new());
    for action in plan.actions() {
        match action {
            Action::Rewrite(it) => {
                lines.push(format!("give {} its {text} text", names.of(&it.path)))
            }
            Action::Merge(it) => notable.push(format!(
                "{} the change in {}, and keep the edits made since",
                verbs(direction).0,
                names.of(&it.path)
            )),
            Action::Move(from, to) => {
                notable.push(format!("move {}{back} to {}", names.of(from), names.of(to)));
            }
        }
    }
    // Nothing of a journal that a stranger may have written is hidden.
    if lines.len() > MOST_LISTED + 1 && !change.is_untrusted() {
        let more = lines.split_off(MOST_LISTED).len();
        lines.push(format!("give {more} more files their {text} text"));
    }
    lines.extend(notable);
    let left = |it| format!("leave for you to mend: {}", obstacle(it, names));
    lines.extend(plan.obstacles().iter().map(left));
    if lines.is_empty() {
        lines.push("change no file, and drop the record of the change".into());
    }
    lines
}

/// A unified diff to read, in which control characters are escaped.
pub(crate) fn diff(plan: &Recovery, names: &Names) -> String {
    let mut lines = Vec::new();
    for action in plan.actions() {
        match action {
            Action::Rewrite(rewrite) | Action::Merge(rewrite) => {
                let name = names.of(&rewrite.path);
                let diff = TextDiff::from_lines(&rewrite.old[..], &rewrite.new[..]);
                lines.extend([format!("--- {name}"), format!("+++ {name}")]);
                lines.extend(diff.unified_diff().to_string().lines().map(str::to_owned));
            }
            Action::Move(from, to) => {
                lines.push(format!("rename from {}", names.of(from)));
                lines.push(format!("rename to {}", names.of(to)));
            }
        }
    }
    let shown = |line: &String| line.split('\t').map(printable).collect::<Vec<_>>().join("\t");
    lines.iter().map(|line| shown(line) + "\n").collect()
}
