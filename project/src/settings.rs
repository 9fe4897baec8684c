//! `tercet.toml`. Users keep these files, so a key that was once accepted always must be.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::sync::Arc;

use serde::Deserialize;
use tercet_syntax::{Diagnostic, Severity};
use toml::Spanned;

use crate::format_settings::FormatSettings;
use crate::lint_settings::{LintSettings, LintTable};
use crate::manifests;
use crate::patterns::Patterns;
use crate::reader::Project;
use crate::{Options, codes, paths, range_in};

/// The name of the file of settings.
pub const FILE_NAME: &str = "tercet.toml";

/// The settings from the nearest `tercet.toml` in or above `directory`.
pub fn settings(project: &Project, directory: &Path) -> Arc<Settings> {
    project.remember(directory, |project, directory| {
        let parse = |text: &str| Settings::parse(text, directory, project);
        match (
            manifests::read(project, &directory.join(FILE_NAME), parse),
            paths::parent(directory),
        ) {
            (Some(Some(settings)), _) => Arc::new(settings),
            (None, Some(parent)) => settings(project, parent),
            (found, _) => Arc::new(Settings {
                options: project.options.clone(),
                is_broken: found.is_some(),
                ..Settings::default()
            }),
        }
    })
}

/// The options in force in a directory.
#[derive(Default)]
pub struct Settings {
    /// The caller's options, laid over the file's.
    pub options: Options,
    /// The directory of the `tercet.toml` that they come from, if any.
    pub root: Option<PathBuf>,
    /// Whether the nearest `tercet.toml` cannot be used, so that these are the defaults.
    pub is_broken: bool,
    /// The file's own options, before the caller's were laid over them.
    pub own: Options,
    /// What a walk passes over.
    pub excluded: Patterns,
    /// Missing files that the build writes.
    pub generated: Patterns,
    /// Imports that are not to be judged.
    pub external: Patterns,
    /// The stylesheets that a bundler puts before each that it compiles.
    pub prelude: Vec<PathBuf>,
    /// By code.
    pub levels: BTreeMap<String, Level>,
    /// The formatters' styles.
    pub format: FormatSettings,
    /// What the formatters leave alone.
    pub unformatted: Patterns,
    /// What the linter's rules are told.
    pub lint: LintSettings,
    /// The tables `[[vet]]`, in order.
    pub schemas: Vec<Schema>,
}

/// A CUE schema, and the data files that must satisfy it.
pub struct Schema {
    /// The data files.
    pub files: Patterns,
    /// A CUE file, or the directory of a package.
    pub schema: PathBuf,
    /// What `vet -d` would be given.
    pub expression: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct VetTable {
    files: Vec<Spanned<String>>,
    schema: PathBuf,
    expression: Option<String>,
}

/// What `[severity]` makes of a code.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    /// It is not reported.
    Off,
    /// It is reported as a warning.
    Warning,
    /// It is reported as an error.
    Error,
}

impl Display for Level {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(match self {
            Level::Off => "off",
            Level::Warning => "warning",
            Level::Error => "error",
        })
    }
}

/// A key that has a flag is named like it.
#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
struct File {
    dart_version: Option<Spanned<String>>,
    no_shorthand: Option<bool>,
    load_path: Vec<PathBuf>,
    pkg_importer: Option<PackageImporter>,
    alias: BTreeMap<String, PathBuf>,
    css_rules: Option<Spanned<String>>,
    cue_grammar: Option<Spanned<String>>,
    tag: Vec<String>,
    no_conventions: Option<bool>,
    exclude: Vec<Spanned<String>>,
    generated: Vec<Spanned<String>>,
    external: Vec<Spanned<String>>,
    prelude: Vec<PathBuf>,
    severity: BTreeMap<Spanned<String>, Level>,
    format: FormatSettings,
    lint: LintTable,
    vet: Vec<VetTable>,
}

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum PackageImporter {
    Node,
    None,
}

impl Settings {
    /// The settings of the `tercet.toml` in `root`, under the caller's options.
    fn parse(text: &str, root: &Path, project: &Project) -> Result<Self, Box<Diagnostic>> {
        let fault = |span, message: &dyn Display| {
            Box::new(Diagnostic::error(
                codes::INVALID_CONFIG,
                range_in(text, span),
                message.to_string(),
            ))
        };
        let file: File = toml::from_str(text).map_err(|error| {
            let message = error.message().trim().replace("unknown field", "unknown key");
            let message = message.replace("expected a sequence", "expected a list in `[...]`");
            fault(error.span().unwrap_or_default(), &message)
        })?;
        let options = Options {
            dart_version: value(file.dart_version).map_err(|(span, error)| fault(span, &error))?,
            dart_shorthand: file.no_shorthand.map(|refused| !refused),
            load_paths: file.load_path,
            node_packages: file.pkg_importer.map(|importer| importer == PackageImporter::Node),
            // Reversed, so that of two prefixes the longer is tried first.
            aliases: file.alias.into_iter().rev().collect(),
            css_rules: value(file.css_rules).map_err(|(span, error)| fault(span, &error))?,
            cue_grammar: value(file.cue_grammar).map_err(|(span, error)| fault(span, &error))?,
            cue_tags: file.tag,
            conventions: file.no_conventions.map(|refused| !refused),
            ..Options::default()
        };
        let patterns = |globs: Vec<Spanned<String>>| {
            let written = globs.iter().map(|glob| glob.get_ref().clone()).collect();
            Patterns::new(root, written)
                .map_err(|(index, error)| fault(globs[index].span(), &error))
        };
        for code in file.severity.keys() {
            if let Some(advice) = project.codes.advice_if_unknown(code.get_ref()) {
                let unknown = fault(code.span(), &format!("there is no code `{code}`"));
                return Err(Box::new(unknown.with_note(advice)));
            }
        }
        let schema = |VetTable { files, schema, expression }| {
            let schema = paths::absolute(root, &schema);
            patterns(files).map(|files| Schema { files, schema, expression })
        };
        let own = options.anchored_at(root);
        Ok(Settings {
            options: project.options.over(own.clone()),
            root: Some(root.to_owned()),
            is_broken: false,
            own,
            excluded: patterns(file.exclude)?,
            generated: patterns(file.generated)?,
            external: patterns(file.external)?,
            prelude: file.prelude.iter().map(|path| paths::absolute(root, path)).collect(),
            levels: file
                .severity
                .into_iter()
                .map(|(code, level)| (code.into_inner(), level))
                .chain(file.lint.levels())
                .collect(),
            unformatted: patterns(file.format.exclude.clone())?,
            format: file.format,
            lint: file.lint.compile(patterns)?,
            schemas: file.vet.into_iter().map(schema).collect::<Result<_, _>>()?,
        })
    }

    /// Whether `exclude` covers `path`, or a directory above it.
    pub fn excludes(&self, path: &Path, is_directory: bool) -> bool {
        self.excluded.cover(path, is_directory)
    }

    /// Gives each diagnostic the severity that is set for its code, and drops those that are off.
    pub fn set_levels(&self, diagnostics: &mut Vec<Diagnostic>) {
        diagnostics.retain_mut(|found| {
            found.severity = match self.levels.get(found.code.name()) {
                Some(Level::Off) => return false,
                Some(Level::Warning) => Severity::Warning,
                Some(Level::Error) => Severity::Error,
                None => found.severity,
            };
            true
        });
    }
}

fn value<T: FromStr>(
    written: Option<Spanned<String>>,
) -> Result<Option<T>, (std::ops::Range<usize>, T::Err)> {
    written.map(|text| text.get_ref().parse().map_err(|error| (text.span(), error))).transpose()
}
