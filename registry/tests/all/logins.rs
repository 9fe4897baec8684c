//! Challenges, and the logins that answer them.

use serde_json::{Value, json};

use crate::support::{Machine, Reply, Server, assert_has, one_release};

/// `me:secret`
const BASIC: &str = "Basic bWU6c2VjcmV0";

/// A registry that takes only the header `expected`. Its refusal repeats what it was sent.
fn guarded(expected: &'static str, challenge: &str) -> Server {
    let challenge = challenge.to_owned();
    one_release().serve_through(move |request, reply| match request.header("authorization") {
        given if given == expected => reply,
        given => {
            let body = json!({"errors": [{"message": format!("not {given}")}]}).to_string();
            Reply::status(401).with("WWW-Authenticate", &challenge).saying(body)
        }
    })
}

fn guarded_by(tokens: &Server) -> Server {
    guarded(
        "Bearer granted",
        &format!("Bearer realm=\"http://{}/token\",service=\"s\"", tokens.host),
    )
}

fn with_docker_login(server: &Server, entry: Value) -> Machine {
    let machine = Machine::new(&server.host);
    machine.write("docker/config.json", json!({"auths": {&server.host: entry}}).to_string());
    machine
}

fn with_cue_login(server: &Server, entry: Value) -> Machine {
    let machine = Machine::new(&server.host);
    let logins =
        json!({"registries": {&server.host: entry, "other.test": {"access_token": "kept"}}});
    machine.write("config/logins.json", logins.to_string());
    machine
}

