//! The files that may configure a stylesheet's build. This is the one list of them.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::fs::FileType;
use crate::model::json::Json;
use crate::model::paths;
use crate::project::{self, Project, manifests};
use crate::sass::conventions::npm;

/// How the names of the configurations and folders of tools that compile Sass start, less any leading `.`.
const TOOLS: [&str; 29] = [
    "astro.config",
    "brunch-config",
    "craco.config",
    "eleventy",
    "ember-cli-build",
    "esbuild",
    "gatsby-",
    "gridsome.config",
    "grunt",
    "gulp",
    "hugo.",
    "next.config",
    "nuxt.config",
    "nx.json",
    "quasar.conf",
    "rollup",
    "rsbuild",
    "rspack",
    "sassrc",
    "stencil.config",
    "storybook",
    "svelte.config",
    "theme.toml",
    "umirc",
    "vite.",
    "vitepress",
    "vue.config",
    "vuepress",
    "webpack",
];

/// How the names of other ecosystems' manifests and build files end. Each marks the root of a project.
const MANIFESTS: [&str; 23] = [
    ".cabal",
    ".csproj",
    ".gemspec",
    "BUILD.bazel",
    "Cargo.toml",
    "Gemfile",
    "Makefile",
    "Pipfile",
    "bower.json",
    "build.gradle",
    "build.gradle.kts",
    "build.sbt",
    "composer.json",
    "config.rb",
    "libman.json",
    "meson.build",
    "mix.exs",
    "pom.xml",
    "project.clj",
    "pyproject.toml",
    "requirements.txt",
    "settings.py",
    "setup.py",
];

/// The manifests of extensions to a platform, which compiles their stylesheets along with its own. Each has a word
/// that tells it from a namesake. They are those of Discourse, Moodle, Odoo and uni-app.
const EXTENSIONS: [(&str, &str); 5] = [
    ("plugin.rb", "register_asset"),
    ("about.json", "_url\""),
    ("version.php", "$plugin->component"),
    ("__manifest__.py", "depends"),
    ("uni.scss", ""),
];

/// The folders of a project in which its build may be configured.
const FOLDERS: [&str; 10] =
    [".config", ".erb", "bin", "build", "conf", "config", "configs", "scripts", "tasks", "tools"];

/// How many levels of those folders are searched.
const DEEPEST: usize = 4;

const JAVASCRIPT: [&str; 7] = ["js", "mjs", "cjs", "ts", "mts", "cts", "coffee"];
const OTHER_LANGUAGES: [&str; 8] = ["sh", "rb", "rake", "py", "php", "exs", "bzl", "mk"];

/// A file that no tool's name marks counts only if it has one of these words.
const SIGNS: [&str; 6] = ["sass", "scss", "rails", "sprockets", "compressor", "tailwind"];

/// Parts of the names of files and packages that mention Sass, and take no part in its build.
const BYSTANDERS: [&str; 7] =
    ["lint", "prettier", "jest", "@types/", "postcss-s", "sassdoc", ".min."];

/// The compilers themselves, whose flags are understood.
const COMPILERS: [&str; 4] = ["sass", "sass-embedded", "dart-sass", "node-sass"];

/// A file that may add a load path, an alias or text to a build.
pub(in crate::sass) struct Script {
    pub(in crate::sass) path: PathBuf,
    /// The root of the project that it builds.
    pub(in crate::sass) root: PathBuf,
    pub(in crate::sass) text: String,
}

impl Script {
    pub(in crate::sass) fn is_javascript(&self) -> bool {
        has_extension(&self.path, &JAVASCRIPT)
    }

    /// Whether it extends a platform, whose names and stylesheets are not in the repository.
    pub(in crate::sass) fn extends_platform(&self) -> bool {
        EXTENSIONS.iter().any(|(name, word)| self.path.ends_with(name) && self.text.contains(word))
    }

    /// Whether it belongs to an ecosystem other than npm's, whose packages and load paths are not understood.
    pub(in crate::sass) fn is_foreign(&self) -> bool {
        let name = name_of(&self.path);
        is_manifest(name) && name != "Makefile" || has_extension(&self.path, &["toml", "yaml"])
    }
}

/// The scripts of the project whose root is `directory`, in path order.
pub(in crate::sass) fn scripts(project: &Project, directory: &Path) -> Arc<[Arc<Script>]> {
    project.remember(directory, |project, directory| {
        let is_root = is_root(project, directory);
        let (mut files, folders) = entries(project, directory);
        files.retain(|file| is_root || is_tool(name_of(file)) && has_extension(file, &["toml"]));
        let is_entered = |folder: &&PathBuf| {
            let name = name_of(folder);
            is_root
                && (FOLDERS.contains(&name) || is_tool(name))
                && !project::is_ignored(project, folder, true)
        };
        let mut level: Vec<_> = folders.iter().filter(is_entered).cloned().collect();
        for _ in 0..DEEPEST {
            let mut next = Vec::new();
            for (more, inner) in level.iter().map(|folder| entries(project, folder)) {
                files.extend(more);
                next.extend(inner.into_iter().filter(|it| is_searched(project, directory, it)));
            }
            level = next;
        }
        files.sort();
        files.into_iter().filter_map(|file| read(project, directory, file)).map(Arc::new).collect()
    })
}

