//! How to write a load for a file that has moved.

use std::path::{Path, PathBuf};

use tercet_syntax::TextEdit;
use tercet_syntax::sass::ast::UseRule;

use super::files::{bare_name, bare_path, has_stylesheet_extension};
use super::importer::Request;
use super::loads::syntax;
use super::sheets::sheets;
use crate::model::{Import, ImportKind, paths};
use crate::project::Unit;

/// The edits by which `import`, in the file of `unit`, loads `file`. It goes the same way as before
/// if it can, by load path, alias or package, and keeps its `_`, its extension and its namespace.
pub(super) fn redirect(
    request: Request,
    text: &str,
    import: &Import,
    file: &Path,
) -> Option<Vec<TextEdit>> {
    let Request { unit, url: old, .. } = request;
    let (path, suffix) = old.split_at(old.find(['?', '#']).unwrap_or(old.len()));
    let spelled = [
        import.anchor.as_ref().and_then(|it| {
            Some(
                it.prefix.clone()
                    + &paths::escaped(paths::below(&it.directory, paths::directory(file))?)?,
            )
        }),
        relative(unit, path, file),
    ];
    let names = names(path, import.paths.first()?, file);
    let urls = spelled
        .into_iter()
        .flatten()
        .flat_map(|directory| names.iter().filter_map(move |name| join(&directory, name)));
    let mut urls = urls.map(|url| url + suffix);
    let url = urls.find(|url| {
        let target = Request { url, ..request }.resolve();
        target.paths() == [file]
            && target.inferred_anchor().is_none_or(|it| Some(it) == import.anchor.as_deref())
    })?;

    let quote = match text[import.range].chars().next() {
        Some(quote @ ('"' | '\'')) => quote.to_string(),
        _ if import.kind == ImportKind::Import && !url.contains([',', ';']) => String::new(),
        _ => "\"".to_owned(),
    };
    let written = format!("{quote}{}{quote}", url.replace('\'', "%27"));
    let alias = (import.kind == ImportKind::Use)
        .then(|| kept_namespace(request, text, import, &written))
        .flatten();
    Some([TextEdit::replace(import.range, written)].into_iter().chain(alias).collect())
}

/// The edit by which a glob loads just `files`, from the directory that they have moved with.
pub(super) fn redirect_glob(
    request: Request,
    text: &str,
    import: &Import,
    files: &[PathBuf],
) -> Option<Vec<TextEdit>> {
    let wildcards = &request.url[request.url.find('*')?..];
    let directories = paths::ancestors(files.first()?).skip(1);
    let mut urls = directories
        .filter_map(|it| join(&relative(request.unit, request.url, &it.join("_"))?, wildcards));
    let url = urls.find(|url| Request { url, ..request }.resolve().paths() == files)?;
    Some(vec![TextEdit::replace(import.range, text[import.range].replacen(request.url, &url, 1))])
}

/// The way to the directory of `file`, with `./` if `old` had it.
fn relative(unit: &Unit, old: &str, file: &Path) -> Option<String> {
    let way = paths::escaped(&paths::relative_path(
        paths::directory(&unit.path),
        paths::directory(file),
    ))?;
    Some(if old.starts_with("./") && !way.starts_with("..") { format!("./{way}") } else { way })
}

/// The last segments that may name `file`, best first. The empty one is for an index file.
fn names(old: &str, old_file: &Path, file: &Path) -> Vec<String> {
    let written = old.trim_end_matches('/').rsplit('/').next().unwrap_or_default();
    let Some(full) = file.file_name().and_then(|name| paths::escaped(Path::new(name))) else {
        return Vec::new();
    };
    let is_index = |path: &Path| bare_path(path).ends_with("index");
    let extension = full.rfind('.').map_or("", |dot| &full[dot..]);
    let spell = |underscore: bool, with_extension: bool| {
        let underscore = if underscore && full.starts_with('_') { "_" } else { "" };
        format!("{underscore}{}{}", bare_name(&full), if with_extension { extension } else { "" })
    };
    let was_implied = is_index(old_file) && bare_name(written) != "index";
    let (underscore, with_extension) = (
        written.starts_with('_') && !was_implied,
        has_stylesheet_extension(&PathBuf::from(written)),
    );
    let implied = (was_implied && is_index(file)).then(String::new);
    implied
        .into_iter()
        .chain([spell(underscore, with_extension), spell(underscore, true), full.clone()])
        .collect()
}

fn join(directory: &str, name: &str) -> Option<String> {
    let joined = match (directory, name) {
        (_, "") => directory.trim_end_matches('/').to_owned(),
        ("", _) => name.to_owned(),
        _ if directory.ends_with(['/', '~']) => format!("{directory}{name}"),
        _ => format!("{directory}/{name}"),
    };
    Some(joined).filter(|url| !url.is_empty())
}

/// The edit that adds `as name`, if `written` would give the module another namespace.
fn kept_namespace(
    request: Request,
    text: &str,
    import: &Import,
    written: &str,
) -> Option<TextEdit> {
    let sheet = sheets(request.project, request.unit, text)
        .into_iter()
        .rfind(|it| it.start <= import.range.start())?;
    let parse =
        |text: &str| tercet_syntax::sass::parse(text, syntax(sheet.language), &sheet.options);
    let header = parse(&sheet.text)
        .node_at::<UseRule>(import.range.start() - sheet.start)
        .filter(|rule| rule.use_alias().is_none())?;
    let (old, new) = (
        header.namespace()?,
        parse(&format!("@use {written}")).all::<UseRule>().next()?.namespace(),
    );
    (Some(&old) != new.as_ref()).then(|| TextEdit::insert(import.range.end(), format!(" as {old}")))
}
