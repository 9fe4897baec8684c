//! Reads and lowers a data file.

use std::path::Path;
use std::sync::Arc;

use tercet_resolve::{Report, Resolver, Source};

use super::new_id;
use crate::data;
use crate::error::Error;
use crate::formats::Format;
use crate::ir::{File, Package};
use crate::unify::Limits;

pub(crate) fn data_file(resolver: &Resolver, path: &Path) -> Result<Arc<File>, Error> {
    let path = resolver.absolute(path);
    match resolver.read(&path) {
        Ok(source) => Ok(Arc::new(File { id: new_id(), path, source, is_data: true })),
        Err(error) => Err(Error::in_files([Report::new(path, Source::default(), vec![*error])])),
    }
}

/// A package for each document. It has the id 0, as data has no hidden field and nothing imports it.
pub(crate) fn documents(
    file: Arc<File>,
    format: Format,
    limits: &Limits,
) -> Result<impl Iterator<Item = Package> + use<>, Error> {
    let nodes = (format.read(file.source.text(), limits.memory))
        .map_err(|refusal| Error::in_data(&file.path, file.source.clone(), *refusal))?;
    Ok(nodes.into_iter().map(move |node| Package {
        roots: vec![data::lower(&node, file.id)],
        files: vec![file.clone()],
        ..Package::default()
    }))
}
