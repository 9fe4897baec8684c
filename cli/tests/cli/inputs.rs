//! Files as people save them, and file systems as they are.

use crate::project::Project;

/// Every sort of file that is read. Each source has one import that resolves only if its manifests
/// were understood, and one that is broken.
const FILES: [(&str, &str); 14] = [
    ("tercet.toml", "# é\npkg-importer = 'node'\n"),
    ("p/pubspec.yaml", "# é\nname: p\n"),
    ("p/lib/a.dart", "// é\nimport :a;\nimport ./gone;\nvar a = '''\n''';\n"),
    (
        "c/.dart_tool/package_config.json",
        "{\"configVersion\": 2, \"é\": 0,\n\"packages\": [{\"name\": \"c\", \"rootUri\": \"../\"}]}\n",
    ),
    ("c/a.dart", "// é\nimport c:a;\nimport ./gone;\n"),
    ("node_modules/n/package.json", "{\"é\": 0,\n\"sass\": \"n.scss\"}\n"),
    ("node_modules/n/n.scss", ""),
    ("a.scss", "// é\n@use 'pkg:n';\n@use 'gone';\n"),
    ("b.sass", "// é\n@use 'pkg:n'\n@use 'gone'\na\n  b: c\n"),
    ("c.css", "/* é */\na {\n  b: $c;\n}\n"),
    ("cue.mod/module.cue", "// é\nmodule: \"x.y/m\"\nlanguage: version: \"v0.17.0\"\n"),
    (
        "a.cue",
        "// é\nimport \"x.y/m/b\"\nimport \"x.y/m/gone\"\na: [b, gone]\nc: \"\"\"\n  d\n  \"\"\"\n",
    ),
    ("b/b.cue", "// é\npackage b\n"),
    ("empty.dart", ""),
];

type Save = fn(&str) -> Vec<u8>;

/// The errors and targets of the project when it is saved so, and its warnings.
fn results(save: Save, is_saved_so: fn(&str) -> bool) -> (String, String) {
    let project = Project::new(&FILES);
    FILES
        .iter()
        .filter(|(name, _)| is_saved_so(name))
        .for_each(|(name, text)| project.write(name, save(text)));
    let all = project.run("check --format short").out + &project.run("imports").out;
    all.split_inclusive('\n').partition(|line| !line.contains("warning["))
}

fn clean() -> String {
    let (clean, _) = results(|text| text.into(), |_| true);
    assert_eq!(
        (clean.matches(": error[").count(), clean.matches(" -> ").count()),
        (6, 10),
        "{clean}"
    );
    clean
}

#[test]
fn marks_and_line_ends_change_nothing() {
    let variants: [Save; 5] = [
        |text| format!("\u{feff}{text}").into(),
        |text| text.replace('\n', "\r\n").into(),
        |text| text.replacen('\n', "\r\n", 2).into(),
        |text| text.trim_end().into(),
        |text| text.replace("  b: c", "\tb: c").replace("  d\n  ", "\td\n\t").into(),
    ];
    for save in variants {
        assert_eq!(results(save, |_| true), (clean(), String::new()));
    }
    // To CUE and TOML, a lone carriage return is no line end.
    let takes_lone_returns = |name: &str| !name.ends_with(".cue") && !name.ends_with(".toml");
    assert_eq!(results(|text| text.replace('\n', "\r").into(), takes_lone_returns).0, clean());
}

#[test]
fn other_encodings_give_the_same_results_and_a_warning() {
    let variants: [(Save, _); 3] = [
        (
            |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            "UTF-16LE",
        ),
        (|text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(), "UTF-16BE"),
        (|text| text.chars().map(|character| character as u8).collect(), "Windows-1252"),
    ];
    for (save, encoding) in variants {
        let (results, warnings) = results(save, |_| true);
        assert_eq!(results, clean());
        for (name, _) in FILES.iter().filter(|(_, text)| !text.is_empty()) {
            let about = warnings.lines().filter(|line| line.starts_with(&format!("{name}:")));
            assert_eq!(
                about.filter(|line| line.contains(encoding)).count(),
                1,
                "{name} in {warnings}"
            );
        }
    }
}

