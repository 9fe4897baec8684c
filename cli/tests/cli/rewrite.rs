//! All that writes.

use expect_test::expect;

use crate::project::{Project, command, run};

const QUOTED: &str =
    "\u{feff}import 'package:p/b.dart';\r\nimport 'dart:io'; // é\r\nimport 'x y.dart';";
const SHORT: &str = "\u{feff}import :b;\r\nimport dart:io; // é\r\nimport 'x y.dart';";

fn package() -> Project {
    Project::new(&[
        ("pubspec.yaml", "name: p"),
        ("lib/a.dart", QUOTED),
        ("lib/b.dart", ""),
        ("lib/x y.dart", ""),
    ])
}

#[test]
fn shorten_and_expand_change_no_other_byte() {
    let project = package();
    assert_eq!(project.run("shorten lib").status, 0);
    assert_eq!(project.read("lib/a.dart"), SHORT);
    assert_eq!(project.run("expand lib").status, 0);
    assert_eq!(project.read("lib/a.dart"), QUOTED);
    assert_eq!(
        project.pipe("shorten - --stdin-filename lib/new.dart", QUOTED).result(),
        (0, SHORT)
    );
}

#[test]
fn diff_and_check_write_nothing() {
    let project = Project::new(&[("a.scss", "@import 'b';\n"), ("_b.scss", "")]);
    assert_eq!(project.run("mv _b.scss x/_c.scss --check").result(), (1, ""));
    expect![[r#"
        diff --git a/_b.scss b/x/_c.scss
        rename from _b.scss
        rename to x/_c.scss
        diff --git a/a.scss b/a.scss
        --- a/a.scss
        +++ b/a.scss
        @@ -1 +1 @@
        -@import 'b';
        +@import 'x/c';
    "#]]
    .assert_eq(&project.run("mv _b.scss x/_c.scss --diff").out);
    assert!(project.read("a.scss") == "@import 'b';\n" && !project.path("x").exists());
    assert_eq!(project.run("expand . --check").status, 0);
}

#[test]
fn a_directory_moves_with_all_that_it_holds() {
    let project = Project::new(&[
        ("a.scss", "@import 'x/b';"),
        ("x/_b.scss", "@import '../c';"),
        ("x/logo.svg", "<svg/>"),
        ("_c.scss", ""),
    ]);
    assert_eq!(project.run("mv x y/z").status, 0);
    let texts = ["a.scss", "y/z/_b.scss", "y/z/logo.svg"].map(|name| project.read(name));
    assert_eq!(texts, ["@import 'y/z/b';", "@import '../../c';", "<svg/>"]);
}

#[test]
fn a_file_whose_imports_do_not_parse_is_never_rewritten() {
    let (project, broken) = (package(), "import 'b.dart' show;");
    project.write("lib/c.dart", broken);
    assert_eq!(project.run("mv lib/b.dart lib/d.dart").status, 2);
    assert_eq!(project.read("lib/a.dart"), QUOTED);
    assert_eq!(project.run("shorten lib").status, 1);
    assert_eq!(
        (project.read("lib/a.dart"), project.read("lib/c.dart")),
        (SHORT.into(), broken.into())
    );
}

#[test]
fn a_failure_part_way_puts_everything_back() {
    let project = package();
    let run = project.run(&format!("mv lib/b.dart lib/new/{}.dart", "n".repeat(300)));
    assert!(run.status == 2 && run.err.contains("put back"), "{run:?}");
    assert!(project.read("lib/a.dart") == QUOTED && project.path("lib/b.dart").exists());
    assert_eq!(std::fs::read_dir(project.path("lib")).unwrap().count(), 3);
}

#[test]
fn fixes_are_applied_in_the_file_s_own_encoding() {
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let project = Project::new(&[]);
    project.write("a.dart", utf16("\u{feff}import ./a+b;\nvar a = 'é'\nvar b;\n"));
    project.write("b.scss", b"a {\n  b: '\xe9'\n  c: d;\n}");
    assert_eq!(project.run("check --fix --syntax-only").status, 0);
    let bytes = |name| std::fs::read(project.path(name)).unwrap();
    assert_eq!(bytes("a.dart"), utf16("\u{feff}import './a+b.dart';\nvar a = 'é';\nvar b;\n"));
    assert_eq!(bytes("b.scss"), b"a {\n  b: '\xe9';\n  c: d;\n}");
}

#[cfg(unix)]
#[test]
fn a_link_stays_a_link_and_the_mode_is_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let project = Project::new(&[("real/a.txt", "import 'dart:io';")]);
    std::fs::set_permissions(project.path("real/a.txt"), PermissionsExt::from_mode(0o751)).unwrap();
    symlink("real/a.txt", project.path("a.dart")).unwrap();
    assert_eq!(project.run("shorten a.dart").status, 0);
    assert!(project.path("a.dart").is_symlink() && project.read("real/a.txt") == "import dart:io;");
    assert_eq!(project.path("real/a.txt").metadata().unwrap().permissions().mode() & 0o777, 0o751);
}

#[test]
fn a_move_searches_the_whole_project_and_takes_ignored_parts_along() {
    let project = package();
    project.write(".gitignore", "*.g.dart");
    project.write("lib/src/c.dart", "part 'c.g.dart';");
    project.write("lib/src/c.g.dart", "part of 'c.dart';");
    project.write("lib/b.dart", "import :src/c;");
    project.write("broken.scss", "c {");
    assert_eq!(run(&mut command(&project.path("lib/src"), "mv c.dart d.dart"), "").status, 0);
    assert_eq!(
        [project.read("lib/b.dart"), project.read("lib/src/d.g.dart")],
        ["import :src/d;", "part of 'd.dart';"]
    );
}

#[test]
fn a_move_says_what_it_cannot_follow() {
    let project = Project::new(&[
        ("a.scss", "@use 'sass:meta'; @include meta.load-css($theme);"),
        ("app/pubspec.yaml", "name: app\ndependencies: {core: any}"),
        ("melos.yaml", "packages: ['*']"),
        ("app/test/a.dart", "import core;"),
        ("core/pubspec.yaml", "name: core"),
        ("core/lib/core.dart", ""),
    ]);
    assert!(
        project.run("mv a.scss x/a.scss").err.contains("warning: a.scss:1: `$theme` is computed")
    );
    let refused = project.run("mv core packages/core");
    assert!(refused.status == 2 && refused.err.contains("through a manifest"), "{refused:?}");
}

#[test]
fn a_part_keeps_its_relative_name() {
    let project = package();
    project.write("lib/b.dart", "part 'b.g.dart';");
    for (line, text) in [("shorten lib", "part ./b.g;"), ("expand lib", "part 'b.g.dart';")] {
        project.run(line);
        assert_eq!(project.read("lib/b.dart"), text);
    }
}

#[test]
fn nothing_is_shortened_where_shorthand_is_off() {
    let project = package();
    assert_eq!(project.run("shorten --no-shorthand lib").status, 1);
    assert_eq!(project.read("lib/a.dart"), QUOTED);
}

#[test]
fn a_diff_has_paths_from_the_repository_s_root_and_lines_as_git_counts_them() {
    let project = Project::new(&[(".git/HEAD", ""), ("p/a.dart", "import ./b;\rvar a;\r")]);
    let patch = run(&mut command(&project.path("p"), "expand --diff ."), "").out;
    let hunk =
        "@@ -1 +1 @@\n-import ./b;\rvar a;\r\n\\ No newline at end of file\n+import './b.dart';";
    assert!(
        patch.starts_with("diff --git a/p/a.dart b/p/a.dart\n") && patch.contains(hunk),
        "{patch:?}"
    );
}
