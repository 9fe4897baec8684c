//! What `pub get` would resolve, as far as the pubspecs and the lock file on this machine tell.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::conventions::melos;
use super::pubspec::{Dependencies, Dependency, Pubspec, pubspec};
use crate::model::paths;
use crate::project::{Project, expand_globs, manifests};

/// Packages that Flutter's own are certain to bring.
const BROUGHT_BY_SDK: [(&str, &[&str]); 4] = [
    (
        "flutter",
        &[
            "characters",
            "collection",
            "material_color_utilities",
            "meta",
            "sky_engine",
            "vector_math",
        ],
    ),
    ("flutter_localizations", &["intl"]),
    (
        "flutter_test",
        &[
            "async",
            "clock",
            "fake_async",
            "matcher",
            "path",
            "stack_trace",
            "stream_channel",
            "test_api",
        ],
    ),
    ("integration_test", &["flutter_driver", "flutter_test"]),
];

/// The packages that are resolved together: a pub workspace, or one package alone.
pub(super) struct Workspace {
    pub(super) root: PathBuf,
    /// By their roots. The workspace's own package is the first.
    pub(super) members: IndexMap<PathBuf, Arc<Pubspec>>,
    /// The members, and what they name. An override has taken the place of any other source.
    pub(super) direct: Dependencies,
    overridden: FxHashSet<String>,
}

/// What is known of a package that no pubspec of the workspace names.
#[derive(Clone)]
pub(super) enum Indirect {
    Brought(Dependency),
    /// A dependency that is not on this machine may bring it.
    Possible,
    /// With the lock file, if that is what shows it.
    Impossible(Option<PathBuf>),
}

/// The workspace of the package in `directory`. One that its workspace does not list is resolved with it
/// all the same.
pub(super) fn workspace(project: &Project, directory: &Path) -> Arc<Workspace> {
    let mut root = (directory, pubspec(project, directory).flatten());
    for above in paths::ancestors(directory).skip(1) {
        // Workspaces can nest.
        if !root.1.as_ref().is_some_and(|it| it.is_member) {
            break;
        }
        if let Some(outer) = pubspec(project, above).flatten().filter(|it| !it.members.is_empty()) {
            root = (above, Some(outer));
        }
    }
    project.remember(root.0, |project, root| {
        let members = members(project, root);
        let own =
            members.iter().map(|(root, it)| (it.name.clone(), Dependency::Path(root.clone())));
        let overrides = members.iter().flat_map(|(_, it)| it.overrides.clone());
        let mut direct = Dependencies::default();
        for (name, source) in own.chain(overrides) {
            direct.entry(name).or_insert(source);
        }
        let overridden = direct.keys().cloned().collect();
        for (name, source) in
            members.iter().flat_map(|(_, it)| it.dependencies.iter().chain(&it.dev_dependencies))
        {
            direct.entry(name.clone()).or_insert_with(|| source.clone());
        }
        let members = members.into_iter().collect();
        Arc::new(Workspace { root: root.to_owned(), members, direct, overridden })
    })
}

/// Every package of the workspace at `root`, itself first.
fn members(project: &Project, root: &Path) -> Vec<(PathBuf, Arc<Pubspec>)> {
    let mut seen = FxHashSet::default();
    let mut read = |member: PathBuf| {
        let pubspec =
            pubspec(project, &member).flatten().filter(|_| seen.insert(member.clone()))?;
        Some((member, pubspec))
    };
    let mut found = Vec::from_iter(read(root.to_owned()));
    let mut next = 0;
    while let Some((directory, listing)) = found.get(next).cloned() {
        let listed = expand_globs(project, &directory, listing.members.iter().map(String::as_str));
        found.extend(listed.into_iter().filter_map(&mut read));
        next += 1;
    }
    found
}

impl Workspace {
    /// Whether `name` is a member or has an override, so that no other source of it counts.
    pub(super) fn is_overridden(&self, name: &str) -> bool {
        self.overridden.contains(name)
    }

    /// Where `name` comes from, given that some pubspec asks for it from `source`. melos links its packages
    /// by writing overrides, which yield to the pubspec's own.
    pub(super) fn source(
        &self,
        project: &Project,
        name: &str,
        source: &Dependency,
        with_melos: bool,
    ) -> Dependency {
        let linked = || {
            Some(Dependency::Path(melos::around(project, &self.root)?.packages.get(name)?.clone()))
        };
        let chosen = self.direct.get(name).unwrap_or(source);
        let may_link =
            with_melos && *chosen == Dependency::Remote && !self.overridden.contains(name);
        may_link.then(linked).flatten().unwrap_or_else(|| chosen.clone())
    }

    pub(super) fn indirect(&self, project: &Project, name: &str, with_melos: bool) -> Indirect {
        let (all, is_whole) = &*self.closure(project, with_melos);
        let is_from_sdk = BROUGHT_BY_SDK
            .iter()
            .any(|(by, brought)| all.contains_key(*by) && brought.contains(&name));
        let lock_file = self.root.join("pubspec.lock");
        let lock = manifests::yaml_evidence(project, &lock_file).unwrap_or_default();
        let is_locked = |name: &str| lock.at(&["packages"]).get(name).is_some();
        // One that lacks a dependency was written before that was added.
        let is_current = || {
            all.iter()
                .all(|(name, source)| matches!(source, Dependency::Path(_)) || is_locked(name))
        };
        match all.get(name) {
            Some(source) => Indirect::Brought(source.clone()),
            None if is_from_sdk || is_locked(name) => {
                Indirect::Brought(self.source(project, name, &Dependency::Remote, with_melos))
            }
            None if *is_whole => Indirect::Impossible(None),
            None if lock.get("packages").is_some() && is_current() => {
                Indirect::Impossible(Some(lock_file))
            }
            None => Indirect::Possible,
        }
    }

    /// All the dependencies that pubspecs on this machine lead to, and whether there can be no others.
    pub(super) fn closure(&self, project: &Project, with_melos: bool) -> Arc<(Dependencies, bool)> {
        project.remember_by(&(self.root.clone(), with_melos), |project, (root, with_melos)| {
            Arc::new(workspace(project, root).follow_paths(project, *with_melos))
        })
    }

    fn follow_paths(&self, project: &Project, with_melos: bool) -> (Dependencies, bool) {
        let resolved = |(name, source): (&String, _)| {
            (name.clone(), self.source(project, name, source, with_melos))
        };
        let mut all: Dependencies = self.direct.iter().map(resolved).collect();
        let (mut next, mut is_whole) = (0, true);
        while let Some((name, source)) = all.get_index(next) {
            let local = if let Dependency::Path(root) = source {
                pubspec(project, root).flatten()
            } else {
                None
            };
            is_whole &= local.is_some() || name == "flutter";
            for (name, source) in local.iter().flat_map(|it| &it.dependencies) {
                all.entry(name.clone())
                    .or_insert_with(|| self.source(project, name, source, with_melos));
            }
            next += 1;
        }
        (all, is_whole)
    }
}
