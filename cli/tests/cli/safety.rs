//! Real signals and real links lose nothing.

#![cfg(unix)]

use std::process::Command;

use crate::project::{Project, command};

const IMPORTERS: usize = 1500;

/// Sends `signal` to a move once that has begun its journal.
fn signalled(signal: &str) -> Project {
    let project = Project::new(&[("pubspec.yaml", "name: p"), ("old.dart", "")]);
    (0..IMPORTERS)
        .for_each(|number| project.write(format!("f{number}.dart"), "import 'old.dart';"));
    let mut child = command(&project.path(""), "mv old.dart new.dart").spawn().unwrap();
    while !project.path(".tercet-0.new").exists() && child.try_wait().unwrap().is_none() {
        std::thread::yield_now();
    }
    Command::new("sh").args(["-c", &format!("kill -{signal} {}", child.id())]).output().unwrap();
    child.wait().unwrap();
    project
}

/// The move is whole or undone, and nothing of it lies about.
fn assert_whole(project: &Project) {
    assert_eq!(project.run("check").status, 0);
    assert_eq!(std::fs::read_dir(project.path("")).unwrap().count(), IMPORTERS + 2);
}

#[test]
fn an_interrupt_finishes_or_undoes() {
    ["INT", "TERM"].iter().for_each(|signal| assert_whole(&signalled(signal)));
}

#[test]
fn after_a_kill_the_next_writing_command_undoes() {
    let project = signalled("KILL");
    let was_cut_short = project.path(".tercet-journal").exists();
    assert_eq!(project.run("expand .").err.contains("cut short"), was_cut_short);
    assert_whole(&project);
}

#[test]
fn a_link_that_would_break_is_named() {
    let project = Project::new(&[("a/_b.scss", ""), ("a/in.txt", ""), ("out.txt", "")]);
    std::os::unix::fs::symlink("in.txt", project.path("a/inner")).unwrap();
    std::os::unix::fs::symlink("../out.txt", project.path("a/outer")).unwrap();
    let refused = project.run("mv a x/a");
    assert!(
        refused.status == 2 && refused.err.contains("outer") && !refused.err.contains("inner"),
        "{refused:?}"
    );
    assert_eq!(project.run("mv a c").status, 0);
}
