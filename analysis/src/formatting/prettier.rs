//! Prettier's configuration files, and `.prettierignore`.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use globset::{GlobBuilder, GlobMatcher};
use tercet_project::manifests::{self, manifest_error};
use tercet_project::yaml::Yaml;
use tercet_project::{Patterns, Project, codes, paths, range_in, roots};
use tercet_resolve::Origin;
use tercet_syntax::{Diagnostic, TextRange};

use super::literals;
use super::stylesheet_options::{Layer, Options};

/// In the order in which Prettier looks for them, after `package.json` and `package.yaml`.
const FILE_NAMES: [&str; 18] = [
    ".prettierrc",
    ".prettierrc.json",
    ".prettierrc.yml",
    ".prettierrc.yaml",
    ".prettierrc.json5",
    ".prettierrc.js",
    "prettier.config.js",
    ".prettierrc.ts",
    "prettier.config.ts",
    ".prettierrc.mjs",
    "prettier.config.mjs",
    ".prettierrc.mts",
    "prettier.config.mts",
    ".prettierrc.cjs",
    "prettier.config.cjs",
    ".prettierrc.cts",
    "prettier.config.cts",
    ".prettierrc.toml",
];

/// How many configurations may each name the next as a shared one.
const MOST_SHARED: usize = 4;

#[derive(Default)]
struct Configuration {
    options: Options,
    overrides: Vec<Override>,
}

struct Override {
    files: Vec<Glob>,
    excluded: Vec<Glob>,
    options: Options,
}

struct Glob {
    matcher: GlobMatcher,
    is_negated: bool,
}

/// Whether the `.prettierignore` of the working directory covers `path`, or else the nearest above that file.
pub(super) fn is_ignored(project: &Project, path: &Path) -> bool {
    let patterns = |directory: &Path| {
        project.remember(directory, |project, directory| {
            let text = manifests::evidence(project, &directory.join(".prettierignore"))?;
            Some(Arc::new(Patterns::of_ignore_file(directory, &text)))
        })
    };
    let nearest = roots::project_ancestors(project, paths::directory(path)).find_map(patterns);
    nearest.into_iter().chain(patterns(&project.working_directory)).any(|it| it.cover(path, false))
}

/// What the nearest configuration sets for `path`. `None` if that configuration is broken.
pub(super) fn layers(project: &Project, path: &Path) -> Option<Vec<Layer>> {
    let Some((file, configuration)) = nearest(project, paths::directory(path)) else {
        return Some(Vec::new());
    };
    let (configuration, way) = (configuration?, paths::below(paths::directory(&file), path)?);
    let matches = |globs: &[Glob]| globs.iter().any(|it| it.matcher.is_match(way) != it.is_negated);
    let overrides =
        configuration.overrides.iter().filter(|it| matches(&it.files) && !matches(&it.excluded));
    let all = [&configuration.options].into_iter().chain(overrides.map(|it| &it.options));
    Some(all.map(|it| Layer { options: it.clone(), origin: Origin::File(file.clone()) }).collect())
}

/// The nearest file of settings in or above `directory`, with what it says unless it is broken.
fn nearest(project: &Project, directory: &Path) -> Option<(PathBuf, Option<Arc<Configuration>>)> {
    project.remember(directory, |project, directory| {
        let has_key = |file: &PathBuf| {
            manifests::evidence(project, file).is_some_and(|text| {
                let manifest =
                    if file.ends_with("package.yaml") { Yaml::parse(&text).ok() } else { None };
                manifest
                    .unwrap_or_else(|| literals::read(&text, false).value)
                    .get("prettier")
                    .is_some()
            })
        };
        let in_manifest =
            ["package.json", "package.yaml"].map(|it| directory.join(it)).into_iter().find(has_key);
        let own =
            || FILE_NAMES.iter().map(|it| directory.join(it)).find(|it| project.files.is_file(it));
        match in_manifest.or_else(own) {
            Some(file) => Some((file.clone(), read(project, &file, MOST_SHARED))),
            None => nearest(project, paths::parent(directory)?),
        }
    })
}

fn read(project: &Project, file: &Path, shared_left: usize) -> Option<Arc<Configuration>> {
    let read = manifests::read_in_part(project, file, |text, faults| {
        let document = document(file, text, faults).map_err(|fault| faults.push(*fault)).ok()?;
        let is_manifest = file.file_stem().is_some_and(|stem| stem == "package");
        let settings = if is_manifest { document.at(&["prettier"]) } else { &document };
        let Yaml::Scalar(name, range) = settings else {
            warn_of_plugins(settings, faults);
            return Configuration::of(settings)
                .map(Arc::new)
                .map_err(|fault| faults.push(*fault))
                .ok();
        };
        match shared_file(project, file, name).zip(shared_left.checked_sub(1)) {
            Some((shared, left)) => read(project, &shared, left),
            None => {
                let message =
                    format!("the shared Prettier configuration `{name}` is not installed");
                let advice = "install it, or give its options in a `.prettierrc` file";
                faults.push(manifest_error(*range, message).with_note(advice));
                None
            }
        }
    });
    read.flatten()
}

