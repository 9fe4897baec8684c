//! Holds a module's file to the schema of its language version.

use tercet_syntax::{ColumnUnit, LineIndex};

use super::data::{self, Data, Fault};
use super::{Dependencies, Dependency, ModuleFile, Replacement};
use crate::error::{Error, Result};
use crate::names::{Module, check_path, split_version};
use crate::version::Version;

const OLDEST_LANGUAGE: &str = "v0.8.0-alpha.0";
const FIRST_WITH_SOURCE: &str = "v0.9.0-alpha.0";
const FIRST_WITH_REPLACEMENTS: &str = "v0.17.0";
const NEWEST_LANGUAGE: &str = "v0.17.1";

/// Whose file it is.
#[derive(Clone, Copy)]
enum Role<'f> {
    /// A `module.cue` that its user may have edited, so that a dependency's path may lack its major version.
    Edited,
    Published,
    /// The `local-module.cue` beside this `module.cue`, from which it takes what it leaves out.
    Local(&'f ModuleFile),
}

impl ModuleFile {
    /// `name` is for errors.
    pub(crate) fn read(bytes: &[u8], name: &str) -> Result<Self> {
        read(bytes, name, Role::Edited)
    }

    pub(crate) fn read_published(bytes: &[u8]) -> Result<Self> {
        read(bytes, "cue.mod/module.cue", Role::Published)
    }

    /// This module, with the dependencies that its `local-module.cue` lists.
    pub(crate) fn read_local(&self, bytes: &[u8], name: &str) -> Result<Self> {
        Ok(self.with_dependencies(read(bytes, name, Role::Local(self))?.dependencies))
    }
}

fn read(bytes: &[u8], name: &str, role: Role) -> Result<ModuleFile> {
    let text =
        str::from_utf8(bytes).map_err(|_| Error::invalid(format!("{name} is not in UTF-8")))?;
    data::read(text).and_then(|top| module_file(&top, role)).map_err(|(offset, message)| {
        let place = LineIndex::new(text).line_column(offset, ColumnUnit::Char);
        Error::invalid(format!("{name}:{}:{}: {message}", place.line + 1, place.column + 1))
    })
}

fn module_file(top: &Data, role: Role) -> Result<ModuleFile, Fault> {
    let base = if let Role::Local(base) = role { Some(base) } else { None };
    // The version comes first, since a later language may have fields that are not known here.
    let language = language(top)?.or_else(|| Some(base?.language.clone())).ok_or_else(|| {
        top.fault("the module declares no `language.version`; `cue mod fix` adds it")
    })?;
    let [path, _, source, description, deps, custom] =
        top.only(["module", "language", "source", "description", "deps", "custom"])?;
    let written_path = match (path, base) {
        (Some(path), _) => path.string()?,
        (None, Some(base)) => &base.written_path,
        (None, None) => return Err(top.fault("the module declares no `module`")),
    };
    let at_path = |message: String| path.unwrap_or(top).fault(message);
    let (bare, major) = split_version(written_path);
    let module = Module::new(bare, major.unwrap_or("v0")).map_err(at_path)?;
    if let Some(base) = base.filter(|it| it.module != module) {
        return Err(at_path(format!("module.cue names another module, `{}`", base.module)));
    }
    description.map(Data::string).transpose()?;
    if let Some(custom) = custom {
        custom.fields()?.values().try_for_each(|it| it.fields().map(drop))?;
    }
    Ok(ModuleFile {
        written_path: written_path.to_owned(),
        source_kind: source.map(|it| source_kind(it, &language)).transpose()?,
        custom: custom.cloned(),
        dependencies: match deps {
            Some(deps) => dependencies(deps, &module, &language, role)?,
            None => Dependencies::new(),
        },
        module,
        language,
    })
}

fn version(data: &Data) -> Result<Version, Fault> {
    Version::parse(data.string()?)
        .ok_or_else(|| data.fault("expected a version such as \"v0.17.0\""))
}

