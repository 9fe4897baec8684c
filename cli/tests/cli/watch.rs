//! `check --watch`, with the system's own watcher.

use std::io::{BufRead, BufReader};
use std::sync::mpsc::channel;
use std::time::Duration;

use crate::project::{Project, command};

/// A change, and how the summary starts that must follow it.
type Step<'s> = (&'s dyn Fn(), &'s str);

/// The index of the first step whose summary does not come.
fn first_unanswered(project: &Project, arguments: &str, steps: &[Step]) -> Option<usize> {
    let mut child = command(&project.path(""), arguments).spawn().unwrap();
    let (sender, summaries) = channel();
    let lines = BufReader::new(child.stderr.take().unwrap()).lines();
    std::thread::spawn(move || lines.map_while(Result::ok).try_for_each(|line| sender.send(line)));
    let comes = |summary: &str| {
        let mut next = std::iter::from_fn(|| summaries.recv_timeout(Duration::from_secs(30)).ok());
        next.any(|line| line.starts_with(summary))
    };
    let missed = steps.iter().position(|(change, summary)| {
        change();
        !comes(summary)
    });
    child.kill().unwrap();
    child.wait().unwrap();
    missed
}

#[test]
fn each_change_is_answered() {
    let project = Project::new(&[("a.scss", "@use 'ui/b';")]);
    let steps: [Step; 5] = [
        (&|| (), "checked 1 file: 1 error"),
        (&|| project.write("ui/_b.scss", ""), "checked 2 files: 0 errors"),
        (&|| project.write("ui/_b.scss", "@use '../a';"), "checked 2 files: 2 errors"),
        (&|| std::fs::remove_dir_all(project.path("ui")).unwrap(), "checked 1 file: 1 error"),
        (&|| project.write("ui/b/_index.scss", ""), "checked 2 files: 0 errors"),
    ];
    assert_eq!(first_unanswered(&project, "check --watch", &steps), None);
}

#[cfg(unix)]
#[test]
fn a_change_is_answered_by_whichever_name_it_is_made() {
    let project = Project::new(&[
        ("app/a.scss", "@use 'b'; a { top: b.$gap }"),
        (".store/v1/_b.scss", ""),
        (".store/v2/_b.scss", ""),
    ]);
    let link = |name: &str, target: &str| {
        std::os::unix::fs::symlink(target, project.path("new")).unwrap();
        std::fs::rename(project.path("new"), project.path(name)).unwrap();
    };
    link(".store/current", "v1");
    link("app/_b.scss", "../.store/current/_b.scss");
    let steps: [Step; 6] = [
        (&|| (), "checked 1 file: 1 error"),
        (&|| project.write(".store/v1/_b.scss", "$gap: 0;"), "checked 1 file: 0 errors"),
        (&|| link(".store/current", "v2"), "checked 1 file: 1 error"),
        (&|| project.write("app/_b.scss", "$gap: 0;"), "checked 1 file: 0 errors"),
        (&|| link(".store/current", "v3"), "checked 1 file: 1 error"),
        (&|| project.write(".store/v3/_b.scss", "$gap: 0;"), "checked 1 file: 0 errors"),
    ];
    assert_eq!(first_unanswered(&project, "check --watch app/a.scss", &steps), None);
}
