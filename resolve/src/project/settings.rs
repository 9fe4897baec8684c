//! `tercet.toml`. Users keep these files, so a key that was once accepted always must be.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::sync::Arc;

use serde::Deserialize;
use tercet_syntax::{Diagnostic, Severity};
use toml::Spanned;

use super::manifests;
use super::patterns::Patterns;
use super::reader::Project;
use crate::model::suggest::nearest;
use crate::model::{Options, codes, paths, range_in};

pub(crate) const FILE_NAME: &str = "tercet.toml";

/// The settings from the nearest `tercet.toml` in or above `directory`.
pub(crate) fn settings(project: &Project, directory: &Path) -> Arc<Settings> {
    project.remember(directory, |project, directory| {
        let parse = |text: &str| Settings::parse(text, directory, &project.options);
        match (
            manifests::read(project, &directory.join(FILE_NAME), parse),
            paths::parent(directory),
        ) {
            (Some(Some(settings)), _) => Arc::new(settings),
            (None, Some(parent)) => settings(project, parent),
            _ => Arc::new(Settings::without_file(project.options.clone())),
        }
    })
}

/// The options in force in a directory.
#[derive(Default)]
pub(crate) struct Settings {
    pub(crate) options: Options,
    /// The directory of the `tercet.toml` that they come from, if any.
    pub(crate) root: Option<PathBuf>,
    /// The file's own options, before the caller's were laid over them.
    pub(super) own: Options,
    pub(super) excluded: Patterns,
    pub(crate) generated: Patterns,
    pub(crate) external: Patterns,
    /// The stylesheets that a bundler puts before each that it compiles.
    pub(crate) prelude: Vec<PathBuf>,
    /// By code.
    pub(super) levels: BTreeMap<String, Level>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Level {
    Off,
    Warning,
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
}

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum PackageImporter {
    Node,
    None,
}

impl Settings {
    pub(crate) fn without_file(options: Options) -> Self {
        Settings { options, ..Settings::default() }
    }

    /// The settings of the `tercet.toml` in `root`, under the caller's `overrides`.
    pub(crate) fn parse(
        text: &str,
        root: &Path,
        overrides: &Options,
    ) -> Result<Self, Box<Diagnostic>> {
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
        let known = || tercet_syntax::codes::ALL.iter().chain(codes::ALL).map(|code| code.name());
        if let Some(code) =
            file.severity.keys().find(|code| !known().any(|name| name == code.get_ref()))
        {
            let advice = nearest(code.get_ref(), known())
                .map_or("`tercet explain` lists them".to_owned(), |near| {
                    format!("did you mean `{near}`?")
                });
            return Err(Box::new(
                fault(code.span(), &format!("there is no code `{code}`")).with_note(advice),
            ));
        }
        let own = options.anchored_at(root);
        Ok(Settings {
            options: overrides.over(own.clone()),
            root: Some(root.to_owned()),
            own,
            excluded: patterns(file.exclude)?,
            generated: patterns(file.generated)?,
            external: patterns(file.external)?,
            prelude: file.prelude.iter().map(|path| paths::absolute(root, path)).collect(),
            levels: file
                .severity
                .into_iter()
                .map(|(code, level)| (code.into_inner(), level))
                .collect(),
        })
    }

    pub(crate) fn excludes(&self, path: &Path, is_directory: bool) -> bool {
        self.excluded.cover(path, is_directory)
    }

    /// Gives each diagnostic the severity that is set for its code, and drops those that are off.
    pub(crate) fn set_levels(&self, diagnostics: &mut Vec<Diagnostic>) {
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
