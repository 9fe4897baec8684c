//! Reads and lowers a data file.

use std::path::Path;
use std::sync::Arc;

use tercet_resolve::{Report, Resolver, Source};

use super::new_id;
use crate::data;
use crate::error::Error;
use crate::formats::Node;
use crate::ir::{File, Package};

pub(crate) fn data_file(resolver: &Resolver, path: &Path) -> Result<Arc<File>, Error> {
    let path = resolver.absolute(path);
    match resolver.read(&path) {
        Ok(source) => Ok(Arc::new(File { id: new_id(), path, source, is_data: true })),
        Err(error) => Err(Error::in_files([Report::new(path, Source::default(), vec![*error])])),
    }
}

/// The package of one document. It has the id 0, as data has no hidden field and nothing imports it.
pub(crate) fn document(file: &Arc<File>, node: &Node) -> Package {
    Package {
        roots: vec![data::lower(node, file.id)],
        files: vec![file.clone()],
        ..Package::default()
    }
}
