//! The CUE files that lie beside a package's own and are left out of it: tests, tools, and those of other packages or
//! under a false `@if`. `cue` fails if one of them cannot be read or parsed, or a directory cannot be listed.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::Path;

use rayon::prelude::*;
use rustc_hash::FxHashSet;
use tercet_resolve::{CueBuild, Import, Report, Resolver};

/// The directories in which packages were looked for.
#[derive(Clone, Default)]
pub(crate) struct Searched(BTreeMap<OsString, Extent>);

/// Which of the files that are left out of a directory get parsed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Extent {
    /// For a directory above a package's own. The rest cannot bear on its value, and are often far more than it has.
    WithoutSoundClause,
    All,
}

impl Searched {
    fn add(&mut self, directory: &Path, extent: Extent) {
        match self.0.get_mut(directory.as_os_str()) {
            Some(known) => *known = extent.max(*known),
            None => _ = self.0.insert(directory.into(), extent),
        }
    }

    /// Adds a directory that an argument names, and those above it in its module.
    pub(crate) fn add_named(&mut self, resolver: &Resolver, directory: &Path) {
        let directory = resolver.absolute(directory);
        self.add(&directory, Extent::All);
        for above in resolver.cue_build().directories_above(&directory) {
            self.add(above, Extent::WithoutSoundClause);
        }
    }

    pub(crate) fn add_imported(&mut self, import: &Import) {
        for (directory, is_above) in CueBuild::directories_of_import(import) {
            self.add(directory, if is_above { Extent::WithoutSoundClause } else { Extent::All });
        }
    }

    /// What is wrong with the directories, and with those of their files that are not `loaded`.
    pub(crate) fn check_left_out<'p>(
        &self,
        resolver: &Resolver,
        loaded: impl IntoIterator<Item = &'p Path>,
    ) -> Vec<Report> {
        let build = resolver.cue_build();
        let loaded: FxHashSet<_> = loaded.into_iter().map(Path::as_os_str).collect();
        let (mut reports, mut left_out) = (Vec::new(), Vec::new());
        for (directory, &extent) in &self.0 {
            let mut files = build.files_in(directory.as_ref()).unwrap_or_else(|report| {
                reports.push(*report);
                Vec::new()
            });
            files.retain(|(file, has_sound_clause)| {
                (extent == Extent::All || !has_sound_clause) && !loaded.contains(file.as_os_str())
            });
            left_out.append(&mut files);
        }
        reports.par_extend(left_out.par_iter().filter_map(|(file, _)| build.check_left_out(file)));
        reports
    }
}
