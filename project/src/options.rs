//! What a caller can set.

use std::path::PathBuf;

use tercet_syntax::{CssRules, CueGrammar, dart};

/// The options of a `Resolver`. What is set here wins over any `tercet.toml`:
/// a value replaces that file's, and a list comes before its list. Relative paths are relative to
/// the working directory.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The language version of Dart files with no `// @dart =` comment. It wins over the package's.
    pub dart_version: Option<dart::Version>,
    /// Whether Dart's unquoted imports are allowed. Unless something says no, they are.
    pub dart_shorthand: Option<bool>,
    /// Sass load paths, in order.
    pub load_paths: Vec<PathBuf>,
    /// Sass load paths that come after all others, as those of `SASS_PATH` do.
    pub fallback_load_paths: Vec<PathBuf>,
    /// Whether Sass `pkg:` URLs are resolved through `node_modules`. With `None`, only those of
    /// the packages that a `package.json` declares are.
    pub node_packages: Option<bool>,
    /// Sass URL prefixes and the directories that they stand for, as bundlers define them.
    pub aliases: Vec<(String, PathBuf)>,
    /// Files and directories in which to look for the stylesheets that load a Sass file, beside its own
    /// repository or project. The command gives those that it is asked to check.
    pub search_paths: Vec<PathBuf>,
    /// Which productions a `.css` file may not use. With `None`, one that Sass does not load need only
    /// be CSS.
    pub css_rules: Option<CssRules>,
    /// Which of CUE's two grammars to follow.
    pub cue_grammar: Option<CueGrammar>,
    /// The tags that are set for CUE's `@if(...)`.
    pub cue_tags: Vec<String>,
    /// Where `cue` keeps downloaded modules. With `None`, every dependency is external.
    pub cue_cache_directory: Option<PathBuf>,
    /// Whether to follow the conventions of the tools around the languages, such as bundlers and code
    /// generators. Unless something says no, they are followed.
    pub conventions: Option<bool>,
    /// The size in bytes of the largest file to read. The default is 64 MiB.
    pub max_file_size: u64,
}

impl Default for Options {
    fn default() -> Self {
        Options {
            dart_version: None,
            dart_shorthand: None,
            load_paths: Vec::new(),
            fallback_load_paths: Vec::new(),
            node_packages: None,
            aliases: Vec::new(),
            search_paths: Vec::new(),
            css_rules: None,
            cue_grammar: None,
            cue_tags: Vec::new(),
            cue_cache_directory: None,
            conventions: None,
            max_file_size: 64 << 20,
        }
    }
}

impl Options {
    /// The defaults, with what the official tools take from the environment: `SASS_PATH`, and
    /// `CUE_CACHE_DIR` or else `cue` in the user's cache directory.
    pub fn from_env() -> Self {
        let sass_path = variable("SASS_PATH").unwrap_or_default();
        let load_paths =
            std::env::split_paths(&sass_path).filter(|path| !path.as_os_str().is_empty());
        Options {
            fallback_load_paths: load_paths.collect(),
            cue_cache_directory: variable("CUE_CACHE_DIR")
                .or_else(|| Some(user_cache()?.join("cue"))),
            ..Options::default()
        }
    }

    /// These options, with `other` to fill in what they leave open.
    pub(crate) fn over(&self, other: Options) -> Options {
        Options {
            dart_version: self.dart_version.or(other.dart_version),
            dart_shorthand: self.dart_shorthand.or(other.dart_shorthand),
            load_paths: [self.load_paths.clone(), other.load_paths].concat(),
            node_packages: self.node_packages.or(other.node_packages),
            aliases: [self.aliases.clone(), other.aliases].concat(),
            css_rules: self.css_rules.or(other.css_rules),
            cue_grammar: self.cue_grammar.or(other.cue_grammar),
            cue_tags: [self.cue_tags.clone(), other.cue_tags].concat(),
            conventions: self.conventions.or(other.conventions),
            ..self.clone()
        }
    }

    #[doc(hidden)]
    pub fn follows_conventions(&self) -> bool {
        self.conventions != Some(false)
    }

    /// The same options with every path absolute.
    pub(crate) fn anchored_at(mut self, base: &std::path::Path) -> Options {
        let aliased = self.aliases.iter_mut().map(|(_, directory)| directory);
        let load_paths = self.load_paths.iter_mut().chain(&mut self.fallback_load_paths);
        let others = self.search_paths.iter_mut().chain(&mut self.cue_cache_directory);
        for path in load_paths.chain(aliased).chain(others) {
            *path = crate::paths::absolute(base, path);
        }
        self
    }

    #[doc(hidden)]
    pub fn for_parser(&self) -> tercet_syntax::Options {
        let mut options = tercet_syntax::Options::default();
        options.dart_version = self.dart_version;
        options.dart_shorthand = self.dart_shorthand.unwrap_or(options.dart_shorthand);
        options.css_rules = self.css_rules.unwrap_or_default();
        options.cue_grammar = self.cue_grammar.unwrap_or_default();
        options
    }
}

fn variable(name: &str) -> Option<PathBuf> {
    std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from)
}

/// As Go's `os.UserCacheDir`, which `cue` uses.
fn user_cache() -> Option<PathBuf> {
    match std::env::consts::OS {
        "windows" => variable("LocalAppData"),
        "macos" => Some(variable("HOME")?.join("Library/Caches")),
        _ => variable("XDG_CACHE_HOME").or_else(|| Some(variable("HOME")?.join(".cache"))),
    }
}
