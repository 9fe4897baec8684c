//! The one trait behind which each language stands.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::{Diagnostic, Kind, Language, TextEdit, TextRange};

use super::Project;
use super::loader::Loader;
use super::unit::Unit;
use crate::model::{FileImports, Import, Setting};

/// What reading a file for its imports finds.
#[derive(Default)]
pub(crate) struct Scan {
    pub(crate) imports: Vec<Import>,
    pub(crate) references: Vec<Import>,
    /// The syntax errors in as much of the file as can hold imports.
    pub(crate) diagnostics: Vec<Diagnostic>,
}

/// Whether a check also reports what would not break the build.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Strictness {
    Errors,
    Lint,
}

/// What checking a file's names finds.
#[derive(Default)]
pub(crate) struct Names {
    pub(crate) diagnostics: Vec<Diagnostic>,
    /// How many of them something that cannot be read may declare.
    pub(crate) unjudged: usize,
}

/// An import whose target moves. It was resolved before the move, and the rest is as after it.
pub(crate) struct Redirect<'r> {
    pub(crate) text: &'r str,
    pub(crate) import: &'r Import,
    /// What it is to load, in path order. There is at least one.
    pub(crate) files: &'r Arc<[PathBuf]>,
    /// Whether what moves is a directory with a file of this name.
    pub(crate) moves_manifest: &'r dyn Fn(&str) -> bool,
}

/// Files that are read as one.
#[derive(Debug)]
pub(crate) struct OwnPackage {
    /// In path order.
    pub(crate) files: Arc<[PathBuf]>,
    /// A file that was at one of these places might have been among them.
    pub(crate) searched: Vec<PathBuf>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Spelling {
    Shortest,
    Quoted,
}

/// When a walk passes over a file.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum LeftOut {
    Always,
    UnlessImported,
}

/// The ranges of the comments in `text`.
pub(crate) fn comments_in(
    text: &str,
    language: Language,
    options: &tercet_syntax::Options,
) -> Vec<TextRange> {
    let tokens = tercet_syntax::tokenize(text, language, options).into_iter();
    tokens.filter(|(kind, _)| kind.is_comment()).map(|(_, range)| range).collect()
}

/// One language's rules. It holds no cache of its own: [`Project::remember`] does that.
pub(crate) trait Rules: Send + Sync {
    /// The syntaxes that it reads, which can import each other.
    fn languages(&self) -> &'static [Language];

    /// Whether an import on a loop is allowed.
    fn allows_cycles(&self) -> bool {
        false
    }

    /// Whether an import names a directory's files all at once, so that none can move alone.
    fn imports_directories(&self) -> bool {
        false
    }

    /// Whether [`respell`](Self::respell) can change anything.
    fn has_spellings(&self) -> bool {
        false
    }

    /// Whether a file of another language, by its name, can hold code in this one.
    fn is_embedded_in(&self, _file: &Path) -> bool {
        false
    }

    /// Whether a file that is no source, by its name, can refer to one in this language.
    fn is_referred_to_by(&self, _file: &Path) -> bool {
        false
    }

    /// The references in a source or such a file, beyond those that its scan gives.
    fn references(&self, project: &Project, unit: &Unit, text: &str) -> Vec<Import>;

    /// What names the file wherever it is imported from.
    fn canonical_name(&self, _: &Project, _unit: &Unit) -> Option<String> {
        None
    }

    /// Whether a generator of the language's has written the file, or its own tool is told to pass over it.
    fn is_generated(&self, _: &Project, _unit: &Unit) -> bool {
        false
    }

    /// Whether the file, which holds `text`, is filled in by a tool before it is compiled.
    fn is_template(&self, _: &Project, _unit: &Unit, _text: &str) -> bool {
        false
    }

    /// The files that must move too if this one moves to `new`, there or not, each with its new path.
    fn companions(&self, _unit: &Unit, _: &FileImports, _new: &Path) -> Vec<(PathBuf, PathBuf)> {
        Vec::new()
    }

    /// A manifest that the file's imports go by, and that a walk does not find.
    fn generated_manifest(&self, _: &Project, _unit: &Unit) -> Option<PathBuf> {
        None
    }

