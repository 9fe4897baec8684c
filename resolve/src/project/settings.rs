//! `tercet.toml`. Users keep these files, so a key that was once accepted always must be.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::sync::Arc;

use ignore::gitignore::{Gitignore, GitignoreBuilder};
use serde::Deserialize;
use tercet_syntax::Diagnostic;
use toml::Spanned;

use super::manifests;
use super::reader::Project;
use crate::model::{Options, codes, paths, range_in};

/// The settings from the nearest `tercet.toml` in or above `directory`.
pub(crate) fn settings(project: &Project, directory: &Path) -> Arc<Settings> {
    project.remember(directory, |project, directory| {
        let parse = |text: &str| Settings::parse(text, directory, &project.options);
        match (
            manifests::read(project, &directory.join("tercet.toml"), parse),
            paths::parent(directory),
        ) {
            (Some(Some(settings)), _) => Arc::new(settings),
            (None, Some(parent)) => settings(project, parent),
            _ => Arc::new(Settings::without_file(project.options.clone())),
        }
    })
}

/// The options in force in a directory.
pub(crate) struct Settings {
    pub(crate) options: Options,
    /// The directory of the `tercet.toml` that they come from, if any.
    pub(crate) root: Option<PathBuf>,
    excluded: Gitignore,
}

/// Each key is the long name of a flag.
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
    exclude: Vec<Spanned<String>>,
}

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum PackageImporter {
    Node,
    None,
}

impl Settings {
    pub(crate) fn without_file(options: Options) -> Self {
        Settings { options, root: None, excluded: Gitignore::empty() }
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
            ..Options::default()
        };
        let mut excluded = GitignoreBuilder::new("");
        excluded.allow_unclosed_class(false);
        for glob in &file.exclude {
            let pattern = glob.get_ref();
            let line =
                pattern.strip_prefix('.').filter(|rest| rest.starts_with('/')).unwrap_or(pattern);
            excluded.add_line(None, line).map_err(|error| fault(glob.span(), &error))?;
        }
        Ok(Settings {
            options: overrides.over(options.anchored_at(root)),
            root: Some(root.to_owned()),
            excluded: excluded.build().map_err(|error| fault(0..0, &error))?,
        })
    }

    pub(crate) fn excludes(&self, path: &Path, is_directory: bool) -> bool {
        let relative = self.root.as_ref().and_then(|root| paths::below(root, path));
        relative.is_some_and(|path| {
            self.excluded.matched_path_or_any_parents(path, is_directory).is_ignore()
        })
    }
}

fn value<T: FromStr>(
    written: Option<Spanned<String>>,
) -> Result<Option<T>, (std::ops::Range<usize>, T::Err)> {
    written.map(|text| text.get_ref().parse().map_err(|error| (text.span(), error))).transpose()
}
