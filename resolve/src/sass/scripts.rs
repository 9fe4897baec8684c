//! The quoted paths in scripts, pages, components and their manifests.

use std::ops::Range;
use std::path::{Path, PathBuf};

use tercet_syntax::{LineIndex, TextRange, TextSize};

use super::base::Place;
use super::conventions::{components, npm};
use super::fallback::conventional_places;
use super::files::has_stylesheet_extension;
use super::importer::Request;
use super::sheets::{is_component, sheets};
use crate::model::{Import, ImportKind, Target, paths};
use crate::project::quoted::{Quoted, quoted_strings, reference};

/// In the order in which a bundler tries them for a path that has none.
const SCRIPT_EXTENSIONS: [&str; 11] =
    ["ts", "tsx", "js", "jsx", "mjs", "cjs", "mts", "cts", "vue", "json", "d.ts"];
const OTHER_EXTENSIONS: [&str; 8] = ["html", "htm", "md", "svx", "mdx", "less", "styl", "pcss"];
const MANIFESTS: [&str; 6] = [
    "package.json",
    "angular.json",
    "project.json",
    "ng-package.json",
    "jsconfig.json",
    "components.json",
];

pub(super) fn is_script(file: &Path) -> bool {
    let name = file.file_name().unwrap_or_default().to_string_lossy();
    match name.rsplit_once('.') {
        Some((stem, "json")) => MANIFESTS.contains(&&*name) || stem.starts_with("tsconfig"),
        Some((stem, extension)) => {
            !stem.ends_with(".min")
                && (SCRIPT_EXTENSIONS.contains(&extension) || OTHER_EXTENSIONS.contains(&extension))
                || components::is_component(file)
        }
        None => false,
    }
}

/// `request` is any of the file's.
pub(super) fn references(request: Request, text: &str) -> Vec<Import> {
    let (Request { project, unit, .. }, lines) = (request, LineIndex::new(text));
    let styles = if is_component(unit) { sheets(project, unit, text) } else { Vec::new() };
    let is_in_style = |at: usize| {
        styles.iter().any(|it| at.checked_sub(it.start.into()).is_some_and(|at| at < it.text.len()))
    };
    let is_json = unit.path.extension().is_some_and(|it| it == "json");
    let is_configuration = is_json || project.files.has(&unit.path.with_file_name("package.json"));
    let script = Script { request, lines: &lines, is_json, is_configuration };
    let strings =
        quoted_strings(text).filter(|it| !(is_in_style(it.start) || it.is_key && is_json));
    let is_markdown = unit.path.extension().is_some_and(|it| it == "md" || it == "svx");
    let code =
        if is_markdown { script_blocks(text) } else { vec![Range { start: 0, end: text.len() }] };
    let is_code = |at: usize| {
        code.get(code.partition_point(|it| it.end <= at)).is_some_and(|it| it.start <= at)
    };
    strings.filter(|it| is_code(it.start)).filter_map(|quoted| script.reference(quoted)).collect()
}

/// The `<script>` blocks of Markdown, which mdsvex and VitePress compile. One in a fence is only shown.
fn script_blocks(markdown: &str) -> Vec<Range<usize>> {
    let (mut blocks, mut offset, mut open, mut fence) = (Vec::new(), 0, None, None::<&str>);
    for line in markdown.split_inclusive('\n') {
        let code = line.trim_start();
        let marks = &code[..code.len() - code.trim_start_matches(['`', '~']).len()];
        match fence {
            Some(opener) => fence = fence.filter(|_| !marks.starts_with(opener)),
            None if marks.len() >= 3 && open.is_none() => fence = Some(marks),
            None if line.starts_with("<script") => open = Some(offset),
            None => {}
        }
        offset += line.len();
        if line.contains("</script>") {
            blocks.extend(open.take().map(|start| start..offset));
        }
    }
    blocks
}

struct Script<'s> {
    request: Request<'s>,
    lines: &'s LineIndex,
    is_json: bool,
    /// Whether it lies at a package's root, where a word with a `/` is likely to be a path.
    is_configuration: bool,
}

