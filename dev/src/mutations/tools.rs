//! Runs `tercet` and `cue`, and keeps `cue`'s outcomes on disk.

use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use sha2::{Digest, Sha256};
use tempfile::{NamedTempFile, TempDir};
use wait_timeout::ChildExt;

use crate::Result;

const TIME_LIMIT: Duration = Duration::from_secs(20);

/// What a tool did.
#[derive(Clone, PartialEq, serde::Deserialize, serde::Serialize)]
pub(crate) struct Outcome {
    /// `None` if the time limit or a signal ended the tool.
    pub(crate) status: Option<i32>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

pub(crate) struct Outcomes {
    pub(crate) tercet: Outcome,
    pub(crate) cue: Outcome,
}

pub(crate) struct Tools {
    tercet: PathBuf,
    cue: PathBuf,
    /// Part of each cache key, since another version may judge otherwise.
    cue_version: String,
    /// Holds a file for each of `cue`'s outcomes.
    cache: PathBuf,
    /// Stands in for the user's downloaded modules, which the cache keys do not cover.
    empty_module_cache: TempDir,
}

impl Tools {
    pub(crate) fn new(tercet: &str, cue: &str, cache: PathBuf) -> Result<Tools> {
        let locate = |path| fs::canonicalize(path).map_err(|error| format!("{path}: {error}"));
        fs::create_dir_all(&cache)?;
        let mut tools = Tools {
            tercet: locate(tercet)?,
            cue: locate(cue)?,
            cue_version: String::new(),
            cache,
            empty_module_cache: tempfile::tempdir()?,
        };
        tools.cue_version = tools.execute(&tools.cue, Path::new("."), &["version".into()])?.stdout;
        Ok(tools)
    }

    /// Runs `args` in `directory`. `inputs` is a digest of all the files that the command loads.
    pub(crate) fn run(&self, directory: &Path, args: &[String], inputs: &str) -> Result<Outcomes> {
        let key = [&self.cue_version, inputs].into_iter().chain(args.iter().map(String::as_str));
        let cached = self.cache.join(digest(key));
        let cue = if cached.exists() {
            serde_json::from_slice(&fs::read(&cached)?)
                .map_err(|error| format!("{}: {error}", cached.display()))?
        } else {
            let outcome = self.execute(&self.cue, directory, args)?;
            // An interrupted run must not leave half a file.
            let mut file = NamedTempFile::new_in(&self.cache)?;
            file.write_all(&serde_json::to_vec(&outcome)?)?;
            file.persist(cached)?;
            outcome
        };
        Ok(Outcomes { tercet: self.execute(&self.tercet, directory, args)?, cue })
    }

    fn execute(&self, tool: &Path, directory: &Path, args: &[String]) -> Result<Outcome> {
        // A full pipe would stop the tool while we wait for it.
        let (stdout, stderr) = (tempfile::tempfile()?, tempfile::tempfile()?);
        let mut child = Command::new(tool)
            .args(args)
            .current_dir(directory)
            .env("CUE_REGISTRY", "none")
            .env("CUE_CACHE_DIR", self.empty_module_cache.path())
            .env_remove("CUE_DEBUG")
            .env_remove("CUE_EXPERIMENT")
            .stdin(Stdio::null())
            .stdout(stdout.try_clone()?)
            .stderr(stderr.try_clone()?)
            .spawn()
            .map_err(|error| format!("{}: {error}", tool.display()))?;
        let Some(status) = child.wait_timeout(TIME_LIMIT)? else {
            child.kill()?;
            child.wait()?;
            let stderr = format!("still running after {TIME_LIMIT:?}\n");
            return Ok(Outcome { status: None, stdout: String::new(), stderr });
        };
        Ok(Outcome { status: status.code(), stdout: read_all(stdout)?, stderr: read_all(stderr)? })
    }
}

fn read_all(mut file: File) -> io::Result<String> {
    let mut bytes = Vec::new();
    file.rewind()?;
    file.read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

/// The SHA-256 of a sequence, in hexadecimal.
pub(crate) fn digest(parts: impl IntoIterator<Item: AsRef<[u8]>>) -> String {
    let mut hasher = Sha256::new();
    for part in parts {
        hasher.update((part.as_ref().len() as u64).to_le_bytes());
        hasher.update(part);
    }
    hasher.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
}
