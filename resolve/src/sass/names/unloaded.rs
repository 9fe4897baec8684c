//! Names that another stylesheet declares, where the build is not known.
//!
//! Either the build injects that stylesheet, or its load was forgotten. That is one cause, however many names
//! it explains, and it gives one warning.

use std::path::Path;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::loaders::{Area, areas, index};
use super::verdicts::verdicts;
use crate::project::{Loader, Unit};

/// So many files may each have forgotten a load. More are taken to share one cause.
const MOST_FORGETFUL: usize = 3;

/// Whether the warning about `declarer` belongs in `unit`. If so, it gives how many more files it stands for.
pub(super) fn files_spoken_for(loader: &dyn Loader, unit: &Unit, declarer: &Path) -> Option<usize> {
    let Some(area) = areas(loader, &unit.path).first().cloned() else { return Some(0) };
    match users(loader, &area).get(declarer).filter(|files| files.len() > MOST_FORGETFUL) {
        Some(files) => (*files[0] == *unit.path).then_some(files.len() - 1),
        None => Some(0),
    }
}

/// For each stylesheet, the files that use its names without loading it.
fn users(loader: &dyn Loader, area: &Area) -> Arc<FxHashMap<Arc<Path>, Vec<Arc<Path>>>> {
    enum Users {}
    loader.project().files.memos.search::<Users, _, _>(area, || {
        let mut users = FxHashMap::<_, Vec<Arc<Path>>>::default();
        for unit in &index(loader, area).units {
            let path = Arc::<Path>::from(&*unit.path);
            for declarer in verdicts(loader, unit).into_iter().filter_map(|it| it.unloaded) {
                let files = users.entry(declarer).or_default();
                files.extend((files.last() != Some(&path)).then(|| path.clone()));
            }
        }
        Arc::new(users)
    })
}
