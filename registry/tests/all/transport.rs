//! TLS, proxies, redirects, pages, retries and time-outs.

use std::io::{self, BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use serde_json::json;

use crate::support::{Machine, Reply, Request, Server, assert_has, one_release};

fn secure_server(name: &str) -> (Server, String) {
    let published = one_release();
    Server::start_tls(name, move |request| published.answer(request))
}

fn trusting(registry: &str, authority: &str) -> Machine {
    let mut machine = Machine::new(registry);
    machine.set("SSL_CERT_FILE", machine.write("certificates/roots.pem", authority));
    machine
}

#[test]
fn a_certificate_must_be_trusted_and_for_the_host() {
    let (server, authority) = secure_server("127.0.0.1");
    let (misnamed, other_authority) = secure_server("other.test");
    let registry = format!("{}+secure", server.host);
    assert_eq!(trusting(&registry, &authority).download(), Ok(1));
    let mut by_directory = trusting(&registry, &authority);
    by_directory.set("SSL_CERT_FILE", "");
    by_directory.set("SSL_CERT_DIR", by_directory.path("certificates"));
    assert_eq!(by_directory.download(), Ok(1));
    trusting(&registry, &other_authority).assert_refuses("invalid peer certificate");
    Machine::new(&registry).assert_refuses("certificate");
    trusting(&format!("{}+secure", misnamed.host), &other_authority)
        .assert_refuses("not valid for name");
}

#[test]
fn https_never_leads_to_plain_http() {
    let plain = one_release().serve();
    let url = format!("http://{}/v2/", plain.host);
    for (status, name, value) in [
        (307, "Location", url.clone()),
        (401, "WWW-Authenticate", format!("Bearer realm=\"{url}\"")),
    ] {
        let (server, authority) =
            Server::start_tls("127.0.0.1", move |_| Reply::status(status).with(name, &value));
        trusting(&format!("{}+secure", server.host), &authority)
            .assert_refuses("from HTTPS to plain HTTP");
    }
    assert!(plain.requests().is_empty());
}

#[test]
fn plain_http_goes_through_its_proxy_unless_it_is_for_loopback() {
    let proxy = one_release().serve();
    let mut machine = Machine::new("registry.test+insecure");
    machine.set("http_proxy", format!("http://me:secret@{}", proxy.host));
    assert_eq!(machine.download(), Ok(1));
    let first = &proxy.requests()[0];
    assert_eq!(first.target, "http://registry.test/v2/a.test/a/manifests/v1.0.0");
    assert_eq!(first.header("proxy-authorization"), "Basic bWU6c2VjcmV0");

    let mut direct = Machine::new(&one_release().serve().host);
    direct.set("HTTP_PROXY", &proxy.host);
    assert_eq!((direct.download(), proxy.requests().len()), (Ok(1), 3));
}

#[test]
fn https_is_tunnelled_through_its_proxy() {
    let (server, authority) = secure_server("registry.test");
    let proxy = TcpListener::bind("127.0.0.1:0").unwrap();
    let mut machine = trusting("registry.test", &authority);
    machine.set("HTTPS_PROXY", proxy.local_addr().unwrap().to_string());
    let (log, first_lines) = mpsc::channel();
    thread::spawn(move || {
        for mut client in proxy.incoming().flatten() {
            let lines = BufReader::new(&client).lines().map(Result::unwrap);
            log.send(Vec::from_iter(lines.take_while(|it| !it.is_empty())).remove(0)).unwrap();
            client.write_all(b"HTTP/1.1 200 OK\r\n\r\n").unwrap();
            let target = TcpStream::connect(&server.host).unwrap();
            for (from, to) in [(&client, &target), (&target, &client)] {
                let (mut from, mut to) = (from.try_clone().unwrap(), to.try_clone().unwrap());
                thread::spawn(move || io::copy(&mut from, &mut to));
            }
        }
    });
    assert_eq!(machine.download(), Ok(1));
    assert_eq!(first_lines.try_recv().unwrap(), "CONNECT registry.test:443 HTTP/1.1");
}

#[test]
fn a_proxy_s_password_is_not_shown() {
    let proxy =
        Server::start(|_| Reply::status(407).saying(r#"{"errors": [{"message": "not secret"}]}"#));
    let (_, authority) = secure_server("registry.test");
    for (security, scheme, cause) in [
        ("secure", "http", "through the proxy 127.0.0.1:"),
        ("insecure", "http", "407"),
        ("secure", "ftp", "HTTPS_PROXY is not the URL"),
    ] {
        let mut machine = trusting(&format!("registry.test+{security}"), &authority);
        for variable in ["HTTP_PROXY", "HTTPS_PROXY"] {
            machine.set(variable, format!("{scheme}://me:secret@{}", proxy.host));
        }
        assert!(!machine.assert_refuses(cause).contains("secret"));
    }
}

#[test]
fn redirects_are_followed_but_not_for_ever() {
    let server =
        one_release().serve_through(|request, reply| match request.target.starts_with("/moved") {
            true => reply,
            false => Reply::status(302).with("Location", format!("/moved{}", request.target)),
        });
    assert_eq!(Machine::new(&server.host).download(), Ok(1));
    for (location, cause) in [("again", "more than 10 redirects"), ("file:///x", "not an HTTP URL")]
    {
        let server = Server::start(move |_| Reply::status(308).with("Location", location));
        Machine::new(&server.host).assert_refuses(cause);
    }
}

/// The outcome of tidying against a registry whose pages of tags are given by `page`.
fn tidy_with_pages(page: impl Fn(&str) -> Reply + Send + Sync + 'static) -> Result<String, String> {
    let server = one_release().serve_through(move |request, reply| {
        request.target.strip_prefix("/v2/a.test/a/tags/list?").map_or(reply, &page)
    });
    let machine = Machine::new(&server.host);
    machine.require("");
    machine.import("a.test/a@v1");
    machine.tidy().map(|_| machine.deps()).map_err(|error| error.to_string())
}

fn page(tags: &[impl AsRef<str>]) -> Reply {
    Reply::ok(json!({"tags": Vec::from_iter(tags.iter().map(AsRef::as_ref))}).to_string())
}

#[test]
fn all_pages_of_tags_are_read() {
    let linked = tidy_with_pages(|query| match query {
        "page=2" => {
            Reply::ok(r#"{"tags": null}"#).with("Link", "<?page=1>; rel=prev, <?page=3>; rel=next")
        }
        "page=3" => page(&["v1.0.0", "v1.5", "v2.0.0"]),
        _ => page(&["latest", "v1.0.0-rc.1"])
            .with("Link", r#"</v2/a.test/a/tags/list?page=2>; rel="next""#),
    });
    assert_eq!(linked.unwrap(), "a.test/a@v1.0.0");
    let unlinked = tidy_with_pages(|query| match query {
        "n=1000&last=build-999" => page(&["v1.0.0"]),
        _ => page(&Vec::from_iter((0..1000).map(|it| format!("build-{it:03}")))),
    });
    assert_eq!(unlinked.unwrap(), "a.test/a@v1.0.0");
}

#[test]
fn a_list_of_tags_that_is_not_whole_is_an_error() {
    let first = || page(&["v1.0.0"]).with("Link", "<?page=2>; rel=next");
    assert_has(&tidy_with_pages(move |_| first()).unwrap_err(), "do not end");
    let broken =
        tidy_with_pages(move |query| if query == "page=2" { Reply::status(404) } else { first() });
    assert_has(&broken.unwrap_err(), "cannot list the versions of a.test/a in 127.0.0.1:");
}

#[test]
fn passing_faults_are_tried_again() {
    let count = AtomicUsize::new(0);
    let server = one_release().serve_through(move |_, reply| {
        match count.fetch_add(1, Ordering::SeqCst) % 4 {
            0 => Reply::status(503),
            1 => reply.cut(),
            2 => Reply::status(429),
            _ => reply,
        }
    });
    assert_eq!((Machine::new(&server.host).download(), server.requests().len()), (Ok(1), 12));
}

#[test]
fn retries_are_bounded() {
    type Alter = fn(&Request, Reply) -> Reply;
    let cases: [(Alter, _, _); 6] = [
        (
            |_, _| Reply::status(429).with("Retry-After", 0),
            "429 Too Many Requests (tried 4 times)",
            4,
        ),
        (|_, _| Reply::status(429).with("Retry-After", 3600), "asks for a wait of 3600 s", 1),
        (
            |_, _| Reply::status(503).with("Retry-After", "Fri, 01 Jan 2100 00:00:00 GMT"),
            "asks for a wait",
            1,
        ),
        (|_, it| if it.is_archive() { it.cut() } else { it }, "the connection was cut", 6),
        (|_, it| if it.is_archive() { it.stalled() } else { it }, "timed out (tried 2 times)", 4),
        (
            |_, _| Reply::status(400).saying(r#"{"errors": [{"message": "no"}]}"#),
            "400 Bad Request (no)",
            1,
        ),
    ];
    for (alter, cause, requests) in cases {
        let server = one_release().serve_through(alter);
        let mut machine = Machine::new(&server.host);
        machine.settings.timeout = Duration::from_secs(1);
        machine.assert_refuses(cause);
        assert_eq!(server.requests().len(), requests, "{cause}");
    }
}

#[test]
fn a_server_that_never_answers_times_out() {
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    let (_, authority) = secure_server("127.0.0.1");
    for suffix in ["insecure", "secure"] {
        let mut machine =
            trusting(&format!("{}+{suffix}", silent.local_addr().unwrap()), &authority);
        machine.settings.timeout = Duration::from_millis(100);
        machine.assert_refuses("timed out");
    }
}

#[test]
fn retry_after_is_obeyed() {
    let first_request = Mutex::new(None);
    let server = one_release().serve_through(move |_, reply| {
        let waited = first_request.lock().unwrap().get_or_insert_with(Instant::now).elapsed();
        if waited < Duration::from_secs(1) {
            Reply::status(429).with("Retry-After", 1)
        } else {
            reply
        }
    });
    assert_eq!((Machine::new(&server.host).download(), server.requests().len()), (Ok(1), 4));
}
