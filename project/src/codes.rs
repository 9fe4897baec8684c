//! The codes of faults in reading a project, and the table in which any code is looked up by name.

use std::sync::OnceLock;

use tercet_syntax::Code;

use crate::suggest::nearest;

tercet_syntax::declare_codes! {
    /// `tercet.toml` is malformed, or has an unknown key or value.
    INVALID_CONFIG = "project/invalid-config";

    /// A manifest, such as `pubspec.yaml`, `package.json`, `tsconfig.json` or `module.cue`, cannot be used.
    ///
    /// It is reported once. Imports that depend on it count as `external`. It is a warning if the file is
    /// only evidence of a convention, which is then not applied.
    INVALID_MANIFEST = "project/invalid-manifest";

    /// A file or directory cannot be read.
    ///
    /// It is missing, a dangling link, not permitted, or no regular file, such as a FIFO.
    UNREADABLE = "input/unreadable";

    /// A file holds binary data, not text.
    BINARY = "input/binary";

    /// A file is in UTF-16 or Windows-1252.
    ///
    /// Tercet reads it, and keeps its encoding when it rewrites it, but the official tools accept
    /// only UTF-8. Offsets count the bytes of the text as UTF-8.
    ENCODING = "input/encoding";
}

/// The codes that a program can report. Each crate declares its own, and the topmost gathers them.
#[derive(Clone, Debug)]
pub struct CodeTable {
    declared: Vec<Code>,
    /// By name, each once. Most runs look up no code, so this is made at the first question.
    sorted: OnceLock<Vec<Code>>,
    is_complete: bool,
}

impl CodeTable {
    /// A table of every code that `tercet.toml` may name.
    pub fn complete(lists: &[&[Code]]) -> Self {
        CodeTable { declared: lists.concat(), sorted: OnceLock::new(), is_complete: true }
    }

    /// The table of a library, which cannot know the codes of the crates above it.
    pub fn partial(lists: &[&[Code]]) -> Self {
        CodeTable { is_complete: false, ..CodeTable::complete(lists) }
    }

    /// The codes, sorted by name.
    pub fn all(&self) -> &[Code] {
        self.sorted.get_or_init(|| {
            let mut codes = self.declared.clone();
            codes.sort_by_key(|code| code.name());
            codes.dedup();
            codes
        })
    }

    /// The code called `name`.
    pub fn find(&self, name: &str) -> Option<Code> {
        let index = self.all().binary_search_by_key(&name, |code| code.name()).ok()?;
        Some(self.all()[index])
    }

    /// What to tell a user who wrote `name`, if it is no code. A partial table objects only to a
    /// likely misspelling of a code that it has.
    pub fn advice_if_unknown(&self, name: &str) -> Option<String> {
        if self.find(name).is_some() {
            return None;
        }
        match nearest(name, self.all().iter().map(|code| code.name())) {
            Some(near) => Some(format!("did you mean `{near}`?")),
            None => self.is_complete.then(|| "`tercet explain` lists them".to_owned()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_complete_table_refuses_a_name_that_is_like_none_of_its_own() {
        let (complete, partial) = (CodeTable::complete(&[ALL]), CodeTable::partial(&[ALL]));
        for table in [&complete, &partial] {
            assert_eq!(table.advice_if_unknown("input/binary"), None);
            let advice = table.advice_if_unknown("input/binray");
            assert_eq!(advice.as_deref(), Some("did you mean `input/binary`?"));
        }
        assert!(complete.advice_if_unknown("other/thing").is_some());
        assert_eq!(partial.advice_if_unknown("other/thing"), None);
    }
}
