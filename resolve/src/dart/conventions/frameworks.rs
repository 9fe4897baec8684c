//! Frameworks that find a package's files by their places or their annotations, so that no import shows their use.
//! Each is enabled if the package's pubspec declares it.

use std::path::Path;

use crate::dart::pubspec::Pubspec;
use crate::model::paths;
use crate::project::Project;

/// A package, and a file or directory whose libraries it runs.
const BY_PLACE: [(&str, &str); 6] = [
    ("dart_frog", "routes"),
    ("dart_frog", "main.dart"),
    ("mason", "pre_gen.dart"),
    ("mason", "post_gen.dart"),
    ("serverpod", "lib/src/endpoints"),
    ("revali", "routes"),
];

/// A generator that searches the whole package, and the annotations that make it import a library in its output.
/// Letter case does not count, since most have a constant too: `@injectable` is `@Injectable()`.
const BY_ANNOTATION: [(&str, &[&str]); 7] = [
    ("injectable_generator", &["injectable", "singleton", "lazysingleton", "module"]),
    ("auto_route_generator", &["routepage"]),
    ("widgetbook_generator", &["usecase"]),
    ("objectbox_generator", &["entity"]),
    ("hive_ce_generator", &["hivetype", "generateadapters"]),
    ("dart_json_mapper", &["jsonserializable"]),
    ("jaspr_builder", &["client", "css"]),
];

/// Whether a framework of the package at `root` uses `file`.
pub(in crate::dart) fn uses(
    project: &Project,
    root: &Path,
    pubspec: &Pubspec,
    file: &Path,
) -> bool {
    let is_placed = |(name, place): &(&str, &str)| {
        pubspec.declares(name) && paths::below(root, file).is_some_and(|way| way.starts_with(place))
    };
    let declared = BY_ANNOTATION.iter().filter(|(name, _)| pubspec.declares(name));
    let wanted: Vec<_> = declared.flat_map(|(_, annotations)| *annotations).collect();
    let is_wanted = |name: &str| wanted.iter().any(|it| it.eq_ignore_ascii_case(name));
    // A file that cannot be read is reported by whoever asks for its imports.
    BY_PLACE.iter().any(is_placed)
        || !wanted.is_empty()
            && project.read(file).is_ok_and(|source| annotations(source.text()).any(is_wanted))
}

/// The names of the annotations that start a line, less their prefixes.
fn annotations(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| line.trim_start().starts_with('@')).flat_map(|line| {
        line.split('@').skip(1).filter_map(|rest| {
            rest.split(|it: char| !it.is_alphanumeric() && it != '.').next()?.rsplit('.').next()
        })
    })
}