#[test]
fn any_name_can_be_checked_and_imported() {
    let project = Project::new(&[
        ("a b/%#日本.dart", ""),
        ("a b/_%#日本.scss", ""),
        ("A.DART", "import 'a%20b/%25%23日本.dart';"),
        ("B.SCSS", "@use 'a b/%25%23日本' as a;"),
    ]);
    let expected = "A.DART:1:8: import a%20b/%25%23日本.dart -> a b/%#日本.dart\nB.SCSS:1:6: use a b/%25%23日本 -> a b/_%#日本.scss\n";
    assert_eq!(project.run("imports").result(), (0, expected));
}

#[cfg(target_os = "linux")]
mod special_files {
    use std::os::unix::{ffi::OsStrExt, fs::symlink};

    use super::*;

    #[test]
    fn each_is_reported_and_the_others_are_still_checked() {
        let project = Project::new(&[("a.scss", "@use 'fifo'; @use 'loop';"), ("z.cue", "(")]);
        project.write(std::ffi::OsStr::from_bytes(b"caf\xe9.cue"), "(");
        project.write("binary.dart", [0, 1, 2, 3, 0xff]);
        assert!(
            std::process::Command::new("mkfifo")
                .arg(project.path("fifo.scss"))
                .status()
                .unwrap()
                .success()
        );
        for (target, link) in [
            ("gone", "dangling.dart"),
            ("loop.scss", "loop.scss"),
            (".", "again"),
            ("/dev/zero", "zero.dart"),
        ] {
            symlink(target, project.path(link)).unwrap();
        }
        let run = project.run("check --format short");
        expect_test::expect![[r#"
            a.scss:1:6: error[import/not-found]: cannot find the stylesheet `fifo`
            a.scss:1:19: error[import/not-found]: cannot find the stylesheet `loop`
            binary.dart:1:1: error[input/binary]: the file is binary, or in an encoding other than UTF-8, UTF-16 and Windows-1252
            caf�.cue:1:2: error[syntax/expected]: expected a value, found the end of the file
            dangling.dart:1:1: error[input/unreadable]: there is no such file, or it is a dangling link
            fifo.scss:1:1: error[input/unreadable]: cannot read the file: it is not a regular file
            loop.scss:1:1: error[input/unreadable]: cannot read the file: Too many levels of symbolic links (os error 40)
            z.cue:1:2: error[syntax/expected]: expected a value, found the end of the file
            zero.dart:1:1: error[input/unreadable]: cannot read the file: it is not a regular file
        "#]].assert_eq(&run.out);
        assert_eq!(run.status, 2);
    }

    /// pnpm links a package into place, and keeps the package's own dependencies beside its target.
    #[test]
    fn a_linked_package_finds_its_dependencies() {
        let project = Project::new(&[
            ("a.scss", "@use 'pkg:kit';"),
            ("node_modules/.pnpm/kit/node_modules/kit/package.json", "{}"),
            ("node_modules/.pnpm/kit/node_modules/kit/index.scss", "@use 'pkg:dep';"),
            ("node_modules/.pnpm/dep/node_modules/dep/package.json", "{}"),
            ("node_modules/.pnpm/dep/node_modules/dep/index.scss", ""),
        ]);
        symlink(".pnpm/kit/node_modules/kit", project.path("node_modules/kit")).unwrap();
        symlink(
            "../../dep/node_modules/dep",
            project.path("node_modules/.pnpm/kit/node_modules/dep"),
        )
        .unwrap();
        let run = project.run("imports --transitive --pkg-importer node a.scss");
        assert_eq!((run.status, run.out.lines().count()), (0, 2), "{run:?}");
    }
}
