use serde_json::{Value, json};

use crate::client::{Client, at, range};

const UNDEFINED: &str = "sass/unknown-member";
const USER: &str = "@use 'b'; a { top: b.$gap }";

#[test]
fn an_unsaved_change_reaches_the_other_open_files_until_it_is_dropped() {
    let mut client = Client::new(&[("_b.scss", "$gap: 0;")]);
    client.open("a.scss", USER);
    client.wait_for_codes("a.scss", &[]);
    client.open("_b.scss", "");
    client.wait_for_codes("a.scss", &[UNDEFINED]);
    client.close("_b.scss");
    client.wait_for_codes("a.scss", &[]);
    assert_eq!(std::fs::read_to_string(client.root.join("_b.scss")).unwrap(), "$gap: 0;");
}

#[test]
fn changes_of_files_and_settings_on_the_disk_are_seen_with_no_word_from_the_client() {
    let mut client = Client::new(&[("_b.scss", "$gap: 0;")]);
    client.open("a.scss", USER);
    client.wait_for_codes("a.scss", &[]);
    client.write("_b.scss", "");
    client.wait_for_codes("a.scss", &[UNDEFINED]);
    client.write("tercet.toml", "[severity]\n\"sass/unknown-member\" = \"off\"");
    client.wait_for_codes("a.scss", &[]);
    client.write("tercet.toml", "unknown = 1");
    client.wait_for_codes("tercet.toml", &["project/invalid-config"]);
    client.write("tercet.toml", "");
    client.wait_for_codes("tercet.toml", &[]);
}

#[test]
fn a_conflict_has_its_other_side_as_related_information_or_else_in_its_message() {
    let files = [("b.cue", "package p\nport: 81")];
    let mut client = Client::with(
        &files,
        json!({ "textDocument": { "publishDiagnostics": { "relatedInformation": true } } }),
    );
    client.open("a.cue", "package p\nport: 80");
    let related = &client.wait_for_codes("a.cue", &["cue/conflict"])[0]["relatedInformation"][0];
    assert_eq!(
        related["location"],
        json!({ "uri": client.uri("b.cue"), "range": range((1, 6), (1, 8)) })
    );
    client.open("b.cue", "package p\nport: int");
    client.wait_for_codes("a.cue", &[]);

    let mut client = Client::new(&files);
    client.open("a.cue", "package p\nport: 80");
    assert!(
        client.wait_for_codes("a.cue", &["cue/conflict"])[0]["message"]
            .as_str()
            .unwrap()
            .contains("\nb.cue:2: ")
    );
}

#[test]
fn paired_data_is_vetted_as_it_is_typed() {
    let mut client = Client::new(&[
        ("tercet.toml", "[[vet]]\nfiles = ['*.yaml']\nschema = 's.cue'"),
        ("s.cue", "port: int"),
    ]);
    client.open_as("a.yaml", "yaml", "port: high");
    assert_eq!(
        client.wait_for_codes("a.yaml", &["cue/conflict"])[0]["range"],
        range((0, 6), (0, 10))
    );
    client.write("s.cue", "port: string");
    client.wait_for_codes("a.yaml", &[]);
}

#[test]
fn a_client_that_pulls_is_told_when_to_ask_again() {
    let pulls = json!({ "textDocument": { "diagnostic": {} }, "workspace": { "diagnostics": { "refreshSupport": true } } });
    let mut client = Client::with(&[("_b.scss", "$gap: 0;")], pulls);
    assert_eq!(client.offered["capabilities"]["diagnosticProvider"]["interFileDependencies"], true);
    client.open("a.scss", USER);
    assert_eq!(
        client.ask_about("a.scss", "diagnostic", json!({})),
        json!({ "kind": "full", "items": [] })
    );
    client.received.clear();
    client.open("_b.scss", "");
    client.wait_for("workspace/diagnostic/refresh");
    assert_eq!(client.ask_about("a.scss", "diagnostic", json!({}))["items"][0]["code"], UNDEFINED);

    client.open("c.cue", "a: 1 & 2");
    while client.ask_about("c.cue", "diagnostic", json!({}))["items"][0]["code"] != "cue/conflict" {
        client.wait_for("workspace/diagnostic/refresh");
    }
    assert!(client.published.is_empty());
}

#[test]
fn each_feature_can_be_turned_off_by_language() {
    let mut client = Client::with(&[], json!({ "workspace": { "configuration": true } }));
    client.open("a.dart", "import 'dart:io';\nvar a = 1;");
    client.open("b.dart", "var a = b;");
    client.open("a.cue", "a: b");
    client.wait_for_codes("a.dart", &["dart/unused-import"]);

    let id = client.wait_for("workspace/configuration")["id"].clone();
    client.send_text(&json!({ "id": id, "result": [{ "dart": { "lint": false, "hover": false, "hoover": false } }] }).to_string());
    client.wait_for_codes("a.dart", &[]);
    client.wait_for_codes("b.dart", &["dart/undefined-name"]);
    assert_eq!(
        client.wait_for("window/showMessage")["params"]["message"],
        "Tercet: there is no setting `dart.hoover`"
    );
    assert_eq!(client.ask_about("a.dart", "hover", json!({ "position": at(1, 4) })), Value::Null);
    assert_ne!(client.ask_about("a.cue", "hover", json!({ "position": at(0, 0) })), Value::Null);

    client.notify(
        "workspace/didChangeConfiguration",
        json!({ "settings": { "tercet": { "dart": { "enable": false } } } }),
    );
    client.wait_for_codes("b.dart", &[]);
    assert_eq!(client.ask_about("a.dart", "documentSymbol", json!({})), Value::Null);
    client.wait_for_codes("a.cue", &["cue/reference-not-found"]);
}

#[test]
fn an_open_pubspec_has_the_lints_that_the_project_enables() {
    let mut client =
        Client::new(&[("analysis_options.yaml", "linter: {rules: [sort_pub_dependencies]}")]);
    let pubspec =
        |names| format!("name: app\nenvironment: {{sdk: ^3.6.0}}\ndependencies: {{{names}}}");
    client.open("pubspec.yaml", &pubspec("path: any, args: any"));
    client.wait_for_codes("pubspec.yaml", &["dart/sort-pub-dependencies"]);
    client.change("pubspec.yaml", 1, json!([{ "text": pubspec("args: any, path: any") }]));
    client.wait_for_codes("pubspec.yaml", &[]);
}
