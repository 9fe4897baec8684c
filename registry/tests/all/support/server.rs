//! An HTTP server on loopback, which answers one request on each connection.

use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::sync::{Arc, Mutex};
use std::thread;

use base64::Engine;
use rcgen::{BasicConstraints, CertificateParams, IsCa, Issuer, KeyPair};
use rustls::{ServerConfig, ServerConnection, StreamOwned};

#[derive(Clone, Debug)]
pub(crate) struct Request {
    pub(crate) method: String,
    pub(crate) target: String,
    headers: BTreeMap<String, String>,
    pub(crate) body: String,
}

pub(crate) struct Reply {
    status: u16,
    headers: String,
    pub(crate) body: Vec<u8>,
    ending: Ending,
}

#[derive(PartialEq)]
enum Ending {
    Whole,
    /// After half of the body.
    Cut,
    Stalled,
}

pub(crate) struct Server {
    /// `127.0.0.1:PORT`
    pub(crate) host: String,
    requests: Arc<Mutex<Vec<Request>>>,
}

impl Request {
    /// It is empty if there is none.
    pub(crate) fn header(&self, name: &str) -> &str {
        self.headers.get(name).map_or("", String::as_str)
    }
}

impl Reply {
    pub(crate) fn ok(body: impl Into<Vec<u8>>) -> Self {
        Reply::status(200).saying(body)
    }

    pub(crate) fn status(status: u16) -> Self {
        Reply { status, headers: String::new(), body: Vec::new(), ending: Ending::Whole }
    }

    pub(crate) fn saying(self, body: impl Into<Vec<u8>>) -> Self {
        Reply { body: body.into(), ..self }
    }

    pub(crate) fn with(self, name: &str, value: impl std::fmt::Display) -> Self {
        Reply { headers: format!("{}{name}: {value}\r\n", self.headers), ..self }
    }

    pub(crate) fn cut(self) -> Self {
        Reply { ending: Ending::Cut, ..self }
    }

    pub(crate) fn stalled(self) -> Self {
        Reply { ending: Ending::Stalled, ..self }
    }

    pub(crate) fn is_archive(&self) -> bool {
        self.body.starts_with(b"PK")
    }
}

impl Server {
    pub(crate) fn start(answer: impl Fn(&Request) -> Reply + Send + Sync + 'static) -> Self {
        Server::listen(None, answer)
    }

    /// With a certificate for `name` from a new authority, whose own certificate is returned as PEM.
    #[allow(deprecated, reason = "the provider that the client uses")]
    pub(crate) fn start_tls(
        name: &str,
        answer: impl Fn(&Request) -> Reply + Send + Sync + 'static,
    ) -> (Self, String) {
        let (authority_key, key) = (KeyPair::generate().unwrap(), KeyPair::generate().unwrap());
        let mut authority = CertificateParams::default();
        authority.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
        authority.distinguished_name.push(rcgen::DnType::CommonName, "A test's authority");
        let root = base64::prelude::BASE64_STANDARD
            .encode(authority.self_signed(&authority_key).unwrap().der());
        let issuer = Issuer::new(authority, authority_key);
        let own =
            CertificateParams::new([name.to_owned()]).unwrap().signed_by(&key, &issuer).unwrap();
        let config =
            ServerConfig::builder_with_provider(rustls::crypto::ring::default_provider().into())
                .with_safe_default_protocol_versions()
                .unwrap()
                .with_no_client_auth()
                .with_single_cert(vec![own.der().clone()], key.serialize_der().try_into().unwrap());
        let pem = format!("-----BEGIN CERTIFICATE-----\n{root}\n-----END CERTIFICATE-----\n");
        (Server::listen(Some(config.unwrap().into()), answer), pem)
    }

    fn listen(
        tls: Option<Arc<ServerConfig>>,
        answer: impl Fn(&Request) -> Reply + Send + Sync + 'static,
    ) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let server =
            Server { host: listener.local_addr().unwrap().to_string(), requests: Arc::default() };
        let requests = server.requests.clone();
        let answer = Arc::new(move |request: &Request| {
            requests.lock().unwrap().push(request.clone());
            answer(request)
        });
        thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let (tls, answer) = (tls.clone(), answer.clone());
                // A client that hangs up is for its own test to judge.
                thread::spawn(move || match tls {
                    Some(tls) => serve(
                        StreamOwned::new(ServerConnection::new(tls).unwrap(), stream),
                        &*answer,
                    ),
                    None => serve(stream, &*answer),
                });
            }
        });
        server
    }

    pub(crate) fn requests(&self) -> Vec<Request> {
        self.requests.lock().unwrap().clone()
    }
}

fn serve(stream: impl Read + Write, answer: &impl Fn(&Request) -> Reply) -> io::Result<()> {
    let mut stream = BufReader::new(stream);
    let lines = stream.by_ref().lines().take_while(|it| !it.as_ref().is_ok_and(String::is_empty));
    let lines: Vec<_> = lines.collect::<io::Result<_>>()?;
    let Some([method, target, _]) =
        lines.first().and_then(|it| <[_; 3]>::try_from(Vec::from_iter(it.split(' '))).ok())
    else {
        return Ok(());
    };
    let headers = lines.iter().filter_map(|it| it.split_once(": "));
    let headers = headers.map(|(name, value)| (name.to_lowercase(), value.to_owned())).collect();
    let mut request =
        Request { method: method.into(), target: target.into(), headers, body: String::new() };
    let length = request.header("content-length").parse().unwrap_or(0);
    stream.by_ref().take(length).read_to_string(&mut request.body)?;
    let Reply { status, headers, body, ending } = answer(&request);
    let head = format!(
        "HTTP/1.1 {status} \r\nConnection: close\r\nContent-Length: {}\r\n{headers}\r\n",
        body.len()
    );
    let sent = if ending == Ending::Whole { body.len() } else { body.len() / 2 };
    stream.get_mut().write_all(&[head.as_bytes(), &body[..sent]].concat())?;
    stream.get_mut().flush()?;
    if ending == Ending::Stalled {
        stream.read_to_end(&mut Vec::new())?;
    }
    Ok(())
}
