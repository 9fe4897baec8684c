//! The next segment of an import's path.

use std::path::{Path, PathBuf};

use tercet_project::paths;
use tercet_project::settings::settings;
use tercet_resolve::{CueBuild, FileType, Resolver};
use tercet_syntax::Language;

use super::Completion;
use crate::editor::SymbolKind;
use crate::editor::document::Document;

/// What stands between an import's opening quote and the cursor, if the cursor is in an import.
pub(super) fn written<'t>(
    language: Language,
    up_to_cursor: &str,
    line: &'t str,
) -> Option<&'t str> {
    let (before, written) = line.rsplit_once(['"', '\''])?;
    (before.matches(['"', '\'']).count() % 2 == 0).then_some(())?;
    let before = before.rsplit(';').next()?.trim_start_matches('\u{feff}');
    let keyword = before.split_whitespace().next().unwrap_or_default();
    let is_import = match language {
        Language::Dart => matches!(keyword, "import" | "export" | "part"),
        Language::Cue => {
            let group = up_to_cursor
                .rsplit_once("import (")
                .filter(|(above, _)| above.is_empty() || above.ends_with('\n'));
            keyword == "import" || group.is_some_and(|(_, specs)| !specs.contains(')'))
        }
        _ => matches!(keyword, "@use" | "@forward" | "@import") && !before.contains('('),
    };
    is_import.then_some(written)
}

/// A start of a path, and the directory that it stands for. With no directory it is a whole path.
type Root = (String, Option<PathBuf>);

pub(super) fn complete<'t>(
    resolver: &Resolver,
    document: &Document,
    written: &'t str,
) -> (&'t str, Vec<Completion>) {
    let (done, typed) = written.split_at(written.rfind('/').map_or(0, |slash| slash + 1));
    let mut items = Vec::new();
    for (start, directory) in roots(resolver, document) {
        if let Some((rest, directory)) = done.strip_prefix(&start).zip(directory) {
            let directory = paths::absolute(&directory, Path::new(rest));
            items.extend(entries(resolver, document, &directory));
        } else if let Some(rest) = start.strip_prefix(done).filter(|it| !it.is_empty()) {
            items.push(Completion::new(rest, SymbolKind::Module));
        }
    }
    (typed, items)
}

fn roots(resolver: &Resolver, document: &Document) -> Vec<Root> {
    let directory = paths::directory(&document.path);
    let own = (String::new(), Some(directory.to_owned()));
    let whole = |path: &str| (path.to_owned(), None);
    match document.language {
        Language::Dart => {
            [own].into_iter().chain(resolver.dart_import_roots(&document.path)).collect()
        }
        Language::Cue => {
            let mut roots: Vec<Root> = Vec::new();
            if let Some(module) = resolver.cue_build().main_module(&document.path) {
                let name = resolver.package_name(module.join("any.cue")).unwrap_or_default();
                let name = name.split(['@', ':']).next().filter(|it| !it.is_empty());
                roots.extend(name.map(|name| (format!("{name}/"), Some(module.clone()))));
                roots.extend(
                    ["gen", "pkg", "usr"]
                        .map(|it| (String::new(), Some(module.join("cue.mod").join(it)))),
                );
            }
            roots.extend(CueBuild::standard_packages().iter().map(|it| whole(it)));
            roots
        }
        _ => {
            let options = &settings(resolver.project(), directory).options;
            let load_paths = options.load_paths.iter().chain(&options.fallback_load_paths).cloned();
            let packages = paths::ancestors(directory).map(|it| it.join("node_modules"));
            let packages = packages.filter(|it| resolver.project().files.is_directory(it));
            let aliases = options.aliases.iter().map(|(prefix, directory)| {
                let slash = if prefix.ends_with(['/', '~']) { "" } else { "/" };
                (format!("{prefix}{slash}"), Some(directory.clone()))
            });
            let built_in = Resolver::sass_built_in_modules().map(whole);
            let searched = load_paths.chain(packages).map(|it| (String::new(), Some(it)));
            [own].into_iter().chain(aliases).chain(built_in).chain(searched).collect()
        }
    }
}

fn entries(resolver: &Resolver, document: &Document, directory: &Path) -> Vec<Completion> {
    let listing = resolver.project().files.listing(directory);
    let entry = |(name, file_type): (&std::ffi::OsStr, FileType)| {
        let name = name
            .to_str()
            .filter(|it| !it.starts_with('.') && directory.join(it) != document.path)?;
        let text = match (document.language, file_type, Language::from_path(name)) {
            (_, FileType::Directory, _) if name == "node_modules" || name == "cue.mod" => {
                return None;
            }
            (Language::Cue, FileType::Directory, _) => {
                return Some(Completion::new(name, SymbolKind::Directory));
            }
            (_, FileType::Directory, _) => {
                return Some(Completion::new(format!("{name}/"), SymbolKind::Directory));
            }
            (Language::Dart, _, Some(Language::Dart)) | (Language::Css, _, Some(Language::Css)) => {
                name
            }
            (
                Language::Scss | Language::Sass,
                _,
                Some(Language::Scss | Language::Sass | Language::Css),
            ) => {
                let (stem, _) = name.rsplit_once('.')?;
                stem.strip_prefix('_').unwrap_or(stem)
            }
            _ => return None,
        };
        Some(Completion::new(text, SymbolKind::File))
    };
    listing.entries().filter_map(entry).collect()
}
