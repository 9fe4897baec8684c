//! From an import path to the files of its package.

use std::path::{Path, PathBuf};

use super::import_path::ImportPath;
use super::member::members;
use super::module::{Module, VENDOR_FOLDERS, is_module_root, module, vendored_root};
use super::package::{Selection, place};
use crate::model::suggest::nearest;
use crate::model::{Status, Target, codes, paths};
use crate::project::{Project, Unit, is_generated};

pub(crate) const STANDARD_LIBRARY: &[&str] = &[
    "crypto/ed25519",
    "crypto/hmac",
    "crypto/md5",
    "crypto/sha1",
    "crypto/sha256",
    "crypto/sha512",
    "encoding/base64",
    "encoding/csv",
    "encoding/hex",
    "encoding/json",
    "encoding/openapi",
    "encoding/toml",
    "encoding/yaml",
    "html",
    "list",
    "math",
    "math/bits",
    "net",
    "path",
    "regexp",
    "strconv",
    "strings",
    "struct",
    "text/tabwriter",
    "text/template",
    "time",
    "tool",
    "tool/cli",
    "tool/exec",
    "tool/file",
    "tool/http",
    "tool/os",
    "uuid",
];

/// A place that could hold the package.
struct Candidate<'m> {
    directories: Vec<PathBuf>,
    /// The root of its module; `None` within `cue.mod`.
    root: Option<PathBuf>,
    major: Option<&'m str>,
    /// Tags are for the main module only.
    takes_tags: bool,
}

struct Search<'s> {
    project: &'s Project,
    unit: &'s Unit,
    import: ImportPath<'s>,
    candidates: Vec<Candidate<'s>>,
    /// The major version of a dependency that could hold the package, and is not downloaded.
    absent_major: Option<&'s str>,
    /// A module that could hold it, and has several major versions and no default.
    undecided: Option<&'s str>,
}

pub(super) fn resolve(project: &Project, unit: &Unit, specifier: &str) -> Target {
    let import = ImportPath::split(specifier);
    if let Some(fault) = import.fault() {
        return Target::error(
            codes::INVALID,
            format!("`{specifier}` is not an import path: {fault}"),
        );
    }
    if import.is_standard() {
        return standard_package(import);
    }
    let own = &module(project, unit.directory());
    let Some(main) = &unit.root.as_ref().and_then(|root| module(project, root)) else {
        let note = "this file is in no module: no directory above it has a `cue.mod`".to_owned();
        return not_found(import).with_notes([note]);
    };
    let mut search = Search {
        project,
        unit,
        import,
        candidates: Vec::new(),
        absent_major: None,
        undecided: None,
    };
    for path in import.prefixes() {
        search.add_modules_at(path, main, own.as_deref().unwrap_or(main));
    }
    search.add_vendored(main);
    let target = search.choose(main);
    target
        .with_searched(search.candidates.iter().flat_map(|it| &it.directories).map(|it| place(it)))
}

fn standard_package(import: ImportPath) -> Target {
    if STANDARD_LIBRARY.contains(&import.path) {
        if import.major.is_some() || import.path.rsplit('/').next() != Some(import.package_name()) {
            let message =
                format!("the standard package `{}` has no version and no other name", import.path);
            return Target::error(codes::INVALID, message)
                .with_notes([format!("to rename it, write `import name \"{}\"`", import.path)]);
        }
        return Target::other(Status::Builtin, Some(import.path.to_owned()));
    }
    let advice = match nearest(import.path, STANDARD_LIBRARY.iter().copied()) {
        Some(near) => format!("did you mean `{near}`?"),
        None => "a path with no dot in its first element is the standard library's".to_owned(),
    };
    let message = format!("the standard library has no package `{}`", import.path);
    Target::error(codes::NOT_FOUND, message).with_uri(import.path.to_owned()).with_notes([advice])
}

fn not_found(import: ImportPath) -> Target {
    Target::error(codes::NOT_FOUND, format!("cannot find the package `{}`", import.path))
        .with_uri(import.uri(None))
}

impl<'s> Search<'s> {
    fn add_vendored(&mut self, main: &'s Module) {
        let folder = main.root.join("cue.mod");
        let directories = VENDOR_FOLDERS
            .map(|name| paths::absolute(&folder.join(name), Path::new(self.import.path)))
            .to_vec();
        self.candidates.push(Candidate { directories, root: None, major: None, takes_tags: false });
    }

    /// Adds the module at `path`, as the module `own` imports it. That one says which major version it means,
    /// and the `main` one which release. Of what the main one does not list, `own` says both.
    fn add_modules_at(&mut self, path: &'s str, main: &'s Module, own: &'s Module) {
        let knowing = if own.majors(path).is_empty() { main } else { own };
        let Some(major) = self.import.major.or_else(|| knowing.default_major(path)) else {
            self.undecided =
                self.undecided.or(Some(path).filter(|_| !knowing.majors(path).is_empty()));
            return;
        };
        let (name, cache) =
            (format!("{path}@{major}"), self.unit.options().cue_cache_directory.as_deref());
        for module in [main, own] {
            if module.file.path == path && module.file.major == major {
                return self.add_module(path, major, &module.root, module.root == main.root);
            } else if module.file.dependencies.contains_key(&name) {
                return match module.downloaded_root(self.project, &name, cache) {
                    Some(root) => self.add_module(path, major, &root, false),
                    None => self.absent_major = Some(major),
                };
            }
        }
        if let Some(requirer) = main.requirer_of(self.project, &name, cache) {
            match requirer.downloaded_root(self.project, &name, cache) {
                Some(root) => self.add_module(path, major, &root, false),
                None => self.absent_major = Some(major),
            }
        }
    }

