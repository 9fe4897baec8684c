//! One walk of a repository, for its scripts, its packages and its stylesheets.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::scripts::{Script, is_root, scripts};
use crate::model::paths;
use crate::project::{self, Project, Unit, manifests, roots};
use crate::sass::conventions::npm;
use crate::sass::files::{bare_path, has_stylesheet_extension};

/// A repository whose build is not known. What git ignores is no part of it.
pub(in crate::sass) struct Survey {
    pub(in crate::sass) root: PathBuf,
    /// There is at least one.
    pub(in crate::sass) scripts: Vec<Arc<Script>>,
    /// Whether a script seems to set load paths, or is of a tool that sets some unasked.
    pub(in crate::sass) expects_load_paths: bool,
    /// Whether a script is of an ecosystem other than npm's.
    pub(in crate::sass) is_foreign: bool,
    /// The roots of the projects with a load path that is yet to be installed or built.
    with_absent_load_path: FxHashSet<PathBuf>,
    /// The npm and Bower packages that some manifest declares, and that are not installed beside it.
    absent_packages: FxHashSet<String>,
    /// The first words of those packages' names: `grid` for `grid-kit`.
    package_words: FxHashSet<String>,
    /// The words of other ecosystems' manifests, among which are their packages.
    foreign_words: FxHashSet<String>,
    /// The words of the scripts that seem to set aliases.
    alias_words: FxHashSet<String>,
    /// The words of the lines that seem to copy files.
    copying_words: FxHashSet<String>,
    /// Each stylesheet with the path by which a URL names it, under that path's last name and its last two.
    stylesheets: FxHashMap<PathBuf, Vec<(PathBuf, PathBuf)>>,
}

/// The survey of the repository around `unit`, unless the build is known.
pub(in crate::sass) fn unknown_build(project: &Project, unit: &Unit) -> Option<Arc<Survey>> {
    unit.follows_conventions().then_some(())?;
    project.remember(unit.directory(), |project, directory| {
        let outermost = || {
            let above = roots::project_ancestors(project, directory);
            above.filter(|it| is_root(project, it)).last().map(Path::to_owned)
        };
        let root = roots::scope(project, directory).or_else(outermost)?;
        project
            .files
            .memos
            .search::<Survey, _, _>(&root, || Survey::of(project, &root).map(Arc::new))
    })
}

impl Survey {
    fn of(project: &Project, root: &Path) -> Option<Survey> {
        let is_wanted = |path: &Path, is_directory: bool| {
            !is_directory || project::may_hold_sources(path) && !path.ends_with("bower_components")
        };
        let files = project::walk_on_this_thread(project, &[root.to_owned()], &is_wanted);
        let mut directories: Vec<_> = files.iter().map(|file| paths::directory(file)).collect();
        directories.push(root);
        directories.sort_by_key(|it| it.as_os_str());
        directories.dedup();
        let scripts: Vec<_> =
            directories.iter().flat_map(|it| scripts(project, it).to_vec()).collect();
        if scripts.is_empty() {
            return None;
        }
        let is_foreign = scripts.iter().any(|it| it.is_foreign());
        let with_absent = scripts.iter().filter(|it| it.has_absent_load_path(project));
        let absent_packages: FxHashSet<_> =
            files.iter().flat_map(|it| absent_packages(project, it)).collect();
        let first_words = absent_packages.iter().filter_map(|it| it.split(['-', '.']).next());
        let texts = || scripts.iter().map(|it| &*it.text);
        let copies = |line: &&str| line.trim_start().starts_with("cp ") || line.contains("copy");
        Some(Survey {
            root: root.to_owned(),
            expects_load_paths: is_foreign || scripts.iter().any(|it| it.sets_load_paths()),
            is_foreign,
            with_absent_load_path: with_absent.map(|it| it.root.clone()).collect(),
            package_words: first_words.map(str::to_owned).collect(),
            absent_packages,
            foreign_words: words(scripts.iter().filter(|it| it.is_foreign()).map(|it| &*it.text)),
            alias_words: words(texts().filter(|it| it.to_ascii_lowercase().contains("alias"))),
            copying_words: words(texts().flat_map(str::lines).filter(copies)),
            stylesheets: by_last_names(&files),
            scripts,
        })
    }

    /// The script to name as the reason: of the nearest project above `directory`, or else the first.
    pub(in crate::sass) fn evidence(&self, project: &Project, directory: &Path) -> PathBuf {
        let nearest = |above: &Path| {
            let own = scripts(project, above);
            own.iter().min_by_key(|it| (!it.is_javascript(), it.path.iter().count())).cloned()
        };
        let script = roots::project_ancestors(project, directory).find_map(nearest);
        script.as_ref().unwrap_or(&self.scripts[0]).path.clone()
    }

