//! The analyzer. Enabled if an `analysis_options.yaml` is in or above a file's directory. Its `exclude`
//! leaves files out of a walk, `enable-experiment` allows syntax, and a missing file may be ignored.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use globset::{GlobBuilder, GlobSet, GlobSetBuilder};
use rustc_hash::FxHashMap;
use tercet_syntax::{Diagnostic, Severity, SmolStr, TextRange};

use crate::dart::package::Lookup;
use crate::dart::packages::packages;
use crate::model::yaml::Yaml;
use crate::model::{Setting, paths};
use crate::project::{Project, manifests};

const FILE_NAME: &str = "analysis_options.yaml";

/// The experiments that bring syntax which Tercet does not parse.
const UNPARSED_EXPERIMENTS: [&str; 5] =
    ["augmentations", "macros", "enhanced-parts", "variance", "anonymous-methods"];

/// The analyzer's names for an import of what is not there.
const MISSING_FILE_CODES: [&str; 2] = ["uri_does_not_exist", "uri_has_not_been_generated"];

#[derive(Default)]
pub(in crate::dart) struct Analysis {
    directory: PathBuf,
    excluded: GlobSet,
    /// The options above, if they exclude the whole `directory`.
    excluder: Option<Arc<Analysis>>,
    pub(in crate::dart) experiments: Vec<SmolStr>,
    /// What `errors` sets each of the analyzer's diagnostics to, such as `ignore`.
    pub(in crate::dart) severities: FxHashMap<String, String>,
    pub(in crate::dart) settings: Vec<Setting>,
    /// What is set under `formatter:`. Of two settings of one name, the first wins.
    formatter: Vec<Setting>,
}

/// The options of `dart format` for the files in a directory, the one that wins first.
pub(crate) fn formatter_options(project: &Project, directory: &Path) -> Vec<Setting> {
    analysis(project, directory).formatter.clone()
}

/// The options of the nearest such file.
pub(in crate::dart) fn analysis(project: &Project, directory: &Path) -> Arc<Analysis> {
    project.remember(directory, |project, directory| {
        let parent =
            paths::parent(directory).filter(|_| !project.files.has(&directory.join(".git")));
        let outer = parent.map(|parent| analysis(project, parent)).unwrap_or_default();
        if !project.files.is_file(&directory.join(FILE_NAME)) {
            return outer;
        }
        // The analyzer does not enter an excluded directory, and so never sees the options in it.
        let excluder = outer.excludes(&directory.join("*")).then_some(outer);
        Arc::new(Analysis { excluder, ..Analysis::read(project, directory) })
    })
}

/// The options at `first`, and all that they include.
fn with_included(project: &Project, first: PathBuf) -> Vec<(PathBuf, Yaml)> {
    const MOST_FILES: usize = 32;
    let (mut pending, mut files) = (vec![first], Vec::<(PathBuf, Yaml)>::new());
    while let Some(path) = pending.pop().filter(|_| files.len() < MOST_FILES) {
        let is_new = files.iter().all(|(known, _)| *known != path);
        let Some(options) = manifests::yaml_evidence(project, &path).filter(|_| is_new) else {
            continue;
        };
        let directory = paths::directory(&path);
        pending.extend(options.at(&["include"]).strings().filter_map(|uri| {
            let Some((name, rest)) = uri.strip_prefix("package:").and_then(|it| it.split_once('/'))
            else {
                return Some(paths::follow_url_path(directory, uri));
            };
            let Lookup::Local(package) = packages(project, directory, true).get(project, name)
            else {
                return None;
            };
            Some(paths::follow_url_path(&package.lib, rest))
        }));
        files.push((path, options));
    }
    files
}

