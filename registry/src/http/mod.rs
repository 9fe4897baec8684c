//! Requests, with their redirects, proxies, certificates and time-outs.

mod fault;
mod proxy;
mod response;

use std::sync::{Arc, OnceLock};

use ureq::tls::{Certificate, RootCerts, TlsConfig};
use ureq::{Agent, ProxyProtocol};
use url::Url;

pub(crate) use fault::{Fault, FaultKind, with_retries};
pub(crate) use response::Response;

use crate::parallel::Memo;
use crate::settings::Settings;

const MOST_REDIRECTS: usize = 10;

pub(crate) struct Http {
    pub(crate) settings: Settings,
    /// By whether they are for HTTPS, and whether they use a proxy.
    agents: Memo<(bool, bool), Result<Agent, Fault>>,
    roots: OnceLock<Result<RootCerts, Fault>>,
}

/// `authorization` and `form` go only to the scheme, host and port of `url`.
pub(crate) struct Request<'r> {
    pub(crate) url: &'r Url,
    pub(crate) accept: &'r str,
    pub(crate) authorization: Option<&'r str>,
    /// The fields of a POST. With none, the request is a GET.
    pub(crate) form: &'r [(&'r str, &'r str)],
}

/// Where a `reference` in an answer from `url` leads. `what` names the reference in an error.
pub(crate) fn follow(url: &Url, reference: &str, what: &str) -> Result<Url, Fault> {
    // The reference is not quoted, since it may be signed.
    let fault = |cause: &str| Fault::lasting(format!("{what} {cause}"));
    let mut next = url.join(reference).map_err(|_| fault("is not a URL"))?;
    // The client would send these as a login. A URL that cannot have them is refused below.
    _ = (next.set_username(""), next.set_password(None));
    next.set_fragment(None);
    match (url.scheme(), next.scheme()) {
        (_, "https") | ("http", "http") => Ok(next),
        (_, "http") => Err(fault("leads from HTTPS to plain HTTP")),
        _ => Err(fault("is not an HTTP URL")),
    }
}

impl Http {
    pub(crate) fn new(settings: Settings) -> Self {
        Http { settings, agents: Memo::default(), roots: OnceLock::new() }
    }

    pub(crate) fn send(&self, request: &Request) -> Result<Response, Fault> {
        let mut url = request.url.clone();
        for _ in 0..=MOST_REDIRECTS {
            let is_first_origin = url.origin() == request.url.origin();
            if !is_first_origin && !request.form.is_empty() {
                return Err(Fault::lasting("a redirect would take the login to another host"));
            }
            let authorization = request.authorization.filter(|_| is_first_origin);
            let response = self.send_once(&Request { url: &url, authorization, ..*request });
            let response = response.map_err(|fault| match is_first_origin {
                true => fault,
                false => {
                    fault.reworded(|it| format!("after a redirect to {}, {it}", url.authority()))
                }
            })?;
            let is_redirect = matches!(response.status(), 301..=303 | 307 | 308);
            let Some(location) = response.headers("location").next().filter(|_| is_redirect) else {
                return Ok(response);
            };
            url = follow(&url, location, "a redirect")?;
        }
        Err(Fault::lasting(format!("there are more than {MOST_REDIRECTS} redirects")))
    }

    fn send_once(
        &self,
        &Request { url, accept, authorization, form }: &Request,
    ) -> Result<Response, Fault> {
        let agent = self.agent(url)?;
        let mut head = ureq::http::Request::builder().uri(url.as_str()).header("accept", accept);
        if let Some(authorization) = authorization {
            head = head.header("authorization", authorization);
        }
        let sent = if form.is_empty() {
            head.body(()).map(|request| agent.run(request))
        } else {
            let body =
                url::form_urlencoded::Serializer::new(String::new()).extend_pairs(form).finish();
            let head =
                head.method("POST").header("content-type", "application/x-www-form-urlencoded");
            head.body(body).map(|request| agent.run(request))
        };
        let inner = sent.map_err(ureq::Error::from).flatten().map_err(|error| {
            match (Fault::from(error), agent.config().proxy()) {
                (fault, Some(proxy)) => fault.reworded(|it| {
                    format!("through the proxy {}:{}, {it}", proxy.host(), proxy.port())
                }),
                (fault, None) => fault,
            }
        })?;
        let has_proxy_login = agent.config().proxy().is_some_and(|it| it.username().is_some());
        Ok(Response { url: url.clone(), inner, timeout: self.settings.timeout, has_proxy_login })
    }

    fn agent(&self, url: &Url) -> Result<Agent, Fault> {
        let (is_https, proxy) = (url.scheme() == "https", proxy::proxy_for(url, &self.settings)?);
        self.agents.get(&(is_https, proxy.is_some()), || {
            #[allow(
                deprecated,
                reason = "ring has no post-quantum key exchange, but builds fastest"
            )]
            let provider = Arc::new(rustls::crypto::ring::default_provider());
            let mut tls = TlsConfig::builder().unversioned_rustls_crypto_provider(provider);
            if is_https || proxy.as_ref().is_some_and(|it| it.protocol() == ProxyProtocol::Https) {
                tls = tls.root_certs(self.roots.get_or_init(|| roots(&self.settings)).clone()?);
            }
            let timeout = Some(self.settings.timeout);
            let config = Agent::config_builder()
                .user_agent(concat!("tercet/", env!("CARGO_PKG_VERSION")))
                .http_status_as_error(false)
                .max_redirects(0)
                .max_idle_connections_per_host(self.settings.jobs)
                .proxy(proxy)
                .tls_config(tls.build())
                .timeout_resolve(timeout)
                .timeout_connect(timeout)
                .timeout_recv_response(timeout)
                .timeout_per_read(timeout)
                .timeout_per_write(timeout);
            Ok(config.build().new_agent())
        })
    }
}

/// The certificates that `SSL_CERT_FILE` and `SSL_CERT_DIR` name, or else the system's.
fn roots(settings: &Settings) -> Result<RootCerts, Fault> {
    use rustls_native_certs::{load_certs_from_paths, load_native_certs};
    let file = settings.path("SSL_CERT_FILE").map(|it| load_certs_from_paths(Some(&it), None));
    let directories = settings.path("SSL_CERT_DIR");
    let directories = directories.iter().flat_map(std::env::split_paths);
    let mut stores: Vec<_> =
        directories.map(|it| load_certs_from_paths(None, Some(&it))).chain(file).collect();
    if stores.is_empty() {
        stores.push(load_native_certs());
    }
    let certificates = stores.iter().flat_map(|it| &it.certs);
    let certificates: Vec<_> =
        certificates.map(|it| Certificate::from_der(it).to_owned()).collect();
    // A system's store often has an entry that cannot be read, which matters only if it has nothing else.
    match stores.iter().flat_map(|it| &it.errors).next() {
        _ if !certificates.is_empty() => Ok(RootCerts::new_with_certs(&certificates)),
        Some(error) => Err(Fault::lasting(format!("cannot read the root certificates: {error}"))),
        None => {
            Err(Fault::lasting("the system has no root certificates; SSL_CERT_FILE can name some"))
        }
    }
}
