//! Loading, through the public API.

mod arguments;
mod embedding;
mod modules;
mod names;
mod unread_files;

use std::ffi::OsString;
use std::io;
use std::path::Path;

use tercet_eval::resolve::{FileSystem, FileType, MemoryFileSystem, Options, Resolver};
use tercet_eval::{Error, Inputs, Value};

const MODULE: (&str, &str) =
    ("/cue.mod/module.cue", "module: \"a.io/m\"\nlanguage: version: \"v0.17.0\"");

fn values(files: &[(&str, &str)], arguments: &str, tags: &str) -> Result<Vec<Value>, Error> {
    let mut options = Options::default();
    options.cue_tags = tags.split_whitespace().map(str::to_owned).collect();
    let files = MemoryFileSystem::from_iter([MODULE].iter().chain(files).copied());
    let resolver = Resolver::new(files, options);
    Inputs::load(&resolver, arguments.split_whitespace())?.values(&resolver, None)
}

/// Each value as JSON with no white space, or each failure's code and path.
fn export(files: &[(&str, &str)], arguments: &str, tags: &str) -> String {
    let texts =
        values(files, arguments, tags).and_then(|all| all.iter().map(Value::to_json).collect());
    let lines: Vec<String> = texts.map_or_else(
        |error| {
            error
                .failures()
                .iter()
                .map(|it| format!("{} {}", it.report.diagnostics[0].code, it.path))
                .collect()
        },
        |texts: Vec<String>| texts.iter().map(|text| text.split_whitespace().collect()).collect(),
    );
    lines.join("; ").trim_end().to_owned()
}

/// The code and the file of each failure, or nothing if the arguments load.
fn faults(files: impl FileSystem + 'static, arguments: &str) -> String {
    let resolver = Resolver::new(files, Options::default());
    let Err(error) = Inputs::load(&resolver, arguments.split_whitespace()) else {
        return String::new();
    };
    let line = |it: &tercet_eval::Failure| {
        format!("{} {}", it.report.diagnostics[0].code, it.report.path.display())
    };
    let mut lines: Vec<_> = error.failures().iter().map(line).collect();
    lines.dedup();
    lines.join("; ").trim_end().to_owned()
}

fn module_with(files: &[(&str, &str)]) -> MemoryFileSystem {
    MemoryFileSystem::from_iter([MODULE].iter().chain(files).copied())
}

/// Files of which one path cannot be read or listed. A dangling link is listed as `FileType::Other`.
struct Failing {
    files: MemoryFileSystem,
    path: &'static str,
    error: io::ErrorKind,
}

impl FileSystem for Failing {
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        if path == Path::new(self.path) {
            Err(self.error.into())
        } else {
            self.files.read(path, limit)
        }
    }

    fn list(&self, directory: &Path) -> io::Result<Vec<(OsString, FileType)>> {
        if directory == Path::new(self.path) {
            return Err(self.error.into());
        }
        let mut entries = self.files.list(directory)?;
        for (name, file_type) in &mut entries {
            if self.error == io::ErrorKind::NotFound && directory.join(name) == Path::new(self.path)
            {
                *file_type = FileType::Other;
            }
        }
        Ok(entries)
    }

    fn file_type(&self, path: &Path) -> Option<FileType> {
        self.files.list(path).is_ok().then_some(FileType::Directory)
    }
}

/// The code of the first error that `check` finds in `/a.cue`, which must also be the first that loading finds.
fn checked_and_loaded(files: &[(&str, &str)]) -> String {
    let report = Resolver::new(module_with(files), Options::default()).check("/a.cue");
    let code = report.diagnostics.iter().find(|it| it.is_error()).map_or("", |it| it.code.name());
    let loaded = faults(module_with(files), ".");
    assert_eq!(loaded.split(' ').next(), Some(code), "{files:?}");
    code.to_owned()
}