fn language(top: &Data) -> Result<Option<Version>, Fault> {
    let Some(language) = top.fields()?.get("language") else { return Ok(None) };
    let [Some(written)] = language.only(["version"])? else { return Ok(None) };
    match version(written)? {
        old if old < Version::known(OLDEST_LANGUAGE) => {
            Err(written.fault("the oldest language version is v0.8.0"))
        }
        new if new > Version::known(NEWEST_LANGUAGE) => Err(written.fault(format!(
            "the language version {new} is too new; the newest that is known is {NEWEST_LANGUAGE}"
        ))),
        version => Ok(Some(version)),
    }
}

fn source_kind(source: &Data, language: &Version) -> Result<String, Fault> {
    match source.only(["kind"])? {
        _ if *language < Version::known(FIRST_WITH_SOURCE) => {
            Err(source.fault("`source` needs the language version v0.9.0"))
        }
        [Some(kind)] if matches!(kind.string()?, "self" | "git") => Ok(kind.string()?.to_owned()),
        _ => Err(source.fault("expected `kind: \"self\"` or `kind: \"git\"`")),
    }
}

fn dependencies(
    deps: &Data,
    own: &Module,
    language: &Version,
    role: Role,
) -> Result<Dependencies, Fault> {
    let mut all = Dependencies::new();
    let mut paths_with_default = std::collections::BTreeSet::from([own.path().to_owned()]);
    for (name, data) in deps.fields()? {
        let mut dependency = dependency(data, language)?;
        let (path, written_major) = split_version(name);
        let major = match (written_major, dependency.version.as_ref().map(Version::major)) {
            (Some(written), Some(major)) if written != major => {
                return Err(data.fault(format!("the version of `{name}` is of {major}")));
            }
            (Some(major), _) => major,
            (None, Some(major)) if !matches!(role, Role::Published) => major,
            (None, _) => return Err(data.fault(format!("`{name}` has no major version"))),
        };
        let module = Module::new(path, major).map_err(|message| data.fault(message))?;
        if let Role::Local(base) = role {
            if let Some(listed) = base.dependencies.get(&module) {
                dependency.is_default |= listed.is_default;
                dependency.version = dependency.version.or_else(|| listed.version.clone());
            }
            if dependency.version.is_none() && dependency.replacement.is_none() {
                return Err(data.fault(format!("`{name}` has no version, here or in module.cue")));
            }
        }
        if module == *own && !matches!(role, Role::Published) {
            return Err(data.fault("a module cannot require itself"));
        } else if dependency.is_default && !paths_with_default.insert(path.to_owned()) {
            return Err(data.fault(format!("two major versions of `{path}` are the default")));
        }
        // `a.b/c` and `a.b/c@v1` may both be listed.
        let listed = all.entry(module).or_default();
        listed.version = listed.version.take().max(dependency.version);
        listed.is_default |= dependency.is_default;
        listed.replacement = listed.replacement.take().or(dependency.replacement);
    }
    Ok(all)
}

fn dependency(data: &Data, language: &Version) -> Result<Dependency, Fault> {
    let [v, default, replace_with] = data.only(["v", "default", "replaceWith"])?;
    if *language < Version::known(FIRST_WITH_REPLACEMENTS) {
        if let Some(field) = replace_with {
            return Err(field.fault("`replaceWith` needs the language version v0.17.0"));
        } else if v.is_none() {
            return Err(data.fault("the dependency has no `v`"));
        }
    }
    Ok(Dependency {
        version: v.map(version).transpose()?,
        is_default: default.map(Data::boolean).transpose()?.unwrap_or(false),
        replacement: replace_with.map(replacement).transpose()?.flatten(),
    })
}

fn replacement(data: &Data) -> Result<Option<Replacement>, Fault> {
    let text = data.string()?;
    match text.as_bytes() {
        [] => return Ok(None),
        [b'.' | b'/' | b'\\', ..] | [_, b':', ..] => {
            return Ok(Some(Replacement::Directory(text.to_owned())));
        }
        _ => {}
    }
    let (path, version) = split_version(text);
    let least = version.and_then(Version::parse);
    let major = least.as_ref().map(Version::major).or(version).map(str::to_owned);
    match &major {
        Some(major) => Module::new(path, major).map(drop),
        None => check_path(path),
    }
    .map_err(|message| data.fault(message))?;
    Ok(Some(Replacement::Module { path: path.to_owned(), major, least }))
}
