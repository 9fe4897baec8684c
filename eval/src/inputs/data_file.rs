//! A file of JSON, YAML, TOML or text.

use std::path::PathBuf;
use std::sync::Arc;

use tercet_resolve::{Report, Resolver};

use super::schemas::refuse_schema;
use crate::error::Error;
use crate::formats::{Format, Node, Refusal};
use crate::ir::{File, Package};
use crate::load;
use crate::unify::Limits;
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
/// let error = DataFile::new("/ports.yaml", Format::Yaml).vet(&resolver, &schema).verdict.unwrap_err();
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
    /// Whether only its extension says that it is data, so that it may turn out to be a JSON Schema.
    may_be_schema: bool,
}

/// What [`DataFile::vet`] finds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
#[non_exhaustive]
pub struct Vetting {
    /// Whether every document satisfies the schema.
    pub verdict: Result<(), Error>,
    /// That the file may have been misread, if its encoding is not UTF-8.
    pub warning: Option<Report>,
}

fn value(document: Package) -> Value {
    Value::of(Arc::new(document), Default::default())
}

fn unreadable(file: &File, refusal: Refusal) -> Error {
    Error::in_data(&file.path, file.source.clone(), refusal)
}

impl DataFile {
    /// It is not read yet. [`Format::from_path`] gives the format that its name stands for.
    pub fn new(path: impl Into<PathBuf>, format: Format) -> Self {
        DataFile { path: path.into(), format, may_be_schema: false }
    }

    /// A file whose `format` comes from its extension.
    pub(super) fn by_extension(path: PathBuf, format: Format) -> Self {
        DataFile { path, format, may_be_schema: format != Format::JsonLines }
    }

    fn check_is_data(&self, file: &File, document: &Node) -> Result<(), Error> {
        match self.may_be_schema {
            true => refuse_schema(document, self.format).map_err(|it| unreadable(file, *it)),
            false => Ok(()),
        }
    }

    /// Reads the file. Its values know their places, so that errors can point into it.
    pub fn documents(&self, resolver: &Resolver) -> Result<Vec<Value>, Error> {
        let (file, nodes) = self.read(resolver, &Limits::default())?;
        Ok(nodes.iter().map(|node| value(load::document(&file, node))).collect())
    }

    /// The file, and all its documents.
    pub(super) fn read(
        &self,
        resolver: &Resolver,
        limits: &Limits,
    ) -> Result<(Arc<File>, Vec<Node>), Error> {
        let file = load::data_file(resolver, &self.path)?;
        let nodes = self
            .format
            .read(file.source.text(), limits.memory)
            .map_err(|it| unreadable(&file, *it))?;
        nodes.iter().try_for_each(|node| self.check_is_data(&file, node))?;
        Ok((file, nodes))
    }

    /// Sees whether each document, by itself, [makes](Value::with_data) `schema` valid and concrete. Each is read
    /// within the schema's [limits](Value::with_limits).
    pub fn vet(&self, resolver: &Resolver, schema: &Value) -> Vetting {
        let judge = |file: Arc<File>| {
            let mut failures = Vec::new();
            let read = self.format.read_each(file.source.text(), schema.limits.memory, |node| {
                let verdict = self.check_is_data(&file, &node).and_then(|()| {
                    let document = value(load::document(&file, &node));
                    drop(node);
                    schema.with_data(&document).validate()
                });
                if let Err(error) = verdict {
                    failures.extend(error.0);
                }
            });
            if let Err(refusal) = read {
                failures.extend(unreadable(&file, *refusal).0);
            }
            Error(failures).or(())
        };
        let file = load::data_file(resolver, &self.path);
        Vetting {
            warning: file.as_ref().ok().and_then(|it| it.warning()),
            verdict: file.and_then(judge),
        }
    }
}
