//! The released items of `tercet-resolve` that it re-exports from `tercet-project`.
//!
//! cargo-semver-checks does not follow a re-export into another crate. So this file names each such item at its
//! released path, with its signature and its traits, and stops compiling if any of them changes.

use std::ffi::OsString;
use std::fmt::Debug;
use std::hash::Hash;
use std::io;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::{Path, PathBuf};
use std::sync::{Arc, RwLock};

use tercet_resolve::{
    DiskFileSystem, FileSystem, FileType, MemoryFileSystem, Options, Resolver, Source, Walk,
    relative_path,
};
use tercet_syntax::{CssRules, CueGrammar, Diagnostic, dart};

/// Compiles only if the type has all the traits.
macro_rules! implements {
    ($type:ty: $($bounds:tt)+) => {
        const _: fn() = {
            fn check<T: Send + Sync + Unpin + $($bounds)+>() {}
            check::<$type>
        };
    };
}

/// Compiles only if the type has these public fields.
macro_rules! has_fields {
    ($type:ty { $($field:ident: $field_type:ty,)+ }) => {
        $(const _: fn(&mut $type) -> &mut $field_type = |value| &mut value.$field;)+
    };
}

type Entries = Vec<(OsString, FileType)>;

implements!(Arc<dyn FileSystem>: FileSystem);
implements!(RwLock<MemoryFileSystem>: FileSystem);
const _: fn(&Minimal, &Path, u64) -> io::Result<Vec<u8>> = FileSystem::read;
const _: fn(&Minimal, &Path) -> io::Result<Entries> = FileSystem::list;
const _: fn(&Minimal) -> PathBuf = FileSystem::working_directory;
const _: fn(&Minimal, &Path) -> io::Result<PathBuf> = FileSystem::real_path;
const _: fn(&Minimal, &Path) -> bool = FileSystem::is_link;
const _: fn(&Minimal, &Path) -> Option<FileType> = FileSystem::file_type;

implements!(FileType: Copy + Debug + Eq + Hash + UnwindSafe + RefUnwindSafe);
const _: () = assert!(matches!(
    [FileType::File as u8, FileType::Directory as u8, FileType::Other as u8],
    [0, 1, 2]
));

implements!(DiskFileSystem: FileSystem + Copy + Debug + Default + UnwindSafe + RefUnwindSafe);
const _: DiskFileSystem = DiskFileSystem;

implements!(MemoryFileSystem: FileSystem + Clone + Debug + Default);
implements!(MemoryFileSystem: FromIterator<(PathBuf, Vec<u8>)> + FromIterator<(String, String)>);
const _: fn() -> MemoryFileSystem = MemoryFileSystem::new;
const _: fn(DiskFileSystem) -> MemoryFileSystem = MemoryFileSystem::over;
const _: fn(&mut MemoryFileSystem, PathBuf, Vec<u8>) = MemoryFileSystem::insert;
const _: fn(&mut MemoryFileSystem, PathBuf) = MemoryFileSystem::remove;

implements!(Options: Clone + Debug + Default + Eq + UnwindSafe + RefUnwindSafe);
const _: fn() -> Options = Options::from_env;
has_fields!(Options {
    dart_version: Option<dart::Version>,
    dart_shorthand: Option<bool>,
    load_paths: Vec<PathBuf>,
    fallback_load_paths: Vec<PathBuf>,
    node_packages: Option<bool>,
    aliases: Vec<(String, PathBuf)>,
    search_paths: Vec<PathBuf>,
    css_rules: Option<CssRules>,
    cue_grammar: Option<CueGrammar>,
    cue_tags: Vec<String>,
    cue_cache_directory: Option<PathBuf>,
    conventions: Option<bool>,
    max_file_size: u64,
});

implements!(Source: Clone + Debug + Default + Eq + UnwindSafe + RefUnwindSafe);
const _: fn(Vec<u8>) -> Result<Source, Box<Diagnostic>> = Source::decode;
const _: fn(&Source) -> &str = Source::text;
const _: fn(&Source, &str) -> Option<Vec<u8>> = Source::encode;
const _: fn(&Source) -> Option<Diagnostic> = Source::warning;

implements!(Walk: Clone + Debug + Default + Eq + UnwindSafe + RefUnwindSafe);
has_fields!(Walk {
    files: Vec<PathBuf>,
    problems: Vec<String>,
});

const _: fn(&Path, &Path) -> PathBuf = relative_path;

/// A file system with one file, and only the methods that the release required.
struct Minimal;

impl FileSystem for Minimal {
    fn read(&self, _: &Path, _: u64) -> io::Result<Vec<u8>> {
        Ok(b"a: b".to_vec())
    }

    fn list(&self, _: &Path) -> io::Result<Entries> {
        Ok(vec![("a.cue".into(), FileType::File)])
    }
}

#[test]
fn a_file_system_needs_only_the_methods_that_the_release_required() {
    let resolver = Resolver::new(Minimal, Options::default());
    assert_eq!(resolver.walk(["/"]).files, [Path::new("/a.cue")]);
    assert_eq!(resolver.check("/a.cue").diagnostics[0].message, "reference `b` not found");
}
