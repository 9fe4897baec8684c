//! The module that a command is run in.

use std::fs;
use std::path::{Path, PathBuf};

use crate::error::{Error, Result, cannot, read_if_present};
use crate::module_file::ModuleFile;

pub(crate) const MODULE_FILE: &str = "cue.mod/module.cue";
pub(crate) const LOCAL_FILE: &str = "cue.mod/local-module.cue";

/// A module on the disk, as it was when it was read.
pub struct MainModule {
    pub(crate) root: PathBuf,
    pub(crate) file: ModuleFile,
    pub(crate) bytes: Vec<u8>,
    /// Its `local-module.cue`.
    pub(crate) local: Option<(ModuleFile, Vec<u8>)>,
}

impl MainModule {
    /// The nearest of the absolute path `directory` and those above it that has a `cue.mod`.
    pub fn root_around(directory: &Path) -> Result<&Path> {
        directory.ancestors().find(|it| it.join("cue.mod").exists()).ok_or_else(|| {
            Error::failed(format!("there is no `cue.mod` in or above {}", directory.display()))
        })
    }

    /// Reads the files in the `cue.mod` of `root`.
    pub fn read(root: &Path) -> Result<Self> {
        let path = root.join(MODULE_FILE);
        let bytes = fs::read(&path).map_err(cannot("read", &path))?;
        let file = ModuleFile::read(&bytes, MODULE_FILE)?;
        let local = match read_if_present(&root.join(LOCAL_FILE))? {
            Some(bytes) => Some((file.read_local(&bytes, LOCAL_FILE)?, bytes)),
            None => None,
        };
        Ok(MainModule { root: root.to_owned(), file, bytes, local })
    }

    /// The dependencies of `local-module.cue`, and those that `module.cue` replaces, which belong there.
    pub(crate) fn local_view(&self) -> ModuleFile {
        let mut dependencies =
            self.local.as_ref().map(|(file, _)| file.dependencies.clone()).unwrap_or_default();
        for (module, listed) in &self.file.dependencies {
            if let Some(replacement) = &listed.replacement {
                let own = dependencies.entry(module.clone()).or_insert_with(|| listed.clone());
                own.replacement.get_or_insert_with(|| replacement.clone());
            }
        }
        self.file.with_dependencies(dependencies)
    }
}
