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
