//! Other ways to write an import: shortened, quoted, or for a file that has moved.

use std::path::Path;

use tercet_syntax::codes::DART_SHORTHAND_DISABLED;
use tercet_syntax::dart::ast::{self, ShorthandKind};
use tercet_syntax::{AstNode, Diagnostic, Kind, TextEdit};

use super::directives::uris;
use super::options::syntax_options;
use super::uri::Library;
use crate::model::{Import, ImportKind, paths};
use crate::project::{Project, Redirect, Unit};

/// What a URI is relative to.
#[derive(Clone, Copy, PartialEq)]
enum Style {
    Relative,
    /// `/a`
    Rooted,
    /// `:a`
    OwnPackage,
    Package,
    FileUrl,
}

impl Style {
    fn of(specifier: &str, is_quoted: bool) -> Style {
        match specifier.as_bytes() {
            [b'/', ..] => Style::Rooted,
            [b'.', ..] => Style::Relative,
            [b':', ..] => Style::OwnPackage,
            _ if !is_quoted || specifier.starts_with("package:") => Style::Package,
            _ if specifier.starts_with("file:") => Style::FileUrl,
            _ => Style::Relative,
        }
    }
}

fn is_part(kind: ImportKind) -> bool {
    matches!(kind, ImportKind::Part | ImportKind::PartOf)
}

/// A target as a library sees it.
struct View<'v> {
    library: &'v Library<'v>,
    uri: &'v str,
    file: Option<&'v Path>,
}

impl View<'_> {
    /// The target as a URI in `style`, if it has that form.
    fn uri_in(&self, style: Style) -> Option<String> {
        let in_root = || paths::below(self.library.root().0, self.file?);
        Some(match style {
            Style::Relative => {
                in_root()?;
                paths::escaped(&paths::relative_path(
                    paths::directory(self.library.path),
                    self.file?,
                ))?
            }
            Style::Rooted => format!("/{}", paths::escaped(in_root()?)?),
            Style::Package | Style::OwnPackage => {
                Some(self.uri).filter(|uri| !uri.starts_with("file:"))?.to_owned()
            }
            Style::FileUrl => paths::file_url(self.file?),
        })
    }

    /// The shorthands in `style` that may stand for the target, shortest first.
    fn shorthands_in(&self, style: Style) -> Vec<String> {
        let Some(uri) = self.uri_in(style) else { return Vec::new() };
        let stem = uri.strip_suffix(".dart").unwrap_or(&uri);
        match (style, stem.strip_prefix("package:").and_then(|rest| rest.split_once('/'))) {
            (Style::Package, Some((package, path))) => {
                vec![package.to_owned(), format!("{package}:{path}")]
            }
            (Style::OwnPackage, Some((_, path))) => vec![format!(":{path}")],
            (Style::Relative, _) if !stem.starts_with("../") => vec![format!("./{stem}")],
            _ => vec![stem.to_owned()],
        }
    }

    /// Whether `written`, in a directive of `kind`, leads to the target with no diagnostic.
    fn is_reached_by(&self, written: &str, kind: ImportKind) -> bool {
        let keyword = if is_part(kind) { "part" } else { "import" };
        let header = tercet_syntax::dart::parse_header(
            &format!("{keyword} {written};"),
            &Default::default(),
        );
        let target = uris(&header.tree())
            .next()
            .filter(|(_, uri)| uri.to_string() == written)
            .map(|(_, uri)| self.library.resolve(&uri).1);
        header.diagnostics().is_empty()
            && target.is_some_and(|target| target.is(self.uri, self.file))
    }
}

/// The edit that writes `text` in place of `uri`. A shorthand needs space where quotes needed none.
fn replace(uri: &ast::Uri, text: &str) -> TextEdit {
    let node = uri.syntax();
    let touches_word = |neighbour: Option<tercet_syntax::dart::SyntaxToken>| {
        !text.ends_with(['\'', '"'])
            && neighbour.is_some_and(|token| token.text().starts_with(char::is_alphabetic))
    };
    let before = touches_word(node.first_token().and_then(|token| token.prev_token()))
        && !text.starts_with(['.', '/', ':']);
    let after = touches_word(node.last_token().and_then(|token| token.next_token()));
    let space = |is_needed| if is_needed { " " } else { "" };
    TextEdit::replace(node.text_range(), format!("{}{text}{}", space(before), space(after)))
}

/// The URIs of a file, or the errors that keep its imports from being rewritten.
fn header(
    project: &Project,
    unit: &Unit,
    text: &str,
) -> Result<Vec<(ImportKind, ast::Uri)>, Vec<Diagnostic>> {
    let mut options = syntax_options(project, unit);
    options.dart_shorthand = true;
    let header = tercet_syntax::dart::parse_header(text, &options);
    if header.has_errors() {
        Err(header.diagnostics().to_vec())
    } else {
        Ok(uris(&header.tree()).collect())
    }
}

