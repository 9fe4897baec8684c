//! Follows imports from package to package, and finds the module that provides each.

mod files;
mod import;
mod requirements;
mod sources;

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::OnceLock;

pub(crate) use files::{Imports, module_imports};
pub(crate) use import::Import;
pub(crate) use requirements::{Major, Requirements, Versions, select};
pub(crate) use sources::{Requirement, Source, Sources, replacing_module};

use crate::error::{Error, Result};
use crate::main_module::MODULE_FILE;
use crate::names::Module;
use crate::parallel;
use files::Folder;

/// An imported package that is not in the standard library.
pub(crate) struct Package {
    pub(crate) import: Import,
    /// Where it is first imported.
    pub(crate) place: String,
    /// The dependency that has its directory.
    pub(crate) dependency: Option<Requirement>,
    pub(crate) status: Status,
}

pub(crate) enum Status {
    Loaded,
    /// No module in the graph has its directory.
    Missing,
    Broken(Error),
}

#[derive(Clone, PartialEq)]
enum Provider {
    Main,
    /// `cue.mod/gen`, `cue.mod/pkg` and `cue.mod/usr`.
    Vendored,
    Dependency(Requirement),
}

struct Loader<'l> {
    sources: &'l Sources<'l>,
    requirements: &'l Requirements,
    /// The whole graph's versions, which are needed only for a package that no required module has.
    selected: OnceLock<Result<Versions>>,
}

/// All that `imports` reach under these `requirements`, the nearest first.
pub(crate) fn packages(
    imports: &Imports,
    requirements: &Requirements,
    sources: &Sources,
) -> Vec<Package> {
    let loader = Loader { sources, requirements, selected: OnceLock::new() };
    let (mut packages, mut seen) = (Vec::new(), BTreeSet::new());
    let mut next: Vec<_> = imports.clone().into_iter().collect();
    while !next.is_empty() {
        next.retain(|(import, _)| !import.parts().is_standard() && seen.insert(import.clone()));
        let loaded = parallel::map(sources.store.settings().jobs, &next, |(import, place)| {
            loader.load(import, place)
        });
        next.clear();
        for (package, imports) in loaded {
            packages.push(package);
            next.extend(imports);
        }
    }
    packages
}

impl Package {
    /// `error`, as that of this package's import.
    pub(crate) fn blame(&self, error: Error) -> Error {
        error.reworded(|cause| format!("{}: cannot import `{}`: {cause}", self.place, self.import))
    }
}

impl Loader<'_> {
    fn load(&self, import: &Import, place: &str) -> (Package, Imports) {
        let mut dependency = None;
        let mut follow = || {
            let Some((provider, folders)) = self.find(import, self.requirements)? else {
                return Ok(None);
            };
            if let Provider::Dependency(requirement) = &provider {
                dependency = Some(requirement.clone());
            }
            self.imports_of(import, &provider, &folders).map(Some)
        };
        let (status, imports) = match follow() {
            Ok(Some(imports)) => (Status::Loaded, imports),
            Ok(None) => (Status::Missing, Imports::new()),
            Err(error) => (Status::Broken(error), Imports::new()),
        };
        (Package { import: import.clone(), place: place.to_owned(), dependency, status }, imports)
    }

    fn imports_of(
        &self,
        import: &Import,
        provider: &Provider,
        folders: &[Folder],
    ) -> Result<Imports> {
        let written = match import.package.as_deref() {
            // Its module is needed all the same, and evaluating will ask for the name.
            None => return Ok(Imports::new()),
            Some("_") => return Err(Error::invalid("`_` cannot name a package")),
            Some(name) => files::package_imports(
                folders,
                name,
                *provider == Provider::Main,
                &self.sources.main.root,
            )?,
        };
        if *provider == Provider::Main {
            return Ok(written);
        }
        let mut imports = Imports::new();
        for (import, place) in written {
            imports.entry(self.as_meant_by(provider, import)?).or_insert(place);
        }
        Ok(imports)
    }

    /// A dependency's import with no major version means the default of that dependency, and not of the main module.
    fn as_meant_by(&self, importer: &Provider, mut import: Import) -> Result<Import> {
        let Provider::Dependency(requirement) = importer else { return Ok(import) };
        if self.sources.replacements.contains_key(&requirement.0) {
            import = self.sources.under_replaced_path(import);
        }
        if import.major.is_none() {
            let own = Requirements::of(&*self.sources.module_file(requirement)?);
            if let Some((Provider::Dependency((module, Some(_))), _)) = self.find(&import, &own)? {
                import.major = Some(module.major().to_owned());
            }
        }
        Ok(import)
    }

    /// The one provider of the package's directory. `importer` says what no major version means.
    fn find(
        &self,
        import: &Import,
        importer: &Requirements,
    ) -> Result<Option<(Provider, Vec<Folder>)>> {
        if let Some(fault) = import.parts().fault() {
            return Err(Error::invalid(format!("`{import}` is not an import's path: {fault}")));
        }
        let mut vendored = Vec::new();
        for name in ["gen", "usr", "pkg"] {
            let path = self.sources.main.root.join("cue.mod").join(name).join(&import.path);
            if !files::cue_files(&path)?.is_empty() {
                vendored.push(Folder { top: path.clone(), path });
            }
        }
        let mut found = self.find_among(import, importer, &self.requirements.versions)?;
        found.extend((!vendored.is_empty()).then_some((Provider::Vendored, vendored)));
        if found.is_empty() {
            let selected =
                self.selected.get_or_init(|| select(&self.requirements.list(), self.sources));
            found = self.find_among(import, importer, selected.as_ref().map_err(Error::clone)?)?;
        }
        if found.len() > 1 {
            let names: Vec<_> = found.iter().map(|(provider, _)| self.name(provider)).collect();
            return Err(Error::invalid(format!(
                "`{import}` is ambiguous, since it is in {}",
                names.join(" and in ")
            )));
        }
        Ok(found.pop())
    }

    fn find_among(
        &self,
        import: &Import,
        importer: &Requirements,
        versions: &Versions,
    ) -> Result<Vec<(Provider, Vec<Folder>)>> {
        let (main, mut found) = (self.sources.main, Vec::new());
        for prefix in import.parts().prefixes() {
            let major = match (&import.major, importer.default_major(prefix)) {
                (Some(major), _) => major,
                (None, Major::Known(major)) => major,
                (None, _) => continue,
            };
            // Not every part of a package's path can be a module's.
            let Ok(module) = Module::new(prefix, major) else { continue };
            let (provider, top) = match versions.get(&module) {
                _ if module == main.file.module => (Provider::Main, main.root.clone()),
                Some(version) => {
                    let requirement = (module, version.clone());
                    let root = self.sources.root(&requirement)?;
                    (Provider::Dependency(requirement), root)
                }
                None => continue,
            };
            let path = top.join(import.parts().within(prefix).unwrap_or_default());
            let is_module = |directory: &Path| directory.join(MODULE_FILE).exists();
            let is_in_nested_module = path.ancestors().take_while(|it| *it != top).any(is_module);
            if !is_in_nested_module && !files::cue_files(&path)?.is_empty() {
                found.push((provider, vec![Folder { path, top }]));
            }
        }
        Ok(found)
    }

    fn name(&self, provider: &Provider) -> String {
        match provider {
            Provider::Main => self.sources.main.file.module.to_string(),
            Provider::Vendored => "cue.mod/gen, cue.mod/pkg or cue.mod/usr".to_owned(),
            Provider::Dependency((module, None)) => module.to_string(),
            Provider::Dependency((module, Some(version))) => format!("{}@{version}", module.path()),
        }
    }
}
