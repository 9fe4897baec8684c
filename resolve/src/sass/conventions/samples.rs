//! Stylesheets that the project's build does not compile: a generator's templates, a test's inputs, the
//! snippets that documentation shows, and what a server hands out as it is.

use std::path::Path;

use crate::model::paths;
use crate::project::{Project, Unit, roots};

/// The folder of a generator's templates, and the folder that it lies in: Angular's and Nx's, Ember's, and those
/// of Yeoman and Rails.
const SCAFFOLDS: [(&str, &str); 5] = [
    ("files", "schematics"),
    ("files", "generators"),
    ("files", "blueprints"),
    ("templates", "generators"),
    ("template", "generators"),
];

const FIXTURES: [&str; 5] = ["fixtures", "__fixtures__", "fixture", "testdata", "__testfixtures__"];

const SERVED: [&str; 4] = ["public", "static", "www", "wwwroot"];

/// The names of the directories from the project's root to `directory`, innermost first.
fn names_within_project<'d>(project: &Project, directory: &'d Path) -> Vec<&'d str> {
    let way = roots::scope(project, directory).and_then(|top| paths::below(&top, directory));
    way.into_iter().flat_map(|it| it.iter().rev()).filter_map(|name| name.to_str()).collect()
}

/// Whether `file` is filled in by a generator, and is no stylesheet as it stands.
pub(in crate::sass) fn is_scaffold(project: &Project, file: &Path) -> bool {
    project.remember(paths::directory(file), |project, directory| {
        let names = names_within_project(project, directory);
        SCAFFOLDS.iter().any(|(inner, outer)| {
            names.iter().skip_while(|name| *name != inner).any(|name| name == outer)
        })
    })
}

/// Whether the files of `directory` go to the browser as they are, beside files from elsewhere.
pub(in crate::sass) fn is_served(project: &Project, directory: &Path) -> bool {
    names_within_project(project, directory).iter().any(|name| SERVED.contains(name))
}

/// What `unit` seems to be, if it is only a sample. Its faults are then warnings.
pub(in crate::sass) fn kind(project: &Project, unit: &Unit) -> Option<&'static str> {
    unit.follows_conventions().then_some(())?;
    project.remember(unit.directory(), |project, directory| {
        let names = names_within_project(project, directory);
        // Themes have `snippets` that are compiled, so only those in documentation count.
        let mut around_snippets = names.iter().skip_while(|name| !name.ends_with("snippets"));
        if around_snippets.any(|name| matches!(*name, "doc" | "docs" | "documentation")) {
            return Some("a snippet in documentation");
        }
        names.iter().any(|name| FIXTURES.contains(name)).then_some("a test's input")
    })
}

/// The note for a fault in a sample of that `kind`.
pub(in crate::sass) fn note(kind: &str) -> String {
    format!("the file looks like {kind}, which the build does not compile")
}
