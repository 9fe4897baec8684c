//! Reads and lowers a data file.

use std::path::Path;
use std::sync::Arc;

use tercet_resolve::{Report, Resolver, Source};
use tercet_syntax::Diagnostic;

use super::new_id;
use crate::data;
use crate::error::Error;
use crate::formats::Format;
use crate::ir::{File, Package};

/// A package for each document. It has the id 0, as data has no hidden field and nothing imports it.
pub(crate) fn documents(
    resolver: &Resolver,
    path: &Path,
    format: Format,
) -> Result<impl Iterator<Item = Package> + use<>, Error> {
    let path = resolver.absolute(path);
    let failed = |source: Source, error: Box<Diagnostic>| {
        Error::in_files([Report::new(&path, source, vec![*error])])
    };
    let source = resolver.read(&path).map_err(|error| failed(Source::default(), error))?;
    let nodes = format.read(source.text()).map_err(|error| failed(source.clone(), error))?;
    let file = Arc::new(File { id: new_id(), path, source, is_data: true });
    Ok(nodes.into_iter().map(move |node| Package {
        roots: vec![data::lower(&node, file.id)],
        files: vec![file.clone()],
        ..Package::default()
    }))
}
