//! A file of JSON, YAML, TOML or text.

use std::path::PathBuf;
use std::sync::Arc;

use tercet_resolve::{Report, Resolver};

use crate::error::Error;
use crate::formats::Format;
use crate::load;
use crate::value::Value;

/// A file that holds data, in one document or in several.
///
/// ```
/// use tercet_eval::resolve::{MemoryFileSystem, Options, Resolver};
/// use tercet_eval::{DataFile, Format, Value};
///
/// let files = MemoryFileSystem::from_iter([("/ports.yaml", "port: 80\n---\nport: 0\n")]);
/// let resolver = Resolver::new(files, Options::default());
/// let schema = Value::from_text("port: >0")?;
///
/// let error = DataFile::new("/ports.yaml", Format::Yaml).vet(&resolver, &schema).unwrap_err();
/// assert!(error.to_string().starts_with("/ports.yaml:3:7: port: "));
/// # Ok::<(), tercet_eval::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DataFile {
    /// Where it is.
    pub path: PathBuf,
    /// How it is read.
    pub format: Format,
}

impl DataFile {
    /// It is not read yet. [`Format::from_path`] gives the format that its name stands for.
    pub fn new(path: impl Into<PathBuf>, format: Format) -> Self {
        DataFile { path: path.into(), format }
    }

    /// Reads the file. Its values know their places, so that errors can point into it.
    pub fn documents(&self, resolver: &Resolver) -> Result<Vec<Value>, Error> {
        Ok(self.each_document(resolver)?.collect())
    }

    /// That the file may be misread, if its encoding is not UTF-8.
    pub fn warning(&self, resolver: &Resolver) -> Option<Report> {
        let path = resolver.absolute(&self.path);
        let source = resolver.read(&path).ok()?;
        let warning = source.warning()?;
        Some(Report::new(path, source, vec![warning]))
    }

    /// Fails unless each document, by itself, [makes](Value::with_data) `schema` valid and concrete.
    pub fn vet(&self, resolver: &Resolver, schema: &Value) -> Result<(), Error> {
        // Each failure holds the file's text.
        const MOST_FAILURES: usize = 100;
        let verdicts =
            self.each_document(resolver)?.map(|document| schema.with_data(&document).validate());
        Error(
            verdicts
                .filter_map(Result::err)
                .flat_map(|error| error.0)
                .take(MOST_FAILURES)
                .collect(),
        )
        .or(())
    }

    fn each_document(&self, resolver: &Resolver) -> Result<impl Iterator<Item = Value>, Error> {
        let documents = load::documents(resolver, &self.path, self.format)?;
        Ok(documents.map(|document| Value::of(Arc::new(document), Default::default())))
    }
}
