//! `export`, `vet` and `eval`.

use std::fs;

use crate::project::Project;

const SCHEMA: (&str, &str) =
    ("s.cue", "#C: {\n\tname!: string\n\tdb?: {port: >0, user!: string}\n}\n");

/// The place and the path of each diagnostic.
fn places(project: &Project, arguments: &str) -> Vec<String> {
    let run = project.run(&format!("{arguments} --format json"));
    let place = |it: &serde_json::Value| {
        let (file, path) = (it["file"].as_str().unwrap(), it["path"].as_str().unwrap());
        format!("{file}:{}:{} {path}", it["start"]["line"], it["start"]["column"])
    };
    run.records().iter().map(place).collect()
}

#[test]
fn vet_points_into_the_data_and_at_the_rule() {
    let project = Project::new(&[
        SCHEMA,
        (
            "a.yaml",
            "name: a\n---\nname: é\r\ndb:\r\n  port: 0\r\n  user: u\r\n---\nname: c\ndb: {port: 1}\n",
        ),
        ("b.json", "{\n  \"name\": \"é\", \"nmae\": 1\n}"),
        ("c.toml", "\nname = 1"),
        ("d.yaml", "a: b: c"),
    ]);
    let arguments = "vet s.cue a.yaml b.json c.toml d.yaml -d #C";
    let expected = [
        "a.yaml:5:9 db.port",
        "a.yaml:9:5 db.user",
        "b.json:2:16 nmae",
        "c.toml:2:8 name",
        "d.yaml:1:5 ",
    ];
    assert_eq!(places(&project, arguments), expected);
    assert_eq!(places(&project, &format!("{arguments} -j 1")), expected);

    let run = project.run(&format!("{arguments} --format json"));
    let label = &run.records()[0]["labels"][0];
    assert_eq!(
        (run.status, &label["file"], &label["start"]["line"]),
        (1, &"s.cue".into(), &3.into())
    );
}

#[test]
fn vet_has_the_formats_of_check() {
    let project = Project::new(&[SCHEMA, ("a.yaml", "name: 1"), ("b.yaml", "name: b")]);
    let out = |format| project.run(&format!("vet s.cue a.yaml -d #C --format {format}")).out;
    assert!(out("short").starts_with("a.yaml:1:7: error[cue/conflict]: name: "));
    assert!(out("github").starts_with("::error file=a.yaml,line=1,"));
    let log: serde_json::Value = serde_json::from_str(&out("sarif")).unwrap();
    assert_eq!(log["runs"][0]["results"][0]["ruleId"], "cue/conflict");

    let clean = project.run("vet s.cue b.yaml -d #C");
    assert_eq!((clean.result(), &*clean.err), ((0, ""), ""));
    assert_eq!(project.run("vet s.cue b.yaml gone.yaml -d #C").status, 2);
}

#[test]
fn vet_wants_concrete_values_unless_it_is_told_otherwise() {
    let project =
        Project::new(&[("a.cue", "package p\na: int"), ("b/b.cue", "package b\nb: 1 & 2")]);
    let statuses =
        ["vet", "vet -c", "vet -c=false", "vet -c=false ./..."].map(|it| project.run(it).status);
    assert_eq!(statuses, [1, 1, 0, 1]);
}

#[test]
fn data_is_read_from_standard_input_and_in_any_encoding() {
    let project = Project::new(&[SCHEMA]);
    let utf16: Vec<u8> = "\u{feff}name: é\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    project.write("wide.yaml", utf16);
    assert_eq!(project.run("export wide.yaml --out toml").result(), (0, "name = 'é'\n"));
    assert_eq!(project.pipe("export yaml: - -e a", "a: 014").result(), (0, "12\n"));
    assert_eq!(project.pipe("export - -e a", "a: 1 + 1").result(), (0, "2\n"));
    let named =
        project.pipe("vet s.cue - -d #C --stdin-filename x.json --format short", "{\"name\": 1}");
    assert!(named.out.starts_with("x.json:1:10: "), "{named:?}");
}

