//! The syntax trees of open documents, which all their users share.
//!
//! Other files keep no tree: a project's trees together take far more memory than parsing again takes time.

use std::ffi::OsString;
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use rustc_hash::FxHashMap;
use tercet_syntax::{Any, Diagnostic, Language, Options, Parse};

/// A component has a tree for each `<style>` block, and a round of fixes makes another. Further ones are not kept.
const MOST_TREES_OF_A_FILE: usize = 8;

/// A tree is found by all that it was made from, so none can be stale.
#[derive(Default)]
pub struct Trees(FxHashMap<OsString, Mutex<Vec<Tree>>>);

struct Tree {
    text: Box<str>,
    language: Language,
    options: Options,
    parse: Parse<Any>,
}

impl Trees {
    /// Keeps the trees of the file at `path` from now on, and drops those that it had.
    pub fn keep(&mut self, path: &Path) {
        self.0.insert(path.into(), Mutex::default());
    }

    /// Keeps the trees of the file at `path` no longer.
    pub fn release(&mut self, path: &Path) {
        self.0.remove(path.as_os_str());
    }

    /// How many trees of the file at `path` are kept.
    pub fn count(&self, path: &Path) -> usize {
        let trees = self.0.get(path.as_os_str());
        trees.map_or(0, |trees| trees.lock().unwrap_or_else(PoisonError::into_inner).len())
    }

    /// The tree of `text`, which is the file at `path` or a part of it, if that file's trees are kept.
    pub fn kept(
        &self,
        path: &Path,
        text: &str,
        language: Language,
        options: &Options,
    ) -> Option<Parse<Any>> {
        // The lock is held while parsing, so that a second thread waits for the tree and does not make its own.
        let mut trees =
            self.0.get(path.as_os_str())?.lock().unwrap_or_else(PoisonError::into_inner);
        let is_same =
            |it: &&Tree| it.language == language && it.options == *options && *it.text == *text;
        if let Some(tree) = trees.iter().find(is_same) {
            return Some(tree.parse.clone());
        }
        let parse = tercet_syntax::parse(text, language, options);
        if trees.len() < MOST_TREES_OF_A_FILE {
            let (text, options) = (text.into(), options.clone());
            trees.push(Tree { text, language, options, parse: parse.clone() });
        }
        Some(parse)
    }

    /// The [kept](Self::kept) tree, or else a new one.
    pub fn parse(
        &self,
        path: &Path,
        text: &str,
        language: Language,
        options: &Options,
    ) -> Parse<Any> {
        (self.kept(path, text, language, options))
            .unwrap_or_else(|| tercet_syntax::parse(text, language, options))
    }

    /// The diagnostics of the [kept](Self::kept) tree, or else those of a faster run that makes no tree.
    pub fn check(
        &self,
        path: &Path,
        text: &str,
        language: Language,
        options: &Options,
    ) -> Vec<Diagnostic> {
        match self.kept(path, text, language, options) {
            Some(parse) => parse.diagnostics().to_vec(),
            None => tercet_syntax::check(text, language, options),
        }
    }
}