impl Script<'_> {
    fn reference(&self, Quoted { before, text, start, .. }: Quoted) -> Option<Import> {
        let before = before.trim_end().trim_end_matches('(');
        let is_imported = ["from", "import", "require", "require.context", ".mock"]
            .iter()
            .any(|word| before.ends_with(word));
        // Loaders and schemes stand before the path, and a glob or a template after it.
        let path = text.rsplit('!').next()?;
        let path = ["file:", "link:"]
            .iter()
            .find_map(|it| path.strip_prefix(it))
            .filter(|_| self.is_json)
            .unwrap_or(path);
        let start = start + text.len() - path.len();
        let glob = path.find('*').or(path.find("${"));
        let url = glob.map_or(Some(path), |at| Some(path[..at].rsplit_once('/')?.0))?;
        let request = Request { url, kind: ImportKind::CssImport, ..self.request };
        let path = request.path();
        let has_name = path.contains(char::is_alphanumeric)
            || is_imported
            || self.is_json && path.starts_with("..");
        if !has_name
            || !path.contains(['/', '.']) && glob.is_none()
            || paths::split_scheme(path).is_some()
            || path.starts_with("//")
        {
            return None;
        }
        let range = TextRange::at(TextSize::new(start as u32), TextSize::of(url));
        let is_stylesheet = has_stylesheet_extension(Path::new(path));
        let target = match self
            .places(request)
            .into_iter()
            .find_map(|it| Some((self.file_at(&it, path, is_imported)?, it)))
        {
            Some((file, place)) => {
                return Some(reference(
                    ImportKind::Path,
                    url,
                    start,
                    file,
                    request.anchor_of(&place),
                    self.lines,
                ));
            }
            // It may have been deleted, or be yet to be built.
            None if is_stylesheet && is_imported && path.starts_with('.') => {
                Target::generated(url.to_owned())
                    .naming(paths::absolute(request.unit.directory(), Path::new(path)))
            }
            None if is_imported
                && !path.starts_with('.')
                && (is_stylesheet || path.contains("css")) =>
            {
                Some(request.search()).filter(|it| !it.paths().is_empty())?
            }
            None => return None,
        };
        Some(target.into_import(ImportKind::Path, url.to_owned(), range, self.lines))
    }

    /// Beside the file, at each package's root above it, and by each alias.
    fn places(&self, request: Request) -> Vec<Place> {
        let (Request { project, unit, .. }, path) = (request, request.path());
        let manifests = npm::around(project, unit.directory());
        let roots = [unit.directory()]
            .into_iter()
            .chain(manifests.iter().map(|(root, _)| root).filter(|_| !path.starts_with("..")));
        let mut places: Vec<_> = roots
            .filter_map(|root| Place::new(if path.starts_with('/') { "/" } else { "" }, root, path))
            .collect();
        if !path.starts_with('.') {
            places.extend(
                unit.options()
                    .aliases
                    .iter()
                    .filter_map(|(prefix, directory)| Place::new(prefix, directory, path)),
            );
            places.extend(conventional_places(request));
        }
        places
    }

    /// A word such as `docs/intro` may be a route, so it names a directory or a module only where that is sure.
    fn file_at(&self, place: &Place, path: &str, is_imported: bool) -> Option<PathBuf> {
        let (files, url) = (&self.request.project.files, &place.url);
        let is_surely_path =
            is_imported || path.starts_with('.') || !matches!(&*place.anchor.prefix, "" | "/");
        if files.is_file(url) {
            return Some(url.clone());
        }
        // TypeScript imports `a.ts` as `a.js`.
        let stem =
            url.to_str().map(|it| it.strip_suffix(".js").unwrap_or(it)).filter(|_| is_surely_path);
        let listing = stem.map(|_| files.listing(paths::directory(url)));
        let modules = stem.into_iter().flat_map(|stem| {
            SCRIPT_EXTENSIONS.map(|extension| PathBuf::from(format!("{stem}.{extension}")))
        });
        let mut modules = modules.filter(|it| {
            listing
                .as_ref()
                .zip(it.file_name())
                .is_some_and(|(all, name)| all.file_type(name).is_some())
        });
        modules.next().or_else(|| {
            let is_directory = files.is_directory(url)
                && (is_surely_path || self.is_configuration && !path.starts_with('/'));
            let mut indexes = SCRIPT_EXTENSIONS
                .iter()
                .filter(|_| is_imported)
                .map(|it| url.join(format!("index.{it}")));
            is_directory
                .then(|| indexes.find(|it| files.is_file(it)).unwrap_or_else(|| url.clone()))
        })
    }
}
