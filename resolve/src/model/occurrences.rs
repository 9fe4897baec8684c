//! Where the names of a language's scopes stand.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use tercet_syntax::{TextRange, TextSize};

/// For each file, the range of each declaration and use with its binding's index, in order.
pub(crate) type Occurrences = BTreeMap<Arc<Path>, Vec<(TextRange, usize)>>;

/// The index of the binding that the name at `offset` declares or uses.
pub(crate) fn binding_at(all: &Occurrences, file: &Path, offset: TextSize) -> Option<usize> {
    let in_file = all.get(file)?;
    let passed = in_file.partition_point(|(range, _)| range.start() <= offset);
    let &(range, binding) = in_file[..passed].last()?;
    range.contains_inclusive(offset).then_some(binding)
}
