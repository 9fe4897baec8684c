//! A user's module, cache and settings, all in a temporary directory.

use std::fs;
use std::path::PathBuf;
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use tempfile::TempDir;
use tercet_project::writer::Writer;
use tercet_registry::{Error, Event, Files, MainModule, Settings, Store};
use walkdir::WalkDir;

use super::{RELEASE, assert_has};

pub(crate) struct Machine {
    directory: TempDir,
    pub(crate) settings: Settings,
    events: Arc<Mutex<Vec<Event>>>,
}

/// `deps` is like `a.test/a@v1.0.0 b.test/b@v2.1.0*`, where a star marks a default.
pub(crate) fn module_cue(module: &str, deps: &str) -> String {
    let dep = |release: &str| {
        let (path, version) = release.trim_end_matches('*').split_once('@').unwrap();
        let default = if release.ends_with('*') { ", default: true" } else { "" };
        format!("deps: \"{path}@{}\": {{v: \"{version}\"{default}}}\n", &version[..2])
    };
    let deps = String::from_iter(deps.split_whitespace().map(dep));
    format!("module: \"{module}\"\nlanguage: version: \"v0.17.0\"\n{deps}")
}

impl Machine {
    /// Its module is in `app`, and requires [`RELEASE`].
    pub(crate) fn new(registry: &str) -> Self {
        let directory = TempDir::new().unwrap();
        let folders =
            [("CUE_CACHE_DIR", "cache"), ("CUE_CONFIG_DIR", "config"), ("DOCKER_CONFIG", "docker")];
        let variables =
            folders.map(|(name, folder)| (name.into(), directory.path().join(folder).into()));
        let mut settings = Settings::new(directory.path().join("cache"), variables);
        settings.first_retry_delay = Duration::from_millis(1);
        let events = Arc::<Mutex<Vec<_>>>::default();
        let log = events.clone();
        settings.on_event = Arc::new(move |event| log.lock().unwrap().push(event));
        let mut machine = Machine { directory, settings, events };
        machine.set("CUE_REGISTRY", registry);
        machine.require(RELEASE);
        machine
    }

    pub(crate) fn set(&mut self, variable: &str, value: impl AsRef<std::ffi::OsStr>) {
        self.settings.variables.insert(variable.into(), value.as_ref().into());
    }

    pub(crate) fn path(&self, path: &str) -> PathBuf {
        self.directory.path().join(path)
    }

    pub(crate) fn write(&self, path: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, content).unwrap();
        path
    }

    pub(crate) fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap()
    }

    pub(crate) fn require(&self, deps: &str) {
        self.write("app/cue.mod/module.cue", module_cue("main.test/app@v0", deps));
    }

    pub(crate) fn import(&self, paths: &str) {
        let imports =
            String::from_iter(paths.split_whitespace().map(|it| format!("import \"{it}\"\n")));
        self.write("app/app.cue", format!("package app\n{imports}"));
    }

    /// What `module.cue` requires, as [`module_cue`] takes it.
    pub(crate) fn deps(&self) -> String {
        let value = tercet_eval::Value::from_text(&self.read("app/cue.mod/module.cue")).unwrap();
        let file: serde_json::Value = value.deserialize().unwrap();
        let deps = file["deps"].as_object().into_iter().flatten().map(|(module, it)| {
            let star = if it["default"] == true { "*" } else { "" };
            format!("{}@{}{star}", module.split('@').next().unwrap(), it["v"].as_str().unwrap())
        });
        Vec::from_iter(deps).join(" ")
    }

    pub(crate) fn events(&self) -> Vec<Event> {
        self.events.lock().unwrap().clone()
    }

    pub(crate) fn store(&self) -> Store {
        Store::new(self.settings.clone())
    }

    pub(crate) fn module(&self) -> Result<MainModule, Error> {
        MainModule::read(&self.path("app"))
    }

    pub(crate) fn download(&self) -> Result<usize, String> {
        let downloaded = tercet_registry::download(&self.module().unwrap(), &self.store());
        downloaded.map_err(|errors| Vec::from_iter(errors.iter().map(Error::to_string)).join("\n"))
    }

    pub(crate) fn tidy(&self) -> Result<Vec<String>, Error> {
        self.tidy_files(Files::Both)
    }

    pub(crate) fn tidy_files(&self, files: Files) -> Result<Vec<String>, Error> {
        tercet_registry::tidy(&self.module()?, &self.store(), files)?
            .write(&Writer::new(&AtomicBool::new(false)))
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        tercet_registry::check_tidy(&self.module()?, &self.store(), Files::Both)
    }

    /// The files in the cache, less the locks.
    pub(crate) fn cached(&self) -> Vec<String> {
        let top = self.path("cache/mod");
        let entries = WalkDir::new(&top).sort_by_file_name().into_iter().flatten();
        let files = entries.filter(|it| !it.file_type().is_dir());
        let names = files
            .map(|it| it.path().strip_prefix(&top).unwrap().to_string_lossy().replace('\\', "/"));
        names.filter(|it| !it.ends_with(".lock")).collect()
    }

    /// The download of [`RELEASE`] must name the module, the registry and the `cause`, and leave nothing.
    #[track_caller]
    pub(crate) fn assert_refuses(&self, cause: &str) -> String {
        let message = self.download().expect_err(cause);
        let registry =
            self.settings.variables[std::ffi::OsStr::new("CUE_REGISTRY")].to_string_lossy();
        assert_has(
            &message,
            &format!("cannot fetch {RELEASE} from {}: ", registry.split('+').next().unwrap()),
        );
        assert_has(&message, cause);
        assert_eq!(self.cached(), [""; 0], "{message}");
        assert!(!self.path("cache/mod/extract").join(RELEASE).exists(), "{message}");
        message
    }
}

/// The cache's directories are read-only, and could not be removed.
impl Drop for Machine {
    fn drop(&mut self) {
        #[cfg(unix)]
        for entry in WalkDir::new(self.directory.path())
            .into_iter()
            .flatten()
            .filter(|it| it.file_type().is_dir())
        {
            _ = fs::set_permissions(
                entry.path(),
                std::os::unix::fs::PermissionsExt::from_mode(0o700),
            );
        }
    }
}