    /// Whether the stylesheets in `directory` may be built with a load path that is not there yet.
    pub(in crate::sass) fn has_absent_load_path(
        &self,
        project: &Project,
        directory: &Path,
    ) -> bool {
        let above = || roots::project_ancestors(project, directory);
        match above().all(|it| scripts(project, it).is_empty()) {
            true => !self.with_absent_load_path.is_empty(),
            false => above().any(|it| self.with_absent_load_path.contains(it)),
        }
    }

    pub(in crate::sass) fn declares_absent(&self, package: &str) -> bool {
        self.absent_packages.contains(package)
    }

    /// Whether a package that is not installed is named after `word`, and a load path may lead into it.
    pub(in crate::sass) fn may_load_package_like(&self, word: &str) -> bool {
        self.expects_load_paths && self.package_words.contains(word)
    }

    pub(in crate::sass) fn may_be_foreign_package(&self, word: &str) -> bool {
        self.foreign_words.contains(word)
    }

    pub(in crate::sass) fn may_be_alias(&self, word: &str) -> bool {
        self.alias_words.contains(word)
    }

    /// Whether a script seems to copy the partial `file`, whose loads are then read from some other place.
    pub(in crate::sass) fn copies(&self, file: &Path) -> bool {
        let stem = file.file_stem().and_then(|it| it.to_str());
        stem.is_some_and(|it| it.starts_with('_') && self.copying_words.contains(it))
    }

    /// Each directory from which the relative path `url` names a stylesheet, with that stylesheet. CSS counts
    /// only if no Sass is found, since it is often what the Sass was compiled to.
    pub(in crate::sass) fn matches(&self, url: &Path) -> Vec<(&Path, &Path)> {
        let (wanted, length) = (bare_path(url), url.iter().count());
        let named = self.stylesheets.get(&last_names(&wanted, 2)).into_iter().flatten();
        let mut found: Vec<_> = named
            .filter(|(name, _)| name.ends_with(&wanted))
            .filter(|(_, file)| {
                !has_stylesheet_extension(url) || file.extension() == url.extension()
            })
            .filter_map(|(name, file)| Some((paths::ancestors(name).nth(length)?, &**file)))
            .filter(|(directory, _)| directory.starts_with(&self.root))
            .collect();
        let is_sass = |(_, file): &(&Path, &Path)| file.extension().is_some_and(|it| it != "css");
        if found.iter().any(is_sass) {
            found.retain(is_sass);
        }
        found.sort();
        found.dedup_by_key(|(directory, _)| *directory);
        found
    }
}

fn words<'s>(texts: impl Iterator<Item = &'s str>) -> FxHashSet<String> {
    let is_in_word = |it: char| it.is_alphanumeric() || matches!(it, '-' | '_');
    let all: FxHashSet<_> = texts.flat_map(|text| text.split(|it| !is_in_word(it))).collect();
    all.into_iter().map(str::to_owned).collect()
}

fn last_names(path: &Path, count: usize) -> PathBuf {
    path.iter().skip(path.iter().count().saturating_sub(count)).collect()
}

fn by_last_names(files: &[PathBuf]) -> FxHashMap<PathBuf, Vec<(PathBuf, PathBuf)>> {
    let mut index = FxHashMap::<_, Vec<_>>::default();
    for file in files.iter().filter(|it| has_stylesheet_extension(it)) {
        let bare = bare_path(file);
        let as_index = bare.ends_with("index").then(|| bare_path(paths::directory(file)));
        for name in [bare].into_iter().chain(as_index) {
            for count in [1, 2] {
                index
                    .entry(last_names(&name, count))
                    .or_default()
                    .push((name.clone(), file.clone()));
            }
        }
    }
    index
}

/// What `file` declares and does not have installed, if it is a manifest of npm or Bower.
fn absent_packages(project: &Project, file: &Path) -> Vec<String> {
    let folder = match file.file_name().and_then(|name| name.to_str()) {
        Some("package.json") => file.with_file_name("node_modules"),
        Some("bower.json") => file.with_file_name("bower_components"),
        _ => return Vec::new(),
    };
    let manifest = manifests::json_evidence(project, file).unwrap_or_default();
    let is_absent = |name: &&str| !project.files.has(&paths::absolute(&folder, Path::new(name)));
    npm::declared_in(&manifest).filter(is_absent).map(str::to_owned).collect()
}
