use std::io::Write;

use serde_json::{Value, json};
use tercet_lsp::Ending;

use crate::client::{Client, at};

#[test]
fn requests_are_refused_before_initialize_and_after_shutdown() {
    let mut client = Client::uninitialized(&[]);
    assert_eq!(client.error("workspace/symbol", json!({ "query": "" }))["code"], -32002);
    assert_eq!(client.ask("initialize", json!({}))["serverInfo"]["name"], "tercet");
    assert_eq!(client.error("initialize", json!({}))["code"], -32600);
    assert_eq!(client.ask("shutdown", Value::Null), Value::Null);
    assert_eq!(client.error("workspace/symbol", json!({ "query": "" }))["code"], -32600);
    client.notify("exit", Value::Null);
    assert_eq!(client.ending(), Ending::Orderly);
}

#[test]
fn an_end_without_shutdown_is_abrupt() {
    let mut client = Client::new(&[]);
    client.notify("exit", Value::Null);
    assert_eq!(client.ending(), Ending::Abrupt);
    assert_eq!(Client::new(&[]).ending(), Ending::Abrupt);
}

#[test]
fn shutdown_is_answered_after_the_requests_before_it() {
    let mut client = Client::new(&[("a.cue", "a: 1")]);
    let ids = [
        client.send_request("workspace/symbol", json!({ "query": "a" })),
        client.send_request("shutdown", Value::Null),
    ];
    let (first, second) = (client.response(), client.response());
    assert_eq!(json!([first["id"], second["id"]]), json!(ids));
    assert_eq!(first["result"][0]["name"], "a");
}

#[test]
fn a_bad_message_gets_an_error_and_the_server_goes_on() {
    let mut client = Client::new(&[]);
    for (text, id, code) in [
        ("{ not JSON", Value::Null, -32700),
        ("[]", Value::Null, -32600),
        (r#"{"id": 7}"#, json!(7), -32600),
        (r#"{"id": "a", "method": 1}"#, json!("a"), -32600),
        (r#"{"id": {}, "method": "shutdown"}"#, Value::Null, -32600),
    ] {
        client.send_text(text);
        let response = client.response();
        assert_eq!(
            (response.get("id"), &response["error"]["code"]),
            (Some(&id), &json!(code)),
            "{text}"
        );
    }
    client.input.write_all(b"Content-Length: many\r\n\r\n{}").unwrap();
    assert_eq!(client.response()["error"]["code"], -32700);
    assert_eq!(client.error("no/such", json!({}))["code"], -32601);
    assert_eq!(client.error("textDocument/hover", json!({ "position": 1 }))["code"], -32602);

    client.notify("$/unknown", json!({}));
    client.change("never-opened.cue", 1, json!([{ "text": "" }]));
    assert!(
        client.wait_for("window/logMessage")["params"]["message"]
            .as_str()
            .unwrap()
            .ends_with("is not open")
    );
    assert_eq!(client.ask_about("gone.cue", "hover", json!({ "position": at(9, 9) })), Value::Null);
}

/// The evaluation would take a thousand million turns, so only a limit or the cancelling can end it.
#[test]
fn a_cancelled_request_is_answered_once() {
    let mut client = Client::new(&[]);
    client.open("a.cue", "import \"list\"\nl: list.Range(0, 1000, 1)\nn: len([for a in l for b in l for c in l if a < 0 {c}])");
    let params = json!({ "textDocument": { "uri": client.uri("a.cue") }, "position": at(2, 0) });
    let id = client.send_request("textDocument/hover", params);
    client.notify("$/cancelRequest", json!({ "id": id }));
    assert_eq!(client.response()["error"]["code"], -32800);
    client.close("a.cue");
    client.ask("shutdown", Value::Null);
}

#[test]
fn a_request_outlasts_changes_to_other_documents() {
    let mut client = Client::new(&[("_b.scss", "$gap: 0;")]);
    client.open("a.scss", "@use 'b'; a { top: b.$gap }");
    client.open("c.scss", "");
    for version in 1..20 {
        let params =
            json!({ "textDocument": { "uri": client.uri("a.scss") }, "position": at(0, 23) });
        client.send_request("textDocument/definition", params);
        client.change("c.scss", version, json!([{ "text": format!("$v: {version};") }]));
        assert_eq!(client.response()["result"][0]["uri"], client.uri("_b.scss"));
    }
}