/// The file of the shared configuration `name`, which is a path or an installed package.
fn shared_file(project: &Project, from: &Path, name: &str) -> Option<PathBuf> {
    let directories = paths::ancestors(from).skip(1);
    let mut places = directories.map(|directory| match name.starts_with('.') {
        true => paths::absolute(paths::directory(from), Path::new(name)),
        false => directory.join("node_modules").join(name),
    });
    places.find_map(|place| {
        let manifest =
            manifests::json_evidence(project, &place.join("package.json")).unwrap_or_default();
        let main = manifest.get("exports").as_str().or(manifest.get("main").as_str());
        let main = paths::absolute(&place, Path::new(main.unwrap_or("index")));
        let with_ending =
            |path: &Path, ending: &str| PathBuf::from(format!("{}{ending}", path.display()));
        let candidates =
            [&place, &main].map(|path| ["", ".js", ".json"].map(|it| with_ending(path, it)));
        candidates.into_iter().flatten().find(|it| project.files.is_file(it))
    })
}

/// The data in a file of settings. A script that has more than plain literals gets a warning.
fn document(
    file: &Path,
    text: &str,
    faults: &mut Vec<Diagnostic>,
) -> Result<Yaml, Box<Diagnostic>> {
    let extension = file.extension().and_then(|it| it.to_str()).unwrap_or_default();
    let is_script = extension.ends_with("js") || extension.ends_with("ts");
    if extension == "toml" {
        let table: serde_json::Value = toml::from_str(text).map_err(|error| {
            let range = range_in(text, error.span().unwrap_or_default());
            manifest_error(range, format!("invalid TOML: {}", error.message().trim()))
        })?;
        return Ok(without_places(&table));
    } else if !is_script
        && !extension.starts_with("json")
        && !text.trim_start().starts_with(['{', '/'])
    {
        return Yaml::parse(text);
    }
    let literals::Literals { value, unread } = literals::read(text, is_script);
    match unread.map(|range| range_in(text, range)) {
        None => Ok(value),
        Some(range) if is_script => {
            let message =
                "Tercet runs no script, so only the plain literals of this configuration count";
            let advice =
                "if the rest bears on stylesheets, set it under `[format.sass]` in tercet.toml";
            faults.push(
                Diagnostic::warning(codes::INVALID_MANIFEST, range, message).with_note(advice),
            );
            Ok(value)
        }
        // What is no JSON may be YAML in braces, or have a `null`.
        Some(_) if extension.is_empty() => Yaml::parse(text),
        Some(_) if extension == "json" => manifests::json::<serde_json::Value>(text).map(|_| value),
        Some(range) => Err(manifest_error(range, "invalid JSON5")),
    }
}

fn without_places(value: &serde_json::Value) -> Yaml {
    let scalar = |text: &str| Yaml::Scalar(text.into(), TextRange::default());
    match value {
        serde_json::Value::String(text) => scalar(text),
        serde_json::Value::Array(items) => {
            Yaml::Sequence(items.iter().map(without_places).collect())
        }
        serde_json::Value::Object(fields) => Yaml::Mapping(
            fields.iter().flat_map(|(key, it)| [scalar(key), without_places(it)]).collect(),
        ),
        other => scalar(&other.to_string()),
    }
}

fn warn_of_plugins(settings: &Yaml, faults: &mut Vec<Diagnostic>) {
    for plugin in settings.at(&["plugins"]).items() {
        if let Yaml::Scalar(name, range) = plugin
            && ["css", "sass", "order"].iter().any(|word| name.contains(word))
        {
            let message =
                format!("Tercet runs no plugin, so what `{name}` does to stylesheets is not done");
            faults.push(Diagnostic::warning(codes::INVALID_MANIFEST, *range, message));
        }
    }
}

impl Configuration {
    fn of(settings: &Yaml) -> Result<Self, Box<Diagnostic>> {
        let overrides = settings.at(&["overrides"]).items().iter().map(|entry| {
            Ok(Override {
                files: globs(entry.at(&["files"]))?,
                excluded: globs(entry.at(&["excludeFiles"]))?,
                options: options(entry.at(&["options"]))?,
            })
        });
        let overrides = overrides.collect::<Result<_, Box<Diagnostic>>>()?;
        Ok(Configuration { options: options(settings)?, overrides })
    }
}

fn options(settings: &Yaml) -> Result<Options, Box<Diagnostic>> {
    let mut options = Options::default();
    for (name, value) in settings.entries() {
        let Yaml::Scalar(value, range) = value else { continue };
        let fault =
            |wanted| manifest_error(*range, format!("`{name}` must be {wanted}, and is `{value}`"));
        options.set(name, value).map_err(fault)?;
    }
    Ok(options)
}

/// A glob with no `/` matches a file's name, and any other its path from the configuration's directory.
fn globs(written: &Yaml) -> Result<Vec<Glob>, Box<Diagnostic>> {
    let glob = |(text, range): (&str, TextRange)| {
        let plain = text.trim_start_matches('!').trim_start_matches("./");
        // `*.(css|scss)` and `*.@(css|scss)` are `*.{css,scss}`.
        let plain = plain
            .replace("@(", "(")
            .replace("+(", "(")
            .replace('(', "{")
            .replace(')', "}")
            .replace('|', ",");
        let pattern = if text.contains('/') { plain } else { format!("**/{plain}") };
        let built = GlobBuilder::new(&pattern).literal_separator(true).build();
        let built = built.map_err(|error| manifest_error(range, error.to_string()))?;
        Ok(Glob { matcher: built.compile_matcher(), is_negated: text.starts_with('!') })
    };
    written.items().iter().filter_map(|it| it.as_str().zip(it.range())).map(glob).collect()
}