/// The edits that turn each quoted URI into its shortest shorthand, where it has one.
pub(super) fn shorten(
    project: &Project,
    unit: &Unit,
    text: &str,
) -> Result<Vec<TextEdit>, Vec<Diagnostic>> {
    let library = Library::new(project, unit);
    let edit = |(kind, uri): (ImportKind, ast::Uri)| {
        let has_comment =
            uri.syntax().descendants_with_tokens().any(|element| element.kind().is_comment());
        if has_comment || !matches!(uri, ast::Uri::QuotedUri(_)) {
            return None;
        }
        let (specifier, target) = library.resolve(&uri);
        let view = View { library: &library, uri: target.uri()?, file: target.file() };
        let own = Style::of(&specifier, true);
        // A path from outside `lib/` into it names a second copy of the library to the SDK, and a
        // path from the disk's root breaks on another machine. Neither is brought in.
        let (is_in_lib, is_package) = (library.is_in_lib(), view.uri.starts_with("package:"));
        let is_safe = |style: &Style| match style {
            Style::Relative => is_in_lib == is_package || own == Style::Relative,
            // Code generators look for a part under its relative name.
            Style::Rooted => is_in_lib && !is_part(kind) || own == Style::Rooted,
            _ => true,
        };
        let styles = [own, Style::OwnPackage, Style::Package, Style::Relative, Style::Rooted]
            .into_iter()
            .filter(is_safe);
        let mut candidates: Vec<_> = styles.flat_map(|style| view.shorthands_in(style)).collect();
        candidates.sort_by_key(String::len);
        Some(replace(&uri, candidates.iter().find(|written| view.is_reached_by(written, kind))?))
    };
    let edits: Vec<_> = header(project, unit, text)?.into_iter().filter_map(edit).collect();
    match edits.first().filter(|_| !syntax_options(project, unit).dart_shorthand) {
        Some(first) => {
            let message = "this would be shortened, but import shorthand is turned off";
            Err(vec![Diagnostic::error(DART_SHORTHAND_DISABLED, first.range, message)])
        }
        None => Ok(edits),
    }
}

/// The edits that quote each shorthand. One with no target is an error.
pub(super) fn expand(
    project: &Project,
    unit: &Unit,
    text: &str,
) -> Result<Vec<TextEdit>, Vec<Diagnostic>> {
    let library = Library::new(project, unit);
    let edit = |(kind, uri): (ImportKind, ast::Uri)| {
        let ast::Uri::Shorthand(shorthand) = &uri else { return None };
        let target = library.resolve(&uri).1;
        Some(match shorthand.expand(library.package_name()).filter(|_| target.uri().is_some()) {
            Some(expanded) => {
                let bare = expanded.strip_prefix("./").filter(|_| is_part(kind));
                Ok(replace(&uri, &format!("'{}'", bare.unwrap_or(&expanded))))
            }
            None => Err(target.into_error(uri.syntax().text_range()).into_iter().collect()),
        })
    };
    header(project, unit, text)?.into_iter().filter_map(edit).collect()
}

pub(super) fn redirect(
    project: &Project,
    unit: &Unit,
    redirect: Redirect,
) -> Result<TextEdit, &'static str> {
    let Redirect { text, import, files, moves_manifest } = redirect;
    let is_path = import.specifier.starts_with(['.', '/'])
        || import.specifier.ends_with(".dart") && !import.specifier.starts_with("package:");
    // Such an import names a package that stays whole, so only a manifest can say where it is.
    if !is_path && (import.named_file() == files.first() || moves_manifest("pubspec.yaml")) {
        return Err("is found through a manifest that would no longer lead to its package");
    }
    (files.first().and_then(|file| leading_to(project, unit, text, import, file)))
        .ok_or("could not reach its file: from `lib/`, only a package's `lib/` can be imported")
}

/// The edit by which `import`, in the file of `unit`, leads to `file`. It keeps its style if it can.
fn leading_to(
    project: &Project,
    unit: &Unit,
    text: &str,
    import: &Import,
    file: &Path,
) -> Option<TextEdit> {
    let library = Library::new(project, unit);
    let (_, uri) = header(project, unit, text)
        .ok()?
        .into_iter()
        .find(|(_, uri)| uri.syntax().text_range() == import.range)?;
    let canonical = library.canonical_uri(file);
    let view = View { library: &library, uri: &canonical, file: Some(file) };
    let shorthand =
        if let ast::Uri::Shorthand(shorthand) = &uri { Some(shorthand.kind()) } else { None };
    let own = Style::of(&import.specifier, shorthand.is_none());
    // To the SDK, a path from outside `lib/` into it names a second copy of the library.
    let would_enter_lib = own == Style::Relative
        && !is_part(import.kind)
        && !library.is_in_lib()
        && !import.specifier.contains("lib/");
    let first =
        if would_enter_lib && canonical.starts_with("package:") { Style::Package } else { own };
    let styles = [first, Style::Package, Style::Relative];

    let (raw, quotes) = quotes_of(&text[import.range]);
    let quoted = styles.into_iter().filter_map(|style| {
        let uri = view.uri_in(style)?.replace('\'', "%27").replace('$', "%24");
        let dot = if style == Style::Relative
            && import.specifier.starts_with("./")
            && !uri.starts_with("../")
        {
            "./"
        } else {
            ""
        };
        Some(format!("{raw}{quotes}{dot}{uri}{quotes}"))
    });
    let spells_path = |candidate: &String| {
        shorthand != Some(ShorthandKind::GeneralPackage) || candidate.contains([':', '/'])
    };
    let unquoted = styles
        .into_iter()
        .filter(|_| shorthand.is_some())
        .flat_map(|style| view.shorthands_in(style))
        .filter(spells_path);
    Some(replace(
        &uri,
        &unquoted.chain(quoted).find(|written| view.is_reached_by(written, import.kind))?,
    ))
}

/// The `r` and the quotes that `written` starts with. A shorthand that must be quoted gets `'`.
fn quotes_of(written: &str) -> (&str, &str) {
    let unprefixed = written.strip_prefix('r').unwrap_or(written);
    match ["'''", "\"\"\"", "'", "\""].into_iter().find(|quotes| unprefixed.starts_with(quotes)) {
        Some(quotes) => (&written[..written.len() - unprefixed.len()], quotes),
        None => ("", "'"),
    }
}
