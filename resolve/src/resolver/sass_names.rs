//! The questions about Sass's names.

use std::path::{Path, PathBuf};

use super::api::Resolver;
use crate::sass;

impl Resolver {
    /// Does the part of a Dart or Sass file's [`check`](Self::check) that concerns that file alone.
    ///
    /// The first check of a partial reads, on one thread, all that its loaders load. A caller that will check
    /// many files is done sooner if it first prepares them all in parallel.
    pub fn prepare_check(&self, path: impl AsRef<Path>) {
        let unit = self.engine.entry(path);
        if self.engine.rules(&unit).prepare_check(self.project(), &unit) {
            self.engine.scan(&unit, None);
        }
    }

    /// The scopes of the stylesheets around a Sass file: those of its repository or project and of
    /// [`search_paths`](crate::Options::search_paths), with all that they load. They are worked out once for
    /// all those files. Of a file with syntax errors, as much counts as could be parsed.
    ///
    /// ```
    /// use tercet_resolve::{MemoryFileSystem, Options, Resolver};
    ///
    /// let files = [("/a.scss", "@use 'theme'; a { top: theme.$gap }"), ("/_theme.scss", "$gap: 0;")];
    /// let resolver = Resolver::new(MemoryFileSystem::from_iter(files), Options::default());
    /// let scopes = resolver.sass_scopes("/_theme.scss");
    /// let gap = scopes.binding_at("/_theme.scss", 0.into()).unwrap();
    /// assert_eq!(&*gap.uses[0].file, std::path::Path::new("/a.scss"));
    /// ```
    pub fn sass_scopes(&self, path: impl AsRef<Path>) -> sass::Scopes {
        sass::scopes(&self.engine, &self.engine.entry(path))
    }

    /// The members that a `@use` of a Sass file gives.
    ///
    /// ```
    /// use tercet_resolve::{MemoryFileSystem, Options, Resolver};
    ///
    /// let files = [("/_kit.scss", "@forward 'grid' as grid-*;"), ("/_grid.scss", "$gap: 0; $-own: 0;")];
    /// let resolver = Resolver::new(MemoryFileSystem::from_iter(files), Options::default());
    /// let members = resolver.sass_module("/_kit.scss").members;
    /// assert!(members.iter().map(|member| &*member.name).eq(["grid-gap"]));
    /// ```
    pub fn sass_module(&self, path: impl AsRef<Path>) -> sass::Module {
        sass::module(&self.engine, &self.engine.entry(path))
    }

    /// The top-level declarations, in the Sass files among `files` and in all that those load, of the variables,
    /// mixins and functions that none of them uses. They come in the order of their places.
    ///
    /// The members of the modules `public` count as used, as do those of a file that its `package.json`
    /// offers. So does whatever an unresolved name may be meant for.
    pub fn unused_sass_members(
        &self,
        files: impl IntoIterator<Item: AsRef<Path>>,
        public: impl IntoIterator<Item: AsRef<Path>>,
    ) -> Vec<sass::Member> {
        let units =
            |paths: Vec<PathBuf>| paths.iter().map(|path| self.engine.entry(path)).collect();
        sass::unused_members(
            &self.engine,
            units(self.all_absolute(files)),
            units(self.all_absolute(public)),
        )
    }
}
