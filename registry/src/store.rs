//! Modules from the cache, or else from their registries.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use crate::auth::Session;
use crate::cache::{Locked, Slot};
use crate::error::{Error, Result, read_if_present};
use crate::http::{Fault, FaultKind, Http};
use crate::main_module::MODULE_FILE;
use crate::module_file::ModuleFile;
use crate::names::Release;
use crate::oci::{Manifest, Repository};
use crate::parallel::Memo;
use crate::routing::{Host, Location, Routes};
use crate::settings::{Event, Settings};
use crate::version::Version;

/// The modules that a run can reach. It remembers each answer, and reads no setting until it needs a registry.
pub struct Store {
    http: Http,
    routes: OnceLock<Result<Routes>>,
    sessions: Memo<Host, Result<Arc<Session>, Fault>>,
    listings: Memo<String, Result<Arc<Listing>>>,
    manifests: Memo<Release, Result<Manifest, Fault>>,
    module_files: Memo<Release, Result<Arc<ModuleFile>>>,
    roots: Memo<Release, Result<PathBuf>>,
}

/// What a registry says of a module's path.
#[derive(Default)]
pub(crate) struct Listing {
    /// `None` for `none`.
    pub(crate) registry: Option<String>,
    pub(crate) versions: BTreeSet<Version>,
    /// Why the registry would not say. That counts as no versions, as many answer so for what they do not have.
    pub(crate) refusal: Option<String>,
}

impl Store {
    /// Opens nothing yet.
    pub fn new(settings: Settings) -> Self {
        Store {
            http: Http::new(settings),
            routes: OnceLock::new(),
            sessions: Memo::default(),
            listings: Memo::default(),
            manifests: Memo::default(),
            module_files: Memo::default(),
            roots: Memo::default(),
        }
    }

    pub(crate) fn settings(&self) -> &Settings {
        &self.http.settings
    }

    fn locate(&self, path: &str) -> Result<Option<Location>> {
        let parse = || Routes::parse(&self.settings().text("CUE_REGISTRY").unwrap_or_default());
        Ok(self.routes.get_or_init(parse).as_ref().map_err(Error::clone)?.locate(path))
    }

    fn repository(&self, location: Location) -> Result<Repository<'_>, Fault> {
        let session = self
            .sessions
            .get(&location.host, || Session::new(&location.host, &self.http).map(Arc::new))?;
        Ok(Repository { http: &self.http, session, location })
    }

    /// `path` is a module's, with no major version.
    pub(crate) fn listing(&self, path: &str) -> Result<Arc<Listing>> {
        self.listings.get(&path.to_owned(), || {
            let Some(location) = self.locate(path)? else { return Ok(Arc::default()) };
            let name = location.host.name.clone();
            let (versions, refusal) = match self.repository(location).and_then(|it| it.versions()) {
                Ok(versions) => (versions, None),
                Err(Fault { kind: FaultKind::Absent, .. }) => (BTreeSet::new(), None),
                Err(Fault { kind: FaultKind::Denied, cause }) => (BTreeSet::new(), Some(cause)),
                Err(Fault { cause, .. }) => {
                    return Err(Error::failed(format!(
                        "cannot list the versions of {path} in {name}: {cause}"
                    )));
                }
            };
            Ok(Arc::new(Listing { registry: Some(name), versions, refusal }))
        })
    }

    pub(crate) fn module_file(&self, release: &Release) -> Result<Arc<ModuleFile>> {
        self.module_files.get(release, || {
            let slot = Slot::new(&self.settings().cache_directory, release);
            let read = || -> Result<_, Fault> {
                let bytes = match read_if_present(&slot.module_file())? {
                    Some(bytes) => bytes,
                    None => {
                        let bytes = self.fetch_module_file(release, &slot)?;
                        slot.lock()?.write_module_file(&bytes)?;
                        bytes
                    }
                };
                Ok(Arc::new(ModuleFile::read_published(&bytes)?))
            };
            read().map_err(|fault| self.failure(release, fault))
        })
    }

    /// The directory that has the release's files. Its module's file is cached too, which `cue` reads on its own.
    pub(crate) fn root(&self, release: &Release) -> Result<PathBuf> {
        self.roots.get(release, || {
            let slot = Slot::new(&self.settings().cache_directory, release);
            if !(slot.is_unpacked() && slot.module_file().exists()) {
                let filled =
                    slot.lock().map_err(Fault::from).and_then(|it| self.fill(release, &it));
                filled.map_err(|fault| self.failure(release, fault))?;
            }
            Ok(slot.root)
        })
    }

    /// Nothing gets its name in the cache until all has been checked. Another program may have done the work while
    /// this one waited for the lock.
    fn fill(&self, release: &Release, slot: &Locked) -> Result<(), Fault> {
        // `cue` keeps an archive before it checks it, so one that cannot be unpacked is fetched anew.
        let was_cached = slot.is_unpacked() || slot.unpack(&slot.archive()).is_ok();
        let module_file = (!slot.module_file().exists())
            .then(|| self.fetch_module_file(release, slot))
            .transpose()?;
        if !was_cached {
            let (repository, manifest) = self.manifest(release)?;
            let draft = slot.draft(&slot.archive())?;
            repository.copy(&manifest.archive, draft.as_file())?;
            slot.unpack(draft.path())?;
            slot.keep(draft, &slot.archive())?;
            self.settings().tell(Event::Downloaded(release.to_string()));
        }
        Ok(module_file.map_or(Ok(()), |bytes| slot.write_module_file(&bytes))?)
    }

    /// The bytes of a valid module's file. A release that is unpacked has its own, and needs no registry.
    fn fetch_module_file(&self, release: &Release, slot: &Slot) -> Result<Vec<u8>, Fault> {
        let unpacked = slot.is_unpacked().then(|| read_if_present(&slot.root.join(MODULE_FILE)));
        let bytes = match unpacked.transpose()?.flatten() {
            Some(bytes) => bytes,
            None => {
                let (repository, manifest) = self.manifest(release)?;
                repository.read(&manifest.module_file)?
            }
        };
        ModuleFile::read_published(&bytes)?;
        Ok(bytes)
    }

    fn manifest(&self, release: &Release) -> Result<(Repository<'_>, Manifest), Fault> {
        let location = self.locate(release.module.path())?;
        let none = || {
            Fault::lasting("it is not in the cache, and CUE_REGISTRY gives it the registry `none`")
        };
        let repository = self.repository(location.ok_or_else(none)?)?;
        let manifest = self.manifests.get(release, || repository.manifest(&release.version));
        let manifest = manifest.map_err(|fault| match fault.kind {
            FaultKind::Absent => fault.reworded(|it| format!("the module was not found: {it}")),
            _ => fault,
        })?;
        Ok((repository, manifest))
    }

    fn failure(&self, release: &Release, Fault { cause, .. }: Fault) -> Error {
        Error::failed(match self.locate(release.module.path()) {
            Ok(Some(location)) => {
                format!("cannot fetch {release} from {}: {cause}", location.host.name)
            }
            // The cause says why there is no registry.
            Ok(None) | Err(_) => format!("cannot fetch {release}: {cause}"),
        })
    }
}
