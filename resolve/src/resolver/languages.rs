//! The languages, and which of them a file is of.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;
use tercet_syntax::Language;

use crate::project::Rules;
use crate::{cue, dart, sass};

#[derive(Clone, Default)]
pub(crate) struct Languages {
    pub(super) sass: sass::Sass,
    /// The files that are of another language than their extensions say.
    pub(super) chosen: Arc<FxHashMap<PathBuf, Language>>,
}

impl Languages {
    /// A further language takes a folder, and a place in this list.
    pub(crate) fn all(&self) -> [&dyn Rules; 3] {
        [&dart::Dart, &self.sass, &cue::Cue]
    }

    pub(crate) fn rules(&self, language: Language) -> &dyn Rules {
        self.all()
            .into_iter()
            .find(|rules| rules.languages().contains(&language))
            .unwrap_or(&self.sass)
    }

    /// The first of the syntaxes that `language` can import, which stands for them all.
    pub(crate) fn family(&self, language: Language) -> Language {
        self.rules(language).languages()[0]
    }

    /// The language that the caller has chosen for the file, or that its extension stands for.
    pub(crate) fn stated(&self, path: &Path) -> Option<Language> {
        let chosen = if self.chosen.is_empty() { None } else { self.chosen.get(path).copied() };
        chosen.or_else(|| Language::from_path(path))
    }

    /// One with an unknown extension is SCSS, as it is to Sass.
    pub(crate) fn of(&self, path: &Path) -> Language {
        self.stated(path).unwrap_or(Language::Scss)
    }
}
