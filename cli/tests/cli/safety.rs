//! Real signals, links, owners and limits lose nothing.

#![cfg(unix)]

use std::fs;
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command};

use crate::project::{Project, Run, command, run};

pub(crate) const IMPORTERS: usize = 400;

pub(crate) fn importer(number: usize) -> String {
    format!("f{number:03}.dart")
}

/// A package in which many files import `old.dart`.
pub(crate) fn package() -> Project {
    let project = Project::new(&[("pubspec.yaml", "name: p"), ("old.dart", "// mine\n")]);
    for number in 0..IMPORTERS {
        project.write(importer(number), "import 'old.dart';\n\nvar a;\nvar b;\n");
    }
    project
}

pub(crate) fn names(project: &Project) -> Vec<String> {
    let entries = fs::read_dir(project.path("")).unwrap();
    let mut names: Vec<_> =
        entries.map(|it| it.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

fn signal_when(mut child: Child, signal: &str, is_due: impl Fn() -> bool) {
    while !is_due() && child.try_wait().unwrap().is_none() {
        std::thread::yield_now();
    }
    if child.try_wait().unwrap().is_none() {
        let line = format!("kill -{signal} {}", child.id());
        Command::new("sh").args(["-c", &line]).output().unwrap();
    }
    child.wait().unwrap();
}

#[test]
fn an_interrupt_finishes_or_undoes() {
    for signal in ["INT", "TERM", "HUP"] {
        let project = package();
        let child = command(&project.path(""), "mv old.dart new.dart").spawn().unwrap();
        signal_when(child, signal, || names(&project)[0].starts_with(".tercet-"));
        assert_eq!((project.run("check").status, names(&project).len()), (0, IMPORTERS + 2));
        assert_eq!(project.run("recover").status, 0);
    }
}

#[test]
fn an_interrupted_export_leaves_no_file_but_a_whole_one() {
    let program = "import \"list\"\n[for a in list.Range(0, 4000, 1) {b: a}]";
    let project = Project::new(&[("a.cue", program), ("out.json", "old")]);
    let whole = project.run("export a.cue").out;
    for (signal, delay) in ["INT", "TERM"].into_iter().cycle().zip([10, 30, 100, 300, 10_000]) {
        project.write("out.json", "old");
        let start = std::time::Instant::now();
        let child = command(&project.path(""), "export a.cue -fo out.json").spawn().unwrap();
        let is_due = || start.elapsed().as_millis() > delay || names(&project).len() > 2;
        signal_when(child, signal, is_due);
        assert_eq!(names(&project), ["a.cue", "out.json"]);
        assert!(["old", &whole].contains(&&*project.read("out.json")));
    }
}

#[test]
fn an_export_keeps_hard_links_and_the_owner() {
    let project = Project::new(&[("a.cue", "1"), ("linked.json", "old text"), ("owned.json", "")]);
    fs::hard_link(project.path("linked.json"), project.path("twin")).unwrap();
    // Only the superuser can give a file away.
    let _ = chown(project.path("owned.json"), Some(1234), Some(5678));
    let owner = || project.path("owned.json").metadata().map(|it| (it.uid(), it.gid())).unwrap();
    let before = owner();
    for name in ["linked.json", "owned.json"] {
        assert_eq!(project.run(&format!("export a.cue -fo {name}")).status, 0);
    }
    assert_eq!([project.read("twin"), project.read("owned.json")], ["1\n", "1\n"]);
    assert_eq!(owner(), before);
}

#[test]
fn exports_at_once_take_turns() {
    let project = Project::new(&[("a.cue", "a: 1, b: 22"), ("out.json", "")]);
    let spawn = |field| {
        command(&project.path(""), &format!("export a.cue -e {field} -fo out.json")).spawn()
    };
    let children: Vec<_> = ["a", "b"].repeat(6).into_iter().map(spawn).collect();
    assert!(children.into_iter().all(|child| child.unwrap().wait().unwrap().success()));
    assert!(["1\n", "22\n"].contains(&&*project.read("out.json")));
    assert_eq!(names(&project), ["a.cue", "out.json"]);
}

/// Runs `script` in a shell, where `$0` is `tercet`.
fn in_shell(project: &Project, script: &str) -> Run {
    let tercet = command(&project.path(""), "");
    let mut shell = Command::new("sh");
    shell.args(["-c", script]).arg(tercet.get_program()).current_dir(project.path(""));
    shell.envs(tercet.get_envs().filter_map(|(name, value)| Some((name, value?))));
    run(piped(&mut shell), "")
}

fn piped(command: &mut Command) -> &mut Command {
    use std::process::Stdio;
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped())
}

#[test]
fn an_export_to_a_redirected_standard_output_is_added_to_it() {
    let project = Project::new(&[("a.cue", "1")]);
    in_shell(&project, "{ echo before; $0 export a.cue -o /dev/stdout; echo after; } >> log");
    assert_eq!(project.read("log"), "before\n1\nafter\n");
}

#[test]
fn a_write_that_finds_no_room_changes_nothing() {
    let long = format!("import 'dart:io';\n// {}\n", "x".repeat(20_000));
    let program = format!("\"{}\"", "x".repeat(20_000));
    let project = Project::new(&[("a.cue", &program), ("a.dart", &long), ("out.json", "old")]);
    let before = names(&project);
    for line in ["export a.cue -fo out.json", "export a.cue -o new.json", "shorten a.dart"] {
        let run = in_shell(&project, &format!("ulimit -f 8; exec $0 {line}"));
        assert!(run.status == 2 && run.err.contains("too large"), "{run:?}");
        assert_eq!(names(&project), before);
    }
    assert_eq!([project.read("a.dart"), project.read("out.json")], [&long, "old"]);
    assert_eq!(project.run("recover").status, 0);
}

#[test]
fn with_no_home_a_journal_goes_to_the_temporary_directory() {
    let project = Project::new(&[("a.dart", "import 'dart:io';"), ("tmp/other", "")]);
    let script =
        "unset TERCET_STATE_DIR XDG_STATE_HOME; HOME=$PWD/none TMPDIR=$PWD/tmp $0 shorten .";
    assert_eq!(in_shell(&project, script).status, 0);
    assert_eq!(project.read("a.dart"), "import dart:io;");
    let user = project.path("tmp").metadata().unwrap().uid();
    assert!(project.path(format!("tmp/tercet-{user}/journals")).is_dir());
    assert!(!project.path("none").exists());
}

/// The superuser may write anywhere, and so runs this as another user.
#[test]
fn in_a_read_only_directory_a_writable_file_is_written_in_place() {
    const NOBODY: u32 = 65534;
    let text = "import 'dart:io';";
    let project = Project::new(&[("shut/a.dart", text), ("shut/b.dart", text), ("c.dart", text)]);
    in_shell(&project, "cp $0 tercet");
    let mode =
        |name, mode| fs::set_permissions(project.path(name), PermissionsExt::from_mode(mode));
    for (name, bits) in
        [("", 0o777), ("c.dart", 0o666), ("shut/a.dart", 0o666), ("shut/b.dart", 0o444)]
    {
        mode(name, bits).unwrap();
    }
    mode("shut", 0o555).unwrap();
    let owner = |name| project.path(name).metadata().unwrap().uid();
    let shorten = |paths: &[&str]| {
        let mut command = Command::new(project.path("tercet"));
        command.arg("shorten").args(paths).current_dir(project.path(""));
        if owner("") == 0 {
            command.uid(NOBODY).gid(NOBODY);
        }
        run(piped(command.env("TERCET_STATE_DIR", "state")), "")
    };
    let refused = shorten(&["."]);
    assert!(refused.status == 2 && refused.err.contains("cannot write shut/b.dart"), "{refused:?}");
    assert_eq!([project.read("c.dart"), project.read("shut/a.dart")], [text, text]);

    assert_eq!(shorten(&["c.dart", "shut/a.dart"]).status, 0);
    assert_eq!([project.read("c.dart"), project.read("shut/a.dart")], ["import dart:io;"; 2]);
    assert_eq!(owner("c.dart"), owner(""));
    mode("shut", 0o755).unwrap();
}

#[test]
fn a_link_that_would_break_is_named() {
    let project = Project::new(&[("a/_b.scss", ""), ("a/in.txt", ""), ("out.txt", "")]);
    symlink("in.txt", project.path("a/inner")).unwrap();
    symlink("../out.txt", project.path("a/outer")).unwrap();
    let refused = project.run("mv a x/a");
    assert!(
        refused.status == 2 && refused.err.contains("outer") && !refused.err.contains("inner"),
        "{refused:?}"
    );
    assert_eq!(project.run("mv a c").status, 0);
}

#[cfg(unix)]
#[test]
fn no_file_name_can_start_a_line_of_the_output() {
    for name in ["a\n::error::x", "a\r::error::x", "::error::x", " ::error::x", "--a\n::error::x"] {
        let project = Project::new(&[("_b.scss", "$b: 0;"), ("_c.scss", ""), ("old.dart", "")]);
        let named = |extension: &str| format!("{name}.{extension}");
        project.write(".git/HEAD", "");
        project.write(named("scss"), "@use 'b'; @use 'gone'; a { b: c\n d: e }");
        project.write(named("dart"), "import 'old.dart'; import '");
        project.write(named("js"), "load(styles/_c.scss, ./_c.scss)");
        project.write(named("cue"), "a: 1 & 2");
        let (sheet, missing, cue) = (named("scss"), named("gone.scss"), named("cue"));
        let commands: &[&[&str]] = &[
            &["check"],
            &["check", "--format", "short"],
            &["check", &sheet, &missing],
            &["check", "--fix", "--diff"],
            &["imports"],
            &["graph"],
            &["dependents", "_b.scss"],
            &["why", &sheet, "_b.scss"],
            &["why", "_c.scss", &sheet],
            &["unused"],
            &["shorten", "--check", "."],
            &["mv", "old.dart", "new.dart"],
            &["mv", "_c.scss", "_d.scss"],
            &["mv", &missing, "_d.scss"],
            &["mv", "_b.scss", &sheet],
            &["config", &missing],
            &["vet", &cue],
            &["vet", &cue, "--format", "short"],
            &["recover", &missing],
        ];
        for &arguments in commands {
            let mut command = crate::project::command(&project.path(""), "");
            let run = crate::project::run(command.args(arguments), "");
            let output = run.out + "\n" + &run.err;
            assert!(output.contains("::error::x"), "{arguments:?} names no such file: {output}");
            let mut lines = output.split(['\n', '\r']);
            assert!(!lines.any(|it| it.trim_start().starts_with("::")), "{arguments:?}: {output}");
        }
    }
}
