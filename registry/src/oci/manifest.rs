//! The OCI image manifest of a module's release.

use serde::Deserialize;

use crate::archive::{LARGEST_ARCHIVE, LARGEST_MODULE_FILE};
use crate::digest::Digest;

const MODULE_TYPE: &str = "application/vnd.cue.module.v1+json";
const MODULE_FILE_TYPE: &str = "application/vnd.cue.modulefile.v1";

#[derive(Clone)]
pub(crate) struct Manifest {
    pub(crate) archive: Blob,
    pub(crate) module_file: Blob,
}

#[derive(Clone)]
pub(crate) struct Blob {
    /// For errors.
    pub(super) name: &'static str,
    pub(super) digest: Digest,
    pub(crate) size: u64,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Image {
    config: Descriptor,
    layers: Vec<Descriptor>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Descriptor {
    media_type: String,
    artifact_type: String,
    digest: String,
    size: u64,
}

impl Manifest {
    pub(super) fn parse(bytes: &[u8]) -> Result<Self, String> {
        let Image { config, layers } = super::json(bytes, "the manifest")?;
        if config.media_type != MODULE_TYPE {
            return Err(format!(
                "it is not a CUE module: its manifest lacks the media type {MODULE_TYPE}"
            ));
        }
        let [archive, module_file] = &layers[..] else {
            return Err(format!("a module's manifest has 2 layers, but this has {}", layers.len()));
        };
        if module_file.media_type != MODULE_FILE_TYPE
            && module_file.artifact_type != MODULE_FILE_TYPE
        {
            return Err(format!(
                "the manifest's second layer lacks the media type {MODULE_FILE_TYPE}"
            ));
        }
        Ok(Manifest {
            archive: archive.blob("the archive", LARGEST_ARCHIVE)?,
            module_file: module_file.blob("the module's file", LARGEST_MODULE_FILE)?,
        })
    }
}

impl Descriptor {
    fn blob(&self, name: &'static str, limit: u64) -> Result<Blob, String> {
        let size = self.size;
        match Digest::parse(&self.digest) {
            None => Err(format!("the manifest has no valid digest for {name}")),
            Some(_) if size > limit => Err(format!(
                "{name} is too large: its size is {size} bytes, and the limit is {limit}"
            )),
            Some(digest) => Ok(Blob { name, digest, size }),
        }
    }
}
