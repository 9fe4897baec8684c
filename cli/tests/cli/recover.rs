//! What follows a real `kill -9`, and a journal that came with a clone.

#![cfg(unix)]

use std::fs;

use expect_test::expect;

use crate::project::{Project, command};
use crate::safety::{IMPORTERS, importer, names, package};

fn contents(project: &Project) -> Vec<(String, String)> {
    names(project).into_iter().map(|name| (project.read(&name), name)).collect()
}

/// A [`package`] whose `mv old.dart new.dart` was killed after it had rewritten the first three importers, and
/// before it had rewritten the last. The second has another name, `zz`, and so was written in place.
fn killed() -> Project {
    let attempt = |_| {
        let project = package();
        fs::hard_link(project.path(importer(1)), project.path("zz")).unwrap();
        let mut child = command(&project.path(""), "mv --force old.dart new.dart").spawn().unwrap();
        let is_rewritten = |number| project.read(&importer(number)).contains("new.dart");
        while !is_rewritten(2) && child.try_wait().unwrap().is_none() {}
        child.kill().and_then(|()| child.wait()).unwrap();
        if is_rewritten(IMPORTERS - 1) {
            project.run("recover --forget");
            return None;
        }
        Some(project)
    };
    (0..100).find_map(attempt).unwrap()
}

/// A command that writes is refused with `cause`, and changes nothing.
fn assert_refused(project: &Project, line: &str, cause: &str) {
    let before = contents(project);
    let run = project.run(line);
    assert!(run.status == 2 && run.err.contains(cause), "{run:?}");
    assert_eq!(contents(project), before);
}

fn assert_whole(project: &Project) {
    assert_eq!((project.run("check").status, names(project).len()), (0, IMPORTERS + 3));
    assert_eq!(project.run("recover").result(), (0, ""));
}

#[test]
fn the_next_command_undoes_a_change_whose_files_are_as_it_left_them() {
    let project = killed();
    let (left, shown) = (contents(&project), project.run("recover"));
    assert!(shown.status == 1 && shown.out.contains("move old.dart to new.dart"), "{shown:?}");
    assert!(project.run("recover --undo --diff").out.contains("\n+import 'old.dart';\n"));
    assert_eq!(contents(&project), left);

    assert!(project.run("expand .").err.contains("cut short, and everything was put back"));
    assert_whole(&project);
    assert!(project.path("old.dart").exists());
}

#[test]
fn another_branch_s_own_file_is_not_renamed() {
    let project = killed();
    fs::remove_file(project.path("old.dart")).unwrap();
    project.write("new.dart", "// the branch's own\n");
    assert_refused(&project, "check --fix", "new.dart exists, and tercet did not put it there");
    assert_refused(&project, "recover --undo", "old.dart is gone");
    assert_refused(&project, "recover --finish", "new.dart is in the way");

    assert_eq!(project.run("recover --forget").status, 0);
    assert_eq!(project.read("new.dart"), "// the branch's own\n");
    assert_eq!(
        (project.run("check --fix --syntax-only").status, names(&project).len()),
        (0, IMPORTERS + 3)
    );
}

#[test]
fn edits_stop_an_unasked_recovery_and_are_kept_by_one_that_is_asked_for() {
    for (flag, name) in [("--undo", "old"), ("--finish", "new")] {
        let project = killed();
        let last = importer(IMPORTERS - 1);
        for edited in ["f000.dart", &last] {
            project.write(edited, project.read(edited) + "var added;\n");
        }
        // This leaves the start of the file's new text, as a write in place that was cut short might.
        project.write("f001.dart", "import 'new.dart';\n\nvar a;\n");
        assert_refused(&project, "shorten .", "f000.dart was edited\n  f001.dart was edited\n");

        assert_eq!(project.run(&format!("recover {flag}")).status, 0);
        let start = format!("import '{name}.dart';\n\nvar a;\n");
        let longer = format!("{start}var b;\nvar added;\n");
        assert_eq!(
            ["f000.dart", "zz", &last].map(|it| project.read(it)),
            [&*longer, &start, &longer]
        );
        assert_whole(&project);
    }
}

