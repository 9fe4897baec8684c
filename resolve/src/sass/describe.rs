//! What `tercet config` shows of a stylesheet's conventions and build.

use super::base::Base;
use super::build::unknown_build;
use super::conventions::{injection, npm, old_compilers, postcss, rails, sites, surroundings};
use super::importer::Request;
use super::scan::scan;
use crate::model::Setting;

/// `request` is any of the file's.
pub(super) fn describe(request: Request) -> Vec<Setting> {
    let Request { project, unit, .. } = request;
    let directory = unit.directory();
    if !unit.follows_conventions() {
        return Vec::new();
    }
    let gems = rails::around(project, directory)
        .into_iter()
        .map(|it| ("gems and globs", it.evidence.clone()));
    let injector = injection::injectors(project, directory).first().map(|it| it.path.clone());
    let others = [
        ("front matter", sites::jekyll(project, directory)),
        ("PostCSS", postcss::evidence(project, directory)),
        ("injected Sass", injector.filter(|_| unit.settings.prelude.is_empty())),
        ("older Sass", old_compilers::asked_for(project, unit).map(|it| it.evidence)),
    ];
    let found = gems.chain(others.into_iter().filter_map(|(key, evidence)| Some((key, evidence?))));
    [
        surroundings::describe(project, directory),
        npm::around(project, directory).describe(project),
        found.map(|(key, evidence)| Setting::from_file(key, "on", evidence)).collect(),
        build(request),
    ]
    .concat()
}

/// That the build is not known, and the load paths and aliases that the file's loads are taken to have.
fn build(request: Request) -> Vec<Setting> {
    let Request { project, unit, .. } = request;
    let Some(survey) = unknown_build(project, unit) else { return Vec::new() };
    let evidence = survey.evidence(project, unit.directory());
    let mut settings = vec![Setting::from_file("Sass build", "not known", &evidence)];
    // The path may be a directory's, or of a file that is yet to be written.
    let source = project.read(&unit.path).unwrap_or_default();
    for anchor in scan(request, source.text()).imports.iter().filter_map(|it| it.inferred_anchor())
    {
        let (prefix, directory) = (anchor.prefix.clone(), anchor.directory.clone());
        let setting =
            Base { prefix, directory, evidence: evidence.clone() }.describe(project, " (inferred)");
        if !settings.contains(&setting) {
            settings.push(setting);
        }
    }
    settings
}
