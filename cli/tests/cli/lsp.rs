use std::process::Command;

use crate::project::Project;

fn framed(messages: &[&str]) -> String {
    messages.iter().map(|it| format!("Content-Length: {}\r\n\r\n{it}", it.len())).collect()
}

#[test]
fn the_exit_status_says_whether_shutdown_came_first() {
    let (initialize, exit) =
        (r#"{"id":1,"method":"initialize","params":{}}"#, r#"{"method":"exit"}"#);
    let project = Project::new(&[]);
    let orderly = project
        .pipe("lsp --stdio", &framed(&[initialize, r#"{"id":2,"method":"shutdown"}"#, exit]));
    assert!(orderly.out.ends_with(r#"{"jsonrpc":"2.0","id":2,"result":null}"#), "{orderly:?}");
    assert_eq!((orderly.status, &*orderly.err), (0, ""));
    assert_eq!(project.pipe("lsp", &framed(&[initialize, exit])).status, 1);
}

#[test]
fn a_bare_check_vets_the_data_that_is_paired_with_a_schema() {
    let project = Project::new(&[
        (
            "app/tercet.toml",
            "[[vet]]\nfiles = ['*.yaml', '*.json']\nschema = 's.cue'\nexpression = '#S'",
        ),
        ("app/s.cue", "#S: port: int"),
        ("app/bad.yaml", "port: high"),
        ("app/good.json", "{\"port\": 1}"),
        ("other.yaml", "port: high"),
    ]);
    for arguments in ["check --format json", "check --format json app/bad.yaml"] {
        let run = project.run(arguments);
        let found: Vec<_> =
            run.records().iter().map(|it| format!("{} {}", it["file"], it["code"])).collect();
        assert_eq!((run.status, found), (1, vec![r#""app/bad.yaml" "cue/conflict""#.to_owned()]));
    }
    assert_eq!(project.run("check").err, "checked 3 files: 1 error, 0 warnings\n");
    assert_eq!(project.run("check --syntax-only").status, 0);
}

/// `NEOVIM=nvim cargo test -p tercet --test cli neovim -- --ignored`
#[test]
#[ignore = "needs Neovim 0.11 or later"]
fn neovim_sees_errors_jumps_renames_and_formats() {
    let project = Project::new(&[
        (".git/HEAD", ""),
        ("pubspec.yaml", "name: app\nenvironment: {sdk: ^3.7.0}\n"),
        ("lib/main.dart", "import 'gap.dart';\n\nvar top = ['é😀', gap];\n"),
        ("lib/gap.dart", "const gap = 4;\n"),
        ("main.scss", "@use \"theme\";\n\na {\n  top: theme.$gap;\n}\n"),
        ("_theme.scss", "$gap: 4px;\n"),
        ("main.cue", "package app\n\ntop: #Gap & 4\n"),
        ("gap.cue", "package app\n\n#Gap: int\n"),
    ]);
    // The manual's own lines set Neovim up.
    let manual = include_str!("../../../docs/editors.md");
    project.write(
        ".nvim/init.lua",
        manual.split("```lua\n").nth(1).unwrap().split("```").next().unwrap(),
    );
    project.write(".nvim/test.lua", include_str!("neovim.lua"));
    let programs = std::path::Path::new(env!("CARGO_BIN_EXE_tercet")).parent().unwrap().to_owned();
    let path = std::env::var_os("PATH").unwrap_or_default();
    let output = Command::new(std::env::var_os("NEOVIM").unwrap_or("nvim".into()))
        .args([
            "--headless",
            "-n",
            "-i",
            "NONE",
            "-u",
            ".nvim/init.lua",
            "-c",
            "luafile .nvim/test.lua",
        ])
        .current_dir(project.path(""))
        .env(
            "PATH",
            std::env::join_paths([programs].into_iter().chain(std::env::split_paths(&path)))
                .unwrap(),
        )
        .envs(
            ["CONFIG", "DATA", "STATE", "CACHE"]
                .map(|it| (format!("XDG_{it}_HOME"), project.path(".nvim"))),
        )
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    assert_eq!(project.read("lib/main.dart"), "import 'gap.dart';\n\nvar top = ['é😀', space];\n");
    assert_eq!(project.read("lib/gap.dart"), "const space = 4;\n");
    assert_eq!(project.read("main.scss"), "@use \"theme\";\n\na {\n  top: theme.$space;\n}\n");
    assert_eq!(project.read("_theme.scss"), "$space: 4px;\n");
    assert_eq!(project.read("main.cue"), "package app\n\ntop: #Space & 4\n");
    assert_eq!(project.read("gap.cue"), "package app\n\n#Space: int\n");
}