#[test]
fn an_edit_of_the_same_line_is_left_only_by_force() {
    let project = killed();
    project.write("f000.dart", "import 'new.dart' as mine;\n");
    assert_refused(&project, "recover --undo", "f000.dart was edited where it has to change");
    let forced = project.run("recover --undo --force");
    assert!(forced.status == 1 && forced.err.contains("left for you to mend: f000.dart"));
    assert_eq!(project.read("f000.dart"), "import 'new.dart' as mine;\n");
    assert!(project.read("f002.dart").contains("old.dart"));
}

#[test]
fn a_journal_that_came_with_a_clone_touches_nothing_outside() {
    let project =
        Project::new(&[("clone/a.dart", "var a"), ("outside/a", "mine"), ("outside/b", "")]);
    let top = project.path("").canonicalize().unwrap();
    // Format 1, in which a length below 128 takes one byte.
    let text = |text: &str| [&[u8::try_from(text.len()).unwrap()], text.as_bytes()].concat();
    let path = |name: &str| [vec![0], text(top.join(name).to_str().unwrap())].concat();
    let rewrite = [path("outside/a"), text("theirs"), text("mine"), vec![0]].concat();
    let rename = [path("outside/c"), path("outside/b"), vec![0]].concat();
    let journal =
        [b"tercet journal 1\n".to_vec(), path("clone"), vec![1], rewrite, vec![1], rename];
    project.write("clone/.tercet-journal", journal.concat());

    let run = |line: &str| {
        let run = project.run(&format!("-C clone {line}"));
        assert!(project.read("outside/a") == "mine" && project.path("outside/b").exists());
        (run.status, run.out + &run.err)
    };
    let (status, message) = run("check --fix");
    assert!(status == 2 && message.contains("tercet recover"), "{message}");
    assert_eq!(project.read("clone/a.dart"), "var a");
    for line in ["recover --undo", "recover --finish"] {
        let (status, message) = run(line);
        assert!(status == 2 && message.contains("not among the project's own files"), "{message}");
    }
    assert_eq!([run("recover --forget").0, run("check --fix").0], [0, 0]);
}

#[test]
fn a_journal_of_the_first_release_is_shown_and_undone() {
    let project = Project::new(&[
        ("lib/a.dart", "import 'src/c.dart';\n\nvar a;\nvar added;\n"),
        ("lib/b.dart", "import '../a.dart';\n\nvar b;\n"),
        ("lib/linked.dart", "export 'b.dart' show b;\n\nvar linked;\n"),
    ]);
    project.write(
        ".tercet-journal",
        include_bytes!("../../../project/src/writer/tests/format-1.journal"),
    );
    expect![[r#"
        .tercet-journal was left by an earlier version of tercet, or came with a clone.
        If the change that it tells of is not yours, use `--forget`.

        A change in this directory was cut short. It was to:
          move lib/b.dart to lib/src/c.dart
          rewrite 3 files

        These files are not as the change left them:
          lib/a.dart was edited
          lib/linked.dart was edited

        `tercet recover --finish --force` would:
          move lib/b.dart to lib/src/c.dart
          leave for you to mend: lib/linked.dart was edited where it has to change

        `tercet recover --undo --force` would:
          give lib/b.dart its old text
          undo the change in lib/a.dart, and keep the edits made since
          leave for you to mend: lib/linked.dart was edited where it has to change

        `tercet recover --forget` would:
          leave your files as they are now, and drop the record of the change

        Add `--diff` to `--finish` or `--undo` to see each line first.
    "#]]
    .assert_eq(&project.run("recover").out);
    assert_eq!(project.run("recover --undo --force").status, 1);
    assert_eq!(project.read("lib/a.dart"), "import 'b.dart';\n\nvar a;\nvar added;\n");
    assert!(!project.path(".tercet-journal").exists());
}
