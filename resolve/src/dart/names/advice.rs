//! What an undefined name may have been meant for: an import that is missing, or a near name.

use tercet_syntax::dart::ast::Directive;
use tercet_syntax::{AstNode, Diagnostic, TextEdit, TextRange, TextSize};

use super::finding::suggesting;
use super::library::Library;
use super::linker::Linker;
use super::outline::{BindingKind, Outline, Reference, Site, UNNAMED, detailed_outline};
use super::providers::provider;
use super::scope::scope;
use crate::dart::options::syntax_options;
use crate::model::codes;
use crate::model::suggest::nearest;
use crate::project::{Loader, Unit};

/// So many of a file's undefined names get advice. Each costs a search.
const MOST_ADVISED: usize = 100;

pub(super) fn advise(
    loader: &dyn Loader,
    (library, file): (&Library, usize),
    text: &str,
    diagnostics: &mut [Diagnostic],
) {
    let is_undefined = |it: &&mut Diagnostic| {
        it.code == codes::DART_UNDEFINED_NAME
            && it.labels.is_empty()
            && it.external_labels.is_empty()
    };
    let mut undefined = diagnostics.iter_mut().filter(is_undefined).take(MOST_ADVISED).peekable();
    if undefined.peek().is_none() {
        return;
    }
    let (scope, head) = (scope(loader, &library.source), &library.units[0]);
    let (mut linker, detailed) = (
        Linker::new(loader, &scope, file),
        detailed_outline(loader.project(), &library.units[file]),
    );
    let (outline, mut import_place) = (linker.outline, None);
    for diagnostic in undefined {
        let (range, name) = (diagnostic.range, &text[diagnostic.range]);
        let reference = outline
            .references
            .iter()
            .find(|it| outline.path_of(it).iter().any(|it| it.range == range));
        let Some(reference) = reference else { continue };
        let prefix = Some(outline.path_of(reference)[0])
            .filter(|it| it.range != range)
            .map(|it| outline.text(it));
        let near = near_name(&mut linker, &detailed, reference, (prefix, name, range));
        let advised = match (provider(loader, head, name).filter(|_| prefix.is_none()), near) {
            (Some(uri), near) => {
                let mut advised = diagnostic.clone().with_note(format!("`{uri}` gives it"));
                advised.notes.extend(near.map(|near| format!("or did you mean `{near}`?")));
                if file == 0 {
                    let (offset, before, after) =
                        import_place.get_or_insert_with(|| place_for_import(loader, head, text));
                    let edit = TextEdit::insert(*offset, format!("{before}import '{uri}';{after}"));
                    advised = advised.with_unsafe_fix(format!("import `{uri}`"), [edit]);
                }
                advised
            }
            (None, Some(near)) => suggesting(diagnostic.clone(), &near),
            (None, None) => continue,
        };
        *diagnostic = advised;
    }
}

fn near_name(
    linker: &mut Linker,
    detailed: &Outline,
    reference: &Reference,
    (prefix, name, range): (Option<&str>, &str, TextRange),
) -> Option<String> {
    let scope = linker.scope;
    if let Some(prefix) = prefix {
        return nearest(name, scope.imported_names(prefix)).map(str::to_owned);
    }
    let wants_type = reference.role.names_type();
    let is_in_scope = |&&(_, kind, scope): &&(_, BindingKind, TextRange)| {
        scope.contains_range(range) && kind != BindingKind::Label && (!wants_type || kind.is_type())
    };
    let locals = detailed.detail.locals.iter().filter(is_in_scope).map(|it| detailed.text(it.0));
    let hierarchy = (reference.site != Site::TopLevel && !wants_type)
        .then(|| linker.hierarchy(reference.container));
    let members = hierarchy
        .iter()
        .flat_map(|it| &it.types)
        .flat_map(|class| class.get().members().iter().map(|it| class.outline().text(it.name)));
    let own = scope.library.own.keys().map(|it| it.as_str());
    let all = locals
        .chain(members.filter(|it| *it != UNNAMED))
        .chain(own)
        .chain(scope.prefixes())
        .chain(scope.imported_names(""));
    // `stackTrac` is as near to `StackTrace` as to `stackTrace`.
    let is_capitalized = |name: &str| name.starts_with(char::is_uppercase);
    let (alike, others): (Vec<_>, Vec<_>) =
        all.partition(|it| is_capitalized(it) == is_capitalized(name));
    nearest(name, alike).or_else(|| nearest(name, others)).map(str::to_owned)
}

/// Where a new import goes, and the line ends that go before and after it.
fn place_for_import(loader: &dyn Loader, unit: &Unit, text: &str) -> (TextSize, String, String) {
    let file = tercet_syntax::dart::parse(text, &syntax_options(loader.project(), unit)).tree();
    let line_end = if text.contains("\r\n") { "\r\n" } else { "\n" };
    let earlier = file
        .directives()
        .filter(|it| matches!(it, Directive::ImportDirective(_) | Directive::LibraryDirective(_)))
        .last();
    let Some(end) = earlier.map(|it| it.syntax().text_range().end()) else {
        let start = file.syntax().first_child().map(|it| it.text_range().start());
        return (start.unwrap_or_default(), String::new(), line_end.repeat(2));
    };
    let rest = text[end.into()..].lines().next().filter(|rest| rest.trim_start().starts_with("//"));
    (end + TextSize::of(rest.unwrap_or_default()), line_end.to_owned(), String::new())
}
