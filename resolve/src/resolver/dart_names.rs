//! The questions about Dart's names.

use std::path::{Path, PathBuf};

use tercet_syntax::Language;

use super::api::Resolver;
use crate::dart;

impl Resolver {
    /// The scopes of the Dart files in the repository or project of a file. They are worked out once for all those
    /// files. Of a file with syntax errors, as much counts as could be parsed.
    ///
    /// ```
    /// use tercet_resolve::{MemoryFileSystem, Options, Resolver};
    ///
    /// let files = [("/a.dart", "import 'b.dart'; var size = gap;"), ("/b.dart", "const gap = 0;")];
    /// let resolver = Resolver::new(MemoryFileSystem::from_iter(files), Options::default());
    /// let scopes = resolver.dart_scopes("/b.dart");
    /// let gap = scopes.binding_at("/b.dart", 6.into()).unwrap();
    /// assert_eq!(&*gap.uses[0].file, std::path::Path::new("/a.dart"));
    /// assert!(gap.is_complete);
    /// ```
    pub fn dart_scopes(&self, path: impl AsRef<Path>) -> dart::Scopes {
        dart::scopes(&self.engine, &self.engine.entry(path))
    }

    /// The scopes of one Dart file's library, with its parts. It is much faster than
    /// [`dart_scopes`](Self::dart_scopes), and leads to the same declarations. It has only that library's uses, so
    /// no public name [is complete](dart::Binding::is_complete).
    pub fn dart_library_scopes(&self, path: impl AsRef<Path>) -> dart::Scopes {
        dart::library_scopes(&self.engine, &self.engine.entry(path))
    }

    /// What an `import` of a Dart file's library gives.
    ///
    /// ```
    /// use tercet_resolve::{MemoryFileSystem, Options, Resolver};
    ///
    /// let files = [("/kit.dart", "export 'grid.dart' hide Row;"), ("/grid.dart", "class Grid {} class Row {}")];
    /// let resolver = Resolver::new(MemoryFileSystem::from_iter(files), Options::default());
    /// let members = resolver.dart_exports("/kit.dart").members;
    /// assert!(members.iter().map(|member| &*member.name).eq(["Grid"]));
    /// ```
    pub fn dart_exports(&self, path: impl AsRef<Path>) -> dart::Exports {
        dart::exports(&self.engine, &self.engine.entry(path))
    }

    /// The public top-level declarations, in the Dart files among `files`, that none of those files uses. They come
    /// in the order of their places.
    ///
    /// The exports of the libraries `public` count as used, as do those of a published package's interface. So does
    /// whatever a missing part may use, and what a tool may find by its annotation or its name.
    pub fn unused_dart_members(
        &self,
        files: impl IntoIterator<Item: AsRef<Path>>,
        public: impl IntoIterator<Item: AsRef<Path>>,
    ) -> Vec<dart::Member> {
        let units = |paths: Vec<PathBuf>| {
            let units = paths.iter().map(|path| self.engine.entry(path));
            units
                .filter(|unit| unit.language == Language::Dart && unit.is_language_stated)
                .collect::<Vec<_>>()
        };
        dart::unused_members(
            &self.engine,
            &units(self.all_absolute(files)),
            &units(self.all_absolute(public)),
        )
    }
}
