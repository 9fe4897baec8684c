use serde_json::{Value, json};

use crate::client::{Client, at, range};

const NOT_FOUND: &str = "cue/reference-not-found";

#[test]
fn positions_are_in_the_first_encoding_that_both_know() {
    for (offered, chosen, column) in [
        (Value::Null, "utf-16", 9),
        (json!(["utf-7", "utf-8", "utf-16"]), "utf-8", 11),
        (json!(["utf-32"]), "utf-32", 8),
    ] {
        let mut client = Client::with(&[], json!({ "general": { "positionEncodings": offered } }));
        assert_eq!(client.offered["capabilities"]["positionEncoding"], chosen);
        client.open("a.cue", "b: 1\r\na: [\"😀\",x]");
        assert_eq!(
            client.wait_for_codes("a.cue", &[NOT_FOUND])[0]["range"],
            range((1, column), (1, column + 1))
        );
        client.change(
            "a.cue",
            1,
            json!([{ "range": range((1, column), (1, column + 1)), "text": "b" }]),
        );
        client.wait_for_codes("a.cue", &[]);
        assert_eq!(client.published[&client.uri("a.cue")]["version"], 1);
    }
}

#[test]
fn each_change_applies_to_the_text_that_the_last_has_left() {
    let mut client = Client::new(&[]);
    client.open("a.cue", "junk");
    let changes = json!([
        { "text": "a: 1\r\nb: 2\rc: 3" },
        { "range": range((0, 99), (1, 0)), "text": ", " },
        { "range": range((0, 6), (0, 7)), "text": "bb" },
        { "range": range((7, 0), (7, 0)), "text": "\nd: 4" },
    ]);
    client.change("a.cue", 1, changes);
    client.change("a.cue", 2, json!([{ "range": range((0, 99), (1, 0)), "text": "\n" }]));
    let symbols = client.ask_about("a.cue", "documentSymbol", json!({}));
    let found: Vec<_> = symbols
        .as_array()
        .unwrap()
        .iter()
        .map(|it| json!([it["name"], it["location"]["range"]["start"]]))
        .collect();
    assert_eq!(
        json!(found),
        json!([["a", at(0, 0)], ["bb", at(0, 6)], ["c", at(1, 0)], ["d", at(2, 0)]])
    );
}

#[test]
fn a_document_keeps_the_spelling_of_its_uri() {
    let mut client = Client::new(&[]);
    client.open("%5fb%2bc.scss", "$gap: 0;");
    client.open("a.scss", "@use 'b+c' as b; a { top: b.$gap }");
    assert_eq!(
        client.ask_about("a.scss", "definition", json!({ "position": at(0, 30) }))[0]["uri"],
        client.uri("%5fb%2bc.scss")
    );
}

#[test]
fn an_untitled_buffer_has_the_language_that_the_client_gives_it() {
    let mut client = Client::new(&[]);
    client.open_as("untitled:Untitled-1", "cue", "a:b");
    client.wait_for_codes("untitled:Untitled-1", &[NOT_FOUND]);
    let edits = client.ask_about("untitled:Untitled-1", "formatting", json!({}));
    assert_eq!(edits[0], json!({ "range": range((0, 2), (0, 2)), "newText": " " }));
    client.close("untitled:Untitled-1");
    client.wait_for_codes("untitled:Untitled-1", &[]);

    client.open_as("untitled:Untitled-1", "scss", "a { top: $gap }");
    client.wait_for_codes("untitled:Untitled-1", &["sass/undefined"]);
    client.open_as("config.txt", "cue", "a: b");
    client.wait_for_codes("config.txt", &[NOT_FOUND]);
    client.open_as("notes.md", "markdown", "# {");
    client.wait_for_codes("notes.md", &[]);
}

#[test]
fn folders_come_and_go() {
    let mut client =
        Client::uninitialized(&[("one/a.cue", "first: 1"), ("two/a.cue", "second: 1")]);
    let [one, two] = ["one", "two"].map(|name| json!({ "uri": client.uri(name), "name": name }));
    client.ask("initialize", json!({ "workspaceFolders": [one] }));
    let names = |client: &mut Client| {
        let found = client.ask("workspace/symbol", json!({ "query": "s" }));
        found.as_array().unwrap().iter().map(|it| it["name"].to_string()).collect::<String>()
    };
    assert_eq!(names(&mut client), r#""first""#);
    client.open("b.cue", "a: b");
    client.notify(
        "workspace/didChangeWorkspaceFolders",
        json!({ "event": { "added": [two], "removed": [] } }),
    );
    assert_eq!(names(&mut client), r#""second""first""#);
    client.notify(
        "workspace/didChangeWorkspaceFolders",
        json!({ "event": { "added": [], "removed": [one] } }),
    );
    assert_eq!(names(&mut client), r#""second""#);
    client.wait_for_codes("b.cue", &[NOT_FOUND]);
}
