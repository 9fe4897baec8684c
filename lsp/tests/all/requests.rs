use serde_json::{Value, json};

use crate::client::{Client, at, range};

const FILES: &[(&str, &str)] = &[("_b.scss", "/// The gap.\n$gap: 0;")];
const USER: &str = "@use 'b';\na {\n  top: b.$gap;\n}";

fn modern() -> Value {
    json!({
        "textDocument": {
            "hover": { "contentFormat": ["markdown"] },
            "rename": { "prepareSupport": true },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
            "codeAction": { "codeActionLiteralSupport": {} },
        },
        "workspace": { "workspaceEdit": { "documentChanges": true } },
    })
}

#[test]
fn answers_about_a_name() {
    let mut client = Client::with(FILES, modern());
    client.open("a.scss", USER);
    let (here, there) = (
        range((2, 9), (2, 13)),
        json!({ "uri": client.uri("_b.scss"), "range": range((1, 0), (1, 4)) }),
    );
    let (own_uri, other_uri) = (client.uri("a.scss"), client.uri("_b.scss"));
    let mut ask = |method, mut params: Value| {
        params["position"] = at(2, 11);
        client.ask_about("a.scss", method, params)
    };
    assert_eq!(ask("definition", json!({})), json!([there]));
    assert_eq!(
        ask("references", json!({ "context": { "includeDeclaration": false } })),
        json!([{ "uri": own_uri, "range": here }])
    );
    assert_eq!(ask("references", json!({ "context": { "includeDeclaration": true } }))[0], there);
    assert_eq!(ask("documentHighlight", json!({})), json!([{ "range": here, "kind": 2 }]));
    assert_eq!(
        ask("hover", json!({}))["contents"],
        json!({ "kind": "markdown", "value": "```scss\n$gap: 0\n```\n\nThe gap." })
    );
    assert_eq!(
        ask("completion", json!({}))["items"][0]["textEdit"],
        json!({ "range": range((2, 9), (2, 11)), "newText": "$gap" })
    );
    assert_eq!(ask("prepareRename", json!({})), range((2, 10), (2, 13)));
    let changes = ask("rename", json!({ "newName": "x" }))["documentChanges"].clone();
    assert_eq!(changes[0]["textDocument"], json!({ "uri": other_uri, "version": null }));
    assert_eq!(
        changes[1],
        json!({ "textDocument": { "uri": own_uri, "version": 0 }, "edits": [{ "range": range((2, 10), (2, 13)), "newText": "x" }] })
    );
    let refusal = client.error(
        "textDocument/rename",
        json!({ "textDocument": { "uri": own_uri }, "position": at(2, 11), "newName": "1" }),
    );
    assert_eq!(refusal, json!({ "code": -32803, "message": "`1` is not a name" }));
}

#[test]
fn answers_about_a_file() {
    let mut client = Client::with(FILES, modern());
    client.open("a.scss", USER);
    assert_eq!(
        client.ask_about("a.scss", "documentLink", json!({})),
        json!([{ "range": range((0, 5), (0, 8)), "target": client.uri("_b.scss") }])
    );
    assert_eq!(
        client.ask_about("a.scss", "foldingRange", json!({})),
        json!([{ "startLine": 1, "endLine": 2 }])
    );
    assert_eq!(
        client.ask_about("a.scss", "documentSymbol", json!({}))[0]["selectionRange"],
        range((1, 0), (1, 1))
    );
    let selection =
        client.ask_about("a.scss", "selectionRange", json!({ "positions": [at(2, 11)] }));
    assert_eq!(
        json!([selection[0]["range"], selection[0]["parent"]["range"]]),
        json!([range((2, 9), (2, 13)), range((2, 7), (2, 13))])
    );

    client.open("c.cue", "a:1\n\nb:2\n");
    let edits =
        client.ask_about("c.cue", "rangeFormatting", json!({ "range": range((2, 0), (2, 3)) }));
    assert_eq!(edits, json!([{ "range": range((2, 2), (2, 2)), "newText": " " }]));
}

#[test]
fn code_actions_are_of_the_kinds_that_are_asked_for() {
    let mut client = Client::with(&[], modern());
    client.open("a.dart", "var a = 1\nvar b = 2;\n");
    client.open("b.dart", "import 'dart:io';\nvar a = 1;\n");
    let mut kinds = |name, only: Value| {
        let params = json!({ "range": range((0, 0), (1, 3)), "context": { "diagnostics": [], "only": only } });
        let actions = client.ask_about(name, "codeAction", params);
        assert!(actions[0]["edit"]["documentChanges"][0]["edits"][0].is_object());
        actions
            .as_array()
            .unwrap()
            .iter()
            .map(|it| it["kind"].as_str().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(kinds("a.dart", Value::Null), ["quickfix", "source.fixAll.tercet"]);
    assert_eq!(kinds("a.dart", json!(["source"])), ["source.fixAll.tercet"]);
    assert_eq!(
        kinds("b.dart", json!(["source.organizeImports"])),
        ["source.organizeImports.tercet"]
    );
}

#[test]
fn a_client_that_offers_little_gets_the_oldest_forms() {
    let mut client = Client::with(FILES, json!({ "workspace": { "applyEdit": true } }));
    client.open("a.scss", USER);
    assert_eq!(
        client.ask_about("a.scss", "hover", json!({ "position": at(2, 11) }))["contents"]["value"],
        "$gap: 0\n\nThe gap."
    );
    let edit =
        client.ask_about("a.scss", "rename", json!({ "position": at(2, 11), "newName": "x" }));
    assert_eq!(edit["changes"][client.uri("_b.scss")][0]["newText"], "x");

    client.open("a.dart", "var a = 1\nvar b = 2;\n");
    let params = json!({ "range": range((0, 0), (1, 3)), "context": { "diagnostics": [] } });
    let command = client.ask_about("a.dart", "codeAction", params)[0].clone();
    client.ask("workspace/executeCommand", command);
    assert_eq!(
        client.wait_for("workspace/applyEdit")["params"]["edit"]["changes"][client.uri("a.dart")]
            [0]["newText"],
        ";"
    );
}

#[test]
fn a_file_rename_gets_edits_and_nothing_is_written() {
    let mut client = Client::new(&[("a.scss", "@use 'b';"), ("_b.scss", ""), ("_c.scss", "")]);
    let [old, new, taken] = ["_b.scss", "kit/_b.scss", "_c.scss"].map(|it| client.uri(it));
    let edit = client
        .ask("workspace/willRenameFiles", json!({ "files": [{ "oldUri": old, "newUri": new }] }));
    assert_eq!(
        edit["changes"][client.uri("a.scss")],
        json!([{ "range": range((0, 6), (0, 6)), "newText": "kit/" }])
    );
    assert!(client.root.join("_b.scss").exists() && !client.root.join("kit").exists());

    assert_eq!(
        client.ask(
            "workspace/willRenameFiles",
            json!({ "files": [{ "oldUri": old, "newUri": taken }] })
        ),
        Value::Null
    );
    assert!(
        client.wait_for("window/showMessage")["params"]["message"]
            .as_str()
            .unwrap()
            .contains("exists")
    );
}
