//! Formats a project's files, each in the style that the project's own settings ask for.

mod dart_options;
mod editorconfig;
mod files;
mod literals;
mod prettier;
mod style;
mod stylesheet_options;

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use tercet_resolve::{Plan, Report, Resolver, Source};

pub use files::{Input, files};
pub use style::{Exemption, Flags, Style, describe, style};
pub use tercet_format::dart::TrailingCommas;

/// What formatting makes of a file.
#[derive(Clone, Debug)]
pub enum Formatted {
    /// The file as it is, and as it should be. The two may be the same.
    Text(Source, String),
    /// The file is not to be formatted.
    Exempt(Source, Exemption),
    /// The file cannot be read or formatted, for the reason that the report gives.
    Refused(Report),
}

pub(crate) fn format(resolver: &Resolver, path: &Path, flags: &Flags) -> Formatted {
    let source = match resolver.read(path) {
        Ok(source) => source,
        Err(problem) => {
            return Formatted::Refused(Report::new(path, Source::default(), vec![*problem]));
        }
    };
    match style(resolver, path, source.text(), flags).map(|style| style.format(source.text())) {
        Ok(Ok(text)) => Formatted::Text(source, text),
        Ok(Err(error)) => {
            Formatted::Refused(Report::new(path, source, vec![error.to_diagnostic()]))
        }
        Err(exemption) => Formatted::Exempt(source, exemption),
    }
}

/// A text for the file at `path`, formatted. `None` if it cannot be, which does not keep a file from being rewritten.
pub(crate) fn in_own_style(resolver: &Resolver, path: &Path, text: &str) -> Option<String> {
    style(resolver, path, text, &Flags::default()).ok()?.format(text).ok()
}

/// Formats the new text of each file in `plan` whose old text is formatted, so that a rewrite does not make
/// `fmt --check` fail.
pub fn keep_formatted(resolver: &Resolver, plan: &mut Plan) {
    let moves: Vec<(PathBuf, PathBuf)> =
        plan.moves().map(|(old, new)| (old.into(), new.into())).collect();
    let formatted = |path: &Path, text: &str| in_own_style(resolver, path, text);
    plan.changes_mut().par_iter_mut().for_each(|change| {
        let (path, old_text) = (&change.path, change.source.text());
        let moved =
            moves.iter().find_map(|(old, new)| Some(new.join(path.strip_prefix(old).ok()?)));
        let destination = moved.map_or_else(|| path.clone(), |it| resolver.absolute(it));
        if formatted(path, old_text).is_some_and(|text| text == old_text)
            && let Some(text) = formatted(&destination, &change.text)
        {
            change.text = text;
        }
    });
}