    fn add_module(&mut self, path: &str, major: &'s str, root: &Path, takes_tags: bool) {
        let Some(rest) = self.import.within(path) else { return };
        let directory = paths::absolute(root, Path::new(rest));
        let is_nested_module = |directory: &Path| is_module_root(self.project, directory);
        if !paths::ancestors(&directory)
            .take_while(|&directory| directory != root)
            .any(is_nested_module)
        {
            let root = Some(root.to_owned());
            self.candidates.push(Candidate {
                directories: vec![directory],
                root,
                major: Some(major),
                takes_tags,
            });
        }
    }

    /// Whether the package's files would be generated, as `cue get go` does into `cue.mod/gen`.
    fn is_generated(&self) -> bool {
        let is_expected =
            |it: &&Candidate| it.root.is_some() && it.takes_tags || self.candidates.len() == 1;
        let first_file = |it: &Candidate| it.directories[0].join("generated.cue");
        self.candidates.iter().filter(is_expected).any(|it| {
            is_generated(self.project, self.unit, &first_file(it))
                || it.root.is_none()
                    && is_generated(
                        self.project,
                        self.unit,
                        &it.directories[1].join("generated.cue"),
                    )
        })
    }

    fn shown(&self, candidate: &Candidate) -> String {
        let shown = paths::shown_from(&self.unit.path, &candidate.directories[0]);
        if candidate.root.is_some() {
            shown
        } else {
            shown.replacen("cue.mod/gen/", "cue.mod/{gen,pkg,usr}/", 1)
        }
    }

    fn has_cue_files(&self, directory: &Path, main: &Module) -> bool {
        let members = members(self.project, directory);
        members.iter().any(|member| self.project.files.is_file_from(&main.root, &member.path))
    }

    fn choose(&self, main: &Module) -> Target {
        let is_there = |candidate: &&Candidate| {
            candidate.directories.iter().any(|d| self.has_cue_files(d, main))
        };
        match self.candidates.iter().filter(is_there).collect::<Vec<_>>()[..] {
            [] if self.absent_major.is_some() || main.is_broken => {
                Target::external(self.import.uri(self.absent_major), self.import.path)
            }
            [] if self.is_generated() => Target::generated(self.import.uri(None)),
            [] => {
                let places: Vec<_> =
                    self.candidates.iter().map(|candidate| self.shown(candidate)).collect();
                let near = self
                    .candidates
                    .iter()
                    .filter(|it| it.root.is_some())
                    .find_map(|it| self.near_name(&it.directories[0]));
                let major = self.candidates.first().and_then(|candidate| candidate.major);
                let is_in_no_module = self.candidates.iter().all(|it| it.root.is_none());
                let advice = "if a registry has its module, `tercet mod tidy` adds that".to_owned();
                not_found(self.import)
                    .with_uri(self.import.uri(major))
                    .with_notes([format!("looked in {}", places.join(", "))])
                    .with_notes(near)
                    .with_notes(is_in_no_module.then_some(advice))
                    .with_notes(self.undecided.map(|it| format!("`{it}` has several major versions and no default: add `@vN` to the import")))
            }
            [candidate] => self.load(candidate),
            ref several => {
                let first_file = |candidate: &Candidate| {
                    let mut all = candidate.directories.iter().map(|it| members(self.project, it));
                    all.find_map(|members| Some(members.first()?.path.clone())).unwrap_or_default()
                };
                let places: Vec<_> =
                    several.iter().map(|it| (self.shown(it), first_file(it))).collect();
                Target::ambiguous(self.import.path, &places)
            }
        }
    }

    fn load(&self, candidate: &Candidate) -> Target {
        let (name, uri) = (self.import.package_name(), self.import.uri(candidate.major));
        let tags =
            if candidate.takes_tags { self.unit.options().cue_tags.clone() } else { Vec::new() };
        let directories = candidate.directories.clone();
        let root = candidate.root.clone().or_else(|| vendored_root(self.project, &directories));
        let selection = Selection {
            name: name.into(),
            directories,
            root,
            tags: Some(tags),
            special_ending: None,
        };
        let package = selection.package(self.project);
        if !package.files.is_empty() {
            return Target::package(uri, package.files.clone())
                .with_searched(package.searched.clone());
        }
        let all = candidate
            .directories
            .iter()
            .map(|directory| members(self.project, directory))
            .collect::<Vec<_>>();
        let names = || {
            all.iter()
                .flat_map(|members| members.iter())
                .filter_map(|member| member.package.as_ref())
        };
        let advice = match names().find(|&other| other == name).or(names().next()) {
            Some(same) if same == name => {
                "its files are all tests or tools, or left out by `@if` or `@ignore`".to_owned()
            }
            Some(other) => format!(
                "the files there are of the package `{other}`: import `{}:{other}`",
                self.import.path
            ),
            None => "the files there have no package clause".to_owned(),
        };
        let message = format!("cannot find a package named `{name}` in {}", self.shown(candidate));
        Target::error(codes::NOT_FOUND, message).with_uri(uri).with_notes([advice])
    }

    fn near_name(&self, directory: &Path) -> Option<String> {
        let (above, wanted) = self.project.files.first_missing(directory)?;
        self.project
            .near_entry(above, wanted.to_str()?)
            .map(|near| format!("did you mean `{near}`?"))
    }
}
