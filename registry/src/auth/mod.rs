//! Requests to one registry, with the login that it asks for.

mod challenge;
mod cue_login;
mod docker;
mod token;

use std::collections::BTreeMap;
use std::sync::Mutex;

use url::Url;

use crate::http::{self, Fault, FaultKind, Http, Request, Response};
use crate::parallel::lock;
use crate::routing::Host;
use challenge::Challenge;
use cue_login::CueLogin;
use docker::DockerLogin;
use token::Grant;

pub(crate) struct Session {
    host: Host,
    cue_login: Option<Mutex<CueLogin>>,
    docker_login: DockerLogin,
    /// The header's value that last answered a challenge, by repository. An expired token meets a new challenge.
    answers: Mutex<BTreeMap<String, String>>,
}

impl Session {
    pub(crate) fn new(host: &Host, http: &Http) -> Result<Self, Fault> {
        Ok(Session {
            host: host.clone(),
            cue_login: CueLogin::find(&host.name, &http.settings)?.map(Mutex::new),
            docker_login: DockerLogin::find(&host.name, &http.settings)?,
            answers: Mutex::default(),
        })
    }

    /// A successful answer to a GET of `url`, which is a part of `repository`.
    pub(crate) fn get(
        &self,
        http: &Http,
        repository: &str,
        url: &Url,
        accept: &str,
    ) -> Result<Response, Fault> {
        let is_registry = |url: &Url| url.origin() == self.host.url.origin();
        let send = |authorization: Option<&str>| {
            let authorization = authorization.filter(|_| is_registry(url));
            http.send(&Request { url, accept, authorization, form: &[] })
        };
        let mut authorization = self.first_authorization(http, repository)?;
        let mut response = send(authorization.as_deref())?;
        let mut has_fresh_token = false;
        // The challenge of a host that a redirect has led to is not answered.
        if response.status() == 401 && is_registry(&response.url) {
            let challenges: Vec<_> =
                response.headers("www-authenticate").flat_map(challenge::parse).collect();
            let of_scheme = |scheme: &str| challenges.iter().find(|it| it.scheme == scheme);
            let answer = match (
                of_scheme("basic").and(self.docker_login.basic.as_ref()),
                of_scheme("bearer"),
            ) {
                (Some(basic), _) => Some(basic.clone()),
                (None, Some(bearer)) if bearer.parameters.contains_key("realm") => {
                    has_fresh_token = true;
                    Some(self.fetch_token(http, bearer, repository)?)
                }
                _ => None,
            };
            if let Some(answer) = answer {
                response = send(Some(&answer))?;
                lock(&self.answers).insert(repository.to_owned(), answer.clone());
                authorization = Some(answer);
            }
        }
        let is_unauthorized = response.status() == 401 && is_registry(&response.url);
        // A server's words might repeat the credential that it was sent.
        response.success(authorization.is_none() && !self.has_login()).map_err(|fault| {
            match is_unauthorized {
                // Some registries refuse their own token for a repository that does not exist.
                true if has_fresh_token => {
                    self.with_advice(Fault { kind: FaultKind::Denied, ..fault })
                }
                true => self.with_advice(fault),
                false => fault,
            }
        })
    }

    /// A password is sent only once it has been asked for.
    fn first_authorization(&self, http: &Http, repository: &str) -> Result<Option<String>, Fault> {
        if let Some(answer) = lock(&self.answers).get(repository) {
            return Ok(Some(answer.clone()));
        }
        match &self.cue_login {
            Some(login) => lock(login).authorization(&self.host, http).map(Some),
            None => Ok(self.docker_login.registry_token.as_ref().map(|it| format!("Bearer {it}"))),
        }
    }

    /// Asks the token server that the registry names. With no login, the token is an anonymous one.
    fn fetch_token(
        &self,
        http: &Http,
        challenge: &Challenge,
        repository: &str,
    ) -> Result<String, Fault> {
        let parameter = |name: &str| challenge.parameters.get(name).map(String::as_str);
        let realm = http::follow(
            &self.host.url,
            parameter("realm").unwrap_or_default(),
            "the token's realm",
        )?;
        let pull = format!("repository:{repository}:pull");
        let scope = parameter("scope").filter(|it| !it.is_empty()).unwrap_or(&pull);
        let service = parameter("service").map(|it| ("service", it));
        let accept = "application/json";
        let ask = || {
            if let Some(token) = &self.docker_login.identity_token {
                let mut form = vec![
                    ("grant_type", "refresh_token"),
                    ("refresh_token", token),
                    ("client_id", "tercet"),
                ];
                form.extend(service.into_iter().chain([("scope", scope)]));
                let response =
                    http.send(&Request { url: &realm, accept, authorization: None, form: &form })?;
                // Not every token server speaks OAuth.
                if !matches!(response.status(), 404 | 405) {
                    return Ok(response);
                }
            }
            let mut url = realm.clone();
            url.query_pairs_mut()
                .extend_pairs(service)
                .extend_pairs(scope.split(' ').map(|it| ("scope", it)));
            http.send(&Request {
                url: &url,
                accept,
                authorization: self.docker_login.basic.as_deref(),
                form: &[],
            })
        };
        let token = ask().and_then(|response| {
            let is_unauthorized = response.status() == 401;
            let grant = Grant::read(response).map_err(|fault| match fault.kind {
                _ if is_unauthorized => self.with_advice(fault),
                // It is the token server that is absent, and not the module.
                FaultKind::Absent => Fault::lasting(fault.cause),
                _ => fault,
            })?;
            Ok(format!("Bearer {}", grant.token()?))
        });
        token.map_err(|fault| {
            fault.reworded(|it| format!("cannot get a token from {}: {it}", realm.authority()))
        })
    }

    fn has_login(&self) -> bool {
        self.cue_login.is_some() || !self.docker_login.is_empty()
    }

    fn with_advice(&self, fault: Fault) -> Fault {
        let problem = if self.has_login() {
            "the login was refused"
        } else {
            "there is no login for this registry"
        };
        fault.reworded(|it| format!("{it}; {problem}, so run `cue login` or `docker login`"))
    }
}
