//! An application's `dependency_overrides` hold for the imports of its path dependencies too.
//!
//! So a library's `import 'package:kit/kit.dart'` loads one file when the library is built alone, and another as a
//! part of each application that overrides `kit`. A change to either file bears on the library.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::packages::packages_of;
use super::pubspec::Dependency;
use super::workspace::workspace;
use crate::model::{FileImports, Import, Status, paths};
use crate::project::{Project, Unit};

/// For each of the `files`, by its index, the imports as they are where an application's overrides hold, if that
/// makes them load another file.
pub(super) fn overridden_imports(
    project: &Project,
    files: &[(Unit, Arc<FileImports>)],
) -> Vec<(usize, Import)> {
    let replacements = replacements(project, files);
    let mut found = Vec::new();
    for (index, (unit, file)) in files.iter().enumerate().filter(|_| !replacements.is_empty()) {
        let Some(roots) = paths::ancestors(&unit.path).find_map(|lib| replacements.get(lib)) else {
            continue;
        };
        for import in &file.imports {
            let uri = import.uri.as_deref().and_then(|uri| uri.strip_prefix("package:"));
            let Some((name, rest)) = uri.and_then(|uri| uri.split_once('/')) else { continue };
            for (_, root) in roots.iter().filter(|(overridden, _)| overridden == name) {
                let target = paths::follow_url_path(&root.join("lib"), rest);
                if import.named_file() != Some(&target) && project.files.is_file(&target) {
                    let (status, paths) = (Status::File, vec![target]);
                    let import = Import { status, paths, is_exact: false, ..import.clone() };
                    found.push((index, Import { error: None, warning: None, ..import }));
                }
            }
        }
    }
    found
}

/// For the `lib` of each path dependency, the packages that its dependents override with a path.
fn replacements(
    project: &Project,
    files: &[(Unit, Arc<FileImports>)],
) -> FxHashMap<PathBuf, Vec<(String, PathBuf)>> {
    let (mut seen, mut replacements) = (FxHashSet::default(), FxHashMap::<_, Vec<_>>::default());
    let mut seen_roots = FxHashSet::<Arc<Path>>::default();
    for (unit, _) in files.iter().filter(|(unit, _)| unit.language == tercet_syntax::Language::Dart)
    {
        let root = packages_of(project, unit).root.filter(|root| seen_roots.insert(root.clone()));
        let Some(workspace) = root.map(|root| workspace(project, &root)) else { continue };
        if !seen.insert(workspace.root.clone()) {
            continue;
        }
        let overrides = workspace.members.values().flat_map(|member| &member.overrides);
        for (name, source) in overrides {
            let Dependency::Path(replacement) = source else { continue };
            for (user, source) in &workspace.closure(project, unit.follows_conventions()).0 {
                let Dependency::Path(user_root) = source else { continue };
                let pair = (name.clone(), replacement.clone());
                let known = replacements.entry(user_root.join("lib")).or_default();
                known.extend((user != name && !known.contains(&pair)).then_some(pair));
            }
        }
    }
    replacements
}
