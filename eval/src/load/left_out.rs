//! The CUE files that lie beside a package's own and are left out of it: tests, tools, and those of other packages or
//! under a false `@if`. `cue` fails if one of them cannot be read or parsed, or a directory cannot be listed.

use std::collections::BTreeSet;
use std::path::Path;

use rayon::prelude::*;
use rustc_hash::FxHashSet;
use tercet_resolve::{Report, Resolver};

/// What is wrong with the `directories`, and with those of their files that are not `loaded`.
pub(crate) fn check_left_out<'p>(
    resolver: &Resolver,
    directories: impl IntoIterator<Item = &'p Path>,
    loaded: impl IntoIterator<Item = &'p Path>,
) -> Vec<Report> {
    let build = resolver.cue_build();
    let directories: BTreeSet<_> = directories.into_iter().map(Path::as_os_str).collect();
    let loaded: FxHashSet<_> = loaded.into_iter().map(Path::as_os_str).collect();
    let (mut reports, mut left_out) = (Vec::new(), Vec::new());
    for directory in directories {
        match build.files_in(directory.as_ref()) {
            Ok(files) => {
                left_out.extend(files.into_iter().filter(|it| !loaded.contains(it.as_os_str())))
            }
            Err(report) => reports.push(*report),
        }
    }
    reports.par_extend(left_out.par_iter().filter_map(|file| build.check_left_out(file)));
    reports
}
