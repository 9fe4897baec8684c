//! `tercet mod tidy`
//!
//! A module has two views. `module.cue` is what those who depend on it see, with no replacement. `local-module.cue`
//! is what its own users see. Each view is resolved on its own, and a module in both gets the higher version.

mod resolve;
mod tidied;

pub use tidied::Tidied;

use crate::error::{Error, ErrorKind, Result};
use crate::load::{self, Requirements, Sources, Versions};
use crate::main_module::{LOCAL_FILE, MODULE_FILE, MainModule};
use crate::module_file::{Dependency, ModuleFile, Replacement};
use crate::names::Module;
use crate::store::Store;
use crate::version::Version;
use resolve::{OnMissing, resolve};

/// Which files are tidied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Files {
    /// `module.cue` and `local-module.cue`.
    Both,
    /// Only `local-module.cue`, for a module that replaces one which no registry has.
    LocalOnly,
}

struct Views {
    /// `None` under [`Files::LocalOnly`].
    published: Option<Requirements>,
    /// `None` if nothing is replaced.
    local: Option<Requirements>,
}

/// Works out the module's files, and fetches what that takes. It writes only to the cache.
pub fn tidy<'m>(main: &'m MainModule, store: &Store, files: Files) -> Result<Tidied<'m>> {
    let views = Views::resolve(main, store, files, OnMissing::Search)?;
    let published = views.published.as_ref().map(|it| views.file(it, &main.file));
    let local = views.local.as_ref().map(|it| {
        let (mut file, old) = (views.file(it, &main.file), main.local_view());
        for (module, dependency) in &mut file.dependencies {
            dependency.replacement =
                old.dependencies.get(module).and_then(|it| it.replacement.clone());
        }
        file
    });
    let base = published.as_ref().unwrap_or(&main.file);
    Ok(Tidied {
        main,
        local_text: local
            .filter(ModuleFile::has_replacement)
            .map(|it| it.local_text(base))
            .transpose()?,
        module_text: published.as_ref().map(ModuleFile::text).transpose()?,
    })
}

/// Fails with [`ErrorKind::NotTidy`] unless the requirements match the imports. The files' layout does not count.
pub fn check_tidy(main: &MainModule, store: &Store, files: Files) -> Result<()> {
    let views = Views::resolve(main, store, files, OnMissing::Fail)?;
    if let Some(published) = &views.published {
        compare(MODULE_FILE, &Requirements::of(&main.file).versions, &published.versions)?;
    }
    if let Some(local) = &views.local {
        compare(LOCAL_FILE, &Requirements::of(&main.local_view()).versions, &local.versions)?;
    }
    if main.file.has_replacement() {
        return Err(Error::not_tidy(format!(
            "a `replaceWith` in {MODULE_FILE} belongs in {LOCAL_FILE}"
        )));
    } else if main.local.is_some() && views.local.is_none() {
        return Err(Error::not_tidy(format!("{LOCAL_FILE} replaces nothing")));
    } else if let (Some(published), Some(_)) = (&views.published, &views.local)
        && views.file(published, &main.file).dependencies != main.file.dependencies
    {
        return Err(Error::not_tidy(format!(
            "{MODULE_FILE} lags behind a version or a default in {LOCAL_FILE}"
        )));
    }
    Ok(())
}

fn compare(file: &str, listed: &Versions, needed: &Versions) -> Result<()> {
    if let Some(unused) = listed.keys().find(|it| !needed.contains_key(it)) {
        return Err(Error::not_tidy(format!("{file} lists `{unused}`, which is not used")));
    }
    match needed.iter().find(|&(module, version)| listed.get(module) != Some(version)) {
        Some((module, Some(version))) => {
            Err(Error::not_tidy(format!("{file} needs `{module}` at {version}")))
        }
        Some((module, None)) => Err(Error::not_tidy(format!("{file} needs `{module}`"))),
        None => Ok(()),
    }
}

impl Views {
    fn resolve(
        main: &MainModule,
        store: &Store,
        files: Files,
        on_missing: OnMissing,
    ) -> Result<Self> {
        let imports = load::module_imports(&main.root, store.settings())?;
        let mut local_file = main.local_view();
        let mut views = Views { published: None, local: None };
        if files == Files::Both {
            let resolved = resolve(
                &imports,
                Requirements::of(&main.file),
                &Sources::published(store, main),
                on_missing,
            );
            views.published = Some(resolved.map_err(|error| {
                match local_file.has_replacement() && error.kind() != ErrorKind::NotTidy {
                    true => error.reworded(|it| {
                        format!("{it}; if no registry has a replaced module, use `--local-only`")
                    }),
                    false => error,
                }
            })?);
        }
        if local_file.has_replacement() {
            views.list_replacing_modules(&mut local_file, store)?;
            let sources = Sources::replaced(store, main, &local_file)?;
            views.local =
                Some(resolve(&imports, Requirements::of(&local_file), &sources, on_missing)?);
        }
        Ok(views)
    }

    /// A module that replaces another is a dependency too. Unless it is listed, it gets the higher of the versions
    /// in the `replaceWith` and in the published view, or else its last.
    fn list_replacing_modules(&self, file: &mut ModuleFile, store: &Store) -> Result<()> {
        for dependency in file.dependencies.clone().into_values() {
            let Some(Replacement::Module { path, major, least }) = dependency.replacement else {
                continue;
            };
            let module = load::replacing_module(file, &path, major.as_ref())?;
            if file.dependencies.get(&module).is_some_and(|it| it.version.is_some()) {
                continue;
            }
            let published =
                self.published.as_ref().and_then(|it| it.versions.get(&module)?.clone());
            let version = least.max(published).map_or_else(|| last_version(&module, store), Ok)?;
            file.dependencies
                .insert(module, Dependency { version: Some(version), ..Dependency::default() });
        }
        Ok(())
    }

    /// `base`, with the modules of `view` as its dependencies. Where the views differ in a default, the local wins.
    fn file(&self, view: &Requirements, base: &ModuleFile) -> ModuleFile {
        let both = || self.local.iter().chain(&self.published);
        let dependency = |module: &Module| {
            let version = both().filter_map(|it| it.versions.get(module)?.clone()).max();
            let default = both().find_map(|it| it.defaults.get(module.path())).map(String::as_str);
            // So `cue` also marks a module that has no version, if its path has no default.
            let is_default = default == version.as_ref().map(Version::major);
            (module.clone(), Dependency { version, is_default, replacement: None })
        };
        base.with_dependencies(view.versions.keys().map(dependency).collect())
    }
}

fn last_version(module: &Module, store: &Store) -> Result<Version> {
    let listing = store.listing(module.path())?;
    listing.versions.iter().rfind(|it| it.major() == module.major()).cloned().ok_or_else(|| {
        let registry = listing.registry.as_deref().unwrap_or("the registry `none`");
        Error::invalid(format!("the replacement `{module}` has no version in {registry}"))
    })
}
