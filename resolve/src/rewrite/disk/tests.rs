//! A fault at every step of a plan loses nothing.

#![cfg(unix)]

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use super::apply::{apply, undo_unfinished};
use crate::fs::DiskFileSystem;
use crate::resolver::Resolver;
use crate::rewrite::plan::Plan;

const FILES: [(&str, &str); 5] = [
    ("pubspec.yaml", "name: p"),
    ("lib/a.dart", "import 'b.dart';"),
    ("lib/b.dart", "import 'a.dart'; part 'b.g.dart';"),
    ("lib/b.g.dart", "part of 'b.dart';"),
    ("lib/linked.dart", "export 'b.dart';"),
];

fn project() -> (tempfile::TempDir, Plan) {
    let root = tempfile::tempdir().unwrap();
    let path = |name| root.path().join(name);
    fs::create_dir(path("lib")).unwrap();
    FILES.iter().for_each(|(name, text)| fs::write(path(name), text).unwrap());
    fs::hard_link(path("lib/linked.dart"), path("twin")).unwrap();
    let resolver = Resolver::new(DiskFileSystem, Default::default());
    let plan = resolver
        .plan_move(path("lib/b.dart"), path("lib/x/y/c.dart"), resolver.walk([root.path()]).files)
        .unwrap();
    (root, plan)
}

/// Each file with its text, and each directory.
fn contents(root: &Path) -> BTreeMap<PathBuf, Option<String>> {
    let entries = ignore::WalkBuilder::new(root).standard_filters(false).build().flatten();
    entries
        .map(|it| {
            (it.path().strip_prefix(root).unwrap().to_owned(), fs::read_to_string(it.path()).ok())
        })
        .collect()
}

/// Applies the plan in a new project for each step, with `fault` at that step, and then has `check` look.
fn at_every_step(fault: fn(&Path) -> Result<(), String>, check: impl Fn(&Path, bool)) {
    for step in 0.. {
        let ((root, plan), taken) = (project(), AtomicUsize::new(0));
        let may_go_on = || {
            if taken.fetch_add(1, Ordering::SeqCst) == step { fault(root.path()) } else { Ok(()) }
        };
        let outcome =
            std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| apply(&plan, &may_go_on)));
        if taken.into_inner() <= step {
            assert!(matches!(outcome, Ok(Ok(()))) && step > 10);
            assert_eq!(
                fs::read_to_string(root.path().join("twin")).unwrap(),
                "export 'x/y/c.dart';"
            );
            return;
        }
        check(root.path(), matches!(outcome, Ok(Ok(()))));
    }
}

#[test]
fn a_failure_is_undone() {
    let untouched = contents(project().0.path());
    at_every_step(|_| Err("failed".into()), |root, _| assert_eq!(contents(root), untouched));
}

#[test]
fn a_death_is_undone_by_the_next_command() {
    let untouched = contents(project().0.path());
    let check = |root: &Path, _| {
        assert_eq!(undo_unfinished(root.join("lib")).unwrap().len(), 1);
        assert_eq!(contents(root), untouched);
    };
    at_every_step(|_| std::panic::resume_unwind(Box::new(())), check);
}

#[test]
fn a_file_that_is_saved_meanwhile_is_kept() {
    let check = |root: &Path, is_done| {
        assert_eq!(fs::read_to_string(root.join("lib/a.dart")).unwrap(), "// saved");
        assert_eq!(root.join("lib/x").exists(), is_done);
    };
    at_every_step(
        |root| fs::write(root.join("lib/a.dart"), "// saved").map_err(|error| error.to_string()),
        check,
    );
}

#[test]
fn a_change_that_is_under_way_is_not_undone() {
    let refuses = |root: &Path| undo_unfinished(root).err().map(drop).ok_or_else(String::new);
    at_every_step(refuses, |_, is_done| assert!(is_done));
}

#[test]
fn extended_attributes_are_kept() {
    let (root, plan) = project();
    let file = root.path().join("lib/a.dart");
    let is_supported = xattr::set(&file, "user.colour", b"red").is_ok();
    plan.apply().unwrap();
    assert_eq!(
        xattr::get(&file, "user.colour").ok().flatten(),
        is_supported.then(|| b"red".to_vec())
    );
}