/// The root of the project whose stylesheets `file` may configure, as a manifest or as a script.
pub(in crate::sass) fn configured_root(project: &Project, file: &Path) -> Option<Arc<Path>> {
    project.remember(file, |project, file| {
        let (name, directory) = (name_of(file), paths::directory(file));
        let is_understood = ["package.json", "angular.json", "project.json", "_config.yml"]
            .contains(&name)
            || name.ends_with(".json")
                && (name.starts_with("tsconfig") || name.starts_with("jsconfig"));
        let has_script = |root: &&Path| scripts(project, root).iter().any(|it| it.path == file);
        let mut above = project::roots::project_ancestors(project, directory);
        if is_understood { Some(directory) } else { above.find(has_script) }.map(Arc::from)
    })
}

/// Whether `directory` is the root of a repository or of a project in any ecosystem.
pub(super) fn is_root(project: &Project, directory: &Path) -> bool {
    project.remember(directory, |project, directory| {
        let marks_root = |name: &str| {
            matches!(name, ".git" | "package.json")
                || is_extension(name)
                || name.starts_with("hugo.")
                || is_manifest(name)
        };
        project.files.listing(directory).names().any(marks_root)
    })
}

/// Whether a directory within one of the [`FOLDERS`] may hold scripts of the project at `root`. A pattern such as
/// `build` in `.gitignore` also covers `tools/build`, which is a source if `package.json` runs it.
fn is_searched(project: &Project, root: &Path, directory: &Path) -> bool {
    let is_run = || {
        let way = paths::below(root, directory).map(|it| it.to_string_lossy().replace('\\', "/"));
        let manifest = manifests::evidence(project, &root.join("package.json"));
        way.zip(manifest).is_some_and(|(way, manifest)| manifest.contains(&way))
    };
    project::may_hold_sources(directory)
        && !is_root(project, directory)
        && (!project::is_ignored(project, directory, true) || is_run())
}

/// The files and the directories in `directory`.
fn entries(project: &Project, directory: &Path) -> (Vec<PathBuf>, Vec<PathBuf>) {
    let listing = project.files.listing(directory);
    let of_type = |wanted: FileType| {
        let entries = listing.entries().filter(|&(_, file_type)| file_type == wanted);
        entries.map(|(name, _)| directory.join(name)).collect()
    };
    (of_type(FileType::File), of_type(FileType::Directory))
}

fn read(project: &Project, root: &Path, path: PathBuf) -> Option<Script> {
    let name = name_of(&path);
    let is_code = has_extension(&path, &JAVASCRIPT) || has_extension(&path, &OTHER_LANGUAGES);
    let is_named = match is_code {
        true => paths::below(root, &path)?.iter().filter_map(|it| it.to_str()).any(is_tool),
        false => is_tool(name) && !has_extension(&path, &["md", "png", "svg"]),
    };
    let is_certain = is_named
        || name == "package.json"
            && manifests::json_evidence(project, &path).is_some_and(|it| declares_wrapper(&it));
    let is_possible = (is_code || is_manifest(name)) && !is_bystander(name);
    let is_read = is_certain || is_possible || is_extension(name);
    let text = is_read.then(|| manifests::evidence(project, &path))??;
    let script = Script { path, root: root.to_owned(), text };
    let mentions_sass = || {
        let lower = script.text.to_ascii_lowercase();
        SIGNS.iter().any(|sign| lower.contains(sign))
    };
    (is_certain || script.extends_platform() || is_possible && mentions_sass()).then_some(script)
}

/// Whether a `package.json` declares a package that runs the compiler, such as `sass-loader` or `gulp-sass`.
fn declares_wrapper(manifest: &Json) -> bool {
    npm::declared_in(manifest).any(|name| {
        let is_for_sass = ["sass", "scss", "style-resources", "@quasar/", "@dcloudio/"];
        is_for_sass.iter().any(|part| name.contains(part))
            && !COMPILERS.contains(&name)
            && !is_bystander(name)
    })
}

fn name_of(path: &Path) -> &str {
    path.file_name().and_then(|name| name.to_str()).unwrap_or_default()
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|own| extensions.iter().any(|known| own == *known))
}

fn is_tool(name: &str) -> bool {
    let name = name.trim_start_matches('.');
    TOOLS.iter().any(|tool| name.get(..tool.len()).is_some_and(|it| it.eq_ignore_ascii_case(tool)))
}

fn is_manifest(name: &str) -> bool {
    MANIFESTS.iter().any(|ending| name.ends_with(ending))
}

fn is_extension(name: &str) -> bool {
    EXTENSIONS.iter().any(|(own, _)| name == *own)
}

fn is_bystander(name: &str) -> bool {
    BYSTANDERS.iter().any(|part| name.contains(part))
}
