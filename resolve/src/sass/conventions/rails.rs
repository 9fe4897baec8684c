//! Rails and Sprockets, on where a `Gemfile` or a gemspec is above the stylesheet. The asset directories are
//! load paths, `dir/*` and `dir/**/*` load many files, and a gem may bring a stylesheet.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::fs::FileType;
use crate::model::paths;
use crate::project::{Project, manifests, roots};
use crate::sass::base::Base;
use crate::sass::files::has_stylesheet_extension;

/// Stylesheets whose names do not tell their gems.
const BROUGHT_BY: [(&str, &[&str]); 5] = [
    ("rails", &["trix", "actiontext"]),
    ("foundation", &["util", "motionui"]),
    ("compass", &["blueprint"]),
    ("twitterbootstrap", &["twitter", "fontawesome"]),
    ("administrate", &["selectize", "datetimepicker"]),
];

pub(in crate::sass) struct Gems {
    pub(in crate::sass) evidence: PathBuf,
    /// As [`essence`] gives them.
    declared: Vec<Vec<String>>,
    locked: Vec<Vec<String>>,
}

/// The words of a gem's or a stylesheet's name, less those that differ between the two: `jquery-ui-rails` and
/// `jquery_ui` both give `jquery` and `ui`.
fn essence(name: &str) -> Vec<String> {
    const FILLERS: [&str; 9] =
        ["rails", "sass", "ruby", "rubygem", "gem", "assets", "scss", "css", "min"];
    let words = name.split(['-', '_', '.']).filter(|word| name == *word || !FILLERS.contains(word));
    words.filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

/// Whether `short` spells the first words of `long`, less any version: `fontawesome` does for `font-awesome5-free`,
/// but `param` does not for `parameters`.
fn leads(short: &[String], long: &[String]) -> bool {
    const SHORTEST: usize = 4;
    let spell = |words: &[String]| words.concat().trim_end_matches(char::is_numeric).to_owned();
    let short = spell(short);
    short.len() >= SHORTEST && (1..=long.len()).any(|count| spell(&long[..count]) == short)
}

fn own(project: &Project, directory: &Path) -> Option<Arc<Gems>> {
    project.remember(directory, |project, directory| {
        let listing = project.files.listing(directory);
        let names = listing.names().filter(|name| *name == "Gemfile" || name.ends_with(".gemspec"));
        let files: Vec<_> = names.map(|name| directory.join(name)).collect();
        let text = |file: &Path| manifests::evidence(project, file).unwrap_or_default();
        let declaration = |line: &str| {
            let (call, rest) = line.split_once(['"', '\''])?;
            let call = call.trim().trim_end_matches(['(', ' ']);
            (call == "gem" || call.ends_with("_dependency") && !call.starts_with('#'))
                .then(|| rest.split(['"', '\'']).next().map(essence))?
        };
        let declared = files
            .iter()
            .flat_map(|file| text(file).lines().filter_map(declaration).collect::<Vec<_>>())
            .collect();
        let evidence = files.into_iter().next()?;
        let lock = text(&directory.join("Gemfile.lock"));
        let locked = lock
            .lines()
            .filter_map(|line| Some(essence(line.strip_prefix("    ")?.split_whitespace().next()?)))
            .collect();
        Some(Arc::new(Gems { evidence, declared, locked }))
    })
}

pub(in crate::sass) fn around(project: &Project, directory: &Path) -> Vec<Arc<Gems>> {
    roots::project_ancestors(project, directory).filter_map(|above| own(project, above)).collect()
}

impl Gems {
    /// Whether a gem may bring the stylesheets whose URLs start with `name`. If the project `has_own` of that
    /// name, a likeness is not enough.
    pub(in crate::sass) fn may_bring(&self, name: &str, has_own: bool) -> bool {
        let words = essence(name);
        let name = words.concat();
        let is_known = |(gem, names): &(&str, &[&str])| {
            names.contains(&&*name) && self.declared.iter().any(|it| it.concat() == *gem)
        };
        self.declared.iter().chain(&self.locked).any(|gem| gem.concat() == name)
            || BROUGHT_BY.iter().any(is_known)
            || !has_own && self.declared.iter().any(|gem| leads(gem, &words) || leads(&words, gem))
    }
}

pub(super) fn bases(project: &Project, directory: &Path) -> Vec<Base> {
    let Some(gems) = own(project, directory) else { return Vec::new() };
    let engines = ["engines/*/app/assets/*", "*/app/assets/stylesheets"];
    let globs = [
        "app/assets/*",
        "lib/assets/*",
        "vendor/assets/*",
        "app/javascript",
        "app/components",
        "assets/stylesheets",
    ];
    let directories =
        crate::project::expand_globs(project, directory, globs.into_iter().chain(engines))
            .into_iter();
    let base = Base::given_by(&gems.evidence, "", "");
    directories
        .filter(|it| project.files.is_directory(it))
        .map(|directory| Base { directory, ..base.clone() })
        .collect()
}

/// The directory's part of a URL that is a glob, and whether it takes the directories below too.
pub(in crate::sass) fn split_glob(url: &str) -> Option<(&str, bool)> {
    let stem = [".scss", ".sass", ".css"].iter().find_map(|it| url.strip_suffix(it)).unwrap_or(url);
    let (directory, is_deep) = match stem.strip_suffix("**/*").or(stem.strip_suffix("**")) {
        Some(directory) => (directory, true),
        None => (stem.strip_suffix('*')?.trim_end_matches('_'), false),
    };
    (directory.is_empty() || directory.ends_with('/')).then_some((directory, is_deep))
}

/// The stylesheets in `directory`, in path order, but for the `importer`.
pub(in crate::sass) fn glob(
    project: &Project,
    directory: &Path,
    is_deep: bool,
    importer: &Path,
) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for directory in
        crate::project::expand_globs(project, directory, [if is_deep { "**" } else { "." }])
    {
        let listing = project.files.listing(&directory);
        let entries = listing
            .entries()
            .filter(|&(_, file_type)| file_type == FileType::File)
            .map(|(name, _)| directory.join(name));
        files.extend(entries.filter(|file| has_stylesheet_extension(file) && file != importer));
    }
    files.sort();
    files
}

/// The file for `url` under Sprockets' doubled extensions, such as `a.css.scss`, and whether it is a template.
pub(in crate::sass) fn with_doubled_extension(
    project: &Project,
    url: &Path,
) -> Option<(PathBuf, bool)> {
    let name = url.file_name()?.to_str()?.trim_end_matches(".css");
    let endings =
        [".css.scss", ".css.sass", ".scss.erb", ".sass.erb", ".css.erb", ".css.scss.erb", ".erb"];
    let mut names = endings.iter().flat_map(|ending| {
        ["", "_"].map(|mark| (format!("{mark}{name}{ending}"), ending.ends_with("erb")))
    });
    names.find_map(|(name, is_template)| {
        Some((paths::directory(url).join(name), is_template))
            .filter(|(it, _)| project.files.is_file(it))
    })
}
