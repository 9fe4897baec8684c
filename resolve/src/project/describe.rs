//! The settings in force for a file, in words.

use std::path::PathBuf;

use tercet_syntax::{CssRules, CueGrammar};

use super::Project;
use super::settings::FILE_NAME;
use super::unit::Unit;
use crate::model::{Options, Origin, Setting};

/// The flags and the keys of `tercet.toml`.
pub(crate) fn describe(project: &Project, unit: &Unit) -> Vec<Setting> {
    let settings = &unit.settings;
    let file =
        settings.root.as_ref().map_or(Origin::Default, |root| Origin::File(root.join(FILE_NAME)));
    let layers = [(&project.options, Origin::Options), (&settings.own, file.clone())];
    let mut all = Vec::new();
    let mut add = |key, default: Option<&str>, values: &dyn Fn(&Options) -> Vec<String>| {
        let given = layers.iter().flat_map(|(options, origin)| {
            values(options).into_iter().map(|it| (it, origin.clone()))
        });
        let found = given.chain(default.map(|value| (value.to_owned(), Origin::Default)));
        // A value replaces the next, and a list comes before the next.
        let count = if default.is_some() { 1 } else { usize::MAX };
        all.extend(found.take(count).map(|(value, origin)| Setting { key, value, origin }));
    };
    let one = |value: Option<&dyn ToString>| Vec::from_iter(value.map(ToString::to_string));
    let either = |is_first: Option<bool>, first: &str, second: &str| {
        Vec::from_iter(is_first.map(|is_first| if is_first { first } else { second }.to_owned()))
    };
    let shown = |paths: &[PathBuf]| paths.iter().map(|path| project.shown(path)).collect();
    add("no-conventions", Some("false"), &|it| either(it.conventions, "false", "true"));
    add("dart-version", Some("the package's"), &|it| {
        one(it.dart_version.as_ref().map(|version| version as _))
    });
    add("no-shorthand", Some("false"), &|it| either(it.dart_shorthand, "false", "true"));
    add("load-path", None, &|it| shown(&it.load_paths));
    add("SASS_PATH", None, &|it| shown(&it.fallback_load_paths));
    add("pkg-importer", Some("by convention"), &|it| either(it.node_packages, "node", "none"));
    add("alias", None, &|it| {
        it.aliases
            .iter()
            .map(|(prefix, path)| format!("{prefix}={}", project.shown(path)))
            .collect()
    });
    add("css-rules", Some("by convention"), &|it| {
        either(it.css_rules.map(|it| it == CssRules::Current), "current", "2018")
    });
    add("cue-grammar", Some("current"), &|it| {
        either(it.cue_grammar.map(|it| it == CueGrammar::Current), "current", "spec")
    });
    add("tag", None, &|it| it.cue_tags.clone());
    let lists = [
        ("exclude", &settings.excluded),
        ("generated", &settings.generated),
        ("external", &settings.external),
    ];
    let globs = lists
        .into_iter()
        .flat_map(|(key, globs)| globs.written.iter().map(move |glob| (key, glob.clone())));
    let levels =
        settings.levels.iter().map(|(code, level)| ("severity", format!("{code}={level}")));
    let prelude = settings.prelude.iter().map(|path| {
        let remark = if project.files.is_file(path) { "" } else { ", which is not there" };
        ("prelude", project.shown(path) + remark)
    });
    all.extend(globs.chain(prelude).chain(levels).map(|(key, value)| Setting {
        key,
        value,
        origin: file.clone(),
    }));
    all
}
