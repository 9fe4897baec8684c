//! What the text that a build is seen to inject may declare.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::loaders::declarer;
use super::outline::{BindingKind, Key};
use super::run::{Start, outcome};
use crate::model::naming::certain_names;
use crate::project::{Loader, Unit};
use crate::sass::build::{Script, Survey, unknown_build};
use crate::sass::conventions::injection::{brings_own_names, injected_urls, injectors};

/// Whether text is injected before `entry` that may declare `key`. It may declare whatever a stylesheet of the
/// repository does, and anything at all unless each file that it loads is found.
pub(super) fn may_be_injected(loader: &dyn Loader, entry: &Unit, key: &Key) -> bool {
    enum InjectedNames {}
    if !entry.follows_conventions() || !entry.settings.prelude.is_empty() {
        return false;
    }
    let project = loader.project();
    let Some(root) = injectors(project, entry.directory()).first().map(|it| it.root.clone()) else {
        return false;
    };
    let names = project.files.memos.get_or::<InjectedNames, _, _>(&root, || {
        let survey = unknown_build(project, entry)?;
        injected_names(loader, &survey, &injectors(project, entry.directory())).map(Arc::new)
    });
    names.is_none_or(|it| it.contains(key)) || declarer(loader, &entry.path, key).is_some()
}

/// What the `scripts` and the files that they name declare. `None` if that cannot be told.
fn injected_names(
    loader: &dyn Loader,
    survey: &Survey,
    scripts: &[Arc<Script>],
) -> Option<FxHashSet<Key>> {
    let mut names = FxHashSet::default();
    for script in scripts {
        (!brings_own_names(script)).then_some(())?;
        names.extend(variables_in(&script.text));
        for url in injected_urls(script).into_iter().filter(|it| !it.starts_with("sass:")) {
            for file in files_named(survey, url)? {
                let module = &outcome(loader, &(loader.entry(file), Start::Module)).module;
                (!module.is_open).then_some(())?;
                names.extend(module.members.keys().cloned());
            }
        }
    }
    (!names.is_empty()).then_some(names)
}

/// The variables that a script declares in its strings, as in `"$mode: " + mode + ";"`.
fn variables_in(text: &str) -> impl Iterator<Item = Key> {
    text.split('$').skip(1).filter_map(|after| {
        let rest = after.trim_start_matches(|it: char| it.is_alphanumeric() || "-_".contains(it));
        let name = &after[..after.len() - rest.len()];
        (!name.is_empty() && rest.trim_start().starts_with(':'))
            .then(|| Key::new(BindingKind::Variable, name))
    })
}

/// The stylesheets that `url` may name, whatever alias starts it. `None` if there are none, as for a package's.
fn files_named<'s>(survey: &'s Survey, url: &str) -> Option<Vec<&'s Path>> {
    let is_in_package = url.contains("node_modules")
        || url
            .trim_start_matches('~')
            .split('/')
            .next()
            .is_some_and(|it| survey.declares_absent(it));
    let names: PathBuf = certain_names(url).into_iter().collect();
    let files: Vec<_> = survey.matches(&names).into_iter().map(|(_, file)| file).collect();
    (!is_in_package && !files.is_empty()).then_some(files)
}