impl Analysis {
    fn read(project: &Project, directory: &Path) -> Self {
        let (mut analysis, mut excluded) = (
            Analysis { directory: directory.to_owned(), ..Analysis::default() },
            GlobSetBuilder::new(),
        );
        for (file, options) in with_included(project, directory.join(FILE_NAME)) {
            for glob in options.at(&["analyzer", "exclude"]).strings() {
                // To the analyzer `**` crosses directories wherever it stands, as in `lib/**.g.dart`.
                let standard =
                    glob.trim_start_matches("./").trim_end_matches('/').split('/').map(|name| {
                        match name.split_once("**") {
                            Some((before, after)) if name != "**" => {
                                format!("{{{before}*{after},{before}*/**/*{after}}}")
                            }
                            _ => name.to_owned(),
                        }
                    });
                let built = GlobBuilder::new(&standard.collect::<Vec<_>>().join("/"))
                    .literal_separator(true)
                    .build();
                built.into_iter().for_each(|glob| _ = excluded.add(glob));
                analysis.settings.push(Setting::from_file("analyzer exclude", glob, &file));
            }
            for name in ["page_width", "trailing_commas"] {
                let value = options.at(&["formatter", name]);
                analysis
                    .formatter
                    .extend(value.as_str().map(|it| Setting::from_file(name, it, &file)));
            }
            // A file comes before those that it includes, and wins over them.
            for (name, severity) in options.at(&["analyzer", "errors"]).entries() {
                let severity = severity.as_str().unwrap_or_default().to_lowercase();
                analysis.severities.entry(name.to_lowercase()).or_insert(severity);
            }
            for experiment in options.at(&["analyzer", "enable-experiment"]).strings() {
                analysis.experiments.push(experiment.into());
                analysis.settings.push(Setting::from_file("enable-experiment", experiment, &file));
            }
        }
        Analysis { excluded: excluded.build().unwrap_or_default(), ..analysis }
    }

    /// Whether the globs cover `path`, or a directory above it.
    pub(in crate::dart) fn excludes(&self, path: &Path) -> bool {
        let relative = paths::below(&self.directory, path).filter(|_| !self.excluded.is_empty());
        relative.is_some_and(|path| paths::ancestors(path).any(|step| self.excluded.is_match(step)))
    }

    /// Whether a walk of `root` passes over `file`. A directory that is named outright is walked even if it is
    /// excluded.
    pub(in crate::dart) fn leaves_out(&self, file: &Path, root: &Path) -> bool {
        self.excludes(file) && !self.excludes(&root.join("*"))
            || self.excluder.as_ref().is_some_and(|outer| {
                outer.leaves_out(file, root) && !root.starts_with(&self.directory)
            })
    }

    /// Makes syntax errors warnings, if an experiment that Tercet does not parse may allow them.
    pub(in crate::dart) fn soften(&self, diagnostics: &mut [Diagnostic]) {
        let Some(experiment) =
            self.experiments.iter().find(|it| UNPARSED_EXPERIMENTS.contains(&it.as_str()))
        else {
            return;
        };
        for found in diagnostics {
            (found.severity, found.fix) = (Severity::Warning, None);
            found
                .notes
                .push(format!("the experiment `{experiment}` is on, and Tercet does not parse it"));
        }
    }
}

/// Whether a comment in `header` tells the analyzer that the file at `uri` may be missing.
pub(in crate::dart) fn ignores_missing_file(header: &str, uri: TextRange) -> bool {
    is_ignored_by_comment(header, uri, &MISSING_FILE_CODES)
}

/// Whether a comment in `header` tells the analyzer to ignore any of its `codes` at the directive of `uri`.
pub(in crate::dart) fn is_ignored_by_comment(header: &str, uri: TextRange, codes: &[&str]) -> bool {
    let says = |line: &str, mark: &str| {
        line.split_once("//").is_some_and(|(_, comment)| {
            comment.trim_start().starts_with(mark)
                && codes.iter().any(|code| comment.to_lowercase().contains(code))
        })
    };
    let (before, after) = header.split_at(uri.start().into());
    let previous = before.rsplit('\n').nth(1).filter(|line| line.trim_start().starts_with("//"));
    after.lines().next().into_iter().chain(previous).any(|line| says(line, "ignore:"))
        || before
            .lines()
            .take_while(|line| !line.starts_with("import"))
            .any(|line| says(line, "ignore_for_file:"))
}