#[test]
fn a_basic_challenge_is_answered_from_docker_s_configuration() {
    for entry in [json!({"auth": &BASIC[6..]}), json!({"username": "me", "password": "secret"})] {
        let server = guarded(BASIC, "Basic realm=\"r\"");
        let mut machine = with_docker_login(&server, entry.clone());
        machine
            .set("DOCKER_AUTH_CONFIG", r#"{"auths": {"other.test": {"registrytoken": "other"}}}"#);
        assert_eq!(machine.download(), Ok(1));
        let sent = Vec::from_iter(
            server.requests().iter().map(|it| it.header("authorization").to_owned()),
        );
        assert_eq!(sent, ["", BASIC, BASIC, BASIC]);

        let mut inline = Machine::new(&server.host);
        let by_url = json!({"auths": {format!("https://{}/v1/", server.host): entry}});
        inline.set("DOCKER_AUTH_CONFIG", by_url.to_string());
        assert_eq!(inline.download(), Ok(1));
    }
}

#[test]
fn a_bearer_challenge_is_answered_with_a_token() {
    let scope = "service=s&scope=repository%3Aa.test%2Fa%3Apull";
    for (entry, expected) in [
        (json!({}), format!("GET /token?{scope}  ")),
        (json!({"auth": &BASIC[6..]}), format!("GET /token?{scope} {BASIC} ")),
        (
            json!({"identitytoken": "secret"}),
            format!(
                "POST /token  grant_type=refresh_token&refresh_token=secret&client_id=tercet&{scope}"
            ),
        ),
    ] {
        let tokens = Server::start(|_| Reply::ok(r#"{"token": "granted"}"#));
        assert_eq!(with_docker_login(&guarded_by(&tokens), entry).download(), Ok(1));
        let requests = tokens.requests().into_iter();
        let seen = requests.map(|it| {
            format!("{} {} {} {}", it.method, it.target, it.header("authorization"), it.body)
        });
        assert_eq!(Vec::from_iter(seen), [expected]);
    }
    let server = guarded("Bearer own", "Bearer");
    assert_eq!(with_docker_login(&server, json!({"registrytoken": "own"})).download(), Ok(1));
}

#[cfg(unix)]
#[test]
fn a_credential_helper_is_asked() {
    use std::os::unix::fs::PermissionsExt;
    let server = guarded(BASIC, "Basic");
    let with_helper = |configuration: Value, script: &str| {
        let mut machine = Machine::new(&server.host);
        machine.write("docker/config.json", configuration.to_string());
        let helper =
            machine.write("bin/docker-credential-test", format!("#!/bin/sh\nread host\n{script}"));
        std::fs::set_permissions(helper, PermissionsExt::from_mode(0o755)).unwrap();
        machine.set("PATH", machine.path("bin"));
        machine
    };
    let script = format!(
        r#"[ "$1 $host" = "get {}" ] && echo '{{"Username":"me","Secret":"secret"}}'"#,
        server.host
    );
    assert_eq!(
        with_helper(json!({"credHelpers": {&server.host: "test"}}), &script).download(),
        Ok(1)
    );
    let absent_store =
        json!({"credsStore": "absent", "auths": {&server.host: {"auth": &BASIC[6..]}}});
    assert_eq!(with_helper(absent_store, "").download(), Ok(1));
    with_helper(json!({"credHelpers": {&server.host: "absent"}}), "")
        .assert_refuses("is not installed");
    for (script, cause) in [
        ("echo credentials not found in native keychain; exit 1", "there is no login"),
        ("echo secret; exit 1", "`docker-credential-test get` failed"),
        ("echo '\"secret\"'", "of the wrong type"),
    ] {
        assert!(
            !with_helper(json!({"credsStore": "test"}), script)
                .assert_refuses(cause)
                .contains("secret")
        );
    }
}

#[test]
fn the_token_of_cue_login_is_sent_unasked() {
    for expiry in [json!(null), json!("0001-01-01T00:00:00Z"), json!("2999-01-01T00:00:00.5+01:00")]
    {
        let server = guarded("Bearer own", "Bearer");
        let machine = with_cue_login(
            &server,
            json!({"access_token": "own", "token_type": "bearer", "expiry": expiry}),
        );
        assert_eq!((machine.download(), server.requests().len()), (Ok(1), 3));
    }
}

#[test]
fn an_expired_login_is_renewed_and_saved() {
    let published = one_release();
    let server = Server::start(move |request| match (&*request.target, &*request.body) {
        ("/login/oauth/token", "grant_type=refresh_token&refresh_token=first") => {
            Reply::ok(r#"{"access_token": "new", "refresh_token": "second", "expires_in": 3600}"#)
        }
        _ if request.header("authorization") == "Bearer new" => published.answer(request),
        _ => Reply::status(400),
    });
    let expired = |token| json!({"access_token": "old", "refresh_token": token, "expiry": "2020-01-01T00:00:00Z"});
    let machine = with_cue_login(&server, expired("first"));
    assert_eq!((machine.download(), server.requests().len()), (Ok(1), 4));
    let saved: Value = serde_json::from_str(&machine.read("config/logins.json")).unwrap();
    assert_eq!(saved["registries"][&server.host]["refresh_token"], "second");
    assert_eq!(saved["registries"]["other.test"]["access_token"], "kept");
    #[cfg(unix)]
    assert_eq!(
        std::os::unix::fs::MetadataExt::mode(
            &machine.path("config/logins.json").metadata().unwrap()
        ) & 0o77,
        0
    );
    with_cue_login(&server, expired("revoked")).assert_refuses("400 Bad Request; run `cue login`");
}

#[test]
fn no_credential_follows_a_redirect_or_a_link_to_another_host() {
    let store = one_release().serve();
    let other = store.host.clone();
    let server = Server::start(move |request| {
        let url = format!("http://me:secret@{other}{}", request.target);
        match request.header("authorization") {
            "" => Reply::status(401).with("WWW-Authenticate", "Basic"),
            _ if request.target.contains("a/tags/") => {
                Reply::ok("{}").with("Link", format!("<{url}>; rel=next"))
            }
            _ => Reply::status(307).with("Location", url),
        }
    });
    for machine in [
        with_docker_login(&server, json!({"auth": &BASIC[6..]})),
        with_cue_login(&server, json!({"access_token": "secret"})),
    ] {
        machine.require("");
        machine.import("a.test/a");
        machine.tidy().unwrap();
    }
    assert_eq!(store.requests().len(), 10);
    assert!(store.requests().iter().all(|it| it.header("authorization").is_empty()));
}

#[test]
fn another_host_s_challenge_is_not_answered() {
    let tokens = Server::start(|_| Reply::ok(r#"{"token": "granted"}"#));
    let other = guarded_by(&tokens).host;
    let server = Server::start(move |it| {
        Reply::status(307).with("Location", format!("http://{other}{}", it.target))
    });
    with_docker_login(&server, json!({"auth": &BASIC[6..]})).assert_refuses("401 Unauthorized");
    let expired =
        json!({"access_token": "a", "refresh_token": "secret", "expiry": "2020-01-01T00:00:00Z"});
    with_cue_login(&server, expired).assert_refuses("would take the login to another host");
    assert!(tokens.requests().is_empty());
}

#[test]
fn no_error_shows_a_credential() {
    let server = guarded("something else", "Basic");
    let refusing =
        guarded_by(&Server::start(|it| Reply::status(401).saying(it.header("authorization"))));
    let garbling = guarded_by(&Server::start(|_| Reply::ok(r#""secret""#)));
    let login = || json!({"auth": &BASIC[6..]});
    for (machine, cause) in [
        (Machine::new(&server.host), "there is no login for this registry"),
        (with_docker_login(&server, login()), "401 Unauthorized; the login was refused"),
        (with_docker_login(&refusing, login()), "cannot get a token from 127.0.0.1:"),
        (with_docker_login(&garbling, login()), "cannot read the token server's answer"),
        (with_docker_login(&server, json!({"auth": "secret!"})), "in Base64"),
        (with_docker_login(&server, json!("secret")), "config.json:1:"),
        (with_cue_login(&server, json!({"access_token": "secret"})), "the login was refused"),
        (with_cue_login(&server, json!({"access_token": "secret\n"})), "a request cannot carry"),
        (with_cue_login(&server, json!("secret")), "logins.json:1:"),
    ] {
        let message = machine.assert_refuses(cause);
        assert!(!message.contains("secret") && !message.contains(&BASIC[6..]), "{message}");
    }
}

#[test]
fn a_refusal_to_list_counts_as_no_versions() {
    let server = one_release().serve_through(|request, reply| {
        match request.target.starts_with("/v2/a.test/a/") {
            true => reply,
            false => Reply::status(403),
        }
    });
    let machine = Machine::new(&server.host);
    machine.require("");
    machine.import("a.test/a");
    machine.tidy().unwrap();
    machine.import("a.test/private");
    assert_has(&machine.tidy().unwrap_err().to_string(), "denied access: the server answered 403");
}
