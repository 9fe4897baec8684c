use std::collections::BTreeSet;

use super::*;

const PROGRAM: &str = r#"#Port: int & >=1
#Server: close({
    name!: string
    port: *80 | #Port
    tls?: {secret: "clé"}
    if tls != _|_ {port: 443}
    hosts: [...string]
})
server: #Server & {name: "shop"}
url: server.name
"#;

fn changes(text: &str, change: fn(&str, &mut Rng) -> Option<String>) -> Vec<String> {
    (0..3000).filter_map(|seed| change(text, &mut Rng::with_seed(seed))).collect()
}

fn assert_some_have(changes: &[String], fragments: &[&str]) {
    for fragment in fragments {
        assert!(changes.iter().any(|text| text.contains(fragment)), "no change gives `{fragment}`");
    }
}

#[test]
fn changes_to_cue_are_small_and_varied_and_nearly_all_parse() {
    let changes = changes(PROGRAM, change_cue);
    let parses =
        |text: &&String| !tercet_syntax::cue::parse(text, &Options::default()).has_errors();
    assert!(changes.iter().filter(parses).count() > 2900);
    for text in &changes {
        assert_ne!(text, PROGRAM);
        // `close(` and `)` can be on two lines.
        let lost = PROGRAM.lines().filter(|line| !text.lines().any(|kept| kept == *line));
        assert!(lost.count() <= 2, "{text}");
    }
    assert_some_have(
        &changes,
        &["name?:", "tls == _|_", "int | >=1", ">=2", "port: 80 |", "server.names", "#Server: {\n"],
    );
}

#[test]
fn a_seed_gives_the_same_change_again() {
    let change = |seed| change_cue(PROGRAM, &mut Rng::with_seed(seed));
    assert!((0..50).all(|seed| change(seed) == change(seed)));
}

#[test]
fn a_file_with_no_code_has_no_change() {
    assert!(changes("// Nothing.\n", change_cue).is_empty());
    assert!(changes("", change_data).is_empty());
}

#[test]
fn keys_and_values_of_data_change() {
    let yaml = changes("ids:\n  - id: é\n  - id: b\n", change_data);
    assert_some_have(&yaml, &["id: é\n  - id: é\n", "- ids: b", "- id: null\n"]);
    let json = changes("{\n  \"a\": 1,\n  \"b\": 2\n}\n", change_data);
    assert_some_have(&json, &["\"as\": 1,", "\"a\": [],"]);
}

#[test]
fn only_the_chosen_tag_changes() {
    let args = ["export", "-t", "env=prod", "."].map(String::from);
    let change = |seed| change_tag(&args, 2, &mut Rng::with_seed(seed)).join(" ");
    let commands: BTreeSet<_> = (0..200).map(change).collect();
    for expected in ["export .", "export -t envs=prod .", "export -t env=prod -t env=0 ."] {
        assert!(commands.contains(expected), "{expected}");
    }
}