#[test]
fn a_guessed_encoding_is_warned_of() {
    let project = Project::new(&[SCHEMA]);
    project.write("OLD.YAML", b"name: caf\xe9\n");
    let export = project.run("export OLD.YAML -e name -e name --format short");
    assert_eq!(export.result(), (0, "\"café\"\n\"café\"\n"));
    let vet = project.run("vet s.cue OLD.YAML -d #C --format short");
    assert_eq!(vet.status, 0);
    for said in [export.err, vet.out] {
        assert!(
            said.starts_with("OLD.YAML:1:") && said.contains("warning[input/encoding]"),
            "{said}"
        );
        assert_eq!(said.lines().count(), 1);
    }
}

#[test]
fn with_a_schema_each_document_is_exported_by_itself() {
    let project =
        Project::new(&[("s.cue", "#C: {a: int, b: a + 1}"), ("d.jsonl", "{\"a\": 1}\n{\"a\": 2}")]);
    let run = project.run("export s.cue d.jsonl -d #C --out yaml");
    assert_eq!(run.result(), (0, "a: 1\nb: 2\n---\na: 2\nb: 3\n"));
}

#[test]
fn an_error_leaves_standard_output_empty() {
    let project = Project::new(&[("a.cue", "a: 1, b: int")]);
    for arguments in
        ["export a.cue", "export a.cue -e a -e b", "eval -c a.cue", "export a.cue -e a --out text"]
    {
        let run = project.run(arguments);
        assert!(run.result() == (1, "") && run.err.starts_with("error["), "{arguments}: {run:?}");
    }
}

#[test]
fn simplify_changes_only_what_eval_prints() {
    let project = Project::new(&[("a.cue", "a: {b: 1}")]);
    assert_eq!(project.run("eval a.cue").result(), (0, "a: {\n    b: 1\n}\n"));
    assert_eq!(project.run("eval -s a.cue").result(), (0, "a: b: 1\n"));
    assert_eq!(project.run("export --simplify a.cue").out, project.run("export a.cue").out);
    assert_eq!(project.run("vet -s a.cue").result(), (0, ""));
}

#[test]
fn eval_prints_what_is_not_concrete() {
    let project = Project::new(&[("a.cue", "a: 1 + 1, b: int, #C: 1")]);
    assert_eq!(project.run("eval a.cue -e a -e b").result(), (0, "// a\n2\n// b\nint\n"));
    assert_eq!(project.run("eval -c a.cue -e {x:a,#y:1}").result(), (0, "x: 2\n"));
    assert_eq!(project.run("export a.cue -e {x:a,#y:1} --out cue").result(), (0, "x: 2\n"));
}

#[test]
fn an_outfile_is_written_whole_or_not_at_all() {
    let project = Project::new(&[("a.cue", "a: x: 1, b: int")]);
    assert_eq!(project.run("export a.cue -e a -o out.yaml").result(), (0, ""));
    assert_eq!(project.run("export a.cue -e a.x -o out.yaml").status, 2);
    assert_eq!(project.run("export a.cue -e a.x -e b -fo out.yaml").status, 1);
    assert_eq!(project.read("out.yaml"), "x: 1\n");

    assert_eq!(project.run("export a.cue -e a -fo toml:out.yaml").status, 0);
    assert_eq!(project.read("out.yaml"), "x = 1\n");

    assert_eq!(project.run("export a.cue -o new.json").status, 1);
    assert_eq!(project.run("export a.cue -e a -o new.unknown").status, 2);
    assert_eq!(fs::read_dir(project.path(".")).unwrap().count(), 2);
}

