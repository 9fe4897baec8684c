//! The files that the arguments of `fmt` stand for.

use std::path::{Path, PathBuf};

use tercet_project::walk::{may_hold_sources, walk};
use tercet_resolve::{Resolver, Walk};
use tercet_syntax::Language;

/// What an argument asks to format.
#[derive(Clone, Debug)]
pub enum Input {
    /// A file, or all three languages in and below a directory.
    Path(PathBuf),
    /// The CUE files in and below a directory, as `cue fmt --files` takes them.
    CueFiles(PathBuf),
    /// The CUE packages in and below a directory, as in `./...`. They leave out `testdata`.
    CuePackages(PathBuf),
}

/// The files of the `inputs`. They are those that `check` takes, less components such as `.vue` files. Of CUE they
/// are those that `cue fmt` takes, which formats even a file that no package has, and nothing that is vendored.
pub fn files(resolver: &Resolver, inputs: &[Input]) -> Walk {
    let roots = |is_wanted: fn(&Input) -> bool| -> Vec<_> {
        let paths = inputs.iter().filter(|input| is_wanted(input));
        paths
            .map(|(Input::Path(it) | Input::CueFiles(it) | Input::CuePackages(it))| {
                resolver.absolute(it)
            })
            .collect()
    };
    let mut found = resolver.walk(roots(|input| matches!(input, Input::Path(_))));
    found.files.retain(|file| Language::from_path(file).is_some_and(|it| it != Language::Cue));
    for (roots, takes_testdata) in [
        (roots(|input| !matches!(input, Input::CuePackages(_))), true),
        (roots(|input| matches!(input, Input::CuePackages(_))), false),
    ] {
        let is_wanted = |path: &Path, is_directory: bool| {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            if !is_directory {
                return name.ends_with(".cue") && (takes_testdata || !name.starts_with(['.', '_']));
            }
            may_hold_sources(path)
                && !name.starts_with(['.', '_'])
                && name != "cue.mod"
                && (takes_testdata || name != "testdata")
        };
        // This walk also gives the files that are named outright, of whatever language.
        let Walk { files, problems, .. } = walk(resolver.project(), roots, &is_wanted);
        found.files.extend(files);
        found.problems.extend(problems);
    }
    found.files.sort();
    found.files.dedup();
    found.problems.sort();
    found.problems.dedup();
    found
}
