//! What a run is given, and what it tells of its progress.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

/// All that a run takes from its surroundings.
#[derive(Clone)]
#[non_exhaustive]
pub struct Settings {
    /// The environment: `CUE_REGISTRY`, and the variables for logins, proxies and certificates.
    pub variables: BTreeMap<OsString, OsString>,
    /// `cue`'s cache, which holds `mod/`.
    pub cache_directory: PathBuf,
    /// How long a server may be silent.
    pub timeout: Duration,
    /// The wait before the first retry, unless the server names another. Each further wait is twice as long.
    pub first_retry_delay: Duration,
    /// The most downloads at a time.
    pub jobs: usize,
    /// Called from any thread.
    pub on_event: Arc<dyn Fn(Event) + Send + Sync>,
}

/// A step of a run. Its text may quote a registry, so escape it before showing it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// The download of an archive of this many bytes begins, or begins again.
    Expecting(u64),
    /// This many more bytes of an archive have come.
    Received(u64),
    /// This many expected bytes will not come, since their download has failed.
    Abandoned(u64),
    /// This release, such as `example.com/a@v1.2.0`, has been added to the cache.
    Downloaded(String),
    /// The run goes on, but its user should know this.
    Warning(String),
}

impl Settings {
    /// The usual settings, with these environment variables.
    pub fn new(
        cache_directory: PathBuf,
        variables: impl IntoIterator<Item = (OsString, OsString)>,
    ) -> Self {
        // Windows ignores the case of a variable's name.
        let named = |(name, value): (OsString, _)| {
            (if cfg!(windows) { name.to_ascii_uppercase() } else { name }, value)
        };
        Settings {
            variables: variables.into_iter().map(named).collect(),
            cache_directory,
            timeout: Duration::from_secs(20),
            first_retry_delay: Duration::from_millis(250),
            jobs: 8,
            on_event: Arc::new(drop),
        }
    }

    /// A variable that is empty counts as unset.
    pub(crate) fn path(&self, name: &str) -> Option<PathBuf> {
        self.variables.get(&OsString::from(name)).filter(|it| !it.is_empty()).map(PathBuf::from)
    }

    pub(crate) fn text(&self, name: &str) -> Option<String> {
        self.path(name).map(|value| value.to_string_lossy().into_owned())
    }

    pub(crate) fn home(&self) -> Option<PathBuf> {
        self.path(if cfg!(windows) { "USERPROFILE" } else { "HOME" })
    }

    /// Where `cue login` keeps its tokens.
    pub(crate) fn cue_config_directory(&self) -> Option<PathBuf> {
        let of_user = || match std::env::consts::OS {
            "windows" => self.path("APPDATA"),
            "macos" => Some(self.home()?.join("Library/Application Support")),
            _ => self.path("XDG_CONFIG_HOME").or_else(|| Some(self.home()?.join(".config"))),
        };
        self.path("CUE_CONFIG_DIR").or_else(|| Some(of_user()?.join("cue")))
    }

    pub(crate) fn tell(&self, event: Event) {
        (self.on_event)(event);
    }
}
