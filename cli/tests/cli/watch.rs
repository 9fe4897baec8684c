//! `check --watch`

use std::io::{BufRead, BufReader};
use std::sync::mpsc::channel;
use std::time::Duration;

use crate::project::{Project, command};

#[test]
fn each_change_is_answered() {
    let project = Project::new(&[("a.scss", "@use 'ui/b';")]);
    let mut child = command(&project.path(""), "check --watch").spawn().unwrap();
    let (sender, summaries) = channel();
    let lines = BufReader::new(child.stderr.take().unwrap()).lines();
    std::thread::spawn(move || lines.map_while(Result::ok).try_for_each(|line| sender.send(line)));
    let comes = |summary: &str| {
        let mut next = std::iter::from_fn(|| summaries.recv_timeout(Duration::from_secs(30)).ok());
        next.any(|line| line.starts_with(summary))
    };
    let steps: [(&dyn Fn(), &str); 5] = [
        (&|| (), "checked 1 file: 1 error"),
        (&|| project.write("ui/_b.scss", ""), "checked 2 files: 0 errors"),
        (&|| project.write("ui/_b.scss", "@use '../a';"), "checked 2 files: 2 errors"),
        (&|| std::fs::remove_dir_all(project.path("ui")).unwrap(), "checked 1 file: 1 error"),
        (&|| project.write("ui/b/_index.scss", ""), "checked 2 files: 0 errors"),
    ];
    let missed = steps.iter().position(|(change, summary)| {
        change();
        !comes(summary)
    });
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(missed, None);
}
