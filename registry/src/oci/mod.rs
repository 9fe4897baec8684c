//! The pulling side of the OCI distribution specification: tags, manifests and blobs.

mod manifest;

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{Seek, Write};
use std::sync::Arc;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use url::Url;

pub(crate) use manifest::{Blob, Manifest};

use crate::auth::Session;
use crate::digest::Digest;
use crate::http::{self, Fault, FaultKind, Http, Response, with_retries};
use crate::routing::Location;
use crate::settings::Event;
use crate::version::Version;

const MANIFEST_TYPES: &str =
    "application/vnd.oci.image.manifest.v1+json, application/vnd.oci.image.index.v1+json, */*";
const LARGEST_MANIFEST: u64 = 4 << 20;
const TAGS_IN_PAGE: usize = 1000;
const MOST_PAGES: usize = 10_000;
/// For all the pages together.
const LONGEST_TAG_LIST: u64 = 64 << 20;

/// The repository that has the releases of one module path.
pub(crate) struct Repository<'h> {
    pub(crate) http: &'h Http,
    pub(crate) session: Arc<Session>,
    pub(crate) location: Location,
}

#[derive(Deserialize)]
struct TagPage {
    tags: Option<Vec<String>>,
}

/// The parser's own message is left out, since it would quote the registry.
fn json<T: DeserializeOwned>(bytes: &[u8], what: &str) -> Result<T, String> {
    serde_json::from_slice(bytes).map_err(|error| {
        format!(
            "{what} is not the JSON that is expected, at line {} and column {}",
            error.line(),
            error.column()
        )
    })
}

impl Repository<'_> {
    fn url(&self, path: &str) -> Url {
        let mut url = self.location.host.url.clone();
        url.set_path(&format!("/v2/{}/{path}", self.location.repository));
        url
    }

    /// `read` is part of each attempt, so that a cut connection is tried again.
    fn get<T>(
        &self,
        url: &Url,
        accept: &str,
        mut read: impl FnMut(Response) -> Result<T, Fault>,
    ) -> Result<T, Fault> {
        let Location { host, repository, .. } = &self.location;
        with_retries(&self.http.settings, &format!("{}/{repository}", host.name), || {
            read(self.session.get(self.http, repository, url, accept)?)
        })
    }

    /// The versions among the tags.
    pub(crate) fn versions(&self) -> Result<BTreeSet<Version>, Fault> {
        let page_after = |last: Option<&String>| {
            let mut url = self.url("tags/list");
            url.query_pairs_mut()
                .append_pair("n", &TAGS_IN_PAGE.to_string())
                .extend_pairs(last.map(|it| ("last", it)));
            url
        };
        let (mut url, mut room) = (page_after(None), LONGEST_TAG_LIST);
        let (mut versions, mut visited) = (BTreeSet::new(), BTreeSet::new());
        while visited.len() < MOST_PAGES && visited.insert(url.clone()) {
            let page = self.get(&url, "application/json", |response| {
                let next = response.headers("link").find_map(next_link);
                let next = next
                    .map(|it| http::follow(&response.url, it, "the link to more tags"))
                    .transpose()?;
                Ok((response.bytes("the list of tags", room)?, next))
            });
            // A later page that is absent must not be taken for a module that is.
            let (bytes, next) = page.map_err(|fault| match fault.kind {
                FaultKind::Absent | FaultKind::Denied if visited.len() > 1 => {
                    Fault::lasting(fault.cause)
                }
                _ => fault,
            })?;
            room -= bytes.len() as u64;
            let tags = json::<TagPage>(&bytes, "the list of tags")
                .map_err(Fault::lasting)?
                .tags
                .unwrap_or_default();
            versions.extend(
                tags.iter()
                    .filter_map(|it| Version::parse(it.strip_prefix(&self.location.tag_prefix)?)),
            );
            // A registry need not link to the next page, so a full page may not be the last.
            let unlinked = (tags.len() == TAGS_IN_PAGE).then(|| page_after(tags.last()));
            match next.or(unlinked.filter(|it| !visited.contains(it))) {
                Some(next) => url = next,
                None => return Ok(versions),
            }
        }
        Err(Fault::lasting("the pages of its list of tags do not end"))
    }

    pub(crate) fn manifest(&self, version: &Version) -> Result<Manifest, Fault> {
        let url = self.url(&format!("manifests/{}{version}", self.location.tag_prefix));
        self.get(&url, MANIFEST_TYPES, |response| {
            let stated = response.headers("docker-content-digest").next().map(Digest::parse);
            let bytes = response.bytes("the manifest", LARGEST_MANIFEST)?;
            if let Some(stated) = stated {
                let digest =
                    stated.ok_or_else(|| Fault::lasting("the manifest's digest is not valid"))?;
                let mut hasher = digest.hasher();
                hasher.update(&bytes);
                digest.check(hasher).map_err(|it| Fault::lasting(format!("the manifest {it}")))?;
            }
            Manifest::parse(&bytes).map_err(Fault::lasting)
        })
    }

    pub(crate) fn read(&self, blob: &Blob) -> Result<Vec<u8>, Fault> {
        self.get(&self.url(&format!("blobs/{}", blob.digest)), "*/*", |response| {
            let mut bytes = Vec::new();
            verified(blob, response, |piece| {
                bytes.extend_from_slice(piece);
                Ok(())
            })?;
            Ok(bytes)
        })
    }

    /// Tells of its progress.
    pub(crate) fn copy(&self, blob: &Blob, mut file: &File) -> Result<(), Fault> {
        let settings = &self.http.settings;
        let unwritable = |error| Fault::lasting(format!("cannot write to the cache: {error}"));
        self.get(&self.url(&format!("blobs/{}", blob.digest)), "*/*", |response| {
            file.set_len(0).and_then(|()| file.rewind()).map_err(unwritable)?;
            settings.tell(Event::Expecting(blob.size));
            let mut awaited = blob.size;
            verified(blob, response, |piece| {
                awaited -= piece.len() as u64;
                settings.tell(Event::Received(piece.len() as u64));
                file.write_all(piece).map_err(unwritable)
            })
            .inspect_err(|_| settings.tell(Event::Abandoned(awaited)))
        })
    }
}

/// Hands the body to `take`, and fails unless it turns out to have the blob's size and digest.
fn verified(
    blob: &Blob,
    response: Response,
    mut take: impl FnMut(&[u8]) -> Result<(), Fault>,
) -> Result<(), Fault> {
    let (name, mut hasher) = (blob.name, blob.digest.hasher());
    let size = response.stream(name, blob.size, |piece| {
        hasher.update(piece);
        take(piece)
    })?;
    if size < blob.size {
        // An answer that states no length ends in the same way when its connection is cut.
        return Err(Fault::transient(format!(
            "the size of {name} is {size} bytes, and not {}",
            blob.size
        )));
    }
    blob.digest.check(hasher).map_err(|it| Fault::lasting(format!("{name} {it}")))
}

/// The target of `rel="next"` in a `Link` header, of RFC 8288.
fn next_link(header: &str) -> Option<&str> {
    let is_next = |parameter: &str| {
        parameter.split_once('=').is_some_and(|(name, relations)| {
            name.trim().eq_ignore_ascii_case("rel")
                && relations.split([' ', '"', ',']).any(|it| it.eq_ignore_ascii_case("next"))
        })
    };
    let mut links = header.split('<').skip(1).filter_map(|link| link.split_once('>'));
    links.find(|(_, parameters)| parameters.split(';').any(is_next)).map(|(target, _)| target)
}
