//! The contents of a registry.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::{Entry, Reply, Request, Server, module_cue, zip};

#[derive(Clone, Default)]
pub(crate) struct Published {
    /// By repository and tag.
    pub(crate) manifests: BTreeMap<(String, String), Value>,
    blobs: BTreeMap<String, Vec<u8>>,
}

pub(crate) fn digest(bytes: &[u8]) -> String {
    let hash = ring::digest::digest(&ring::digest::SHA256, bytes);
    format!("sha256:{}", String::from_iter(hash.as_ref().iter().map(|it| format!("{it:02x}"))))
}

impl Published {
    /// `deps` is as for [`module_cue`].
    pub(crate) fn with(self, release: &str, deps: &str, files: &[(&str, &str)]) -> Self {
        let (path, version) = release.split_once('@').unwrap();
        let text = module_cue(&format!("{path}@{}", &version[..2]), deps);
        let files = [&[("cue.mod/module.cue", &*text)], files].concat();
        let entries: Vec<_> = files.iter().map(|(name, text)| Entry::file(name, text)).collect();
        self.with_blobs(release, zip(&entries), &text)
    }

    pub(crate) fn with_blobs(mut self, release: &str, archive: Vec<u8>, module_file: &str) -> Self {
        let mut layer = |media_type, bytes: Vec<u8>| {
            let layer =
                json!({"mediaType": media_type, "digest": digest(&bytes), "size": bytes.len()});
            self.blobs.insert(digest(&bytes), bytes);
            layer
        };
        let manifest = json!({
            "schemaVersion": 2,
            "config": layer("application/vnd.cue.module.v1+json", b"{}".to_vec()),
            "layers": [layer("application/zip", archive), layer("application/vnd.cue.modulefile.v1", module_file.into())],
        });
        let (path, version) = release.split_once('@').unwrap();
        self.manifests.insert((path.to_owned(), version.to_owned()), manifest);
        self
    }

    pub(crate) fn answer(&self, request: &Request) -> Reply {
        let (_, path) = request.target.split('?').next().unwrap().split_once("/v2/").unwrap();
        let found = if let Some(repository) = path.strip_suffix("/tags/list") {
            let tags = Vec::from_iter(
                self.manifests.keys().filter(|it| it.0 == repository).map(|it| &it.1),
            );
            (!tags.is_empty()).then(|| Reply::ok(json!({"tags": tags}).to_string()))
        } else if let Some((repository, tag)) = path.split_once("/manifests/") {
            let text = self.manifests.get(&(repository.into(), tag.into())).map(Value::to_string);
            text.map(|it| Reply::ok(&*it).with("Docker-Content-Digest", digest(it.as_bytes())))
        } else {
            self.blobs.get(path.rsplit('/').next().unwrap()).map(|it| Reply::ok(it.clone()))
        };
        found.unwrap_or_else(|| Reply::status(404))
    }

    pub(crate) fn serve(self) -> Server {
        self.serve_through(|_, reply| reply)
    }

    /// `alter` is given each request with its usual reply.
    pub(crate) fn serve_through(
        self,
        alter: impl Fn(&Request, Reply) -> Reply + Send + Sync + 'static,
    ) -> Server {
        Server::start(move |request| alter(request, self.answer(request)))
    }
}
