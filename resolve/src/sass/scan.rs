//! Reads a file for its loads and references.

use tercet_syntax::{Diagnostic, Language, LineIndex};

use super::computed::possible_targets;
use super::conventions::{npm, samples};
use super::importer::Request;
use super::loads::{self, Load, Parsed, Url};
use super::names;
use super::sheets::{Sheet, is_lenient, sheets};
use crate::model::{FileImports, Import, ImportKind, Status, Target, paths};
use crate::project::{Project, Scan, Unit};

/// A load can stand anywhere, so the whole file is parsed, and all its syntax errors are given. `request` is
/// any of the file's.
pub(super) fn scan(request: Request, text: &str) -> Scan {
    let (Request { project, unit, .. }, mut scan, lines) =
        (request, Scan::default(), std::cell::LazyCell::new(|| LineIndex::new(text)));
    let outlined = names::parsed_for_outline(project, unit, text);
    for (number, sheet) in sheets(project, unit, text).into_iter().enumerate() {
        let Parsed { loads, diagnostics } = match outlined.get(number) {
            Some(parsed) => parsed.clone(),
            None if loads::may_load(&sheet.text) => sheet.parse(project, unit).1,
            None => {
                scan.diagnostics.extend(sheet.check(project, unit));
                continue;
            }
        };
        scan.diagnostics.extend(sheet.judge(project, unit, &diagnostics));
        for Load { kind, url, range, is_deferred } in loads {
            let range = range + sheet.start;
            let (target, specifier) = match url {
                Url::Static(url) | Url::Plain(url) if sheet.is_template && url.contains("{{") => (
                    Target::other(Status::Dynamic, None),
                    text[range].trim_matches(['"', '\'']).to_owned(),
                ),
                Url::Plain(url) => {
                    let inside = url.strip_prefix("url(").and_then(|it| it.strip_suffix(')'));
                    let bare = inside.map_or(&*url, |it| it.trim().trim_matches(['"', '\'']));
                    let reference = css_import(
                        Request { kind: ImportKind::CssImport, url: bare, ..request },
                        &sheet,
                    );
                    scan.references.extend(reference.map(|it| {
                        it.into_import(ImportKind::CssImport, bare.to_owned(), range, &lines)
                    }));
                    (Target::other(Status::PlainCss, None), url)
                }
                Url::Computed(written) => (Target::other(Status::Dynamic, None), written),
                Url::Static(url) => (Request { kind, url: &url, ..request }.resolve(), url),
            };
            if target.is_dynamic()
                && let Some((glob, files)) =
                    possible_targets(Request { kind, url: &specifier, ..request })
            {
                scan.references.push(files.into_import(ImportKind::Path, glob, range, &lines));
            }
            let target = match samples::kind(project, unit) {
                Some(sample) => target.with_notes([samples::note(sample)]).in_doubt(),
                None => target,
            };
            scan.imports
                .push(Import { is_deferred, ..target.into_import(kind, specifier, range, &lines) });
        }
    }
    scan
}

/// The target of an `@import` that Sass passes on, if it may be a file. Only a bundler is sure to need it
/// where the source is, and only in CSS: in Sass's output it is read from wherever that is written.
fn css_import(request: Request, sheet: &Sheet) -> Option<Target> {
    let is_file = paths::split_scheme(request.url).is_none()
        && !request.url.starts_with("//")
        && !request.url.contains(['(', '#', '$']);
    let target = (is_file && !request.url.is_empty() && request.unit.follows_conventions())
        .then(|| request.search())?;
    let is_bundled = !npm::around(request.project, request.unit.directory()).is_empty();
    match sheet.language {
        _ if !target.is_not_found() => Some(target.in_doubt()),
        Language::Css if request.url.starts_with('/') => None,
        Language::Css
            if is_bundled && !samples::is_served(request.project, request.unit.directory()) =>
        {
            Some(target)
        }
        Language::Css => Some(target.in_doubt()),
        _ => (is_bundled && request.url.starts_with("./")).then(|| target.in_doubt()),
    }
}

/// For each `.css` file that Sass loads, the first thing in it that Sass refuses and that its own check lets pass.
pub(super) fn check_loaded_css(
    project: &Project,
    unit: &Unit,
    file: &FileImports,
) -> Vec<Diagnostic> {
    let check = |import: &Import, path: &std::path::Path| {
        let fault = project.remember(path, |project, path| {
            let source = project.read(path).ok()?;
            tercet_syntax::check(source.text(), Language::Css, &Default::default())
                .into_iter()
                .find(Diagnostic::is_error)
        })?;
        let message = format!(
            "Sass cannot load `{}`: {}",
            paths::shown_from(&unit.path, path),
            fault.message
        );
        Some(Diagnostic::error(fault.code, import.range, message).with_label_in(
            path,
            fault.range,
            "it fails here",
        ))
    };
    let loaded = file
        .imports
        .iter()
        .filter(|_| is_lenient(unit))
        .flat_map(|import| import.paths.iter().map(move |it| (import, it)));
    loaded
        .filter(|(_, path)| Language::from_path(path) == Some(Language::Css))
        .filter_map(|(import, path)| check(import, path))
        .collect()
}
