//! Jekyll and Hugo, on where a site's configuration is above the stylesheet. Their Sass directories are load
//! paths, a theme may bring a stylesheet, front matter is trivia, and a file with tags is a template.

use std::path::{Path, PathBuf};

use crate::model::paths;
use crate::model::yaml::Yaml;
use crate::project::{Project, Unit, manifests, roots};
use crate::sass::base::Base;
use crate::sass::build::unknown_build;

/// A theme has no configuration of its own, and shows by its directories.
const JEKYLL: [&str; 5] = ["_config.yml", "_config.yaml", "_config.toml", "_layouts", "_sass"];
const HUGO: [&str; 6] =
    ["hugo.toml", "hugo.yaml", "hugo.json", "theme.toml", "config.toml", "config/_default"];

fn evidence(project: &Project, directory: &Path, names: &[&str]) -> Option<PathBuf> {
    names
        .iter()
        .map(|name| directory.join(name).components().collect::<PathBuf>())
        .find(|it| project.files.has(it))
}

fn nearest(project: &Project, directory: &Path, names: &[&str]) -> Option<PathBuf> {
    roots::project_ancestors(project, directory).find_map(|above| evidence(project, above, names))
}

pub(in crate::sass) fn jekyll(project: &Project, directory: &Path) -> Option<PathBuf> {
    project.remember(directory, |project, directory| nearest(project, directory, &JEKYLL))
}

/// Whether `file` is in Jekyll's `_sass`, all of whose files are partials.
pub(in crate::sass) fn is_in_sass_directory(project: &Project, file: &Path) -> bool {
    paths::ancestors(file).any(|it| it.ends_with("_sass"))
        && jekyll(project, paths::directory(file)).is_some()
}

fn settings(project: &Project, evidence: &Path) -> Yaml {
    let is_yaml = evidence.extension().is_some_and(|it| it == "yml" || it == "yaml");
    is_yaml.then(|| manifests::yaml_evidence(project, evidence)).flatten().unwrap_or_default()
}

pub(super) fn bases(project: &Project, directory: &Path) -> Vec<Base> {
    let mut bases = Vec::new();
    if let Some(file) = evidence(project, directory, &JEKYLL) {
        let settings = settings(project, &file);
        let source = settings.at(&["source"]).as_str().unwrap_or(".");
        let own =
            format!("{source}/{}", settings.at(&["sass", "sass_dir"]).as_str().unwrap_or("_sass"));
        let paths = [&*own].into_iter().chain(settings.at(&["sass", "load_paths"]).strings());
        bases.extend(paths.map(|path| Base::given_by(&file, "", path)));
    }
    if let Some(file) = evidence(project, directory, &HUGO) {
        let globs = [
            "assets/scss",
            "assets/sass",
            "assets",
            "themes/*/assets/scss",
            "themes/*/assets/sass",
        ];
        let directories = crate::project::expand_globs(project, directory, globs)
            .into_iter()
            .filter(|it| project.files.is_directory(it));
        bases.extend(
            directories.map(|directory| Base { directory, ..Base::given_by(&file, "", "") }),
        );
    }
    bases
}

/// Whether the site's theme, which is not on this machine, may bring the stylesheets whose URLs start with
/// `name`. A theme names them after itself.
pub(in crate::sass) fn theme_may_bring(project: &Project, directory: &Path, name: &str) -> bool {
    let Some(file) = jekyll(project, directory) else { return false };
    let settings = settings(project, &file);
    let themes =
        ["theme", "remote_theme"].into_iter().filter_map(|key| settings.at(&[key]).as_str());
    let mut names = themes.filter_map(|theme| theme.split('@').next()?.rsplit('/').next());
    let is_own = |theme: &str| project.files.has(&file.with_file_name(format!("{theme}.gemspec")));
    names.any(|theme| {
        !is_own(theme) && name.len() > 2 && (theme.contains(name) || name.contains(theme))
    })
}

/// Whether a Hugo site has modules or a theme, whose directories Hugo lays over the site's own.
pub(in crate::sass) fn has_mounts(project: &Project, directory: &Path) -> bool {
    nearest(project, directory, &HUGO).is_some_and(|file| {
        let text = manifests::evidence(project, &file).unwrap_or_default();
        project.files.is_directory(&file)
            || ["theme", "mounts", "imports"].iter().any(|key| text.contains(key))
    })
}

/// Whether `unit` lies in the `assets` of a Hugo site, where it takes the place of a theme's file of that name.
/// If the theme is not in the repository, any name may be one of the theme's.
pub(in crate::sass) fn overrides_theme(project: &Project, unit: &Unit) -> bool {
    let overrides = || {
        let assets = paths::ancestors(unit.directory()).find(|it| it.ends_with("assets"))?;
        let site = evidence(project, paths::directory(assets), &HUGO)?;
        (!site.ends_with("theme.toml") && has_mounts(project, assets)).then_some(())?;
        let survey = unknown_build(project, unit)?;
        let has_theme = survey.scripts.iter().any(|it| it.path.ends_with("theme.toml"));
        let way = paths::below(paths::directory(assets), &unit.path)?;
        Some(!has_theme || survey.matches(way).len() > 1)
    };
    overrides() == Some(true)
}

/// Whether `text` goes through a template engine before Sass sees it.
pub(in crate::sass) fn is_template(project: &Project, directory: &Path, text: &str) -> bool {
    let has_front_matter = text.trim_start_matches('\u{feff}').starts_with("---");
    if has_front_matter {
        return (text.contains("{{") || text.contains("{%"))
            && jekyll(project, directory).is_some();
    }
    text.contains("{{") && nearest(project, directory, &HUGO).is_some()
}

/// The template with its tags blanked, but within quotes, so that its loads can be read.
pub(in crate::sass) fn without_tags(text: &str) -> String {
    let (mut plain, mut rest) = (String::with_capacity(text.len()), text);
    while let Some(start) =
        rest.match_indices('{').map(|(at, _)| at).find(|at| rest[at + 1..].starts_with(['{', '%']))
    {
        let closer = if rest[start..].starts_with("{%") { "%}" } else { "}}" };
        let end = rest[start..]
            .find(closer)
            .map_or(rest.len(), |length| start + length + 2)
            .max(start + 2);
        plain += &rest[..start];
        let line = plain.rsplit('\n').next().unwrap_or_default();
        let is_quoted = line.len() < 1000 && line.matches(['"', '\'']).count() % 2 == 1;
        let filler = if is_quoted { '{' } else { ' ' };
        plain.extend(
            rest[start..end]
                .bytes()
                .map(|byte| if byte == b'\n' && !is_quoted { '\n' } else { filler }),
        );
        rest = &rest[end..];
    }
    plain + rest
}
