//! The logins in Docker's `config.json`, and those that its credential helpers keep.

use std::collections::BTreeMap;
use std::io::{ErrorKind, Write};
use std::process::{Command, Stdio};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use serde::Deserialize;

use super::token::secret_json;
use crate::error::read_if_present;
use crate::http::Fault;
use crate::settings::Settings;

/// It has no `Debug`, so that it cannot be printed.
#[derive(Default)]
pub(super) struct DockerLogin {
    /// The header's value for a name and a password.
    pub(super) basic: Option<String>,
    /// A token server gives a token for this.
    pub(super) identity_token: Option<String>,
    /// The registry takes this as it is.
    pub(super) registry_token: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Configuration {
    auths: Option<BTreeMap<String, Entry>>,
    creds_store: Option<String>,
    cred_helpers: Option<BTreeMap<String, String>>,
}

#[derive(Deserialize)]
struct Entry {
    auth: Option<String>,
    username: Option<String>,
    password: Option<String>,
    identitytoken: Option<String>,
    registrytoken: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "PascalCase")]
struct HelperAnswer {
    username: String,
    secret: String,
}

fn basic(name_and_password: &[u8]) -> String {
    format!("Basic {}", BASE64_STANDARD.encode(name_and_password))
}

fn given(value: &Option<String>) -> Option<String> {
    value.clone().filter(|it| !it.is_empty())
}

impl DockerLogin {
    /// The variable `DOCKER_AUTH_CONFIG` comes before the file, for the hosts that it has.
    pub(super) fn find(host: &str, settings: &Settings) -> Result<Self, Fault> {
        if let Some(text) = settings.text("DOCKER_AUTH_CONFIG") {
            let login = secret_json::<Configuration>(text.as_bytes(), "DOCKER_AUTH_CONFIG")?
                .login(host, settings)?;
            if !login.is_empty() {
                return Ok(login);
            }
        }
        configuration_file(settings)?.login(host, settings)
    }

    pub(super) fn is_empty(&self) -> bool {
        [&self.basic, &self.identity_token, &self.registry_token].iter().all(|it| it.is_none())
    }
}

impl Configuration {
    fn login(self, host: &str, settings: &Settings) -> Result<DockerLogin, Fault> {
        let Configuration { auths, creds_store, cred_helpers } = self;
        let own_helper = cred_helpers.unwrap_or_default().remove(host);
        if let Some(helper) = given(&own_helper.clone().or(creds_store)) {
            let program = format!("docker-credential-{helper}");
            match ask_helper(&program, host, settings)? {
                Some(login) => return Ok(login),
                None if own_helper.is_some() => {
                    return Err(Fault::lasting(format!("`{program}` is not installed")));
                }
                // A configuration that was copied from another machine often names a store that is not here.
                None => {}
            }
        }
        let auths = auths.unwrap_or_default();
        // A key may be a URL, such as `https://registry.example/v1/`.
        let is_url_of_host = |key: &str| {
            key.split_once("://").is_some_and(|(_, it)| it.split('/').next() == Some(host))
        };
        let by_url = || auths.iter().find(|(key, _)| is_url_of_host(key)).map(|(_, entry)| entry);
        auths.get(host).or_else(by_url).map_or_else(|| Ok(DockerLogin::default()), Entry::login)
    }
}

impl Entry {
    fn login(&self) -> Result<DockerLogin, Fault> {
        let name_and_password =
            match (given(&self.auth), given(&self.username), given(&self.password)) {
                (Some(auth), ..) => {
                    let decoded =
                        BASE64_STANDARD.decode(auth.trim()).ok().filter(|it| it.contains(&b':'));
                    let fault =
                        "the `auth` in Docker's configuration is not `name:password` in Base64";
                    Some(decoded.ok_or_else(|| Fault::lasting(fault))?)
                }
                (None, Some(name), Some(password)) => {
                    Some(format!("{name}:{password}").into_bytes())
                }
                _ => None,
            };
        Ok(DockerLogin {
            basic: name_and_password.as_deref().map(basic),
            identity_token: given(&self.identitytoken),
            registry_token: given(&self.registrytoken),
        })
    }
}

/// The first that exists. The last is Podman's.
fn configuration_file(settings: &Settings) -> Result<Configuration, Fault> {
    let paths = [
        settings.path("DOCKER_CONFIG").map(|it| it.join("config.json")),
        settings.home().map(|it| it.join(".docker/config.json")),
        settings.path("XDG_RUNTIME_DIR").map(|it| it.join("containers/auth.json")),
    ];
    for path in paths.into_iter().flatten() {
        if let Some(bytes) = read_if_present(&path)? {
            return secret_json(&bytes, &path.display().to_string());
        }
    }
    Ok(Configuration::default())
}

/// `None` if there is no such program. What it prints is never quoted.
fn ask_helper(
    program: &str,
    host: &str,
    settings: &Settings,
) -> Result<Option<DockerLogin>, Fault> {
    let failed = |error| Fault::lasting(format!("cannot run `{program}`: {error}"));
    let mut command = Command::new(program);
    command.arg("get").envs(&settings.variables);
    let mut child =
        match command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn() {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            started => started.map_err(failed)?,
        };
    // A helper need not read its input, and its status tells whether it failed.
    _ = child.stdin.take().map(|mut input| input.write_all(host.as_bytes()));
    let output = child.wait_with_output().map_err(failed)?;
    if !output.status.success() {
        let words = [output.stdout, output.stderr].concat();
        return match String::from_utf8_lossy(&words).contains("credentials not found") {
            true => Ok(Some(DockerLogin::default())),
            false => Err(Fault::lasting(format!("`{program} get` failed with {}", output.status))),
        };
    }
    let HelperAnswer { username, secret } =
        secret_json(&output.stdout, &format!("the answer of `{program}`"))?;
    Ok(Some(match &*username {
        "" => DockerLogin::default(),
        "<token>" => DockerLogin { identity_token: Some(secret), ..DockerLogin::default() },
        _ => DockerLogin {
            basic: Some(basic(format!("{username}:{secret}").as_bytes())),
            ..DockerLogin::default()
        },
    }))
}
