//! The checks of one file's names, for a caller that has its tree and knows its package.

use tercet_syntax::cue::{Version, ast};
use tercet_syntax::{Diagnostic, Options, SmolStr, TextSize};

use super::file::{FileScopes, Free};
use super::predeclared::{self, Predeclared};
use super::{declare, lints, walk};

/// What a CUE file gives to its package and asks of it. It does not keep the tree.
///
/// ```
/// use tercet_resolve::cue::FileNames;
/// use tercet_resolve::syntax::{Options, cue};
///
/// let options = Options::default();
/// let names = FileNames::of(&cue::parse("a: b & int", &options).tree(), &options);
/// assert_eq!(names.fields(), ["a"]);
/// assert_eq!(names.check(|_| false, [])[0].message, "reference `b` not found");
/// assert!(names.check(|name| name == "b", []).is_empty());
/// ```
pub struct FileNames {
    fields: Vec<SmolStr>,
    found: FileScopes,
    has_self: bool,
    version: Option<Version>,
}

impl FileNames {
    /// `file` has been parsed with `options`, and has no syntax error.
    pub fn of(file: &ast::SourceFile, options: &Options) -> Self {
        let mut found = walk::analyze(file, options.cue_grammar);
        let lints = lints::check(&found);
        found.diagnostics.extend(lints);

        FileNames {
            fields: declare::field_names(file).collect(),
            found,
            has_self: file.has_experiment("aliasv2"),
            version: options.cue_version,
        }
    }

    /// The identifiers of the file's top-level fields.
    pub fn fields(&self) -> &[SmolStr] {
        &self.fields
    }

    /// Each use of a name that the file does not declare, and whether the language does.
    pub fn free(&self) -> impl Iterator<Item = (&SmolStr, bool)> {
        self.found.free.iter().map(|it| (&it.name, self.is_predeclared(&it.name)))
    }

    /// Where each reference to a name that the file declares starts, and where that declaration does. An import is
    /// declared at the start of its spec. Of several declarations in one scope, this gives the last.
    #[doc(hidden)]
    pub fn references(&self) -> impl Iterator<Item = (TextSize, TextSize)> {
        self.found.bindings.iter().flat_map(|binding| {
            let declaration = binding.declarations.last().map(|it| it.start());
            binding.uses.iter().filter_map(move |it| Some((it.start(), declaration?)))
        })
    }

    /// What a name that the file does not declare stands for. `None` says that it can only be a field of the package.
    #[doc(hidden)]
    pub fn predeclared(&self, name: &str, is_field: impl Fn(&str) -> bool) -> Option<Predeclared> {
        let meaning = Predeclared::named(name)?;
        let is_available = (self.has_self || meaning != Predeclared::Enclosing)
            && self.lacked_version(name).is_none();
        let is_hidden = || predeclared::can_be_hidden(name) && is_field(name);
        (is_available && !is_hidden()).then_some(meaning)
    }

    /// What `cue` reports of the file before it evaluates it. `is_field` tells the top-level fields of its package,
    /// and one of the `candidates` may be suggested for a name that is not found.
    pub fn check<'n>(
        &'n self,
        is_field: impl Fn(&str) -> bool,
        candidates: impl IntoIterator<Item = &'n str> + Clone,
    ) -> Vec<Diagnostic> {
        let free = self.found.free.iter();
        let unknown = free.filter(|it| !self.is_predeclared(&it.name) && !is_field(&it.name));
        let errors = unknown.enumerate().map(|(nth, free @ Free { name, range, .. })| {
            match self.lacked_version(name) {
                Some(since) => {
                    let message = format!(
                        "the builtin `{name}` needs a `language.version` of {since}.0 or later"
                    );
                    Diagnostic::error(tercet_syntax::codes::CUE_VERSION, *range, message)
                }
                None => lints::not_found(&self.found, free, nth, candidates.clone().into_iter()),
            }
        });
        let if_predeclared = self.found.if_predeclared.iter();
        let upheld = if_predeclared.filter(|(name, _)| self.predeclared(name, &is_field).is_some());
        errors
            .chain(upheld.map(|(_, fault)| fault).chain(&self.found.diagnostics).cloned())
            .collect()
    }

    fn is_predeclared(&self, name: &str) -> bool {
        self.predeclared(name, |_| false).is_some()
    }

    fn lacked_version(&self, name: &str) -> Option<Version> {
        predeclared::added_in(name).filter(|&since| self.version.is_some_and(|own| own < since))
    }
}