    /// Whether the language's own tool would pass over `file` in a walk of `root`.
    fn leaves_out(&self, _: &Project, _file: &Path, _root: &Path) -> Option<LeftOut> {
        None
    }

    /// Whether `file`, which need not be there, may bear on what the imports of other files load.
    fn may_configure(&self, project: &Project, file: &Path) -> bool;

    /// Whether `manifest`, which need not be there, bears on what the imports of `unit` load.
    fn is_configured_by(&self, project: &Project, unit: &Unit, manifest: &Path) -> bool;

    /// The imports of `files`, by their files' indexes, as they are where another package's build makes them load
    /// something else.
    fn imports_in_other_builds(
        &self,
        _: &Project,
        _files: &[(Unit, Arc<FileImports>)],
    ) -> Vec<(usize, Import)> {
        Vec::new()
    }

    /// What the language's package manager would refuse in the package of a `manifest`, each with its file.
    fn layout_faults(&self, _: &Project, _manifest: &Unit) -> Vec<(PathBuf, Diagnostic)> {
        Vec::new()
    }

    /// The package of `import` and the manifest that ought to declare it, in words, if that manifest does not.
    fn undeclared_package(&self, _: &Project, _unit: &Unit, _: &Import) -> Option<String> {
        None
    }

    /// What the manifests and conventions around the file say of it.
    fn describe(&self, project: &Project, unit: &Unit) -> Vec<Setting>;

    fn check_syntax(&self, project: &Project, unit: &Unit, text: &str) -> Vec<Diagnostic> {
        project.trees.check(&unit.path, text, unit.language, &self.syntax_options(project, unit))
    }

    /// In order.
    fn comments(&self, project: &Project, unit: &Unit, text: &str) -> Vec<TextRange> {
        comments_in(text, unit.language, &self.syntax_options(project, unit))
    }

    /// The directory of the project that `unit`, which lacks only this, is compiled in.
    fn root(&self, _: &Project, _unit: &Unit, _importer: Option<&Unit>) -> Option<Arc<Path>> {
        None
    }

    fn syntax_options(&self, _: &Project, unit: &Unit) -> tercet_syntax::Options {
        unit.options().for_parser()
    }

    /// Does the work of a check that the checks of other files may need too, and says whether there is any.
    fn prepare_check(&self, _: &Project, _unit: &Unit) -> bool {
        false
    }

    fn scan(&self, project: &Project, unit: &Unit, text: &str) -> Scan;

    /// All that is wrong with a file but for its imports' own errors.
    fn check(
        &self,
        project: &Project,
        unit: &Unit,
        text: &str,
        file: &FileImports,
    ) -> Vec<Diagnostic>;

    /// What is wrong with a file that shows only as its imports, or those of it, are followed.
    fn check_across_files(&self, _: &dyn Loader, _unit: &Unit) -> Vec<Diagnostic> {
        Vec::new()
    }

    /// What is wrong with a file's names, in a language that counts those which it cannot judge.
    fn check_names(&self, _: &dyn Loader, _unit: &Unit, _text: &str, _: Strictness) -> Names {
        Names::default()
    }

    /// The name of the file's package, with its root if two packages can have one name.
    fn package_name(&self, project: &Project, unit: &Unit) -> Option<(String, Option<PathBuf>)>;

    /// The files that are read as one with this, itself among them, if the language has such.
    fn own_package(&self, _: &Project, _unit: &Unit) -> Option<Arc<OwnPackage>> {
        None
    }

    /// Whether the file is used without being imported.
    fn is_entry(&self, project: &Project, unit: &Unit) -> bool;

    /// The places at which a search finds a file at `path`. The first is that of a search for `path`.
    fn places(&self, path: &Path) -> Vec<PathBuf>;

    /// The edits that make an import load files that have moved, or why there are none.
    fn redirect(
        &self,
        project: &Project,
        unit: &Unit,
        redirect: Redirect,
    ) -> Result<Vec<TextEdit>, &'static str>;

    /// The edits that give each import another spelling, or the errors that prevent it.
    fn respell(
        &self,
        _: &Project,
        _unit: &Unit,
        _text: &str,
        _: Spelling,
    ) -> Result<Vec<TextEdit>, Vec<Diagnostic>> {
        Ok(Vec::new())
    }
}
