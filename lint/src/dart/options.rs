//! The rules that `analysis_options.yaml` enables, through all that it includes.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashSet;
use tercet_project::settings::settings;
use tercet_project::{manifests, paths};
use tercet_resolve::Resolver;

use super::directives::split_package_uri;
use super::package::package_of;
use super::sets;

const FILE_NAME: &str = "analysis_options.yaml";

/// It bounds the work for files that include each other many times over.
const MOST_FILES: usize = 64;

#[derive(Default)]
pub(crate) struct Options {
    enabled: FxHashSet<String>,
    /// What is included, and is neither on the disk nor a known set.
    absent: BTreeSet<String>,
}

/// What a project asks of the analyzer, and a [`Linter`](crate::Linter) does not check.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct UncheckedRules {
    /// The SDK's names of the enabled rules, most of which need types.
    pub rules: BTreeSet<String>,
    /// The URIs of the included options that were not found, and whose rules are unknown.
    pub includes: BTreeSet<String>,
}

impl UncheckedRules {
    pub(crate) fn in_directories(
        resolver: &Resolver,
        directories: &[PathBuf],
        is_checked: impl Fn(&str) -> bool,
    ) -> Self {
        let (mut unchecked, mut seen) = (UncheckedRules::default(), FxHashSet::default());
        let follows =
            |it: &&PathBuf| settings(resolver.project(), it).options.follows_conventions();
        let all: Vec<_> =
            directories.iter().filter(follows).map(|it| options(resolver, it)).collect();
        for options in all.iter().filter(|it| seen.insert(Arc::as_ptr(it))) {
            unchecked.rules.extend(options.enabled.iter().filter(|it| !is_checked(it)).cloned());
            unchecked.includes.extend(options.absent.iter().cloned());
        }
        unchecked
    }
}

/// The options of the nearest such file in the repository.
pub(crate) fn options(resolver: &Resolver, directory: &Path) -> Arc<Options> {
    let files = &resolver.project().files;
    files.memos.get_or::<Options, _, _>(directory, || {
        let path = directory.join(FILE_NAME);
        if !files.is_file(&path) {
            let parent = paths::parent(directory).filter(|_| !files.has(&directory.join(".git")));
            return parent.map(|parent| options(resolver, parent)).unwrap_or_default();
        }
        let (options, open, files_left) = (Options::default(), Vec::new(), MOST_FILES);
        let mut reader = Reader { resolver, directory, options, open, files_left };
        reader.read(path);
        Arc::new(reader.options)
    })
}

impl Options {
    pub(crate) fn enables(&self, rule: &str) -> bool {
        self.enabled.contains(rule)
    }
}

struct Reader<'a> {
    resolver: &'a Resolver,
    /// That of the first file, whose packages count for all.
    directory: &'a Path,
    options: Options,
    /// The files that are being read.
    open: Vec<PathBuf>,
    files_left: usize,
}

impl Reader<'_> {
    /// A file wins over those that it includes, and a later one of those over an earlier.
    fn read(&mut self, path: PathBuf) {
        if self.files_left == 0 || self.open.contains(&path) {
            return;
        }
        let Some(yaml) = manifests::yaml_evidence(self.resolver.project(), &path) else { return };
        self.files_left -= 1;
        self.open.push(path.clone());
        yaml.at(&["include"]).strings().for_each(|uri| self.include(uri, paths::directory(&path)));
        self.open.pop();
        let (rules, enabled) = (yaml.at(&["linter", "rules"]), &mut self.options.enabled);
        enabled.extend(rules.strings().map(str::to_lowercase));
        for (name, value) in rules.entries() {
            match value.as_str().map(str::to_lowercase).as_deref() {
                Some("false" | "ignore") => enabled.remove(&name.to_lowercase()),
                _ => enabled.insert(name.to_lowercase()),
            };
        }
    }

    fn include(&mut self, uri: &str, base: &Path) {
        let (project, in_package) = (self.resolver.project(), split_package_uri(uri));
        let path = match in_package {
            Some((name, file)) => {
                let from = |directory| self.resolver.dart_package_directory(directory, name);
                from(self.directory)
                    .or_else(|| from(base))
                    .map(|lib| paths::follow_url_path(&lib, file))
            }
            None => Some(paths::follow_url_path(base, uri)),
        };
        if let Some(path) = path.filter(|path| project.files.is_file(path)) {
            return self.read(path);
        }
        let known = in_package.and_then(|(name, file)| {
            let constraint = |directory| {
                let package = package_of(project, directory)?;
                let of = |section| package.yaml.at(&[section, name]).as_str().map(str::to_owned);
                of("dev_dependencies").or_else(|| of("dependencies"))
            };
            sets::rules(
                name,
                file,
                constraint(self.directory).or_else(|| constraint(base)).as_deref(),
            )
        });
        match known {
            Some(rules) => self.options.enabled.extend(rules.into_iter().map(str::to_owned)),
            None => _ = self.options.absent.insert(uri.to_owned()),
        }
    }
}
