//! The flags, commands and settings of `cue` that scripts use.

use crate::project::{Project, Run, command, run};

/// The output of a successful run, on one line.
fn words(run: &Run) -> String {
    assert_eq!(run.status, 0, "{run:?}");
    run.out.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn sortfields_sorts_all_output_and_no_loop() {
    let source = "import \"encoding/json\"\nz: {b: 1, B: 1 + 1, a: 3}\nm: json.Marshal(z)\nk: [for k, _ in z {k}]";
    let project = Project::new(&[("a.cue", source), ("d.json", r#"[{"y": 1, "x": 2}]"#)]);
    let with = |setting: &str, arguments: &str| {
        run(command(&project.path("."), arguments).env("CUE_DEBUG", setting), "")
    };
    let sorted = |arguments| words(&with("sortfields", arguments));
    assert_eq!(
        sorted("export a.cue --out yaml"),
        r#"k: - b - B - a m: '{"B":2,"a":3,"b":1}' z: B: 2 a: 3 b: 1"#
    );
    assert_eq!(sorted("export a.cue -e z"), r#"{ "B": 2, "a": 3, "b": 1 }"#);
    assert_eq!(sorted("eval a.cue -e z"), "B: 2 a: 3 b: 1");
    assert_eq!(sorted("export a.cue -e z --out cue"), "B: 2 a: 3 b: 1");
    assert_eq!(sorted("export d.json"), r#"[ { "x": 2, "y": 1 } ]"#);
    assert_eq!(sorted("export d.json --out yaml"), r#"- x: 2 "y": 1"#);
    assert_eq!(words(&with("sortfields,sortfields=0", "eval a.cue -e z")), "b: 1 B: 2 a: 3");

    let refused = with("sortfields,opendef", "vet a.cue");
    assert!(refused.status == 2 && refused.err.contains("`opendef`"), "{refused:?}");
    assert_eq!(with("opendef", "check a.cue").status, 0);
}

const OBJECTS: (&str, &str) = (
    "all.yaml",
    "kind: Job\nname: b\n---\nkind: Pod\nname: a\n---\nkind: Job\nname: a\nport: 0\n---\n",
);

#[test]
fn a_path_is_labels_or_expressions_of_each_document() {
    let project = Project::new(&[OBJECTS, ("one.json", "[1]")]);
    let eval = |arguments: &str| words(&project.run(&format!("export --out yaml {arguments}")));
    assert_eq!(eval(r#"one.json -l a:"b-c":"#), "a: b-c: - 1");
    assert_eq!(eval("one.json -l #D: -e #D"), "- 1");
    assert_eq!(
        eval("all.yaml -l strings.ToLower(kind) -l name -e job"),
        "a: kind: Job name: a port: 0 b: kind: Job name: b"
    );
    assert_eq!(eval(r#"all.yaml -l x:"\(kind)-\(name)":(name): -e x["Pod-a"].a.kind"#), "Pod");
    assert_eq!(
        eval(
            r#"one.json --with-context -l path.Base(filename,"unix") -l "\(index)/\(recordCount)/\(data[0])""#
        ),
        "one.json: 0/1/1: - 1"
    );
}

#[test]
fn a_list_gathers_the_documents_of_one_path() {
    let project = Project::new(&[OBJECTS, ("none.jsonl", "")]);
    let eval = |arguments: &str| words(&project.run(&format!("export --out yaml {arguments}")));
    assert_eq!(
        eval("all.yaml --list -l kind -e [Job[0].name,Job[1].name] -e len(Pod)"),
        "- b - a --- 1"
    );
    assert_eq!(eval("all.yaml --list -l all: -e len(all)"), "4");
    assert!(eval("all.yaml --list").ends_with("port: 0 - null"));
    assert_eq!(eval("none.jsonl --list"), "[]");
}

#[test]
fn placed_data_is_vetted_as_a_part_of_the_package() {
    let project = Project::new(&[
        OBJECTS,
        ("s.cue", "Job: [_]: port?: >0\nPod: a: _"),
        ("open.cue", "more: int"),
        ("closed.cue", "Pod: close({})"),
    ]);
    let vet = |arguments: &str| project.run(&format!("vet all.yaml --format short {arguments}"));
    assert!(
        vet("s.cue -l kind -l name")
            .out
            .starts_with("all.yaml:9:7: error[cue/constraint]: Job.a.port")
    );
    assert!(
        vet("closed.cue -l kind -l name")
            .out
            .starts_with("all.yaml:4:1: error[cue/field-not-allowed]: Pod.a")
    );
    assert_eq!(vet("open.cue --list -l all:").status, 1);
    assert_eq!(vet("open.cue --list -l all: -c=false").status, 0);
}

#[test]
fn without_data_a_path_wraps_the_export() {
    let project = Project::new(&[("a.cue", "name: \"x\", part: name: *\"z\" | string")]);
    let export =
        |arguments: &str| words(&project.run(&format!("export a.cue --out yaml {arguments}")));
    assert_eq!(export("-l a: -l name"), "a: x: name: x part: name: z");
    assert_eq!(export("-l name -e part"), "z: name: z");
}

#[test]
fn a_bad_path_is_explained() {
    let project = Project::new(&[OBJECTS, ("s.cue", "#D: _")]);
    for (flags, status, words) in [
        ("-l nmae", 1, "all.yaml:1:1: error[cue/invalid-input]: the path `nmae` gives no label"),
        ("-l len(name)", 1, "is not a string"),
        ("-l a:b", 1, "neither an expression"),
        ("-l [_]:", 1, "neither an expression"),
        ("--list -d #D s.cue", 2, "cannot be used with"),
        ("--with-context", 2, "--path"),
    ] {
        let run = project.run(&format!("export all.yaml --format short {flags}"));
        assert!(run.status == status && run.err.contains(words), "{flags}: {run:?}");
    }
}

#[test]
fn chdir_moves_the_inputs_and_the_outfile() {
    let project = Project::new(&[("sub/a.cue", "package p\na: 1"), ("sub/b.scss", "a {")]);
    assert_eq!(project.run("-C sub export -o out.yaml").status, 0);
    assert_eq!(project.read("sub/out.yaml"), "a: 1\n");
    assert!(project.run("check --chdir=sub --format short").out.starts_with("b.scss:1:"));
    let lost = project.run("-C gone export");
    assert!(lost.status == 2 && lost.err.contains("cannot change to gone"), "{lost:?}");
}

#[test]
fn each_command_of_cue_works_or_is_named() {
    let project = Project::new(&[]);
    let own = env!("CARGO_PKG_VERSION");
    assert_eq!(
        words(&project.run("version")),
        format!("tercet version v{own} CUE language version v0.17.1")
    );
    assert_eq!(project.run("completion zsh"), project.run("completions zsh"));
    for (arguments, words) in [
        ("cmd -t a=b deploy ./...", "`cmd` is a command of `cue`"),
        ("-C . import -f a.yaml", "`import` is a command of `cue`"),
        ("help def", "`def` is a command of `cue`"),
        #[cfg(feature = "registry")]
        ("mod get example.com/a", "`mod get` is a command of `cue`"),
        #[cfg(not(feature = "registry"))]
        ("mod tidy", "built without the feature `registry`"),
        ("exprot", "'export'"),
    ] {
        let run = project.run(arguments);
        assert!(run.result() == (2, "") && run.err.contains(words), "{arguments}: {run:?}");
    }
}
