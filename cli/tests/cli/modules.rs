//! `tercet mod`. The crate `tercet-registry` tests what passes between it and a registry.

use std::net::TcpListener;

use crate::project::{Project, Run, command, run};

const HEAD: &str = "module: \"main.test/app\"\nlanguage: {\n\tversion: \"v0.17.0\"\n}\n";
const DEPS: &str = "deps: {\n\t\"a.test/a@v1\": {\n\t\tv: \"v1.0.0\"\n\t}\n}\n";

fn project(deps: &str) -> Project {
    Project::new(&[
        ("app/cue.mod/module.cue", &format!("{HEAD}{deps}")),
        ("app/sub/a.cue", "package sub\nimport \"a.test/a\"\ny: a.x"),
    ])
}

/// Runs below the module's root, with no login but the project's.
fn run_with(project: &Project, registry: &str, arguments: &str) -> Run {
    let mut command = command(&project.path("app/sub"), arguments);
    for name in ["CUE_CACHE_DIR", "CUE_CONFIG_DIR", "DOCKER_CONFIG", "HOME", "XDG_RUNTIME_DIR"] {
        command.env(name, project.path("home"));
    }
    run(command.env("CUE_REGISTRY", registry).env_remove("DOCKER_AUTH_CONFIG"), "")
}

#[test]
fn tidy_rewrites_what_its_check_refuses() {
    let project = project(&format!("{DEPS}deps: \"unused.test@v0\": v: \"v0.1.0\""));
    let cached = "home/mod/extract/a.test/a@v1.0.0";
    project.write(
        format!("{cached}/cue.mod/module.cue"),
        HEAD.replace("main.test/app", "a.test/a@v1"),
    );
    project.write(format!("{cached}/a.cue"), "package a\nx: 1");
    for (arguments, status, err) in [
        (
            "mod tidy --check",
            1,
            "error: the module is not tidy: cue.mod/module.cue lists `unused.test@v0`, which is not used; run `tercet mod tidy`\n",
        ),
        ("mod tidy", 0, "updated cue.mod/module.cue\n"),
        ("mod tidy --check", 0, ""),
        ("mod download", 0, "1 module required, 0 downloaded\n"),
    ] {
        let run = run_with(&project, "none", arguments);
        assert_eq!((run.result(), &*run.err), ((status, ""), err), "{arguments}");
    }
    assert_eq!(project.read("app/cue.mod/module.cue"), format!("{HEAD}{DEPS}"));
}

#[test]
fn only_mod_opens_a_connection() {
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    silent.set_nonblocking(true).unwrap();
    let (project, registry) = (project(DEPS), silent.local_addr().unwrap().to_string());
    let export = run_with(&project, &registry, "export");
    assert!(export.status == 1 && export.err.contains("run `tercet mod download`"), "{export:?}");
    assert!(silent.accept().is_err());
    let download = run_with(&project, &registry, "mod download --timeout 1");
    let error = format!(
        "error: cannot fetch a.test/a@v1.0.0 from {registry}: the request timed out (tried 2 times)\n"
    );
    assert_eq!((download.status, download.err), (2, error));
}

#[test]
fn an_import_that_no_dependency_provides_names_tidy() {
    let export = run_with(&project(""), "none", "export");
    assert!(export.status == 1 && export.err.contains("`tercet mod tidy` adds"), "{export:?}");
}

#[test]
fn a_local_file_s_dependencies_stand_in_for_the_others() {
    let project = project(DEPS);
    for (local, cause) in [
        ("deps: \"a.test/a@v1\": {}", "is not in the cache"),
        ("deps: {}", "cannot find the package"),
    ] {
        project.write("app/cue.mod/local-module.cue", local);
        let export = run_with(&project, "none", "export");
        assert!(export.status == 1 && export.err.contains(cause), "{export:?}");
    }
}

#[test]
fn a_fault_in_the_module_is_told_from_having_no_module() {
    let project = project("dep: 1");
    let broken = run_with(&project, "none", "mod download");
    assert_eq!(
        (broken.status, &*broken.err),
        (1, "error: cue.mod/module.cue:5:1: the field `dep` is not allowed\n")
    );
    let outside = run_with(&project, "none", "-C ../.. mod tidy");
    assert!(outside.status == 2 && outside.err.contains("there is no `cue.mod`"), "{outside:?}");
}