#[cfg(unix)]
#[test]
fn a_replaced_file_keeps_its_links_and_its_mode() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let project = Project::new(&[("a.cue", "1"), ("real.json", "")]);
    fs::set_permissions(project.path("real.json"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("real.json", project.path("link.json")).unwrap();
    assert_eq!(project.run("export a.cue -fo link.json").status, 0);
    assert_eq!(project.read("real.json"), "1\n");
    assert_eq!(
        fs::metadata(project.path("real.json")).unwrap().permissions().mode() & 0o777,
        0o640
    );
}

#[cfg(unix)]
#[test]
fn a_link_cannot_embed_what_is_outside_the_module() {
    let project = Project::new(&[
        ("m/cue.mod/module.cue", "module: \"a.io/m\"\nlanguage: version: \"v0.17.0\""),
        ("m/a.cue", "@extern(embed)\npackage p\nx: _ @embed(file=link.txt)"),
        ("outside.txt", "outside"),
    ]);
    std::os::unix::fs::symlink("../outside.txt", project.path("m/link.txt")).unwrap();
    let run = project.run("export ./m");
    assert!(run.result() == (1, "") && run.err.contains("leads out of the module"), "{run:?}");
}

#[test]
fn what_tercet_lacks_is_named() {
    let project =
        Project::new(&[("a.cue", "import \"tool/exec\"\na: 1, run: exec.Run & {cmd: \"true\"}")]);
    for (arguments, status, words) in [
        ("export -p x a.cue", 2, "`--package` is a flag of `cue export` that Tercet does not have"),
        ("eval --merge=false a.cue", 2, "`--merge` is a flag of `cue eval`"),
        ("export --out openapi a.cue", 2, "cue's file type `openapi` is not supported"),
        ("export a.cue", 1, "`tool/exec` is not supported"),
        ("export a.cue -e a", 0, ""),
    ] {
        let run = project.run(arguments);
        assert!(run.status == status && run.err.contains(words), "{arguments}: {run:?}");
    }
}

#[test]
fn each_limit_has_a_flag() {
    let chain: String = (0..200).map(|n| format!("a{n}: a{} + 1\n", n + 1)).collect();
    let project = Project::new(&[("a.cue", &format!("{chain}a200: len(\"x\" * 2000000)"))]);
    assert_eq!(project.run("export a.cue -e a0").result(), (0, "2000200\n"));
    for flag in ["--max-depth 20", "--max-steps 20", "--max-memory 1M", "--max-time 0"] {
        assert!(
            project.run(&format!("export a.cue -e a0 {flag}")).err.contains("limit/"),
            "{flag}"
        );
    }
}

#[test]
fn vet_limits_each_document_and_not_the_stream() {
    let project = Project::new(&[
        ("s.cue", "n: int"),
        ("d.jsonl", &"{\"n\": 1}\n".repeat(1500)),
        ("d.yaml", &"--- &all\nn: 1\n".repeat(1500)),
        ("late.yaml", "n: x\n---\nn: [\n"),
    ]);
    assert_eq!(project.run("vet s.cue d.jsonl d.yaml --max-memory 1M").result(), (0, ""));
    // An export holds all the documents at once.
    assert!(project.run("export d.jsonl --max-memory 1M").err.contains("more values"));
    assert_eq!(places(&project, "vet s.cue late.yaml"), ["late.yaml:1:4 n", "late.yaml:3:4 "]);
}

#[test]
fn a_json_schema_is_not_taken_for_data() {
    let project = Project::new(&[
        ("s.cue", "{...}"),
        ("schema.yaml", "$schema: https://json-schema.org/draft/2020-12/schema\ntype: object"),
        ("api.json", r#"{"openapi": "3.1.0", "info": {"title": "a", "version": "1"}}"#),
        ("settings.json", r#"{"$schema": "https://example.com/schema", "openapi": "3.1.0"}"#),
    ]);
    let all = "schema.yaml api.json settings.json";
    assert_eq!(
        places(&project, &format!("vet s.cue {all}")),
        ["schema.yaml:1:10 ", "api.json:1:13 "]
    );
    assert!(project.run("export api.json").err.contains("this is an OpenAPI document"));
    assert_eq!(project.run(&format!("vet s.cue yaml: {all}")).result(), (0, ""));
}

#[cfg(unix)]
#[test]
fn a_pipe_that_is_named_is_read() {
    let project = Project::new(&[SCHEMA]);
    let vet = project.pipe("vet s.cue -d #C yaml: /dev/stdin --format short", "name: 1");
    assert!(vet.status == 1 && vet.out.contains("stdin:1:7: error[cue/conflict]"), "{vet:?}");
    assert_eq!(project.pipe("export cue: /dev/stdin -e a", "a: 1 + 1").result(), (0, "2\n"));

    let fifo = project.path("fifo.json");
    assert!(std::process::Command::new("mkfifo").arg(&fifo).status().unwrap().success());
    std::thread::spawn(|| fs::write(fifo, "[1, 2, 3]"));
    assert!(project.run("export fifo.json --max-file-size 5").err.contains("limit/file-size"));
}

#[test]
fn sarif_escapes_the_text_of_the_data() {
    let project = Project::new(&[("s.cue", "[_]: int"), ("d.yaml", "a: '{1}'\nb: '[x](y)'")]);
    let log = &project.run("vet s.cue d.yaml --format sarif").records()[0];
    let text = |index: usize| log["runs"][0]["results"][index]["message"]["text"].as_str().unwrap();
    assert!(
        text(0).contains("\"{{1}}\"") && text(1).contains(r"\[x\](y)"),
        "{} {}",
        text(0),
        text(1)
    );
}

#[test]
fn an_error_in_no_file_has_no_place_in_ci() {
    let project = Project::new(&[SCHEMA, ("a.yaml", "name: a")]);
    for flags in ["-t unused", "-d #Nothing"] {
        let run = |format| project.run(&format!("vet s.cue a.yaml {flags} --format {format}"));
        assert!(run("github").out.starts_with("::error title=cue/"), "{flags}");
        let log = &run("sarif").records()[0];
        assert_eq!(log["runs"][0]["results"][0]["locations"], serde_json::json!([]), "{flags}");
    }
}

#[test]
fn the_limit_on_diagnostics_is_for_each_file_in_any_order() {
    let project = Project::new(&[
        ("a.cue", "a: 1 & 2\nc: 3 & 4\ne: 5 & 6"),
        ("b.cue", "b: 1 & 7\nd: 3 & 8"),
        ("d.jsonl", &"{\"name\": 1}\n".repeat(4)),
        SCHEMA,
    ]);
    let shown = |arguments: &str| {
        let run = project.run(&format!("{arguments} --max-diagnostics 1 --format short"));
        let line = |line: &str| match line.split_once("limit/diagnostics]: ") {
            Some((_, rest)) => rest[..6].to_owned(),
            None => line[..5].to_owned(),
        };
        (run.out + &run.err).lines().map(line).collect::<Vec<_>>()
    };
    assert_eq!(shown("export a.cue b.cue"), ["a.cue", "2 more", "b.cue", "1 more"]);
    assert_eq!(shown("export s.cue d.jsonl -d #C"), ["d.jso", "3 more"]);
}

#[test]
fn an_error_in_the_schema_alone_is_laid_along_its_path_in_the_data() {
    let project = Project::new(&[
        ("s.cue", "[_]: [...{db: port!: int}]"),
        ("d.yaml", "z: []\n'a\".b':\n  - db: {port: 1}\n  - other: 1\n"),
    ]);
    assert_eq!(places(&project, "vet s.cue d.yaml"), [r#"d.yaml:4:5 "a\".b".1.db.port"#]);
}

#[test]
fn vet_obeys_severities_and_comments_but_no_faulty_value_is_exported() {
    let project = Project::new(&[
        ("tercet.toml", "[severity]\n'cue/constraint' = 'warning'\n'cue/incomplete' = 'off'"),
        ("open.cue", "a: int"),
        ("bound.cue", "a: >1 & 0"),
        ("ignored.cue", "a: 1 & 2 // tercet-ignore cue/conflict\nb: 1 & 2"),
        ("broken.cue", "// tercet-ignore-file\na: b"),
        ("data.json", r#"{"a": "/* tercet-ignore-file */"}"#),
    ]);
    let vet = |inputs: &str| {
        let run = project.run(&format!("vet --format json {inputs}"));
        let found = |it: &serde_json::Value| format!("{} {}", it["severity"], it["path"]);
        (run.status, run.records().iter().map(found).collect::<String>().replace('"', ""))
    };
    assert_eq!(vet("open.cue"), (0, "".into()));
    assert_eq!(vet("bound.cue"), (0, "warning a".into()));
    assert_eq!(vet("ignored.cue"), (1, "error b".into()));
    assert_eq!(vet("open.cue data.json"), (1, "error a".into()));
    assert_eq!(vet("broken.cue"), (1, "error a".into()));
    for file in ["open.cue", "bound.cue"] {
        assert_eq!(project.run(&format!("export {file}")).result(), (1, ""));
    }
}
